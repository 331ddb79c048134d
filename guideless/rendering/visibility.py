"""Which of the model's edges a camera can see.

Each sample is checked with one exact ray, as a depth buffer is too coarse for thin posts. The model does
not know the goods, but it knows where they stand: a point behind a rack's inside is less likely to be
seen, and one behind several is not tried. That also keeps the cost to the robot's own aisle.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers, compiled
from guideless.geometry.camera import Lens, project_point
from guideless.geometry.rays import Scene, Vector, cross, dot, first_hit, vector_at
from guideless.site.model import Edges, SiteModel

REACH = 20.0  # metres; edges further off are not used
MOST_COVER = 2
_GOODS_INSET = 0.15  # Goods stand about this far inside a rack's outline.
_SECTORS = 1024  # round the camera
_MOST_POINTS = 4000
_BORDER = 6.0  # pixels
_SHORTEST = 6.0  # pixels
_NARROWEST_FACE = 2.5  # pixels; the two edges of a narrower face blur into one
_SURFACE = 0.004  # metres; a ray stops this short, so that an edge does not hide itself


class EdgePoints(NamedTuple):
    """Points on visible edges, in the site's frame."""

    positions: Floats  # (n, 3)
    tangents: Floats  # (n, 3)
    trust: Floats  # 1 for a clean edge; less where its neighbour blurs into it, or goods may hide it
    objects: Integers
    cover: Integers  # how many racks the line of sight passes through


class Visibility:
    def __init__(self, model: SiteModel) -> None:
        self._scene, self._edges = model.scene, model.edges
        self._goods = model.footprint_corners(_GOODS_INSET).reshape(-1, 8)
        roomy = (model.local_boxes[:, 3:5] - model.local_boxes[:, :2]).min(axis=1) > 2 * _GOODS_INSET
        # Stacked racks share a footprint, and only the highest of them counts.
        downward = np.argsort(-self._scene.boxes[:, 5], kind="stable")
        footprints = np.column_stack([self._scene.boxes[:, [0, 1, 3, 4]].round(1), model.landmark])
        highest = downward[np.unique(footprints[downward], axis=0, return_index=True)[1]]
        holds_goods = np.isin(np.arange(len(roomy)), highest) & roomy & model.landmark
        self._goods_tops = np.where(holds_goods, self._scene.boxes[:, 5], -np.inf)

    def edge_points(
        self, lens: Lens, site_from_camera: Floats, spacing: float, most_cover: int = 0, walls: bool = False
    ) -> EdgePoints:
        """Points about `spacing` pixels apart on landmarks' edges, and with `walls` on all edges.

        Where they fall depends only on an edge's place relative to the camera, so two poses that
        see the same structure are judged on the same points.
        """
        x, y, z = site_from_camera[:3, 3].tolist()
        nearby = self._scene.near(x, y, REACH)
        depths = _goods_depths(self._goods, self._goods_tops, nearby, (x, y, z))
        objects = _objects_in_view(
            self._scene.boxes, nearby, site_from_camera, lens.packed, depths, most_cover
        )
        wanted = objects if walls else objects[self._edges.landmark[objects]]
        size = (float(lens.width), float(lens.height))
        rows = _samples(
            self._scene, self._edges, wanted, site_from_camera, lens.packed, size, depths, spacing, most_cover
        )
        return EdgePoints(*_unhidden(self._scene, objects, (x, y, z), rows))


@compiled
def _sector(dx: float, dy: float) -> int:
    """Which of the sectors a direction is in, anticlockwise from -y, without the cost of an arctangent."""
    slope = dy / (abs(dx) + abs(dy) + 1e-12)
    return int((1 + slope if dx >= 0 else 3 - slope) * (_SECTORS / 4)) % _SECTORS


