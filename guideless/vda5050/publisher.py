"""Which messages are due, each with its header."""

from __future__ import annotations

import json
import math
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from guideless.mobility.terms import iso_time
from guideless.vda5050.factsheet import factsheet_of
from guideless.vda5050.state import battery_of, events_of, motion_of
from guideless.vda5050.vehicle import Vehicle

STATE_PERIOD, VISUALIZATION_PERIOD = 1.0, 0.2  # seconds


class Publisher:
    def __init__(self, vehicle: Vehicle, wall_time: Callable[[], float]) -> None:
        self.state_period, self.visualization_period, self.load_mass = STATE_PERIOD, VISUALIZATION_PERIOD, 0.0
        self._vehicle, self._dialect, self._wall_time = vehicle, vehicle.dialect, wall_time
        self._counts: Counter[str] = Counter()
        self._sent: dict[str, tuple[object, float]] = {}  # by topic: what it said, and when

    def connection(self, state: str) -> str:
        return self._text("connection", {"connectionState": self._dialect.word(state)})

    def start_afresh(self) -> None:
        """A broker that has come back knows nothing."""
        self._sent.clear()

    def due(self, now: float) -> Iterator[tuple[str, str]]:
        """Topics and texts. The factsheet comes first, as the state may say that it has been sent."""
        vehicle, periods = self._vehicle, (self.state_period, self.visualization_period)
        requested, vehicle.requested = vehicle.requested, set()
        if (
            self._is_due("factsheet", (vehicle.abilities.acts, periods, self.load_mass), now, math.inf)
            or "factsheet" in requested
        ):
            yield (
                "factsheet",
                self._text(
                    "factsheet", factsheet_of(vehicle.abilities, self._dialect, periods, self.load_mass)
                ),
            )
        events = events_of(vehicle)
        if (
            self._is_due("state", (events, vehicle.robot.report.is_charging), now, self.state_period)
            or "state" in requested
        ):
            yield "state", self._text("state", events | motion_of(vehicle) | battery_of(vehicle))
        if self.visualization_period and self._is_due("visualization", None, now, self.visualization_period):
            state = {"referenceStateHeaderId": self._counts["state"] - 1} if self._dialect.is_third else {}
            yield "visualization", self._text("visualization", state | motion_of(vehicle))

    def _is_due(self, topic: str, gist: object, now: float, period: float) -> bool:
        last = self._sent.get(topic)
        if is_due := last is None or last[0] != gist or now - last[1] >= period - 1e-6:
            self._sent[topic] = (gist, now)
        return is_due

    def _text(self, topic: str, body: dict[str, Any]) -> str:
        dialect = self._dialect
        header = {
            "headerId": self._counts[topic] % 2**32,
            "timestamp": iso_time(self._wall_time()),
            "version": f"{dialect.version}.0",
            "manufacturer": dialect.manufacturer,
            "serialNumber": dialect.serial_number,
        }
        self._counts[topic] += 1
        return json.dumps(header | dialect.translated(body), separators=(",", ":"))
