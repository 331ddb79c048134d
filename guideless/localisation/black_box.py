"""Holds the last seconds of images and odometry, and gives them up after a loss or a fault stop."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Sequence

from guideless.files.incidents import Incident
from guideless.files.recordings.writer import Take
from guideless.geometry.pose import Pose

SECONDS = 20.0
AFTERMATH = 2.0  # seconds, so that a replay runs into the loss too
_SILENCE = 0.5  # seconds without a pose, after which it is lost
_HINT_TAKES = 3.0  # seconds for which a Localizer that has had a hint is silent, and not lost
_LEAD_IN = 1.0  # seconds of odometry before the first images
_LARGEST = 512 << 20  # bytes of images


class BlackBox:
    """Its times are the stamps' clock's."""

    def __init__(self, cameras: Sequence[str]) -> None:
        self.seconds, self._cameras = SECONDS, cameras
        self._takes: deque[Take] = deque()
        self._odometry: deque[tuple[float, Pose]] = deque()
        self._bytes = 0
        self._pose_due = math.inf  # while it has none to lose
        self._hinted, self._is_stopped = -math.inf, False
        self._pending: tuple[str, float] | None = None

    def add_take(self, take: Take) -> None:
        self._takes.append(take)
        self._bytes += _size_of(take)
        while self._takes and (
            self._takes[0].newest.time < self._oldest(take.newest.time) or self._bytes > _LARGEST
        ):
            self._bytes -= _size_of(self._takes.popleft())

    def add_odometry(self, time: float, pose: Pose) -> None:
        self._odometry.append((time, pose))
        while self._odometry[0][0] < self._oldest(time) - _LEAD_IN:
            self._odometry.popleft()

    def note_a_pose(self, now: float) -> None:
        self._pose_due = now + _SILENCE

    def note_a_hint(self, now: float) -> None:
        self._hinted = now

    def note_a_stop(self, is_stopped: bool, now: float) -> None:
        if is_stopped and not self._is_stopped:
            self._pending = self._pending or ("fault-stop", now)
        self._is_stopped = is_stopped

    def incident(self, now: float, is_the_last_call: bool = False) -> Incident | None:
        """Once for each. A second one within the first's aftermath is part of it."""
        if now > max(self._pose_due, self._hinted + _HINT_TAKES):
            self._pending, self._pose_due = self._pending or ("lost", now), math.inf
        if self._pending is None or not (is_the_last_call or now >= self._pending[1] + AFTERMATH):
            return None
        (what, time), self._pending = self._pending, None
        takes = [each for each in self._takes if each.newest.time >= time - self.seconds]
        return Incident(what, time, self._cameras, takes, list(self._odometry)) if takes else None

    def _oldest(self, time: float) -> float:
        return time - self.seconds - AFTERMATH


def _size_of(take: Take) -> int:
    return sum(map(len, take.jpegs.values()))
