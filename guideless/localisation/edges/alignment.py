"""Moves the body until the model's members lie on the images'.

The offset of probe i, on member m and in view v, is

    z_i = J_i (d + c_v) + F_i u_m + noise

with d the body's small motion, c_v ~ N(0, C_v) the camera's own error, and u_m ~ N(0, k^2 I) the member's shift, lean
and sag. Least squares eliminates each u_m and then each c_v by Schur complements (Triggs et al. 2000, Bundle
adjustment, 6.1). So a near post seen at fifty points counts as one uncertain post, a camera that sees fifty posts
as one uncertain camera, and the covariance says so.

Which image edge is which member's is decided anew before each step, by `judge`, in a window that narrows from the
prior's to the fit's: expectation maximisation with annealing.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, compiled
from guideless.localisation.edges.members import THIN, Verdicts, judge
from guideless.localisation.edges.probes import FLAWS, Probes
from guideless.localisation.edges.search import Candidates
from guideless.localisation.edges.tolerances import SECTION
from guideless.rendering.visibility import NARROWEST_FACE

_POINT_NOISE = 0.3  # pixels, of a strong edge
_LINE_NOISE = 0.3  # pixels that all points of a line share
_REPEATED_BIAS = 0.15  # pixels; far members blur into their neighbours, and racks repeat, so all do it alike
_NARROWING = 0.25  # of the window's variance, in a step
_MOST_STEPS = 7
_SETTLED = 0.3  # pixels


class Expected(NamedTuple):
    motion: Floats  # the mean of d
    covariance: Floats
    camera_errors: Floats  # (views, 6, 6): C_v
    says: Floats  # (members,): 0 for one that is left out
    flaws: Floats  # (members,): the sigma of u_m


class Body(NamedTuple):
    motion: Floats  # d
    covariance: Floats
    view_motions: Floats  # (views, 6): d + c_v
    view_covariances: Floats
    gains: Floats  # (views, 6, 6): d moves by gains[v] times a change of view v's b
    strain: float  # half the squared distance of d and each c_v from their priors, in sigmas
    freedom: float  # log(prior volume / posterior volume), Occam's factor: what was free to be fitted


class Solution(NamedTuple):
    body: Body
    member_information: Floats  # (members, 6, 6): each one's A
    verdicts: Verdicts
    predicted: Floats  # (n,): each probe's offset at the solution


def align(
    probes: Probes, found: Candidates, expected: Expected, view_motions: Floats, windows: Floats, kinds: int
) -> Solution:
    """Each view begins at its motion, which may be off by as much as the covariance in `windows`."""
    shapes, unknown_luck = np.zeros((len(expected.says), FLAWS, 7)), np.zeros(kinds)
    predicted, doubt = _predicted(probes, view_motions, windows, shapes)
    for _ in range(_MOST_STEPS):
        verdicts = judge(probes, found, predicted, doubt, unknown_luck)
        by_view, by_member, shapes = _normal_equations(probes, verdicts, expected.says, expected.flaws)
        body = _fused(by_view, expected.camera_errors, expected.motion, expected.covariance)
        windows = _NARROWING * windows + (1 - _NARROWING) * body.view_covariances
        before, was_in_doubt = predicted, doubt
        predicted, doubt = _predicted(probes, body.view_motions, windows, shapes)
        if _has_settled(before, predicted, was_in_doubt, doubt):
            break
    verdicts = judge(probes, found, predicted, np.zeros(len(doubt)), unknown_luck)
    return Solution(body, by_member, verdicts, predicted)


@compiled
def _fused(by_view: Floats, camera_errors: Floats, mean: Floats, prior_covariance: Floats) -> Body:
    """With c_v eliminated, a view's equations A d = b become S A d = S b, where S = (I + A C_v)^-1."""
    count, prior_information = len(by_view), np.linalg.inv(prior_covariance)
    softenings, reduced = np.empty((count, 6, 6)), np.empty((count, 6, 7))
    information, right = prior_information.copy(), prior_information @ mean
    for v in range(count):
        softenings[v] = np.linalg.inv(np.eye(6) + by_view[v, :, :6].copy() @ camera_errors[v])
        reduced[v] = softenings[v] @ by_view[v]
        information += reduced[v, :, :6]
        right += reduced[v, :, 6]
    covariance = np.ascontiguousarray(np.linalg.inv(information))
    motion = covariance @ right
    strain = float((motion - mean) @ prior_information @ (motion - mean))
    shrinkage = np.linalg.det(prior_covariance @ information)
    view_motions, view_covariances, gains = (
        np.empty((count, 6)),
        np.empty((count, 6, 6)),
        np.empty((count, 6, 6)),
    )
    for v in range(count):
        pull = reduced[v] @ np.append(-motion, 1.0)
        view_motions[v] = motion + camera_errors[v] @ pull
        gains[v] = covariance @ softenings[v]
        view_covariances[v] = softenings[v].T @ (gains[v] + camera_errors[v])
        strain, shrinkage = strain + pull @ camera_errors[v] @ pull, shrinkage / np.linalg.det(softenings[v])
    return Body(
        motion, covariance, view_motions, view_covariances, gains, strain / 2, math.log(shrinkage) / 2
    )


