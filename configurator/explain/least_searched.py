"""The least change for a space that is searched. Each value tried takes a search, so the time is limited."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, field, replace

import numpy as np

from configurator.explain.advice import Adviser, smallest_first
from configurator.explain.change import Change
from configurator.explain.levers import Lever
from configurator.explain.trials import trial
from configurator.explain.viewing import View
from configurator.solve.attempt import Clock, attempt
from configurator.solve.searched import Searched
from configurator.solve.space import Pick
from configurator.solve.verdicts import PASS, utilization, verdict

SECONDS = 2.5
_FOR_ONE_SEARCH = 1.0
_LEVERS_SEARCHED = 2
_CLOSE_ENOUGH = 0.01
_FARTHEST = math.log(1000)


@dataclass
class _Effort(Clock):
    """Counts this thread's own time, so that a busy machine gives the same answer later rather than a worse one."""

    started: float = field(default_factory=time.thread_time)

    @property
    def elapsed(self) -> float:
        return time.thread_time() - self.started


def searched_changes(outcome: Searched, hidden: frozenset[str]) -> list[Change]:
    """Whatever a search finds is proved by evaluating that design; only that nothing nearer exists is not."""
    picks = outcome.listed("unverified", 1) or outcome.listed("rejected", 1)
    if not picks:
        return []
    miss = Adviser(View(outcome.space, picks[0], hidden))
    # No change can help that leaves every check of the conflict as it is.
    blamed = {name for names in outcome.conflicts().sets for name in names}
    rows = {row for row, check in enumerate(miss.checks) if check.name in blamed or not blamed}
    levers = [lever for lever in miss.levers if rows & miss.reaches(lever)]
    slopes = {lever: _slope(miss, lever, rows) for lever in levers if not lever.options and lever.origin}
    promising = sorted((one for one in slopes if slopes[one]), key=lambda one: -round(abs(slopes[one]), 4))[
        :_LEVERS_SEARCHED
    ]
    clock, found = _Effort(min(SECONDS, outcome.time_limit or SECONDS)), []
    for lever in promising:
        found += _closing_in(miss, lever, -1 if slopes[lever] > 0 else 1, clock)
    for lever in (lever for lever in levers if lever not in promising):
        found += _for_design(miss, lever)[: None if lever.options else 1]
    return smallest_first(replace(change, _least=False) for change in found)


def _for_design(adviser: Adviser, lever: Lever) -> list[Change]:
    found = adviser.clear(lever, [adviser.short_of(PASS)])[0]
    # That one design would do at a thousandth of the load says nothing about the least change.
    return smallest_first(change for change in found if change._size[-1] < _FARTHEST or not lever.origin)


def _slope(miss: Adviser, lever: Lever, blamed: set[int]) -> float:
    """How much worse the nearest miss's failures get as the input grows. Those in the conflict count, if any."""
    view, points = miss.view, lever.origin * np.array([0.99, 1.01])
    evaluate = trial(lever, points, view.indexes, view.evaluate, math.inf).evaluate
    slope = 0.0
    for check in (miss.checks[row] for row in sorted(blamed.intersection(miss.failed)) or miss.failed):
        low, high = np.broadcast_to(utilization(check, evaluate, verdict(check, evaluate)), 2)
        slope += math.log(high / low) if low > 0 and high > 0 else 0
    return slope


def _closing_in(miss: Adviser, lever: Lever, direction: int, clock: Clock) -> list[Change]:
    """Strides out until some design fits, then halves the way back. Each design is taken as far as it will go."""
    assert clock.limit is not None
    best, in_vain = _for_design(miss, lever)[:1], 0.0
    while (left := clock.limit - clock.elapsed) > 0:
        reach = best[0]._size[-1] if best else _FARTHEST
        if reach - in_vain < _CLOSE_ENOUGH:
            break
        step = min((in_vain + reach) / 2, 2 * in_vain + math.log(3))
        value = lever.origin * math.exp(direction * step)
        pick = _any_design(lever, float(round(value)) if lever.whole else value, min(left, _FOR_ONE_SEARCH))
        found = _for_design(Adviser(replace(miss.view, pick=pick)), lever) if pick else []
        if found and found[0]._size[-1] < reach - _CLOSE_ENOUGH / 2:
            best = found[:1]
        else:
            in_vain = step
    return best


def _any_design(lever: Lever, value: float, seconds: float) -> Pick | None:
    space = lever.moved(value)
    return (
        next(iter(attempt(space, space.checks, _Effort(seconds), None, lenient=False).picks), None) if space else None
    )
