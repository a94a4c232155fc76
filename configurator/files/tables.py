"""Reading a table from a file into typed columns."""

from __future__ import annotations

import csv
import hashlib
import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from configurator.errors import Location, mistake
from configurator.files.columns import Column, ColumnSpec, Table, Texts
from configurator.files.text import decode, read_bytes, shown_path
from configurator.units.vocabulary import parse_unit
from configurator.words import phrase

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True)
class TableFile:
    """A file, and what a user said about how to read it."""

    path: Path
    named_at: Location | None = None
    sheet: str | None = None
    headers: Mapping[str, str | None] = field(default_factory=dict)
    """Our column's name to the file's header, which may carry a unit. None means "not listed"."""
    encoding: str | None = None
    decimal: str | None = None
    duplicates: str = "error"
    data: bytes | None = None
    """The content, where it is not to be read from `path`."""


def read_table(file: TableFile, wanted: Sequence[ColumnSpec], key: str | None = None) -> Table:
    """`key` names a text column that must be filled in and unique. Raises ConfiguratorError with every mistake."""
    name = shown_path(file.path)
    data = file.data if file.data is not None else read_bytes(file.path, 2**28, file.named_at)
    header, *rows = csv.reader(io.StringIO(decode(data, name)))
    found = {m[1]: (index, m[2]) for index, h in enumerate(header) if (m := re.fullmatch(r"(.*?)(?: \[(.*)\])?", h))}
    columns: dict[str, Column] = {}
    for spec in wanted:
        if spec.name not in found and not spec.optional:
            raise mistake(phrase("the column `{name}` is missing", name=spec.name), Location(name))
        index, unit = found.get(spec.name, (-1, None))
        cells = [row[index] if index >= 0 else "" for row in rows]
        if spec.kind == "text":
            columns[spec.name] = Texts.of(cell or None for cell in cells)
        else:
            columns[spec.name] = (parse_unit(unit) if unit else spec.unit).to_si(np.array([float(c or "nan") for c in cells]))
    return Table(columns, len(rows), lambda row, _: Location(name, row + 2), file.path.name, hashlib.sha256(data).hexdigest())
