"""Sets aside images whose stamp or content cannot be true."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from guideless.geometry.arrays import Image
from guideless.geometry.pose import Pose

OLDEST = 1.0  # seconds
CLOCK_SLACK = 0.05  # seconds by which another host's clock may lead


@dataclass(frozen=True, eq=False)
class Frame:
    camera: str
    time: float  # of capture
    image: Image


class FrameGate:
    def __init__(self) -> None:
        self.set_aside: Counter[str] = Counter()  # by reason
        self._stamps: dict[str, float] = {}
        self._pictures: dict[str, tuple[bytes, float, bool]] = {}

    def has_good_stamp(self, frame: Frame, now: float) -> bool:
        last = self._stamps.get(frame.camera, -math.inf)
        faults = {
            "zero stamp": frame.time == 0 and now > OLDEST,
            "future stamp": not frame.time <= now + CLOCK_SLACK,
            "repeated stamp": frame.time == last,
            "out of order": frame.time < last,
            "too old": frame.time < now - OLDEST,
        }
        fault = next((name for name, applies in faults.items() if applies), None)
        if fault is None:
            self._stamps[frame.camera] = frame.time
        else:
            self.set_aside[fault] += 1
        return fault is None

    def is_live(self, frame: Frame, motion: Callable[[float, float], Pose]) -> bool:
        """False for a picture that has not changed although the body has moved."""
        sample = frame.image[40::100].tobytes() or frame.image.tobytes()
        last, since, frozen = self._pictures.get(frame.camera, (b"", frame.time, False))
        if sample != last:
            since, frozen = frame.time, False
        elif not frozen:
            moved = motion(since, frame.time)
            frozen = math.hypot(moved.x, moved.y) > 0.002 or abs(moved.yaw) > 0.001
            since = max(since, frame.time - OLDEST)
        self._pictures[frame.camera] = (sample, since, frozen)
        if frozen:
            self.set_aside["frozen picture"] += 1
        return not frozen
