"""Cameras as they are sold: a little off their files, late, and with a rolling shutter."""

from __future__ import annotations

import math
from dataclasses import replace

import cv2
import numpy as np

from guideless.geometry.arrays import Floats, Image
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.compiler import compiled
from guideless.geometry.pose import Twist

EXPOSURE = 0.008  # seconds
NEAREST = 0.5  # metres; a picture's alpha is this over the depth
# A camera whose timing was never measured is then about 22 ms late, and reads out as long.
_TIMING_SIGMAS = 1.5


def as_sold(camera: Camera, random: np.random.Generator) -> Camera:
    """As far off the robot file as the file's sigmas say that it may be."""
    sigmas, lens = camera.sigmas, camera.lens
    focal = 1 + random.normal(0, sigmas.focal)
    late, slow = _TIMING_SIGMAS * random.uniform(0.85, 1.15, 2)
    return replace(
        camera.moved(random.normal(0, (*sigmas.at, *sigmas.rpy))),
        lens=replace(lens, fx=lens.fx * focal, fy=lens.fy * focal),
        delay=camera.delay + late * sigmas.delay,
        readout=camera.readout + slow * sigmas.readout,
    )


def exposed(picture: Image, flat: Lens, places: tuple[Floats, Floats], camera: Camera, twist: Twist) -> Image:
    """The image of a moving camera, from one sharp picture through `flat` at the time of its middle row.

    `places` has each pixel's place in the picture. A row that is read t later sees, along the ray r of a point at the
    depth z, what the picture has along  r + t (v / z + w x r),  with v and w the camera's own velocity and turn.
    """
    body_from_camera = camera.body_from_camera
    turn = np.array([0, 0, twist.turn])
    velocity = (np.array([twist.vx, twist.vy, 0]) + np.cross(turn, camera.at)) @ body_from_camera[:3, :3]
    motion = np.concatenate([velocity / (255 * NEAREST), turn @ body_from_camera[:3, :3]])
    # Spread the nearer depth a little, so that an outline moves with its object and not with what is behind it.
    nearness = cv2.dilate(cv2.extractChannel(picture, 3), np.ones((9, 9), np.uint8))
    maps = _moved(*places, nearness, np.array([flat.fx, flat.cx, flat.cy]), motion, camera.readout)
    early, late = (cv2.remap(picture, each[0], each[1], cv2.INTER_LINEAR) for each in maps)
    return cv2.addWeighted(early, 0.5, late, 0.5, 0)


@compiled
def _moved(
    columns: Floats, rows: Floats, nearness: Image, flat: Floats, motion: Floats, readout: float
) -> Floats:
    """The places at two moments of each row's exposure, which blur as much as the whole of it does."""
    height, width = columns.shape
    maps, (focal, cx, cy) = np.empty((2, 2, height, width), np.float32), flat
    for row in range(height):
        for column in range(width):
            u, v = columns[row, column], rows[row, column]
            near = nearness[
                min(max(int(v), 0), nearness.shape[0] - 1), min(max(int(u), 0), nearness.shape[1] - 1)
            ]
            left, up = (cx - u) / focal, (cy - v) / focal
            ahead = motion[0] * near + motion[4] * up - motion[5] * left
            u_rate = -focal * (motion[1] * near + motion[5] - motion[3] * up - left * ahead)
            v_rate = -focal * (motion[2] * near + motion[3] * left - motion[4] - up * ahead)
            for k in range(2):
                later = readout * (row / height - 0.5) + (2 * k - 1) * EXPOSURE / math.sqrt(12)
                maps[k, 0, row, column], maps[k, 1, row, column] = u + later * u_rate, v + later * v_rate
    return maps
