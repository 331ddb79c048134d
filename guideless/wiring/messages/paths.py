"""Routes, and reports of the progress along them."""

from __future__ import annotations

import math
from typing import Any

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.geometry.pose import Pose
from guideless.planning.progress import Progress, State
from guideless.planning.route import Route, Waypoint
from guideless.rtm.idl import RTC, Guideless
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_message, pose_of

_BINDING = -1.0  # as the first waypoint's headingTolerance, which means nothing else


# A waypoint's maxSpeed is a Velocity2D in OpenRTM 2 and a Pose2D in older IDL: the same three doubles.
def path_message(time: float, route: Route) -> Any:
    def limit(speed: float) -> Any:
        speed = speed if math.isfinite(speed) else 0.0
        return (
            _SPEED_TYPE(speed, speed, 0.0)
            if _SPEED_TYPE is RTC.Velocity2D
            else pose_message(Pose(speed, speed))
        )

    waypoints = [
        RTC.Waypoint2D(
            pose_message(each.pose),
            each.tolerance,
            _BINDING if each.is_binding else each.turn_tolerance,
            stamp(0),
            limit(each.speed),
        )
        for each in route
    ]
    return RTC.Path2D(stamp(time), waypoints)


def route_of(message: Any) -> Route:
    route: list[Waypoint] = []
    for each in message.waypoints:
        speed = each.maxSpeed.vx if _SPEED_TYPE is RTC.Velocity2D else each.maxSpeed.position.x
        if not pose_of(each.target).is_finite():
            raise InputError(f"waypoint {len(route) + 1} of the path is not finite")
        distance, turn = (
            value if 0 < value < math.inf else 0.0
            for value in (each.distanceTolerance, each.headingTolerance)
        )
        is_binding = each.headingTolerance == _BINDING
        route.append(
            Waypoint(pose_of(each.target), distance, turn, speed if speed > 0 else math.inf, is_binding)
        )
    return route


_SPEED_TYPE = RTC.Velocity2D if RTC._tc_Waypoint2D.member_type(4).name() == "Velocity2D" else RTC.Pose2D


def progress_message(time: float, request: Any, progress: Progress) -> Any:
    state = getattr(Guideless, progress.state.name)
    return Guideless.Progress(
        stamp(time), request, state, progress.reason.cause.value, progress.reason.words, progress.remaining
    )


def progress_of(message: Any) -> Progress:
    return Progress(
        State[str(message.state)], Reason(Cause.of(message.cause), message.reason), message.remaining
    )
