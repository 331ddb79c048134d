"""Who holds each resource, and who gets it next.

A plan is a row of visits, and its last one lasts for ever. Times are estimates that put the visits in an
order without overlaps; robots then keep to that order and not to the times. As the order has no cycle,
some robot can always go on, however late any of them runs.
"""

from __future__ import annotations

import bisect
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from guideless.fleet.graph import Spot
from guideless.fleet.timetable import END, GRANTED, START, TRAVEL, Timetable

Leg = tuple[Spot, float, float]  # where to, when to set off, and in how many seconds


@dataclass(eq=False, slots=True)
class Visit:
    """From when the robot sets off for a spot, until it has reached the next."""

    robot: int
    spot: Spot
    row: int  # of the timetable
    granted: bool = False
    is_goal: bool = False


class Schedule:
    def __init__(self) -> None:
        self.plans: dict[int, list[Visit]] = {}
        self.timetable = Timetable()
        self.halted: set[int] = set()  # robots that may stay anywhere in their plan for ever
        self._queues: defaultdict[int, list[Visit]] = defaultdict(list)

    def place(self, robot: int, spot: Spot) -> None:
        """A robot is here, whatever was planned. Plans that counted on its going on must be made again."""
        self.cut_back()
        self.remove(robot)
        self.plans[robot] = []
        self.grant([self._add(robot, spot, -math.inf, 0.0)])

    def remove(self, robot: int) -> None:
        self._drop(self.plans.pop(robot, []))

    def cut_back(self) -> None:
        """Keep only what has been granted. Those parts depend on nobody, so they are always sound."""
        for robot, plan in self.plans.items():
            self.retract(robot, sum(visit.granted for visit in plan))

    def retime(self, now: float) -> None:
        self.timetable.retime(now)
        rows = [visit.row for robot in self.halted for visit in self.plans.get(robot, ())]
        self.timetable.times[rows, END] = math.inf

    def extend(self, robot: int, legs: Iterable[Leg]) -> None:
        for spot, start, travel in legs:
            self.timetable.times[self.plans[robot][-1].row, END] = start + travel
            self._add(robot, spot, start, travel)

    def retract(self, robot: int, length: int) -> None:
        """Undo `extend`, back to a plan of this length."""
        plan = self.plans[robot]
        if len(plan) > length:
            self._drop(plan[length:])
            del plan[length:]
            self.timetable.times[plan[-1].row, END] = math.inf

    def grant(self, visits: Iterable[Visit]) -> None:
        for visit in visits:
            visit.granted = self.timetable.times[visit.row, GRANTED] = True

    def are_unwanted(self, resources: Iterable[int]) -> list[int]:
        """Those that are in nobody's plan."""
        return [each for each in resources if not self._queues[each]]

    def widen(self, visit: Visit, resources: Sequence[int]) -> None:
        """Let a granted visit hold unwanted resources too. No plan counts on them, so the order of visits stands."""
        table, before = self.timetable, visit.row
        visit.spot = replace(visit.spot, resources=(*visit.spot.resources, *resources))
        visit.row = table.add(visit.robot, 0.0, 0.0, self._holds(visit.spot))
        table.times[visit.row] = table.times[before]
        table.remove(before)
        for resource in resources:
            self._queues[resource].append(visit)

    def is_next(self, visit: Visit) -> bool:
        for resource in self._holds(visit.spot):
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

    def parked(self, but: int) -> list[tuple[int, int]]:
        """Each resource on which a robot will stay for ever, and that robot."""
        plans = ((robot, plan) for robot, plan in self.plans.items() if robot != but)
        ends = (end for robot, plan in plans for end in (plan if robot in self.halted else plan[-1:]))
        return [(resource, end.robot) for end in ends for resource in self._holds(end.spot)]

    def parked_on(self, spot: Spot, but: int) -> set[int]:
        others = self._others_on(spot, but)
        return {v.robot for v in others if v.robot in self.halted or v is self.plans[v.robot][-1]}

    def free_from(self, spot: Spot, robot: int) -> float:
        """When all others have left this spot for good."""
        times = self.timetable.times
        return max((times[visit.row, END] for visit in self._others_on(spot, robot)), default=-math.inf)

    def arrival(self, robot: int) -> float:
        """At the end of its plan."""
        times = self.timetable.times[self.plans[robot][-1].row]
        return float(times[START] + times[TRAVEL])

    def _holds(self, spot: Spot) -> tuple[int, ...]:
        return spot.resources

    def _others_on(self, spot: Spot, robot: int) -> list[Visit]:
        return [visit for each in self._holds(spot) for visit in self._queues[each] if visit.robot != robot]

    def _add(self, robot: int, spot: Spot, start: float, travel: float) -> Visit:
        visit = Visit(robot, spot, self.timetable.add(robot, start, travel, self._holds(spot)))
        self.plans[robot].append(visit)
        for resource in self._holds(spot):
            bisect.insort(self._queues[resource], visit, key=self._start)
        return visit

    def _drop(self, visits: Iterable[Visit]) -> None:
        for visit in visits:
            self.timetable.remove(visit.row)
            for resource in self._holds(visit.spot):
                self._queues[resource].remove(visit)

    def _start(self, visit: Visit) -> float:
        return self.timetable.times.item(visit.row, START)
