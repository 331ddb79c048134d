"""What the ports of both hosts do about a peer that is slow or has gone."""

from __future__ import annotations

import contextlib
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable
from typing import Any

from omniORB import CORBA

from guideless.rtm.hosts.builtin.orb import is_alive
from guideless.rtm.worker import Worker

_UNSENT = 8  # messages that wait for a slow reader
_LARGE = 1 << 16  # bytes; of such messages only the newest waits
_RETRY = 0.1  # seconds
# The ORB reports a process that has died and a route that is lost alike. By then, the keeper has seen either.
_GRACE = 10.0  # seconds


class Outbox:
    """Sends to one reader from a thread of its own, whatever the subscription type: a frozen one must stop nobody."""

    def __init__(self, name: str, send: Callable[[bytes], bool]) -> None:
        """`send` gives False, or raises, if the reader was not reached."""
        self._send = send
        self._lock = threading.Lock()  # for the queue; never held during a call
        self._unsent: deque[bytes] = deque(maxlen=_UNSENT)
        self._closed = threading.Event()
        self._worker = Worker(name, self._empty)

    def put(self, data: bytes) -> None:
        with self._lock:
            if len(data) > _LARGE:
                self._unsent.clear()
            self._unsent.append(data)
        self._worker.wake()

    def close(self) -> None:
        self._closed.set()
        self._worker.close()

    def _empty(self) -> None:
        while True:
            with self._lock:
                if not self._unsent:
                    return
                data = self._unsent.popleft()
            with contextlib.suppress(CORBA.SystemException):
                if self._send(data):
                    continue
            if self._closed.wait(_RETRY):
                return
            # What has piled up is old by now. The newest is kept, as it may be a goal or a path that is sent once.
            with self._lock:
                self._unsent = deque([self._unsent[-1] if self._unsent else data], _UNSENT)


class Absences:
    """For how long the other end of each of a port's connections has been gone. One thread calls `dead`."""

    def __init__(self) -> None:
        self._since: dict[str, float] = {}  # by connector

    def dead(self, connectors: Iterable[Any], is_local: Callable[[Any], object]) -> list[str]:
        """The ids of those that are to be dropped. This waits for peers."""
        gone = [
            each.connector_id
            for each in connectors
            if not all(is_local(port) or is_alive(port) for port in each.ports)
        ]
        now = time.monotonic()
        self._since = {each: self._since.get(each, now) for each in gone}
        return [each for each, since in self._since.items() if now - since >= _GRACE]
