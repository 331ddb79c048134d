"""The tables of `orders.sqlite`, the steps from each format to the next, and an order as a row."""

from __future__ import annotations

import json
import sqlite3
from dataclasses import asdict
from typing import Any

from guideless.causes import Cause, Reason
from guideless.fleet.orders import Order, OrderState, Phase, Stop
from guideless.geometry.pose import Pose

STEPS = (
    """
    CREATE TABLE orders (
        id INTEGER PRIMARY KEY AUTOINCREMENT, client_id TEXT UNIQUE, place TEXT, x REAL, y REAL, yaw REAL,
        robot INTEGER, to_charge INTEGER, state TEXT, reason TEXT, created REAL, updated REAL, last_move INTEGER
    );
    CREATE TABLE stretches (robot INTEGER PRIMARY KEY, x0 REAL, y0 REAL, x1 REAL, y1 REAL);
    CREATE TABLE fleet (last_request INTEGER, stopped INTEGER);
    INSERT INTO fleet VALUES (0, 0);
    """,
    # Format 1 did not say whether a paused order had begun, or who chose its robot. It is safe to take both for true.
    """
    ALTER TABLE orders ADD stops TEXT;
    ALTER TABLE orders ADD current_stop INTEGER DEFAULT 0;
    ALTER TABLE orders ADD priority INTEGER DEFAULT 0;
    ALTER TABLE orders ADD phase TEXT DEFAULT 'driving';
    ALTER TABLE orders ADD action_id INTEGER DEFAULT 0;
    ALTER TABLE orders ADD names_its_robot INTEGER DEFAULT 0;
    ALTER TABLE orders ADD is_underway INTEGER DEFAULT 0;
    ALTER TABLE orders ADD passed INTEGER DEFAULT 0;
    UPDATE orders SET names_its_robot = robot != 0, is_underway = robot != 0 AND state IN ('running', 'paused');
    CREATE TABLE out_of_service (robot INTEGER PRIMARY KEY);
    """,
)
FORMAT = len(STEPS)

# Earlier releases stored these without a code.
_WITHOUT_CODES = {
    words: Reason(cause, words)
    for words, cause in {
        "charging": Cause.CHARGING,
        "the charger does not charge; check it": Cause.CHARGER_FAILED,
        "fault stop": Cause.FAULT_STOP,
        "emergency stop": Cause.EMERGENCY_STOP,
        "shut down": Cause.SHUT_DOWN,
        "waiting: the lane was blocked, and is tried again": Cause.WAY_BLOCKED,
        "waiting: a robot that cannot be moved, or a blocked lane, is in the way": Cause.WAY_BLOCKED,
    }.items()
}


def row_of(order: Order) -> tuple[Any, ...]:
    """`place` and the pose are those of its present stop. `stops` is null for an order that has only that."""
    pose, is_plain = order.pose, order.stops == (Stop(order.place, order.pose),)
    what = (order.id or None, order.client_id or None, order.place, pose.x, pose.y, pose.yaw, order.robot)
    state = (
        order.to_charge,
        order.state.value,
        str(order.reason),
        order.created,
        order.updated,
        order.last_move,
    )
    stops = None if is_plain else json.dumps(list(map(asdict, order.stops)))
    job = (stops, order.current, order.priority, order.phase.value, order.action_id)
    return *what, *state, *job, order.names_its_robot, order.is_underway, order.passed


def order_of(row: sqlite3.Row) -> Order:
    only_stop = Stop(row["place"], Pose(row["x"], row["y"], row["yaw"]))
    return Order(
        client_id=row["client_id"] or "",
        stops=tuple(map(_stop_of, json.loads(row["stops"]))) if row["stops"] else (only_stop,),
        state=OrderState(row["state"]),
        reason=_WITHOUT_CODES.get(row["reason"]) or Reason.parse(row["reason"]),
        current=row["current_stop"],
        phase=Phase(row["phase"]),
        **{
            key: row[key]
            for key in ("id", "robot", "created", "updated", "last_move", "priority", "action_id", "passed")
        },
        to_charge=bool(row["to_charge"]),
        names_its_robot=bool(row["names_its_robot"]),
        is_underway=bool(row["is_underway"]),
    )


def _stop_of(values: dict[str, Any]) -> Stop:
    poses: dict[str, Any] = {
        "pose": Pose(**values["pose"]),
        "path": tuple(Pose(**each) for each in values["path"]),
    }
    return Stop(**values | poses)