@compiled
def _goods_depths(goods: Floats, tops: Floats, nearby: Integers, eye: Vector) -> Floats:
    """For each sector, how far off the first few racks' goods begin."""
    depths = np.full((_SECTORS, MOST_COVER + 1), np.inf)
    for i in nearby:
        if tops[i] < eye[2]:
            continue
        for corner in range(4):
            after = (corner + 1) % 4
            ax, ay = goods[i, 2 * after] - eye[0], goods[i, 2 * after + 1] - eye[1]
            bx, by = goods[i, 2 * corner] - eye[0], goods[i, 2 * corner + 1] - eye[1]
            area = ax * by - ay * bx
            if area <= 1e-6:  # this side faces away
                continue
            first = _sector(ax, ay)
            for step in range((_sector(bx, by) - first) % _SECTORS):
                sector = (first + step + 1) % _SECTORS
                quarters = sector * (4 / _SECTORS)
                dy = quarters - 1 if quarters <= 2 else 3 - quarters
                dx = 1 - abs(dy) if quarters <= 2 else abs(dy) - 1
                depth = area * math.sqrt(dx * dx + dy * dy) / (dx * (by - ay) - dy * (bx - ax))
                for layer in range(MOST_COVER + 1):
                    depths[sector, layer], depth = (
                        min(depth, depths[sector, layer]),
                        max(depth, depths[sector, layer]),
                    )
    return depths


@compiled
def _objects_in_view(
    boxes: Floats, nearby: Integers, site_from_camera: Floats, lens: Floats, depths: Floats, most_cover: int
) -> Integers:
    found, count = np.empty(len(nearby), np.int64), 0
    eye = (site_from_camera[0, 3], site_from_camera[1, 3], site_from_camera[2, 3])
    axis = (site_from_camera[0, 0], site_from_camera[1, 0], site_from_camera[2, 0])
    for i in nearby:
        low, high = vector_at(boxes, i, 0), vector_at(boxes, i, 3)
        half = ((high[0] - low[0]) / 2, (high[1] - low[1]) / 2, (high[2] - low[2]) / 2)
        to = (low[0] + half[0] - eye[0], low[1] + half[1] - eye[1], low[2] + half[2] - eye[2])
        if dot(to, axis) + dot(half, (abs(axis[0]), abs(axis[1]), abs(axis[2]))) < 0:
            continue
        distance, radius = math.sqrt(dot(to, to)), math.sqrt(dot(half, half))
        if distance > radius and dot(to, axis) < distance * math.cos(lens[13] + math.asin(radius / distance)):
            continue
        flat_distance, flat_radius = math.hypot(to[0], to[1]), math.hypot(half[0], half[1])
        open_to_view = flat_distance < 1.5 * flat_radius
        if not open_to_view:
            spread = flat_radius / math.sqrt(flat_distance**2 - flat_radius**2)
            first = _sector(to[0] + spread * to[1], to[1] - spread * to[0])
            last = _sector(to[0] - spread * to[1], to[1] + spread * to[0])
            for step in range((last - first) % _SECTORS + 1):
                open_to_view |= depths[(first + step) % _SECTORS, most_cover] > flat_distance - flat_radius
        if open_to_view:
            found[count] = i
            count += 1
    return found[:count]


