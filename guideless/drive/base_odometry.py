"""The motion of a base that sums its own odometry, and gives only that pose."""

from __future__ import annotations

import math

from guideless.geometry.pose import Pose, Twist
from guideless.geometry.trail import Trail

_WINDOW = 0.1  # seconds over which the velocity is measured; a base repeats its pose until it has a new one
_IMPOSSIBLE = (5.0, 10.0)  # m/s and rad/s; a larger step is a pose that was reset
_SURELY_MOVES, _STUCK = 0.03, 0.6  # m/s, or rad/s; and the seconds after which that must have shown


class BaseOdometry:
    def __init__(self) -> None:
        self.pose = Pose()
        self.is_stuck = False  # until it is asked to stand
        self._last: Pose | None = None
        self._trail = Trail(_WINDOW)
        self._unanswered = 0.0  # seconds

    @property
    def velocity(self) -> Twist | None:
        return self._trail.velocity

    def update(self, time: float, told: Pose) -> Pose:
        if self._last is not None and self._trail.last_time is not None and told != self._last:
            step, seconds = self._last.inverse() @ told, abs(time - self._trail.last_time) + _WINDOW / 2
            if (
                math.hypot(step.x, step.y) <= _IMPOSSIBLE[0] * seconds
                and abs(step.yaw) <= _IMPOSSIBLE[1] * seconds
            ):
                self.pose @= step
            self._unanswered = 0.0
        self._last = told
        self._trail.add(time, self.pose)
        return self.pose

    def asked_for(self, twist: Twist, elapsed: float) -> None:
        """A component that has lost its base may go on sending the last pose, which would pass for a standstill."""
        self._unanswered = (
            self._unanswered + elapsed if max(twist.speed, abs(twist.turn)) > _SURELY_MOVES else 0.0
        )
        self.is_stuck = twist != Twist() and (self.is_stuck or self._unanswered > _STUCK)
