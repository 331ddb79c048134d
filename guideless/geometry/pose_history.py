"""Recent poses, to be asked for at any time between them."""

from __future__ import annotations

import bisect
import math

from guideless.geometry.pose import Pose, Twist

EXTRAPOLATION = 0.1  # seconds past either end


class PoseHistory:
    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._times: list[float] = []
        self._poses: list[Pose] = []

    @property
    def newest(self) -> tuple[float, Pose] | None:
        return (self._times[-1], self._poses[-1]) if self._times else None

    def since(self, time: float) -> list[tuple[float, Pose]]:
        first = bisect.bisect(self._times, time)
        return list(zip(self._times[first:], self._poses[first:], strict=True))

    def accepts(self, time: float, pose: Pose) -> bool:
        return pose.is_finite() and math.isfinite(time) and not (self._times and time <= self._times[-1])

    def add(self, time: float, pose: Pose) -> None:
        if self.accepts(time, pose):
            self._times.append(time)
            self._poses.append(pose)
            stale = max(bisect.bisect(self._times, time - self._seconds) - 1, 0)
            del self._times[:stale], self._poses[:stale]

    def twist(self, time: float, duration: float) -> Twist | None:
        """The mean velocity between the poses that enclose `duration` about `time`, or that come nearest to it."""
        times = self._times
        if len(times) < 2 or not times[0] - EXTRAPOLATION <= time <= times[-1] + EXTRAPOLATION:
            return None
        last = min(max(bisect.bisect_left(times, time + duration / 2), 1), len(times) - 1)
        first = min(
            max(bisect.bisect(times, min(time - duration / 2, times[last] - duration)) - 1, 0), last - 1
        )
        return self._poses[first].twist_to(self._poses[last], times[last] - times[first])

    def at(self, time: float) -> Pose | None:
        times, poses = self._times, self._poses
        if not times or not times[0] - EXTRAPOLATION <= time <= times[-1] + EXTRAPOLATION:
            return None
        i = min(max(bisect.bisect_left(times, time), 1), len(times) - 1)
        if i == 0 or time == times[i]:
            return poses[i]
        return poses[i - 1] @ poses[i - 1].twist_to(poses[i], times[i] - times[i - 1]).over(
            time - times[i - 1]
        )
