"""Sets aside images whose stamp or content cannot be true."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass

from guideless.causes import Cause, Reason
from guideless.geometry.arrays import Image
from guideless.geometry.pose import Pose
from guideless.localisation.view import View

OLDEST = 1.0  # seconds
CLOCK_SLACK = 0.05  # seconds by which another host's clock may lead

ADVICE = {
    "zero stamp": "its component must set tm at capture",
    "future stamp": "synchronise the clocks of the camera's machine and this one",
    "repeated stamp": "its component sends one image twice, or does not set tm",
    "out of order": "its clock has been set back",
    "too old": "synchronise the clocks, or shorten the way that the images take",
    "frozen picture": "the picture stays the same while the body moves; restart the camera",
    "dark or blurred": "check the lights, and clean and focus the lens",
}


def cause_of(faults: Collection[str]) -> Cause:
    return Cause.DARK_IMAGES if "dark or blurred" in faults else Cause.BAD_IMAGES


@dataclass(frozen=True, eq=False)
class Frame:
    camera: str
    time: float  # of capture
    image: Image


class FrameGate:
    def __init__(self) -> None:
        self.set_aside: Counter[str] = Counter()  # by reason
        self.faults: dict[str, str] = {}  # by camera: why its last image was set aside, if it was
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
        return self._passes(frame.camera, fault)

    def shows_something(self, view: View) -> bool:
        return self._passes(view.camera, "dark or blurred" if view.blank else None)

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
        return self._passes(frame.camera, "frozen picture" if frozen else None)

    @property
    def problem(self) -> Reason:
        faults = sorted(set(filter(None, self.faults.values())))
        return Reason(cause_of(faults), f"the images are set aside: {', '.join(faults)}")

    def _passes(self, camera: str, fault: str | None) -> bool:
        self.faults[camera] = fault or ""
        if fault:
            self.set_aside[fault] += 1
        return not fault
