"""The order in which linked choices are made, and which of them can be solved apart."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any

import networkx as nx

from configurator.ruleset.model import Check, RankKey

_SOON = 1_000_000  # a check on so few combinations is worth deciding early, even if it takes a choice that is no hub


@dataclass(frozen=True)
class Group:
    """Choices that nothing links to the other open ones, with the checks and rank keys that depend on them."""

    choices: Sequence[str]
    checks: Sequence[Check]
    keys: Sequence[int]


@dataclass(frozen=True)
class Level:
    """The first level of a plan makes no choice."""

    choice: str | None
    checks: Sequence[Check]
    """Decided once this choice is made."""
    grids: Sequence[Group] = ()
    """Groups that come loose here and are small enough to evaluate whole."""
    apart: Sequence[Group] = ()
    """Larger ones, which get a search of their own."""
    pending: Sequence[Check] = field(default_factory=tuple)
    """Not decided yet, and not in `grids`."""

    @property
    def undecided(self) -> list[Check]:
        return [*self.pending, *(check for grid in self.grids for check in grid.checks)]


@dataclass(frozen=True)
class Planner:
    sizes: Mapping[str, int]
    rank: Sequence[RankKey]
    largest_grid: int

    def levels(self, whole: Group) -> list[Level]:
        graph = nx.Graph()
        graph.add_nodes_from(whole.choices)
        for scope in {*(check.scope for check in whole.checks), *(self.rank[key].scope for key in whole.keys)}:
            graph.add_edges_from(combinations([name for name in whole.choices if name in scope], 2))
        made: list[Level] = []
        choice, undecided, set_aside = None, list(whole.checks), list[Check]()
        while True:
            decided = [check for check in undecided if not check.scope.intersection(graph)]
            groups = [self._group(whole, undecided, names) for names in nx.connected_components(graph)]
            groups.sort(key=lambda group: whole.choices.index(group.choices[0]))
            grids = [
                group for group in groups if len(group.choices) == 1 or self.cells(group.choices) <= self.largest_grid
            ]
            large = sorted((group for group in groups if group not in grids), key=lambda one: -self.cells(one.choices))
            set_aside += [check for group in large[1:] for check in group.checks]
            undecided = list(large[0].checks) if large else []
            made.append(Level(choice, decided, grids, large[1:], [*undecided, *set_aside]))
            if not large:
                return made
            graph = graph.subgraph(large[0].choices).copy()
            choice = self._next(graph, large[0])
            graph.remove_node(choice)

    def _group(self, whole: Group, checks: Sequence[Check], names: set[str]) -> Group:
        return Group(
            [name for name in whole.choices if name in names],
            [check for check in checks if check.scope & names],
            [key for key in whole.keys if self.rank[key].scope & names],
        )

    def cells(self, names: Any) -> int:
        return math.prod(self.sizes[name] for name in names)

    def _next(self, graph: Any, group: Group) -> str:
        """Choices that hold the others together go first. Among them: those that the rank cares most about, then
        whichever brings a check nearest to being decided."""
        around = {name: {name, *graph[name]} for name in group.choices}
        hubs = {name for name in group.choices if any(not around[name] <= around[other] for other in around[name])}
        pool = hubs or set(group.choices)
        open_ = [check.scope.intersection(group.choices) for check in group.checks]
        soon = pool.union(*(scope for scope in open_ if self.cells(scope) <= _SOON))
        pool = next((soon & key.scope for key in self.rank if pool & key.scope), pool)

        def nearness(name: str) -> tuple[float, float, int]:
            within = [self.cells(scope) for scope in open_ if name in scope and scope <= pool]
            anywhere = [self.cells(scope) for scope in open_ if name in scope]
            return min(within, default=math.inf), min(anywhere, default=math.inf), self.sizes[name]

        return min((name for name in group.choices if name in pool), key=nearness)
