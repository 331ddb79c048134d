"""One camera's image, ready to be measured."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import cv2
import numpy as np

from guideless.geometry.arrays import Floats, Image, compiled
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import Pose

# Lengths in pixels are chosen for lenses of about this focal length; finer images are scaled down to it.
_WORKING_FOCAL_LENGTH = 500.0
_FAINTEST_EDGE = 0.5  # grey levels a pixel; below this lies the rounding of 8-bit values
_NOISE_FACTOR = 3.0


@dataclass(frozen=True, eq=False)
class View:
    camera: str
    lens: Lens
    body_from_camera: Floats  # the body as it stands at the moment whose pose is sought
    body_at_capture: Pose
    image: Image
    threshold: float  # the weakest gradient that counts as an edge
    blank: bool  # dark, dazzled or covered: it shows no sharp edge anywhere

    @classmethod
    def of(cls, camera: Camera, image: Image, body_at_capture: Pose | None = None) -> View:
        """`body_at_capture` is where the body was then, seen from the body at the moment sought."""
        camera.check_size(image)
        if image.ndim == 2:
            image = cv2.cvtColor(image, cv2.COLOR_GRAY2BGR)
        lens = _working_lens(camera.lens)
        if lens.width != camera.lens.width:
            image = cv2.resize(image, (lens.width, lens.height), interpolation=cv2.INTER_AREA)
        image = np.ascontiguousarray(image).view()
        image.flags.writeable = False  # one array type, so that the loops are compiled once
        gradients = _sparse_gradients(image)
        gradients.sort()
        threshold = max(_FAINTEST_EDGE, _NOISE_FACTOR * float(gradients[len(gradients) // 4]))
        blank = gradients[-max(3, len(gradients) // 300)] < 2 * threshold
        moved = body_at_capture or Pose()
        return cls(
            camera.name, lens, moved.matrix() @ camera.body_from_camera, moved, image, threshold, bool(blank)
        )


@lru_cache(maxsize=64)
def _working_lens(lens: Lens) -> Lens:
    shrink = round(lens.fx / _WORKING_FOCAL_LENGTH)
    shrink = max(1, min(shrink, lens.width // 640))
    return lens.resized(lens.width // shrink, lens.height // shrink)


@compiled
def _sparse_gradients(image: Image) -> Floats:
    """Gradients at a lattice of pixels. Much of an image is flat, so their lower quartile is its noise."""
    rows, columns = 24, 32
    gradients = np.empty(rows * columns)
    for i in range(rows * columns):
        # The lattice is sheared, so that it cannot miss a whole post or beam.
        row = 2 + int((i // columns + (i % columns) / columns) * (image.shape[0] - 4) / rows)
        column = 2 + int((i % columns + (i // columns) / rows) * (image.shape[1] - 4) / columns)
        power = 0.0
        for channel in range(3):
            across = float(image[row, column + 1, channel]) - float(image[row, column - 1, channel])
            down = float(image[row + 1, column, channel]) - float(image[row - 1, column, channel])
            power += across * across + down * down
        gradients[i] = math.sqrt(power / 24)
    return gradients
