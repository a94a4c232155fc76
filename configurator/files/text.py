"""Bytes to text."""

from __future__ import annotations

from pathlib import Path

from configurator.errors import Location, mistake
from configurator.words import phrase


def shown_path(path: Path) -> str:
    """Relative to the current folder when it lies below it."""
    try:
        return str(path.absolute().relative_to(Path.cwd()))
    except (ValueError, OSError):
        return str(path)


def read_bytes(path: Path, limit: int, where: Location | None = None) -> bytes:
    """`where` is the place that named the file."""
    try:
        if path.exists() and not path.is_file():
            raise mistake(phrase("{file} is not a file", file=shown_path(path)), where)
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise mistake(phrase("cannot read {file}: {reason}", file=shown_path(path), reason=reason), where) from None
    if len(data) > limit:
        raise mistake(
            phrase("the file is larger than the limit of {size} MB", size=limit // 2**20), Location(shown_path(path))
        )
    return data


def decode(data: bytes, name: str) -> str:
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise mistake(phrase("this is not UTF-8 text"), Location(name, line)) from None
