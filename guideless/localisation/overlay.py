"""Draws the model over camera images, for people to judge a pose by."""

from __future__ import annotations

import math
from collections.abc import Sequence

import cv2
import numpy as np

from guideless.geometry.arrays import Floats, Image
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.belief import Marks
from guideless.rendering.visibility import Visibility

_MODEL, _ACCEPTED, _REJECTED = (0, 255, 255), (60, 230, 40), (255, 0, 255)
_DASH = 7.0  # pixels
_SUBPIXEL_BITS = 4


def visible_segments(
    visibility: Visibility, camera: Camera, pose: Pose, twist: Twist | None = None, walls: bool = False
) -> Floats:
    """(n, 2, 2): short lines, in pixels, that trace the visible landmarks' edges through the lens's distortion.

    `pose` is the body's at the image's middle row. With `twist`, a rolling shutter bends the lines too.
    With `walls`, the other objects' edges are traced as well.
    """
    site_from_camera = pose.matrix() @ camera.body_from_camera
    spacing = _DASH * max(1.0, camera.lens.width / 640)
    points = visibility.edge_points(camera.lens, site_from_camera, spacing)
    rays = points.positions - site_from_camera[:3, 3]
    if twist is not None and camera.readout:
        rows = camera.lens.project(rays @ site_from_camera[:3, :3])[:, 1:]
        later = np.nan_to_num(rows / camera.lens.height - 0.5) * camera.readout
        in_body = pose.inverse().apply(points.positions[:, :2])
        drift = np.column_stack(
            [twist.turn * in_body[:, 1] - twist.vx, -twist.turn * in_body[:, 0] - twist.vy]
        )
        rays[:, :2] += Pose(yaw=pose.yaw).apply(drift) * later
    sideways = np.linalg.norm(np.cross(rays, points.tangents), axis=1, keepdims=True) + 1e-9
    half = points.tangents * (rays**2).sum(axis=1, keepdims=True) / sideways * spacing / camera.lens.fx / 2
    ends = [camera.lens.project((rays + sign * half) @ site_from_camera[:3, :3]) for sign in (-1, 1)]
    segments = np.stack(ends, axis=1)
    return segments[np.isfinite(segments).all(axis=(1, 2)) & (visibility.landmark[points.objects] | walls)]


def overlay(image: Image, segments: Floats, marks: Marks | None = None, caption: str = "") -> Image:
    """The model's edges in yellow; the points that found an edge in green, and the others in magenta."""
    picture = image.copy()
    lines = list((segments * 2**_SUBPIXEL_BITS).round().astype(np.int32))
    cv2.polylines(picture, lines, False, _MODEL, 1, cv2.LINE_AA, _SUBPIXEL_BITS)
    if marks is not None:
        for (u, v), accepted in zip(marks.pixels * picture.shape[1], marks.accepted, strict=True):
            cv2.circle(
                picture, (round(u), round(v)), 3, _ACCEPTED if accepted else _REJECTED, -1, cv2.LINE_AA
            )
    if caption:
        (width, _), _ = cv2.getTextSize(caption, cv2.FONT_HERSHEY_SIMPLEX, 0.6, 1)
        picture[:30, : width + 16] //= 3
        cv2.putText(picture, caption, (8, 21), cv2.FONT_HERSHEY_SIMPLEX, 0.6, (255, 255, 255), 1, cv2.LINE_AA)
    return picture


def tiled(images: Sequence[Image], columns: int, width: int = 640) -> Image:
    height = max(round(image.shape[0] * width / image.shape[1]) for image in images)
    sheet = np.zeros((math.ceil(len(images) / columns) * height, columns * width, 3), np.uint8)
    for i, image in enumerate(images):
        size = (width, round(image.shape[0] * width / image.shape[1]))
        top, left = i // columns * height, i % columns * width
        sheet[top : top + size[1], left : left + width] = cv2.resize(
            image, size, interpolation=cv2.INTER_AREA
        )
    return sheet
