"""One camera's image, ready to be measured."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import cv2
import numpy as np

from guideless.geometry.arrays import Floats, Image
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.compiler import compiled
from guideless.geometry.pose import Pose, Twist, transform

# Lengths in pixels are chosen for lenses of about this focal length; finer images are scaled down to it.
_WORKING_FOCAL_LENGTH = 500.0
_FAINTEST_EDGE = 0.5  # grey levels a pixel; below this lies the rounding of 8-bit values
_NOISE_FACTOR = 3.0
_TINT = 3  # grey levels by which a video codec may colour a grey image
_LONE_EDGE = 8.0  # thresholds, across four pixels; noise alone reaches 3 somewhere on a line
_USUAL_DEPTH = 3.0  # metres to the racks; a wrong focal length acts as a step toward them
_OWN_TIMING = 0.1  # of a time's sigma; the rest is the same for all cameras of a robot
_ODOMETRY_ERROR = 0.01  # of a short move, once the odometry's gains are learned


@dataclass(frozen=True, eq=False)
class View:
    """The body's frame is that of the moment whose pose is sought. Small motions are as in `Pose.adjoint`."""

    camera: str
    lens: Lens
    body_from_camera: Floats
    body_at_capture: Pose
    velocity: Floats  # (6,): the body's small motion in a second, at capture
    readout: float
    own_error: Floats  # (6, 6): the covariance of the camera's place, as a small motion of the body
    shared_errors: Floats  # (6, 4): one sigma of the errors that all cameras have: x, y, yaw and delay
    image: Image
    colours: Image  # (n, 3): a sample from all over the image
    threshold: float  # the weakest gradient that counts as an edge
    blank: bool  # dark, dazzled or covered: it shows no sharp edge anywhere
    sway: tuple[float, float, float] = (0.0, 0.0, 0.0)  # the heave, roll and pitch in `body_from_camera`

    @classmethod
    def of(
        cls, camera: Camera, image: Image, body_at_capture: Pose | None = None, twist: Twist | None = None
    ) -> View:
        """`body_at_capture` is where the body was at the image's middle row, and `twist` how it moved then."""
        camera.check_size(image)
        if image.ndim == 2:
            image = cv2.cvtColor(image, cv2.COLOR_GRAY2BGR)
        lens = working_lens(camera.lens)
        if lens.width != camera.lens.width:
            image = cv2.resize(image, (lens.width, lens.height), interpolation=cv2.INTER_AREA)
        image = np.ascontiguousarray(image).view()
        image.flags.writeable = False  # one array type, so that the loops are compiled once
        colours, gradients = _sparse_samples(image)
        gradients.sort()
        threshold = max(_FAINTEST_EDGE, _NOISE_FACTOR * float(gradients[len(gradients) // 4]))
        blank = float(gradients[-3]) < 2 * threshold and not _has_a_lone_edge(image, threshold)
        moved, twist = body_at_capture or Pose(), twist or Twist()
        velocity, own_error, shared_errors = _errors(
            moved.adjoint(),
            np.array([moved.x, moved.y, moved.yaw, twist.vx, twist.vy, twist.turn], float),
            *_sigmas_of(camera),
        )
        place = moved.matrix() @ camera.body_from_camera
        timing = (moved, velocity, camera.readout)
        return cls(
            camera.name, lens, place, *timing, own_error, shared_errors, image, colours, threshold, blank
        )

    @property
    def is_grey(self) -> bool:
        return bool(_is_grey(self.colours))

    @property
    def turn_sigma(self) -> float:
        """Of the camera's direction, about a typical axis."""
        return math.sqrt(np.trace(self.own_error[3:, 3:]) / 3)

    def tilted(self, sway: Floats) -> View:
        """On a body that is known to have this heave, roll and pitch."""
        heave, roll, pitch = sway.tolist()
        return replace(
            self,
            body_from_camera=transform((0, 0, heave), (roll, pitch, 0)) @ self.body_from_camera,
            sway=(heave, roll, pitch),
        )

    def free_to_turn(self, sigma: float) -> View:
        """With the camera's direction that much less certain."""
        turns = np.vstack([np.cross(self.body_from_camera[:3, 3], np.eye(3)).T, np.eye(3)])
        return replace(self, own_error=self.own_error + sigma**2 * turns @ turns.T)


@compiled
def _is_grey(colours: Image) -> bool:
    for i in range(len(colours)):
        blue, green, red = int(colours[i, 0]), int(colours[i, 1]), int(colours[i, 2])
        if max(abs(blue - green), abs(red - green)) > _TINT:
            return False
    return True


@lru_cache(maxsize=64)
def working_lens(lens: Lens) -> Lens:
    shrink = round(lens.fx / _WORKING_FOCAL_LENGTH)
    shrink = max(1, min(shrink, lens.width // 640))
    return lens.resized(lens.width // shrink, lens.height // shrink)


@lru_cache(maxsize=64)
def _sigmas_of(camera: Camera) -> tuple[Floats, Floats]:
    """One sigma of each error of the camera's place, as small motions (6, 7); and of its timing and the rig."""
    sigmas = camera.sigmas
    by_mount = camera.motion_from_mount * (*sigmas.at, *sigmas.rpy)
    by_focal = np.append(camera.body_from_camera[:3, 0], np.zeros(3)) * sigmas.focal * _USUAL_DEPTH
    # A wrong read-out time misplaces a typical row by a quarter of it.
    own_timing = _OWN_TIMING * math.hypot(sigmas.delay, sigmas.readout / 4)
    return np.column_stack([by_mount, by_focal]), np.array([*sigmas.rig, sigmas.delay, own_timing])


@compiled
def _errors(
    adjoint: Floats, motion: Floats, by_place: Floats, sigmas: Floats
) -> tuple[Floats, Floats, Floats]:
    """`velocity`, `own_error` and `shared_errors`, from the body's pose and twist at capture in `motion`."""
    velocity, own, shared, roots = np.zeros(6), np.zeros((6, 6)), np.empty((6, 4)), np.zeros((6, 8))
    for a in range(6):
        for k, axis in enumerate((0, 1, 5)):
            velocity[a] += adjoint[a, axis] * motion[3 + k]
            shared[a, k] = adjoint[a, axis] * sigmas[k]
        shared[a, 3], roots[a, 7] = velocity[a] * sigmas[3], velocity[a] * sigmas[4]
        for k in range(7):
            for b in range(6):
                roots[a, k] += adjoint[a, b] * by_place[b, k]
    own[0, 0] = own[1, 1] = _ODOMETRY_ERROR**2 * (motion[0] ** 2 + motion[1] ** 2)
    own[5, 5] = (_ODOMETRY_ERROR * motion[2]) ** 2
    for a in range(6):
        for b in range(6):
            for k in range(8):
                own[a, b] += roots[a, k] * roots[b, k]
    return velocity, own, shared


def _has_a_lone_edge(image: Image, threshold: float) -> bool:
    """A plain wall may show only its foot or a corner, which a lattice misses. Whole columns and rows cross it."""
    for lines in (image[:, 40::80].swapaxes(0, 1), image[40::80]):
        steps = cv2.absdiff(lines[:, 4:], lines[:, :-4]).mean(axis=2) if lines.size else np.zeros((1, 1))
        if np.median(steps.max(axis=1)) > _LONE_EDGE * threshold:
            return True
    return False


@compiled
def _sparse_samples(image: Image) -> tuple[Image, Floats]:
    """Colours and gradients at a lattice of pixels. Much of an image is flat, so the lower quartile is its noise."""
    rows, columns = 13, 18
    colours, gradients = np.empty((rows * columns, 3), np.uint8), np.empty(rows * columns)
    for i in range(rows * columns):
        # The lattice is sheared, so that it cannot miss a whole post or beam.
        row = 2 + int((i // columns + (i % columns) / columns) * (image.shape[0] - 4) / rows)
        column = 2 + int((i % columns + (i // columns) / rows) * (image.shape[1] - 4) / columns)
        power = 0.0
        for channel in range(3):
            across = float(image[row, column + 1, channel]) - float(image[row, column - 1, channel])
            down = float(image[row + 1, column, channel]) - float(image[row - 1, column, channel])
            power += across * across + down * down
            colours[i, channel] = image[row, column, channel]
        gradients[i] = math.sqrt(power / 24)
    return colours, gradients
