"""What tracked points say about the body's states, with the points themselves eliminated.

A state is x, y, heave, roll, pitch and yaw in the site's frame. A point lies in the direction m from a fixed anchor a,
at the inverse depth q, which serves near and infinitely far points alike (Civera, Davison and Montiel 2008).
From a camera at c it is seen in the direction

    v = m + q (a - c),    and the residual is    r = E^T v / |v|

where the two columns of E are square to the ray that was measured. So no lens appears here.

Each point is first fitted to the states as they are (variable projection), and then eliminated by its Schur complement
(Triggs et al. 2000, Bundle adjustment, section 6.1). With J for the states and K for the point,

    H = sum w (J^T J - J^T K (K^T K)^-1 K^T J),    g = -sum w J^T r

A point on something that moves is wrong as a whole, so w is Geman and McClure's weight for its worst residual.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.rays import Vector, cross, dot, vector_at

USUAL_INVERSE_DEPTH, _INVERSE_DEPTH_SIGMA = 0.3, 1.0  # 1/m; so wide that it only matters without parallax
_NEAREST = 0.25  # metres


class Points(NamedTuple):
    """A row to each point, and in the last two a column to each state."""

    anchors: Floats  # (points, 3): a
    places: Floats  # (points, 4): m and q
    eyes: Floats  # (points, states, 3): the camera's place in the body's frame
    rays: Floats  # (points, states, 3): in the body's frame, as long as a radian has pixels; 0 if not seen


class Reprojection(NamedTuple):
    information: Floats  # (6 states, 6 states): H, for a noise of one pixel
    pull: Floats  # (6 states,): g
    misses: Floats  # (points, states): |r|, in pixels
    weights: Floats  # (points,): w


def reproject(
    points: Points, states: Floats, trust: Floats, cutoffs: Floats, has_scale: bool, refits: int
) -> Reprojection:
    """Moves `points.places`. `trust` weighs each point; at each state's miss in `cutoffs`, w is a quarter."""
    own, eliminated, pull, misses, weights = _linearised(points, states, trust, cutoffs, has_scale, refits)
    return Reprojection(own - eliminated.T @ eliminated, pull, misses, weights)


@compiled
def _linearised(
    points: Points, states: Floats, trust: Floats, cutoffs: Floats, has_scale: bool, refits: int
) -> tuple[Floats, Floats, Floats, Floats, Floats]:
    """sum w J^T J; the rows sqrt(w) L^-1 K^T J, where L L^T = K^T K; g; the misses; and w."""
    count, size = len(trust), 6 * len(states)
    own, eliminated, pull = np.zeros((size, size)), np.zeros((3 * count, size)), np.zeros(size)
    misses, weights, turns = np.zeros((count, len(states))), np.zeros(count), _rotations(states)
    rows, system = np.empty((2 * len(states), 10)), np.empty((3, 4))  # [J K r], and [L | L^-1 K^T r]
    seen = np.empty(2 * len(states), np.int64)  # the state of each row
    for point in range(count):
        for refit in range(refits + 1):
            used = _fill_rows(points, point, states, turns, rows, seen)
            _factorise(rows, used, points.places[point, 3], has_scale, system)
            if refit < refits:
                _refit(points.places, point, system)
        worst = 0.0
        for row in range(0, used, 2):
            misses[point, seen[row]] = math.sqrt(rows[row, 9] ** 2 + rows[row + 1, 9] ** 2)
            worst = max(worst, misses[point, seen[row]] / cutoffs[seen[row]])
        if used < 4 or trust[point] == 0:
            continue
        weights[point] = trust[point] / (1 + worst**2) ** 2
        root = math.sqrt(weights[point])
        for row in range(used):
            first = 6 * seen[row]
            k0, k1, k2 = _forward(system, vector_at(rows, row, 6))
            left = rows[row, 9] - k0 * system[0, 3] - k1 * system[1, 3] - k2 * system[2, 3]
            for a in range(6):
                weighed = root * rows[row, a]
                pull[first + a] -= root * weighed * left
                eliminated[3 * point, first + a] += k0 * weighed
                eliminated[3 * point + 1, first + a] += k1 * weighed
                eliminated[3 * point + 2, first + a] += k2 * weighed
                for b in range(6):
                    own[first + a, first + b] += root * weighed * rows[row, b]
    return own, eliminated, pull, misses, weights


@subroutine
def _rotations(states: Floats) -> Floats:
    """Row by row, as `geometry.pose.transform` has them; and then the axis of pitch."""
    turns = np.empty((len(states), 11))
    for i in range(len(states)):
        cr, cp, cy = math.cos(states[i, 3]), math.cos(states[i, 4]), math.cos(states[i, 5])
        sr, sp, sy = math.sin(states[i, 3]), math.sin(states[i, 4]), math.sin(states[i, 5])
        turns[i, 0], turns[i, 1], turns[i, 2] = cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr
        turns[i, 3], turns[i, 4], turns[i, 5] = sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr
        turns[i, 6], turns[i, 7], turns[i, 8], turns[i, 9], turns[i, 10] = -sp, cp * sr, cp * cr, -sy, cy
    return turns


