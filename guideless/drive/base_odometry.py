"""The motion of a base that sums its own odometry, and gives only that pose."""

from __future__ import annotations

import math
from collections import deque

from guideless.geometry.pose import Pose, Twist

_WINDOW = 0.1  # seconds over which the velocity is measured; a base repeats its pose until it has a new one
_IMPOSSIBLE = (5.0, 10.0)  # m/s and rad/s; a larger step is a pose that was reset
_SURELY_MOVES, _STUCK = 0.03, 0.6  # m/s, or rad/s; and the seconds after which that must have shown


class BaseOdometry:
    def __init__(self) -> None:
        self.pose = Pose()
        self.is_stuck = False  # until it is asked to stand
        self._last: Pose | None = None
        self._trail: deque[tuple[float, Pose]] = deque(maxlen=100)
        self._unanswered = 0.0  # seconds

    @property
    def velocity(self) -> Twist | None:
        if not self._trail:
            return None
        (then, before), (now, after) = self._trail[0], self._trail[-1]
        step, seconds = before.towards(after, 0.5).inverse(), max(now - then, _WINDOW / 2)
        return Twist(*(each / seconds for each in (step @ before).offset_to(step @ after).tolist()))

    def update(self, time: float, told: Pose) -> Pose:
        if self._last is not None and told != self._last:
            step, seconds = self._last.inverse() @ told, abs(time - self._trail[-1][0]) + _WINDOW / 2
            if (
                math.hypot(step.x, step.y) <= _IMPOSSIBLE[0] * seconds
                and abs(step.yaw) <= _IMPOSSIBLE[1] * seconds
            ):
                self.pose @= step
            self._unanswered = 0.0
        self._last = told
        self._trail.append((time, self.pose))
        while len(self._trail) > 2 and not 0 <= time - self._trail[1][0] < _WINDOW:
            self._trail.popleft()
        return self.pose

    def asked_for(self, twist: Twist, elapsed: float) -> None:
        """A component that has lost its base may go on sending the last pose, which would pass for a standstill."""
        self._unanswered = (
            self._unanswered + elapsed if max(twist.speed, abs(twist.turn)) > _SURELY_MOVES else 0.0
        )
        self.is_stuck = twist != Twist() and (self.is_stuck or self._unanswered > _STUCK)
