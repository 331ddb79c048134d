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
from guideless.vision.edge_search import CANDIDATES, LONGEST_SEARCH, Candidates, Probes

FINEST_SCATTER = 0.3  # pixels
_GRID_PITCH = 1.5  # pixels that the edges move from one pose of the grid to the next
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
    moments = turn_jacobian(probes, np.array([stance.pose.x, stance.pose.y, 0.0]))
    cos, sin = math.cos(stance.pose.yaw), math.sin(stance.pose.yaw)
    axes = np.array([[0.0, cos, -sin], [0.0, sin, cos], [1.0, 0.0, 0.0]])
    return np.hstack([-probes.gradients[:, :2], moments @ axes])


def turn_jacobian(probes: Probes, centre: Floats) -> Floats:
    """(n, 3): how the offsets follow a turn of the cameras about the site's axes through `centre`."""
    arms, gradients = probes.positions - centre, probes.gradients
    ahead, behind = [1, 2, 0], [2, 0, 1]
    return gradients[:, ahead] * arms[:, behind] - gradients[:, behind] * arms[:, ahead]


def best_on_grid(jacobian: Floats, covariance: Floats, weights: Floats, found: Candidates) -> Floats:
    """The step of three unknowns, within three sigma, that puts most model edges on image edges.

    Racks have many close parallel edges, and a descent from the prior would stop at the nearest.
    """
    axes = 3 * np.linalg.cholesky(covariance)
    shifts = jacobian @ axes
    typical = np.sqrt(np.mean(shifts**2, axis=0))
    counts = np.clip(np.ceil(typical / _GRID_PITCH), 1, _MOST_GRID_STEPS).astype(np.int64)
    scores = _grid_scores(shifts / counts, counts, weights, found.offsets, found.confidence)
    best = np.array(np.unravel_index(np.argmax(scores), scores.shape))
    return axes @ (best / counts - 1)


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

    Each probe shares itself among its candidates and "none of them" by likelihood. The scatter that it
    allows shrinks from `first_scatter` to what is seen. `placement` is the objects' error, in metres.
    """
    groups = np.unique(probes.objects, return_inverse=True)[1]
    wide = np.hstack([jacobian, probes.gradients])
    mean, information = prior
    placement = max(placement, 1e-5)
    return Solution(
        *_solve(
            wide,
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
def _grid_scores(
    shifts: Floats, counts: Integers, weights: Floats, offsets: Floats, confidence: Floats
) -> Floats:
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
    """The last three columns of `jacobian` belong to the shift of the probe's own object."""
    count, size = jacobian.shape[0], jacobian.shape[1] - 3
    step, information = start.copy(), np.zeros((size, size))
    # For each object, its normal equations with the right-hand side as a last column.
    blocks = np.zeros((groups.max() + 1, size + 3, size + 4))
    state = np.zeros((len(blocks), size + 3))
    system = np.zeros((1, size, size + 1))
    weights, residuals = np.zeros(count), np.zeros(count)
    for _ in range(8):
        blocks[:] = 0.0
        squares = total = 0.0
        for group in range(len(blocks)):
            for a in range(size):
                state[group, a] = step[a]
        for i in range(count):
            group, predicted = groups[i], 0.0
            for a in range(size + 3):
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
            for a in range(size + 3):
                scaled = weight * jacobian[i, a] / scatter**2
                for b in range(a, size + 3):
                    blocks[group, a, b] += scaled * jacobian[i, b]
                blocks[group, a, size + 3] += scaled * (residuals[i] + predicted)
        for a in range(size):
            system[0, a, size] = 0.0
            for b in range(size):
                system[0, a, b] = prior_information[a, b]
                system[0, a, size] += prior_information[a, b] * prior_step[b]
        for group in range(len(blocks)):
            for a in range(size + 3):
                for b in range(a):
                    blocks[group, a, b] = blocks[group, b, a]
                if a >= size:
                    blocks[group, a, a] += 1 / placement**2
            _eliminate(blocks, group, size)
            for a in range(size):
                system[0, a, size] += blocks[group, a, size + 3]
                for b in range(size):
                    system[0, a, b] += blocks[group, a, b]
        for a in range(size):
            for b in range(size):
                information[a, b] = system[0, a, b] - prior_information[a, b]
        _eliminate(system, 0, 0)
        for a in range(size):
            step[a] = system[0, a, size]
        for group in range(len(blocks)):
            for a in range(size, size + 3):
                state[group, a] = blocks[group, a, size + 3]
                for b in range(size):
                    state[group, a] -= blocks[group, a, b] * step[b]
        scatter = max(0.7 * scatter, math.sqrt(squares / (total + 1e-9)), FINEST_SCATTER)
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