@compiled
def _samples(
    scene: Scene,
    edges: Edges,
    objects: Integers,
    site_from_camera: Floats,
    lens: Floats,
    size: tuple[float, float],
    depths: Floats,
    spacing: float,
    most_cover: int,
) -> Floats:
    """Rows of position, tangent, trust, object and cover, for points that fall inside the image."""
    out, count = np.empty((_MOST_POINTS, 9)), 0
    rows, placements, m = edges.rows, scene.placements, site_from_camera
    forward, left, up = (m[0, 0], m[1, 0], m[2, 0]), (m[0, 1], m[1, 1], m[2, 1]), (m[0, 2], m[1, 2], m[2, 2])
    for i in objects:
        # Walls have few edges, yet they are what tells one aisle from the next.
        step = spacing / lens[0] if edges.landmark[i] else spacing / lens[0] / 2
        cos, sin = placements[i, 3], placements[i, 4]
        eye = _turned(
            (m[0, 3] - placements[i, 0], m[1, 3] - placements[i, 1], m[2, 3] - placements[i, 2]), cos, -sin
        )
        for row in range(edges.spans[i, 0], edges.spans[i, 1]):
            start = (rows[row, 0] - eye[0], rows[row, 1] - eye[1], rows[row, 2] - eye[2])
            faces_a, faces_b = (
                dot(start, vector_at(rows, row, 6)) < 0,
                dot(start, vector_at(rows, row, 12)) < 0,
            )
            if not (faces_a or faces_b):
                continue
            along = (rows[row, 3] - rows[row, 0], rows[row, 4] - rows[row, 1], rows[row, 5] - rows[row, 2])
            length = math.sqrt(dot(along, along))
            along = (along[0] / length, along[1] / length, along[2] / length)
            t0 = dot(start, along)  # from the foot of the perpendicular from the eye
            foot = (start[0] - t0 * along[0], start[1] - t0 * along[1], start[2] - t0 * along[2])
            gap = math.sqrt(dot(foot, foot)) + 1e-9
            if length * gap * lens[0] < _SHORTEST * (gap * gap + t0 * (t0 + length)):
                continue
            across = cross(along, foot)
            width_a = abs(dot(across, vector_at(rows, row, 9))) if faces_a else math.inf
            width_b = abs(dot(across, vector_at(rows, row, 15))) if faces_b else math.inf
            width = min(width_a, width_b) * lens[0] / gap  # in pixels, when seen from a metre away
            foot, along = _turned(foot, cos, sin), _turned(along, cos, sin)
            # Equal steps of angle, kept off the corners, where other edges disturb the measurement.
            first = math.atan(t0 / gap) + 2 / lens[0]
            last = math.atan((t0 + length) / gap) - 2 / lens[0]
            for k in range(math.ceil(first / step - 0.5), math.floor(last / step - 0.5) + 1):
                t = gap * math.tan((k + 0.5) * step)
                ray = (foot[0] + t * along[0], foot[1] + t * along[1], foot[2] + t * along[2])
                distance, flat_distance = math.sqrt(gap * gap + t * t), math.sqrt(ray[0] ** 2 + ray[1] ** 2)
                sector, blurred = _sector(ray[0], ray[1]), width < _NARROWEST_FACE * distance
                if distance > REACH or flat_distance > depths[sector, most_cover] or count == _MOST_POINTS:
                    continue
                if blurred and faces_a and faces_b:  # a crease, lost beside the outline
                    continue
                u, v = project_point(lens, dot(ray, forward), dot(ray, left), dot(ray, up))
                if not (_BORDER <= u < size[0] - _BORDER and _BORDER <= v < size[1] - _BORDER):
                    continue
                cover = 0
                while flat_distance > depths[sector, cover]:
                    cover += 1
                for axis in range(3):
                    out[count, axis], out[count, 3 + axis] = m[axis, 3] + ray[axis], along[axis]
                out[count, 6] = (0.3 if blurred else 1.0) * (0.5 if cover else 1.0)
                out[count, 7], out[count, 8] = i, cover
                count += 1
    return out[:count]


@compiled
def _turned(v: Vector, cos: float, sin: float) -> Vector:
    return cos * v[0] - sin * v[1], sin * v[0] + cos * v[1], v[2]


@compiled
def _unhidden(
    scene: Scene, objects: Integers, eye: Vector, points: Floats
) -> tuple[Floats, Floats, Floats, Integers, Integers]:
    """The columns of `EdgePoints`, for the rows of `_samples` that a ray reaches."""
    positions, tangents, trust = np.empty((len(points), 3)), np.empty((len(points), 3)), np.empty(len(points))
    owners, cover, count = np.empty(len(points), np.int64), np.empty(len(points), np.int64), 0
    for i in range(len(points)):
        ray = (points[i, 0] - eye[0], points[i, 1] - eye[1], points[i, 2] - eye[2])
        distance = math.sqrt(dot(ray, ray))
        direction = (ray[0] / distance, ray[1] / distance, ray[2] / distance)
        if first_hit(scene, objects, eye, direction, distance - _SURFACE) >= distance - _SURFACE:
            for axis in range(3):
                positions[count, axis], tangents[count, axis] = points[i, axis], points[i, 3 + axis]
            trust[count], owners[count], cover[count] = points[i, 6], int(points[i, 7]), int(points[i, 8])
            count += 1
    return positions[:count], tangents[:count], trust[:count], owners[:count], cover[:count]
