"""Mistakes in what a user gave us: where they are, what is wrong, and what to do."""

from __future__ import annotations

import difflib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from configurator.words import PLAIN, Style, phrase, printable, say

_EXCERPT_WIDTH = 110


@dataclass(frozen=True)
class Location:
    """A place in a file. Lines and columns count from 1; in a spreadsheet they are the row and the column."""

    file: str
    line: int = 1
    column: int = 1
    length: int = 1
    text: str = ""
    sheet: str | None = None

    def __str__(self) -> str:
        sheet = f"[{self.sheet}]" if self.sheet else ""
        return f"{self.file}{sheet}:{self.line}:{self.column}"


@dataclass(frozen=True)
class Diagnostic:
    message: str
    where: Location | None = None
    hint: str = ""
    severity: str = "error"
    field: str | None = None
    """The input that it is about, so that a form can show it there: `speed`, or `cycle.2.torque` for a cell."""

    def render(self, style: Style = PLAIN) -> str:
        where, hint = self.where, say(self.hint, style)
        kind = phrase("error") if self.severity == "error" else phrase("warning")
        lines = [f"{f'{where}: ' if where else ''}{say(kind, style)}: {say(self.message, style)}"]
        if where and where.text.strip():
            before, marked, after = _excerpt(where)
            lines.append(f"{where.line:>5} | {before}{marked}{after}")
            lines.append(f"{'':>5} | {' ' * _width(before)}{'^' * max(1, _width(marked))} {hint}".rstrip())
        elif hint:
            lines.append(f"      {hint}")
        return printable("\n".join(lines))

    def to_dict(self, style: Style = PLAIN) -> dict[str, Any]:
        where = self.where
        return {
            "severity": self.severity,
            "message": say(self.message, style),
            "hint": say(self.hint, style),
            "field": self.field,
            "file": where.file if where else None,
            "sheet": where.sheet if where else None,
            "line": where.line if where else None,
            "column": where.column if where else None,
        }


def _excerpt(where: Location) -> tuple[str, str, str]:
    start = where.column - 1
    end = start + min(where.length, _EXCERPT_WIDTH // 2)
    before, marked, after = where.text[:start], where.text[start:end], where.text[end:].rstrip()
    if len(before) > _EXCERPT_WIDTH:
        before = "..." + before[-_EXCERPT_WIDTH // 2 :]
    if len(after) > _EXCERPT_WIDTH:
        after = after[: _EXCERPT_WIDTH // 2] + "..."
    return before, marked, after


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


class ConfiguratorError(Exception):
    """Bad input. `diagnostics` holds every mistake that was found."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return self.render()

    def render(self, style: Style = PLAIN) -> str:
        return "\n".join(diagnostic.render(style) for diagnostic in self.diagnostics)


def mistake(message: str, where: Location | None = None, hint: str = "", field: str | None = None) -> ConfiguratorError:
    return ConfiguratorError(Diagnostic(message, where, hint, field=field))


class TextError(ValueError):
    """A mistake inside a piece of text, raised by a reader that does not know which file the text came from."""

    def __init__(self, message: str, hint: str = "", span: tuple[int, int] | None = None) -> None:
        super().__init__(message)
        self.message, self.hint, self.span = message, hint, span


class Problems:
    """Collects mistakes, so that a user sees them all at once."""

    def __init__(self) -> None:
        self.found: list[Diagnostic] = []

    def add(self, message: str, where: Location | None = None, hint: str = "", field: str | None = None) -> None:
        self.found.append(Diagnostic(message, where, hint, field=field))

    @contextmanager
    def catching(self) -> Iterator[None]:
        try:
            yield
        except ConfiguratorError as error:
            self.found.extend(error.diagnostics)

    def raise_if_any(self) -> None:
        if not self.found:
            return
        unique = list(dict.fromkeys(self.found))
        files = list(dict.fromkeys(one.where.file if one.where else "" for one in unique))

        def position(one: Diagnostic) -> tuple[int, int, int]:
            where = one.where or Location("")
            return files.index(where.file), where.line, where.column

        raise ConfiguratorError(*sorted(unique, key=position))


_LOOKALIKES = str.maketrans("01", "ol")


def closest(word: str, known: Iterable[str]) -> str | None:
    folded: dict[str, list[str]] = {}
    for name in known:
        folded.setdefault(name.casefold().translate(_LOOKALIKES), []).append(name)
    found = difflib.get_close_matches(word[:200].casefold().translate(_LOOKALIKES), folded, n=1, cutoff=0.6)
    return difflib.get_close_matches(word[:200], folded[found[0]], n=1, cutoff=0)[0] if found else None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A hint for a misspelled word. Pass a mapping to have the suggestion's label shown with it."""
    names = list(known)
    if (best := closest(word, names)) is not None:
        label = known[best] if isinstance(known, Mapping) else ""
        if label and label != best:
            return phrase("did you mean `{name}` ({label})?", name=best, label=label)
        return phrase("did you mean `{name}`?", name=best)
    if 0 < len(names) <= 16:
        return phrase("choose from: {names}", names=", ".join(names))
    return ""
