"""Times for the messages of components that leave `tm` at zero, as most public ones do."""

from __future__ import annotations

from typing import Any

from guideless.rtm.component import Component
from guideless.rtm.ports import InPort
from guideless.rtm.stamps import time_of


class ArrivalStamps:
    def __init__(self, owner: Component, parameter: str) -> None:
        """`parameter` is the owner's, and holds the latency."""
        self._owner, self._parameter = owner, parameter
        self._said: set[str] = set()

    def time_of(self, port: InPort, tm: Any) -> float:
        """Of the port's latest message."""
        if stamped := time_of(tm):
            return stamped
        latency = getattr(self._owner, self._parameter)
        if port.name not in self._said:
            self._said.add(port.name)
            self._owner.log.warning(
                "%s has no stamps, so it is stamped on arrival, less %s (%g s)",
                port.name,
                self._parameter,
                latency,
            )
        return round(self._owner.clock.now() - port.age - latency, 6)
