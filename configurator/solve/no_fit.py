"""When a search finds nothing: which checks conflict, and the designs that come closest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from configurator.formula import tree
from configurator.formula.arithmetic import Array
from configurator.formula.evaluate import Evaluator
from configurator.formula.intervals import Bounds
from configurator.ruleset.model import Check
from configurator.solve.attempt import Attempt, Clock, attempt, prepare
from configurator.solve.outcome import Conflicts
from configurator.solve.plan import Group, Planner
from configurator.solve.pruning import CELLS, Pruner, Rows, chances
from configurator.solve.ranking import comparable, in_order, key_floor, key_values
from configurator.solve.space import Pick, Space
from configurator.solve.verdicts import FAIL, distance, has_measure, links, utilization, verdict

_CONFLICT_SECONDS = 2.5
_BEAM, _BEAM_WITH_GRIDS = 600, 40


def conflict(space: Space, blame: Counter[str]) -> Conflicts:
    """The checks that the proof used exclude everything. This looks, for a limited time, for fewer that do."""
    clock, checks = Clock(_CONFLICT_SECONDS), {check.name: check for check in space.checks}
    suspects = [name for name, _ in blame.most_common() if name in checks]

    def tried(names: Sequence[str]) -> Attempt:
        allowed = min(_CONFLICT_SECONDS / 4, _CONFLICT_SECONDS - clock.elapsed)
        return attempt(space, [checks[name] for name in names], Clock(allowed), None, lenient=True)

    # Add a check that the last solution fails until there is no solution, then drop whichever can be spared.
    core: list[str] = []
    while len(core) < len(suspects) and ((last := tried(core)).picks or not last.finished):
        left = [name for name in suspects if name not in core]
        evaluate = space.one(last.picks[0]) if last.picks else None
        failed = [name for name in left if evaluate and verdict(checks[name], evaluate) == FAIL]
        core += left if clock.elapsed > _CONFLICT_SECONDS else (failed or left)[:1]
    smallest = True
    for name in list(core):
        rest = tried([other for other in core if other != name]) if clock.elapsed < _CONFLICT_SECONDS else None
        if rest and rest.finished and not rest.picks:
            core.remove(name)
        elif not (rest and rest.picks):
            smallest = False
    return Conflicts((tuple(name for name in checks if name in core),), smallest) if core else Conflicts()


def nearest_misses(space: Space, count: int) -> list[Pick]:
    """A beam search for designs that fail few checks by little. They are not proved to be the nearest."""
    pruner = Pruner(space, True, lambda _: None)
    if not space.size:
        return []
    planner, whole = prepare(pruner, [*space.structure, *space.checks], True)
    rows, _ = _Beam(pruner, planner).through(whole, Rows({}, 1), np.zeros(1))
    for check in space.structure:
        rows = rows[np.broadcast_to(verdict(check, pruner.at(rows)) != FAIL, rows.size)]
    rows = rows[:count]
    rows = rows[in_order(map(comparable, distance(space.checks, pruner.at(rows))), rows.size)]
    return [
        tuple(
            int(rows.picks[name][row] if name in rows.picks else domain[0]) for name, domain in pruner.domains.items()
        )
        for row in range(rows.size)
    ]


class _Beam:
    def __init__(self, pruner: Pruner, planner: Planner) -> None:
        self.pruner, self.planner, self.rank = pruner, planner, pruner.space.rules.rank

    def through(self, group: Group, rows: Rows, costs: Array) -> tuple[Rows, Array]:
        for level in self.planner.levels(group):
            cells = self.pruner.cells([level.choice] if level.choice else [])
            rows, costs = rows[: max(1, CELLS // cells.size)], costs[: max(1, CELLS // cells.size)]
            costs = (costs[:, None] + self._cost(level.checks, rows, cells)).ravel()
            kept = _cheapest(costs, 8 * _BEAM)
            rows, costs = rows[kept // cells.size].beside(cells[kept % cells.size]), costs[kept]
            ahead = [*level.pending, *(check for grid in level.grids for check in grid.checks)]
            rows, costs = self._best(
                rows, costs, ahead, _BEAM_WITH_GRIDS if level.grids and not level.pending else _BEAM
            )
            for grid in level.grids:
                rows, costs = self._with_cheapest_cell(rows, costs, grid)
            for other in level.apart:
                rows, costs = self.through(other, rows, costs)
        return self._best(rows, costs, [], _BEAM)

    def _best(self, rows: Rows, costs: Array, ahead: Sequence[Check], width: int) -> tuple[Rows, Array]:
        bounds = self.pruner.bounds(rows)
        outlook = costs + sum(_least_penalty(check, bounds) for check in ahead)
        order = in_order([comparable(outlook), *(key_floor(key, bounds) for key in self.rank)], rows.size)
        # Rows that look equally good are thinned evenly, since the best-ranked are the likeliest to fail later.
        if (tied := np.count_nonzero(outlook <= outlook[order[0]] * (1 + 1e-9))) > width:
            order = order[np.linspace(0, tied - 1, width).astype(np.intp)]
        return rows[order[:width]], costs[order[:width]]

    def _with_cheapest_cell(self, rows: Rows, costs: Array, grid: Group) -> tuple[Rows, Array]:
        cells = self.pruner.cells(grid.choices)
        rows = rows[: max(1, CELLS // cells.size)]
        extra, evaluate = self._cost(grid.checks, rows, cells), self.pruner.at(rows, cells)
        keys = [
            comparable(extra),
            *(np.broadcast_to(key_values(self.rank[key], evaluate), extra.shape) for key in grid.keys),
        ]
        best = np.lexsort(keys[::-1], axis=1)[:, 0]
        return rows.beside(cells[best]), costs[: rows.size] + extra[np.arange(rows.size), best]

    def _cost(self, checks: Sequence[Check], rows: Rows, cells: Rows) -> Array:
        evaluate = self.pruner.at(rows, cells)
        return sum((_penalty(check, evaluate) for check in checks), np.zeros((rows.size, cells.size)))


def _cheapest(costs: Array, count: int) -> Array:
    """Ties are taken from all over, with a fixed seed so that the answer repeats."""
    shuffled = np.random.default_rng(0).permutation(len(costs))
    return np.sort(shuffled[np.argsort(costs[shuffled], kind="stable")[:count]])


def _weighed(check: Check, failed: Array, measure: Array) -> Array:
    """A design that breaks a check of fit is another design, rather than one that is a little too weak."""
    weight = 1e6 if check.name.endswith("?") else 1 if check.governs else 10
    return np.where(failed, weight * (1 + 2 * np.log(np.clip(np.nan_to_num(measure, nan=3), 1, 1e6))), 0)


def _penalty(check: Check, evaluate: Evaluator) -> Array:
    verdicts = verdict(check, evaluate)
    return _weighed(check, verdicts == FAIL, utilization(check, evaluate, verdicts))


def _least_penalty(check: Check, bounds: Bounds) -> Array:
    if not np.any(failed := ~np.logical_or(*chances(check, bounds))):
        return 0.0
    measure = np.float64(1)
    for link in filter(has_measure, links(check.require) if isinstance(check.require, tree.Comparison) else []):
        with np.errstate(all="ignore"):
            measure = np.fmax(measure, bounds(link.demand).low / bounds(link.limit).high)
    return _weighed(check, failed, measure)
