"""Why an open order does not get on. This changes by the moment, so it is worked out when asked and never stored."""

from __future__ import annotations

import math

from guideless.causes import NO_REASON, Cause, Reason
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.orders import Order, OrderState, Phase
from guideless.fleet.robots import FleetRobot
from guideless.mobility.actions import WAIT
from guideless.mobility.terms import State

ALL_STOPPED = Reason(Cause.ALL_STOPPED, "all robots are stopped")
_UNDER_WAY = (State.IDLE, State.AUTONOMOUS_CONTROL)
_UNCONFIRMED = Reason(Cause.PLACE_UNCONFIRMED, "only a hint says in which bay or aisle it is")


def why_waiting(order: Order, fleet: Dispatcher, stop: Reason, now: float) -> Reason:
    """What its robot is held by goes before the order's own reason. `stop` is why all are stopped, if they are."""
    if order.state not in (OrderState.QUEUED, OrderState.RUNNING):
        return order.reason
    if (hold := stop or fleet.book.hold or fleet.book.fault) and not order.is_at_its_charger:
        return hold.after("waiting")
    if not order.robot:
        return _why_unassigned(order, fleet, now)
    if (robot := fleet.robots.get(order.robot)) is None:
        return Reason(Cause.UNKNOWN_ROBOT, f"waiting: robot {order.robot} is no longer among Robots")
    if order.is_at_its_charger and not robot.is_silent(now):
        return order.reason
    if trouble := _trouble_of(robot, now):
        return trouble.after(f"waiting: robot {robot.id}")
    if robot.order != order.id:
        is_busy = robot.order in fleet.book.open and not fleet.book.open[robot.order].to_charge
        reluctance = NO_REASON if is_busy else fleet.assigner.reluctance(robot, order)
        return reluctance.after(f"waiting: robot {robot.id}") or Reason(
            Cause.NO_ROBOT_FREE, f"waiting: robot {robot.id} is not free"
        )
    if order.phase is not Phase.DRIVING:
        return _at_its_stop(order, robot)
    if robot.move is None and now > robot.rests_until + 1.0:
        return order.reason or Reason(Cause.GIVING_WAY, "waiting: other robots have the way first")
    return order.reason


def _why_unassigned(order: Order, fleet: Dispatcher, now: float) -> Reason:
    """If a robot without an order cannot take this one, that is what the operator can mend."""
    for robot in (each for each in fleet.robots.values() if each.order not in fleet.book.open):
        if robot.heard_at > -math.inf and (
            reason := _trouble_of(robot, now) or fleet.assigner.reluctance(robot, order)
        ):
            return reason.after(f"waiting: no robot is free; robot {robot.id}")
    return Reason(Cause.NO_ROBOT_FREE, "waiting: no robot is free")


def _at_its_stop(order: Order, robot: FleetRobot) -> Reason:
    stop = order.stop
    if stop.action == WAIT and not stop.seconds:
        return Reason(Cause.AWAITS_OPERATOR, "waiting for the operator to say that this stop is done")
    if stop.action != WAIT and robot.report.action is None:
        return Reason(
            Cause.CANNOT_ACT, f"waiting: robot {robot.id}: its controller does not answer about actions"
        )
    return Reason(Cause.ACTING, f"wait of {stop.seconds:g} s" if stop.action == WAIT else stop.action)


def _trouble_of(robot: FleetRobot, now: float) -> Reason:
    report = robot.report
    if not robot.is_in_service:
        return Reason(Cause.OUT_OF_SERVICE, "it has been taken out of the fleet")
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
