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
        self._statuses: dict[int, Any] = {}
        self._switches: dict[int, tuple[str, float]] = {}  # by robot: to which site, and when

    def has_heard(self, number: int) -> bool:
        return number in self._statuses

    def extras(self, number: int) -> dict[str, str]:
        return properties_of(self._statuses[number].extras) if number in self._statuses else {}

    def hear_function(self, status: Any, now: float) -> None:
        last = self._statuses.get(status.robotId)
        is_overtaken = last and 0 < time_of(last.tm) - time_of(status.tm) < _IN_TRANSIT
        if not is_overtaken:
            self._statuses[status.robotId] = status
            self._pass_on(status.robotId, None, now)

    def hear_movement(self, movement: Any, now: float) -> None:
        status = self._statuses.get(movement.robotId)
        if status and time_of(movement.tm) > time_of(status.tm):
            with contextlib.suppress(InputError):  # a pose in a frame of its own
                self._pass_on(movement.robotId, movement, now)

    def note_switch(self, number: int, site: str, now: float) -> None:
        """A status that was under way still names the old site."""
        self._switches[number] = (site, now)

    def _pass_on(self, number: int, movement: Any, now: float) -> None:
        report = report_of(self._statuses[number], movement)
        site, since = self._switches.get(number, ("", -math.inf))
        self._hear(number, replace(report, site=site) if now - since < _IN_TRANSIT else report, now)
