"""What every kind of recording yields."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from guideless.errors import InputError
from guideless.files.images import read_image
from guideless.geometry.arrays import Image
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Capture:
    time: float
    odometry: Pose | None


@dataclass(frozen=True)
class RecordedFrame:
    time: float
    files: dict[str, Path]  # by camera; one that took no picture is left out
    odometry: Pose | None
    hint: Pose | None
    captures: dict[str, Capture] = field(default_factory=dict)  # of cameras that run free of the row's time

    @property
    def moments(self) -> list[Capture]:
        """Every time at which this row knows the odometry, in order."""
        by_time = {each.time: each for each in (*self.captures.values(), Capture(self.time, self.odometry))}
        return [by_time[time] for time in sorted(by_time)]

    def capture_of(self, camera: str) -> Capture:
        return self.captures.get(camera) or Capture(self.time, self.odometry)

    def images(self, cameras: Mapping[str, Camera] | None = None) -> dict[str, Image]:
        """The images that can be read, and that fit `cameras`. Any other is logged, and costs only itself."""
        images = {}
        for camera, file in self.files.items():
            try:
                image = read_image(file)
                if cameras:
                    cameras[camera].check_size(image)
                images[camera] = image
            except InputError as error:
                _log.warning("%s", error)
        return images
