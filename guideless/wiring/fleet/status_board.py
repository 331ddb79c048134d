"""Keeps each robot's newest status, and passes it on as a report."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from guideless.errors import InputError
from guideless.fleet.robots import Report
from guideless.rtm.stamps import time_of
from guideless.wiring.messages.mobility import properties_of, report_of

_IN_TRANSIT = 1.0  # seconds for which a status may be older than what is known already


class StatusBoard:
    """Stamps are only compared with others of the same robot. `now` is the monotonic clock's."""

    def __init__(self, hear: Callable[[int, Report, float], None]) -> None:
        self._hear = hear
        self._statuses: dict[int, tuple[Any, Report]] = {}
        self._switches: dict[int, tuple[str, float]] = {}  # by robot: to which site, and when

    def has_heard(self, number: int) -> bool:
        return number in self._statuses

    def extras(self, number: int) -> dict[str, str]:
        return properties_of(self._statuses[number][0].extras) if number in self._statuses else {}

    def hear_function(self, status: Any, now: float) -> None:
        number, report = status.robotId, report_of(status, None)
        if number not in self._statuses or not _is_older((status, report), self._statuses[number]):
            self._statuses[number] = (status, report)
            self._pass_on(number, report, now)

    def hear_movement(self, movement: Any, now: float) -> None:
        status, _ = self._statuses.get(movement.robotId, (None, None))
        if status and time_of(movement.tm) > time_of(status.tm):
            with contextlib.suppress(InputError):  # a pose in a frame of its own
                self._pass_on(movement.robotId, report_of(status, movement), now)

    def note_switch(self, number: int, site: str, now: float) -> None:
        """A status that was under way still names the old site."""
        self._switches[number] = (site, now)

    def _pass_on(self, number: int, report: Report, now: float) -> None:
        site, since = self._switches.get(number, ("", -math.inf))
        self._hear(number, replace(report, site=site) if now - since < _IN_TRANSIT else report, now)


def _is_older(heard: tuple[Any, Report], known: tuple[Any, Report]) -> bool:
    """A network that comes back may deliver one from long ago. By stamps alone, that looks like a clock set back."""
    (status, new), (last, old) = heard, known
    if new.run == old.run and new.steady_time is not None and old.steady_time is not None:
        return new.steady_time < old.steady_time
    return 0 < time_of(last.tm) - time_of(status.tm) < _IN_TRANSIT
