"""Which of the model's edges a camera can see.

Each sample is checked with one exact ray, as a depth buffer is too coarse for thin posts. The model does
not know the goods, but it knows where they stand: a point behind a rack's inside is less likely to be
seen, and one behind several is not tried. That also keeps the cost to the robot's own aisle.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.camera import Lens, project_point
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.rays import Scene, Vector, cross, dot, first_hit, vector_at
from guideless.site.edges import Edges
from guideless.site.model import SiteModel

THINNEST = 0.7  # pixels; an object is out of sight where its thickest member looks thinner
MOST_COVER = 2
_GOODS_INSET = 0.15  # Goods stand about this far inside a rack's outline.
_THINNEST_POST = 0.05  # metres; what is thinner, or round and without edges, may still hide others
_SECTORS = 1024  # round the camera
_MOST_POINTS = 6000
_BORDER = 6.0  # pixels
_SHORTEST = 6.0  # pixels
NARROWEST_FACE = 2.5  # pixels; the two edges of a narrower face blur into one
_USUAL_LENGTH = 100.0  # pixels, of an edge whose points are the given spacing apart
_SURFACE = 0.004  # metres; a ray stops this short, so that an edge does not hide itself


class EdgePoints(NamedTuple):
    """Points on visible edges, in the site's frame: object by object, and in each edge by edge."""

    positions: Floats  # (n, 3)
    tangents: Floats  # (n, 3)
    shares: Floats  # how far along its edge each is, from 0 to 1
    # On an outline, how wide the solid looks, in pixels: positive if it lies toward tangent x ray. On a crease, 0.
    widths: Floats
    faces: Floats  # how wide the narrower of the visible faces looks, in pixels
    spans: Floats  # how many pixels of its edge each stands for
    objects: Integers
    edges: Integers  # rows of the model's `Edges`
    cover: Integers  # how many racks the line of sight passes through


class Visibility:
    def __init__(self, model: SiteModel) -> None:
        self._scene, self._edges, self.landmark = model.scene, model.edges, model.landmark
        self._goods = model.footprint_corners(_GOODS_INSET).reshape(-1, 8)
        roomy = (model.local_boxes[:, 3:5] - model.local_boxes[:, :2]).min(axis=1) > 2 * _GOODS_INSET
        # Stacked racks share a footprint, and only the highest of them counts.
        downward = np.argsort(-self._scene.boxes[:, 5], kind="stable")
        footprints = np.column_stack([self._scene.boxes[:, [0, 1, 3, 4]].round(1), model.landmark])
        highest = downward[np.unique(footprints[downward], axis=0, return_index=True)[1]]
        holds_goods = np.isin(np.arange(len(roomy)), highest) & roomy & model.landmark & ~model.overhead
        self._goods_tops = np.where(holds_goods, self._scene.boxes[:, 5], -np.inf)

    def edge_points(
        self,
        lens: Lens,
        site_from_camera: Floats,
        spacing: float,
        cover: tuple[int, int] = (0, 0),
    ) -> EdgePoints:
        """Points about `spacing` pixels apart.

        `cover` is how many racks the line of sight may pass through: to an upright edge, and to any other.

        Where they fall depends only on an edge's place relative to the camera, so two poses that
        see the same structure are judged on the same points.
        """
        size = (float(lens.width), float(lens.height))
        model = (self._scene, self._edges, self._goods, self._goods_tops)
        return _edge_points(*model, site_from_camera, lens.packed, size, float(spacing), cover)


@compiled
def _edge_points(
    scene: Scene,
    edges: Edges,
    goods: Floats,
    goods_tops: Floats,
    site_from_camera: Floats,
    lens: Floats,
    size: tuple[float, float],
    spacing: float,
    cover: tuple[int, int],
) -> EdgePoints:
    eye = (site_from_camera[0, 3], site_from_camera[1, 3], site_from_camera[2, 3])
    nearby = _within_sight(scene.boxes, edges.thickness, eye[0], eye[1], lens[0] / THINNEST)
    depths = _goods_depths(goods, goods_tops, nearby, eye)
    objects, least_cover = _objects_in_view(scene.boxes, nearby, site_from_camera, lens, depths, max(cover))
    rows = _samples(scene, edges, objects, least_cover, site_from_camera, lens, size, depths, spacing, cover)
    return _unhidden(scene, objects, eye, rows)


