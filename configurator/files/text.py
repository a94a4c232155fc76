"""Bytes to text."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from configurator.errors import ConfiguratorError, Location, mistake
from configurator.files.encoding import detect_encoding
from configurator.words import phrase


def shown_path(path: Path) -> str:
    """Relative to the current folder when it lies below it."""
    try:
        return str(path.absolute().relative_to(Path.cwd()))
    except (ValueError, OSError):
        return str(path)


def read_chunks(path: Path, limit: int, where: Location | None = None, size: int = 2**20) -> Iterator[bytes]:
    """`where` is the place that named the file."""
    try:
        if path.exists() and not path.is_file():
            raise mistake(phrase("{file} is not a file", file=shown_path(path)), where)
        with path.open("rb") as file:
            stated, done = path.stat().st_size, 0
            while chunk := file.read(size):
                done += len(chunk)
                if max(stated, done) > limit:
                    raise too_large(shown_path(path), limit)
                yield chunk
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise mistake(phrase("cannot read {file}: {reason}", file=shown_path(path), reason=reason), where) from None


def read_bytes(path: Path, limit: int, where: Location | None = None) -> bytes:
    return b"".join(read_chunks(path, limit, where))


def too_large(name: str, limit: int) -> ConfiguratorError:
    return mistake(phrase("the file is larger than the limit of {size} MB", size=limit // 2**20), Location(name))


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """UTF-8, UTF-16, Shift-JIS or Windows-1252. Raises ConfiguratorError where the bytes leave a doubt."""
    return data.decode(detect_encoding(lambda: [data], name, encoding)).removeprefix("\ufeff")
