"""Carries the pose from one set of images to the next, by odometry where there is some."""

from __future__ import annotations

import math

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose, Twist
from guideless.geometry.pose_history import PoseHistory
from guideless.geometry.small_matrices import solved
from guideless.localisation.belief import Belief

HISTORY = 3.0  # seconds by which odometry may be late
_KEPT = 120.0  # seconds of it, for late images and the longest search
_INSTANT = 0.03  # seconds over which a velocity is taken: about an image's read-out
_STILL = Pose()
_IMPOSSIBLE = Twist(6.0, 0.0, 8.0)  # A faster step is odometry that was reset.

# Variances that a metre driven, a radian turned and a second add.
_POSITION_NOISE = np.array([0.015, 0.01, 0.003]) ** 2
_YAW_NOISE = np.radians([0.6, 1.0, 0.1]) ** 2
_GAIN_SIGMA, _GAIN_NOISE = 0.03, 0.002**2  # of the odometry's two gains; the second for each metre
_ACCELERATION = np.array([1.5, 1.5, 0.8])  # one sigma, where there is no odometry
_UNKNOWN_VELOCITY = np.array([0.8, 0.8, 0.4])


class OdometryLog:
    """Recent odometry. It starts afresh after a step that no wheels could make."""

    def __init__(self) -> None:
        self._history = PoseHistory(_KEPT)

    def add(self, time: float, pose: Pose) -> bool:
        """False if the reading is of no use: not finite, or no newer than the last."""
        if not self._history.accepts(time, pose):
            return False
        if last := self._history.newest:
            duration = time - last[0] + 0.02
            if (
                last[1].distance_to(pose) > _IMPOSSIBLE.vx * duration
                or abs(last[1].turn_to(pose)) > _IMPOSSIBLE.turn * duration
            ):
                self._history = PoseHistory(_KEPT)
        self._history.add(time, pose)
        return True

    def at(self, time: float) -> Pose | None:
        return self._history.at(time)

    def twist(self, time: float) -> Twist | None:
        return self._history.twist(time, _INSTANT)

    def motion(self, start: float, end: float) -> Pose | None:
        """The body at `end` as seen from the body at `start`, or None if the log does not reach."""
        before, after = self._history.at(start), self._history.at(end)
        return None if before is None or after is None else before.inverse() @ after


class PoseFilter:
    """A Kalman filter on x, y, yaw, and the gains of odometry's distance and turn.

    Worn or loaded tyres make odometry a few per cent off. Learning that keeps late images and
    short blind stretches cheap.
    """

    def __init__(self, odometry: OdometryLog, time: float, belief: Belief) -> None:
        self._odometry = odometry
        self.time, self._pose = time, belief.pose
        self._gains = np.ones(2)
        self._covariance = np.diag([0.0, 0.0, 0.0, _GAIN_SIGMA**2, _GAIN_SIGMA**2])
        self._covariance[:3, :3] = belief.covariance
        self._last_fix: tuple[float, Pose] | None = None
        self._velocity: Twist | None = None

    def motion(self, start: float, end: float) -> Pose:
        if start == end:
            return _STILL
        if (step := self._odometry.motion(start, end)) is None:
            return (self._velocity or Twist()).over(min(max(end - start, -1.0), 1.0))
        of_distance, of_turn = self._gains.tolist()
        return Pose(step.x * of_distance, step.y * of_distance, step.yaw * of_turn)

    def twist(self, time: float) -> Twist:
        return self._odometry.twist(time) or self._velocity or Twist()

    def predict(self, time: float) -> Belief:
        pose, covariance = (
            (self._pose, self._covariance.copy()) if time == self.time else self._predicted(time)
        )
        return Belief(pose, covariance[:3, :3])

    def advance(self, time: float) -> None:
        if time > self.time:
            self._pose, self._covariance = self._predicted(time)
            self.time = time

    def correct(self, belief: Belief) -> None:
        """Take a fit that had this filter's belief as its prior, and move the gains g along with the pose x.

        This conditions their joint Gaussian on the fit (x', P'):

            K = P_gx P_xx^-1,   g += K (x' - x),   P_gg += K (P' - P_xx) K^T,   P_gx = K P'
        """
        kalman_gain = solved(self._covariance[:3, :3], self._covariance[:3, 3:]).T
        self._gains = (self._gains + kalman_gain @ self._pose.offset_to(belief.pose)).clip(0.8, 1.2)
        self._covariance[3:, 3:] += (
            kalman_gain @ (belief.covariance - self._covariance[:3, :3]) @ kalman_gain.T
        )
        self._covariance[3:, :3] = kalman_gain @ belief.covariance
        self._covariance[:3, 3:] = self._covariance[3:, :3].T
        if self._last_fix is not None and self.time > self._last_fix[0]:
            self._velocity = self._last_fix[1].twist_to(belief.pose, self.time - self._last_fix[0])
        self._settle_on(belief)

    def relocate(self, belief: Belief) -> None:
        """Take a pose that owes nothing to this filter's."""
        self._covariance[3:, :3] = self._covariance[:3, 3:] = 0.0
        self._velocity = None
        self._settle_on(belief)

    def _settle_on(self, belief: Belief) -> None:
        self._pose, self._covariance[:3, :3] = belief.pose, belief.covariance
        self._last_fix = (self.time, belief.pose)

    def _predicted(self, time: float) -> tuple[Pose, Floats]:
        step, duration = self.motion(self.time, time), abs(time - self.time)
        pose = self._pose @ step
        dx, dy = pose.x - self._pose.x, pose.y - self._pose.y
        transition, noise = np.eye(5), np.zeros(5)
        transition[:2, 2] = -dy, dx
        if self._odometry.motion(self.time, time) is not None:
            transition[:2, 3], transition[2, 4] = (dx, dy), step.yaw
            effort = (math.hypot(dx, dy), abs(step.yaw), duration)
            noise[:2] = _POSITION_NOISE @ effort
            noise[2] = _YAW_NOISE @ effort
            noise[3:] = _GAIN_NOISE * effort[0]
        elif self._velocity is None:
            noise[:3] = (_UNKNOWN_VELOCITY * min(duration, 60.0)) ** 2
        else:
            noise[:3] = (_ACCELERATION * min(duration, 10.0) ** 2 / 2) ** 2 + (0.02 * duration) ** 2
        return pose, transition @ self._covariance @ transition.T + np.diag(noise)
