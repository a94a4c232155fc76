"""Which encoding a file is in.

A mark or valid UTF-8 settles it. Otherwise the bytes must read as sensible text in exactly one of Shift-JIS and
Windows-1252. A statistical detector will not do: `N·m` is one byte of evidence, and is valid in both.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterable, Iterator

from configurator.errors import Location, mistake
from configurator.files.located import where
from configurator.words import phrase

Chunks = Callable[[], Iterable[bytes]]
"""Reads the file from its start, each time that it is called."""

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Windows writes its own supersets under these names.
_AS_WRITTEN = {"shift_jis": "cp932", "iso8859-1": "cp1252", "utf-8-sig": "utf-8", "gb2312": "gbk", "euc_kr": "cp949"}
_CODE_PAGES = re.compile(
    r"utf-(8|16|32)(-[lb]e)?|ascii|cp\d+|iso8859-\d+|mac-\w+|koi8-\w|euc_\w+|gb\w+|big5\w*|shift_\w+"
)
_SAMPLE_BYTES = 2**18

_LETTERS = "À-ÖØ-öø-ÿ"
_WESTERN_RUN = re.compile(
    rf"(?<=[A-Za-z])[{_LETTERS}œšž]{{1,3}}|[{_LETTERS}œšžŒŠŽ]{{1,3}}(?=[A-Za-z])|[{_LETTERS}](?![{_LETTERS}])"
    r"|[\xa0\xad°µ·×÷±¹²³¼½¾º–—‘’“”„«»…•€£§©®™´]|(?<![A-Za-z])[¥†‡]|(?<=[0-9 \[(])‰(?![A-Za-z])"
)
_NON_ASCII = re.compile(r"[^\x00-\x7f]+")


def detect_encoding(chunks: Chunks, name: str, stated: str | None = None, hint: str = "") -> str:
    """A codec that decodes the whole file. `hint` says how to settle a doubt."""
    start = next(iter(chunks()), b"")[:4096]
    hint = hint or phrase("save the file as UTF-8")
    asked = _codec(stated) if stated else None
    encoding = next((codec for mark, codec in _MARKS if start.startswith(mark)), None)
    if encoding is None and asked in (None, "utf-16"):
        encoding = _unmarked_utf16(start) or ("utf-16-le" if asked else None)
    encoding = encoding or ("utf-32-le" if asked == "utf-32" else asked)
    if (line := _undecodable_line(chunks, encoding or "utf-8")) is None:
        return encoding or "utf-8"
    if encoding:
        raise mistake(phrase("this is not {encoding} text", encoding=encoding), Location(name, line), hint)
    sample = _sample(chunks)
    fitting = [
        codec
        for codec, sensible in (("cp932", _is_japanese), ("cp1252", _is_western))
        if _undecodable_line(chunks, codec) is None and sensible(sample.decode(codec, "ignore"))
    ]
    if _is_partly_utf8(sample, strictly="cp1252" in fitting):
        message = phrase("the file is in UTF-8, but this line is in another encoding")
        raise mistake(message, Location(name, line), phrase("retype its special characters, and save it as UTF-8"))
    if len(fitting) != 1:
        raise mistake(phrase("this is not UTF-8 text, and its encoding cannot be told"), Location(name, line), hint)
    return fitting[0]


def _codec(stated: str) -> str:
    try:
        found = codecs.lookup({"windows-31j": "cp932"}.get(stated.lower(), stated)).name
    except (LookupError, ValueError):
        found = ""
    found = _AS_WRITTEN.get(found, found)
    if not _CODE_PAGES.fullmatch(found):
        hint = phrase("choose from: {names}", names="utf-8, utf-16, shift-jis, windows-1252")
        raise mistake(phrase("unknown encoding `{name}`", name=stated[:40]), where(stated), hint)
    return found


def _unmarked_utf16(start: bytes) -> str | None:
    """Digits, separators and line ends have a zero byte in UTF-16, always on the same side."""
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) * 8 < len(start) or max(even, odd) <= 4 * min(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _undecodable_line(chunks: Chunks, encoding: str) -> int | None:
    decoder, done = codecs.getincrementaldecoder(encoding)(), 0
    try:
        for chunk in chunks():
            done += len(chunk)
            if encoding != "utf-8" or not chunk.isascii() or decoder.getstate()[0]:
                decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return _line_at(chunks, done - len(error.object) + error.start)
    return None


def _line_at(chunks: Chunks, offset: int) -> int:
    feeds = returns = 0
    for chunk in chunks():
        if offset <= 0:
            break
        feeds, returns = feeds + chunk.count(b"\n", 0, offset), returns + chunk.count(b"\r", 0, offset)
        offset -= len(chunk)
    return max(feeds, returns) + 1


def _sample(chunks: Chunks) -> bytes:
    """The first words that are not ASCII, each whole."""
    sample = bytearray()
    for word in _words(chunks):
        sample += word + b" "
        if len(sample) > _SAMPLE_BYTES:
            break
    return bytes(sample[: 2 * _SAMPLE_BYTES])


def _words(chunks: Chunks) -> Iterator[bytes]:
    rest = b""
    for chunk in chunks():
        if chunk.isascii() and rest.isascii():
            rest = chunk[-1:]
            continue
        *words, rest = re.split(rb"[\s,;]", rest[-_SAMPLE_BYTES:] + chunk)
        yield from (word for word in words if not word.isascii())
    yield rest


def _is_partly_utf8(sample: bytes, strictly: bool) -> bool:
    """Shift-JIS forms a UTF-8 sequence by chance now and then; Western text as good as never."""
    words = [word.decode("utf-8", "replace") for word in sample.split() if not word.isascii()]
    others = "".join(_NON_ASCII.findall("".join(words)))
    damaged = others.count("\ufffd")
    if strictly and any("\ufffd" not in word for word in words):
        return True
    return len(others) - damaged > damaged


def _is_western(text: str) -> bool:
    if any(len(run.replace("\xa0", "")) > 3 for run in _NON_ASCII.findall(text)):
        return False
    # A curly quote, dash or bullet before another special character is how a kanji begins.
    return not re.search(r"[‘’”•–—][^\x00-\x7f\xa0°µéÉ]", text) and _WESTERN_RUN.sub("", text).isascii()


def _is_japanese(text: str) -> bool:
    if re.search("[\x80\ue000-\uf8ff]", text):
        return False
    # Other code pages turn into half-width kana and rare kanji, so those prove nothing.
    common = rare = 0
    for found in re.finditer(r"[^\x00-\x7f]", text):
        code = found[0].encode("cp932", "replace")
        in_word = found.start() > 0 and text[found.start() - 1].isascii() and text[found.start() - 1].isalpha()
        if in_word and code[0] == 0x92 and code[1:].islower():  # the apostrophe of "it’s"
            continue
        if (len(code) == 2 and code[0] <= 0x97) or (in_word and found[0] == "･"):
            common += 1
        elif len(code) == 2:
            rare += 1
    return common > rare
