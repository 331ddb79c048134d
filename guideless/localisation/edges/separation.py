"""Notices two rows that cannot both stand where they are drawn.

Seen along an aisle, a row that is 150 mm out along its length is only a few pixels off. A fit then settles between the
two rows, and matches both fairly. So each row's posts are left out in turn, and the two poses compared: solution
separation, as in the integrity monitoring of satellite navigation (Blanch et al. 2015, Baseline advanced RAIM user
algorithm). With their difference d, its covariance P and the direction t of the rows,

    sigma^2 = 1 / (t^T P^-1 t),    s = sigma^2 t^T P^-1 d       by how much one row is out along the other
    d^T P^-1 d - (s / sigma)^2                                  what that leaves: chi-square, with 2 degrees of freedom
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Integers
from guideless.localisation.belief import Belief, Steps
from guideless.localisation.edges.disputes import LEAST, Shift
from guideless.localisation.edges.duel import STRONG
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Effort, Start

_FREED = (0.05, 0.005)  # metres and radians, one sigma, by which a row may have pulled a fit
_UNEXPLAINED = 9.2  # exceeded once in a hundred times; then a fit has run off, and no row is to blame


class Separation(NamedTuple):
    fits: tuple[Fit, Fit]
    suspects: tuple[int, int]  # the group of posts that each fit is without


def separation(fitter: EdgeFitter, fits: Sequence[Fit], effort: Effort) -> Steps[Separation | None]:
    """Of the two rows whose posts do most for the `fits`, which are all to the same images. None if they agree."""
    posts = {group for fit in fits for group in fit.groups.tolist() if group % 2}
    support = {group: max(_evidence(fit, group) for fit in fits) for group in posts}
    strong = sorted((group for group in posts if support[group] > STRONG), key=support.__getitem__)
    if len(strong) < 2:
        return None
    one, other = sorted(strong[-2:])
    first = yield from refitted_without(fitter, np.array([one]), fits, effort)
    second = yield from refitted_without(fitter, np.array([other]), fits, effort)
    if min(_evidence(first, other), _evidence(second, one)) < STRONG:
        return None
    size, sigma, unexplained = _shift_between(fitter, first, second, other)
    if unexplained > _UNEXPLAINED:
        return None
    joint = max(fits, key=lambda each: each.log_odds)
    gain = _rest(first, one) + _rest(second, other) - _rest(joint, one) - _rest(joint, other)
    fitter.disputes.add((one, other), Shift(size, sigma, gain, joint.pose))
    fitter.rows.leave_out(fitter.disputes.culprits)
    is_open = (one, other) in fitter.disputes.open and first.pose.distance_to(second.pose) > LEAST / 2
    return Separation((first, second), (one, other)) if is_open else None


def refitted_without(fitter: EdgeFitter, groups: Integers, fits: Sequence[Fit], effort: Effort) -> Steps[Fit]:
    """The best of `fits` by its other members, fitted to those alone."""
    fit = max(fits, key=lambda each: each.log_odds - each.by_member @ np.isin(each.groups, groups))
    for _ in range(2):  # The second round matches the posts that the first brings into reach.
        before, start = fit, Start.level(Belief.about(fit.pose, *_FREED))
        fit = (yield from fitter.fitting(fit.views, start, Belief.vaguely(fit.pose), effort, groups)) or fit
        if fit.pose.distance_to(before.pose) < LEAST / 4:
            break
    return fit


def _shift_between(fitter: EdgeFitter, first: Fit, second: Fit, kept: int) -> tuple[float, float, float]:
    """s, sigma, and what is left. `kept` is a group that the first fit has."""
    one, other = (fitter.belief_of(fit, Belief.vaguely(fit.pose)) for fit in (first, second))
    yaw = fitter.row_yaws[first.objects[first.groups == kept][0]] % math.pi
    along = np.array([math.cos(yaw), math.sin(yaw), 0])
    weighed = np.linalg.solve(one.covariance + other.covariance, along)
    sigma = 1 / math.sqrt(weighed @ along)
    size = weighed @ one.pose.offset_to(other.pose) * sigma**2
    return size, sigma, one.sigmas_between(other) ** 2 - (size / sigma) ** 2


def _evidence(fit: Fit, group: int) -> float:
    return float(fit.by_member @ (fit.groups == group))


def _rest(fit: Fit, group: int) -> float:
    return fit.log_likelihood - _evidence(fit, group)
