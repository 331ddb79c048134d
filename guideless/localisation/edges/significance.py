"""When a fit is significant enough to follow or to start by, and what is said of one that is not."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from guideless.causes import Cause, Reason
from guideless.localisation.belief import Belief, Fix, Marks, NearMiss
from guideless.localisation.edges.contest import Outcome
from guideless.localisation.edges.duel import STRONG
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter

# A start picks one of about a dozen places along its weakest direction, and the evidence there must pay for that
# choice. In following, odometry has made it. Either way, luck may give a twentieth of what the other members have.
PINNED_TO_START, PINNED_TO_FOLLOW, _PINNED_SHARE = math.log(12), 1.0, 0.05
SURPRISED, _GATE = 3.5, 5.0  # sigmas from the odometry: once in 150 updates by chance, and never
# The odds against a start, within which it is followed up. No other warehouse's photograph came so near.
_NEAR_MISS = math.log(30)
# Log odds that a start must have to spare if only posts match. In any warehouse, real ones stand where a few would.
_POSTS_ALONE = 2 * STRONG

NO_MATCH = Reason(Cause.NO_MATCH, "the images do not match the model")
TWO_POSES = Reason(Cause.TWO_POSES, "two poses fit the images alike")
NO_MATCH_AT_HINT = Reason(Cause.NO_MATCH, f"{NO_MATCH.words} near the hint")
_DISPLACED = Reason(Cause.DISPLACED, "the images disagree with the odometry")


def is_significant(fit: Fit, log_odds: float, pinned: float) -> bool:
    """Even odds are a strict test, as luck's lines seldom have a member's width and paint. See docs/benchmarks.md."""
    return log_odds > 0 and fit.pinning > max(pinned, _PINNED_SHARE * fit.evidence)


def refusal_to_follow(outcome: Outcome, prior: Belief) -> Fix | None:
    fit = outcome.fit
    if not is_significant(fit, outcome.log_odds, PINNED_TO_FOLLOW):
        # Beams that fit between posts that do not are a slip along the aisle, not a poor view.
        lacks_racks = fit.pinning < 0 and len(fit.views) > 1
        is_a_slip = lacks_racks and outcome.log_odds > 0
        return replace(refused(fit, NO_MATCH), contradicts=is_a_slip, lacks_racks=lacks_racks)
    if not outcome.is_clear:
        return refused(fit, TWO_POSES)
    if prior.widened(outcome.belief).sigmas_to(fit.pose) > _GATE:
        return replace(refused(fit, _DISPLACED), contradicts=True)
    return None


def refusal_to_start(fitter: EdgeFitter, outcome: Outcome, handicap: float, spread: float) -> Fix | None:
    """`handicap` is taken off the log odds. `spread` is as in `History`; the places grow with its square."""
    fit = outcome.fit
    is_a_post = fitter.is_steel[fit.objects] & (fit.groups % 2 == 1)
    log_odds = outcome.log_odds - _POSTS_ALONE * (fit.by_member @ ~is_a_post < STRONG)
    if is_significant(fit, log_odds - handicap, PINNED_TO_START + 2 * math.log(spread)):
        return None if outcome.is_clear else replace(refused(fit, TWO_POSES), undecided=outcome.peaks)
    refusal = refused(fit, NO_MATCH_AT_HINT)
    if not is_significant(fit, log_odds - min(handicap, 0.0) + _NEAR_MISS, PINNED_TO_FOLLOW):
        return refusal
    if not outcome.is_clear:
        return replace(refusal, undecided=outcome.peaks)
    miss = NearMiss(outcome.belief, outcome.log_likelihood)
    return replace(refusal, measurement=partial(fitter.measurement_of, fit), near_miss=miss)


def too_weak(fitter: EdgeFitter, fit: Fit, prior: Belief) -> Fix:
    """No fix. But what agrees with a prior that points carry can still add to it."""
    refusal = refused(fit, NO_MATCH)
    if fit.log_odds < 0 or prior.sigmas_to(fit.pose) > SURPRISED:
        return refusal
    return replace(refusal, measurement=partial(fitter.measurement_of, fit), evidence=fit.evidence)


def refused(fit: Fit, problem: Reason) -> Fix:
    return Fix(problem=problem, marks=partial(marks_of, fit))


def marks_of(fit: Fit) -> dict[str, Marks]:
    probes, verdicts = fit.probes, fit.solution.verdicts
    pixels = probes.pixels + probes.normals * fit.solution.predicted[:, None]
    accepted = np.repeat(verdicts.found > 0.5, np.diff(probes.firsts)) & (verdicts.weights > 0)
    marks = {}
    for view, first, end in zip(fit.views, probes.views, probes.views[1:], strict=False):
        shown = first + np.flatnonzero(fit.found.searched[first:end])
        marks[view.camera] = Marks(pixels[shown] / view.lens.width, accepted[shown])
    return marks
