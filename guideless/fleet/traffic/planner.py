"""Reserves a robot's way to its goal, with ways aside for those who stand in it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from guideless.fleet.lanes.ground import Ground, Size
from guideless.fleet.lanes.network import X0, X1, Y0, Y1, Leg, Network, as_array
from guideless.fleet.lanes.rules import NO_SLOT
from guideless.fleet.traffic import timetable
from guideless.fleet.traffic.schedule import Schedule, Way
from guideless.fleet.traffic.search import HALTED, STAYS, Aim, Others, Traveller, timed_way
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.pose import Pose

_MOST_SEARCHES = 40  # for one goal
_LEAVING = 3.0  # seconds beyond its rest for which a goal must be free, if others come by later
_NOTHING, _NO_LEGS = np.zeros(0), as_array([])
_NO_GUIDE = np.zeros(0, np.float32)


@dataclass(frozen=True)
class Trip:
    goal: Pose
    size: Size
    leaves_as: Size  # larger, after a pick
    rest: float  # seconds at the goal
    path: tuple[Pose, ...] = ()  # to be kept to; it ends with the goal

    @property
    def radius(self) -> float:
        return max(self.size.radius, self.leaves_as.radius)


@dataclass(frozen=True)
class Blockage:
    """Until then, the legs past it cost as much as waiting for that time would."""

    at: Pose
    reach: float
    until: float


@dataclass(eq=False)
class Planning:
    """One attempt, at one moment. If it fails, it has at most sent others aside."""

    ground: Ground
    schedule: Schedule
    blockages: Sequence[Blockage]
    # By robot that may be moved aside: the seconds of detour that are preferred to that.
    tolls: Mapping[int, float]
    now: float
    _searches: int = 0
    _pushes: Counter[int] = field(default_factory=Counter)

    def send(self, robot: int, trip: Trip, before: float = math.inf) -> bool:
        """In place of all that it has not been granted, if it can then be done with the goal `before` that time."""
        schedule = self.schedule
        if crowding := self._too_near_for_a_load(robot, trip):
            goal = as_array([Leg(trip.goal, trip.goal, (NO_SLOT, NO_SLOT), True).row(0, 0)])
            for each in crowding:
                if each in self.tolls and len(schedule.plans[each]) == len(schedule.plans[robot]) == 1:
                    self._step_aside(each, goal, trip.radius, {})
            return False
        withdrawn = schedule.withdraw(robot, schedule.granted(robot))
        if self._attempt(robot, trip, before):
            return True
        schedule.restore(robot, withdrawn)
        return bool(withdrawn.visits) and before == math.inf and self._attempt(robot, trip, before)

    def _too_near_for_a_load(self, robot: int, trip: Trip) -> list[int]:
        """A search lets robots that are too close part. So it would overlook those beside a pick on the spot."""
        plans = self.schedule.plans
        ends = (plans[robot][self.schedule.granted(robot) - 1].leg.end, trip.goal)
        return [
            other
            for other, plan in (plans.items() if trip.radius > trip.size.radius else ())
            if other != robot
            and all(plan[0].leg.end.distance_to(end) < trip.radius + plan[0].size.radius for end in ends)
        ]

    def _attempt(self, robot: int, trip: Trip, before: float) -> bool:
        """A goal need not be free for ever: others may come by later, if the robot has a way on from there."""
        lengths = {each: len(plan) for each, plan in self.schedule.plans.items()}
        others = {each: toll for each, toll in self.tolls.items() if each != robot}
        stay = trip.rest + _LEAVING
        way = self._to_the_goal(robot, trip, stay, others)
        if way is None or way.starts[-1] + way.travels[-1] + trip.rest >= before:
            return False
        for tries in (
            lambda: self._go_first(robot, trip, way),
            lambda: before == math.inf and self._go_last(robot, trip, stay, others, way),
            lambda: before == math.inf and self._go_last(robot, trip, math.inf, others, None),
            lambda: before == math.inf and self._go_last(robot, trip, stay, {}, None),
        ):
            self._searches = 0
            if tries():
                return True
            for each, length in lengths.items():
                if len(self.schedule.plans[each]) > length:
                    self.schedule.withdraw(each, length)
        return False

    def _go_first(self, robot: int, trip: Trip, way: Way) -> bool:
        """Take the way as it is, if those who stand in it can be gone in time."""
        blockers = self._parked_on(way, robot, trip.radius)
        self._reserve(robot, trip, way)
        leaving = [*reversed(blockers), *[robot] * (way.stay_until < math.inf)]
        return all(self._step_aside(each, _NO_LEGS, 0.0, {}) for each in leaving)

    def _go_last(
        self, robot: int, trip: Trip, stay: float, others: Mapping[int, float], way: Way | None
    ) -> bool:
        """Move them off the way, however long that takes, and then look for it again."""
        movable, self._pushes = dict(others), Counter()
        while self._searches < _MOST_SEARCHES:
            unmoved = {each: toll for each, toll in movable.items() if each not in self._pushes}
            way = way or self._to_the_goal(robot, trip, stay, unmoved)
            if way is None and len(unmoved) < len(movable):
                way = self._to_the_goal(robot, trip, stay, movable)
            if way is None:
                return False
            if not (blockers := self._parked_on(way, robot, trip.radius)):
                self._reserve(robot, trip, way)
                return way.stay_until == math.inf or self._step_aside(robot, _NO_LEGS, 0.0, {})
            for blocker in blockers:
                if not self._step_aside(blocker, way.legs, trip.radius, self.tolls):
                    if movable.pop(blocker, None) is None:
                        return False
                    break
            way = None
        return False

    def _reserve(self, robot: int, trip: Trip, way: Way) -> None:
        visits = self.schedule.extend(
            robot, way, max(trip.size, trip.leaves_as, key=lambda size: size.radius)
        )
        for visit in visits:
            visit.size, visit.is_given = trip.size, bool(trip.path)
        visits[-1].size, visits[-1].is_goal = trip.leaves_as, True
        self.schedule.rest_at(visits[-1], trip.rest)

    def _step_aside(self, robot: int, needed: Floats, clearance: float, tolls: Mapping[int, float]) -> bool:
        """To the nearest refuge. Those who stand before it go first, and further."""
        tolls = {each: toll for each, toll in tolls.items() if each != robot}
        # One who is in the way again is in a corridor, and has to go where it can be passed.
        self._pushes[robot] += bool(len(needed))
        forks = 3 if self._pushes[robot] > 1 else 0
        while self._searches < _MOST_SEARCHES:
            last = self.schedule.plans[robot][-1]
            roadmap = self.ground.of_size(last.size).roadmap
            hops = roadmap.hops(last.leg.end, last.leg.slots[1], None)
            aim = Aim(
                hops, _NO_GUIDE, self._surcharges(roadmap.network, hops), -1.0, needed, clearance, forks
            )
            if (way := self._search(robot, last.size.radius, roadmap.network, aim, tolls)) is None:
                return False
            if not (blockers := self._parked_on(way, robot, last.size.radius)):
                self.schedule.extend(robot, way, last.size)
                return True
            both, widest = np.vstack([needed, way.legs]), max(clearance, last.size.radius)
            for blocker in blockers:
                if not self._step_aside(blocker, both, widest, tolls):
                    tolls.pop(blocker, None)
                    break
        return False

    def _to_the_goal(self, robot: int, trip: Trip, stay: float, tolls: Mapping[int, float]) -> Way | None:
        floor, here = self.ground.of_size(trip.size), self.schedule.plans[robot][-1].leg
        if trip.path:
            (network, hops), to_go = floor.track([here.end, *trip.path], here.slots[1]), _NO_GUIDE
        else:
            network, to_go = floor.roadmap.network, floor.roadmap.seconds_to(trip.goal)
            hops = floor.roadmap.hops(here.end, here.slots[1], trip.goal)
        aim = Aim(hops, to_go, self._surcharges(network, hops), stay, _NO_LEGS, 0.0, 0)
        return self._search(robot, trip.radius, network, aim, tolls)

    def _search(
        self, robot: int, radius: float, network: Network, aim: Aim, tolls: Mapping[int, float]
    ) -> Way | None:
        schedule, last = self.schedule, self.schedule.plans[robot][-1]
        self._searches += 1
        by_owner = [HALTED if each in schedule.halted else tolls.get(each, STAYS) for each in schedule.owners]
        others = Others(schedule.timetable.table, schedule.timetable.index, np.array(by_owner, float))
        ready = schedule.ready_after(last)
        rolling = last.leg.direction if ready > self.now and not last.is_goal else (0.0, 0.0)
        who = Traveller(
            schedule.owners[robot], radius, float(self.now), float(max(ready, self.now)), *rolling
        )
        if not (len(aim.hops) and (steps := timed_way(network, others, who, aim))):
            return None
        legs, starts, travels, stays = zip(*reversed(steps), strict=True)
        return Way(network.legs[list(legs)], np.array(starts), np.array(travels), stays[-1])

    def _parked_on(self, way: Way, robot: int, radius: float) -> list[int]:
        """The last first."""
        table, owners = self.schedule.timetable.table, self.schedule.owners
        last = timetable.parked_in_the_way(
            table, way.legs, way.starts + way.travels, radius, owners[robot], len(owners)
        )
        robots = list(owners)
        return [robots[owner] for owner in np.argsort(-last, kind="stable")[: np.count_nonzero(last >= 0)]]

    def _surcharges(self, network: Network, hops: Floats) -> Floats:
        if not self.blockages:
            return _NOTHING
        legs = np.vstack([network.legs[: len(network.arriving)], hops])
        return np.max([(each.until - self.now) * passes(legs, each) for each in self.blockages], axis=0)


def passes(legs: Floats, blockage: Blockage) -> Flags:
    """Which legs come near a blockage, and nearer than they begin."""
    offsets, runs = (blockage.at.x, blockage.at.y) - legs[:, [X0, Y0]], legs[:, [X1, Y1]] - legs[:, [X0, Y0]]
    shares = np.clip((offsets * runs).sum(axis=1) / ((runs**2).sum(axis=1) + 1e-18), 0, 1)
    return (shares > 0) & (np.linalg.norm(offsets - shares[:, None] * runs, axis=1) < blockage.reach)
