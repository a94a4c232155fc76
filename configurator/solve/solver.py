"""Enumerates where that is cheap, since the verdicts are the product, and searches where it is not."""

from __future__ import annotations

from configurator.solve.enumeration import Enumeration
from configurator.solve.outcome import Outcome, Watcher
from configurator.solve.space import Space

DEFAULT_TOP = 5
MOST_ENUMERATED = 40_000_000
"""Candidates times formulas: each formula may hold a number for every candidate."""


def solve(
    space: Space, top: int = DEFAULT_TOP, time_limit: float | None = None, watcher: Watcher | None = None
) -> Outcome:
    formulas = len(space.rules.values) + len(space.rules.checks) + 10
    if (
        space.size
        and sum(len(domain) > 1 for domain in space.domains.values()) > 1
        and space.size * formulas > MOST_ENUMERATED
    ):
        from configurator.solve.searched import Searched  # only a search needs python-constraint loaded

        return Searched(space, top, time_limit, watcher)
    return Enumeration(space)
