"""Carries the pose from one set of images to the next, by odometry where there is some."""

from __future__ import annotations

import math
from dataclasses import dataclass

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

# The variances of x, y and yaw that a metre driven, a radian turned and a second add.
_NOISE = np.array([(0.015, 0.01, 0.003), (0.015, 0.01, 0.003), np.radians([0.6, 1.0, 0.1])]) ** 2
_GAIN_SIGMA, _GAIN_NOISE = 0.03, 0.002**2  # of the odometry's two gains; the second for each metre
# One sigma of each for x, y and yaw, where there is no odometry: in metres or radians, and seconds.
ACCELERATION = np.array([1.5, 1.5, 0.8])
UNKNOWN_VELOCITY = np.array([0.8, 0.8, 0.4])
_VELOCITY_ERROR = 0.02  # of a velocity that is taken from two fixes
_VELOCITY_HOLDS = 2.0  # seconds after a fix; from then on the body may as well have stopped or turned
_FRESH_HINT = 0.5  # seconds; a hint is meant for the next images, however late they come


@dataclass(frozen=True, eq=False)
class Step:
    """A move as the odometry tells it: x, y and the turn, in the frame of the body before it."""

    motion: tuple[float, float, float]
    variances: Floats

    def then(self, other: Step) -> Step:
        end = Pose(*self.motion) @ Pose(*other.motion)
        return Step((end.x, end.y, self.motion[2] + other.motion[2]), self.variances + other.variances)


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
        self._measured_at = time  # by a fix, or by odometry
        self._gains = np.ones(2)
        self._covariance = np.diag([0.0, 0.0, 0.0, _GAIN_SIGMA**2, _GAIN_SIGMA**2])
        self._covariance[:3, :3] = belief.covariance
        self._last_fix: tuple[float, Pose] | None = None
        self._velocity: Twist | None = None

    def motion(self, start: float, end: float) -> Pose:
        if start == end:
            return _STILL
        if (step := self._odometry.motion(start, end)) is None:
            until = self._measured_at + _VELOCITY_HOLDS
            return (self._velocity or Twist()).over(max(min(end, until) - min(start, until), -1.0))
        of_distance, of_turn = self._gains.tolist()
        return Pose(step.x * of_distance, step.y * of_distance, step.yaw * of_turn)

    @property
    def gains(self) -> tuple[Floats, Floats]:
        """And their variances."""
        return self._gains, np.diag(self._covariance)[3:]

    def step(self, start: float, end: float) -> Step | None:
        if (step := self._odometry.motion(start, end)) is None:
            return None
        effort = (math.hypot(step.x, step.y), abs(step.yaw), abs(end - start))
        return Step((step.x, step.y, step.yaw), _NOISE @ effort)

    def unmeasured(self, duration: float) -> Floats:
        """One sigma of how far x, y and yaw stray from `motion`, in that time without odometry."""
        by_speed = UNKNOWN_VELOCITY * duration
        if self._velocity is None:
            return by_speed
        return np.minimum(ACCELERATION * duration**2 / 2 + _VELOCITY_ERROR * duration, by_speed)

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
            if self._odometry.at(time) and self._odometry.at(self.time):
                self._measured_at = time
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

    def adopt(self, belief: Belief, velocity: Twist, gains: Floats, gain_variances: Floats) -> None:
        """Take all from an estimator that knows more."""
        self.relocate(belief)
        self._velocity, self._gains = velocity, gains.clip(0.8, 1.2)
        self._covariance[3:, 3:] = np.diag(gain_variances)

    def expect(self, pose: Pose) -> None:
        """Move to `pose`, no surer than before, and so that the old pose is still within reach."""
        self.allow_for(pose)
        self._pose = pose

    def allow_for(self, pose: Pose) -> None:
        """Become so unsure that `pose` is within one sigma."""
        offset = self._pose.offset_to(pose)
        self._covariance[:3, :3] += np.outer(offset, offset)

    def _settle_on(self, belief: Belief) -> None:
        self._pose, self._covariance[:3, :3] = belief.pose, belief.covariance
        self._last_fix, self._measured_at = (self.time, belief.pose), self.time

    def _predicted(self, time: float) -> tuple[Pose, Floats]:
        step, duration = self.motion(self.time, time), abs(time - self.time)
        pose = self._pose @ step
        dx, dy = pose.x - self._pose.x, pose.y - self._pose.y
        transition, noise = np.eye(5), np.zeros(5)
        transition[:2, 2] = -dy, dx
        if (told := self.step(self.time, time)) is not None:
            transition[:2, 3], transition[2, 4] = (dx, dy), step.yaw
            noise[:3], noise[3:] = told.variances, _GAIN_NOISE * math.hypot(dx, dy)
        elif self._last_fix is None:
            noise[:3] = self.unmeasured(min(duration, _FRESH_HINT)) ** 2
        else:  # An error of the velocity lasts, so the variance is that of the whole time since anything was measured.
            since = self.time - self._measured_at if time > self.time else 0.0
            noise[:3] = self.unmeasured(since + duration) ** 2 - self.unmeasured(since) ** 2
        return pose, transition @ self._covariance @ transition.T + np.diag(noise)
