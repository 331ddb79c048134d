"""A site seen from above, with routes and tracks drawn on it."""

from __future__ import annotations

from collections.abc import Sequence

import cv2
import numpy as np

from guideless.files.object_types import Colour
from guideless.files.ros_map import OccupancyMap
from guideless.geometry.arrays import Floats, Image
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel

ROUTE, TRUE_TRACK, ESTIMATE = (168, 200, 240), (20, 130, 70), (230, 90, 20)
INK, FAINT = (45, 50, 58), (208, 212, 218)
_PAPER, _RACK, _WALL = (250, 250, 248), (196, 208, 228), (120, 124, 130)
_KEEP_OUT = (244, 205, 200)
_BORDER = 40  # pixels
_SUBPIXEL_BITS = 4


class PlanPicture:
    def __init__(self, low: Sequence[float], high: Sequence[float], width: int, height: int) -> None:
        """The floor from `low` to `high` is fitted into the picture."""
        self.image: Image = np.full((height, width, 3), _PAPER[::-1], np.uint8)
        size = np.subtract(high, low)
        self.scale = float(min((width - 2 * _BORDER) / size[0], (height - 2 * _BORDER) / size[1]))
        self._centre = np.add(low, high) / 2

    @classmethod
    def of_site(cls, model: SiteModel, width: int, height: int) -> PlanPicture:
        floor = model.site.floor
        picture = cls((floor.x[0], floor.y[0]), (floor.x[1], floor.y[1]), width, height)
        for corners, landmark in zip(model.footprint_corners(), model.landmark, strict=True):
            picture.area(corners, _RACK if landmark else _WALL)
            picture.line(np.vstack([corners, corners[:1]]), _WALL)
        for area in model.site.keep_out:
            picture.area(area.corners, _KEEP_OUT)
        for name, pose in model.site.places.items():
            picture.label(pose, name)
        return picture

    @classmethod
    def of_map(cls, occupancy: OccupancyMap, width: int, height: int) -> PlanPicture:
        corners = occupancy.frame.corners
        picture = cls(corners.min(axis=0).tolist(), corners.max(axis=0).tolist(), width, height)
        palette = np.array([FAINT[::-1], _PAPER[::-1], INK[::-1]], np.uint8)
        basis = picture.pixels(occupancy.frame.to_site(np.array([(0.0, 0.0), (1.0, 0.0), (0.0, 1.0)])))
        to_pixels = np.column_stack([basis[1] - basis[0], basis[2] - basis[0], basis[0]])
        cells = palette[np.sign(occupancy.values) + 1]
        cv2.warpAffine(cells, to_pixels, (width, height), picture.image, borderMode=cv2.BORDER_TRANSPARENT)
        return picture

    def pixels(self, points: Floats) -> Floats:
        return (points - self._centre) * (self.scale, -self.scale) + np.array(self.image.shape[1::-1]) / 2

    def area(self, corners: Floats, colour: Colour) -> None:
        cv2.fillPoly(self.image, [self._fixed_point(corners)], colour[::-1], cv2.LINE_AA, _SUBPIXEL_BITS)

    def line(self, points: Floats, colour: Colour, thickness: int = 1) -> None:
        points = self._fixed_point(points)
        cv2.polylines(self.image, [points], False, colour[::-1], thickness, cv2.LINE_AA, _SUBPIXEL_BITS)

    def track(self, poses: Sequence[Pose], colour: Colour, thickness: int = 1) -> None:
        if poses:
            self.line(np.array([(pose.x, pose.y) for pose in poses]), colour, thickness)

    def robot(self, pose: Pose, footprint: Footprint, colour: Colour = INK) -> None:
        shape = Footprint(footprint.length + 2 * footprint.rounding, footprint.width + 2 * footprint.rounding)
        corners = shape.corners(pose)
        self.line(np.vstack([corners, corners[:1]]), colour, 2)
        self.line(
            np.array([corners[:2].mean(axis=0), corners[[0, 3]].mean(axis=0), corners[2:].mean(axis=0)]),
            colour,
        )

    def label(self, pose: Pose, text: str) -> None:
        u, v = self.pixels(np.array([pose.x, pose.y])).round().astype(int).tolist()
        cv2.circle(self.image, (u, v), 3, INK[::-1], -1, cv2.LINE_AA)
        if text.isascii():  # OpenCV's fonts have no kanji.
            self.text(text, u + 8, v - 18)

    def text(self, text: str, u: int, v: int) -> None:
        cv2.putText(self.image, text, (u, v), cv2.FONT_HERSHEY_SIMPLEX, 0.55, INK[::-1], 1, cv2.LINE_AA)

    def legend(self, entries: dict[str, Colour]) -> None:
        u, v = _BORDER, self.image.shape[0] - _BORDER // 3
        for text, colour in entries.items():
            cv2.line(self.image, (u, v - 5), (u + 28, v - 5), colour[::-1], 4, cv2.LINE_AA)
            self.text(text, u + 38, v)
            u += 70 + cv2.getTextSize(text, cv2.FONT_HERSHEY_SIMPLEX, 0.55, 1)[0][0]

    def _fixed_point(self, points: Floats) -> Floats:
        return (self.pixels(points) * 2**_SUBPIXEL_BITS).round().astype(np.int32)