@subroutine
def _within_sight(
    boxes: Floats, thickness: Floats, x: float, y: float, reach_per_thickness: float
) -> Integers:
    found, count = np.empty(len(boxes), np.int64), 0
    for i in range(len(boxes)):
        distance = max(boxes[i, 0] - x, x - boxes[i, 3], boxes[i, 1] - y, y - boxes[i, 4])
        if distance <= reach_per_thickness * max(thickness[i], _THINNEST_POST):
            found[count] = i
            count += 1
    return found[:count]


@subroutine
def _sector(dx: float, dy: float) -> int:
    """Which of the sectors a direction is in, anticlockwise from -y, without the cost of an arctangent."""
    slope = dy / (abs(dx) + abs(dy) + 1e-12)
    return int((1 + slope if dx >= 0 else 3 - slope) * (_SECTORS / 4)) % _SECTORS


@subroutine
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


@subroutine
def _objects_in_view(
    boxes: Floats, nearby: Integers, site_from_camera: Floats, lens: Floats, depths: Floats, most_cover: int
) -> tuple[Integers, Integers]:
    """And for each, the least cover that any part of it may be under."""
    found, covers, count = np.empty(len(nearby), np.int64), np.empty(len(nearby), np.int64), 0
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
        cover = 0 if flat_distance < 1.5 * flat_radius else most_cover + 1
        if cover:
            spread = flat_radius / math.sqrt(flat_distance**2 - flat_radius**2)
            first = _sector(to[0] + spread * to[1], to[1] - spread * to[0])
            last = _sector(to[0] - spread * to[1], to[1] + spread * to[0])
            for step in range((last - first) % _SECTORS + 1):
                while cover and depths[(first + step) % _SECTORS, cover - 1] > flat_distance - flat_radius:
                    cover -= 1
        if cover <= most_cover:
            found[count], covers[count] = i, cover
            count += 1
    return found[:count], covers[:count]


