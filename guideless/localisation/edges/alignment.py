"""Moves the body until the model's edges lie on the images'.

The unknowns are x, y, yaw, roll and pitch. Each object may also stand a little off the drawing. Those
shifts are estimated too and then eliminated (a Schur complement), so a near post seen at a hundred points
counts as one uncertain post, and the covariance says so.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers, compiled
from guideless.geometry.pose import Pose
from guideless.geometry.rays import cross, vector_at
from guideless.localisation.edges.search import CANDIDATES, LONGEST_SEARCH, Candidates, Probes

FINEST_SCATTER = 0.3  # pixels
GRID_SIGMAS = 2.5
_GRID_PITCH = 2.0  # pixels that the edges move from one pose of the grid to the next
_MOST_ITERATIONS = 20
_MOST_GRID_STEPS = 6  # each way along each axis
_TABLE_CENTRE = 2 * LONGEST_SEARCH + 8  # in half pixels


@dataclass(frozen=True)
class Stance:
    """A pose, with the body's small sway on its tyres."""

    pose: Pose
    roll: float = 0.0
    pitch: float = 0.0

    def matrix(self) -> Floats:
        return self.pose.matrix(self.roll, self.pitch)

    def shifted(self, step: Floats) -> Stance:
        return Stance(self.pose.shifted(step), self.roll + float(step[3]), self.pitch + float(step[4]))

    def offset_to(self, other: Stance) -> Floats:
        return np.array([*self.pose.offset_to(other.pose), other.roll - self.roll, other.pitch - self.pitch])


class Solution(NamedTuple):
    step: Floats
    information: Floats  # from the images alone
    scatter: float  # of the matched edges about the model's, in pixels
    weights: Floats  # how surely each probe found its edge, from 0 to 1
    residuals: Floats


def stance_jacobian(stance: Stance, probes: Probes) -> Floats:
    """(n, 5): how each probe's offset follows x, y, yaw, roll and pitch."""
    pose = stance.pose
    return _stance_jacobian(probes.positions, probes.gradients, float(pose.x), float(pose.y), float(pose.yaw))


@compiled
def _stance_jacobian(positions: Floats, gradients: Floats, x: float, y: float, yaw: float) -> Floats:
    jacobian, cos, sin = np.empty((len(positions), 5)), math.cos(yaw), math.sin(yaw)
    for i in range(len(positions)):
        gradient = vector_at(gradients, i, 0)
        moment = cross(gradient, (positions[i, 0] - x, positions[i, 1] - y, positions[i, 2]))
        jacobian[i, 0], jacobian[i, 1], jacobian[i, 2] = -gradient[0], -gradient[1], moment[2]
        jacobian[i, 3], jacobian[i, 4] = cos * moment[0] + sin * moment[1], cos * moment[1] - sin * moment[0]
    return jacobian


@compiled
def object_jacobian(probes: Probes, boxes: Floats) -> Floats:
    """(n, 4): how each offset follows its object's x, y, z, and a turn that moves its corners a metre."""
    jacobian = np.empty((len(probes.objects), 4))
    for i, index in enumerate(probes.objects):
        low, high, gradient = (
            vector_at(boxes, index, 0),
            vector_at(boxes, index, 3),
            vector_at(probes.gradients, i, 0),
        )
        x, y = (
            probes.positions[i, 0] - (low[0] + high[0]) / 2,
            probes.positions[i, 1] - (low[1] + high[1]) / 2,
        )
        jacobian[i, 0], jacobian[i, 1], jacobian[i, 2] = gradient
        jacobian[i, 3] = (
            (x * gradient[1] - y * gradient[0]) * 2 / (math.hypot(high[0] - low[0], high[1] - low[1]) + 0.01)
        )
    return jacobian


