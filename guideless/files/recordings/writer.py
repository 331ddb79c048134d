"""Writes a run in the recording format."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import cv2

from guideless.errors import InputError
from guideless.files.recordings.frames import Capture
from guideless.files.text import write_atomically
from guideless.geometry.arrays import Image
from guideless.geometry.pose import Pose

_AXES = ("x", "y", "yaw_deg")
_LEAD_IN = 1.0  # seconds of odometry before the first row, for cameras whose stamps are late


@dataclass(frozen=True)
class Take:
    """What a row holds. Its own time and odometry, and so its pose, are those of its newest image."""

    jpegs: Mapping[str, bytes]
    captures: Mapping[str, Capture]
    pose: Pose | None  # as the robot believed
    is_a_start: bool  # A hint has come since the last row.

    @classmethod
    def of(
        cls,
        images: Mapping[str, Image],
        captures: Mapping[str, Capture],
        pose: Pose | None,
        is_a_start: bool = True,
    ) -> Take:
        jpegs = {camera: cv2.imencode(".jpg", image)[1].tobytes() for camera, image in images.items()}
        return cls(jpegs, captures, pose, is_a_start)

    @property
    def newest(self) -> Capture:
        return max(self.captures.values(), key=lambda capture: capture.time)


class RecordingWriter:
    """A row is written only after its images, so a recording that is cut short can still be read."""

    def __init__(self, folder: Path, cameras: Sequence[str]) -> None:
        self._folder, self._cameras, self._rows = folder, cameras, 0
        self._zero: float | None = None
        self._readings: deque[tuple[float, Pose]] = deque()  # that wait for the next row
        captures = [
            f"{camera}_{column}"
            for camera in cameras
            for column in ("time", *(f"odom_{axis}" for axis in _AXES))
        ]
        poses = (f"{pose}_{axis}" for pose in ("odom", "hint") for axis in _AXES)
        self._append("frames.csv", [["time", *cameras, *poses, *captures]], "x")
        self._has_odometry = self._has_a_hint = False

    def add_odometry(self, time: float, pose: Pose) -> None:
        """Readings must come in order. They are written with the next row, as the first row sets time zero."""
        self._readings.append((time, pose))
        while self._zero is None and self._readings[0][0] < time - _LEAD_IN:
            self._readings.popleft()
        if self._zero is not None and time - self._readings[0][0] > _LEAD_IN:
            self.flush()

    def flush(self) -> None:
        if self._zero is None or not self._readings:
            return
        rows = [[f"{time - self._zero:.6f}", *_cells(pose)] for time, pose in self._readings]
        self._append("odometry.csv", rows if self._has_odometry else [["time", *_AXES], *rows], "a")
        self._readings.clear()
        self._has_odometry = True

    def add(self, take: Take) -> None:
        """The first pose becomes a hint, and so does that of each start."""
        files = {camera: f"{camera}/{self._rows:06d}.jpg" for camera in take.jpegs}
        for camera, jpeg in take.jpegs.items():
            write_atomically(self._folder / files[camera], jpeg)
        newest, hint = take.newest, take.pose if take.is_a_start or not self._has_a_hint else None
        self._has_a_hint |= hint is not None
        self._zero = newest.time if self._zero is None else self._zero
        cells = [f"{newest.time - self._zero:.6f}", *(files.get(camera, "") for camera in self._cameras)]
        cells += [*_cells(newest.odometry), *_cells(hint)]
        for capture in map(take.captures.get, self._cameras):
            cells += [f"{capture.time - self._zero:.6f}", *_cells(capture.odometry)] if capture else [""] * 4
        self.flush()
        self._append("frames.csv", [cells], "a")
        self._rows += 1

    def _append(self, name: str, rows: Sequence[Sequence[str]], mode: str) -> None:
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            with (self._folder / name).open(mode, encoding="utf-8") as table:
                table.write("".join(",".join(cells) + "\n" for cells in rows))
        except OSError as error:
            raise InputError(f"{self._folder}: cannot be written: {error.strerror}") from None


def _cells(pose: Pose | None) -> list[str]:
    return [f"{pose.x:.5f}", f"{pose.y:.5f}", f"{math.degrees(pose.yaw):.4f}"] if pose else [""] * 3
