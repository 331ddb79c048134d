"""The floor plan as blocks, aisles and junctions.

Adjacent objects form blocks. The gap between two facing blocks is an aisle, which runs on until it meets
another block. Where aisles overlap there is a junction.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from scipy.sparse import coo_array, csgraph

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel

ADJACENT = 0.3  # metres between objects of one block
_IN_LINE = 0.15  # metres by which their sides may differ
_BESIDE = 1.0  # metres; a block this near an aisle is seen from it
_TINY = 1e-6


@dataclass(frozen=True)
class Aisle:
    centre: Pose  # with x along the aisle
    length: float
    width: float

    @cached_property
    def outline(self) -> shapely.Polygon:
        corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * (self.length / 2, self.width / 2)
        return shapely.Polygon(self.centre.apply(corners))

    def local(self, x: float, y: float) -> Pose:
        return self.centre.inverse() @ Pose(x, y)

    def contains(self, x: float, y: float) -> bool:
        point = self.local(x, y)
        return abs(point.x) <= self.length / 2 + _TINY and abs(point.y) <= self.width / 2 + _TINY

    def on_centre_line(self, x: float, y: float, short_of_ends: float = 0.0) -> tuple[float, float]:
        """The nearest point of the centre line."""
        reach = max(self.length / 2 - short_of_ends, 0.0)
        point = self.centre @ Pose(min(max(self.local(x, y).x, -reach), reach))
        return point.x, point.y


@dataclass(frozen=True)
class Junction:
    x: float
    y: float
    aisles: tuple[int, int]


class FloorPlan:
    def __init__(self, model: SiteModel, narrowest: float) -> None:
        """Aisles under `narrowest` metres wide are dropped."""
        self._model = model
        self.frame = Pose(yaw=_main_direction(model))  # Blocks and aisles are square to it.
        corners = self.frame.inverse().apply(model.footprint_corners())
        self._blocks, self._block_of = _blocks(np.hstack([corners.min(axis=1), corners.max(axis=1)]))
        floor = model.site.floor
        floor_corners = self.frame.inverse().apply(np.array([(x, y) for x in floor.x for y in floor.y]))
        bounds = np.concatenate([floor_corners.min(axis=0), floor_corners.max(axis=0)])
        self._gaps = _distinct(_gaps(np.vstack([self._blocks, _fence(bounds)]), narrowest))
        self.aisles = [self._aisle(gap) for gap in self._gaps]
        self.junctions = list(self._junctions(narrowest))

    @property
    def blocks(self) -> list[shapely.Polygon]:
        return list(shapely.transform(shapely.box(*self._blocks.T), self.frame.apply))

    def aisles_at(self, x: float, y: float) -> list[int]:
        return [i for i, aisle in enumerate(self.aisles) if aisle.contains(x, y)]

    def aisle_of(self, pose: Pose) -> int | None:
        """The aisle that a body stands in; at a junction, the one that it faces along."""
        along = {
            i: abs(math.cos(pose.turn_to(self.aisles[i].centre))) for i in self.aisles_at(pose.x, pose.y)
        }
        return max(along, key=along.__getitem__, default=None)

    def seen_from(self, aisle: int) -> SiteModel:
        """The aisle's own model: the blocks along it and at its ends, and the walls."""
        gap, blocks = self._gaps[aisle], self._blocks
        beside = (blocks[:, :2] <= gap[2:] + _BESIDE).all(axis=1) & (blocks[:, 2:] >= gap[:2] - _BESIDE).all(
            axis=1
        )
        return self._model.only(np.flatnonzero(beside[self._block_of] | ~self._model.landmark))

    def _aisle(self, gap: Floats) -> Aisle:
        (x, y), size = (gap[:2] + gap[2:]) / 2, gap[2:] - gap[:2]
        centre = self.frame @ Pose(float(x), float(y), 0.0 if size[0] >= size[1] else math.pi / 2)
        return Aisle(centre, float(size.max()), float(size.min()))

    def _junctions(self, narrowest: float) -> Iterator[Junction]:
        for i, gap in enumerate(self._gaps):
            low, high = np.maximum(gap[:2], self._gaps[:i, :2]), np.minimum(gap[2:], self._gaps[:i, 2:])
            for k in np.flatnonzero((high - low >= narrowest - _TINY).all(axis=1)):
                x, y = self.frame.apply((low[k] + high[k]) / 2)
                yield Junction(float(x), float(y), (int(k), i))


