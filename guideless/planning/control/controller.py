"""Follows a route within speed and acceleration limits, and stops at its end without hunting.

A pose is the point q = (x, y, R yaw), with R the body's radius; see `trajectory`. The body can move any way in that
space, so its model is q' = v, answered after a lag T. Let p be the trajectory's nearest point, t its tangent there, and
s the distance to the end of the stroke. The control law is

    e = (p - q) - ((p - q) . t) t                  the error across the trajectory
    u = min(v_profile, k (s - |v| T / 2))          the speed along it: as planned, or a P controller on what is left
    v = u t_ahead + k e                            t_ahead is the tangent |v| T further on

So e decays as exp(-k time), and so does s at the end. A delayed P controller does not overshoot while k T < 0.37,
and here k T = 0.3. Then v is scaled as a whole to the limits of speed and turn rate, which keeps its direction. Last,
its change from one step to the next is limited by the acceleration.

A body that cannot slide has no velocity for the sideways part of e. It heads off instead; see `rolling`.
"""

from __future__ import annotations

import enum
import math
from collections import deque
from collections.abc import Callable

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose, Twist, wrap
from guideless.planning.control.rolling import corrections, rolling_strokes, steering_offset
from guideless.planning.control.trajectory import STEP, MotionLimits, Stroke, strokes_of
from guideless.planning.route import Route, Waypoint

GOAL_TOLERANCE = 0.005  # metres
TURN_TOLERANCE = 0.005  # radians
OFF_ROUTE = 0.25  # metres
_GAIN = 2.5  # k, per second
_LAG = 0.12  # T, in seconds from a command to the body's answer
_CREEP = 0.008  # m/s, the least speed; an exponential approach alone would never end
_AIM = 0.3  # It stops within this share of the tolerance, which leaves room for the pose's jitter.
_SETTLING = 0.4  # seconds at rest before an arrival is judged
_MOST_CORRECTIONS = 3
_CORNER_TOLERANCE = 0.01  # metres, where the body stops between strokes
_UNDER_WAY = 0.1  # m/s
_LONGEST_TICK = 0.1  # seconds
_SPEED_WINDOW = 0.2  # seconds over which the body's speed is measured
_LEAD = 0.5  # seconds of acceleration by which the commanded speed may exceed the measured one


class ControlState(enum.Enum):
    IDLE = enum.auto()
    MOVING = enum.auto()
    ARRIVED = enum.auto()
    OFF_ROUTE = enum.auto()  # stopped, and needs a new route
    UNSETTLED = enum.auto()  # at the goal, but never within its tolerance


