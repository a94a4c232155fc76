"""Units as people write them. pint holds the definitions; nothing past this file sees a pint object."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from itertools import islice, product
from pathlib import Path
from typing import Any

from configurator.errors import TextError, closest
from configurator.lazy import cached_property
from configurator.units.dimension import NUMBER, Dimension
from configurator.words import phrase

# Spellings that are not names to pint.
_SYMBOLS = {"%": "percent", "°C": "degC", "°F": "degF", "°": "deg", "μm": "um", "μs": "us", "in": "inch"}
_LONGEST = 60
_PIECE = re.compile(r"(°[CF]?|%|[^\W\d_]+|1)(?:\^\(?(-?\d{1,2}(?:\.\d{1,6})?(?:/[1-9]\d?)?)\)?|(-?\d))?")
_SUPERSCRIPTS = re.compile("[⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
# In a torque, "lb" and "oz" are forces.
_POUND_TORQUE = re.compile(r"^(?:(lb|oz)[sf]?[-*]?(in|ft)\.?|(in|ft)[-*]?(lb|oz)[sf]?\.?)$")


@dataclass(frozen=True)
class Unit:
    text: str
    factor: float
    dimension: Dimension
    offset: float = 0.0

    def __hash__(self) -> int:
        return hash(self.text)  # far quicker than hashing the dimension

    def __str__(self) -> str:
        return self.text

    def to_si(self, value: Any) -> Any:
        scaled = value * self.factor if self.factor != 1 else value
        return scaled + self.offset if self.offset else scaled

    def from_si(self, value: Any) -> Any:
        return (value - self.offset) / self.factor

    @cached_property
    def symbol(self) -> str:
        """As a catalog prints it: `N·m`, `m/s²`, `°C`."""
        text = self.text.replace("*", "·").replace("degC", "°C").replace("degF", "°F")
        text = re.sub(r"\b[uμ]m\b", "µm", re.sub(r"^deg$", "°", text))
        return re.sub(r"\^([23])(?![\d./])", lambda power: "²³"[int(power[1]) - 2], text)


ONE = Unit("", 1.0, NUMBER)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(Path(__file__).with_name("definitions.txt")))


@cache
def unit_names() -> frozenset[str]:
    return frozenset(_registry()) | frozenset(_SYMBOLS)


@cache
def _named(name: str) -> Unit:
    registry, known = _registry(), _SYMBOLS.get(name, name)
    factor, _ = registry.get_root_units(known)
    powers = {base.strip("[]"): Fraction(power) for base, power in registry.get_dimensionality(known).items()}
    offset = registry.Quantity(0.0, known).to_root_units().magnitude
    return Unit(name, float(factor), Dimension.of(powers), float(offset))


def _tidy(text: str) -> str:
    text = _SUPERSCRIPTS.sub(lambda power: "^" + power[0], text.replace("º", "°"))
    text = unicodedata.normalize("NFKC", text).strip().replace("**", "^").replace("−", "-").replace("∕", "/")
    text = re.sub(r"\s*([*/^()])\s*", r"\1", re.sub(r"[·・⋅∙•×]", "*", re.sub(r"°\s+", "°", text)))
    text = re.sub(r"(?<=[^\W\d])[-.\s]+(?=[^\W\d])|(?<=\d)\s+(?=[^\W\d])", "*", text)
    if text in ("U/min", "tr/min"):  # as German and French catalogs print it
        return "rpm"
    if pound := _POUND_TORQUE.match(text.lower()):
        return f"{pound[1] or pound[4]}f*{pound[2] or pound[3]}"
    return "1" + text if text.startswith("/") else text


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """`N*m`, `N·m`, `m/s^2`, `W/(m^2*K)`, `min⁻¹`. Raises TextError."""
    tidy = _tidy(text[: _LONGEST + 1])
    if tidy in ("", "1", "-"):
        return ONE
    pieces = _pieces(tidy) if len(text) <= _LONGEST else None
    if pieces is None:
        raise TextError(
            phrase("`{text}` is not a unit", text=text[:_LONGEST]), phrase("write units like N*m, m/s^2 or rpm")
        )
    factor, dimension = 1.0, NUMBER
    for name, power in pieces:
        if name not in unit_names():
            raise TextError(phrase("unknown unit `{name}`", name=name), unit_hint(name))
        unit = _named(name)
        if unit.offset and pieces == [(name, Fraction(1))]:
            return Unit(tidy, unit.factor, unit.dimension, unit.offset)
        factor, dimension = factor * unit.factor ** max(-20, min(20, float(power))), dimension * unit.dimension**power
        if abs(power) > 20 or not 1e-100 < factor < 1e100:
            raise TextError(phrase("`{text}` is not a unit", text=text))
    return Unit(tidy, factor, dimension)


def respellings(text: str) -> list[str]:
    """`text` with its unknown names in the case that the vocabulary has them."""
    options = []
    for piece in re.split(r"(°?[^\W\d_]+)", _tidy(text[: _LONGEST + 1])):
        alike = [name for name in sorted(unit_names()) if name.lower() == piece.lower()]
        # Only its case tells milli from mega, so `mW` is never MW, nor `MNm` mNm.
        if piece.lower() in ("mw", "mn", "mnm") or piece in ("mPa", "Mm", "Ms"):
            alike = []
        options.append([piece] if piece in unit_names() or not alike else alike)
    return ["".join(pieces) for pieces in islice(product(*options), 16)] if len(text) <= _LONGEST else []


def unit_hint(name: str) -> str:
    swapped = (known for known in sorted(unit_names()) if sorted(known) == sorted(name))
    best = next(swapped, None) or closest(name, sorted(unit_names()))
    return phrase("did you mean `{name}`?", name=best) if best else ""


def _pieces(text: str) -> list[tuple[str, Fraction]] | None:
    """Each name with its power. A divisor may be one bracketed product."""
    pieces: list[tuple[str, Fraction]] = []
    position, sign, bracketed = 0, 1, False
    while True:
        if text.startswith("(", position) and not bracketed:
            position, bracketed = position + 1, True
        end = text.find(")", position) if bracketed else len(text)
        if end < 0 or not (piece := _PIECE.match(text, position, end)):
            return None
        written = piece[2] or piece[3] or "1"
        top, _, bottom = written.partition("/")
        if piece[1] != "1":
            pieces.append((piece[1], Fraction(top) / int(bottom or 1) * sign))
        elif written != "1":
            return None
        position = piece.end()
        if bracketed and position == end:
            position, bracketed = position + 1, False
        if position == len(text):
            return pieces
        if text[position] not in ("*" if bracketed else "*/"):
            return None
        if not bracketed:
            sign = 1 if text[position] == "*" else -1
        position += 1
