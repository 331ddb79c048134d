"""A velocity from the latest poses, for a source that gives none."""

from __future__ import annotations

from collections import deque

from guideless.geometry.pose import Pose, Twist


class Trail:
    def __init__(self, window: float) -> None:
        """The velocity is the mean over at least `window` seconds, as a source may repeat a pose."""
        self._window = window
        self._poses: deque[tuple[float, Pose]] = deque(maxlen=100)

    @property
    def last_time(self) -> float | None:
        return self._poses[-1][0] if self._poses else None

    @property
    def velocity(self) -> Twist | None:
        """In the body's frame."""
        if not self._poses:
            return None
        (then, before), (now, after) = self._poses[0], self._poses[-1]
        frame, seconds = before.towards(after, 0.5).inverse(), max(now - then, self._window / 2)
        return Twist(*((frame @ before).offset_to(frame @ after) / seconds).tolist())

    def add(self, time: float, pose: Pose) -> None:
        self._poses.append((time, pose))
        while len(self._poses) > 2 and not 0 <= time - self._poses[1][0] < self._window:
            self._poses.popleft()
