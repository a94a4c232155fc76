"""Branch and bound over linked choices.

python-constraint backtracks through the levels of a plan. The value that it gives a level is a whole batch of partial
designs, best first, and the constraints below forward-check by array evaluation: they fill the next level's domain
with the designs that survive every check and can still beat the best found.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from operator import add
from typing import Any

import numpy as np
from constraint import BacktrackingSolver, Constraint, Domain, Problem

from configurator.formula.arithmetic import Array
from configurator.ruleset.model import Check
from configurator.solve.dominance import leading
from configurator.solve.plan import Group, Planner
from configurator.solve.pruning import CELLS, ROWS, Pruner, Rows
from configurator.solve.ranking import in_order, key_floor, key_values, precedes

Score = tuple[float, ...]
"""Each rank key, then each choice's index, which breaks ties. It is zero wherever it belongs to another group, so the
scores of independent groups add up to the whole's."""

_FIRST_BATCH = 16
_SAMPLE = 200
_ROWS_WITH_GRIDS = 8192


@dataclass
class _Batch:
    rows: Rows
    floor: list[Array]
    """No completion of a row has a smaller score."""

    def __getitem__(self, which: Array) -> _Batch:
        return _Batch(self.rows[which], [column[which] if np.ndim(column) else column for column in self.floor])


@dataclass
class _Habits:
    """What the search has learnt about one level."""

    batch: int = _FIRST_BATCH
    seen: int = 0
    sampled_at: int = 0
    telling: list[Check] = field(default_factory=list)
    grids: list[Group] = field(default_factory=list)


