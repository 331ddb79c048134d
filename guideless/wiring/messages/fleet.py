"""Between the fleet's values and idl/Fleet.idl's."""

from __future__ import annotations

import math
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.history import Event
from guideless.fleet.orders import Order
from guideless.fleet.robots import FleetRobot
from guideless.geometry.pose import Pose
from guideless.rtm.idl import Fleet
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_message, pose_of

_SILENT = Reason(
    Cause.ROBOT_SILENT, "it has fallen silent; its place stays reserved. Check its power and network"
)


def destination_message(to: str | Pose) -> Any:
    return (
        Fleet.Destination(to, pose_message(Pose()))
        if isinstance(to, str)
        else Fleet.Destination("", pose_message(to))
    )


def destination_of(message: Any) -> str | Pose:
    return str(message.place) or pose_of(message.pose)


def order_message(order: Order, reason: Reason = NO_REASON) -> Any:
    """`reason` goes before the one that is stored."""
    to, state = Fleet.Destination(order.place, pose_message(order.pose)), getattr(Fleet, order.state.name)
    times = stamp(order.created), stamp(order.updated)
    return Fleet.Order(
        order.id,
        order.client_id,
        to,
        order.robot,
        order.to_charge,
        state,
        str(reason or order.reason),
        *times,
    )


def robot_message(dispatcher: Dispatcher, robot: FleetRobot, extras: dict[str, str], now: float) -> Any:
    """`extras` are those of the robot's last function status."""
    state, problem = robot.report.state.name, robot.report.problem
    if robot.is_silent(now):
        state, problem = "SILENT", _SILENT
    return Fleet.Robot(
        robot.id,
        state,
        extras.get("localization", "LOST"),
        [pose_message(robot.pose)] if robot.pose else [],
        float(extras.get("sigma", math.nan)),
        robot.report.battery,
        robot.order if robot.order in dispatcher.book.open else 0,
        list(map(pose_message, dispatcher.route_of(robot))),
        str(problem),
    )


def event_message(event: Event) -> Any:
    subject = (event.robot, event.order, event.destination)
    pose = [pose_message(event.pose)] if event.pose else []
    return Fleet.Event(event.id, stamp(event.time), event.kind, event.what, *subject, str(event.reason), pose)