def best_on_grid(jacobian: Floats, covariance: Floats, weights: Floats, found: Candidates) -> Floats:
    """The step of three unknowns, within their covariance, that puts most model edges on image edges.

    Racks have many close parallel edges, and a descent from the prior would stop at the nearest.
    """
    axes = GRID_SIGMAS * np.linalg.cholesky(covariance)
    scores = _grid_scores(jacobian @ axes, weights, found.offsets, found.confidence)
    best = np.unravel_index(scores.argmax(), scores.shape)
    return axes @ [index / (size // 2) - 1 for index, size in zip(best, scores.shape, strict=True)]


def solve(
    jacobian: Floats,
    probes: Probes,
    found: Candidates,
    prior: tuple[Floats, Floats],
    start: Floats,
    first_scatter: float,
    placement: float,
) -> Solution:
    """Robust Gauss-Newton from the step `start`. `prior` is a step and its information matrix.

    `jacobian` ends in the columns of `object_jacobian`.

    Each probe shares itself among its candidates and "none of them" by likelihood. The scatter that it
    allows shrinks from `first_scatter` to what is seen. `placement` is the objects' error, in metres.
    """
    groups = np.searchsorted(np.unique(probes.objects), probes.objects)
    mean, information = prior
    placement = max(placement, 1e-5)
    return Solution(
        *_solve(
            jacobian,
            groups,
            probes.trust,
            found.offsets,
            found.confidence,
            mean,
            information,
            start,
            first_scatter,
            placement,
        )
    )


@compiled
def _grid_scores(shifts: Floats, weights: Floats, offsets: Floats, confidence: Floats) -> Floats:
    """`shifts` are the probes' at the end of each axis, and are scaled to one step of the grid."""
    counts = np.empty(3, np.int64)
    for axis in range(3):
        power = 0.0
        for i in range(len(shifts)):
            power += shifts[i, axis] ** 2 / len(shifts)
        counts[axis] = min(max(math.ceil(math.sqrt(power) / _GRID_PITCH), 1), _MOST_GRID_STEPS)
        for i in range(len(shifts)):
            shifts[i, axis] /= counts[axis]
    scores = np.zeros((2 * counts[0] + 1, 2 * counts[1] + 1, 2 * counts[2] + 1))
    table = np.empty(2 * _TABLE_CENTRE + 1)
    for i in range(len(shifts)):
        table[:] = 0.0
        for k in range(CANDIDATES):
            if confidence[i, k] > 0:
                middle = 2 * offsets[i, k] + _TABLE_CENTRE
                for cell in range(max(int(middle) - 3, 1), min(int(middle) + 5, 2 * _TABLE_CENTRE)):
                    nearness = 1 - ((cell - middle) / 4) ** 2
                    table[cell] = max(table[cell], weights[i] * confidence[i, k] * nearness)
        for a in range(scores.shape[0]):
            for b in range(scores.shape[1]):
                shift = (
                    (a - counts[0]) * shifts[i, 0] + (b - counts[1]) * shifts[i, 1] - counts[2] * shifts[i, 2]
                )
                for c in range(scores.shape[2]):
                    cell = int(2 * (shift + c * shifts[i, 2]) + _TABLE_CENTRE + 0.5)
                    scores[a, b, c] += table[np.uint64(min(max(cell, 0), 2 * _TABLE_CENTRE))]
    return scores


@compiled
def _solve(
    jacobian: Floats,
    groups: Integers,
    trust: Floats,
    offsets: Floats,
    confidence: Floats,
    prior_step: Floats,
    prior_information: Floats,
    start: Floats,
    scatter: float,
    placement: float,
) -> tuple[Floats, Floats, float, Floats, Floats]:
    count, size, whole = jacobian.shape[0], len(start), jacobian.shape[1]
    step, information = start.copy(), np.zeros((size, size))
    # For each object, its normal equations with the right-hand side as a last column.
    blocks = np.zeros((groups.max() + 1, whole, whole + 1))
    state = np.zeros((len(blocks), whole))
    system = np.zeros((1, size, size + 1))
    weights, residuals = np.zeros(count), np.zeros(count)
    for _ in range(_MOST_ITERATIONS):
        blocks[:] = 0.0
        squares = total = 0.0
        for group in range(len(blocks)):
            for a in range(size):
                state[group, a] = step[a]
        for i in range(count):
            group, predicted = groups[i], 0.0
            for a in range(whole):
                predicted += jacobian[i, a] * state[group, a]
            mass = moment = 0.0
            for k in range(CANDIDATES):
                miss = offsets[i, k] - predicted
                if confidence[i, k] > 0 and abs(miss) < 5 * scatter:
                    likelihood = confidence[i, k] * math.exp(-0.25 * (miss / scatter) ** 2)
                    mass, moment = mass + likelihood, moment + likelihood * miss
            weights[i], residuals[i] = mass / (mass + 0.2), moment / (mass + 1e-12)
            if mass == 0:
                continue
            weight = trust[i] * weights[i]
            squares, total = squares + weight * residuals[i] ** 2, total + weight
            for a in range(whole):
                scaled = weight * jacobian[i, a] / scatter**2
                for b in range(a, whole):
                    blocks[group, a, b] += scaled * jacobian[i, b]
                blocks[group, a, whole] += scaled * (residuals[i] + predicted)
        for a in range(size):
            system[0, a, size] = 0.0
            for b in range(size):
                system[0, a, b] = prior_information[a, b]
                system[0, a, size] += prior_information[a, b] * prior_step[b]
        for group in range(len(blocks)):
            for a in range(whole):
                for b in range(a):
                    blocks[group, a, b] = blocks[group, b, a]
                if a >= size:
                    blocks[group, a, a] += 1 / placement**2
            _eliminate(blocks, group, size)
            for a in range(size):
                system[0, a, size] += blocks[group, a, whole]
                for b in range(size):
                    system[0, a, b] += blocks[group, a, b]
        for a in range(size):
            for b in range(size):
                information[a, b] = system[0, a, b] - prior_information[a, b]
        _eliminate(system, 0, 0)
        moved = 0.0  # in sigmas, squared
        for a in range(size):
            for b in range(size):
                moved += (system[0, a, size] - step[a]) * information[a, b] * (system[0, b, size] - step[b])
        for a in range(size):
            step[a] = system[0, a, size]
        for group in range(len(blocks)):
            for a in range(size, whole):
                state[group, a] = blocks[group, a, whole]
                for b in range(size):
                    state[group, a] -= blocks[group, a, b] * step[b]
        before, scatter = scatter, max(0.6 * scatter, math.sqrt(squares / (total + 1e-9)), FINEST_SCATTER)
        if moved < 0.1 and scatter > 0.85 * before:
            break
    return step, information, scatter, weights, residuals


@compiled
def _eliminate(systems: Floats, index: int, first: int) -> None:
    """Gauss-Jordan on the unknowns from `first` on. The systems are positive definite, so need no pivoting."""
    for pivot in range(first, systems.shape[1]):
        scale = 1 / systems[index, pivot, pivot]
        for column in range(systems.shape[2]):
            systems[index, pivot, column] *= scale
        for row in range(systems.shape[1]):
            factor = systems[index, row, pivot]
            if row != pivot:
                for column in range(systems.shape[2]):
                    systems[index, row, column] -= factor * systems[index, pivot, column]
