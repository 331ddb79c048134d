"""The `edges` method: when a fit of the model may be believed.

A fit must be significant: likelier than luck, as a whole and in every direction (`significance`). It must beat the
other peaks in the same images (`contest`). And no place that looks alike may beat it (`lookalikes`).
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import shapely

from guideless.causes import Cause, Reason
from guideless.geometry.pose import Pose
from guideless.localisation.belief import (
    NO_HISTORY,
    Belief,
    Fix,
    History,
    Steps,
    Support,
    novelty_of,
)
from guideless.localisation.edges.candidates import Candidates
from guideless.localisation.edges.contest import Contest, Outcome
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Effort, Start
from guideless.localisation.edges.lookalikes import Lookalikes
from guideless.localisation.edges.mounts import MountCheck
from guideless.localisation.edges.priors import HINT_WINDOW, SLIP_WINDOW, Prior
from guideless.localisation.edges.separation import separation
from guideless.localisation.edges.significance import (
    NO_MATCH,
    NO_MATCH_AT_HINT,
    PINNED_TO_FOLLOW,
    PINNED_TO_START,
    SURPRISED,
    TWO_POSES,
    is_significant,
    marks_of,
    refusal_to_follow,
    refusal_to_start,
    refused,
    too_weak,
)
from guideless.localisation.edges.wide_search import Window, pivot_of
from guideless.localisation.markers import MarkerReader
from guideless.localisation.view import View
from guideless.site.model import SiteModel
from guideless.site.repeats import Repeats, are_one_place

_PROBES_IN_DOUBT, _PROBES_TO_START = 1200, 2000
# Probes, cover and reach in following, which may take about as long as decoding the images. The reach shows how
# cluttered an edge's surroundings are. Many members, hidden ones too, average the racks' flaws and outvote a row.
_DRAWN = (420, (1, 0), 10.0)
# Once the racks' flaws are known, it is the edges' noise that is left; and beams behind goods help too.
_SURVEYED = (1100, (1, 1), 7.0)
_FIT_WINDOW = Window(0.08, math.radians(2.5))  # as far as a fit reaches by itself

# Shares of the usual pinning under which a second look is taken: within a fit's reach, and beyond it.
_SUDDEN_DROP, _AS_USUAL = 0.4, 0.7
_AUDITS_TO_A_MOUNT_CHECK = 4
_PLENTY = 10.0  # the pinning of four posts in plain view
_OTHER_PAINTS = math.log(10)  # the odds against a site file whose colours are wrong

_NOTHING = Fix(problem=Reason(Cause.NO_LANDMARKS, "no landmark is in view"))
_SEVERAL_AT_HINT = Reason(Cause.SEVERAL_PLACES, "several places fit the images; give a closer hint")
_NOWHERE = Reason(Cause.NO_MATCH, f"{NO_MATCH.words} anywhere on the site; give a hint")
_MOUNTS = Reason(Cause.UNCALIBRATED, "the cameras do not agree with each other; run guideless calibrate")


class EdgeMethod:
    def __init__(self, model: SiteModel, rack_tolerance: float) -> None:
        """`rack_tolerance` is how far landmarks stand off the drawing: one sigma, in metres."""
        self._model = model
        self._fitter = EdgeFitter(model, rack_tolerance)
        repeats = Repeats(model)
        self._lookalikes = Lookalikes(repeats, self._fitter)
        self._candidates = Candidates(model, self._fitter, repeats)
        self._markers = MarkerReader(model.site.markers)
        self._strays: dict[str, Pose] = {}  # markers that were seen where they are not listed
        self._mounts, self._audits = MountCheck(self._fitter), 0
        self._is_surveyed = np.array([each.surveyed is not None for each in model.site.objects])
        self._spacing, self._is_among_surveyed = 30.0, False
        self._effort = Effort(self._spacing, (0, 0), 0.0)
        self._usual_pinning, self._compared_at = 0.0, Pose()

    @property
    def disagreeing(self) -> Mapping[str, Pose]:
        objects = [self._model.site.objects[i] for i in np.flatnonzero(self._fitter.dissent.is_left_out)]
        return {each.id: each.pose for each in objects} | self._strays

    def track(
        self,
        views: Sequence[View],
        prior: Belief,
        audit: bool,
        is_carried: bool = False,
        in_doubt: bool = False,
    ) -> Steps[Fix]:
        if (quick := self._quick_fit(views, prior)) is None:
            return _NOTHING
        fit, disputes = quick, self._fitter.disputes
        is_as_expected = not in_doubt and self._is_as_expected(quick, prior)
        if is_carried and not is_as_expected and not audit:
            return too_weak(self._fitter, quick, prior)
        if not is_as_expected or (yield from self._rows_disagree(quick, audit)):
            yield
            contest = Contest(self._fitter, views, Prior.after_odometry(prior), _PROBES_IN_DOUBT)
            yield from contest.enter(quick.pose)
            yield from contest.search(peaks=3)
            if (outcome := (yield from contest.outcome())) is None:
                return _NOTHING
            if not disputes.is_corroborated and np.isin(outcome.fit.groups, disputes.in_doubt).any():
                return replace(refused(outcome.fit, TWO_POSES), contradicts=True)
            if refusal := refusal_to_follow(outcome, prior):
                return (
                    too_weak(self._fitter, quick, prior)
                    if is_carried and not refusal.contradicts
                    else refusal
                )
            fit, audit = (yield from contest.settled(outcome, prior)), True
        if (audit or self._lookalikes.suspicion > 0) and (yield from self._is_outdone(fit)):
            self._fitter.dissent.forget()  # It was the place that disagreed.
            refusal = refused(fit, Reason(Cause.DISPLACED, "another bay or aisle fits the images better"))
            return replace(refusal, contradicts=True, elsewhere=True)
        self._audits += audit
        if audit and self._audits % _AUDITS_TO_A_MOUNT_CHECK == 1 and (yield from self._mounts.fails(fit)):
            return replace(refused(fit, _MOUNTS), contradicts=True)
        self._usual_pinning += 0.3 * (quick.pinning - self._usual_pinning)
        if audit:
            self._fitter.learn_paints(fit)
        return self._accepted(fit, self._fitter.belief_of(fit, prior))

    def find(
        self,
        views: Sequence[View],
        hint: Pose,
        trusted: bool,
        history: History = NO_HISTORY,
    ) -> Steps[Fix]:
        """The paints may be others than the site file says, or than was learned. So it also tries without them."""
        self._fitter.rows.forget()
        self._fitter.rows.leave_out(self._fitter.disputes.culprits)
        self._fitter.disputes.is_corroborated = False
        fix = yield from self._start(views, hint, trusted, history, -history.credit)
        if trusted and fix.problem == NO_MATCH_AT_HINT and fix.near_miss is None:
            with self._fitter.with_unknown_paints() as learned:
                unpainted = yield from self._start(
                    views, hint, trusted, history, _OTHER_PAINTS - min(history.credit, 0)
                )
            if unpainted.belief is not None:
                self._fitter.paints = learned
            if unpainted.problem != NO_MATCH_AT_HINT:
                return unpainted
        return fix

    def locate(self, views: Sequence[View], step: Pose | None) -> Steps[Fix]:
        yield from self._candidates.update(views, step, (yield from self._markers.sightings(views)))
        places = self._candidates.poses
        if len(places) != 1:
            return Fix(problem=_several(len(places)) if places else _NOWHERE, candidates=places)
        fix = yield from self._start(views, places[0], True, NO_HISTORY, self._candidates.log_choices)
        if fix.belief is not None and are_one_place(fix.belief.pose, places[0]):
            self._lookalikes.forget_rivals()
            return replace(fix, has_rivals=False)
        if not fix.undecided:
            self._candidates.forget()
        return Fix(
            problem=fix.problem if fix.problem in (_MOUNTS, TWO_POSES) else _NOWHERE, candidates=places
        )

    def prefers(self, views: Sequence[View], hint: Pose, held: Belief) -> Steps[bool]:
        contest = Contest(self._fitter, views, Prior.after_hint(hint), _PROBES_IN_DOUBT)
        yield from contest.search(peaks=10)
        there = yield from contest.outcome()
        here = yield from self._fitter.fitting(views, Start.level(held), held, contest.effort)
        if there is None or here is None:
            return here is None
        return (
            yield from self._lookalikes.outweighs(
                there.fit, here, (yield from self._markers.sightings(views))
            )
        )

    def _rows_disagree(self, fit: Fit, audit: bool) -> Steps[bool]:
        """A pose that one row may have set is checked from each new viewpoint."""
        is_new = novelty_of(self._compared_at.inverse() @ fit.pose) > 0.5
        if not audit and (self._fitter.disputes.is_corroborated or not is_new):
            return False
        self._compared_at = fit.pose
        return (yield from separation(self._fitter, [fit], self._effort)) is not None

    def _is_outdone(self, fit: Fit) -> Steps[bool]:
        seen = yield from self._markers.sightings(fit.views)
        for each in () if self._lookalikes.has_rivals else seen:
            if each.supports(fit.pose):
                self._strays.pop(f"marker {each.marker.id}", None)
            else:
                self._strays[f"marker {each.marker.id}"] = Pose(*fit.pose.apply(each.position).tolist())
        return (yield from self._lookalikes.outdo(fit, seen))

    def _start(
        self, views: Sequence[View], hint: Pose, trusted: bool, history: History, handicap: float
    ) -> Steps[Fix]:
        contest = Contest(self._fitter, views, Prior.after_hint(hint), _PROBES_TO_START)
        yield from contest.search(peaks=10)
        if (outcome := (yield from contest.outcome(history.undecided))) is None:
            return _NOTHING
        if refusal := (yield from self._refusal_to_start(outcome, handicap, history.spread)):
            return refusal
        seen = yield from self._markers.sightings(views)
        places = yield from self._lookalikes.plausible(outcome.fit, hint, trusted, seen)
        if len(places) != 1:
            return replace(refused(outcome.fit, _SEVERAL_AT_HINT), candidates=tuple(places))
        if places[0] != outcome.fit.pose:
            there = replace(Prior.after_hint(places[0]), window=SLIP_WINDOW)
            contest = Contest(self._fitter, views, there, _PROBES_TO_START)
            yield from contest.enter(places[0])
            yield from contest.search(peaks=3)
            outcome = (yield from contest.outcome()) or outcome
            if refusal := (yield from self._refusal_to_start(outcome, handicap, history.spread)):
                return replace(refusal, undecided=(), near_miss=None)
        vague = Belief.vaguely(outcome.fit.pose)
        with self._fitter.with_unknown_paints():  # A wrong hint would find only what confirms it.
            unbiased = yield from self._fitter.fitting(
                views, Start.beside(outcome.fit), vague, contest.effort
            )
        self._fitter.learn_paints(unbiased or outcome.fit)
        self._fitter.learn(outcome.fit)
        fit = yield from contest.settled(outcome, vague)
        # The refined fit ignores neighbouring peaks, so where there are any the wider belief is kept.
        is_alone = outcome.belief.pose.distance_to(outcome.fit.pose) < 0.001
        belief = self._fitter.belief_of(fit, vague) if is_alone or len(outcome.outvoted) else outcome.belief
        fix = self._accepted(fit, belief)
        self._usual_pinning = (self._quick_fit(views, belief) or fit).pinning
        return replace(fix, as_good=self._lookalikes.as_good)

    def _quick_fit(self, views: Sequence[View], prior: Belief) -> Fit | None:
        """With a spacing that follows the scene, so that the number of probes, and the time, stay about the same."""
        wanted, cover, reach = _SURVEYED if self._is_among_surveyed else _DRAWN
        for _ in range(2):
            effort = self._effort = Effort(self._spacing, cover, reach)
            fit = self._fitter.fit(views, Start.level(prior), prior, effort)
            self._spacing = effort.for_probes(wanted, len(fit.probes.scale) if fit else 0).spacing
            if self._spacing > effort.spacing / 2:
                break
        return fit

    def _is_as_expected(self, fit: Fit, prior: Belief) -> bool:
        if 3 * prior.position_sigma > HINT_WINDOW.distance:  # It is no better than a hint.
            return False
        is_beyond_reach = Window(3 * prior.position_sigma, 3 * prior.yaw_sigma).exceeds(_FIT_WINDOW)
        least = (_AS_USUAL if is_beyond_reach else _SUDDEN_DROP) * self._usual_pinning
        is_sound = is_significant(fit, fit.log_odds, PINNED_TO_FOLLOW)
        return is_sound and fit.pinning > least and prior.sigmas_to(fit.pose) < SURPRISED

    def _refusal_to_start(self, outcome: Outcome, handicap: float, spread: float) -> Steps[Fix | None]:
        if outcome.log_odds > handicap and (yield from self._mounts.fails(outcome.fit)):
            return refused(outcome.fit, _MOUNTS)
        if self._looks_out_of_a_rack(outcome.fit):
            return refused(outcome.fit, NO_MATCH_AT_HINT)
        return refusal_to_start(self._fitter, outcome, handicap, spread)

    def _looks_out_of_a_rack(self, fit: Fit) -> bool:
        """A rack's back posts can pass for its front ones, from where no robot can be."""
        eye = shapely.Point(fit.pose.apply(pivot_of(fit.views)))
        return not self._model.overhead[self._model.footprints.query(eye, predicate="intersects")].all()

    def _accepted(self, fit: Fit, belief: Belief) -> Fix:
        self._fitter.learn(fit)
        self._is_among_surveyed = self._is_surveyed[fit.objects].mean() > 0.5
        found = np.bincount(fit.probes.member_views, fit.by_member > 0, len(fit.views))
        cameras = tuple(view.camera for view, count in zip(fit.views, found, strict=True) if count)
        return Fix(
            belief,
            partial(self._fitter.measurement_of, fit),
            Support((fit.pinning > PINNED_TO_START) + (fit.pinning > _PLENTY)),
            fit.evidence,
            cameras=cameras,
            marks=partial(marks_of, fit),
            has_rivals=self._lookalikes.has_rivals,
        )


def _several(places: int) -> Reason:
    return Reason(
        Cause.SEVERAL_PLACES, f"{places} places fit the images; move the robot by hand, or give a hint"
    )
