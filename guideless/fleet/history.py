"""What has happened in the fleet, kept in SQLite. The oldest events make way for new ones."""

from __future__ import annotations

import contextlib
import enum
import logging
import sqlite3
from collections import deque
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import InputError
from guideless.geometry.pose import Pose

FORMAT = 1
LENGTH = 100_000  # events
_MOST_UNSAVED = 10_000  # events
_LONGEST_TEXT = 500  # characters; robots of other makers choose their own words
_SCHEMA = f"""
BEGIN;
CREATE TABLE events (
    id INTEGER PRIMARY KEY AUTOINCREMENT, time REAL, kind TEXT, what TEXT, robot INTEGER, order_id INTEGER,
    destination TEXT, cause TEXT, reason TEXT, x REAL, y REAL, yaw REAL
);
PRAGMA user_version = {FORMAT};
COMMIT;
"""


class Kind(enum.StrEnum):
    ORDER = "order"
    STOP = "stop"
    POSE = "pose"
    FAULT = "fault"
    START = "start"


@dataclass(frozen=True)
class Event:
    kind: str
    what: str
    robot: int = 0
    order: int = 0
    destination: str = ""
    reason: Reason = NO_REASON
    pose: Pose | None = None  # the robot's last known one
    id: int = 0
    time: float = 0.0

    def __str__(self) -> str:
        order = f"order {self.order}" + f" to {self.destination}" * bool(self.destination)
        subjects = [order] * bool(self.order) + [f"robot {self.robot}"] * bool(self.robot)
        return f"{', '.join(subjects) or 'the fleet'}: {self.what}" + f": {self.reason}" * bool(self.reason)


class History:
    """The fleet drives on without it.

    A file that cannot be opened is reported and left, and memory serves instead. Events that a full disk does not
    take wait in memory until it does.
    """

    def __init__(self, path: Path | None, wall_time: Callable[[], float], log: logging.Logger) -> None:
        self.length, self._path, self._wall_time, self._log = LENGTH, path, wall_time, log
        self._unsaved: deque[Event] = deque(maxlen=_MOST_UNSAVED)
        try:
            self._db = _opened(path)
            self._newest = self._db.execute("SELECT coalesce(max(id), 0) FROM events").fetchone()[0]
        except (sqlite3.Error, OSError) as error:
            words = f"{self._path}: {error}; until a restart, the history is kept in memory only"
            self._log.warning("%s", Reason(Cause.BAD_INPUT, words))
            self._db, self._newest = _opened(None), 0

    def close(self) -> None:
        self.save()
        self._db.close()

    def add(self, event: Event) -> None:
        self._log.info("%s", event)
        self._newest += 1
        self._unsaved.append(replace(event, id=self._newest, time=self._wall_time()))
        if (error := self.save()) and len(self._unsaved) == 1:
            words = f"{self._path}: {error}; the history is kept in memory until it can be written"
            self._log.warning("%s", Reason(Cause.CANNOT_STORE, words))

    def save(self) -> sqlite3.Error | None:
        try:
            while self._unsaved:
                row = _row(event := self._unsaved[0])
                self._db.execute(f"INSERT INTO events VALUES (?{', ?' * len(row)})", (event.id, *row))
                self._unsaved.popleft()
                with contextlib.suppress(sqlite3.Error):  # The next event does it.
                    self._db.execute("DELETE FROM events WHERE id <= ?", (event.id - self.length,))
        except sqlite3.Error as error:
            return error
        return None

    def last(self, count: int, before: int = 0, robot: int = 0, kinds: Collection[str] = ()) -> list[Event]:
        """Newest first. A `before` or `robot` of 0 is any, and a robot's events include the whole fleet's."""
        conditions = "(? IN (robot, 0) OR (robot = 0 AND order_id = 0)) AND id < ?"
        if kinds:
            conditions += f" AND kind IN ({', '.join('?' * len(kinds))})"
        values = (min(robot, 2**63 - 1), min(before or 2**63, 2**63 - 1), *kinds, count)
        unsaved = [
            event
            for event in reversed(self._unsaved)
            if (robot in (event.robot, 0) or not (event.robot or event.order))
            and event.id < (before or 2**63)
            and (not kinds or event.kind in kinds)
        ]
        try:
            rows = self._db.execute(
                f"SELECT * FROM events WHERE {conditions} ORDER BY id DESC LIMIT ?", values
            )
            return [*unsaved, *map(_event, rows)][:count]
        except sqlite3.Error as error:
            raise InputError(f"{self._path}: cannot be read: {error}; move it away to start afresh") from None


def _opened(path: Path | None) -> sqlite3.Connection:
    if path is not None:
        path.parent.mkdir(parents=True, exist_ok=True)
    db = sqlite3.connect(path or ":memory:", timeout=0.1, isolation_level=None, check_same_thread=False)
    version = db.execute("PRAGMA user_version").fetchone()[0]
    if version not in (0, FORMAT):
        raise sqlite3.DatabaseError(f"this release reads format {FORMAT}, not {version}")
    # A power cut may cost the last few events, but the fleet does not wait for the disk at each.
    db.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;" + ("" if version else _SCHEMA))
    return db


def _row(event: Event) -> tuple[Any, ...]:
    pose, reason = event.pose, event.reason
    what = (event.time, event.kind, event.what, event.robot, event.order, event.destination[:_LONGEST_TEXT])
    return (
        *what,
        reason.cause,
        reason.words[:_LONGEST_TEXT],
        *((pose.x, pose.y, pose.yaw) if pose else [None] * 3),
    )


def _event(row: tuple[Any, ...]) -> Event:
    number, time, kind, what, robot, order, destination, cause, words, x, y, yaw = row
    pose = None if x is None else Pose(x, y, yaw)
    return Event(kind, what, robot, order, destination, Reason(Cause.of(cause), words), pose, number, time)
