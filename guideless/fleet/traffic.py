"""Reserves ways through the traffic graph, moves others aside for them, and says how far each robot may go."""

from __future__ import annotations

import bisect
import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np
import shapely

from guideless.fleet.grant import granted_floor
from guideless.fleet.graph import ON_A_NODE, Spot, TrafficGraph
from guideless.fleet.schedule import Schedule, Visit
from guideless.fleet.search import lawful, timed_way, untimed_way
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose

_TOLL = 40.0  # seconds of detour that are accepted rather than move a parked robot
_MOST_PUSHES = 24
_SHUT_FOR = 120.0  # seconds
_STAND_OFF = 0.4  # metres before a thing at which a robot usually waits


@dataclass(frozen=True, eq=False)
class Run:
    """A straight stretch that a robot drives without stopping."""

    visits: Sequence[Visit]
    speed: float
    then: Spot | None  # the spot after it


class Traffic:
    def __init__(self, graph: TrafficGraph, schedule: Schedule | None = None) -> None:
        self.graph, self.schedule = graph, schedule or Schedule()
        self._spots_at = lru_cache(maxsize=1024)(graph.spots_at)
        self._shut_until = np.full(len(graph.network.seconds), -math.inf)  # by edge
        self._network = graph.network  # in which the edges that are shut cost more
        _warm_up(graph)

    def place(self, robot: int, pose: Pose, also_at: Pose | None = None) -> None:
        """A robot stands here, or somewhere on its way to `also_at`. All plans are cut back to what is granted."""
        self.schedule.cut_back()
        plans = self.schedule.plans
        taken = {
            r: v.spot
            for other, plan in plans.items()
            if other != robot
            for v in plan
            for r in v.spot.resources
        }
        spot = min(self.graph.spots_at(pose, also_at), key=lambda each: len(taken.keys() & each.resources))
        # Robots that were put close together must still be able to part: each keeps what is nearer to it.
        vertices = self.graph.vertices
        own = tuple(v for v in spot.vertices if not taken.keys() & vertices[v].resources)
        if not own and also_at is None:
            nearby = [
                k
                for v in spot.vertices
                for k in self.graph.edges_from(v)
                if not taken.keys() & vertices[k].resources
            ]
            own = tuple(sorted(nearby, key=lambda v: spot.distance_to(vertices[v]))[:1])
        held = {*spot.resources, *(r for v in own for r in vertices[v].resources)}
        if own and also_at is None:  # A stretch from before a restart keeps what it shares with another.
            held -= taken.keys()
        self.schedule.place(
            robot, replace(spot, resources=tuple(sorted(held)), vertices=own or spot.vertices)
        )

    def thing_before(self, pose: Pose, toward: Spot) -> Pose:
        """About where that is which has stopped a robot on its way."""
        bearing = math.atan2(toward.y - pose.y, toward.x - pose.x)
        return Pose(pose.x, pose.y, bearing) @ Pose(self.graph.spacing / 2 + _STAND_OFF)

    def shut(self, thing: Pose, now: float) -> None:
        """For a while, the lanes past it cost as much as waiting for that time would."""
        self._shut_until[self.graph.edges_near(thing.x, thing.y, 0.4 * self.graph.spacing)] = now + _SHUT_FOR

    def room_beside(self, thing: Pose) -> list[int]:
        """The nodes that nobody needs, and that narrow the lane past a thing."""
        along, aside = thing.inverse().apply(self.graph.points).T
        near = np.flatnonzero(
            (np.hypot(along, aside) < 2.7 * self.graph.spacing) & (abs(aside) > 3 * ON_A_NODE)
        )
        is_in_view = any(
            self.graph.sees(thing, node) for node in near.tolist() if abs(along[node]) < self.graph.spacing
        )
        return self.schedule.are_unwanted(near.tolist()) if is_in_view else []

    def tries_a_shut_lane(self, robot: int, now: float) -> bool:
        """Whether its plan does, for want of a better way."""
        spots = [visit.spot for visit in self.schedule.plans[robot]]
        shut = set(np.flatnonzero(self._shut_until > now).tolist())
        steps = (
            (a, b)
            for one, other in pairwise(spots if shut else [])
            for a in one.vertices
            for b in other.vertices
        )
        return any(self.graph.edges_from(a).get(b) in shut for a, b in steps)

    def back_off(self, robot: int, pose: Pose, distance: float, now: float) -> None:
        """Reserve a way to the nearest vertex that is so far straight behind a robot, if there is a short one."""
        self._prepare(now)
        behind, aside = -pose.inverse().apply(self.graph.network.points).T
        tolls = self._tolls(robot, ())
        ends = (behind >= distance) & (behind < distance + 2 * self.graph.spacing) & (abs(aside) < behind / 2)
        way = untimed_way(self.graph, self._network, self.schedule.plans[robot][-1].spot, tolls, ends)
        if way is not None and len(way) <= distance / self.graph.spacing + 3:
            self._reserve(robot, [self.graph.vertices[way[-1]]], now)

    def floor_of(self, robot: int, run: Run, start: Pose, end: Pose, is_alone: bool) -> shapely.Polygon:
        visits = (self.schedule.plans[robot][0], *run.visits)
        held = (
            range(len(self.graph.points)) if is_alone else {r for each in visits for r in each.spot.resources}
        )
        return granted_floor(self.graph, start, end, held)

    def seconds_between(self, robot: int, goal: Pose) -> float:
        """With nobody in the way; infinite if the lanes do not lead there."""
        if self.graph.is_closed(goal):
            return math.inf
        to_go = self.graph.seconds_to(tuple(v for spot in self._spots_at(goal) for v in spot.vertices))
        return min(to_go[vertex] for vertex in self.schedule.plans[robot][-1].spot.vertices)

    def send(self, robot: int, goal: Pose, now: float, movable: Collection[int]) -> bool:
        """Reserve a way to the goal, after ways aside for those of `movable` who stand in it. All or nothing."""
        if self.graph.is_closed(goal):
            return False
        self._prepare(now)
        goals, lengths = self._spots_at(goal), {each: len(plan) for each, plan in self.schedule.plans.items()}
        for _ in range(_MOST_PUSHES):
            if not (way := self._way_through_the_parked(robot, goals, movable)):
                break
            blocker = self._last_parked(way, robot)
            if blocker is None and self._reserve(robot, goals, now, is_goal=True):
                return True
            if blocker is None or not self._push(blocker, way, {robot, *movable}, now):
                break
        for other, length in lengths.items():
            self.schedule.retract(other, length)
        # There may be a long way round, or time to pass before those in the way have arrived.
        return self._reserve(robot, goals, now, is_goal=True)

    def next_run(self, robot: int) -> Run | None:
        """As far as the robot may go in a straight line now. Call `grant` before it sets off."""
        plan, speed, i = self.schedule.plans[robot], None, 1
        while i < len(plan) and self.schedule.is_next(plan[i]):
            a, b = plan[i - 1].spot, plan[i].spot
            if i > 1 and (plan[i - 1].is_goal or not _is_straight(plan[0].spot, b, plan[1].spot, a)):
                break
            if a.distance_to(b) > ON_A_NODE:
                if speed not in (None, limit := self.graph.speed_limit(a, b)):
                    break
                speed = limit
            i += 1
        return Run(plan[1:i], speed or math.inf, plan[i].spot if i < len(plan) else None) if i > 1 else None

    def grant(self, run: Run) -> None:
        self.schedule.grant(run.visits)

    def advance(self, robot: int, pose: Pose) -> None:
        """Release what a robot that is under way has left behind."""
        plan = self.schedule.plans[robot]
        end = plan[bisect.bisect(plan, False, key=lambda visit: not visit.granted) - 1].spot
        while len(plan) > 2 and plan[2].granted:
            if end.distance_to(pose) > end.distance_to(plan[1].spot) + ON_A_NODE / 2:
                return
            self.schedule.reached(plan[1])

    def _prepare(self, now: float) -> None:
        self.schedule.retime(now)
        whole = self.graph.network
        self._network = whole._replace(seconds=whole.seconds + np.maximum(self._shut_until - now, 0.0))

    def _reserve(self, robot: int, goals: Sequence[Spot], now: float, is_goal: bool = False) -> bool:
        legs = timed_way(self.graph, self._network, self.schedule, robot, goals, now)
        if legs is not None:
            self.schedule.extend(robot, legs)
            self.schedule.plans[robot][-1].is_goal = is_goal
        return legs is not None

    def _tolls(self, robot: int, movable: Collection[int]) -> Floats:
        by_resource = np.zeros(self.graph.resource_count)
        for resource, other in self.schedule.parked(but=robot):
            by_resource[resource] += _TOLL if other in movable else math.inf
        return self.graph.by_vertex(by_resource)

    def _last_parked(self, way: Sequence[Spot], but: int) -> int | None:
        parked = dict(self.schedule.parked(but))
        return next((parked[r] for spot in reversed(way) for r in spot.resources if r in parked), None)

    def _way_through_the_parked(
        self, robot: int, goals: Sequence[Spot], movable: Collection[int]
    ) -> list[Spot]:
        """The spots of the best way if those who can be moved were, up to its goal. No spots if there is none."""
        parked = {goal: self.schedule.parked_on(goal, robot) for goal in goals}
        tolls, start = None, self.schedule.plans[robot][-1].spot
        for goal in sorted(goals, key=lambda each: len(parked[each])):
            if all(other in movable for other in parked[goal]):
                tolls = self._tolls(robot, movable) if tolls is None else tolls
                ends = np.zeros(len(tolls), bool)
                ends[list(lawful(self.graph, goal, leaving=False))] = True
                if way := untimed_way(self.graph, self._network, start, tolls, ends):
                    return [*(self.graph.vertices[vertex] for vertex in way), goal]
        return []

    def _push(self, robot: int, needed: Sequence[Spot], movable: Collection[int], now: float) -> bool:
        """Move a robot to the nearest empty vertex that is not needed. If others are between, the last goes."""
        tolls, is_needed = self._tolls(robot, movable), np.zeros(self.graph.resource_count)
        is_needed[[resource for spot in needed for resource in spot.resources]] = 1
        refuges = tolls + self.graph.by_vertex(is_needed) == 0
        way = untimed_way(self.graph, self._network, self.schedule.plans[robot][-1].spot, tolls, refuges)
        if way is None:
            return False
        spots = [self.graph.vertices[vertex] for vertex in way]
        between = self._last_parked(spots, robot)
        return self._reserve(robot if between is None else between, spots[-1:], now)


def _warm_up(graph: TrafficGraph) -> None:
    """Runs the compiled searches once, so that none is loaded while robots move."""
    schedule, spot, tolls = Schedule(), graph.vertices[0], np.zeros(len(graph.vertices))
    schedule.place(1, spot)
    schedule.retime(0.0)
    timed_way(graph, graph.network, schedule, 1, [spot], 0.0)
    untimed_way(graph, graph.network, spot, tolls, tolls == 0)


def _is_straight(first: Spot, last: Spot, *between: Spot) -> bool:
    length = first.distance_to(last) + 1e-9
    for spot in between:
        dx, dy = spot.x - first.x, spot.y - first.y
        along, across = (
            (dx * (last.x - first.x) + dy * (last.y - first.y)) / length,
            (dx * (last.y - first.y) - dy * (last.x - first.x)) / length,
        )
        if abs(across) > ON_A_NODE or not -ON_A_NODE <= along <= length + ON_A_NODE:
            return False
    return True
