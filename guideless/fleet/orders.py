"""Orders, kept in SQLite. Every change is on disk before it is acted on."""

from __future__ import annotations

import enum
import sqlite3
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import InputError
from guideless.geometry.pose import Pose

FORMAT = 1
MOST_OPEN_ORDERS = 10_000
_SCHEMA = f"""
BEGIN;
CREATE TABLE orders (
    id INTEGER PRIMARY KEY AUTOINCREMENT, client_id TEXT UNIQUE, place TEXT, x REAL, y REAL, yaw REAL,
    robot INTEGER, to_charge INTEGER, state TEXT, reason TEXT, created REAL, updated REAL, last_move INTEGER
);
CREATE TABLE stretches (robot INTEGER PRIMARY KEY, x0 REAL, y0 REAL, x1 REAL, y1 REAL);
CREATE TABLE fleet (last_request INTEGER, stopped INTEGER);
INSERT INTO fleet VALUES (0, 0);
PRAGMA user_version = {FORMAT};
COMMIT;
"""
_REQUESTS_AT_A_TIME = 1000
_CHARGING = Reason(Cause.CHARGING, "charging")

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


class OrderState(enum.Enum):
    QUEUED = "queued"
    RUNNING = "running"
    PAUSED = "paused"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"

    @property
    def is_open(self) -> bool:
        return self in (OrderState.QUEUED, OrderState.RUNNING, OrderState.PAUSED)


@dataclass(frozen=True)
class Order:
    id: int
    client_id: str
    place: str
    pose: Pose
    robot: int  # 0 until one is chosen
    to_charge: bool = False
    state: OrderState = OrderState.QUEUED
    reason: Reason = NO_REASON
    created: float = 0.0
    updated: float = 0.0
    last_move: int = 0  # the request whose success completes it

    @property
    def destination(self) -> tuple[str, Pose]:
        """A place that only the robot knows has no pose, so both count."""
        return self.place, self.pose

    @property
    def is_at_its_charger(self) -> bool:
        return self.to_charge and self.reason.cause is Cause.CHARGING


class OrderBook:
    def __init__(self, path: Path | None, wall_time: Callable[[], float]) -> None:
        """Without a path, in memory. `wall_time` dates the orders for people; no timeout rests on it."""
        self._wall_time = wall_time
        self.on_change: Callable[[Order | None, Order], None] = lambda before, after: None
        try:
            if path is not None:
                path.parent.mkdir(parents=True, exist_ok=True)
            self._db = sqlite3.connect(
                path or ":memory:", timeout=1, isolation_level=None, check_same_thread=False
            )
            self._db.execute("PRAGMA locking_mode = EXCLUSIVE")  # Two managers would each run every order.
            version = self._db.execute("PRAGMA user_version").fetchone()[0]
            if version not in (0, FORMAT):
                raise InputError(
                    f"{path}: this release reads format {FORMAT}, not {version}; upgrade guideless"
                )
            self._db.executescript(
                "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;" + ("" if version else _SCHEMA)
            )
            self._db.execute("UPDATE fleet SET stopped = stopped")
        except (sqlite3.Error, OSError) as error:
            raise InputError(
                f"{path}: cannot be used for orders: {error}; is another FleetManager using it?"
            ) from None
        self.open = {
            order.id: order
            for order in self._select("WHERE state IN ('queued', 'running', 'paused') ORDER BY id")
        }
        self._last_request, self._stopped = self._db.execute("SELECT * FROM fleet").fetchone()
        self._requests_until = self._last_request

    def close(self) -> None:
        self._db.close()

    @property
    def stopped(self) -> bool:
        return bool(self._stopped)

    @stopped.setter
    def stopped(self, stopped: bool) -> None:
        self._db.execute("UPDATE fleet SET stopped = ?", (stopped,))
        self._stopped = stopped

    def new_request(self) -> int:
        """An id that no earlier run of the manager has used."""
        if self._last_request == self._requests_until:
            self._requests_until += _REQUESTS_AT_A_TIME
            self._db.execute("UPDATE fleet SET last_request = ?", (self._requests_until,))
        self._last_request += 1
        return int(self._last_request)

    def add(self, order: Order) -> Order:
        if len(self.open) >= MOST_OPEN_ORDERS:
            raise InputError(
                f"{MOST_OPEN_ORDERS:,} orders are open already; wait for some to end", Cause.TOO_MANY_ORDERS
            )
        now = self._wall_time()
        order = replace(order, created=now, updated=now)
        cursor = self._db.execute(f"INSERT INTO orders VALUES (NULL{', ?' * 12})", _row(order)[1:])
        order = self.open[cursor.lastrowid or 0] = replace(order, id=cursor.lastrowid or 0)
        self.on_change(None, order)
        return order

    def change(self, order: Order, **changes: Any) -> Order:
        before = self.get(order.id)
        order = replace(before, updated=self._wall_time(), **changes)
        self._db.execute(f"REPLACE INTO orders VALUES (?{', ?' * 12})", _row(order))
        self.open[order.id] = order
        if not order.state.is_open:
            del self.open[order.id]
        self.on_change(before, order)
        return order

    def fail(self, order: Order, reason: Reason) -> None:
        self.change(order, state=OrderState.FAILED, reason=reason)

    def note(self, order: Order, reason: Reason) -> None:
        if order.reason != reason:
            self.change(order, reason=reason)

    def arrived(self, order: Order) -> None:
        if order.to_charge:
            self.change(order, reason=_CHARGING, last_move=0)
        else:
            self.change(order, state=OrderState.DONE, reason=NO_REASON)

    def get(self, order_id: int) -> Order:
        found = (
            [self.open[order_id]]
            if order_id in self.open
            else self._select("WHERE id = ?", min(order_id, 2**63 - 1))
        )
        if not found:
            raise InputError(f"there is no order {order_id}", Cause.NOT_FOUND)
        return found[0]

    def of_client(self, client_id: str) -> Order | None:
        return next(iter(self._select("WHERE client_id = ?", client_id)), None)

    def ended(self, count: int) -> list[Order]:
        return self._select("WHERE state IN ('done', 'failed', 'cancelled') ORDER BY id DESC LIMIT ?", count)[
            ::-1
        ]

    def note_stretch(self, robot: int, start: Pose, end: Pose) -> None:
        """Where a robot has been let go, so that it keeps that if it is silent after a restart."""
        self._db.execute(
            "REPLACE INTO stretches VALUES (?, ?, ?, ?, ?)", (robot, start.x, start.y, end.x, end.y)
        )

    def stretches(self) -> dict[int, tuple[Pose, Pose]]:
        return {
            row[0]: (Pose(*row[1:3]), Pose(*row[3:])) for row in self._db.execute("SELECT * FROM stretches")
        }

    def _select(self, clause: str, *values: object) -> list[Order]:
        return [
            Order(
                row[0],
                row[1] or "",
                row[2],
                Pose(*row[3:6]),
                row[6],
                bool(row[7]),
                OrderState(row[8]),
                _reason_of(row[9]),
                *row[10:],
            )
            for row in self._db.execute(f"SELECT * FROM orders {clause}", values)
        ]


def _reason_of(text: str) -> Reason:
    return _WITHOUT_CODES.get(text) or Reason.parse(text)


def _row(order: Order) -> tuple[Any, ...]:
    what = (order.id, order.client_id or None, order.place, order.pose.x, order.pose.y, order.pose.yaw)
    return (
        *what,
        order.robot,
        order.to_charge,
        order.state.value,
        str(order.reason),
        order.created,
        order.updated,
        order.last_move,
    )
