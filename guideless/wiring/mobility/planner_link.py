"""Gives each move to GlobalPath and LocalPath, and repeats what they have not taken in."""

from __future__ import annotations

import math
from typing import Any

from guideless.geometry.pose import Pose
from guideless.mobility.terms import Move
from guideless.rtm import Guideless, InPort, OutPort
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import pose_message

_GOAL_ECHO = 1.0  # seconds within which GlobalPath reports on a goal that it has heard
_PACE_PERIOD = 0.1  # seconds; a restarted LocalPath has its limits before it has gained any speed


class PlannerLink:
    def __init__(self, goal: OutPort, pace: OutPort, progress: InPort) -> None:
        self._goal, self._pace, self._progress, self._clock = goal, pace, progress, goal.clock
        self._move: Move | None = None
        self._goal_stamp = 0.0  # by which GlobalPath names the goal
        self._goal_sent = self._pace_sent = -math.inf

    @property
    def progress(self) -> Any:
        """GlobalPath's message about the present goal, or None."""
        heard = self._progress.latest
        return heard if self._move and heard and time_of(heard.request) == self._goal_stamp else None

    def steer(self, move: Move | None) -> None:
        """No move means stop."""
        tm, now, is_new = stamp(self._clock.now()), self._clock.steady(), move is not self._move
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
