"""Orders, kept in SQLite. No robot is set going by a change that is not on disk.

While the disk takes nothing, changes wait in memory, so that orders can still be paused and robots stopped.
"""

from __future__ import annotations

import contextlib
import sqlite3
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import InputError, StorageError
from guideless.fleet.order_table import FORMAT, STEPS, order_of, row_of
from guideless.fleet.orders import Order, OrderState, Phase
from guideless.geometry.pose import Pose

MOST_OPEN_ORDERS = 10_000
_REQUESTS_AT_A_TIME = 1000
_CHARGING = Reason(Cause.CHARGING, "charging")


class OrderBook:
    def __init__(self, path: Path | None, wall_time: Callable[[], float]) -> None:
        """Without a path, in memory. `wall_time` dates the orders for people; no timeout rests on it."""
        self._path, self._wall_time = path, wall_time
        self.fault = NO_REASON  # why changes cannot be stored
        self.hold = NO_REASON  # why all robots must stand for now. Unlike a stop, it ends by itself.
        self._unsaved: dict[object, tuple[str, tuple[Any, ...]]] = {}  # the last statement for each row
        self._ended_unsaved: dict[int, Order] = {}
        self.on_change: Callable[[Order | None, Order], None] = lambda before, after: None
        try:
            self._db = _opened(path)
        except (sqlite3.Error, OSError) as error:
            advice = "is another FleetManager using it?" if "locked" in str(error) else "check its disk"
            raise InputError(f"{path}: cannot be used for orders: {error}; {advice}") from None
        self.open: dict[int, Order] = {
            order.id: order
            for order in self._select("WHERE state IN ('queued', 'running', 'paused') ORDER BY id")
        }
        self._last_request, self._stopped = self._db.execute("SELECT * FROM fleet").fetchone()
        self._requests_until = self._last_request
        self._newest = max((order.created for order in self.open.values()), default=0.0)
        self.out_of_service = {robot for (robot,) in self._db.execute("SELECT robot FROM out_of_service")}

    def close(self) -> None:
        self.save()
        self._db.close()

    def save(self) -> None:
        """Store what has not been stored, all or nothing. `fault` tells how that went."""
        if not self._unsaved:
            return
        try:
            self._db.execute("BEGIN")
            for statement in self._unsaved.values():
                self._db.execute(*statement)
            self._db.execute("COMMIT")
        except sqlite3.Error as error:
            with contextlib.suppress(sqlite3.Error):
                self._db.rollback()
            self.fault = Reason(Cause.CANNOT_STORE, f"{self._path} cannot be written: {error}")
        else:
            self.fault, self._unsaved, self._ended_unsaved = NO_REASON, {}, {}

    def check_storage(self) -> None:
        """For a request that would set a robot going."""
        self.save()
        if self.fault:
            raise StorageError(f"{self.fault.words}; make room, and try again")

    @property
    def stopped(self) -> bool:
        return bool(self._stopped)

    @stopped.setter
    def stopped(self, stopped: bool) -> None:
        """A stop holds whether or not it can be stored. Its end does not."""
        self._stopped = stopped
        self._store("stopped", "UPDATE fleet SET stopped = ?", stopped)
        if self.fault and not stopped:
            self.stopped = True
            raise StorageError(f"{self.fault.words}; make room, and try again")

    @property
    def is_on_hold(self) -> bool:
        """Nothing new may begin."""
        return self.stopped or bool(self.fault or self.hold)

    def set_in_service(self, robot: int, is_in_service: bool) -> None:
        change = (
            "DELETE FROM out_of_service WHERE robot = ?"
            if is_in_service
            else "REPLACE INTO out_of_service VALUES (?)"
        )
        self.out_of_service = (
            self.out_of_service - {robot} if is_in_service else self.out_of_service | {robot}
        )
        self._store(("service", robot), change, robot)

    def new_request(self) -> int:
        """An id that no earlier run of the manager has used."""
        if self._last_request == self._requests_until:
            self._requests_until += _REQUESTS_AT_A_TIME
            self._store("requests", "UPDATE fleet SET last_request = ?", self._requests_until)
        self._last_request += 1
        return int(self._last_request)

    def add(self, order: Order) -> Order:
        """Raises `StorageError` rather than take an order that a restart would lose."""
        if len(self.open) >= MOST_OPEN_ORDERS:
            raise InputError(
                f"{MOST_OPEN_ORDERS:,} orders are open already; wait for some to end", Cause.TOO_MANY_ORDERS
            )
        self.check_storage()
        # A clock that is set back lets none jump the queue.
        now = self._newest = max(self._wall_time(), self._newest)
        order = replace(order, created=now, updated=now, names_its_robot=order.robot != 0)
        try:
            number = self._db.execute(_statement("INSERT", row := row_of(order)), row).lastrowid or 0
        except sqlite3.Error as error:
            raise StorageError(f"{self._path} cannot be written: {error}; make room, and try again") from None
        order = self.open[number] = replace(order, id=number)
        self.on_change(None, order)
        return order

    def change(self, order: Order, **changes: Any) -> Order:
        before = self.get(order.id)
        order = self.open[order.id] = replace(before, updated=self._wall_time(), **changes)
        if not order.state.is_open:
            self._ended_unsaved[order.id] = self.open.pop(order.id)
        row = row_of(order)
        self._store(("order", order.id), _statement("REPLACE", row), *row)
        self.on_change(before, order)
        return order

    def fail(self, order: Order, reason: Reason) -> Order:
        """A job that has got past its first stop may have a load on the way. So it is paused instead."""
        return self.change(
            order, state=OrderState.PAUSED if order.current else OrderState.FAILED, reason=reason
        )

    def note(self, order: Order, reason: Reason) -> None:
        if order.reason != reason:
            self.change(order, reason=reason)

    def arrived(self, order: Order) -> None:
        if order.to_charge:
            self.change(order, reason=_CHARGING, last_move=0)
        elif order.stop.action:
            self.change(
                order,
                phase=Phase.ARRIVED,
                last_move=0,
                passed=len(order.stop.path),
                reason=_kept_reason(order),
            )
        else:
            self.finish_the_stop(order)

    def finish_the_stop(self, order: Order, state: OrderState | None = None) -> Order:
        ended = {"phase": Phase.DRIVING, "action_id": 0, "passed": 0}
        if order.current + 1 == len(order.stops):
            return self.change(order, state=OrderState.DONE, reason=NO_REASON, **ended)
        reason = NO_REASON if state else _kept_reason(order)
        return self.change(
            order, state=state or order.state, reason=reason, current=order.current + 1, last_move=0, **ended
        )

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
        stored = self._select(
            "WHERE state IN ('done', 'failed', 'cancelled') ORDER BY id DESC LIMIT ?", count
        )
        by_id = {order.id: order for order in stored} | self._ended_unsaved
        return [by_id[number] for number in sorted(by_id, reverse=True)[:count]][::-1]

    def note_stretch(self, robot: int, start: Pose, end: Pose) -> None:
        """Where a robot has been let go, so that it keeps that if it is silent after a restart."""
        values = (robot, start.x, start.y, end.x, end.y)
        self._store(("stretch", robot), "REPLACE INTO stretches VALUES (?, ?, ?, ?, ?)", *values)

    def stretches(self) -> dict[int, tuple[Pose, Pose]]:
        return {
            row[0]: (Pose(*row[1:3]), Pose(*row[3:])) for row in self._db.execute("SELECT * FROM stretches")
        }

    def _store(self, row: object, statement: str, *values: Any) -> None:
        self._unsaved[row] = (statement, values)
        self.save()

    def _select(self, clause: str, *values: object) -> list[Order]:
        stored = list(map(order_of, self._db.execute(f"SELECT * FROM orders {clause}", values)))
        newer = self.open | self._ended_unsaved if self._unsaved else {}
        return [newer.get(order.id, order) for order in stored]


