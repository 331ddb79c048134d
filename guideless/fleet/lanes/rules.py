"""What a site's traffic rules mean for a straight way."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

import numpy as np

from guideless.files.site import Area, TrafficRule
from guideless.geometry.pose import Pose

NO_SLOT = -1
_SHUFFLE = 0.02  # metres that a robot may go against a one-way lane, as it does in settling


class Rules:
    """An area with a capacity has so many slots. A robot holds one of them for as long as it is inside."""

    def __init__(self, rules: Sequence[TrafficRule]) -> None:
        numbers = itertools.count()
        self.all = rules
        self._slots = [
            (rule.area, [next(numbers) for _ in range(rule.capacity)]) for rule in rules if rule.capacity
        ]
        self.slot_areas = (
            np.reshape([(*area.x, *area.y) for area, slots in self._slots for _ in slots], (-1, 4)) * 1.0
        )

    def slots_at(self, pose: Pose) -> list[int]:
        return next((slots for area, slots in self._slots if area.contains(pose.x, pose.y)), [NO_SLOT])

    def slots_after(self, a: Pose, slot: int, b: Pose) -> list[int]:
        """That a robot may hold at b, if it holds `slot` at a. None if the way cuts through an area in between."""
        for area, _ in self._slots:
            if not (area.contains(a.x, a.y) or area.contains(b.x, b.y)) and span_in(area, a, b):
                return []
        return [slot] if slot in (slots := self.slots_at(b)) else slots

    def speed_limit(self, a: Pose, b: Pose) -> float:
        return min((rule.speed for rule in self.all if span_in(rule.area, a, b)), default=math.inf)

    def is_closed(self, pose: Pose) -> bool:
        return any(rule.closed and rule.area.contains(pose.x, pose.y) for rule in self.all)

    def may_run(self, a: Pose, b: Pose) -> bool:
        """A robot may always leave an area that is closed."""
        for rule in self.all:
            is_against = rule.one_way[0] * (b.x - a.x) + rule.one_way[1] * (b.y - a.y) < -0.7 * a.distance_to(
                b
            )
            enters = rule.closed and not rule.area.contains(a.x, a.y)
            if (enters or (is_against and a.distance_to(b) > _SHUFFLE)) and span_in(rule.area, a, b):
                return False
        return True


def span_in(area: Area, a: Pose, b: Pose) -> tuple[float, float] | None:
    """The shares of the way from a to b at which it enters and leaves the area."""
    enters, leaves = 0.0, 1.0
    for (low, high), start, run in ((area.x, a.x, b.x - a.x), (area.y, a.y, b.y - a.y)):
        if abs(run) > 1e-9:
            first, last = sorted(((low - start) / run, (high - start) / run))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low <= start <= high:
            return None
    return (enters, leaves) if enters <= leaves else None
