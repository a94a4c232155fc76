"""One change of one input: a remedy, the end of some headroom, or the least change that gives an answer."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from configurator.explain.checks import check_title
from configurator.explain.levers import Lever
from configurator.explain.rounding import Limit
from configurator.explain.viewing import View
from configurator.lazy import cached_property
from configurator.ruleset.inputs import Value, bound_in_words
from configurator.ruleset.model import Check
from configurator.solve.solver import MOST_ENUMERATED, solve
from configurator.units.display import Quantity
from configurator.units.vocabulary import parse_unit
from configurator.words import Style, joined, phrase, say

if TYPE_CHECKING:
    from configurator.explain.result import Result

SEARCH_SECONDS = 10
"""For `then`, where it takes a search."""
_QUICK = MOST_ENUMERATED // 4


@dataclass(frozen=True)
class Setting:
    """A value for a lever, and how far from it the same can be said."""

    value: Value
    bound: str = "exact"
    """`max` if it is the most that the input may be, `min` if the least."""
    safe: float | None = None
    """The scan found the same all the way from `value` to here."""
    until: float | None = None
    """The other end of a window."""


@dataclass(frozen=True, eq=False, repr=False)
class Change:
    _view: View
    _lever: Lever
    _setting: Setting
    _checks: tuple[Check, ...]
    status: str
    """The candidate's, once the change is made."""
    _unknown: tuple[Check, ...] = ()
    _lifted: tuple[Check, ...] = ()
    _beyond: float | None = None
    """For headroom, a value just past its end."""
    _thorough: bool = field(default=True, kw_only=True)
    _least: bool = field(default=True, kw_only=True)
    """False when the hunt for a smaller one, among other candidates, was cut short."""

    def __repr__(self) -> str:
        return f"<Change {self.input}: {self.wording}>"

    @property
    def input(self) -> str:
        """A column is `table.column`."""
        return self._lever.name

    @property
    def label(self) -> str:
        lever = self._lever
        if not lever.table:
            return lever.declared.label
        alone = sum(one.kind == "table" for one in self._view.rules.inputs.values()) == 1
        column = lever.declared.label if alone else joined([lever.table.label, lever.declared.label], ": ")
        return phrase("{column} (all rows)", column=column)

    @property
    def value(self) -> float | str | bool | None:
        """In `unit`. A column has a `scale` instead."""
        return None if self._lever.table else self._plain(self._setting.value)

    @property
    def scale(self) -> float | None:
        return float(self._setting.value) if self._lever.table else None

    @property
    def unit(self) -> str:
        return self._lever.unit.text

    @property
    def bound(self) -> str:
        """`max`, `min` or `exact`."""
        return self._setting.bound

    @property
    def candidate(self) -> str:
        """The id of the candidate that this is about."""
        return self._view.id

    @property
    def checks(self) -> list[str]:
        """The titles of those that it clears; for headroom, of those that give way."""
        return self._titles(self._checks)

    @property
    def now(self) -> object:
        """The present value, for `say`."""
        lever = self._lever
        if lever.table:
            return "100 %"
        if lever.numeric:
            return Quantity(lever.origin, lever.unit, 5)
        return phrase("not given") if lever.now is None else lever.declared.show(lever.now)

    @property
    def wording(self) -> str:
        """The new value in words, such as "at most 1630 N"."""
        lever, setting = self._lever, self._setting
        if not isinstance(setting.value, float):
            return joined([lever.declared.show(setting.value)])
        unit = parse_unit("%") if lever.table else lever.unit
        limit = Limit(setting.value, setting.value if setting.safe is None else setting.safe, unit)
        if setting.until is not None:
            low, high = sorted([limit, Limit(setting.until, setting.value, unit)], key=lambda one: one.si)
            return phrase("{low} to {high}", low=low, high=high)
        if setting.bound == "exact":
            return joined([limit])
        return bound_in_words("<=" if setting.bound == "max" else ">=", limit)  # type: ignore[arg-type]

    @property
    def caveat(self) -> str:
        """What else the reader must know about it, if anything."""
        said = []
        if self._lifted:
            said.append(phrase("Then no longer applicable: {checks}.", checks=joined(self._titles(self._lifted))))
        if self.status == "unverified":
            said.append(phrase("Still unverified: {checks}.", checks=joined(self._titles(self._unknown))))
        if not self._thorough:
            said.append(phrase("Found on a coarse scan, as the table is long."))
        if not self._least:
            said.append(phrase("Not proved to be the least."))
        return joined(said, " ")

    @property
    def text(self) -> str:
        if self._lever.table:
            said = [phrase("{label}: {wording} of the present values.", label=self.label, wording=self.wording)]
        else:
            said = [phrase("{label}: {wording} (now {now}).", label=self.label, wording=self.wording, now=self.now)]
        if self._beyond is not None and self._unknown:
            said.append(phrase("Beyond that, {checks} cannot be verified.", checks=joined(self.checks)))
        elif self._beyond is not None:
            said.append(phrase("Beyond that, it fails on {checks}.", checks=joined(self.checks)))
        return joined(filter(None, [*said, self.caveat]), " ")

    def apply(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """A copy of a request's inputs, with this change made."""
        return self._lever.applied(self._setting.value, inputs)

    @property
    def quick(self) -> bool:
        """Whether `then` is a small job. It is not where it takes a search, or a very large catalog."""
        space = self._view.space
        return space.size * (len(space.rules.values) + len(space.rules.checks) + 10) <= _QUICK

    @cached_property
    def then(self) -> Result | None:
        """The whole selection with the change made; for headroom, just beyond its end. Worked out on first use."""
        from configurator.explain.result import Result  # which holds the candidates that hold their changes

        space = self._lever.moved(self._setting.value if self._beyond is None else self._beyond)
        return Result(space, solve(space, 1, SEARCH_SECONDS), top=1, hidden=self._view.hidden) if space else None

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        setting, then = self._setting, self.then if self.quick else None
        return {
            "input": self.input,
            **({"scale": self.scale} if self._lever.table else {"value": self.value}),
            "unit": self.unit,
            "bound": self.bound,
            "until": None if setting.until is None else self._plain(setting.until),
            "candidate": self.candidate,
            "status": self.status,
            "checks": [check.name for check in self._checks],
            "then": then and {"status": then.status, "selected": then.selected and then.selected.id},
            "text": say(self.text, Style(lang)),
        }

    def _plain(self, value: Value) -> float | str | bool | None:
        if not isinstance(value, float):
            return value if isinstance(value, bool) else str(value)
        number = Quantity(value, self._lever.unit).value or 0.0
        return int(number) if self._lever.whole else round(number, 11) if self._lever.unit.offset else number

    def _titles(self, checks: tuple[Check, ...]) -> list[str]:
        return [check_title(check, self._view.rules.parts) for check in checks]

    @property
    def _size(self) -> tuple[bool, bool, float]:
        """Sorts the changes that lead furthest first, and of those the smallest. Options have no size."""
        lever, value = self._lever, self._setting.value
        measured = lever.numeric and isinstance(value, float)
        # Another option is put beside a number's change by a quarter.
        return self.status == "rejected", bool(self._unknown), lever.distance(float(value)) if measured else 0.25
