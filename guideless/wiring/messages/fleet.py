"""Between the fleet's values and idl/Fleet.idl's."""

from __future__ import annotations

import math
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.history import Event
from guideless.fleet.orders import Order, Stop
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


def stop_message(stop: Stop) -> Any:
    to, path = Fleet.Destination(stop.place, pose_message(stop.pose)), list(map(pose_message, stop.path))
    return Fleet.Stop(to, stop.action, stop.argument, stop.seconds, path, stop.speed)


def stop_of(message: Any) -> Stop:
    pose = Pose() if message.to.place else pose_of(message.to.pose)
    path = tuple(Pose(each.position.x, each.position.y) for each in message.path)
    return Stop(
        message.to.place, pose, message.action, message.argument, message.seconds, path, message.speed
    )


def job_message(order: Order, reason: Reason = NO_REASON) -> Any:
    stops, phase = list(map(stop_message, order.stops)), getattr(Fleet, order.phase.name)
    return Fleet.Job(order_message(order, reason), stops, order.current, order.priority, phase)


def vehicle_message(robot: FleetRobot) -> Any:
    load = Fleet.LOADED if robot.is_loaded else Fleet.UNLOADED
    footprint = robot.size.footprint
    return Fleet.Vehicle(
        robot.id,
        robot.is_in_service,
        load if robot.report.action else Fleet.LOAD_UNKNOWN,
        footprint.length,
        footprint.width,
        robot.size.agility.slides,
    )


def robot_message(dispatcher: Dispatcher, robot: FleetRobot, extras: dict[str, str], now: float) -> Any:
    """`extras` are those of the robot's last function status."""
    state, problem = robot.report.state.name, robot.report.problem
    if robot.is_silent(now):
        state, problem = "SILENT", _SILENT
    if not robot.is_in_service:
        problem = Reason(Cause.OUT_OF_SERVICE, "it has been taken out of the fleet")
    elif not problem and (low := dispatcher.charging.why_not_working(robot)).cause is Cause.NO_CHARGER:
        problem = low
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
