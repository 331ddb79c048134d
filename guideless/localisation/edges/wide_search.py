"""Scores every pose in a wide window by the image gradient across the model's edges.

Each image is redrawn in azimuth and elevation. There a turn of the body is a shift along a row, so one
projection of a point scores all headings at once, and the lens no longer matters.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import cv2
import numpy as np
from scipy import ndimage

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.camera import Lens
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.pose import Pose, transform
from guideless.localisation.edges.paint import Palette, features_of, likeness, paint_at
from guideless.localisation.view import View
from guideless.rendering.visibility import EdgePoints

CELL = math.radians(0.4)
POSITION_STEP = 0.035  # metres
_DIRECTIONS = 4  # of an edge's normal, over half a turn
_HIGHEST = math.radians(80)


@dataclass(frozen=True)
class Window:
    """How far from its centre a search goes."""

    distance: float
    turn: float

    def exceeds(self, other: Window) -> bool:
        return self.distance > other.distance or self.turn > other.turn

    def clipped(self, least: Window, most: Window) -> Window:
        distance = min(max(self.distance, least.distance), most.distance)
        return Window(distance, min(max(self.turn, least.turn), most.turn))


_MIDDLE = Window(0.2, math.radians(5))


class Panorama:
    """How much each cell looks like an edge of each direction. Plain and cluttered parts both average zero."""

    def __init__(self, view: View, palette: Palette, paints: Integers) -> None:
        mount = view.body_from_camera
        self.azimuth = math.atan2(mount[1, 0], mount[0, 0])
        roll, pitch = math.atan2(mount[2, 1], mount[2, 2]), -math.asin(min(max(mount[2, 0], -1), 1))
        pixels, self.first_cell, inside = _panorama_map(view.lens, round(roll, 5), round(pitch, 5))
        smooth = cv2.blur(view.image, (3, 3))
        colours = cv2.remap(smooth, pixels[0], pixels[1], cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE)
        edges = _directed_edges(colours, _painted(colours, palette, paints))
        for plane in edges:
            plane[:] = cv2.GaussianBlur(plane, (3, 3), 0.6) - cv2.blur(plane, (13, 13))
        self.edges = edges * inside

    def scores_if_moved(self, rays: Floats, tangents: Floats, moves: Floats) -> Floats:
        """How well some edge points would lie on this image's edges after each of `moves` (m, 3).

        All are along the body's axes, and `rays` lead from the camera to the points.
        """
        turn = transform((0, 0, 0), (0, 0, self.azimuth))[:3, :3]
        rays, tangents, moves = rays @ turn, tangents @ turn, moves @ turn
        along = _cells_of(rays + 1e-3 * tangents) - _cells_of(rays)
        directions = (
            np.rint(np.arctan2(-along[0], along[1]) * _DIRECTIONS / math.pi).astype(int) % _DIRECTIONS
        )
        moved = _cells_of(rays.astype(np.float32)[:, None] + moves.astype(np.float32))
        columns, rows = (np.rint(moved[k]).astype(int) - self.first_cell[k] for k in (0, 1))
        # With a border of zeros, what leaves the image counts for nothing.
        height, width = self.edges.shape[1:]
        padded = np.pad(self.edges, ((0, 0), (1, 1), (1, 1)))
        return padded[directions[:, None], rows.clip(-1, height) + 1, columns.clip(-1, width) + 1].sum(axis=0)


def _cells_of(rays: Floats) -> Floats:
    """The azimuth and the elevation of rays (..., 3), in cells: (2, ...)."""
    x, y, z = np.moveaxis(rays, -1, 0)
    return np.array([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]) / CELL


def score_window(view: View, panorama: Panorama, points: EdgePoints, centre: Pose, window: Window) -> Floats:
    """Scores by x, y and turn. The turn is taken to be about the camera, and so about `pivot_of` the views."""
    eye = (centre.matrix() @ view.body_from_camera)[:3, 3]
    steps, turns = math.ceil(window.distance / POSITION_STEP), math.ceil(window.turn / CELL)
    padded = np.pad(panorama.edges, ((0, 0), (0, 0), (2 * turns + 1, 2 * turns + 1)))
    first_column = panorama.first_cell[0] - (2 * turns + 1) + turns
    trust = np.where(points.cover == 0, 1.0, 0.5)  # At this scale a blurred edge is as good as a sharp one.
    scores = _scores(
        padded,
        (centre.yaw + panorama.azimuth, float(first_column), float(panorama.first_cell[1])),
        points.positions - eye,
        points.tangents,
        trust,
        steps,
        turns,
    )
    return scores[:, :, ::-1]  # When the body turns left, what it sees moves right.


def best_poses(scores: Floats, centre: Pose, pivot: Floats, count: int) -> list[Pose]:
    """The highest separate peaks of the scores. Half of them are from the middle, where the truth mostly is."""
    peaks = np.argwhere((scores == ndimage.maximum_filter(scores, size=3)) & (scores > 0))
    peaks = peaks[np.argsort(-scores[tuple(peaks.T)], kind="stable")]
    offsets = (peaks - np.array(scores.shape) // 2) * (POSITION_STEP, POSITION_STEP, CELL)
    rest = offsets[(count + 1) // 2 :]
    is_far = (np.abs(rest) > (_MIDDLE.distance, _MIDDLE.distance, _MIDDLE.turn)).any(axis=1)
    chosen = [*offsets[: (count + 1) // 2], *rest[np.argsort(is_far, kind="stable")[: count // 2]]]
    return [_shifted(centre, pivot, offset) for offset in chosen]


def pose_at(index: Integers, shape: tuple[int, ...], centre: Pose, pivot: Floats) -> Pose:
    """Of one of the scores."""
    return _shifted(centre, pivot, (index - np.array(shape) // 2) * (POSITION_STEP, POSITION_STEP, CELL))


def _shifted(centre: Pose, pivot: Floats, offset: Floats) -> Pose:
    return (centre @ Pose(*pivot)).shifted(offset) @ Pose(*pivot).inverse()


def pivot_of(views: Sequence[View]) -> Floats:
    return np.mean([view.body_from_camera[:2, 3] for view in views], axis=0)


@lru_cache(maxsize=32)
def _panorama_map(lens: Lens, roll: float, pitch: float) -> tuple[Floats, tuple[int, int], Floats]:
    """The pixel of each cell, the first cell's column and row from straight ahead, and which cells are seen."""
    level_from_camera = transform((0, 0, 0), (roll, pitch, 0))[:3, :3]
    widest = (
        math.pi
        if abs(pitch) + lens.half_angle > _HIGHEST
        else math.asin(math.sin(lens.half_angle) / math.cos(pitch))
    )
    columns = np.arange(-int(widest / CELL), int(widest / CELL) + 1)
    top, bottom = min(lens.half_angle - pitch, _HIGHEST), max(-lens.half_angle - pitch, -_HIGHEST)
    rows = np.arange(int(bottom / CELL), int(top / CELL) + 1)
    azimuth, elevation = columns[None, :] * CELL, rows[:, None] * CELL
    flat = np.cos(elevation)
    rays = np.stack(
        np.broadcast_arrays(flat * np.cos(azimuth), flat * np.sin(azimuth), np.sin(elevation)), -1
    )
    pixels = lens.project(rays.reshape(-1, 3) @ level_from_camera).reshape(len(rows), len(columns), 2)
    inside = np.asarray(((pixels >= 4) & (pixels < (lens.width - 5, lens.height - 5))).all(axis=-1))
    left, low, width, height = cv2.boundingRect(inside.astype(np.uint8))
    crop = np.s_[low : low + max(height, 3), left : left + max(width, 3)]
    pixels = np.ascontiguousarray(np.nan_to_num(pixels[crop]).transpose(2, 0, 1), np.float32)
    return pixels, (int(columns[left]), int(rows[low])), inside[crop].astype(np.float32)


