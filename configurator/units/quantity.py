"""Numbers and quantities as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from configurator.errors import TextError
from configurator.units.dimension import ANGLE, NUMBER
from configurator.units.kinds import kind_of
from configurator.units.vocabulary import Unit, parse_unit
from configurator.words import phrase

_NUMERAL = re.compile(r"[-+]?(?:[0-9]+(?:[ '_][0-9]{3}(?![0-9])|[.,][0-9]+)*\.?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:(?P<mark>[.,])[0-9]{3})(?:(?P=mark)[0-9]{3})*")
_RATIO = re.compile(r"(?:i\s*=\s*)?([0-9.,]+)\s*([:/])\s*([0-9.,]+)")
_RAISED = re.compile("([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")


@dataclass(frozen=True)
class Reading:
    si: float
    bare: bool = False
    """No unit was written, so the expected one was assumed."""


def _plain(text: str) -> str:
    """Full-width forms become ASCII. Raised digits stay, or `10³` would read as 103."""
    pieces = _RAISED.split(text.replace("º", "°"))
    pieces[::2] = [unicodedata.normalize("NFKC", piece) for piece in pieces[::2]]
    return "".join(pieces).replace("−", "-").replace("’", "'").strip()


def parse_number(text: str, decimal: str | None = None) -> float:
    """`decimal` is "." or "," when something else, such as the rest of the file, has settled it."""
    numeral = _plain(text)
    if not _NUMERAL.fullmatch(numeral):
        raise TextError(phrase("`{text}` is not a number", text=text[:40]))
    digits, _, exponent = re.sub(r"[ '_]", "", numeral).lower().partition("e")
    sign, digits = ("-" if digits[0] == "-" else ""), digits.lstrip("+-")
    mark = decimal or _decimal_mark(digits, text)
    whole, _, fraction = digits.partition(mark)
    if (whole and not whole.isdigit() and not _GROUPED.fullmatch(whole)) or (fraction and not fraction.isdigit()):
        raise TextError(phrase("`{text}` is not a number", text=text[:40]))
    value = float(f"{sign}{re.sub('[.,]', '', whole) or 0}.{fraction or 0}e{exponent or 0}")
    if not math.isfinite(value):
        raise TextError(phrase("`{text}` is too large", text=text[:40]))
    return value


def _decimal_mark(digits: str, text: str) -> str:
    if "." in digits and "," in digits:
        return max(".,", key=digits.rfind)
    if digits.count(",") == 1 and _GROUPED.fullmatch(digits):
        raise TextError(
            phrase("`{text}` is ambiguous: the comma may be a decimal mark or separate thousands", text=text),
            phrase("write {whole} or {decimal}", whole=digits.replace(",", ""), decimal=digits.replace(",", ".")),
        )
    return "," if digits.count(",") == 1 or digits.count(".") > 1 else "."


def parse_ratio(text: str, decimal: str | None = None) -> float:
    """119, 1:119, 119:1 and 1/119 are all the same reduction."""
    if not (ratio := _RATIO.fullmatch(_plain(text))):
        return parse_number(text, decimal)
    sides = [parse_number(ratio[1], decimal), parse_number(ratio[3], decimal)]
    if 1 not in sides:
        raise TextError(phrase("one side of the ratio `{text}` must be 1", text=text))
    sides.remove(1)
    return sides[0]


def looks_like_ratio(text: str) -> bool:
    return bool(_RATIO.fullmatch(_plain(text)))


def split_quantity(text: str, decimal: str | None = None) -> tuple[float, Unit | None]:
    """The number, and the unit if one was written."""
    plain = _plain(text)
    numeral = _NUMERAL.match(plain)
    rest = plain[numeral.end() :] if numeral else ""
    if not numeral or re.match(r"\s*(?!(?<=\s)1/)[-+.,:\d⁻⁰¹²³⁴⁵⁶⁷⁸⁹^]", rest):
        raise TextError(
            phrase("`{text}` is not a number", text=text[:40]), phrase("write a number, then its unit: 600 N*m")
        )
    written = rest.strip().removeprefix("[").removesuffix("]")
    return parse_number(numeral[0], decimal), parse_unit(written) if written else None


def parse_quantity(text: str, expected: Unit, decimal: str | None = None) -> Reading:
    """A quantity of the same kind as `expected`, in SI. Raises TextError."""
    value, unit = split_quantity(text, decimal)
    si = float((expected if unit is None else compatible(unit, expected)).to_si(value))
    if not math.isfinite(si):
        raise TextError(phrase("`{text}` is too large", text=text[:40]))
    return Reading(si, bare=unit is None and bool(expected.text))


@lru_cache(maxsize=1024)
def compatible(unit: Unit, expected: Unit) -> Unit:
    """`unit` as it is meant where `expected` is asked for. Raises TextError if it is of another kind."""
    if unit.dimension == expected.dimension:
        if unit.offset and not expected.offset:
            raise TextError(
                phrase("a temperature difference is needed here, not a temperature"), phrase("write it in K")
            )
        return unit
    rpm = parse_unit("rpm")
    # Catalogs print rotational speed as min⁻¹. Nothing else gets a revolution for free.
    if expected.dimension == rpm.dimension == unit.dimension * ANGLE and math.isclose(unit.factor, 1 / 60):
        return Unit(unit.text, rpm.factor, rpm.dimension)
    hint = phrase("write it in {unit}, or another unit of that kind", unit=expected.symbol)
    raise TextError(
        phrase(
            "{unit} is {found}, but {wanted} is needed",
            unit=unit.symbol, found=kind_of(unit.dimension), wanted=kind_of(expected.dimension),
        ),
        hint if expected.dimension != NUMBER else phrase("leave the unit out"),
    )  # fmt: skip