@compiled
def match_weights(probes: Probes, verdicts: Verdicts) -> Floats:
    """The inverse variance of each match. An error that n points share counts n times in each one's variance."""
    lines, faces, scale, sure = probes.lines, probes.points.faces, probes.scale, verdicts.weights
    weights, unresolved = np.zeros(len(sure)), _unresolved(probes, sure)
    for line in range(len(lines) - 1):
        total = 0.0
        for i in range(lines[line], lines[line + 1]):
            total += sure[i]
        for i in range(lines[line], lines[line + 1]):
            # Beside a narrow face, the edge that is found may be either of that face's two.
            blurred = 0.3**2 + (faces[i] / 2) ** 2 if faces[i] < NARROWEST_FACE else 0.0
            of_line = _LINE_NOISE**2 + blurred + (SECTION * scale[i]) ** 2
            weights[i] = sure[i] / (_POINT_NOISE**2 + total * of_line + unresolved[i] * _REPEATED_BIAS**2)
    return weights


@compiled
def _unresolved(probes: Probes, sure: Floats) -> Floats:
    """For each match on a member too thin to resolve: how many such posts', or such beams', its image has."""
    widths, tangents, counts = probes.widths, probes.points.tangents, np.zeros(len(sure))
    for view in range(len(probes.views) - 1):
        posts = beams = 0.0
        for is_summed in (False, True):
            for i in range(probes.views[view], probes.views[view + 1]):
                if not 0 < abs(widths[i]) < THIN:
                    continue
                is_post = abs(tangents[i, 2]) > 0.7
                if is_summed:
                    counts[i] = posts if is_post else beams
                else:
                    posts, beams = posts + sure[i] * is_post, beams + sure[i] * (not is_post)
    return counts


@compiled
def _normal_equations(
    probes: Probes, verdicts: Verdicts, says: Floats, spreads: Floats
) -> tuple[Floats, Floats, Floats]:
    """[A | b] of each view and A of each member, with u eliminated; and [G | g] of each member, for u = g - G d."""
    firsts, views, jacobian, flaws = probes.firsts, probes.member_views, probes.jacobian, probes.flaws
    weights, offsets, size = match_weights(probes, verdicts), verdicts.offsets, 6 + FLAWS
    by_view, by_member = np.zeros((len(probes.views) - 1, 6, 7)), np.zeros((len(views), 6, 6))
    shapes, block, row = np.zeros((len(views), FLAWS, 7)), np.empty((size, size + 1)), np.empty(size + 1)
    for member, view in enumerate(views):
        say = says[member] * verdicts.found[member]
        if say < 0.05:
            continue
        block[:] = 0.0
        for i in range(firsts[member], firsts[member + 1]):
            if weights[i] > 0:
                for a in range(size):
                    row[a] = jacobian[i, a] if a < 6 else flaws[i, a - 6]
                row[size] = offsets[i]
                for a in range(size):
                    for b in range(size + 1):
                        block[a, b] += weights[i] * row[a] * row[b]
        for a in range(6, size):
            block[a, a] += 1 / spreads[member] ** 2
        _eliminate(block, 6)
        for a in range(6):
            by_view[view, a, 6] += say * block[a, size]
            for b in range(6):
                by_member[member, a, b] = say * block[a, b]
                by_view[view, a, b] += say * block[a, b]
        for a in range(FLAWS):
            for b in range(7):
                shapes[member, a, b] = block[6 + a, b if b < 6 else size]
    return by_view, by_member, shapes


@compiled
def _eliminate(system: Floats, first: int) -> None:
    """Gauss-Jordan on the unknowns from `first` on. The system is positive definite, so needs no pivoting."""
    for pivot in range(first, system.shape[0]):
        scale = 1 / system[pivot, pivot]
        for column in range(system.shape[1]):
            system[pivot, column] *= scale
        for row in range(system.shape[0]):
            factor = system[row, pivot]
            if row != pivot:
                for column in range(system.shape[1]):
                    system[row, column] -= factor * system[pivot, column]


@compiled
def _predicted(
    probes: Probes, view_motions: Floats, windows: Floats, shapes: Floats
) -> tuple[Floats, Floats]:
    """Each probe's offset and its variance. A member keeps its fitted shape but not its place, which `judge` seeks."""
    firsts, jacobian, flaws = probes.firsts, probes.jacobian, probes.flaws
    predicted, doubt = np.zeros(len(jacobian)), np.zeros(len(jacobian))
    for member, view in enumerate(probes.member_views):
        first, end = firsts[member], firsts[member + 1]
        for flaw in range(FLAWS):
            amount, mean = shapes[member, flaw, 6], 0.0
            for a in range(6):
                amount -= shapes[member, flaw, a] * view_motions[view, a]
            for i in range(first, end):
                mean += flaws[i, flaw] / (end - first)
            for i in range(first, end):
                predicted[i] += min(max(amount, -3.0), 3.0) * (flaws[i, flaw] - mean)
        for i in range(first, end):
            place = variance = 0.0
            for a in range(6):
                place += jacobian[i, a] * view_motions[view, a]
                for b in range(6):
                    variance += jacobian[i, a] * windows[view, a, b] * jacobian[i, b]
            predicted[i], doubt[i] = predicted[i] + place, variance
    return predicted, doubt


@compiled
def _has_settled(before: Floats, predicted: Floats, was_in_doubt: Floats, doubt: Floats) -> bool:
    """Whether the edges have stopped moving, and the window has stopped narrowing."""
    moved = narrowed = 0.0
    for i in range(len(doubt)):
        moved, narrowed = (
            moved + abs(predicted[i] - before[i]),
            narrowed + math.sqrt(was_in_doubt[i]) - math.sqrt(doubt[i]),
        )
    return moved < _SETTLED * len(doubt) and narrowed < len(doubt)
