"""Sees one goal through: plans, hands the route on, and plans again when that is needed."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from guideless.geometry.pose import Pose
from guideless.planning.dodging import rest_of
from guideless.planning.movers import ways_ahead
from guideless.planning.planner import Planner
from guideless.planning.progress import Progress, State
from guideless.planning.route import Route, Waypoint, length_of
from guideless.site.errors import NoRoute, PlanningError

PATIENCE = 15.0  # seconds
GIVE_UP = 60.0  # seconds
_WORTH_WAITING = 10.0  # metres of extra way
_WITHIN_THE_LANE = 2.0  # metres of extra way
_CHECK_PERIOD = 0.5  # seconds


class Navigator:
    """Most things in an aisle soon move. So before a long way round, the robot drives up to them and waits."""

    def __init__(self, planner: Planner) -> None:
        self.planner = planner
        self.patience, self.give_up = PATIENCE, GIVE_UP
        self.progress = Progress()
        self._goal: Waypoint | None = None
        self._route: Route = []
        self._must_stop = self._keeps_to_its_lane = False
        self._blocked_since: float | None = None
        self._checked = -math.inf

    def go(self, goal: Waypoint, keeps_to_its_lane: bool = False) -> None:
        """In a fleet, other aisles are not this robot's to take; it fails instead, and the fleet finds a way."""
        self._keeps_to_its_lane = keeps_to_its_lane
        self._goal, self._route, self._blocked_since = goal, [], None
        self.progress = Progress(State.WAITING)

    def stop(self, progress: Progress | None = None) -> None:
        self._goal, self._route, self._must_stop, self.progress = None, [], True, progress or Progress()

    def replan(self) -> None:
        self._route = []

    def hear(self, now: float, follower: Progress) -> None:
        """Take the follower's word on the present route."""
        if self._goal is None or not self._route:
            return
        if follower.cause == "OffRoute" or follower.state is State.IDLE:
            self.replan()
            return
        self.progress = follower
        if follower.state is not State.BLOCKED:
            self._blocked_since = None
        elif self._blocked_since is None:
            self._blocked_since = now
        if follower.state in (State.ARRIVED, State.FAILED):
            self._goal, self._route = None, []

    def step(self, now: float, pose: Pose | None) -> Route | None:
        """A route for the follower, if there is a new one. An empty route means stop."""
        has_map = self.planner.router is not None or self.planner.obstacles is not None
        if self._goal is not None and pose is not None and has_map:
            try:
                if route := self._improved(now, pose, self._goal.pose):
                    self._route = [*route[:-1], replace(self._goal, speed=route[-1].speed)]
                    self._must_stop, self.progress = False, Progress(State.MOVING, remaining=length_of(route))
                    return self._route
            except PlanningError as error:
                self.stop(Progress.failure(error))
        elif self._goal is not None and not self._route:
            missing = "pose" if has_map else "map"
            self.progress = Progress(State.WAITING, f"No{missing.title()}", f"waiting for a {missing}")
        must_stop, self._must_stop = self._must_stop, False
        return [] if must_stop else None

    def _improved(self, now: float, pose: Pose, goal: Pose) -> Route | None:
        if not self._route:
            self._checked = now
            usual = self.planner.on_the_given_map(pose, goal)
            return self._way_round(now, pose, goal, usual) or usual
        if now - self._checked < _CHECK_PERIOD or (dodger := self.planner.dodger) is None:
            return None
        self._checked = now
        poses, legs = dodger.sample(self._route)
        nearest = int(
            np.argmin(
                np.hypot(poses[:, 0] - pose.x, poses[:, 1] - pose.y) - 0.1 * np.cos(poses[:, 2] - pose.yaw)
            )
        )
        return self._way_round(
            now, pose, goal, rest_of(self._route, Pose(*poses[nearest].tolist()), int(legs[nearest]))
        )

    def _way_round(self, now: float, pose: Pose, goal: Pose, route: Route) -> Route | None:
        """Another route, if this one is blocked and waiting is no better."""
        waited = 0.0 if self._blocked_since is None else now - self._blocked_since
        if (dodger := self.planner.dodger) is None or (dodger.is_clear(route) and waited < self.patience):
            return None
        if waited < self.patience and any(True for _ in ways_ahead(dodger.obstacles, now)):
            return None  # Something is moving; the follower waits for it.
        try:
            detour = self.planner.round_obstacles(pose, goal)
            if self._keeps_to_its_lane and length_of(detour) - length_of(route) > _WITHIN_THE_LANE:
                raise NoRoute("the lane is blocked")
        except PlanningError:
            if waited >= (self.patience if self._keeps_to_its_lane else self.give_up):
                raise
            return None
        if dodger.effort(detour) - length_of(route) > _WORTH_WAITING and waited < self.patience:
            return None
        self._blocked_since = None
        return detour
