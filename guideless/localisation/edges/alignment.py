"""Moves the body until the model's members lie on the images'.

The unknowns are small, so the problem is linear. Probe i lies on member m, in view v. Its image edge is off by

    z_i = J_i (d + c_v) + F_i u_m + noise of variance 1 / w_i

    d   ~ N(d_0, P_0)    the body's motion: 6 values, which are wanted
    c_v ~ N(0, C_v)      that camera's own error, as a motion of the body: 6 values
    u_m ~ N(0, k_m^2 I)  that member's shift, lean and sag, in units of their tolerances; so k_m is about 1

Least squares eliminates each u_m (`normal_equations`), and then each c_v (`fuse`), by Schur complements (Triggs et al.
2000, Bundle adjustment, section 6.1). So a post that is seen at fifty points counts as one uncertain post, and a camera
that sees fifty posts as one uncertain camera.

Which image edge belongs to which member is not known either. `align` alternates between choosing the edges and solving,
which is expectation maximisation. The window in which edges are chosen narrows from step to step.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.compiler import compiled
from guideless.geometry.small_matrices import inverse
from guideless.localisation.edges.members import Verdicts, judge
from guideless.localisation.edges.normal_equations import normal_equations
from guideless.localisation.edges.probes import FLAWS, Probes
from guideless.localisation.edges.search import Candidates

_NARROWING = 0.25  # the share of the window's variance that is kept in a step
_MOST_STEPS = 7
_SETTLED = 0.3  # pixels
_IDENTITY = np.eye(6)


class Expected(NamedTuple):
    motion: Floats  # (6,): d_0
    covariance: Floats  # (6, 6): P_0
    camera_errors: Floats  # (views, 6, 6): C_v
    member_weights: Floats  # (members,): a weight from 0 to 1; 0 leaves the member out
    flaws: Floats  # (members,): k_m


class Body(NamedTuple):
    motion: Floats  # (6,): d
    covariance: Floats  # (6, 6): P
    view_motions: Floats  # (views, 6): d + c_v
    view_covariances: Floats  # (views, 6, 6): of that sum
    gains: Floats  # (views, 6, 6): P S_v, by which d follows a change of b_v
    softenings: Floats  # (views, 6, 6): S_v
    pulls: Floats  # (views, 6): C_v^-1 c_v
    equations: Floats  # (6, 7): sum S_v [A_v | b_v], which is what the images say without the prior


class Solution(NamedTuple):
    body: Body
    strain: float
    occam_penalty: float
    member_information: Floats  # (members, 6, 6): A_m
    verdicts: Verdicts
    predicted: Floats  # (n,): each probe's offset at the solution


def align(
    probes: Probes, found: Candidates, expected: Expected, view_motions: Floats, windows: Floats, kinds: int
) -> Solution:
    """Each view begins at its motion, which may be off by as much as the covariance in `windows`.

    `kinds` is the number of kinds of line for which `judge` measures the chance of a match by luck.
    """
    # [G_m | g_m]; not yet measured.
    shapes, unknown_luck = np.zeros((len(expected.flaws), FLAWS, 7)), np.zeros(kinds)
    prior_information = np.linalg.inv(expected.covariance)
    predicted, variances = _predicted(probes, view_motions, windows, shapes)
    for _ in range(_MOST_STEPS):
        verdicts = judge(probes, found, predicted, variances, unknown_luck)
        by_view, by_member, shapes = normal_equations(
            probes, verdicts, expected.member_weights, expected.flaws
        )
        body = fuse(by_view, expected.camera_errors, expected.motion, prior_information)
        windows = _NARROWING * windows + (1 - _NARROWING) * body.view_covariances
        before = predicted, variances
        predicted, variances = _predicted(probes, body.view_motions, windows, shapes)
        if _has_settled(*before, predicted, variances):
            break
    verdicts = judge(probes, found, predicted, np.zeros(len(variances)), unknown_luck)
    return Solution(body, *costs(body, expected.motion, prior_information), by_member, verdicts, predicted)


def fuse(by_view: Floats, camera_errors: Floats, prior_mean: Floats, prior_information: Floats) -> Body:
    """Solve all views' equations A_v (d + c_v) = b_v, given as `by_view` (views, 6, 7) = [A_v | b_v].

    S_v = (I + A_v C_v)^-1                      softens a view by its camera's error; C_v may be singular
    P   = (P_0^-1 + sum S_v A_v)^-1
    d   = P (P_0^-1 d_0 + sum S_v b_v)
    c_v = C_v S_v (b_v - A_v d)
    cov(d + c_v) = S_v^T (P S_v + C_v)
    """
    softenings = np.linalg.inv(_IDENTITY + by_view[:, :, :6] @ camera_errors)
    softened = softenings @ by_view
    total = softened.sum(axis=0)
    covariance = inverse(prior_information + total[:, :6])
    motion = covariance @ (prior_information @ prior_mean + total[:, 6])
    pulls = softened[:, :, 6] - softened[:, :, :6] @ motion
    view_motions = motion + (camera_errors @ pulls[:, :, None])[:, :, 0]
    gains = covariance @ softenings
    view_covariances = softenings.transpose(0, 2, 1) @ (gains + camera_errors)
    return Body(motion, covariance, view_motions, view_covariances, gains, softenings, pulls, total)


def costs(body: Body, prior_mean: Floats, prior_information: Floats) -> tuple[float, float]:
    """What a solution takes off the log evidence for it, in Laplace's approximation (MacKay 2003, chapter 28).

    strain        = ((d - d_0)^T P_0^-1 (d - d_0) + sum c_v^T C_v^-1 c_v) / 2     for lying far from the priors
    Occam penalty = -(log det(P_0^-1 P) + sum log det S_v) / 2                    for the freedom to be fitted
    """
    moved = body.motion - prior_mean
    strain = moved @ prior_information @ moved + np.vdot(body.view_motions - body.motion, body.pulls)
    shrinkages = np.linalg.det(np.concatenate([body.softenings, [prior_information @ body.covariance]]))
    return float(strain) / 2, -float(np.log(shrinkages).sum()) / 2


@compiled
def _predicted(
    probes: Probes, view_motions: Floats, windows: Floats, shapes: Floats
) -> tuple[Floats, Floats]:
    """Each probe's offset and its variance, for the view's motion x = d + c_v and its window W_v.

    z_i = J_i x + (F_i - mean F) u_m,   u_m = g_m - G_m x,   var z_i = J_i W_v J_i^T

    The mean is over the member. It is left out because `judge` slides each member to its best place anyway.
    u_m is clipped to three tolerances, so that a wrong match cannot bend a member out of shape.
    """
    firsts, jacobian, flaws = probes.firsts, probes.jacobian, probes.flaws
    predicted, variances = np.zeros(len(jacobian)), np.zeros(len(jacobian))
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
            predicted[i], variances[i] = predicted[i] + place, variance
    return predicted, variances


@compiled
def _has_settled(old_offsets: Floats, old_variances: Floats, offsets: Floats, variances: Floats) -> bool:
    """Whether the edges have stopped moving on average, and the window narrows by less than a pixel."""
    moved = narrowed = 0.0
    for i in range(len(offsets)):
        moved += abs(offsets[i] - old_offsets[i])
        narrowed += math.sqrt(old_variances[i]) - math.sqrt(variances[i])
    return moved < _SETTLED * len(offsets) and narrowed < len(offsets)
