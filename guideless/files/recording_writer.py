"""Writes a run in the recording format."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from guideless.errors import InputError
from guideless.files.recording import Capture, write_image
from guideless.geometry.arrays import Image
from guideless.geometry.pose import Pose

_AXES = ("x", "y", "yaw_deg")


class RecordingWriter:
    """A row is written only after its images, so a recording that is cut short can still be read."""

    def __init__(self, folder: Path, cameras: Sequence[str]) -> None:
        self._folder, self._cameras, self._rows = folder, cameras, 0
        self._zero: float | None = None
        captures = [
            f"{camera}_{column}"
            for camera in cameras
            for column in ("time", *(f"odom_{axis}" for axis in _AXES))
        ]
        self._append(
            ["time", *cameras, *(f"{pose}_{axis}" for pose in ("odom", "hint") for axis in _AXES), *captures],
            "x",
        )

    def add(self, images: Mapping[str, Image], captures: Mapping[str, Capture], hint: Pose | None) -> None:
        """The row's own time and odometry, and so its hint, are those of its newest image."""
        files = {camera: f"{camera}/{self._rows:06d}.jpg" for camera in images}
        for camera, image in images.items():
            write_image(self._folder / files[camera], image)
        newest = max(captures.values(), key=lambda capture: capture.time)
        self._zero = newest.time if self._zero is None else self._zero
        cells = [f"{newest.time - self._zero:.6f}", *(files.get(camera, "") for camera in self._cameras)]
        cells += [*_cells(newest.odometry), *_cells(hint)]
        for capture in map(captures.get, self._cameras):
            cells += [f"{capture.time - self._zero:.6f}", *_cells(capture.odometry)] if capture else [""] * 4
        self._append(cells, "a")
        self._rows += 1

    def _append(self, cells: Sequence[str], mode: str) -> None:
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            with (self._folder / "frames.csv").open(mode, encoding="utf-8") as table:
                table.write(",".join(cells) + "\n")
        except OSError as error:
            raise InputError(f"{self._folder}: cannot be written: {error.strerror}") from None


def _cells(pose: Pose | None) -> list[str]:
    return [f"{pose.x:.5f}", f"{pose.y:.5f}", f"{math.degrees(pose.yaw):.4f}"] if pose else [""] * 3