@subroutine
def _fill_rows(points: Points, point: int, states: Floats, turns: Floats, rows: Floats, seen: Floats) -> int:
    """Two rows [J K r] for each state that sees the point. Gives their number."""
    anchors, places, eyes, rays = points
    m, q, used = vector_at(places, point, 0), places[point, 3], 0
    m_across, m_up = _square_to(m)
    for i in range(len(states)):
        ray = (rays[point, i, 0], rays[point, i, 1], rays[point, i, 2])
        if dot(ray, ray) == 0:
            continue
        arm = _sum(vector_at(anchors, point, 0), vector_at(states, i, 0), -1.0)
        eye = _turned(turns, i, (eyes[point, i, 0], eyes[point, i, 1], eyes[point, i, 2]))
        base, from_body = _sum(arm, eye, -1.0), _sum(m, arm, q)
        v = _sum(m, base, q)
        for axis in _square_to(_turned(turns, i, ray)):
            scale = math.sqrt(dot(ray, ray) / dot(v, v))
            residual = scale * dot(axis, v)
            slope = _sum(_sum((0.0, 0.0, 0.0), axis, scale), v, -residual / dot(v, v))  # of r by v
            moment = cross(slope, from_body)
            rows[used, 0], rows[used, 1], rows[used, 2] = -q * slope[0], -q * slope[1], -q * slope[2]
            rows[used, 3] = dot(moment, (turns[i, 0], turns[i, 3], turns[i, 6]))
            rows[used, 4], rows[used, 5] = moment[0] * turns[i, 9] + moment[1] * turns[i, 10], moment[2]
            rows[used, 6], rows[used, 7] = dot(slope, m_across), dot(slope, m_up)
            rows[used, 8] = dot(slope, base)
            rows[used, 9], seen[used] = residual, i
            used += 1
    return used


@subroutine
def _factorise(rows: Floats, used: int, inverse_depth: float, has_scale: bool, system: Floats) -> None:
    """Cholesky's factor of the point's own equations."""
    for a in range(3):
        for b in range(4):
            system[a, b] = 1e-9 * (a == b)
            for row in range(used):
                system[a, b] += rows[row, 6 + a] * rows[row, 6 + b]
    system[2, 2] += _INVERSE_DEPTH_SIGMA**-2
    for a in range(3):
        for b in range(a + 1):
            for k in range(b):
                system[a, b] -= system[a, k] * system[b, k]
            system[a, b] = math.sqrt(max(system[a, a], 1e-12)) if a == b else system[a, b] / system[b, b]
    # Summed over all points, the prior sets the scale. Where something better does, its pull fades as parallax grows.
    fading = (_INVERSE_DEPTH_SIGMA * system[2, 2]) ** -2 if has_scale else 1.0
    system[2, 3] += fading * (inverse_depth - USUAL_INVERSE_DEPTH) / _INVERSE_DEPTH_SIGMA**2
    system[0, 3], system[1, 3], system[2, 3] = _forward(system, (system[0, 3], system[1, 3], system[2, 3]))


@subroutine
def _forward(system: Floats, b: Vector) -> Vector:
    """L^-1 b"""
    x = b[0] / system[0, 0]
    y = (b[1] - system[1, 0] * x) / system[1, 1]
    return x, y, (b[2] - system[2, 0] * x - system[2, 1] * y) / system[2, 2]


@subroutine
def _refit(places: Floats, point: int, system: Floats) -> None:
    """A step of Gauss and Newton. The point stays in front of the camera, so what moves away shows as a miss."""
    q = places[point, 3]
    deeper = min(max(q - system[2, 3] / system[2, 2], 0.0), 1 / _NEAREST) - q
    up = -(system[1, 3] + system[2, 1] * deeper) / system[1, 1]
    across = -(system[0, 3] + system[1, 0] * up + system[2, 0] * deeper) / system[0, 0]
    m = vector_at(places, point, 0)
    m_across, m_up = _square_to(m)
    m = _sum(_sum(m, m_across, across), m_up, up)
    length = math.sqrt(dot(m, m))
    for axis in range(3):
        places[point, axis] = m[axis] / length
    places[point, 3] = (q + deeper) / length


@subroutine
def _square_to(v: Vector) -> tuple[Vector, Vector]:
    """Two unit vectors, square to v and to each other."""
    across = cross(v, (0.0, 0.0, 1.0) if abs(v[2]) < abs(v[0]) + abs(v[1]) else (1.0, 0.0, 0.0))
    across = _sum((0.0, 0.0, 0.0), across, 1 / math.sqrt(dot(across, across)))
    return across, _sum((0.0, 0.0, 0.0), cross(across, v), 1 / math.sqrt(dot(v, v)))


@subroutine
def _turned(turns: Floats, i: int, v: Vector) -> Vector:
    return dot(vector_at(turns, i, 0), v), dot(vector_at(turns, i, 3), v), dot(vector_at(turns, i, 6), v)


@subroutine
def _sum(a: Vector, b: Vector, factor: float) -> Vector:
    return a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]
