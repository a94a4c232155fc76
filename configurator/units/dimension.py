"""Physical dimensions, with exact fractional powers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Dimension:
    powers: tuple[tuple[str, Fraction], ...] = ()

    @staticmethod
    def of(powers: Mapping[str, Fraction]) -> Dimension:
        return Dimension(tuple(sorted((base, power) for base, power in powers.items() if power)))

    def __mul__(self, other: Dimension) -> Dimension:
        if not other.powers:
            return self
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, 0) + power
        return Dimension.of(powers)

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other ** Fraction(-1)

    def __pow__(self, exponent: Fraction) -> Dimension:
        return Dimension.of({base: power * exponent for base, power in self.powers})

    def differs_by_angle(self, other: Dimension) -> bool:
        return [base for base, _ in (self / other).powers] == ["angle"]


NUMBER = Dimension()
ANGLE = Dimension.of({"angle": Fraction(1)})
TIME = Dimension.of({"time": Fraction(1)})
TEMPERATURE = Dimension.of({"temperature": Fraction(1)})
