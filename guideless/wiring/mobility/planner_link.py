"""MobilityManager's hold on the planners and the localiser. What they have not taken in is said again."""

from __future__ import annotations

from typing import Any

from guideless.geometry.pose import Pose
from guideless.mobility.terms import Move
from guideless.rtm.component import Component
from guideless.rtm.idl import RTC, Guideless
from guideless.rtm.ports import InPort, OutPort
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import pose_message, timed_pose

_ECHO = 1.0  # seconds within which a component shows that it has heard
_PACE_PERIOD = 0.1  # seconds; a restarted LocalPath has its limits before it has gained any speed


class PlannerLink(Component):
    progress = InPort(Guideless.Progress, "How GlobalPath stands with the goal.")
    goal = OutPort(Guideless.Goal, "Each move's goal; the word to stop when it is paused or over.")
    pace = OutPort(Guideless.Pace, "The move's limits of speed and acceleration.")
    poseHint = OutPort(RTC.TimedPose2D, "Each hint; and the last pose, to a localiser that has restarted.")

    def start_planner_link(self) -> None:
        self._move: Move | None = None
        self._goal_time = self._pace_time = self._hint_time = 0.0
        self._hint: Pose | None = None
        self._last_pose: Pose | None = None

    @property
    def goal_progress(self) -> Any:
        """GlobalPath's word on the present goal, or None."""
        heard = self.progress.latest
        return heard if self._move and heard and time_of(heard.request) == self._goal_time else None

    def steer_planners(self, move: Move | None, now: float) -> None:
        unheard = move is not None and self.goal_progress is None and abs(now - self._goal_time) > _ECHO
        if move is not None and (move is not self._move or abs(now - self._pace_time) > _PACE_PERIOD):
            self._pace_time = now
            self.pace.write(Guideless.Pace(stamp(now), *move.speed, *move.acceleration))
        if move is not self._move or unheard:
            self._move, self._goal_time = move, time_of(stamp(now))
            kind = Guideless.STOP if move is None else Guideless.TO_PLACE if move.place else Guideless.TO_POSE
            move = move or Move()
            pose, text = pose_message(move.pose or Pose()), move.place or str(move.lane or "")
            self.goal.write(
                Guideless.Goal(stamp(now), kind, pose, text, *move.accuracy, move.keeps_to_its_lane)
            )

    def repeat_goal(self) -> None:
        self._goal_time -= 2 * _ECHO  # as if it had gone unheard

    def hint(self, pose: Pose) -> None:
        self._hint, self._hint_time = pose, time_of(stamp(self.clock.now()))
        self.poseHint.write(timed_pose(self._hint_time, pose))

    def keep_localiser_hinted(self, localization: InPort, pose: Pose | None, now: float) -> None:
        self._last_pose = pose or self._last_pose
        if (heard := localization.fresh(_ECHO)) is None:
            return
        if time_of(heard.hint) == self._hint_time:
            self._hint = None
        again = self._hint or (self._last_pose if time_of(heard.hint) == 0 else None)
        if again is not None and abs(now - self._hint_time) > _ECHO:
            self.hint(again)
