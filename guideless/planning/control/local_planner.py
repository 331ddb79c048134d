"""Stands between the route and the controller: slows near things, goes round them, and waits when it cannot."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from guideless.causes import Cause, Reason
from guideless.geometry.arrays import Floats
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, Twist
from guideless.mapping.obstacle_map import FAR, ObstacleMap
from guideless.planning.control.controller import ControlState, TrajectoryController
from guideless.planning.control.dodging import SPACING, Dodger, rest_of
from guideless.planning.control.movers import ways_ahead
from guideless.planning.progress import Progress, State
from guideless.planning.route import MARGIN, Route

STAND_OFF = 0.4  # metres before an obstacle
_SLOWEST, _SPEED_PER_GAP = 0.15, 2.5  # m/s beside a thing, and for each metre of gap
_LOOK_PERIOD, _DODGE_PERIOD = 0.1, 0.4  # seconds
_MOVER_RADIUS = 0.45  # metres

_OUTCOMES = {
    ControlState.IDLE: Progress(),
    ControlState.ARRIVED: Progress(State.ARRIVED),
    ControlState.OFF_ROUTE: Progress(
        State.FAILED, Reason(Cause.OFF_ROUTE, "the robot is too far from its route")
    ),
    ControlState.UNSETTLED: Progress(
        State.FAILED, Reason(Cause.UNSETTLED, "the robot cannot stop as accurately as was asked")
    ),
}


class LocalPlanner:
    def __init__(self, controller: TrajectoryController, footprint: Footprint) -> None:
        self.controller = controller
        self.margin, self.stand_off = MARGIN, STAND_OFF
        self._footprint = footprint
        self._new_route: Route | None = None
        self._may_dodge = True
        self._speed_limit = math.inf
        self._looked = self._dodged = -math.inf

    def follow(self, route: Route) -> None:
        self._new_route = route

    def step(self, now: float, pose: Pose | None, obstacles: ObstacleMap | None) -> tuple[Twist, Progress]:
        controller = self.controller
        if self._new_route is not None and (pose is not None or not self._new_route):
            controller.follow(self._new_route, pose or Pose())
            self._may_dodge = not any(each.is_binding for each in self._new_route[:1])
            self._new_route, self._looked = None, -math.inf
        if pose is None:
            controller.halt()
            waiting = Progress(
                State.WAITING, Reason(Cause.NO_POSE, "waiting for a pose"), controller.remaining
            )
            return Twist(), waiting if self._new_route else _OUTCOMES.get(controller.state, waiting)
        if now - self._looked >= _LOOK_PERIOD - 1e-6:
            self._looked, self._speed_limit = now, math.inf
            if obstacles is not None:
                dodger = Dodger(obstacles, self._footprint, self.margin, agility=controller.limits.agility)
                controller.is_clear = replace(dodger, trusts_the_route=False).is_clear
                self._speed_limit = self._look(now, pose, dodger) if controller.remaining > 0 else math.inf
        twist = controller.step(now, pose, self._speed_limit)
        if controller.state is ControlState.MOVING and self._speed_limit == 0 and twist == Twist():
            return twist, Progress(
                State.BLOCKED, Reason(Cause.OBSTACLE, "an obstacle is in the way"), controller.remaining
            )
        return twist, _OUTCOMES.get(controller.state) or Progress(
            State.MOVING, remaining=controller.remaining
        )

    def _look(self, now: float, pose: Pose, dodger: Dodger) -> float:
        """The speed from which the body can still slow for everything ahead."""
        limits = self.controller.limits
        braking = 0.6 * limits.acceleration
        poses, distances = self.controller.ahead(
            limits.speed**2 / (2 * braking) + self.stand_off + 2.0, SPACING
        )
        gaps = dodger.gaps(poses)
        blocked = dodger.first_blocked(gaps)
        crossing = self._first_crossing(now, poses, distances, dodger.obstacles)
        if blocked is not None and crossing is None and now - self._dodged >= _DODGE_PERIOD:
            self._dodged = now
            route = rest_of(self.controller.route, pose, self.controller.leg)
            dodged = dodger.dodged(route) if self._may_dodge else route if dodger.is_clear(route) else None
            if dodged is not None:
                # If only the rounded corners touch, the route itself is followed more closely.
                self.controller.follow(
                    dodged
                    if dodged is not route
                    else [each.with_tight_corner() for each in route[:-1]] + [route[-1]],
                    pose,
                )
                return self._look(now, pose, dodger)
        found = dodger.obstacles.gaps(poses, self._footprint, given_radius=-2 * FAR)
        allowed = np.where(found >= FAR - 1e-6, np.inf, _SLOWEST + _SPEED_PER_GAP * np.maximum(found, 0))
        limit = float(np.sqrt(allowed**2 + 2 * braking * distances).min())
        for stop in (blocked, crossing):
            if stop is not None:
                room = distances[stop] - self.stand_off
                limit = min(limit, math.sqrt(2 * braking * room) if room > SPACING else 0.0)
        return limit

    def _first_crossing(
        self, now: float, poses: Floats, distances: Floats, obstacles: ObstacleMap
    ) -> int | None:
        """Where something that moves will cross. If that is too near to stop short of, it is safer to go on."""
        too_near = self.controller.speed**2 / (2 * self.controller.limits.acceleration)
        crossings = []
        for way in ways_ahead(obstacles, now):
            apart = np.linalg.norm(poses[:, None, :2] - way, axis=2).min(axis=1)
            inside = apart < self._footprint.outer_radius + _MOVER_RADIUS
            if inside.any() and distances[np.argmax(inside)] + _MOVER_RADIUS / 2 > too_near:
                crossings.append(int(np.argmax(inside)))
        return min(crossings, default=None)
