"""A site seen from above, with routes and tracks drawn on it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence

import cv2
import numpy as np
import shapely

from guideless.files.object_types import Colour
from guideless.files.ros_map import OccupancyMap
from guideless.geometry.arrays import Flags, Floats, Image
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel

ROUTE, TRUE_TRACK, ESTIMATE = (168, 200, 240), (20, 130, 70), (230, 90, 20)
INK, FAINT = (45, 50, 58), (208, 212, 218)
_PAPER, _RACK, _WALL = (250, 250, 248), (196, 208, 228), (120, 124, 130)
_KEEP_OUT, _OVERHEAD = (244, 205, 200), (150, 165, 200)
_FONT, _FONT_SIZE = cv2.FONT_HERSHEY_SIMPLEX, 0.55
_FEW, _CROWDED = 20, 34  # More names of one kind than that keep so many pixels apart.
_MARKS = {"cross": cv2.MARKER_TILTED_CROSS, "square": cv2.MARKER_SQUARE, "triangle": cv2.MARKER_TRIANGLE_UP}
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
        picture.objects(model)
        picture.places(model.site.places)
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

    def objects(self, model: SiteModel, vehicle_height: float = 0.0) -> None:
        """What the vehicle passes under is only outlined."""
        for corners, landmark, overhead in zip(
            model.footprint_corners(), model.landmark, model.passed_by(vehicle_height), strict=True
        ):
            if not overhead:
                self.area(corners, _RACK if landmark else _WALL)
            self.line(np.vstack([corners, corners[:1]]), _OVERHEAD if overhead else _WALL)
        for area in model.site.keep_out:
            self.area(area.corners, _KEEP_OUT)

    def places(self, places: Mapping[str, Pose], first: Collection[str] = ()) -> None:
        """A dot for each, and as many names as have room. Names that are one of a kind, such as a dock's, go first."""
        kinds = {name: re.sub(r"\d", "0", name) for name in places}
        counts, urgent = Counter(kinds.values()), set(first)
        is_taken = np.zeros(self.image.shape[:2], bool)
        for name in sorted(places, key=lambda name: (name not in urgent, counts[kinds[name]])):
            u, v = self._pixel(places[name])
            cv2.circle(self.image, (u, v), 3 if self.scale > 10 else 1, INK[::-1], -1, cv2.LINE_AA)
            (width, height), _ = cv2.getTextSize(name, _FONT, _FONT_SIZE, 1)
            left, bottom = min(max(u - width // 2, 0), self.image.shape[1] - width), v - 12
            air = _CROWDED if counts[kinds[name]] > _FEW and name not in urgent else 2
            room = is_taken[
                max(bottom - height - air, 0) : bottom + air, max(left - 2 * air, 0) : left + width + 2 * air
            ]
            if name.isascii() and room.size and not room.any():  # OpenCV's fonts have no kanji.
                is_taken[max(bottom - height, 0) : bottom, max(left, 0) : left + width] = True
                cv2.rectangle(
                    self.image,
                    (left - 2, bottom - height - 2),
                    (left + width + 2, bottom + 4),
                    _PAPER[::-1],
                    -1,
                )
                self.text(name, left, bottom)

    def fill(self, shape: shapely.Geometry, colour: Colour, hatched: bool = False) -> None:
        polygons = [each for each in shapely.get_parts(shape) if isinstance(each, shapely.Polygon)]
        rings = [self._fixed_point(shapely.get_coordinates(ring)) for ring in shapely.get_rings(polygons)]
        inside = np.zeros(self.image.shape[:2], np.uint8)
        cv2.fillPoly(inside, rings, [1], cv2.LINE_8, _SUBPIXEL_BITS)
        self.image[(inside > 0) & (_stripes(inside.shape) | (not hatched))] = colour[::-1]

    def mark(self, pose: Pose, shape: str, colour: Colour) -> None:
        self._symbol(*self._pixel(pose), shape, colour)

    def text(self, text: str, u: int, v: int) -> None:
        cv2.putText(self.image, text, (u, v), _FONT, _FONT_SIZE, INK[::-1], 1, cv2.LINE_AA)

    def add_rows_below(self, count: int) -> None:
        """For a legend. Nothing can be drawn on the plan afterwards."""
        self.image = np.vstack([self.image, np.full((count, *self.image[0].shape), _PAPER[::-1], np.uint8)])

    def legend(self, entries: Mapping[str, Colour], shapes: Sequence[str] = (), row: int = 0) -> None:
        """Rows count from the bottom."""
        u, v = _BORDER, self.image.shape[0] - _BORDER // 3 - 32 * row
        for (text, colour), shape in zip(entries.items(), shapes or ["line"] * len(entries), strict=True):
            self._symbol(u + 14, v - 5, shape, colour)
            self.text(text, u + 38, v)
            u += 70 + cv2.getTextSize(text, _FONT, _FONT_SIZE, 1)[0][0]

    def _symbol(self, u: int, v: int, shape: str, colour: Colour) -> None:
        if shape in _MARKS:
            cv2.drawMarker(self.image, (u, v), colour[::-1], _MARKS[shape], 14, 3, cv2.LINE_AA)
        elif shape == "line":
            cv2.line(self.image, (u - 14, v), (u + 14, v), colour[::-1], 4, cv2.LINE_AA)
        else:
            patch = self.image[v - 9 : v + 9, u - 14 : u + 14]
            patch[_stripes(patch.shape[:2]) | (shape == "patch")] = colour[::-1]

    def _pixel(self, pose: Pose) -> tuple[int, int]:
        u, v = self.pixels(np.array([pose.x, pose.y])).clip(-1e6, 1e6).round().astype(int).tolist()
        return u, v

    def _fixed_point(self, points: Floats) -> Floats:
        return (self.pixels(points) * 2**_SUBPIXEL_BITS).round().astype(np.int32)


def _stripes(shape: tuple[int, ...]) -> Flags:
    return np.add.outer(np.arange(shape[0]), np.arange(shape[1])) % 7 < 2
