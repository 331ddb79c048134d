"""Routes, and reports of the progress along them."""

from __future__ import annotations

import math
from dataclasses import replace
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

# Other followers, such as SimplePathFollower, take a limit or a tolerance of 0 at its word, and never move or
# never arrive. These go out where a route leaves the value open. Their last digit tells them from a chosen one.
_OPEN_SPEED = 3.0000001  # m/s; above any MaxSpeed
_OPEN_DISTANCE = 0.0200001  # metres
_OPEN_TURN_AT_GOAL = 0.0500001  # radians
_OPEN_TURN_ON_THE_WAY = 0.5000001  # radians; further off its leg, such a follower turns without driving
_TURN_RATE = 0.8  # rad/s; a route has no limit of its own, and LocalPath reads none

_LAST_LEG_TOLERANCE = 0.1  # metres, where the corner before it allows less
_APART = 1e-6  # metres between waypoints that stand for one place


def path_message(time: float, route: Route) -> Any:
    sent = _set_apart(_with_lead_in(route))
    waypoints = [
        RTC.Waypoint2D(
            pose_message(each.pose),
            each.tolerance or _OPEN_DISTANCE,
            _heading_tolerance(each, is_goal=number == len(sent)),
            stamp(0),
            _speed_message(each.speed if math.isfinite(each.speed) else _OPEN_SPEED),
        )
        for number, each in enumerate(sent, 1)
    ]
    return RTC.Path2D(stamp(time), waypoints)


def route_of(message: Any) -> Route:
    route: list[Waypoint] = []
    for each in message.waypoints:
        if not pose_of(each.target).is_finite():
            raise InputError(f"waypoint {len(route) + 1} of the path is not finite")
        speed = each.maxSpeed.vx if _SPEED_TYPE is RTC.Velocity2D else each.maxSpeed.position.x
        route.append(
            Waypoint(
                pose_of(each.target),
                _chosen(each.distanceTolerance, _OPEN_DISTANCE),
                _chosen(each.headingTolerance, _OPEN_TURN_AT_GOAL, _OPEN_TURN_ON_THE_WAY),
                _chosen(speed, _OPEN_SPEED) or math.inf,
                each.headingTolerance == _BINDING,
            )
        )
    has_lead_in = len(route) > 2 and _are_set_apart(*route[-2:]) and route[-2].pose.yaw == route[-1].pose.yaw
    route = _put_together(route)
    return [*route[:-2], route[-1]] if has_lead_in else route


def _chosen(value: float, *open_values: float) -> float:
    """Zero for a value that is left open."""
    return value if 0 < value < math.inf and value not in open_values else 0.0


def _heading_tolerance(waypoint: Waypoint, is_goal: bool) -> float:
    if waypoint.is_binding:
        return _BINDING
    return waypoint.turn_tolerance or (_OPEN_TURN_AT_GOAL if is_goal else _OPEN_TURN_ON_THE_WAY)


def _with_lead_in(route: Route) -> Route:
    """The goal twice, first with wide tolerances.

    SimplePathFollower gives up when it is further from a leg than the tolerance of the leg's end. A goal's
    tolerance is too narrow for that.
    """
    if len(route) < 2:
        return route
    before, goal = route[-2:]
    # Within half the leg, the lead-in is not reached before the goal is the nearest waypoint.
    tolerance = min(max(before.tolerance, _LAST_LEG_TOLERANCE), before.pose.distance_to(goal.pose) / 2)
    return [*route[:-1], Waypoint(goal.pose, tolerance, speed=goal.speed), goal]


def _set_apart(route: Route) -> Route:
    """Of waypoints at one place, as in a turn on the spot, the earlier ones are moved on by a hair.

    SimplePathFollower divides by the length of a leg, and closes in on the goal only once that is the nearest.
    """
    apart = list(route)
    for i in reversed(range(len(route) - 1)):
        here = route[i].pose
        if _are_at_one_place(here, route[i + 1].pose):
            before = next((w.pose for w in reversed(route[:i]) if not _are_at_one_place(w.pose, here)), None)
            way = here.yaw if before is None else math.atan2(here.y - before.y, here.x - before.x)
            after = apart[i + 1].pose
            moved = Pose(after.x + _APART * math.cos(way), after.y + _APART * math.sin(way), here.yaw)
            apart[i] = replace(route[i], pose=moved)
    return apart


def _put_together(route: Route) -> list[Waypoint]:
    together = list(route)
    for i in reversed(range(len(route) - 1)):
        if _are_set_apart(route[i], route[i + 1]):
            after = together[i + 1].pose
            together[i] = replace(route[i], pose=Pose(after.x, after.y, route[i].pose.yaw))
    return together


def _are_at_one_place(a: Pose, b: Pose) -> bool:
    return a.distance_to(b) < _APART / 100


def _are_set_apart(a: Waypoint, b: Waypoint) -> bool:
    return math.isclose(a.pose.distance_to(b.pose), _APART, rel_tol=0.01)


def _speed_message(speed: float) -> Any:
    if _SPEED_TYPE is RTC.Velocity2D:
        return RTC.Velocity2D(speed, speed, _TURN_RATE)
    return pose_message(Pose(speed, speed, _TURN_RATE))


# A waypoint's maxSpeed is a Velocity2D in OpenRTM 2 and a Pose2D in older IDL: the same three doubles.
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
