"""Why an open order does not get on. This changes by the moment, so it is worked out when asked and never stored."""

from __future__ import annotations

from collections.abc import Mapping

from guideless.causes import NO_REASON, Cause, Reason
from guideless.fleet.orders import Order, OrderState
from guideless.fleet.robots import FleetRobot
from guideless.mobility.terms import State

_UNDER_WAY = (State.IDLE, State.AUTONOMOUS_CONTROL)
ALL_STOPPED = Reason(Cause.ALL_STOPPED, "all robots are stopped")
RESTARTED = Reason(Cause.RESTARTED, "there has been a restart, and the operator must let it go on")
_UNCONFIRMED = Reason(Cause.PLACE_UNCONFIRMED, "only a hint says in which bay or aisle it is")


def why_waiting(order: Order, robots: Mapping[int, FleetRobot], stop: Reason, now: float) -> Reason:
    """What its robot is held by goes before the order's own reason. `stop` is why all are stopped, if they are."""
    if order.state not in (OrderState.QUEUED, OrderState.RUNNING) or (order.to_charge and order.reason):
        return order.reason
    if stop:
        return stop.after("waiting")
    if (robot := robots.get(order.robot)) is None:
        held_back = next((each for each in robots.values() if each.is_held_back and each.report.pose), None)
        if held_back is not None and not order.reason:
            return _UNCONFIRMED.after(f"waiting: robot {held_back.id}")
        return order.reason or Reason(Cause.NO_ROBOT_FREE, "waiting: no robot is free")
    if trouble := _trouble_of(robot, now):
        return trouble.after(f"waiting: robot {robot.id}")
    if robot.order != order.id:
        return order.reason or Reason(Cause.NO_ROBOT_FREE, f"waiting: robot {robot.id} is not free")
    if robot.move is None and now > robot.rests_until + 1.0:
        return order.reason or Reason(Cause.GIVING_WAY, "waiting: other robots have the way first")
    return order.reason


def _trouble_of(robot: FleetRobot, now: float) -> Reason:
    report = robot.report
    if robot.is_silent(now):
        return Reason(Cause.ROBOT_SILENT, "it has fallen silent")
    if report.problem or report.pose is None:
        return report.problem or Reason(Cause.NO_POSE, "lost: it has no pose")
    if robot.is_held_back:
        return _UNCONFIRMED
    if report.state is State.OBSTACLE_PAUSE:
        return Reason(Cause.OBSTACLE, "an obstacle is in its way")
    if report.state not in _UNDER_WAY:
        return Reason(Cause.ROBOT_NOT_READY, f"it is in the state {report.state.name}")
    return NO_REASON
