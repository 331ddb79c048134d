"""The vehicle's state and its visualization, with the keys of version 2. A value of None is left out."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from guideless.causes import Cause
from guideless.geometry.pose import Pose
from guideless.mobility.terms import BY_HAND, State
from guideless.vda5050.actions import Run
from guideless.vda5050.dialect import Dialect, Kind, Problem
from guideless.vda5050.vehicle import Vehicle

_BASE_RUNS_LOW = 3.0  # metres
_GOOD_BATTERY = 80.0  # per cent; the standard's figure for one that is not measured


def motion_of(vehicle: Vehicle) -> dict[str, Any]:
    """While it is lost, the position is the last that was known."""
    robot = vehicle.robot
    pose, velocity = robot.heard.pose or Pose(), robot.velocity
    position = {
        "x": round(pose.x, 4),
        "y": round(pose.y, 4),
        "theta": min(max(round(pose.yaw, 4), -math.pi), math.pi),
    }
    is_known = robot.report.pose is not None and not robot.is_silent
    sideways = velocity.vy if vehicle.abilities.agility.slides else 0.0
    return {
        "agvPosition": position | {"mapId": vehicle.abilities.map_id, "positionInitialized": is_known},
        "velocity": {"vx": round(velocity.vx, 3), "vy": round(sideways, 3), "omega": round(velocity.turn, 3)},
    }


def battery_of(vehicle: Vehicle) -> dict[str, Any]:
    ratio = vehicle.robot.report.battery
    charge = round(100 * min(max(ratio, 0.0), 1.0), 1) if math.isfinite(ratio) else _GOOD_BATTERY
    return {"batteryState": {"batteryCharge": charge, "charging": vehicle.robot.report.is_charging}}


def events_of(vehicle: Vehicle) -> dict[str, Any]:
    """The part of the state that is sent whenever it changes."""
    order, robot, dialect = vehicle.order, vehicle.robot, vehicle.dialect
    report, edges = robot.report, [step.edge for step in order.steps if step.edge]
    own = list(map(_action_state, order.runs))
    instant = list(map(_action_state, vehicle.instant_runs.values()))
    moves = report.state is State.AUTONOMOUS_CONTROL or (
        report.state in BY_HAND and robot.velocity.speed > 0.01
    )
    has_a_horizon = bool(order.steps) and not order.steps[-1].node.released and not order.is_cancelled
    own_map = {"mapId": vehicle.abilities.map_id, "mapVersion": "1", "mapStatus": "ENABLED"}
    return {
        "orderId": order.ids[0],
        "orderUpdateId": order.ids[1],
        "lastNodeId": order.last_node[0],
        "lastNodeSequenceId": order.last_node[1],
        "nodeStates": [
            {"nodeId": step.node.node_id, "sequenceId": step.node.sequence_id, "released": step.node.released}
            for step in order.steps
        ],
        "edgeStates": [
            {"edgeId": each.edge_id, "sequenceId": each.sequence_id, "released": each.released}
            for each in edges
        ],
        "actionStates": own if dialect.is_third else own + instant,
        "instantActionStates": instant if dialect.is_third else None,
        "driving": moves and not robot.is_silent,
        "paused": (vehicle.is_paused and vehicle.pilot.is_at_rest) or report.state is State.USER_PAUSE,
        "newBaseRequest": has_a_horizon and vehicle.pilot.base_left() < _BASE_RUNS_LOW,
        "operatingMode": _mode_of(report.state, dialect),
        "loads": report.action and [dict(vehicle.performer.load)] * report.action.is_loaded,
        "maps": None if dialect.version == "2.0" else [own_map] * bool(vehicle.abilities.map_id),
        "errors": list(map(dialect.error, [*vehicle.problems, *_troubles(vehicle)])),
        "safetyState": {
            "eStop": "MANUAL" if report.state is State.EMERGENCY_STOP else "NONE",
            "fieldViolation": report.state is State.FAULT_STOP
            or report.problem.cause is Cause.PROTECTIVE_STOP,
        },
    }


def _mode_of(state: State, dialect: Dialect) -> str:
    if state in (State.INITIALIZING, State.SHUTTING_DOWN):
        return "STARTUP" if dialect.is_third else "SERVICE"
    return "MANUAL" if state in BY_HAND else "AUTOMATIC"


def _action_state(run: Run) -> dict[str, Any]:
    return {
        "actionId": run.action.action_id,
        "actionType": run.action.action_type,
        "actionStatus": run.status.value,
        "resultDescription": run.result or None,
    }


def _troubles(vehicle: Vehicle) -> Iterator[Problem]:
    report = vehicle.robot.report
    reason = report.problem
    cause = dict[str, object](cause=report.problem.cause.value) if report.problem else {}
    if report.state is State.INITIALIZING:
        return
    if vehicle.robot.is_silent:
        yield Problem(
            Kind.OUT_OF_ORDER, "MobilityManager has fallen silent", {"cause": Cause.ROBOT_SILENT.value}
        )
    elif report.state in (State.FAULT_STOP, State.EMERGENCY_STOP):
        yield Problem(Kind.OUT_OF_ORDER, reason.words, cause)
    elif report.pose is None:
        yield Problem(Kind.LOST, reason.words or "it has no pose", cause)
    elif reason or report.state is State.OBSTACLE_PAUSE:
        yield Problem(
            Kind.HELD_UP,
            reason.words or "an obstacle is in its way",
            cause or {"cause": Cause.OBSTACLE.value},
        )