def _opened(path: Path | None) -> sqlite3.Connection:
    if path is not None:
        path.parent.mkdir(parents=True, exist_ok=True)
    db = sqlite3.connect(path or ":memory:", timeout=1, isolation_level=None, check_same_thread=False)
    try:
        db.row_factory = sqlite3.Row
        db.execute("PRAGMA locking_mode = EXCLUSIVE")  # Two managers would each run every order.
        version = db.execute("PRAGMA user_version").fetchone()[0]
        if not 0 <= version <= FORMAT:
            raise InputError(f"{path}: this release reads format {FORMAT}, not {version}; upgrade guideless")
        db.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;")
        if version < FORMAT:  # In one transaction, so that a kill leaves the old format or the new.
            db.executescript(f"BEGIN; {''.join(STEPS[version:])} PRAGMA user_version = {FORMAT}; COMMIT;")
        db.execute("UPDATE fleet SET stopped = stopped")
    except BaseException:
        db.close()  # or its lock would shut out the next try
        raise
    return db


def _statement(verb: str, row: tuple[Any, ...]) -> str:
    return f"{verb} INTO orders VALUES ({', '.join('?' * len(row))})"


def _kept_reason(order: Order) -> Reason:
    return order.reason if order.state is OrderState.PAUSED else NO_REASON
