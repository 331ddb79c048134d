"""The lock under which the fleet's state is read and changed, and the one thing that does not wait for it."""

from __future__ import annotations

import threading
from collections.abc import Iterable

from guideless.fleet.logbook import Logbook
from guideless.fleet.waiting import ALL_STOPPED
from guideless.rtm.worker import Worker
from guideless.wiring.fleet.robot_link import RobotLink


class Turn:
    """A stop is sent to the robots at once. Whoever has the next turn then enters it in the books."""

    def __init__(self, logbook: Logbook, inline: bool) -> None:
        self._logbook, self._lock = logbook, threading.RLock()
        self._is_stop_unbooked = False
        self._bookkeeper = Worker("stop", self._take_one, inline)

    def __enter__(self) -> None:
        self._lock.acquire()
        try:
            if self._is_stop_unbooked:
                self._logbook.stop_all(ALL_STOPPED)
                self._is_stop_unbooked = False
        except BaseException:
            self._lock.release()
            raise

    def __exit__(self, *_exception: object) -> None:
        self._lock.release()

    def is_stopped(self) -> bool:
        return self._is_stop_unbooked or self._logbook.is_stopped

    def stop_all(self, links: Iterable[RobotLink]) -> None:
        """Waits for no lock, disk or robot."""
        self._is_stop_unbooked = True
        for link in links:
            link.halt(self.is_stopped)
        self._bookkeeper.wake()

    def close(self) -> None:
        self._bookkeeper.close(wait=True)

    def _take_one(self) -> None:
        with self:
            pass
