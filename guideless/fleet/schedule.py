"""Who holds each resource, and who gets it next.

A plan is a row of visits, and its last one lasts for ever. Times are estimates that put the visits in an
order without overlaps; robots then keep to that order and not to the times. As the order has no cycle,
some robot can always go on, however late any of them runs.
"""

from __future__ import annotations

import bisect
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from guideless.fleet.graph import Spot

Interval = tuple[float, float]
_NO_VISITS = [(-math.inf, math.inf)]


@dataclass(eq=False)
class Visit:
    """From when the robot sets off for a spot, until it has reached the next."""

    robot: int
    spot: Spot
    start: float
    travel: float  # seconds from the last spot
    end: float = math.inf
    granted: bool = False
    is_goal: bool = False


class Schedule:
    def __init__(self) -> None:
        self.plans: dict[int, list[Visit]] = {}
        self._queues: defaultdict[int, list[Visit]] = defaultdict(list)

    def place(self, robot: int, spot: Spot) -> None:
        """A robot is here, whatever was planned. Plans that counted on its going on must be made again."""
        self.cut_back()
        self._drop(self.plans.pop(robot, []))
        self.plans[robot] = []
        self._add(Visit(robot, spot, -math.inf, 0.0, granted=True))

    def remove(self, robot: int) -> None:
        self._drop(self.plans.pop(robot, []))

    def cut_back(self) -> None:
        """Keep only what has been granted. Those parts depend on nobody, so they are always sound."""
        for plan in self.plans.values():
            granted = sum(visit.granted for visit in plan)
            self._drop(plan[granted:])
            del plan[granted:]
            plan[-1].end = math.inf

    def extend(self, robot: int, visits: Iterable[Visit]) -> None:
        for visit in visits:
            self.plans[robot][-1].end = visit.start + visit.travel
            self._add(visit)

    def retract(self, robot: int, length: int) -> None:
        """Undo `extend`, back to a plan of this length."""
        plan = self.plans[robot]
        self._drop(plan[length:])
        del plan[length:]
        plan[-1].end = math.inf

    def is_next(self, visit: Visit) -> bool:
        for resource in visit.spot.resources:
            for other in self._queues[resource]:
                if other is visit:
                    break
                if other.robot != visit.robot:
                    return False
        return True

    def reached(self, visit: Visit) -> None:
        plan = self.plans[visit.robot]
        self._drop(plan[: plan.index(visit)])
        del plan[: plan.index(visit)]

    def parked_on(self, spot: Spot, but: int) -> set[int]:
        """Who will stay for ever on something that this spot needs."""
        queues = (self._queues.get(resource, ()) for resource in spot.resources)
        return {
            visit.robot for queue in queues for visit in queue if visit.end == math.inf and visit.robot != but
        }

    def free_times(self, spot: Spot, robot: int) -> list[Interval]:
        """When a new visit fits. None fits before one that is granted."""
        busy = [
            visit
            for resource in spot.resources
            for visit in self._queues.get(resource, ())
            if visit.robot != robot
        ]
        if not busy:
            return _NO_VISITS
        if len(spot.resources) > 1:
            busy.sort(key=_start)
        free, since = [], -math.inf
        for visit in busy:
            if visit.start > since and not visit.granted:
                free.append((since, visit.start))
            since = max(since, visit.end)
        return [*free, (since, math.inf)] if since < math.inf else free

    def retime(self, now: float) -> None:
        """Bring the estimates up to date, in the same order."""
        ready = dict.fromkeys(self.plans, now)
        last_on: dict[int, Visit] = {}
        latest: dict[int, Visit] = {}
        for visit in sorted((visit for plan in self.plans.values() for visit in plan), key=_start):
            if before := latest.get(visit.robot):
                start = ready[visit.robot]
                for resource in visit.spot.resources:
                    if (
                        (other := last_on.get(resource))
                        and other.robot != visit.robot
                        and start < other.end < math.inf
                    ):
                        start = other.end
                visit.start = start
                ready[visit.robot] = before.end = start + visit.travel
            else:
                visit.start = -math.inf
            latest[visit.robot] = visit
            for resource in visit.spot.resources:
                last_on[resource] = visit

    def _add(self, visit: Visit) -> None:
        self.plans[visit.robot].append(visit)
        for resource in visit.spot.resources:
            bisect.insort(self._queues[resource], visit, key=_start)

    def _drop(self, visits: Iterable[Visit]) -> None:
        for visit in visits:
            for resource in visit.spot.resources:
                self._queues[resource].remove(visit)


def _start(visit: Visit) -> float:
    return visit.start
