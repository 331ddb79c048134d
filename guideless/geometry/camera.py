"""Lenses and their mounts.

A camera's frame has x along the optical axis, y to the left and z up, like the body's.
Pixel (0, 0) is the centre of the top-left pixel.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Floats, Image
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.lens_model import LensModel
from guideless.geometry.pose import transform

WIDEST_VIEW = math.radians(85)  # from the optical axis
_ANGLES = np.linspace(0.0, WIDEST_VIEW, 851)
_CLOSE_ENOUGH, _MOST_STEPS = 1e-3, 12  # pixels; and the steps toward that, of which two or three are usual
_PLANAR, _ANGULAR, _SPHERICAL = 0.0, 1.0, 2.0  # what a model projects onto first


@dataclass(frozen=True)
class Lens:
    """`distortion` is the start of the model's coefficients.

    In every model `fx` and `fy` are the pixels to a radian near the axis, which those in a file need not be.
    """

    width: int
    height: int
    fx: float
    fy: float
    cx: float
    cy: float
    distortion: tuple[float, ...] = ()
    model: LensModel = LensModel.PINHOLE
    skew: float = 0.0  # as a share of fx
    model_is_guessed: bool = False  # Its file could be of any model in `GUESSABLE`.

    @cached_property
    def half_angle(self) -> float:
        """How far from the axis the lens sees: to its farthest corner, or to where its model folds back."""
        corner = math.hypot(
            max(self.cx, self.width - self.cx) / self.fx, max(self.cy, self.height - self.cy) / self.fy
        )
        return float(_ANGLES[np.searchsorted(self._radii[:-1], 1.02 * corner, side="right")])

    @cached_property
    def packed(self) -> Floats:
        """The lens as `project_point` takes it."""
        return self._pack(self.half_angle)

    def project(self, points: Floats) -> Floats:
        """The pixels of points (n, 3) in the camera's frame; NaN where the lens does not look."""
        return _project_all(self.packed, np.ascontiguousarray(points, dtype=np.float64))

    def rays(self, pixels: Floats) -> Floats:
        """The directions (n, 3) in which pixels (n, 2) look, scaled to x = 1; NaN where the lens does not look.

        A table undoes the radial part. What that misses by is added to the aim, until it misses no more.
        """
        wanted = np.asarray(pixels, dtype=np.float64).reshape(-1, 2).T
        packed, squares, stretches = self._inverse
        focal, rays = np.array([[self.fx], [self.fy]]), np.ones((wanted.shape[1], 3))
        aim = (np.array([[self.cx], [self.cy]]) - wanted) / focal
        for _ in range(_MOST_STEPS):
            rays[:, 1:] = (aim * np.interp(aim[0] ** 2 + aim[1] ** 2, squares, stretches)).T
            miss = _project_all(packed, rays).T - wanted
            if not (abs(miss) > _CLOSE_ENOUGH).any():
                break
            aim += miss / focal
        rays[~(np.maximum(*abs(miss)) <= _CLOSE_ENOUGH)] = math.nan
        return rays

    def resized(self, width: int, height: int) -> Lens:
        """The lens of this camera's images after `cv2.resize`."""
        sx, sy = width / self.width, height / self.height
        cx, cy = (self.cx + 0.5) * sx - 0.5, (self.cy + 0.5) * sy - 0.5
        return replace(self, width=width, height=height, fx=self.fx * sx, fy=self.fy * sy, cx=cx, cy=cy)

    def read_as(self, model: LensModel) -> Lens:
        """The same numbers, now known to be that model's."""
        return replace(self, model=model, model_is_guessed=False)

    @cached_property
    def _radii(self) -> Floats:
        """In focal lengths, of the rays at `_ANGLES`, for as long as they rise.

        A distortion polynomial turns round outside the image, and would bring far-off points back in.
        """
        radial = self._pack(math.pi / 2)
        radial[15] = False
        if radial[12] != _ANGULAR:
            radial[6:8] = 0.0
        rays = np.column_stack([np.cos(_ANGLES), -np.sin(_ANGLES), np.zeros_like(_ANGLES)])
        radii = (_project_all(radial, rays)[:, 0] - self.cx) / self.fx
        return radii[: 1 + np.argmin(np.append(np.diff(radii) > 0, False))]

    @cached_property
    def _inverse(self) -> tuple[Floats, Floats, Floats]:
        """The lens out to its fold; and at each squared radius, how much further out a pinhole has that ray."""
        radii, angles = self._radii, _ANGLES[: len(self._radii)]
        return self._pack(angles[-1]), radii**2, np.append(1.0, np.tan(angles[1:]) / radii[1:])

    def _pack(self, half_angle: float) -> Floats:
        named, k = self.model.named(self.distortion), np.zeros(14)
        if "k1" in named:
            k[: len(named)] = list(named.values())
        if self.model is LensModel.PINHOLE:
            family, shape = _PLANAR, [0.0] * 3
        elif self.model in (LensModel.FISHEYE, LensModel.FOV):
            family, shape = _ANGULAR, [2 * math.tan(max(named["w"], 1e-6) / 2) if "w" in named else 1.0, 0, 0]
        else:
            family, shape = _SPHERICAL, [named.get("xi", 0), named.get("alpha", 0), named.get("beta", 1)]
            # The distortion is of a plane that `project_point` has made 1 + xi times as large.
            k[:5] *= np.append(self.model.axial_scale(self.distortion) ** np.array([2, 4, 1, 1]), 0)
        head = (self.fx, self.fy, self.cx, self.cy, *k[:8], family, half_angle, math.tan(half_angle) ** 2)
        tilt = (math.cos(k[12]), math.sin(k[12]), math.cos(k[13]), math.sin(k[13]))
        return np.array([*head, any([*k[8:], self.skew]), *k[8:12], *tilt, self.skew, *shape])