@subroutine
def _samples(
    scene: Scene,
    edges: Edges,
    objects: Integers,
    least_covers: Integers,
    site_from_camera: Floats,
    lens: Floats,
    size: tuple[float, float],
    depths: Floats,
    spacing: float,
    covers: tuple[int, int],
) -> Floats:
    """Rows with the fields of `EdgePoints`, for points in the image."""
    out, count = np.empty((_MOST_POINTS, 13)), 0
    rows, placements, m = edges.rows, scene.placements, site_from_camera
    forward, left, up = (m[0, 0], m[1, 0], m[2, 0]), (m[0, 1], m[1, 1], m[2, 1]), (m[0, 2], m[1, 2], m[2, 2])
    for entry, i in enumerate(objects):
        cos, sin = placements[i, 3], placements[i, 4]
        eye = _turned(
            (m[0, 3] - placements[i, 0], m[1, 3] - placements[i, 1], m[2, 3] - placements[i, 2]), cos, -sin
        )
        ahead = _turned(forward, cos, -sin)
        for row in range(edges.spans[i, 0], edges.spans[i, 1]):
            along = (rows[row, 3] - rows[row, 0], rows[row, 4] - rows[row, 1], rows[row, 5] - rows[row, 2])
            most_cover = covers[0] if 2 * along[2] ** 2 > dot(along, along) else covers[1]
            if least_covers[entry] > most_cover:
                continue
            start = (rows[row, 0] - eye[0], rows[row, 1] - eye[1], rows[row, 2] - eye[2])
            if dot(start, ahead) + max(dot(along, ahead), 0.0) < 0:
                continue
            faces_a = dot(start, vector_at(rows, row, 6)) < 0
            faces_b = dot(start, vector_at(rows, row, 12)) < 0
            if not (faces_a or faces_b):
                continue
            length = math.sqrt(dot(along, along))
            along = (along[0] / length, along[1] / length, along[2] / length)
            t0 = dot(start, along)  # from the foot of the perpendicular from the eye
            foot = (start[0] - t0 * along[0], start[1] - t0 * along[1], start[2] - t0 * along[2])
            gap = math.sqrt(dot(foot, foot)) + 1e-9
            if length * gap * lens[0] < _SHORTEST * (gap * gap + t0 * (t0 + length)):
                continue
            across = cross(along, foot)
            # In pixels, when seen from a metre away.
            wing_a = dot(across, vector_at(rows, row, 9)) * lens[0] / gap
            wing_b = dot(across, vector_at(rows, row, 15)) * lens[0] / gap
            face = min(abs(wing_a) if faces_a else math.inf, abs(wing_b) if faces_b else math.inf)
            width = 0.0 if faces_a and faces_b else wing_a + wing_b
            if width == 0 and face < NARROWEST_FACE * max(gap, t0, -t0 - length):
                continue  # a crease, lost beside the outline even where it is nearest
            foot, along = _turned(foot, cos, sin), _turned(along, cos, sin)
            # Equal steps of angle, kept off the corners, where other edges disturb the measurement.
            first = math.atan(t0 / gap) + 2 / lens[0]
            last = math.atan((t0 + length) / gap) - 2 / lens[0]
            if last <= first:
                continue
            # Many points on one line say little more than a few, so their number goes with the root of its length.
            step = spacing / lens[0] * min(max(math.sqrt((last - first) * lens[0] / _USUAL_LENGTH), 0.6), 2.0)
            for k in range(math.ceil(first / step - 0.5), math.floor(last / step - 0.5) + 1):
                t = gap * math.tan((k + 0.5) * step)
                ray = (foot[0] + t * along[0], foot[1] + t * along[1], foot[2] + t * along[2])
                distance, flat_distance = math.sqrt(gap * gap + t * t), math.sqrt(ray[0] ** 2 + ray[1] ** 2)
                sector = _sector(ray[0], ray[1])
                if flat_distance > depths[sector, most_cover] or count == _MOST_POINTS:
                    continue
                if width == 0 and face < NARROWEST_FACE * distance:
                    continue
                u, v = project_point(lens, dot(ray, forward), dot(ray, left), dot(ray, up))
                if not (_BORDER <= u < size[0] - _BORDER and _BORDER <= v < size[1] - _BORDER):
                    continue
                cover = 0
                while flat_distance > depths[sector, cover]:
                    cover += 1
                if cover and covers[1] == 0 and abs(width) < NARROWEST_FACE * distance:
                    continue  # Behind goods, only the outlines of a broad post are worth a look.
                for axis in range(3):
                    out[count, axis], out[count, 3 + axis] = m[axis, 3] + ray[axis], along[axis]
                out[count, 6] = (t - t0) / length
                out[count, 7] = width / distance
                out[count, 8] = face / distance
                out[count, 9], out[count, 10], out[count, 11], out[count, 12] = step * lens[0], i, row, cover
                count += 1
    return out[:count]


@subroutine
def _turned(v: Vector, cos: float, sin: float) -> Vector:
    return cos * v[0] - sin * v[1], sin * v[0] + cos * v[1], v[2]


@subroutine
def _unhidden(scene: Scene, objects: Integers, eye: Vector, rows: Floats) -> EdgePoints:
    """The rows of `_samples` that a ray reaches."""
    vectors = np.empty((2, len(rows), 3))
    reals = np.empty((4, len(rows)))
    wholes = np.empty((3, len(rows)), np.int64)
    n = 0
    for i in range(len(rows)):
        ray = (rows[i, 0] - eye[0], rows[i, 1] - eye[1], rows[i, 2] - eye[2])
        distance = math.sqrt(dot(ray, ray))
        direction = (ray[0] / distance, ray[1] / distance, ray[2] / distance)
        if first_hit(scene, objects, eye, direction, distance - _SURFACE) >= distance - _SURFACE:
            for k in range(3):
                vectors[0, n, k] = rows[i, k]
                vectors[1, n, k] = rows[i, 3 + k]
                wholes[k, n] = int(rows[i, 10 + k])
            for k in range(4):
                reals[k, n] = rows[i, 6 + k]
            n += 1
    shares, widths, faces, spans = reals[0, :n], reals[1, :n], reals[2, :n], reals[3, :n]
    owners, edges, cover = wholes[0, :n], wholes[1, :n], wholes[2, :n]
    return EdgePoints(vectors[0, :n], vectors[1, :n], shares, widths, faces, spans, owners, edges, cover)
