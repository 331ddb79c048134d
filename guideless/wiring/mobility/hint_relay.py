"""Passes pose hints on to the Localizer. One that has restarted gets the last known pose as its hint."""

from __future__ import annotations

import math

from guideless.geometry.pose import Pose
from guideless.mobility.terms import Hint
from guideless.rtm import InPort, OutPort
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import timed_pose

_HINT_ECHO = 1.0  # seconds within which the Localizer reports a hint that it has heard


class HintRelay:
    def __init__(self, pose_hint: OutPort, localization: InPort) -> None:
        self._pose_hint, self._localization, self._clock = pose_hint, localization, pose_hint.clock
        self._unheard: Hint | None = None
        self._last_pose: tuple[Pose, float] | None = None  # with the time at which it held
        self._stamp, self._sent = 0.0, -math.inf

    def give(self, hint: Hint) -> None:
        self._unheard = hint
        # Two hints within one tick of the clock must not pass for one that insists.
        self._send(hint, max(self._clock.now(), self._stamp + 1e-5))

    def repeat_if_needed(self, pose: Pose | None) -> None:
        """`pose` is the robot's, unless it is lost."""
        if (heard := self._localization.fresh(_HINT_ECHO)) is None:
            return
        if pose is not None and time_of(heard.hint):
            self._last_pose = (pose, time_of(heard.tm))
        if time_of(heard.hint) == self._stamp:
            self._unheard = None
        if self._clock.steady() - self._sent <= _HINT_ECHO:
            return
        if self._unheard is not None:
            self.give(self._unheard)
        elif time_of(heard.hint) == 0 and self._last_pose is not None:
            # Its old stamp marks it as a memory. A repeat with the very same one would insist.
            last, moment = self._last_pose
            self._last_pose = (last, moment - 1e-5)
            self._send(Hint(last), moment)

    def _send(self, hint: Hint, moment: float) -> None:
        self._stamp, self._sent = time_of(stamp(moment)), self._clock.steady()
        for _ in range(2 if hint.insists else 1):
            self._pose_hint.write(timed_pose(self._stamp, hint.pose))
