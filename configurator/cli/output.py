"""Where a command's output goes."""

from __future__ import annotations

import io
import json
import signal
import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from configurator.cli.options import common
from configurator.errors import Diagnostic
from configurator.files.atomic import write_whole
from configurator.report.screen import Screen, encodable
from configurator.solve.outcome import Progress, Watcher
from configurator.words import Style, phrase, say

_QUIET_SECONDS = 2


def tell(text: object, end: str = "\n") -> None:
    """For people, on standard error."""
    print(encodable(say(text, common.style), sys.stderr.encoding or "utf-8"), end=end, file=sys.stderr, flush=True)


def print_mistakes(diagnostics: Iterable[Diagnostic]) -> None:
    for diagnostic in diagnostics:
        tell(diagnostic.render(common.style))


def print_text(text: str, path: Path | None = None) -> None:
    if path:
        write_whole(path, text.encode("utf-8", "replace"))
    else:
        sys.stdout.write(encodable(text, sys.stdout.encoding or "utf-8"))


def print_json(data: Any, path: Path | None = None) -> None:
    unicode = bool(path) or (sys.stdout.encoding or "").lower().startswith("utf")
    print_text(json.dumps(data, indent=2, ensure_ascii=not unicode, allow_nan=False) + "\n", path)


@contextmanager
def screen_for(style: Style, path: Path | None = None) -> Iterator[Screen]:
    buffer = io.StringIO()
    yield Screen(buffer if path else sys.stdout, style)
    if path:
        print_text(buffer.getvalue(), path)


@contextmanager
def watching_search() -> Iterator[Watcher]:
    """Shows a long search's progress. Once it is shown, Ctrl-C stops the search and keeps the best so far."""
    live, stop, shown_at = sys.stderr.isatty(), threading.Event(), 0.0
    before = signal.getsignal(signal.SIGINT)

    def watch(progress: Progress) -> bool:
        nonlocal shown_at
        if progress.seconds >= (_QUIET_SECONDS if live else shown_at + 5 * _QUIET_SECONDS):
            if not shown_at and threading.current_thread() is threading.main_thread():
                signal.signal(signal.SIGINT, lambda *_: stop.set())
            shown_at = progress.seconds
            found = phrase("a design found") if progress.found else phrase("none found yet")
            text = phrase(
                "Searching: {seconds} s, {count} steps, {found}. Ctrl-C stops.",
                seconds=f"{progress.seconds:.0f}",
                count=f"{progress.examined:,}",
                found=found,
            )
            tell(f"\r{say(text, common.style)}   " if live else text, end="" if live else "\n")
        return stop.is_set()

    try:
        yield watch
    finally:
        if shown_at and threading.current_thread() is threading.main_thread():
            signal.signal(signal.SIGINT, before)
        if shown_at and live:
            tell("\r" + " " * 79 + "\r", end="")
