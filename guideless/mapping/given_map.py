"""The map that MapMaintenance is given: what is known before any sensor has looked."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import cv2
import numpy as np

from guideless.files.ros_map import OCCUPIED, OccupancyMap
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.geometry.rectangles import rectangles_of
from guideless.mapping.volume import Volume
from guideless.site.model import SiteModel

_USUAL_CELLS = (0.05, 0.1, 0.2, 0.4)  # metres
_COMFORTABLE = 20_000_000  # cells


@dataclass(frozen=True, eq=False)
class GivenMap:
    """Solid ground everywhere, and on it columns that are solid up to some height."""

    volume: Volume
    tops: Integers  # solid layers above the floor
    outlines: Floats = field(default_factory=lambda: np.zeros((0, 5)))  # the site's rectangles, in cells

    @classmethod
    def build(
        cls,
        model: SiteModel | None,
        masks: Sequence[OccupancyMap],
        cell: float,
        height: float,
        depth: float,
        vehicle_height: float | None = None,
    ) -> GivenMap:
        """From a site, or without one from the first mask. A `cell` of 0 is chosen by the floor's size.

        Overhead objects that the vehicle passes under are left out. One of unknown height is as tall as the grid.
        """
        if model is None:
            origin, size = masks[0].frame.origin, np.array(masks[0].frame.shape[::-1]) * masks[0].frame.cell
        else:
            floor = model.site.floor
            origin, size = Pose(floor.x[0], floor.y[0]), np.ptp([floor.x, floor.y], axis=1)
        fitting = (each for each in _USUAL_CELLS if size.prod() * (height + depth) / each**3 <= _COMFORTABLE)
        cell = cell or next(fitting, _USUAL_CELLS[-1])
        columns, rows, above, below = (math.ceil(length / cell - 1e-6) for length in (*size, height, depth))
        volume = Volume(GridFrame(origin, cell, columns, rows), above, below)
        tops = np.zeros(volume.frame.shape, np.int16)
        drawn = []
        if model is not None:
            model = model.in_the_way_of(vehicle_height or height)
            # A rack blocks its whole footprint from the floor up, since goods may stand under its beams.
            heights = np.clip(np.ceil(model.scene.boxes[:, 5] / cell), 1, above)
            drawn = [*zip(model.footprint_corners(), heights, strict=True)]
            drawn += [(area.corners, above) for area in model.site.keep_out]
        outlines = volume.frame.to_cells(np.array([corners for corners, _ in drawn]).reshape(-1, 4, 2))
        for corners, (_, top) in zip(outlines, drawn, strict=True):
            _raise(tops, corners, int(top))
        for mask in masks:
            tops[_resampled(mask, volume.frame)] = above
        return cls(volume, tops, rectangles_of(outlines))

    @cached_property
    def revision(self) -> str:
        return hashlib.sha256(repr(self.volume).encode() + self.tops.tobytes()).hexdigest()[:32]

    def solid(self, rows: slice) -> Flags:
        return np.arange(-self.volume.below, self.volume.above) < self.tops[rows, :, None]


def _raise(tops: Integers, corners: Floats, top: int) -> None:
    """Fill the cells whose centres lie in a rectangle. One thinner than a cell is made that thick."""
    low = np.maximum(np.floor(corners.min(axis=0)), 0).astype(int)
    high = np.maximum(np.ceil(corners.max(axis=0)) + 1, 0).astype(int)
    window = tops[low[1] : high[1], low[0] : high[0]]
    offsets = np.moveaxis(np.indices(window.shape)[::-1], 0, 2) + low - corners.mean(axis=0)
    inside = np.ones(window.shape, bool)
    for side in (corners[1] - corners[0], corners[3] - corners[0]):
        length = np.linalg.norm(side)
        inside &= np.abs(offsets @ side) <= length * max(length / 2, 0.5) + 1e-9
    window[inside] = np.maximum(window[inside], top)


def _resampled(mask: OccupancyMap, frame: GridFrame) -> Flags:
    """The cells of `frame` that an impassable cell of the mask falls in. No thin wall is lost."""
    impassable = mask.impassable
    basis = mask.frame.to_cells(frame.to_site(np.array([(0.0, 0.0), (1.0, 0.0), (0.0, 1.0)])))
    to_mask = np.column_stack([basis[1] - basis[0], basis[2] - basis[0], basis[0]])
    flags = cv2.INTER_NEAREST | cv2.WARP_INVERSE_MAP
    covered = cv2.warpAffine(impassable.view(np.uint8), to_mask, frame.shape[::-1], flags=flags).view(bool)
    if mask.frame.cell <= frame.cell:
        outline = impassable & (cv2.erode(impassable.view(np.uint8), np.ones((3, 3))) == 0)
        x, y = np.rint(frame.to_cells(mask.frame.to_site(np.argwhere(outline)[:, ::-1]))).astype(int).T
        on_grid = (x >= 0) & (x < frame.columns) & (y >= 0) & (y < frame.rows)
        covered[y[on_grid], x[on_grid]] = True
    return covered


def overlaid(masks: Sequence[OccupancyMap]) -> OccupancyMap:
    """The first map, with all that is impassable on the others occupied too."""
    values = masks[0].values.copy()
    for mask in masks[1:]:
        values[_resampled(mask, masks[0].frame)] = OCCUPIED
    return OccupancyMap(masks[0].frame, values)
