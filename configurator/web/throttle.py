"""A limit on guessing passwords."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Callable

WINDOW_SECONDS = 15 * 60
# The tightest limit is on one name from one address, so that a stranger cannot easily lock a colleague out.
PER_NAME_AND_ADDRESS, PER_ADDRESS, PER_NAME = 5, 30, 50


class Throttle:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock, self._lock = clock, threading.Lock()
        self._failures: list[tuple[float, str, str]] = []
        self._turns = [threading.Lock() for _ in range(64)]

    def turn(self, address: str) -> threading.Lock:
        """Held around an attempt, so that guesses sent at once are still counted one by one."""
        return self._turns[hash(address) % len(self._turns)]

    def wait(self, name: str, address: str) -> int:
        """Seconds until another attempt is allowed."""
        name, start = _folded(name), self._clock() - WINDOW_SECONDS
        with self._lock:
            recent = self._failures = [one for one in self._failures if one[0] > start]
        counted = (
            ([at for at, who, source in recent if (who, source) == (name, address)], PER_NAME_AND_ADDRESS),
            ([at for at, _, source in recent if source == address], PER_ADDRESS),
            ([at for at, who, _ in recent if who == name], PER_NAME),
        )
        return max((math.ceil(times[-most] - start) for times, most in counted if len(times) >= most), default=0)

    def failed(self, name: str, address: str) -> None:
        with self._lock:
            self._failures.append((self._clock(), _folded(name), address))


def _folded(name: str) -> str:
    return name[:100].casefold()
