"""A file as a table input: a load cycle from a spreadsheet, or a trace that a drive logged."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from configurator.files.columns import ColumnSpec, Table
from configurator.files.schema import Model, Text
from configurator.files.tables import TableFile, read_table


class TraceSpec(Model):
    file: Text
    sheet: Text | None = None
    columns: dict[Text, Text | None] = {}
    encoding: Text | None = None
    decimal: Text | None = None
    timestamps: Text | None = None
    sample_time: Text | None = None
    scale: dict[Text, Text] = {}
    zero_below: dict[Text, Text] = {}


def read_series(spec: TraceSpec, path: Path, wanted: Sequence[ColumnSpec], data: bytes | None = None) -> Table:
    file = TableFile(path, spec.at("file"), spec.sheet, spec.columns, spec.encoding, spec.decimal, data=data)
    return read_table(file, wanted)
