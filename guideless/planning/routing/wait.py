"""How long a robot has waited before one thing in its way."""

from __future__ import annotations

import math

_SHORT_BREAK, _SAME_SPOT = 10.0, 0.3  # seconds, and metres of the way that remains


class Wait:
    """It goes on after a short break at the same spot. Or else a pose that flickers would make it endless."""

    def __init__(self) -> None:
        self.is_on = False
        self._began = self._last_noted = -math.inf
        self._remaining = math.inf

    def seconds(self, now: float) -> float:
        return now - self._began if self.is_on else 0.0

    def note_blocked(self, now: float, remaining: float) -> None:
        is_the_same = (
            now - self._last_noted <= _SHORT_BREAK and abs(remaining - self._remaining) <= _SAME_SPOT
        )
        if not (self.is_on or is_the_same):
            self._began = now
        self.is_on, self._last_noted, self._remaining = True, now, remaining

    def interrupt(self) -> None:
        self.is_on = False

    def end(self) -> None:
        self.is_on, self._last_noted = False, -math.inf
