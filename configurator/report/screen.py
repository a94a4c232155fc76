"""Lines for a terminal: wrapped to its width, in what its encoding can show. Text is never read as markup."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import IO

from rich.cells import cell_len, chop_cells
from rich.console import Console
from rich.text import Text

from configurator.words import Style, printable, say

WIDTH = 80
MARKS = {"pass": ("✓", "green"), "fail": ("✗", "red"), "unknown": ("?", "yellow"), "not_applicable": ("–", "dim")}
MARKS |= {
    "feasible": MARKS["pass"],
    "rejected": MARKS["fail"],
    "unverified": MARKS["unknown"],
    "warning": ("!", "yellow"),
}
_STAND_INS = {
    "✓": "+", "✗": "x", "–": "-", "—": "-", "−": "-", "·": "*", "×": "x", "≤": "<=", "≥": ">=", "≠": "!=",
    "²": "^2", "³": "^3", "°": "deg", "µ": "u", "μ": "u", "π": "pi", "…": "...", "’": "'", "“": '"', "”": '"',
    "Σ": "sum", "→": "->", "\u00a0": " ", "█": "#", "░": ".",
}  # fmt: skip
# Japanese breaks between any two characters, but not before closing punctuation. A number stays with its unit.
_NARROW = r"[^\s\u2e80-\U0010ffff]"
_WORD = re.compile(rf"(?:{_NARROW}*\d (?=[^\W\d]|[%°]))?{_NARROW}+[、。）」]*\s*|[（「]?\S[、。）」・ー]*\s*|\s+")

Piece = object | tuple[object, str]
"""Something to say, perhaps with a rich style."""


def encodable(text: str, encoding: str) -> str:
    def stand_in(character: str) -> str:
        return character if character.encode(encoding, "ignore") else _STAND_INS.get(character, "?")

    return text if text.isascii() or encoding.lower().startswith("utf") else "".join(map(stand_in, text))


class Screen:
    def __init__(self, file: IO[str], style: Style) -> None:
        self.style, self.encoding = style, getattr(file, "encoding", None) or "utf-8"
        self.console = Console(file=file, highlight=False, markup=False, emoji=False, soft_wrap=True)
        if self.console.no_color:
            self.console = Console(
                file=file, highlight=False, markup=False, emoji=False, soft_wrap=True, color_system=None
            )
        self.width = max(40, min(self.console.width, 100)) if file.isatty() else WIDTH

    def plain(self, thing: object) -> str:
        return encodable(printable(say(thing, self.style).replace("\n", " ")), self.encoding)

    def blank(self) -> None:
        self.console.print()

    def heading(self, thing: object) -> None:
        self.blank()
        self.line((thing, "bold"))

    def line(self, *pieces: Piece, indent: int = 0, hang: int | None = None) -> None:
        """Wrapped lines start at `hang`."""
        for row in self._wrapped(pieces, self.width - indent, self.width - (indent if hang is None else hang)):
            self.console.print(Text(" " * indent) + row)
            indent = indent if hang is None else hang

    def table(self, rows: Iterable[Sequence[Piece]], indent: int = 2, right: Sequence[int] = ()) -> None:
        """Columns are as wide as they need to be; where that is too wide, the widest wrap."""
        rows = list(rows)
        widths = [max(cell_len(self._split(cell)[0]) for cell in column) for column in zip(*rows, strict=True)]
        gaps = [1 if width <= 1 else 2 for width in widths]
        while rows and sum(widths) + sum(gaps[:-1]) > self.width - indent and max(widths) > 2:
            widths[widths.index(max(widths))] -= 1
        for row in rows:
            cells = [self._wrapped([cell], width, width) for cell, width in zip(row, widths, strict=True)]
            for level in range(max(map(len, cells))):
                text = Text(" " * indent)
                for column, (lines, width, gap) in enumerate(zip(cells, widths, gaps, strict=True)):
                    part = lines[level] if level < len(lines) else Text()
                    part.align("right" if column in right else "left", width)
                    text += part + Text(" " * gap)
                text.rstrip()
                self.console.print(text)

    def _split(self, piece: Piece) -> tuple[str, str]:
        return (self.plain(piece[0]), piece[1]) if isinstance(piece, tuple) else (self.plain(piece), "")

    def _wrapped(self, pieces: Iterable[Piece], first: int, others: int) -> list[Text]:
        rows, room = [Text()], first
        for text, style in map(self._split, pieces):
            for whole in _WORD.findall(text):
                for word in chop_cells(whole, max(2, others)) if cell_len(whole.rstrip()) > others else [whole]:
                    if rows[-1].cell_len + cell_len(word.rstrip()) > room and rows[-1].plain.strip() and word.strip():
                        rows.append(Text())
                        room = others
                    rows[-1].append(word, style)
        for row in rows:
            row.rstrip()
        return rows
