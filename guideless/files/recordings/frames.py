"""What every kind of recording yields."""

import logging
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from guideless.errors import InputError
from guideless.files.images import BitDepth, read_image
from guideless.geometry.arrays import Image
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import Pose

_log = logging.getLogger(__name__)

Embedded = Callable[[], Image]  # fetches and decodes one image of a video or a bag


@dataclass(frozen=True)
class Capture:
    time: float
    odometry: Pose | None


@dataclass(frozen=True)
class RecordedFrame:
    """A set of images. It only knows where they are, so the rows of a long recording fit in memory."""

    time: float
    files: Mapping[str, Path | Embedded]  # by camera; one that took no picture is left out
    odometry: Pose | None
    hint: Pose | None
    captures: dict[str, Capture] = field(default_factory=dict)  # of cameras that run free of the row's time
    # Of each camera's files. All rows of a folder share them.
    depths: Mapping[str, BitDepth] = field(default_factory=lambda: defaultdict(BitDepth), compare=False)

    @property
    def moments(self) -> list[Capture]:
        """Every time at which this row knows the odometry, in order."""
        by_time = {each.time: each for each in (*self.captures.values(), Capture(self.time, self.odometry))}
        return [by_time[time] for time in sorted(by_time)]

    def capture_of(self, camera: str) -> Capture:
        return self.captures.get(camera) or Capture(self.time, self.odometry)

    def image(self, camera: str) -> Image:
        file = self.files[camera]
        return read_image(file, self.depths[camera]) if isinstance(file, Path) else file()

    def images(self, cameras: Mapping[str, Camera] | None = None) -> dict[str, Image]:
        """The images that can be read, and that fit `cameras`. Any other is logged, and costs only itself."""
        images = {}
        for camera in self.files:
            try:
                image = self.image(camera)
                if cameras:
                    cameras[camera].check_size(image)
                images[camera] = image
            except InputError as error:
                _log.warning("%s", error)
        return images


@dataclass(frozen=True, eq=False)
class Recording:
    rows: list[RecordedFrame]  # in order of time, which is also the cheap order to read their images in
    odometry: list[Capture]
    cameras: dict[str, Camera]  # those that it has images of, with lenses for the size of those images
    # Whole seconds that were taken off every time, as a float cannot hold the nanoseconds of a date.
    epoch: int = 0


class Source(Protocol):
    @property
    def path(self) -> Path:
        """To name it by."""

    def lenses(self) -> Mapping[str, Lens]:
        """What the recording itself says of its cameras. The robot file may rely on these."""

    def read(self, cameras: Mapping[str, Camera]) -> Recording: ...