@compiled
def _painted(colours: Floats, palette: Palette, paints: Integers) -> Floats:
    """The chance that each cell has one of the paints."""
    painted, (gaussians, usual) = np.zeros(colours.shape[:2]), palette
    for row in range(colours.shape[0]):
        for column in range(colours.shape[1]):
            features = features_of(colours[row, column, 0], colours[row, column, 1], colours[row, column, 2])
            for paint in paints:
                like = likeness(paint_at(gaussians, paint), features)
                painted[row, column] = max(painted[row, column], like / (like + usual[paint]))
    return painted


@compiled
def _directed_edges(colours: Floats, painted: Floats) -> Floats:
    height, width = colours.shape[:2]
    edges = np.zeros((_DIRECTIONS, height, width), np.float32)
    for row in range(1, height - 1):
        for column in range(1, width - 1):
            xx = xy = yy = 0.0
            brightness = 15.0
            for channel in range(3):
                dx = float(colours[row, column + 1, channel]) - float(colours[row, column - 1, channel])
                dy = float(colours[row + 1, column, channel]) - float(colours[row - 1, column, channel])
                xx, xy, yy = xx + dx * dx, xy + dx * dy, yy + dy * dy
                brightness += colours[row, column, channel] / 3
            # Saturating, so that a faint rack counts about as much as a bright label.
            strength = math.sqrt((xx + yy) / 12) / brightness
            scale = strength / (strength + 0.1) / (xx + yy + 1e-6)
            dx = painted[row, column + 1] - painted[row, column - 1]
            dy = painted[row + 1, column] - painted[row - 1, column]
            by_paint = 1 / (math.sqrt(dx * dx + dy * dy) + 1e-6)
            square = (xx - yy) * scale + (dx * dx - dy * dy) * by_paint
            slanted = 2 * (xy * scale + dx * dy * by_paint)
            edges[0, row, column], edges[2, row, column] = max(square, 0), max(-square, 0)
            edges[1, row, column], edges[3, row, column] = max(slanted, 0), max(-slanted, 0)
    return edges