class Search:
    """The best `count` scores for one group of choices. `best` is valid whenever the search is stopped."""

    def __init__(self, pruner: Pruner, planner: Planner, group: Group, count: int, any_will_do: bool = False) -> None:
        self.pruner, self.planner, self.group, self.count, self.any_will_do = pruner, planner, group, count, any_will_do
        self.rules = pruner.space.rules
        self.levels = planner.levels(group)
        self.best: list[Score] = []
        self._habits = [_Habits(grids=list(level.grids)) for level in self.levels]
        self._grids = [grid for level in self.levels for grid in level.grids]
        self._apart = [Search(pruner, planner, one, count, any_will_do) for level in self.levels for one in level.apart]
        self._solved: list[dict[tuple[int, ...], list[Score]]] = [{} for _ in self._apart]

    def run(self, start: Rows) -> list[Score]:
        """`start` is one row: the choices that were made outside the group."""
        self.best = []
        problem, depths = Problem(BacktrackingSolver()), list(range(len(self.levels)))
        for depth in depths:
            problem.addVariable(depth, _Batches([_Batch(start, self._floor(start))]))
            # A level takes part in every constraint below it, so the solver's degree heuristic keeps the plan's order.
            problem.addConstraint(_RankBound(self), depths[: depth + 1])
            problem.addConstraint(_ForwardCheck(self, depth), depths[: depth + 2])
        for solution in problem.getSolutionIter():
            self._complete(solution[depths[-1]])
            if self.any_will_do and self.best:
                break
        return self.best

    def drop_beaten(self, batch: _Batch) -> bool:
        if len(self.best) >= self.count:
            kept = batch[precedes(batch.floor, self.best[-1], batch.rows.size)]
            batch.rows, batch.floor = kept.rows, kept.floor
        return batch.rows.size > 0

    def settle(self, depth: int, batch: _Batch) -> bool:
        """Drops the rows that cannot be completed, and gives each of the others the best cell of each loose grid."""
        level, habits, rows = self.levels[depth], self._habits[depth], batch.rows
        rows = self._look_ahead(level.undecided, habits, rows)
        for grid in list(habits.grids):
            before, rows = rows.size, self._with_best_cell(rows, grid)
            if rows.size < before / 2:  # try it first next time
                habits.grids.insert(0, habits.grids.pop(habits.grids.index(grid)))
            if not rows.size:
                return False
        batch.rows = rows
        return rows.size > 0

    def branch(self, depth: int, rows: Rows) -> list[_Batch]:
        """The batches of a level, from one batch of the level above."""
        level = self.levels[depth]
        cells = self.pruner.cells([level.choice or ""])
        row, cell = self.pruner.sieve(rows, cells, level.checks)
        rows = rows[row].beside(cells[cell])
        whole = _Batch(rows, self._floor(rows) if rows.size else [])
        if not rows.size or not self.drop_beaten(whole):
            return []
        whole = whole[in_order(whole.floor, whole.rows.size)]
        keys = [self.rules.rank[key] for key in self.group.keys]
        if (kept := leading(self.pruner, whole.rows, level.undecided, keys, self.count)) is not None:
            whole = whole[kept]
        return [whole[part] for part in self._cuts(depth, whole.rows)]

    def _cuts(self, depth: int, rows: Rows) -> Iterator[slice]:
        """Once the first rank key is known, the order of the rows can be trusted: small batches then find a bound
        early, and they grow as the search fails to end."""
        habits, following = self._habits[depth], self.levels[depth + 1 : depth + 2]
        most = max(1, CELLS // len(self.pruner.domains[following[0].choice or ""])) if following else CELLS
        most = min(most, _ROWS_WITH_GRIDS) if habits.grids else most
        first_key = [self.pruner.open(self.rules.rank[key].scope) for key in self.group.keys[:1]]
        ordered = all(scope.issubset(rows.picks) for scope in first_key)
        widest = max((self.planner.cells(grid.choices) for grid in habits.grids), default=1)
        start, size = 0, min(most, habits.batch if ordered else most, max(1, 4 * CELLS // widest))
        habits.batch = min(most, habits.batch * 4)
        while start < rows.size:
            yield slice(start, start + size)
            start, size = start + size, min(most, size * 4)

    def _look_ahead(self, checks: Sequence[Check], habits: _Habits, rows: Rows) -> Rows:
        """Bounding every open check is dear, so a sample shows which ones are worth it."""
        if rows.size < _SAMPLE or not checks:
            return rows
        habits.seen += rows.size
        if habits.seen >= 3 * habits.sampled_at:
            sample = rows[np.linspace(0, rows.size - 1, _SAMPLE).astype(np.intp)]
            habits.telling = self.pruner.hopeful(checks, self.pruner.bounds(sample), sample.size)[1]
            habits.sampled_at = habits.seen
        if not habits.telling:
            return rows
        parts = [
            self.pruner.hopeful(habits.telling, self.pruner.bounds(part), part.size)[0] for _, part in rows.blocks(ROWS)
        ]
        return rows[np.concatenate(parts)]

    def _with_best_cell(self, rows: Rows, grid: Group) -> Rows:
        pruner, cells = self.pruner, self.pruner.cells(grid.choices)
        if rows.size >= _SAMPLE or rows.size * cells.size > CELLS:
            bounds = pruner.bounds(rows, cells)
            alive = pruner.hopeful(grid.checks, bounds, cells.size)[0]
            if len(self.best) >= self.count and (key := next(iter(self.group.keys), -1)) in grid.keys:
                alive &= key_floor(self.rules.rank[key], bounds) <= self.best[-1][key]
            cells = cells[alive]
        best = np.full(rows.size, -1)
        for start, part in rows.blocks(CELLS // cells.size) if cells.size else ():
            row, cell = pruner.sieve(part, cells, grid.checks)
            for key in grid.keys if len(row) else ():
                values = np.broadcast_to(
                    key_values(self.rules.rank[key], pruner.at(part, cells)), (part.size, cells.size)
                )
                starts = np.flatnonzero(np.diff(row, prepend=-1))
                least = np.repeat(np.minimum.reduceat(values[row, cell], starts), np.diff(starts, append=len(row)))
                tied = values[row, cell] == least
                row, cell = row[tied], cell[tied]
            foremost = np.diff(row, prepend=-1) > 0
            best[start + row[foremost]] = cell[foremost]
        return rows[best >= 0].beside(cells[best[best >= 0]])

    def _floor(self, rows: Rows) -> list[Array]:
        pruner, bounds, zero = self.pruner, self.pruner.bounds(rows), np.float64(0)
        pruner.spend(rows.size, 0)
        keys = [
            key_floor(key, bounds) if index in self.group.keys else zero for index, key in enumerate(self.rules.rank)
        ]
        return keys + [
            rows.picks.get(name, pruner.domains[name][0]) if name in self.group.choices else zero
            for name in self.rules.choices
        ]

    def _complete(self, batch: _Batch) -> None:
        batch = _Batch(batch.rows, self._floor(batch.rows))
        floors = np.column_stack([np.broadcast_to(column, batch.rows.size) for column in batch.floor]).astype(float)
        for index in in_order(batch.floor, batch.rows.size):
            floor: Score = tuple(floors[index].tolist())
            if len(self.best) >= self.count and (self.any_will_do or floor >= self.best[-1]):
                return
            self.best = heapq.nsmallest(
                self.count, [*self.best, *self._completions(batch.rows[index : index + 1], floor)]
            )

    def _completions(self, row: Rows, floor: Score) -> list[Score]:
        """Each loose group is ranked by itself, and their lists are merged, never multiplied out."""
        scores = [floor]
        for number, search in enumerate(self._apart):
            scores = self._merged(scores, search.group, self._solve_apart(number, search, row))
        for grid in self._grids if self.count > 1 and scores else ():
            scores = self._merged(scores, grid, self._ranked_cells(row, grid))
        return scores

    def _solve_apart(self, number: int, search: Search, row: Rows) -> list[Score]:
        group = search.group
        scopes = [*(check.scope for check in group.checks), *(self.rules.rank[key].scope for key in group.keys)]
        outside = Rows({name: row.picks[name] for name in row.picks if any(name in scope for scope in scopes)}, 1)
        if (memo := tuple(int(column[0]) for column in outside.picks.values())) not in self._solved[number]:
            self._solved[number][memo] = search.run(outside)
        return self._solved[number][memo]

    def _ranked_cells(self, row: Rows, grid: Group) -> list[Score]:
        row = Rows({name: column for name, column in row.picks.items() if name not in grid.choices}, 1)
        cells = self.pruner.cells(grid.choices)
        cells = cells[self.pruner.sieve(row, cells, grid.checks)[1]]
        evaluate = self.pruner.at(row, cells)
        table = np.zeros((cells.size, len(self.rules.rank) + len(self.rules.choices)))
        for key in grid.keys:
            table[:, key] = np.ravel(key_values(self.rules.rank[key], evaluate))
        table[:, self._columns(grid)[len(grid.keys) :]] = np.column_stack([cells.picks[name] for name in grid.choices])
        return [tuple(score) for score in table[in_order(table.T, cells.size)[: self.count]].tolist()]

    def _columns(self, group: Group) -> list[int]:
        names = list(self.rules.choices)
        return [*group.keys, *(len(self.rules.rank) + names.index(name) for name in group.choices)]

    def _merged(self, scores: list[Score], group: Group, options: list[Score]) -> list[Score]:
        own = set(self._columns(group))
        others = [tuple(0.0 if column in own else value for column, value in enumerate(score)) for score in scores]
        # The i-th of one list with the j-th of the other has i·j combinations that are no worse.
        pairs = ((one, other) for place, one in enumerate(others, 1) for other in options[: self.count // place])
        return heapq.nsmallest(self.count, (tuple(map(add, one, other)) for one, other in pairs))


class _Batches(Domain):  # type: ignore[misc]
    """Each forward check replaces the whole domain, so there is nothing to save or restore."""

    def pushState(self) -> None:
        pass

    def popState(self) -> None:
        pass


@dataclass
class _RankBound(Constraint):  # type: ignore[misc]
    search: Search

    def preProcess(self, *_: Any) -> None:
        pass

    def __call__(
        self, variables: list[int], domains: Any, assignments: dict[int, _Batch], forwardcheck: Any = False
    ) -> bool:
        return variables[-1] not in assignments or self.search.drop_beaten(assignments[variables[-1]])


@dataclass
class _ForwardCheck(Constraint):  # type: ignore[misc]
    search: Search
    depth: int

    def preProcess(self, *_: Any) -> None:
        pass

    def __call__(
        self, variables: list[int], domains: Any, assignments: dict[int, _Batch], forwardcheck: Any = False
    ) -> bool:
        if max(assignments) != self.depth:
            return True
        batch = assignments[self.depth]
        if not self.search.settle(self.depth, batch):
            return False
        if variables[-1] == self.depth:
            return True
        domains[variables[-1]][:] = reversed(self.search.branch(variables[-1], batch.rows))  # the last is tried first
        return bool(domains[variables[-1]])