@dataclass(frozen=True)
class CameraSigmas:
    """How well a camera is known. The defaults stand for a calibrated mount and lens, and unmeasured timing."""

    at: tuple[float, float, float] = (0.0005,) * 3
    rpy: tuple[float, float, float] = (math.radians(0.025),) * 3  # with the error of the image's centre
    focal: float = 0.0003  # as a share of the focal length
    delay: float = 0.015
    readout: float = 0.015
    rig: tuple[float, float, float] = (0.0, 0.0, 0.0)  # of x, y and yaw of all cameras together


@dataclass(frozen=True)
class Camera:
    """A lens, where it is on the body, and when it sees.

    Row v of an image with the stamp t shows the moment  t - delay + readout (v / height - 1/2).
    """

    name: str
    lens: Lens
    at: tuple[float, float, float]
    rpy: tuple[float, float, float]
    delay: float = 0.0
    readout: float = 0.0  # 0 for a global shutter; negative if the bottom row is read first
    sigmas: CameraSigmas = CameraSigmas()

    @cached_property
    def body_from_camera(self) -> Floats:
        return transform(self.at, self.rpy)

    @property
    def mount(self) -> Floats:
        return np.array([*self.at, *self.rpy])

    @cached_property
    def motion_from_mount(self) -> Floats:
        """(6, 6): the small motion of the body, as in `adjoint`, that moves the camera as a change of `mount` does."""
        yaw, motion = self.rpy[2], np.eye(6)
        motion[3:, 3], motion[3:, 4] = self.body_from_camera[:3, 0], (-math.sin(yaw), math.cos(yaw), 0)
        motion[:3, 3:] = np.cross(self.at, motion[3:, 3:].T).T
        return motion

    def moved(self, change: Floats) -> Camera:
        """With `change` added to the six values of `mount`."""
        x, y, z, roll, pitch, yaw = (self.mount + change).tolist()
        return replace(self, at=(x, y, z), rpy=(roll, pitch, yaw))

    def check_size(self, image: Image) -> None:
        if image.shape[:2] != (self.lens.height, self.lens.width):
            raise InputError(
                f"camera {self.name}: the image is {image.shape[1]} x {image.shape[0]} but the calibration is "
                f"for {self.lens.width} x {self.lens.height}; calibrate at the size that is used"
            )


@subroutine
def project_point(lens: Floats, forward: float, left: float, up: float) -> tuple[float, float]:
    """The pixel of one point in the camera's frame, or NaNs. `lens` is `Lens.packed`.

    `lens_model` has the equations. Here each is divided by its scale on the axis.
    """
    x, y = -left / forward, -up / forward
    r2 = x * x + y * y
    if forward <= 0.0 or r2 > lens[14]:
        return math.nan, math.nan
    if lens[12]:
        if lens[12] == _ANGULAR:
            radius = lens[25] * (math.sqrt(r2) + 1e-12)
            angle = math.atan(radius)
            a2 = angle * angle
            scale = angle * (1 + a2 * (lens[4] + a2 * (lens[5] + a2 * (lens[6] + a2 * lens[7])))) / radius
            return lens[0] * (x + lens[24] * y) * scale + lens[2], lens[1] * y * scale + lens[3]
        xi, alpha, beta = lens[25], lens[26], lens[27]
        z = 1 + xi * math.sqrt(r2 + 1)
        scale = (1 + xi) / (alpha * math.sqrt(beta * r2 + z * z) + (1 - alpha) * z)
        x, y, r2 = x * scale, y * scale, r2 * scale * scale
    scale = (1 + r2 * (lens[4] + r2 * (lens[5] + r2 * lens[8]))) / (
        1 + r2 * (lens[9] + r2 * (lens[10] + r2 * lens[11]))
    )
    bent_x = x * scale + 2 * lens[6] * x * y + lens[7] * (r2 + 2 * x * x)
    bent_y = y * scale + 2 * lens[7] * x * y + lens[6] * (r2 + 2 * y * y)
    if lens[15]:  # a thin prism, a tilted sensor, or a skew
        x, y = bent_x + r2 * (lens[16] + r2 * lens[17]), bent_y + r2 * (lens[18] + r2 * lens[19])
        cos_x, sin_x, cos_y, sin_y = lens[20], lens[21], lens[22], lens[23]
        depth = sin_y * x - cos_y * sin_x * y + cos_y * cos_x
        bent_x, bent_y = cos_x * x / depth, (cos_y * y - sin_x * sin_y * x) / depth
        bent_x += lens[24] * bent_y
    return lens[0] * bent_x + lens[2], lens[1] * bent_y + lens[3]


@compiled
def _project_all(lens: Floats, points: Floats) -> Floats:
    pixels = np.empty((len(points), 2))
    for i in range(len(points)):
        pixels[i, 0], pixels[i, 1] = project_point(lens, points[i, 0], points[i, 1], points[i, 2])
    return pixels
