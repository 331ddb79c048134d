"""Why an open order does not get on. This changes by the moment, so it is worked out when asked and never stored."""

from __future__ import annotations

from collections.abc import Mapping

from guideless.fleet.orders import Order, OrderState
from guideless.fleet.robots import FleetRobot
from guideless.mobility.terms import State

_UNDER_WAY = (State.IDLE, State.AUTONOMOUS_CONTROL)


def why_waiting(order: Order, robots: Mapping[int, FleetRobot], is_stopped: bool, now: float) -> str:
    """What its robot is held by goes before the order's own reason."""
    if order.state not in (OrderState.QUEUED, OrderState.RUNNING) or (order.to_charge and order.reason):
        return order.reason
    if is_stopped:
        return "waiting: all robots are stopped"
    if (robot := robots.get(order.robot)) is None:
        return order.reason or "waiting: no robot is free"
    if trouble := _trouble_of(robot, now):
        return f"waiting: robot {robot.id}: {trouble}"
    if robot.order != order.id:
        return order.reason or f"waiting: robot {robot.id} is not free"
    is_queueing = robot.move is None and now > robot.rests_until + 1.0
    return order.reason or ("waiting: other robots have the way first" if is_queueing else "")


def _trouble_of(robot: FleetRobot, now: float) -> str:
    report = robot.report
    if robot.is_silent(now):
        return "it has fallen silent"
    if report.problem or report.pose is None:
        return report.problem or "lost: it has no pose"
    if report.state is State.OBSTACLE_PAUSE:
        return "an obstacle is in its way"
    return "" if report.state in _UNDER_WAY else f"it is in the state {report.state.name}"
