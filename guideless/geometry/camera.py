"""Lenses and their mounts.

A camera's frame has x along the optical axis, y to the left and z up, like the body's.
Pixel (0, 0) is the centre of the top-left pixel.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import cv2
import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Floats, Image
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.pose import transform

WIDEST_VIEW = math.radians(85)  # from the optical axis


@dataclass(frozen=True)
class Lens:
    """OpenCV's camera model.

    `distortion` is the start of k1 k2 p1 p2 k3 k4 k5 k6 s1 s2 s3 s4 tau_x tau_y, or k1 to k4 for a fisheye.
    """

    width: int
    height: int
    fx: float
    fy: float
    cx: float
    cy: float
    distortion: tuple[float, ...] = ()
    fisheye: bool = False

    @cached_property
    def half_angle(self) -> float:
        """How far from the axis the lens sees: to its farthest corner, or to where its model folds back.

        A distortion polynomial turns round outside the image, and would bring far-off points back in.
        """
        angles = np.linspace(0.0, WIDEST_VIEW, 851)
        radial = tuple(
            0.0 if i in (2, 3) and not self.fisheye else k for i, k in enumerate(self.distortion[:8])
        )
        rays = np.column_stack([np.cos(angles), -np.sin(angles), np.zeros_like(angles)])
        packed = replace(self, distortion=radial)._pack(math.pi / 2)
        radius = (_project_all(packed, rays)[:, 0] - self.cx) / self.fx
        corner = math.hypot(
            max(self.cx, self.width - self.cx) / self.fx, max(self.cy, self.height - self.cy) / self.fy
        )
        beyond = (np.diff(radius) <= 0) | (radius[:-1] > 1.02 * corner)
        return float(angles[np.argmax(beyond)]) if beyond.any() else WIDEST_VIEW

    @cached_property
    def packed(self) -> Floats:
        """The lens as `project_point` takes it."""
        return self._pack(self.half_angle)

    def project(self, points: Floats) -> Floats:
        """The pixels of points (n, 3) in the camera's frame; NaN where the lens does not look."""
        return _project_all(self.packed, np.ascontiguousarray(points, dtype=np.float64))

    def rays(self, pixels: Floats) -> Floats:
        """The directions (n, 3) in which pixels (n, 2) look, scaled to x = 1."""
        matrix = np.array([[self.fx, 0, self.cx], [0, self.fy, self.cy], [0, 0, 1.0]])
        points = np.asarray(pixels, dtype=np.float64).reshape(-1, 1, 2)
        coefficients = np.array(self._coefficients)
        until = (cv2.TERM_CRITERIA_COUNT | cv2.TERM_CRITERIA_EPS, 50, 1e-6)
        if self.fisheye:
            plane = cv2.fisheye.undistortPoints(points, matrix, coefficients[:4])
        elif hasattr(cv2, "undistortPointsIter"):  # OpenCV 4
            plane = cv2.undistortPointsIter(points, matrix, coefficients, np.eye(3), np.eye(3), until)
        else:
            plane = cv2.undistortPoints(points, matrix, coefficients, criteria=until)
        return np.column_stack([np.ones(len(points)), -plane.reshape(-1, 2)])

    def resized(self, width: int, height: int) -> Lens:
        """The lens of this camera's images after `cv2.resize`."""
        sx, sy = width / self.width, height / self.height
        cx, cy = (self.cx + 0.5) * sx - 0.5, (self.cy + 0.5) * sy - 0.5
        return replace(self, width=width, height=height, fx=self.fx * sx, fy=self.fy * sy, cx=cx, cy=cy)

    @property
    def _coefficients(self) -> tuple[float, ...]:
        return self.distortion + (0.0,) * (14 - len(self.distortion))

    def _pack(self, half_angle: float) -> Floats:
        head, k = (self.fx, self.fy, self.cx, self.cy), self._coefficients
        reach = (half_angle, math.tan(half_angle) ** 2)
        tilt = (math.cos(k[12]), math.sin(k[12]), math.cos(k[13]), math.sin(k[13]))
        return np.array([*head, *k[:8], self.fisheye, *reach, any(k[8:]), *k[8:12], *tilt])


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
    """The pixel of one point in the camera's frame, or NaNs. `lens` is `Lens.packed`."""
    x, y = -left / forward, -up / forward
    r2 = x * x + y * y
    if forward <= 0.0 or r2 > lens[14]:
        return math.nan, math.nan
    if lens[12]:
        radius = math.sqrt(r2) + 1e-12
        angle = math.atan(radius)
        a2 = angle * angle
        scale = angle * (1 + a2 * (lens[4] + a2 * (lens[5] + a2 * (lens[6] + a2 * lens[7])))) / radius
        return lens[0] * x * scale + lens[2], lens[1] * y * scale + lens[3]
    scale = (1 + r2 * (lens[4] + r2 * (lens[5] + r2 * lens[8]))) / (
        1 + r2 * (lens[9] + r2 * (lens[10] + r2 * lens[11]))
    )
    bent_x = x * scale + 2 * lens[6] * x * y + lens[7] * (r2 + 2 * x * x)
    bent_y = y * scale + 2 * lens[7] * x * y + lens[6] * (r2 + 2 * y * y)
    if lens[15]:  # a thin prism, and a tilted sensor
        x, y = bent_x + r2 * (lens[16] + r2 * lens[17]), bent_y + r2 * (lens[18] + r2 * lens[19])
        cos_x, sin_x, cos_y, sin_y = lens[20], lens[21], lens[22], lens[23]
        depth = sin_y * x - cos_y * sin_x * y + cos_y * cos_x
        bent_x, bent_y = cos_x * x / depth, (cos_y * y - sin_x * sin_y * x) / depth
    return lens[0] * bent_x + lens[2], lens[1] * bent_y + lens[3]


@compiled
def _project_all(lens: Floats, points: Floats) -> Floats:
    pixels = np.empty((len(points), 2))
    for i in range(len(points)):
        pixels[i, 0], pixels[i, 1] = project_point(lens, points[i, 0], points[i, 1], points[i, 2])
    return pixels
