"""Strings, lists and maps that remember where in a file they were written."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from configurator.errors import Location, TextError, mistake
from configurator.lazy import cached_property


@dataclass(frozen=True, eq=False)
class Source:
    name: str
    text: str = field(repr=False)
    path: Path | None = None

    def locate(self, start: int, end: int) -> Location:
        line = bisect_right(self._line_starts, start)
        first = self._line_starts[line - 1]
        last = self._line_starts[line] - 1 if line < len(self._line_starts) else len(self.text)
        return Location(self.name, line, start - first + 1, max(1, min(end, last) - start), self.text[first:last])

    @cached_property
    def _line_starts(self) -> list[int]:
        starts = [0]
        for line in self.text.split("\n")[:-1]:
            starts.append(starts[-1] + len(line) + 1)
        return starts


class Placed:
    """`start` and `end` are offsets into the source's text."""

    source: Source
    start: int
    end: int

    def at(self, source: Source, start: int, end: int) -> Any:
        self.source, self.start, self.end = source, start, end
        return self


class Scalar(str, Placed):
    """The text exactly as written: YAML never gets to call it a number, a date or a boolean."""

    def locate(self, span: tuple[int, int]) -> Location:
        """Where a stretch of this text stands in the file, through quotes, escapes and folded lines."""
        raw, position, offsets = self.source.text, self.start, []
        if raw.startswith(("|", ">"), position):
            position = max(position, raw.find("\n", position))
        elif raw.startswith(("'", '"'), position):
            position += 1
        for character in self[: span[1]]:
            found = -1 if character.isspace() else raw.find(character, position, self.end)
            offsets.append(position if found < 0 else found)
            position = position if found < 0 else found + 1
        return self.source.locate(offsets[span[0]] if span[0] < len(offsets) else position, position)


class Items(list[Any], Placed):
    pass


class Entries(dict[str, Any], Placed):
    """Keys are Scalars. A value is None where the file has `~` or nothing."""

    def key(self, name: str) -> str:
        return next((key for key in self if key == name), name)


def where(thing: object, span: tuple[int, int] | None = None) -> Location | None:
    """None for data that did not come from a file."""
    if isinstance(thing, Location):
        return thing
    if isinstance(thing, Scalar) and span:
        return thing.locate(span)
    return thing.source.locate(thing.start, thing.end) if isinstance(thing, Placed) else None


def folder_of(thing: object) -> Path | None:
    path = thing.source.path if isinstance(thing, Placed) else None
    return path.parent if path else None


def typed_in(text: str, origin: str, line: str | None = None) -> Scalar:
    """Text from somewhere that is no file, such as a command-line option. `line` is what to show around it."""
    line = text if line is None else line
    start = max(0, line.rfind(text))
    placed: Scalar = Scalar(text).at(Source(origin, line), start, start + len(text))
    return placed


def bare(thing: Any) -> Any:
    """The same data as plain strings, lists and dicts."""
    if isinstance(thing, Mapping):
        return {str(key): bare(value) for key, value in thing.items()}
    if isinstance(thing, list | tuple):
        return [bare(item) for item in thing]
    return str(thing) if isinstance(thing, str) else thing


@contextmanager
def reading(text: object, field: str | None = None) -> Iterator[None]:
    """Gives a mistake found inside `text` its place in the file."""
    try:
        yield
    except TextError as error:
        raise mistake(error.message, where(text, error.span), error.hint, field) from None