class TrajectoryController:
    def __init__(self, limits: MotionLimits) -> None:
        self.state = ControlState.IDLE
        self.goal_tolerance, self.turn_tolerance = GOAL_TOLERANCE, TURN_TOLERANCE
        self._limits = limits
        self.route: Route = []
        self.is_clear: Callable[[Route], bool] = lambda route: True  # asked of the ways to correct a stop
        self._goal = Waypoint(Pose())
        self._strokes: list[Stroke] = []
        self._speeds: Floats = np.zeros(0)
        self._index = 0
        self._velocity = np.zeros(3)  # in the trajectory's space; along the body's axes if it cannot slide
        self._time: float | None = None
        self._resting_since: float | None = None
        self._corrections = 0
        self._trail: deque[tuple[float, Pose]] = deque()

    @property
    def limits(self) -> MotionLimits:
        return self._limits

    @limits.setter
    def limits(self, limits: MotionLimits) -> None:
        if limits != self._limits:
            self._limits = limits
            self._speeds = self._strokes[0].speeds(limits) if self._strokes else self._speeds

    @property
    def remaining(self) -> float:
        """Metres to go; a turn counts as its arc at the body's radius."""
        done = self._strokes[0].distances[self._index] if self._strokes else 0.0
        return float(sum(stroke.distances[-1] for stroke in self._strokes) - done)

    @property
    def speed(self) -> float:
        return float(np.linalg.norm(self._velocity))

    @property
    def leg(self) -> int:
        """The waypoint of `route` that the body is on its way to."""
        return int(self._strokes[0].legs[self._index]) if self._strokes else len(self.route) - 1

    def ahead(self, reach: float, spacing: float) -> tuple[Floats, Floats]:
        """Poses (n, 3) that the body is about to take, and how far along the way each is."""
        points = np.concatenate([stroke.points for stroke in self._strokes[:4]])[self._index :]
        distances = np.concatenate([[0.0], np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))])
        wanted = np.append(np.arange(0, min(reach, distances[-1]), spacing), min(reach, distances[-1]))
        chosen = np.searchsorted(distances, wanted)
        return points[chosen] / (1, 1, self._limits.radius), distances[chosen]

    def follow(self, route: Route, pose: Pose) -> None:
        """Take a new route, from `pose`. An empty one stops the body."""
        self.state = ControlState.MOVING if route else ControlState.IDLE
        self._resting_since, self._corrections = None, 0
        if not route:
            self._strokes = []
            return
        if pose.distance_to(route[0].pose) > 0.1 or abs(pose.turn_to(route[0].pose)) > 0.1:
            route = [Waypoint(pose), *route]
        self.route, self._goal = route, route[-1]
        radius, agility = self._limits.radius, self._limits.agility
        self._begin(
            strokes_of(route, radius, agility.steers_freely)
            if agility.slides
            else rolling_strokes(route, radius, self.speed > _UNDER_WAY)
        )

    def halt(self) -> None:
        """The body has been stopped by other means. The route stays, and is taken up again from rest."""
        self._velocity[:] = 0.0

    def step(self, now: float, pose: Pose, speed_limit: float = math.inf) -> Twist:
        elapsed = min(max(now - self._time, 0.0), _LONGEST_TICK) if self._time is not None else 0.0
        self._time = now
        wanted = (
            self._wanted_velocity(now, pose, speed_limit)
            if self.state is ControlState.MOVING
            else np.zeros(3)
        )
        change = wanted - self._velocity
        most = self._limits.acceleration * elapsed
        self._velocity = self._velocity + change * min(1.0, most / (np.linalg.norm(change) + 1e-12))
        # Drive may hold the body back. A command that ran on ahead of it would cut corners, and brake too late.
        fastest = self._measured_speed(now, pose) + _LEAD * self._limits.acceleration
        self._velocity *= min(1.0, fastest / (self.speed + 1e-12))
        turn = float(self._velocity[2]) / self._limits.radius
        if not self._limits.agility.slides:
            return Twist(float(self._velocity[0]), 0.0, turn)
        # By the time the wheels answer, the body has turned further.
        ahead = Pose(yaw=-pose.yaw - turn * _LAG / 2) @ Pose(
            float(self._velocity[0]), float(self._velocity[1])
        )
        return Twist(ahead.x, ahead.y, turn)

    def _measured_speed(self, now: float, pose: Pose) -> float:
        self._trail.append((now, pose))
        while now - self._trail[0][0] > _SPEED_WINDOW + 1e-6:
            self._trail.popleft()
        then, before = self._trail[0]
        moved = math.hypot(before.distance_to(pose), before.turn_to(pose) * self._limits.radius)
        return moved / (now - then) if now > then else math.inf

    def _begin(self, strokes: list[Stroke]) -> None:
        self._strokes, self._index = strokes, 0
        if strokes:
            self._speeds = strokes[0].speeds(self._limits)

    def _wanted_velocity(self, now: float, pose: Pose, speed_limit: float) -> Floats:
        if self._resting_since is not None or not self._strokes:
            self._settle(now, pose)
            return np.zeros(3)
        stroke = self._strokes[0]
        moving = self.speed
        window = stroke.points[self._index : self._index + int(0.5 / STEP)]
        self._index += int(np.argmin(np.linalg.norm(self._errors(window, pose), axis=1)))
        error = self._errors(stroke.points[self._index], pose)  # p - q
        tangent = stroke.tangents[self._index]
        if np.linalg.norm(error) > OFF_ROUTE:
            self.state = ControlState.OFF_ROUTE
            return np.zeros(3)
        done = stroke.distances[self._index] - error @ tangent
        to_go = stroke.distances[-1] - done  # s
        across = error - (error @ tangent) * tangent  # e
        slides = self._limits.agility.slides
        if self._has_ended(math.hypot(to_go, *across) if slides else abs(to_go), to_go):
            self._begin(self._strokes[1:])
            return np.zeros(3)
        ahead = int(np.searchsorted(stroke.distances, done + moving * _LAG))
        ahead = min(max(ahead, self._index), len(stroke.points) - 1)  # A corrected pose can lie behind.
        # The profile is zero at the last sample, which the body has yet to reach.
        planned = max(self._speeds[self._index : ahead + 1].min(), _GAIN * STEP)
        along = min(planned, _GAIN * (to_go - moving * _LAG / 2))  # u
        if not slides:  # The turn for a speed that it has not yet would take it off its curve.
            along = min(along, moving + _LEAD / 2 * self._limits.acceleration)
            across[2] += self._limits.radius * steering_offset(error, tangent, pose.yaw, self._velocity[0])
        velocity = along * stroke.tangents[ahead] + _GAIN * across
        if not slides:
            velocity = np.array([velocity[:2] @ (math.cos(pose.yaw), math.sin(pose.yaw)), 0.0, velocity[2]])
        return self._within_limits(velocity, speed_limit, stroke.speed_limits[self._index])

    def _within_limits(self, velocity: Floats, speed_limit: float, floor_speed_limit: float) -> Floats:
        """`speed_limit` is on the whole of `velocity`, and `floor_speed_limit` on its part along the floor."""
        speed = float(np.linalg.norm(velocity)) + 1e-12
        over_the_floor, turning = math.hypot(*velocity[:2]) + 1e-12, abs(velocity[2]) + 1e-12
        most = min(
            speed_limit,
            speed * min(self._limits.speed, floor_speed_limit) / over_the_floor,
            speed * self._limits.turn_rate * self._limits.radius / turning,
        )
        return velocity * min(max(speed, _CREEP), most) / speed

    def _has_ended(self, miss: float, to_go: float) -> bool:
        if len(self._strokes) > 1:
            return miss < (_CORNER_TOLERANCE if self._limits.agility.slides else _CORNER_TOLERANCE / 3)
        distance, turn = self._tolerances()
        tolerance = min(distance, turn * self._limits.radius)
        # Once past the goal, a wider tolerance counts, so that the body does not go to and fro.
        return miss < _AIM * tolerance or (to_go <= 0 and miss < 0.8 * tolerance)

    def _settle(self, now: float, pose: Pose) -> None:
        if self._resting_since is None or self._velocity.any():
            self._resting_since = now
        if now - self._resting_since < _SETTLING:
            return
        distance, turn = self._tolerances()
        if pose.distance_to(self._goal.pose) <= distance and abs(pose.turn_to(self._goal.pose)) <= turn:
            self.state = ControlState.ARRIVED
        elif pose.distance_to(self._goal.pose) > OFF_ROUTE:
            self.state = ControlState.OFF_ROUTE
        elif self._corrections == _MOST_CORRECTIONS:
            self.state = ControlState.UNSETTLED
        else:
            self._corrections, self._resting_since = self._corrections + 1, None
            self._correct(pose, distance)

    def _correct(self, pose: Pose, tolerance: float) -> None:
        if self._limits.agility.slides:
            self.route = [Waypoint(pose), self._goal]
            self._begin(strokes_of(self.route, self._limits.radius))
        else:
            ways = list(corrections(pose, self._goal, tolerance))
            self.route = next(filter(self.is_clear, ways), ways[0])
            self._begin(rolling_strokes(self.route, self._limits.radius))

    def _tolerances(self) -> tuple[float, float]:
        return self._goal.tolerance or self.goal_tolerance, self._goal.turn_tolerance or self.turn_tolerance

    def _errors(self, points: Floats, pose: Pose) -> Floats:
        """From the pose to `points`, with the heading wound as the trajectory's is here."""
        radius = self._limits.radius
        wound = self._strokes[0].points[self._index, 2] / radius
        return points - (pose.x, pose.y, radius * (wound + wrap(pose.yaw - wound)))
