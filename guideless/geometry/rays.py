"""Casts rays into a scene of repeated shapes.

A warehouse is a few shapes placed many times, so each shape gets one bounding-volume tree and a ray is
turned into the frame of each copy that it may hit. Memory grows with the shapes, not with the site.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled, subroutine

_TRIANGLES_IN_A_LEAF = 4


class Scene(NamedTuple):
    """Flat arrays, so that compiled code can take the whole scene as one argument."""

    triangles: Floats  # (n, 9): a corner and the two sides that leave it
    node_boxes: Floats  # (n, 6): lowest and highest corner
    node_links: Integers  # (n, 3): a leaf's first and end triangle; the node after this one's subtree
    roots: Integers  # for each copy, its shape's first node
    placements: Floats  # (copies, 5): x, y, z, cos(yaw), sin(yaw)
    boxes: Floats  # (copies, 6), in the scene's frame

    @classmethod
    def build(cls, shapes: Sequence[Floats], shape_of: Integers, poses: Floats) -> Scene:
        """`shapes` are triangles (n, 3, 3). Copy i is `shapes[shape_of[i]]` at `poses[i]`: x, y, z, yaw."""
        trees = _Trees()
        roots = np.array([trees.add(shape) for shape in shapes], dtype=np.int64)[shape_of]
        node_boxes = np.array(trees.boxes, dtype=np.float64).reshape(-1, 6)
        corners = np.concatenate([np.empty((0, 3, 3)), *trees.leaves])
        corners[:, 1:] -= corners[:, :1]
        links = np.array(trees.links, dtype=np.int64).reshape(-1, 3)
        return cls(corners.reshape(-1, 9), node_boxes, links, roots, np.empty(0), np.empty(0)).placed(poses)

    def placed(self, poses: Floats) -> Scene:
        """The same copies at other poses."""
        placements = np.column_stack([poses[:, :3], np.cos(poses[:, 3]), np.sin(poses[:, 3])])
        return self._replace(
            placements=placements, boxes=_placed_boxes(self.node_boxes[self.roots], placements)
        )

    def near(self, x: float, y: float, reach: float) -> Integers:
        """The copies that come within `reach` of a point of the floor, along both axes."""
        return _near(self.boxes, x, y, reach)

    def ranges(self, origin: Floats, directions: Floats, reach: float) -> Floats:
        """How far each unit ray from `origin` goes before it hits something; infinity past `reach`."""
        copies = self.near(origin[0], origin[1], reach)
        return _ranges(self, copies, np.array(origin), np.ascontiguousarray(directions), float(reach))


class _Trees:
    """Trees in depth-first order, which can be walked without a stack."""

    def __init__(self) -> None:
        self.boxes: list[Floats] = []
        self.links: list[list[int]] = []
        self.leaves: list[Floats] = []
        self._triangle_count = 0

    def add(self, triangles: Floats) -> int:
        node = len(self.boxes)
        self.boxes.append(np.concatenate([triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))]))
        self.links.append([self._triangle_count, self._triangle_count, 0])
        if len(triangles) <= _TRIANGLES_IN_A_LEAF:
            self.leaves.append(triangles)
            self._triangle_count += len(triangles)
            self.links[node][1] = self._triangle_count
        else:
            for half in _tightest_halves(triangles):
                self.add(half)
        self.links[node][2] = len(self.boxes)
        return node


def _tightest_halves(triangles: Floats) -> tuple[Floats, Floats]:
    """Split by the surface area heuristic, which keeps a rack's long thin members apart."""
    low, high = triangles.min(axis=1), triangles.max(axis=1)

    def cost_of_first(order: Integers) -> Floats:
        size = np.maximum.accumulate(high[order]) - np.minimum.accumulate(low[order])
        return (size * np.roll(size, 1, axis=1)).sum(axis=1) * np.arange(1, len(order) + 1)

    orders = np.argsort(low + high, axis=0, kind="stable").T
    costs = np.array([cost_of_first(order)[:-1] + cost_of_first(order[::-1])[-2::-1] for order in orders])
    fewest = len(triangles) // 8  # bounds the tree's depth
    costs[:, :fewest] = costs[:, costs.shape[1] - fewest :] = np.inf
    axis, last = np.unravel_index(np.argmin(costs), costs.shape)
    return triangles[orders[axis, : last + 1]], triangles[orders[axis, last + 1 :]]


