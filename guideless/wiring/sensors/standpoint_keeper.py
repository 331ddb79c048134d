"""Stores where the robot stands, each time that it has come to rest."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Collection
from pathlib import Path

from guideless.errors import InputError
from guideless.geometry.pose import Pose
from guideless.localisation.frame_gate import Frame
from guideless.localisation.standpoint import Standpoint
from guideless.localisation.tracker import Estimate, Status
from guideless.rtm.worker import Worker

_STILL = (0.01, math.radians(0.3))  # within which the pose counts as the same
_SETTLED = 0.5  # seconds
_RENEWED = 600.0  # seconds, since goods and daylight change


class StandpointKeeper:
    def __init__(self, path: Path, warn: Callable[[str], None], inline: bool) -> None:
        """`warn` gets what is wrong with the file, or an empty text. No fault of it stops the robot."""
        self._path, self._warn = path, warn
        self._stand: tuple[float, Pose] | None = None  # since when, and where
        self._kept: tuple[float, Standpoint] | None = None
        self._written: Standpoint | None = None
        self._writing = threading.Lock()
        self._worker = Worker("standpoint", self._write, inline)
        self._may_write = True
        self.stored: Standpoint | None = None
        try:
            self.stored = Standpoint.read(path)
        except InputError as error:
            self._may_write = False  # It may be a later release's.
            warn(f"{error}. Until then no pose is stored")

    def note(self, site: str, estimate: Estimate, frames: Collection[Frame]) -> None:
        """`frames` are each camera's last."""
        now, pose = estimate.time, estimate.belief.pose
        if estimate.status is not Status.TRACKING:
            self._stand = None
        elif self._stand is None or not _is_still(self._stand[1], pose):
            self._stand = (now, pose)
        elif now - self._stand[0] >= _SETTLED and not self._is_kept(site, estimate):
            images = {each.camera: each.image for each in frames if each.time >= self._stand[0]}
            self._kept = (now, Standpoint.of(site, pose, estimate.is_place_confirmed, images))
            self._worker.wake()

    def close(self) -> None:
        """Nothing is written once this has returned."""
        self._write()
        self._worker.close()

    def _is_kept(self, site: str, estimate: Estimate) -> bool:
        if self._kept is None or self._stand is None:
            return False
        when, kept = self._kept
        is_current = when >= self._stand[0] or _is_still(kept.pose, estimate.belief.pose)
        is_the_same = (kept.site, kept.is_confirmed) == (site, estimate.is_place_confirmed)
        return is_current and is_the_same and estimate.time - when < _RENEWED

    def _write(self) -> None:
        with self._writing:
            if self._kept is None or self._kept[1] is self._written or not self._may_write:
                return
            self._written = self._kept[1]
            try:
                self._written.write(self._path)
                self._warn("")
            except InputError as error:
                self._warn(f"the pose cannot be stored: {error}")


def _is_still(a: Pose, b: Pose) -> bool:
    return a.distance_to(b) < _STILL[0] and abs(a.turn_to(b)) < _STILL[1]