@compiled
def _scores(
    edges: Floats,
    origin: tuple[float, float, float],
    rays: Floats,
    tangents: Floats,
    trust: Floats,
    steps: int,
    turns: int,
) -> Floats:
    """`origin` is the panorama's azimuth in the site, and the column and row of its first cell."""
    side, span = 2 * steps + 1, 2 * turns + 1
    scores = np.zeros((side, side, span), np.float32)
    cos, sin = math.cos(origin[0]), math.sin(origin[0])
    columns, rows = np.empty(side, np.int32), np.empty(side, np.int32)
    for i in range(len(rays)):
        x, y, z = rays[i, 0], rays[i, 1], rays[i, 2]
        flat2 = x * x + y * y + 1e-9
        by_azimuth = (x * tangents[i, 1] - y * tangents[i, 0]) / flat2
        outward = (x * tangents[i, 0] + y * tangents[i, 1]) * z
        by_elevation = (tangents[i, 2] * flat2 - outward) / (math.sqrt(flat2) * (flat2 + z * z))
        direction = round(math.atan2(-by_azimuth, by_elevation) * _DIRECTIONS / math.pi) % _DIRECTIONS
        weight = np.float32(trust[i])
        for a in range(side):
            for b in range(side):
                dx, dy = x - (a - steps) * POSITION_STEP, y - (b - steps) * POSITION_STEP
                azimuth = _atan2(cos * dy - sin * dx, cos * dx + sin * dy)
                columns[b] = np.int32(azimuth / CELL - origin[1] + 4096.5) - 4096
                rows[b] = np.int32(_atan2(z, math.sqrt(dx * dx + dy * dy)) / CELL - origin[2] + 4096.5) - 4096
            for b in range(side):
                row, column = rows[b], columns[b]
                if 0 <= row < edges.shape[1] and 0 <= column <= edges.shape[2] - span:
                    for turn in range(span):
                        scores[a, b, turn] += weight * edges[direction, row, np.uint64(column + turn)]
    return scores


@subroutine
def _atan2(y: float, x: float) -> float:
    """Good to 0.04 degrees. Unlike the library's, it can be vectorised."""
    ratio = min(abs(x), abs(y)) / (max(abs(x), abs(y)) + 1e-12)
    square = ratio * ratio
    angle = ratio * (0.995354 + square * (-0.288679 + square * 0.079331))
    angle = math.pi / 2 - angle if abs(y) > abs(x) else angle
    angle = math.pi - angle if x < 0 else angle
    return -angle if y < 0 else angle
