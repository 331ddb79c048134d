"""Reserves ways through the traffic graph, moves others aside for them, and says how far each robot may go."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from guideless.fleet.graph import ON_A_NODE, Spot, TrafficGraph
from guideless.fleet.schedule import Schedule, Visit
from guideless.fleet.search import Lane, timed_way, untimed_way
from guideless.geometry.pose import Pose

_QUICK_STEPS = 300  # of a first search, before anyone is asked to move
_TOLL = 12.0  # seconds that it is worth to leave a parked robot where it is
_MOST_PUSHES = 24
_SHUT_FOR = 120.0  # seconds


@dataclass(frozen=True, eq=False)
class Run:
    """A straight stretch that a robot drives without stopping."""

    visits: Sequence[Visit]
    speed: float
    cut_short: bool  # by someone who has yet to pass
    then: Spot | None  # the spot after it


class Traffic:
    def __init__(self, graph: TrafficGraph) -> None:
        self.graph, self.schedule = graph, Schedule()
        self._spots_at = lru_cache(maxsize=1024)(graph.spots_at)
        self._shut: dict[Lane, float] = {}  # until when
        self._retimed = -math.inf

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
                for k, _ in self.graph.edges[v]
                if not taken.keys() & vertices[k].resources
            ]
            own = tuple(sorted(nearby, key=lambda v: spot.distance_to(vertices[v]))[:1])
        held = {*spot.resources, *(r for v in own for r in vertices[v].resources)} - (
            taken.keys() if own else set()
        )
        self.schedule.place(
            robot, replace(spot, resources=tuple(sorted(held)), vertices=own or spot.vertices)
        )

    def shut_ahead(self, robot: int, pose: Pose, now: float) -> None:
        """The robot could not get on from here, so nobody is sent that way for a while."""
        plan = self.schedule.plans[robot]
        here = min(range(len(plan)), key=lambda i: plan[i].spot.distance_to(pose))
        for before, after in zip(plan[here : here + 2], plan[here + 1 : here + 3], strict=False):
            for lane in ((a, b) for a in before.spot.vertices for b in after.spot.vertices if a != b):
                self._shut[lane] = self._shut[lane[::-1]] = now + _SHUT_FOR

    def seconds_between(self, robot: int, goal: Pose) -> float:
        """With nobody in the way; infinite if the lanes do not lead there."""
        to_go = self.graph.seconds_to(tuple(v for spot in self._spots_at(goal) for v in spot.vertices))
        return min(to_go[vertex] for vertex in self.schedule.plans[robot][-1].spot.vertices)

    def send(self, robot: int, goal: Pose, now: float, movable: Collection[int]) -> bool:
        """Reserve a way to the goal, after ways aside for those of `movable` who stand in it. All or nothing."""
        if now - self._retimed > 2.0:
            self.schedule.retime(now)
            self._retimed, self._shut = (
                now,
                {lane: until for lane, until in self._shut.items() if until > now},
            )
        goals, lengths = self._spots_at(goal), {each: len(plan) for each, plan in self.schedule.plans.items()}
        for attempt in range(_MOST_PUSHES):
            if attempt == 0 and self._reserve(robot, goals, now, _QUICK_STEPS):
                break
            way, goal_spot = self._way_through_the_parked(robot, goals, movable)
            blockers = [other for spot in way for other in sorted(self.schedule.parked_on(spot, robot))]
            if way and not blockers and self._reserve(robot, [goal_spot], now, math.inf):
                break
            needed = {resource for spot in way for resource in spot.resources}
            if not blockers or not self._push(blockers[-1], needed, {robot, *movable}, now):
                return self._undo(lengths)
        else:
            return self._undo(lengths)
        self.schedule.plans[robot][-1].is_goal = True
        return True

    def next_run(self, robot: int) -> Run | None:
        """As far as the robot may go in a straight line now. Call `grant` before it sets off."""
        plan, speed = self.schedule.plans[robot], None
        for i in range(1, len(plan) + 1):
            if (
                i == len(plan)
                or (i > 1 and plan[i - 1].is_goal)
                or not _is_straight([each.spot for each in plan[: i + 1]])
            ):
                cut_short = False
            elif cut_short := not self.schedule.is_next(plan[i]):
                pass
            elif plan[i - 1].spot.distance_to(plan[i].spot) <= ON_A_NODE:
                continue
            elif (limit := self.graph.speed_limit(plan[i - 1].spot, plan[i].spot)) == speed or speed is None:
                speed = limit
                continue
            then = plan[i].spot if i < len(plan) else None
            return Run(plan[1:i], speed or math.inf, cut_short, then) if i > 1 else None
        return None

    def grant(self, run: Run) -> None:
        for visit in run.visits:
            visit.granted = True

    def advance(self, robot: int, pose: Pose) -> None:
        """Release what a robot that is under way has left behind."""
        plan = self.schedule.plans[robot]
        while len(plan) > 2 and plan[2].granted:
            end = next(visit for visit in reversed(plan) if visit.granted).spot
            if end.distance_to(pose) > end.distance_to(plan[1].spot) + ON_A_NODE / 2:
                return
            self.schedule.reached(plan[1])

    def _reserve(self, robot: int, goals: Sequence[Spot], now: float, most_steps: float) -> bool:
        visits = timed_way(self.graph, self.schedule, robot, goals, now, self._shut, most_steps)
        self.schedule.extend(robot, visits or [])
        return visits is not None

    def _undo(self, lengths: dict[int, int]) -> bool:
        for robot, length in lengths.items():
            self.schedule.retract(robot, length)
        return False

    def _tolls(self, robot: int, movable: Collection[int], toll: float) -> Callable[[int], float]:
        ends = {other: plan[-1].spot for other, plan in self.schedule.plans.items() if other != robot}
        by_resource = {
            r: toll if other in movable else math.inf for other, spot in ends.items() for r in spot.resources
        }
        vertices = self.graph.vertices

        def toll_at(vertex: int) -> float:
            resources = vertices[vertex].resources
            return by_resource.get(resources[0], 0.0) + (
                by_resource.get(resources[1], 0.0) if resources[1:] else 0.0
            )

        return toll_at

    def _way_through_the_parked(
        self, robot: int, goals: Sequence[Spot], movable: Collection[int]
    ) -> tuple[list[Spot], Spot]:
        """The spots of the best way if those who can be moved were, and its goal. No spots if there is none."""
        goal = min(
            goals,
            key=lambda each: (
                not self.schedule.parked_on(each, robot) <= set(movable),
                len(self.schedule.parked_on(each, robot)),
            ),
        )
        if not self.schedule.parked_on(goal, robot) <= set(movable):
            return [], goal
        start, to_go = self.schedule.plans[robot][-1].spot, self.graph.seconds_to(goal.vertices)
        way = untimed_way(
            self.graph,
            start,
            self._tolls(robot, movable, _TOLL),
            goal.vertices.__contains__,
            self._shut,
            to_go,
        )
        return [] if way is None else [*(self.graph.vertices[vertex] for vertex in way), goal], goal

    def _push(self, robot: int, needed: set[int], movable: Collection[int], now: float) -> bool:
        """Move a robot to the nearest empty vertex that is not needed. If others are between, the last goes."""
        vertices, tolls = self.graph.vertices, self._tolls(robot, movable, _TOLL)

        def is_refuge(vertex: int) -> bool:
            return tolls(vertex) == 0 and needed.isdisjoint(vertices[vertex].resources)

        way = untimed_way(self.graph, self.schedule.plans[robot][-1].spot, tolls, is_refuge, self._shut)
        if way is None:
            return False
        between = [
            other for vertex in way for other in sorted(self.schedule.parked_on(vertices[vertex], robot))
        ]
        return self._reserve(between[-1] if between else robot, [vertices[way[-1]]], now, math.inf)


def _is_straight(spots: Sequence[Spot]) -> bool:
    """Whether the last spot but one, and the second, lie on the way from the first to the last."""
    first, last = spots[0], spots[-1]
    length = first.distance_to(last) + 1e-9
    for spot in (spots[1], spots[-2]):
        dx, dy = spot.x - first.x, spot.y - first.y
        along, across = (
            (dx * (last.x - first.x) + dy * (last.y - first.y)) / length,
            (dx * (last.y - first.y) - dy * (last.x - first.x)) / length,
        )
        if abs(across) > ON_A_NODE or not -ON_A_NODE <= along <= length + ON_A_NODE:
            return False
    return True
