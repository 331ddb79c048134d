"""Time as a host gives it to its components."""

import time


class Clock:
    """Wall time."""

    is_simulated = False

    def now(self) -> float:
        """Seconds since 1970, for stamps."""
        return time.time()

    def steady(self) -> float:
        """Seconds that never jump, for timeouts."""
        return time.monotonic()


class LockStepClock(Clock):
    """Time that moves only when the host moves it."""

    is_simulated = True
    START = 1_000_000_000.0  # A stamp of zero means "not set".

    def __init__(self) -> None:
        self.elapsed = 0.0

    def now(self) -> float:
        return self.START + self.elapsed

    def steady(self) -> float:
        return self.elapsed
