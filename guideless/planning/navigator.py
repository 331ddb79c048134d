"""Sees one goal through: plans, hands the route on, and plans again when that is needed."""

from __future__ import annotations

import enum
from dataclasses import dataclass, replace

from guideless.geometry.pose import Pose
from guideless.planning.aisle_router import AisleRouter
from guideless.planning.errors import PlanningError
from guideless.planning.route import Route, Waypoint


class State(enum.Enum):
    IDLE = enum.auto()
    MOVING = enum.auto()
    WAITING = enum.auto()  # for a pose or a map
    BLOCKED = enum.auto()  # by an obstacle
    ARRIVED = enum.auto()
    FAILED = enum.auto()


@dataclass(frozen=True)
class Progress:
    state: State = State.IDLE
    cause: str = ""
    reason: str = ""
    remaining: float = 0.0


class Navigator:
    def __init__(self) -> None:
        self.progress = Progress()
        self._goal: Waypoint | None = None
        self._route: Route = []
        self._must_stop = False

    def go(self, goal: Waypoint) -> None:
        self._goal, self._route, self.progress = goal, [], Progress(State.WAITING)

    def stop(self, progress: Progress | None = None) -> None:
        self._goal, self._route, self._must_stop, self.progress = None, [], True, progress or Progress()

    def replan(self) -> None:
        self._route = []

    def hear(self, follower: Progress) -> None:
        """Take the follower's word on the present route."""
        if self._goal is None or not self._route:
            return
        if follower.cause == "OffRoute" or follower.state is State.IDLE:
            self.replan()
            return
        self.progress = follower
        if follower.state in (State.ARRIVED, State.FAILED):
            self._goal, self._route = None, []

    def step(self, pose: Pose | None, router: AisleRouter | None) -> Route | None:
        """A route for the follower, if there is a new one. An empty route means stop."""
        if self._goal is not None and not self._route:
            if pose is None or router is None:
                missing = "pose" if router else "map"
                self.progress = Progress(State.WAITING, f"No{missing.title()}", f"waiting for a {missing}")
            else:
                self._plan(pose, self._goal, router)
                if self._route:
                    return self._route
        must_stop, self._must_stop = self._must_stop, False
        return [] if must_stop else None

    def _plan(self, pose: Pose, goal: Waypoint, router: AisleRouter) -> None:
        try:
            route = router.route(pose, goal.pose)
        except PlanningError as error:
            self.stop(Progress(State.FAILED, type(error).__name__, str(error)))
            return
        self._route, self._must_stop = [*route[:-1], replace(goal, speed=route[-1].speed)], False
        self.progress = Progress(State.MOVING)
