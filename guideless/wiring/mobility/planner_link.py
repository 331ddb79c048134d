"""Gives each move to GlobalPath and LocalPath, and repeats what they have not taken in."""

from __future__ import annotations

import math
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.pose import Pose
from guideless.mobility.terms import Move
from guideless.rtm import Guideless, InPort, OutPort
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import pose_message
from guideless.wiring.messages.paths import progress_of

_GOAL_ECHO = 1.0  # seconds within which GlobalPath reports on a goal that it has heard
_PACE_PERIOD = 0.1  # seconds; a restarted LocalPath has its limits before it has gained any speed
_UNHEARD = Reason(Cause.GLOBAL_PATH_SILENT, "GlobalPath does not take the goal; check that it is connected")


class PlannerLink:
    def __init__(self, goal: OutPort, pace: OutPort, progress: InPort) -> None:
        self._goal, self._pace, self._progress, self._clock = goal, pace, progress, goal.clock
        self._move: Move | None = None
        self._goal_stamp = 0.0  # by which GlobalPath names the goal
        self._goal_sent = self._pace_sent = -math.inf
        self._heard_at = self._clock.steady()  # when GlobalPath was last known to have the present goal

    @property
    def lapse(self) -> Reason:
        """Why the planners may be following something else than the present goal, if they may."""
        if self.progress is None:
            is_overdue = (
                self._move and self._progress.in_use and self._clock.steady() - self._heard_at > _GOAL_ECHO
            )
            return _UNHEARD if is_overdue else NO_REASON
        reason = progress_of(self.progress).reason
        return reason if reason.cause is Cause.PEER_SILENT else NO_REASON

    @property
    def progress(self) -> Any:
        """GlobalPath's message about the present goal, or None."""
        heard = self._progress.latest
        return heard if self._move and heard and time_of(heard.request) == self._goal_stamp else None

    def steer(self, move: Move | None) -> None:
        """No move means stop."""
        tm, now, is_new = stamp(self._clock.now()), self._clock.steady(), move is not self._move
        if self._move is None or self.progress is not None:
            self._heard_at = now
        if move is not None and (is_new or now - self._pace_sent > _PACE_PERIOD):
            self._pace_sent = now
            self._pace.write(Guideless.Pace(tm, *move.speed, *move.acceleration))
        is_unheard = move is not None and self.progress is None and now - self._goal_sent > _GOAL_ECHO
        if is_new or is_unheard:
            self._move, self._goal_stamp, self._goal_sent = move, time_of(tm), now
            self._goal.write(_goal_message(tm, move))

    def repeat_goal(self) -> None:
        self._goal_stamp, self._goal_sent = -math.inf, -math.inf


def _goal_message(tm: Any, move: Move | None) -> Any:
    kind = Guideless.STOP if move is None else Guideless.TO_PLACE if move.place else Guideless.TO_POSE
    move = move or Move()
    pose, text = pose_message(move.pose or Pose()), move.place or str(move.lane or "")
    return Guideless.Goal(tm, kind, pose, text, *move.accuracy, move.keeps_to_its_lane)
