"""Driving by hand from the console: who is being jogged, and the hand-over of each robot to the person and back."""

from __future__ import annotations

import contextlib
import math
import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from guideless.causes import Cause
from guideless.console.backend import Unreachable
from guideless.errors import GuidelessError
from guideless.geometry.pose import Twist
from guideless.rtm.clock import Clock
from guideless.rtm.ports import PeerRefused
from guideless.rtm.worker import Worker

JOG_HOLDS, JOG_ENDS = 0.3, 2.0  # seconds after the last request: the robot stops; it is handed back
_REPORT_DELAY = 0.5  # seconds in which FleetManager may not know of a hand-over, and would ask for it twice


@dataclass(frozen=True)
class _Jog:
    asked_at: float = -math.inf
    twist: Twist = Twist()  # noqa: RUF009
    handed_over_at: float = -math.inf


class Jogs:
    """Requests come on the server's threads. Each robot is handed back on its own, so a frozen one delays no other."""

    def __init__(self, hand_over: Callable[[int, bool], None], clock: Clock) -> None:
        self._hand_over, self._clock = hand_over, clock
        self._lock = threading.Lock()  # for the two below; never held during a call
        self._jogs: dict[int, _Jog] = {}
        self._stopped_at = -math.inf
        self._enders: dict[int, Worker] = {}

    def ask(self, robot: int, twist: Twist) -> None:
        asked_at = self._clock.steady()
        with self._lock:
            jog = self._jogs.get(robot)
        if jog is None and twist == Twist():
            return
        handed_over_at = jog.handed_over_at if jog else -math.inf
        if twist != Twist() and asked_at - handed_over_at > _REPORT_DELAY:
            self._take_by_hand(robot)
            handed_over_at = self._clock.steady()
        with self._lock:
            is_overtaken = asked_at < max(self._stopped_at, self._jogs.get(robot, _Jog()).asked_at)
            self._jogs[robot] = (
                self._jogs.get(robot, _Jog()) if is_overtaken else _Jog(asked_at, twist, handed_over_at)
            )

    def stop_all(self) -> None:
        with self._lock:
            self._jogs, self._stopped_at = dict.fromkeys(self._jogs, _Jog()), self._clock.steady()

    def velocities(self) -> dict[int, Twist]:
        """Call in every period, from one thread. It does not wait."""
        with self._lock:
            jogs, now = dict(self._jogs), self._clock.steady()
        for robot in (robot for robot, jog in jogs.items() if now - jog.asked_at > JOG_ENDS):
            if robot not in self._enders:
                self._enders[robot] = Worker(
                    f"jog {robot}", partial(self._end, robot), self._clock.is_simulated
                )
            self._enders[robot].wake()
        return {
            robot: jog.twist if now - jog.asked_at <= JOG_HOLDS else Twist() for robot, jog in jogs.items()
        }

    def close(self) -> None:
        enders, self._enders = self._enders, {}
        for worker in enders.values():
            worker.close(wait=True)

    def _take_by_hand(self, robot: int) -> None:
        try:
            self._hand_over(robot, True)
        except GuidelessError as error:
            if isinstance(error, Unreachable) or error.cause is Cause.ROBOT_SILENT:
                with self._lock:  # The call may arrive yet, so the robot must be handed back all the same.
                    self._jogs.setdefault(robot, _Jog(self._clock.steady()))
            raise

    def _end(self, robot: int) -> None:
        """If FleetManager does not answer, the jog stays, to be ended again."""
        with self._lock:
            jog = self._jogs.get(robot)
            if jog is None or self._clock.steady() - jog.asked_at <= JOG_ENDS:
                return
        with contextlib.suppress(Unreachable):
            with contextlib.suppress(PeerRefused):  # Somebody else has handed it back already.
                self._hand_over(robot, False)
            with self._lock:
                if self._jogs.get(robot) is jog:
                    del self._jogs[robot]
