"""Passes pose hints on to the Localizer. One that has restarted gets the last known pose as its hint."""

from __future__ import annotations

import math

from guideless.geometry.pose import Pose
from guideless.rtm import InPort, OutPort
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import timed_pose

_HINT_ECHO = 1.0  # seconds within which the Localizer reports a hint that it has heard


class HintRelay:
    def __init__(self, pose_hint: OutPort, localization: InPort) -> None:
        self._pose_hint, self._localization, self._clock = pose_hint, localization, pose_hint.clock
        self._unheard: Pose | None = None
        self._last_pose: Pose | None = None
        self._stamp, self._sent = 0.0, -math.inf

    def give(self, pose: Pose) -> None:
        self._unheard, self._stamp, self._sent = pose, time_of(stamp(self._clock.now())), self._clock.steady()
        self._pose_hint.write(timed_pose(self._stamp, pose))

    def repeat_if_needed(self, pose: Pose | None) -> None:
        """`pose` is the robot's, unless it is lost."""
        self._last_pose = pose or self._last_pose
        if (heard := self._localization.fresh(_HINT_ECHO)) is None:
            return
        if time_of(heard.hint) == self._stamp:
            self._unheard = None
        has_restarted = time_of(heard.hint) == 0
        again = self._unheard or (self._last_pose if has_restarted else None)
        if again is not None and self._clock.steady() - self._sent > _HINT_ECHO:
            self.give(again)
