"""Between the library's values and the mobility interface's."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

from guideless.causes import Cause, Reason
from guideless.errors import InputError
from guideless.fleet.robots import Crash, Report
from guideless.geometry.lane import Lane
from guideless.geometry.pose import Pose
from guideless.mobility.actions import ActionState, ActionStatus
from guideless.mobility.terms import AUTONOMOUS_MOVING, Hint, Move, Notice, Result, State
from guideless.rtm.idl import Mobility
from guideless.rtm.stamps import time_of

FRAME = "site"
_KEEP_TO_LANE, _LANE = "keepToLane", "lane"  # the properties of a move that bind it to a lane
_CONTINUES, _ISSUED_AT = "continues", "issuedAt"
_LONGEST_PERIOD = 600.0  # seconds; a longer one would hide a robot's silence


def mobility_pose(pose: Pose | None, covariance: Sequence[float] = ()) -> Any:
    """An unknown pose has no position."""
    kind = Mobility.COVARIANCE_MATRIX if covariance else Mobility.NO_ERROR_GIVEN
    position, orientation = ([float(pose.x), float(pose.y)], [float(pose.yaw)]) if pose else ([], [])
    return Mobility.Pose(FRAME, position, orientation, kind, list(covariance))


def pose_from(message: Any, heading: float | None = None) -> Pose:
    """Of a pose or a waypoint. `heading` stands in for an orientation that is left out."""
    if message.frameId not in ("", FRAME):
        raise InputError(f"the frame {message.frameId!r} is not known; use {FRAME!r}")
    orientation = message.orientation or ([] if heading is None else [heading])
    if len(message.position) not in (2, 3) or len(orientation) not in (1, 3):
        raise InputError(
            "a position is x, y and perhaps z; an orientation is the yaw, or roll, pitch and yaw"
        )
    pose = Pose(message.position[0], message.position[1], orientation[-1])
    if not pose.is_finite():
        raise InputError("the pose is not finite")
    return pose


def hint_message(hint: Hint) -> Any:
    """One that insists has a reliability of 1."""
    message = mobility_pose(hint.pose)
    if hint.insists:
        message.errorKind, message.error = Mobility.RELIABILITY, [1.0]
    return message


def hint_of(message: Any) -> Hint:
    return Hint(
        pose_from(message), message.errorKind == Mobility.RELIABILITY and list(message.error) == [1.0]
    )


def properties_message(values: Mapping[str, object]) -> list[Any]:
    return [Mobility.Property(name, str(value)) for name, value in values.items()]


def properties_of(message: Sequence[Any]) -> dict[str, str]:
    return {each.name: each.value for each in message}


def move_message(move: Move) -> Any:
    pose = mobility_pose(move.pose)
    limits = (list(pair) if any(pair) else [] for pair in (move.speed, move.acceleration, move.accuracy))
    waypoint = Mobility.Waypoint(move.place, FRAME, pose.position, pose.orientation, *limits)
    extras = {_KEEP_TO_LANE: move.keeps_to_its_lane and "YES", _LANE: move.lane, _CONTINUES: move.continues}
    if move.issued_at is not None:
        extras[_ISSUED_AT] = f"{move.issued_at:.6f}"
    return Mobility.MoveCommand(waypoint, properties_message({k: v for k, v in extras.items() if v}))


def move_of(command: Any) -> Move:
    def pair(name: str) -> tuple[float, float]:
        values = getattr(command.goalPoint, name)
        if len(values) > 2 or not all(0 <= value < math.inf for value in values):
            raise InputError(f"{name} is at most two values, linear and angular, of 0 or more")
        padded = [*values, 0.0, 0.0]
        return padded[0], padded[1]

    waypoint = command.goalPoint
    pose = None if waypoint.name else pose_from(waypoint, 0.0)
    extras = properties_of(command.extras)
    lane = Lane.parse(extras[_LANE]) if _LANE in extras else None
    if lane and waypoint.name:
        raise InputError("a move with a lane needs a position, not a name")
    limits = pair("maxPathVelocity"), pair("maxPathAcceleration"), pair("accuracy")
    if not (continues := extras.get(_CONTINUES, "0")).isdecimal() or len(continues) > 20:
        raise InputError(f"`{_CONTINUES}` is the request id of the move that is under way")
    keeps_to_its_lane = bool(lane) or extras.get(_KEEP_TO_LANE) == "YES"
    keeps_its_heading = pose is not None and not waypoint.orientation
    if (issued_at := _number_among(extras, _ISSUED_AT)) is None and _ISSUED_AT in extras:
        raise InputError(f"`{_ISSUED_AT}` is a time as the status gives it in `steadyTime`")
    return Move(
        waypoint.name, pose, *limits, keeps_to_its_lane, lane, int(continues), keeps_its_heading, issued_at
    )


def notice_of(request: int, outcome: Any, reason: str) -> Notice:
    return Notice(request, Result[str(outcome).removeprefix("RESULT_")], Reason.parse(reason))


def state_message(state: State) -> Any:
    return Mobility.AUTONOMOUS_MOVING if state in AUTONOMOUS_MOVING else getattr(Mobility, state.name)


def report_of(status: Any, movement: Any) -> Report:
    """From a robot's last function status, and its movement status if that is the newer.

    The specification gives a standing robot's pose no place, so it comes among the function status's extras.
    """
    extras = properties_of(status.extras)
    try:
        pose: Pose | None = Pose(*(float(extras[name]) for name in ("x", "y", "yaw")))
    except (KeyError, ValueError):
        pose = None
    request = int(text) if (text := extras.get("requestId", "")).isdecimal() else 0
    is_moving = status.currentState == Mobility.AUTONOMOUS_MOVING
    state = State.__members__.get(
        extras.get("motion", "") if is_moving else str(status.currentState), State.AUTONOMOUS_CONTROL
    )
    steady_time = _number_among(extras, "steadyTime")
    if movement is not None:
        if steady_time is not None:
            steady_time += min(time_of(movement.tm) - time_of(status.tm), _period_among(extras))
        state, request = State[str(movement.motion)], movement.requestId
        pose = pose_from(movement.currentPose) if movement.currentPose.position else None
    return Report(
        state,
        pose if pose and pose.is_finite() else None,
        request,
        status.charge.ratio,
        extras.get("site", ""),
        _problem_among(extras),
        extras.get("placeConfirmed") == "YES",
        bool(extras.get("cameras")),
        extras.get("started", ""),
        _period_among(extras),
        extras.get(_CONTINUES) == "YES",
        _action_among(extras),
        extras.get("charging", "YES" if state is State.CHARGING else "NO") == "YES",
        steady_time,
        Crash(extras["crashId"], Reason(Cause.CRASHED, extras.get("crash", "")))
        if "crashId" in extras
        else None,
    )


def action_extras(status: ActionStatus) -> dict[str, object]:
    return {
        "actionId": status.id,
        "actionState": status.state.name,
        "loaded": "YES" if status.is_loaded else "NO",
    }


def _action_among(extras: Mapping[str, str]) -> ActionStatus | None:
    try:
        return ActionStatus(
            int(extras["actionId"]), ActionState[extras["actionState"]], extras["loaded"] != "NO"
        )
    except (KeyError, ValueError):
        return None


def _number_among(extras: Mapping[str, str], name: str) -> float | None:
    try:
        number = float(extras[name])
    except (KeyError, ValueError):
        return None
    return number if math.isfinite(number) else None


def _period_among(extras: Mapping[str, str]) -> float:
    period = _number_among(extras, "statusPeriod") or 0.0
    return period if 0 < period <= _LONGEST_PERIOD else 0.0


def _problem_among(extras: Mapping[str, str]) -> Reason:
    words = extras.get("problem", "")
    return Reason(Cause.of(extras["cause"]), words) if extras.get("cause") else Reason.parse(words)
