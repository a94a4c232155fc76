"""One run of the search, under a clock."""

from __future__ import annotations

import math
import time
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from configurator.ruleset.model import Check
from configurator.solve.outcome import Progress, Watcher
from configurator.solve.plan import Group, Planner
from configurator.solve.pruning import Pruner, Rows
from configurator.solve.search import Score, Search
from configurator.solve.space import Pick, Space

LARGEST_GRID = 2000
_REPORT_EVERY = 0.1
_WORK_PER_PASS = 50_000  # what an array pass costs however few designs it has


class Stopped(Exception):
    pass


@dataclass
class Clock:
    limit: float | None = None
    watcher: Watcher | None = None
    most_work: float = math.inf
    started: float = field(default_factory=time.monotonic)
    examined: int = 0
    work: int = 0
    search: Search | None = None
    _reported: float = 0.0

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self.started

    def spend(self, designs: int, values: int) -> None:
        self.examined += designs
        self.work += designs + values + _WORK_PER_PASS
        elapsed = self.elapsed
        if self.watcher and elapsed - self._reported >= _REPORT_EVERY:
            self._reported = elapsed
            if self.watcher(Progress(elapsed, self.examined, bool(self.search and self.search.best))):
                self.limit = 0.0
        if self.work > self.most_work or (self.limit is not None and elapsed >= self.limit):
            raise Stopped


@dataclass(frozen=True)
class Attempt:
    picks: list[Pick]
    finished: bool
    blame: Counter[str]
    met_unknown: bool


def prepare(pruner: Pruner, checks: Sequence[Check], ranked: bool) -> tuple[Planner, Group]:
    rules = pruner.space.rules
    planner = Planner({name: len(domain) for name, domain in pruner.domains.items()}, rules.rank, LARGEST_GRID)
    open_ = [name for name, domain in pruner.domains.items() if len(domain) > 1]
    keys = [index for index, key in enumerate(rules.rank) if ranked and pruner.open(key.scope)]
    return planner, Group(open_, checks, keys)


def attempt(space: Space, checks: Sequence[Check], clock: Clock, count: int | None, lenient: bool) -> Attempt:
    """The best `count` candidates that these checks let through; with None, any one that may meet them."""
    pruner, search, finished = Pruner(space, lenient, clock.spend, converging=count is None), None, False
    with suppress(Stopped):
        if (linking := pruner.narrow([*space.structure, *checks])) is not None:
            search = clock.search = Search(
                pruner, *prepare(pruner, linking, count is not None), count or 1, count is None
            )
            search.run(Rows({}, 1))
        finished = True
    picks = [_pick(pruner, score) for score in search.best] if search else []
    return Attempt(picks, finished, pruner.blame, pruner.met_unknown)


def _pick(pruner: Pruner, score: Score) -> Pick:
    indexes = score[len(pruner.space.rules.rank) :]
    return tuple(
        int(domain[0] if len(domain) == 1 else index)
        for domain, index in zip(pruner.domains.values(), indexes, strict=True)
    )
