"""Turns changes of orders and robots into the history's events."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from guideless.causes import NO_REASON, Cause, Reason
from guideless.fleet.history import Event, History, Kind
from guideless.fleet.orders import Order, OrderState, Phase
from guideless.fleet.robots import Crash, FleetRobot
from guideless.mobility.terms import State

_SILENT = Reason(Cause.ROBOT_SILENT, "it has fallen silent")
_OBSTACLE = Reason(Cause.OBSTACLE, "an obstacle is in its way")
_NO_POSE = Reason(Cause.NO_POSE, "it has no pose")
_ON_THE_WAY_TO_A_POSE = (Cause.CONFIRMING, Cause.SEARCHING)
_STOPS_OF_THE_WAY = (Cause.PROTECTIVE_STOP, Cause.OBSTACLE, Cause.OUT_OF_SIGHT)
_ENDINGS = {Kind.POSE: "found", Kind.FAULT: "cleared", Kind.STOP: "went_on"}

_Trouble = tuple[Kind, str, Reason]


@dataclass
class _Watched:
    has_had_a_pose: bool = False
    run: str = ""
    crash: Crash | None = None
    told: dict[Kind, set[tuple[str, Cause]]] = field(default_factory=dict)  # of the troubles that last


class Chronicle:
    """A trouble is told when it begins, once more for each new cause, and when all is well again."""

    def __init__(self, history: History, robots: Mapping[int, FleetRobot]) -> None:
        self._history, self._robots = history, robots
        self._watched: dict[int, _Watched] = defaultdict(_Watched)

    def order_changed(self, before: Order | None, order: Order) -> None:
        if before is None or before.state is not order.state:
            what = order.state.value
        elif before.current != order.current:
            what, order = "stop_done", replace(order, current=before.current)
        elif before.phase is not Phase.STARTED and order.phase is Phase.STARTED:
            what, order = "action_started", replace(order, reason=Reason(Cause.ACTING, order.stop.action))
        elif before.place != order.place or (not order.place and before.pose != order.pose):
            what = "redirected"
        elif order.reason and order.reason.cause is not before.reason.cause:
            what = "charging" if order.is_at_its_charger else "waiting"
        else:
            return
        robot = self._robots.get(order.robot) if order.state is not OrderState.QUEUED else None
        destination, pose = order.place or str(order.pose), robot.pose if robot else None
        self._history.add(Event(Kind.ORDER, what, order.robot, order.id, destination, order.reason, pose))

    def look_at(self, robot: FleetRobot, order: int, now: float) -> None:
        """`order` is its open one, or 0."""
        watched, report = self._watched[robot.id], robot.report
        if robot.heard_at == -math.inf:
            return

        def tell(kind: Kind, what: str, reason: Reason = NO_REASON) -> None:
            self._history.add(Event(kind, what, robot.id, order, "", reason, robot.pose))

        # One that is in the first report was told before the fleet's own restart.
        if watched.run and report.crash and report.crash != watched.crash:
            tell(Kind.FAULT, "crashed", report.crash.reason)
        watched.crash = report.crash
        if watched.run and report.run != watched.run:
            tell(Kind.START, "restarted")
            watched.has_had_a_pose = False
        watched.run = report.run
        watched.has_had_a_pose |= report.pose is not None
        troubles = list(_troubles(robot, watched.has_had_a_pose, now))
        for kind, what, reason in troubles:
            if (what, reason.cause) not in (told := watched.told.setdefault(kind, set())):
                told.add((what, reason.cause))
                tell(kind, what, reason)
        if not troubles and report.pose is not None:
            for kind in watched.told:
                tell(kind, _ENDINGS[kind])
            watched.told.clear()


def _troubles(robot: FleetRobot, has_had_a_pose: bool, now: float) -> Iterator[_Trouble]:
    state, problem = robot.report.state, robot.report.problem
    if robot.is_silent(now):
        yield Kind.FAULT, "silent", _SILENT
    elif state in (State.FAULT_STOP, State.EMERGENCY_STOP):
        yield Kind.FAULT, state.name.lower(), problem
    elif robot.report.pose is None:
        is_starting = not has_had_a_pose and problem.cause in (Cause.NONE, Cause.NO_POSE, Cause.NO_HINT)
        if not is_starting and problem.cause not in _ON_THE_WAY_TO_A_POSE:
            yield Kind.POSE, "lost", problem or _NO_POSE
    elif state is State.OBSTACLE_PAUSE or problem.cause in _STOPS_OF_THE_WAY:
        yield Kind.STOP, "obstacle_pause", problem or _OBSTACLE
    elif problem and problem.cause is not Cause.NO_POSE:
        yield Kind.FAULT, "held", problem