def _placed_boxes(boxes: Floats, placements: Floats) -> Floats:
    centre, half = (boxes[:, :3] + boxes[:, 3:]) / 2, (boxes[:, 3:] - boxes[:, :3]) / 2
    rotation = np.zeros((len(boxes), 3, 3))
    rotation[:, 0, 0] = rotation[:, 1, 1] = placements[:, 3]
    rotation[:, 1, 0], rotation[:, 0, 1], rotation[:, 2, 2] = placements[:, 4], -placements[:, 4], 1.0
    centre = np.einsum("nij,nj->ni", rotation, centre) + placements[:, :3]
    half = np.einsum("nij,nj->ni", np.abs(rotation), half)
    return np.hstack([centre - half, centre + half])


Vector = tuple[float, float, float]


@subroutine
def first_hit(scene: Scene, copies: Integers, origin: Vector, direction: Vector, reach: float) -> float:
    """The distance along a unit ray to the first of `copies` that it hits, or `reach`."""
    triangles, node_boxes, links, roots, placements, boxes = scene
    inverse = _reciprocal(direction)
    for copy in copies:
        if not _enters(boxes, copy, origin, inverse, reach):
            continue
        cos, sin = placements[copy, 3], placements[copy, 4]
        x, y = origin[0] - placements[copy, 0], origin[1] - placements[copy, 1]
        start = (cos * x + sin * y, cos * y - sin * x, origin[2] - placements[copy, 2])
        along = (
            cos * direction[0] + sin * direction[1],
            cos * direction[1] - sin * direction[0],
            direction[2],
        )
        local_inverse = _reciprocal(along)
        node = roots[copy]
        end = links[node, 2]
        while node < end:
            if _enters(node_boxes, node, start, local_inverse, reach):
                for triangle in range(links[node, 0], links[node, 1]):
                    reach = min(reach, _distance_to_triangle(triangles, triangle, start, along))
                node += 1
            else:
                node = links[node, 2]
    return reach


@subroutine
def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@compiled
def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@subroutine
def vector_at(rows: Floats, row: int, column: int) -> Vector:
    return rows[row, column], rows[row, column + 1], rows[row, column + 2]


@subroutine
def _reciprocal(v: Vector) -> Vector:
    # The nudge keeps 0 * inf out of the slab test.
    return 1 / (v[0] + 1e-30), 1 / (v[1] + 1e-30), 1 / (v[2] + 1e-30)


@subroutine
def _enters(boxes: Floats, box: int, origin: Vector, inverse: Vector, reach: float) -> bool:
    x0, x1 = (boxes[box, 0] - origin[0]) * inverse[0], (boxes[box, 3] - origin[0]) * inverse[0]
    y0, y1 = (boxes[box, 1] - origin[1]) * inverse[1], (boxes[box, 4] - origin[1]) * inverse[1]
    z0, z1 = (boxes[box, 2] - origin[2]) * inverse[2], (boxes[box, 5] - origin[2]) * inverse[2]
    return max(min(x0, x1), min(y0, y1), min(z0, z1), 0.0) <= min(
        max(x0, x1), max(y0, y1), max(z0, z1), reach
    )


@subroutine
def _distance_to_triangle(triangles: Floats, index: int, origin: Vector, direction: Vector) -> float:
    """Moeller and Trumbore's test; infinity for a miss."""
    corner = vector_at(triangles, index, 0)
    side_a, side_b = vector_at(triangles, index, 3), vector_at(triangles, index, 6)
    p = cross(direction, side_b)
    determinant = dot(side_a, p)
    if abs(determinant) < 1e-14:
        return math.inf
    offset = (origin[0] - corner[0], origin[1] - corner[1], origin[2] - corner[2])
    q = cross(offset, side_a)
    u = dot(offset, p) / determinant
    v = dot(direction, q) / determinant
    distance = dot(side_b, q) / determinant
    return distance if u >= -1e-9 and v >= -1e-9 and u + v <= 1 + 1e-9 and distance > 0 else math.inf


@compiled
def _near(boxes: Floats, x: float, y: float, reach: float) -> Integers:
    found, count = np.empty(len(boxes), np.int64), 0
    for i in range(len(boxes)):
        if max(boxes[i, 0] - x, x - boxes[i, 3], boxes[i, 1] - y, y - boxes[i, 4]) <= reach:
            found[count] = i
            count += 1
    return found[:count]


@compiled
def _ranges(scene: Scene, copies: Integers, origin: Floats, directions: Floats, reach: float) -> Floats:
    ranges = np.empty(len(directions))
    for i in range(len(directions)):
        hit = first_hit(scene, copies, (origin[0], origin[1], origin[2]), vector_at(directions, i, 0), reach)
        ranges[i] = hit if hit < reach else math.inf
    return ranges