def _main_direction(model: SiteModel) -> float:
    """The yaw, within a quarter turn, that most objects share."""
    if not len(model.poses):
        return 0.0
    yaws = np.round((model.poses[:, 3] + math.pi / 4) % (math.pi / 2) - math.pi / 4, 5)
    values, counts = np.unique(yaws, return_counts=True)
    return float(values[np.argmax(counts)])


def _blocks(boxes: Floats) -> tuple[Floats, Integers]:
    """Join boxes that continue each other along x, then along y, until none do; and say where each went."""
    block_of, idle_rounds, axis = np.arange(len(boxes)), 0, 0
    while idle_rounds < 2 and len(boxes):
        shapes = shapely.box(*boxes.T)
        a, b = shapely.STRtree(shapes).query(shapes, predicate="dwithin", distance=ADJACENT)
        sides = [1 - axis, 3 - axis]
        in_line = (np.abs(boxes[a][:, sides] - boxes[b][:, sides]) <= _IN_LINE).all(axis=1)
        links = coo_array((np.ones(in_line.sum()), (a[in_line], b[in_line])), shape=(len(boxes),) * 2)
        count, group = csgraph.connected_components(links, directed=False)
        joined = np.tile([np.inf, np.inf, -np.inf, -np.inf], (count, 1))
        np.minimum.at(joined[:, :2], group, boxes[:, :2])
        np.maximum.at(joined[:, 2:], group, boxes[:, 2:])
        idle_rounds = idle_rounds + 1 if count == len(boxes) else 0
        boxes, block_of, axis = joined, group[block_of], 1 - axis
    return boxes, block_of


def _fence(bounds: Floats) -> Floats:
    """Four blocks round the floor, so that a site without walls has aisles along its edge."""
    x0, y0, x1, y1 = bounds
    far = 1e9
    return np.array(
        [(-far, -far, x0, far), (x1, -far, far, far), (-far, -far, far, y0), (-far, y1, far, far)]
    )


def _gaps(blocks: Floats, narrowest: float) -> Floats:
    turn = [1, 0, 3, 2]
    across_y = np.array(list(_gaps_across_y(blocks, narrowest))).reshape(-1, 4)
    across_x = np.array(list(_gaps_across_y(blocks[:, turn], narrowest))).reshape(-1, 4)
    return np.vstack([across_y, across_x[:, turn]])


def _gaps_across_y(blocks: Floats, narrowest: float) -> Iterator[tuple[float, float, float, float]]:
    """The largest empty rectangles that have a block below and a block above."""
    blocks = blocks[np.argsort(blocks[:, 1], kind="stable")]
    for left, _, right, bottom in blocks.tolist():
        open_spans = [(-math.inf, math.inf)]
        for x0, y0, x1, _ in blocks[blocks[:, 3] > bottom + _TINY].tolist():
            for start, end in open_spans:
                if (
                    x0 < end
                    and x1 > start
                    and y0 - bottom >= narrowest - _TINY
                    and math.isfinite(end - start)
                ):
                    yield start, bottom, end, y0
            pieces = [piece for a, b in open_spans for piece in ((a, min(b, x0)), (max(a, x1), b))]
            open_spans = [(a, b) for a, b in pieces if b - a >= narrowest - _TINY and a < right and b > left]
            if not open_spans:
                break


def _distinct(gaps: Floats) -> Floats:
    """Without those that lie within another."""
    gaps = np.unique(gaps.round(6), axis=0)
    holders = [((gaps[:, :2] <= gap[:2]) & (gaps[:, 2:] >= gap[2:])).all(axis=1).sum() for gap in gaps]
    return gaps[np.array(holders) == 1]
