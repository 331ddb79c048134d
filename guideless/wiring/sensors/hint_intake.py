"""Gives the hints that arrive at a port to the tracker."""

from __future__ import annotations

from typing import Any

from guideless.geometry.pose import Pose
from guideless.localisation.tracker import Tracker
from guideless.rtm import InPort
from guideless.rtm.stamps import stamp, time_of
from guideless.site.repeats import are_one_place
from guideless.wiring.messages.geometry import pose_of

_PUSH = 4.0  # metres: the longest bay. The way to the next aisle leads round the racks.


class HintIntake:
    def __init__(self, port: InPort, tracker: Tracker, now: float) -> None:
        self._port, self._tracker, self._started = port, tracker, now
        self._last: Any = None
        self.stamp = stamp(0)  # of the last hint; or the time at which a pose was found without one

    def take(self, now: float) -> bool:
        """Whether there were any. The same message twice, stamp and all, insists."""
        hints = self._port.take_all()
        for hint in hints:
            pose, moment = pose_of(hint.data), time_of(hint.tm)
            if moment and self._last == (moment, pose):
                self._tracker.hint(now, pose)
            elif 0 < moment < self._started and not time_of(self.stamp):
                self._recall(pose, now, now - moment)
            else:
                self._tracker.suggest(now, pose)
            self._last, self.stamp = (moment, pose), hint.tm
        return bool(hints)

    def note_a_pose(self, now: float) -> None:
        """A stamp of 0 would ask MobilityManager for its last pose."""
        if not time_of(self.stamp):
            self.stamp = stamp(now)

    def _recall(self, pose: Pose, now: float, age: float) -> None:
        """A hint from before the start is MobilityManager's memory. The robot may have been pushed since."""
        stored = self._tracker.stored
        # Otherwise the stored pictures know better.
        if stored is None or not are_one_place(stored.pose, pose):
            self._tracker.hint(now, pose, slack=_PUSH if age > self._tracker.coast_time else 0.0)
