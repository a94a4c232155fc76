"""Remedies and headroom for one candidate. A scan proposes each figure; binding the request afresh proves it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import numpy as np

from configurator.explain.change import Change, Setting
from configurator.explain.goals import Findings, Goal, clearing, deciding, feasible, findings_in, picked, verdicts_of
from configurator.explain.levers import REACH, Lever, levers
from configurator.explain.reading import reads_of
from configurator.explain.rounding import round_figures
from configurator.explain.scanning import Scan, Stretch, inputs_moved, scan
from configurator.explain.viewing import View
from configurator.formula.arithmetic import UNKNOWN, Array
from configurator.lazy import cached_property
from configurator.ruleset.inputs import Value
from configurator.ruleset.model import Check
from configurator.solve.verdicts import FAIL, NOT_APPLICABLE, PASS, STATUSES

_FIGURES_TRIED = 4


def smallest_first(changes: Iterable[Change]) -> list[Change]:
    return sorted(changes, key=lambda change: change._size)


class Adviser:
    def __init__(self, view: View) -> None:
        self.view, self.checks, self.before = view, deciding(view.rules), verdicts_of(view)
        self.failed = self.short_of(UNKNOWN)
        self._proofs: dict[tuple[str, Value], Findings | None] = {}

    @cached_property
    def levers(self) -> list[Lever]:
        return list(levers(self.view.space, self.view.hidden))

    def short_of(self, need: Array) -> list[int]:
        """The rows of the checks whose verdict is worse than this."""
        return [row for row, code in enumerate(self.before) if code < need]

    def reaches(self, lever: Lever) -> set[int]:
        """The rows of the checks that it has any bearing on."""
        moved, reads = inputs_moved(lever), reads_of(self.view.rules)
        return {row for row, check in enumerate(self.checks) if not moved.isdisjoint(reads.of_check(check))}

    def remedies(self) -> list[Change]:
        return smallest_first(change for lever in self.levers for change in self.clear(lever, [self.failed])[0])

    def remedies_by_check(self) -> dict[str, list[Change]]:
        found = [self.clear(lever, [[row] for row in self.failed]) for lever in self.levers]
        return {
            self.checks[row].name: smallest_first(change for each in found for change in each[place])
            for place, row in enumerate(self.failed)
        }

    def headroom(self) -> list[Change]:
        return smallest_first(change for lever in self.levers for change in self._room(lever))

    def clear(self, lever: Lever, targets: Sequence[Sequence[int]]) -> list[list[Change]]:
        """For each set of checks, the changes of one lever that clear it."""
        reached, found = self.reaches(lever), [list[Change]() for _ in targets]
        goals = {at: clearing(self.before, rows) for at, rows in enumerate(targets) if reached.issuperset(rows)}
        if goals and lever.options:
            for at in goals:
                others = (option for option in lever.options if option != lever.now)
                found[at] += filter(None, (self.option(lever, option, targets[at]) for option in others))
        elif goals:
            scanned = scan(self.view, lever, self.before, list(goals.values()), holds_now=False)
            for at, goal in goals.items():
                nearest = (self._window(lever, scanned, goal, direction, targets[at]) for direction in (-1, 1))
                found[at] += filter(None, nearest)
        return found

    def option(self, lever: Lever, option: Value, rows: Sequence[int]) -> Change | None:
        after = self._prove(lever, option)
        if after and clearing(self.before, rows)(after)[0]:
            return self._remedy(lever, Setting(option), rows, after)
        return None

    def _prove(self, lever: Lever, value: Value) -> Findings | None:
        if (lever.name, value) not in self._proofs:
            moved = lever.moved(value)
            self._proofs[lever.name, value] = findings_in(self.view, moved, value) if moved else None
        return self._proofs[lever.name, value]

    def _remedy(
        self, lever: Lever, setting: Setting, rows: Sequence[int], after: Findings, thorough: bool = True
    ) -> Change:
        verdicts = after.verdicts[:, 0]
        status = next(name for name, code in STATUSES.items() if code == verdicts.min(initial=PASS))
        cleared, unknown = tuple(self.checks[row] for row in rows), tuple(picked(self.checks, verdicts == UNKNOWN))
        lifted = tuple(picked(self.checks, (verdicts == NOT_APPLICABLE) & (self.before != NOT_APPLICABLE)))
        return Change(self.view, lever, setting, cleared, status, unknown, lifted, _thorough=thorough)

    def _window(self, lever: Lever, scanned: Scan, goal: Goal, direction: int, rows: Sequence[int]) -> Change | None:
        _, *others = scanned.stretches(goal, direction, holds_now=False)
        if not others or self._secret(scanned, others[0].first, direction):
            return None
        window, bound, until = others[0], "min" if direction > 0 else "max", None
        if (proved := self._proved(lever, goal, window.near, window.far)) is None:
            return None
        value, after = proved
        if len(others) > 1 and not _is_zero(lever, window.far):
            secret = self._secret(scanned, others[1].first, direction)
            end = None if secret else self._proved(lever, goal, window.far, value)
            if end and abs(end[0] - value) > 1e-8 * abs(value):
                until = end[0]
            else:
                bound = "exact"
        return self._remedy(lever, Setting(value, bound, window.far, until), rows, after, scanned.thorough)

    def _room(self, lever: Lever) -> Iterator[Change]:
        if not lever.numeric or not self.reaches(lever):
            return
        scanned = scan(self.view, lever, self.before, [feasible], holds_now=True)
        for direction in (-1, 1):
            room, *others = scanned.stretches(feasible, direction, holds_now=True)
            if not others or not scanned.found.valid[others[0].first]:
                continue  # it is the input's own range that ends, or the request's sense
            verdicts = scanned.found.verdicts[:, others[0].first]
            failing, unknown = (tuple(picked(self.checks, verdicts == code)) for code in (FAIL, UNKNOWN))
            if not (failing or unknown) or self._secret(scanned, others[0].first, direction):
                continue
            if not failing and lever.origin and _is_zero(lever, room.far):
                continue  # no load at all divides by zero, which is no limit to tell anybody of
            beyond = _just_inside(lever, others[0])
            if (after := self._prove(lever, beyond)) and feasible(after)[0]:
                continue
            if proved := self._proved(lever, feasible, room.far, _keeping_most(lever, room.far)):
                setting = Setting(proved[0], "max" if direction > 0 else "min", lever.origin)
                yield Change(
                    self.view, lever, setting, failing or unknown, "feasible", () if failing else unknown, (),
                    beyond, _thorough=scanned.thorough,
                )  # fmt: skip

    def _proved(self, lever: Lever, goal: Goal, edge: float, towards: float) -> tuple[float, Findings] | None:
        exact = lever.whole or lever.options
        for figure in [edge] if exact else islice(round_figures(edge, towards, lever.unit), _FIGURES_TRIED):
            if (after := self._prove(lever, figure)) and goal(after)[0]:
                return figure, after
        return None

    def _secret(self, scanned: Scan, index: int, direction: int) -> bool:
        """Whether the boundary just before this point would give away an internal figure."""
        if not self.view.hidden:
            return False
        rules, found, sides = self.view.rules, scanned.found, [index - direction, index]
        turning: Array = np.ptp(found.verdicts[:, sides], axis=1) != 0
        checks: list[Check] = picked(self.checks, turning)
        if not found.valid[sides].all():
            checks += [precondition.check for precondition in rules.preconditions]
        nodes = [node for check in checks for node in (check.require, check.when)]
        switches = [one.when for one in rules.inputs.values()] + [one.when for one in rules.choices.values()]
        nodes += [when for when in switches if not scanned.moved.isdisjoint(reads_of(rules)(when))]
        return any(self.view.hides_condition(node) for node in nodes if node)


def _is_zero(lever: Lever, point: float) -> bool:
    return not lever.whole and abs(point) <= 2 * lever.size / REACH


def _keeping_most(lever: Lever, edge: float) -> float:
    """How far back headroom may be rounded: half a percent of it must not read as none."""
    room = edge - lever.origin
    return lever.origin if abs(room) < 1e-5 * lever.size else edge - room / 5


def _just_inside(lever: Lever, stretch: Stretch) -> float:
    if lever.whole or lever.options:
        return stretch.near
    # Clear of the allowance that comparisons make, so that the verdict there does not hang on the last digit.
    step = min(1e-7 * abs(stretch.near), abs(stretch.far - stretch.near) / 2)
    return next(round_figures(stretch.near + np.copysign(step, stretch.far - stretch.near), stretch.far, lever.unit, 6))
