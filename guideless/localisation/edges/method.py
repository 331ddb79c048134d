"""The `edges` method: when a fit of the model's edges may be believed.

A wrong fit comes in two kinds. One a post's width off matches half the edges, and is caught by its low
support and a search around it. One a bay or an aisle off matches nearly all, and is caught by trying the
places that look alike.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import shapely

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, Fix, Marks
from guideless.localisation.edges.alignment import Stance
from guideless.localisation.edges.fit import PEAK, EdgeFitter, Fit
from guideless.localisation.edges.wide_search import CELL, POSITION_STEP, Window, pivot_of
from guideless.localisation.view import View
from guideless.site.model import SiteModel
from guideless.site.repeats import Repeats

HINT_WINDOW = Window(0.75, math.radians(16))
_FIT_WINDOW = Window(0.08, math.radians(2))  # as far as a fit reaches by itself
_SLIP_WINDOW = Window(0.2, math.radians(3))
_NEAR_THE_HINT = 0.5  # metres; under half of any bay

_SUPPORT_TO_FOLLOW, _SUPPORT_TO_KEEP, _SUPPORT_TO_START, _SUPPORT_BEYOND_DOUBT = 0.08, 0.18, 0.25, 0.5
_SUDDEN_DROP = 0.7  # of the usual support
_WEAK = 1.3  # times the usual sigma
_GATE = 5.0  # sigmas from the odometry
_DOUBT, _MARGIN = 5.0, 15.0  # the evidence by which a rival casts doubt, and by which it wins
_RIVAL_REACH = 9.0  # metres: three bays, or an aisle and a bay
_CALIBRATION = Belief.about(Pose(), 0.0005, math.radians(0.01)).covariance  # error that no fit reveals


class EdgeMethod:
    def __init__(self, model: SiteModel, placement: float) -> None:
        """`placement` is how far landmarks stand off the drawing: one sigma, in metres."""
        self._model = model
        self._fitter = EdgeFitter(model, placement)
        self._repeats = Repeats(model)
        self._usual_support, self._usual_sigma = 0.0, 1.0
        self._suspicion, self._audit_owed = 0.0, False

    def track(self, views: Sequence[View], prior: Belief, audit: bool) -> Fix:
        fit = self._fitter.fit(views, Belief(prior.pose, _within_reach(prior)), prior)
        if fit is None:
            return Fix(problem="no landmark is in view")
        window = Window(3 * prior.position_sigma, 3 * prior.yaw_sigma)
        doubtful = fit.support < max(_SUDDEN_DROP * self._usual_support, _SUPPORT_TO_KEEP)
        audit |= self._audit_owed
        self._audit_owed = audit and doubtful and not self._audit_owed  # Both at once would take too long.
        if doubtful or (window.exceeds(_FIT_WINDOW) and fit.support < _SUPPORT_BEYOND_DOUBT):
            fit = self._challenged(views, fit, prior, window.clipped(_SLIP_WINDOW, HINT_WINDOW))
            fit = self._thorough(views, fit, prior if prior.sigmas_to(fit.pose) < _GATE else _vague(fit.pose))
        elif fit.sigma > _WEAK * self._usual_sigma:
            fit = self._thorough(views, fit, prior)
        self._usual_sigma += 0.05 * (min(fit.sigma, 2 * self._usual_sigma) - self._usual_sigma)
        if fit.support < _SUPPORT_TO_KEEP:
            contradicts = fit.support < _SUPPORT_TO_FOLLOW and len(views) > 1
            return _refusal(views, fit, "the images do not match the model", contradicts)
        if prior.sigmas_to(fit.pose) > _GATE:
            return _refusal(views, fit, "the images disagree with the odometry", contradicts=True)
        if audit and not self._audit_owed and self._is_outdone(views, fit.stance):
            fix = _refusal(views, fit, "another bay or aisle fits the images better", contradicts=True)
            return replace(fix, elsewhere=True)
        self._usual_support += 0.3 * (fit.support - self._usual_support)
        return _fix(views, fit)

    def find(self, views: Sequence[View], hint: Pose, trusted: bool) -> Fix:
        starts = self._fitter.peaks(views, hint, HINT_WINDOW, count=5)
        fit = self._best_of(views, starts)
        if fit is None:
            return Fix(problem="no landmark is in view")
        if fit.support >= _SUPPORT_TO_FOLLOW / 2:
            places = self._plausible_places(views, fit.stance, hint, trusted)
            if len(places) != 1:
                return _refusal(views, fit, "several places fit the images; give a closer hint")
            fit = self._best_of(views, places) or fit
            if fit.support < _SUPPORT_BEYOND_DOUBT:
                fit = self._challenged(views, fit, _vague(fit.pose), _SLIP_WINDOW)
            self._usual_sigma = fit.sigma
            fit = self._thorough(views, fit, _vague(fit.pose))
        if fit.support < _SUPPORT_TO_START or self._looks_out_of_a_rack(views, fit.pose):
            return _refusal(views, fit, "the images do not match the model near the hint")
        self._usual_support, self._suspicion = fit.support, 0.0
        return _fix(views, fit)

    def _best_of(self, views: Sequence[View], starts: Sequence[Pose]) -> Fit | None:
        fits = (self._fitter.fit(views, Belief(start, PEAK), _vague(start)) for start in starts)
        return max(filter(None, fits), key=lambda fit: fit.merit, default=None)

    def _thorough(self, views: Sequence[View], fit: Fit, prior: Belief) -> Fit:
        """Again with many more points: for a start, and for images that say less than usual."""
        return self._fitter.fit(views, Belief(fit.pose, PEAK / 10), prior, density=4.0) or fit

    def _challenged(self, views: Sequence[View], fit: Fit, prior: Belief, window: Window) -> Fit:
        """The fit, or a better one that a wider search finds."""
        for peak in self._fitter.peaks(views, prior.pose, window, count=2):
            if peak.distance_to(fit.pose) < POSITION_STEP and abs(peak.turn_to(fit.pose)) < CELL:
                break
            rival = self._fitter.fit(views, Belief(peak, PEAK), _vague(peak))
            if rival is not None and rival.merit > fit.merit and rival.support > fit.support:
                fit = rival
        return fit

    def _is_outdone(self, views: Sequence[View], stance: Stance) -> bool:
        """Try the nearest place that looks alike in each direction.

        A rival that leads by too little to win is tried again on the next images, and its leads add up.
        """
        ways: dict[float, Pose] = {}
        for rival in self._repeats.lookalikes(stance.pose, _RIVAL_REACH, turned=False):
            bearing = math.atan2(rival.y - stance.pose.y, rival.x - stance.pose.x)
            if all(math.cos(bearing - other) < 0.3 for other in ways):
                ways[bearing] = rival
        rivals = list(ways.values())
        if not rivals:
            return False
        contest = _Contest(self._fitter, views, stance)
        contest.enter(rivals)
        lead = max(contest.leads.values())
        self._suspicion = self._suspicion + lead - _DOUBT if lead > _DOUBT else 0.0
        self._audit_owed = self._suspicion > 0
        return self._suspicion > _MARGIN

    def _plausible_places(
        self, views: Sequence[View], stance: Stance, hint: Pose, trusted: bool
    ) -> list[Pose]:
        contest, leader = _Contest(self._fitter, views, stance), stance.pose
        for _ in range(4):
            rivals = self._repeats.lookalikes(leader, _RIVAL_REACH, turned=True)
            facing_alike = [pose for pose in rivals if abs(leader.turn_to(pose)) < 0.1]
            contest.enter(facing_alike[:10] + [pose for pose in rivals if pose not in facing_alike][:6])
            if leader in contest.within(_DOUBT):
                break
            leader = contest.within(0.0)[0]
        else:
            return []
        # Where the images cannot tell, the hint does: first by its heading, then by its position.
        places = [pose for pose in contest.within(_MARGIN) if abs(hint.turn_to(pose)) < math.pi / 4]
        if len(places) > 1 and trusted:
            places = [
                pose
                for pose in places
                if all(_sides_with(hint, pose, other) for other in places if other != pose)
            ]
        if len(places) == 1 and places[0] in contest.within(_DOUBT):
            return places
        return contest.within(_MARGIN)

    def _looks_out_of_a_rack(self, views: Sequence[View], pose: Pose) -> bool:
        """A rack's back posts can pass for its front ones, from where no robot can be."""
        eye = shapely.Point(pose.apply(pivot_of(views)))
        return len(self._model.footprints.query(eye, predicate="intersects")) > 0


class _Contest:
    """By how much evidence each rival leads a fit. What repeats cancels; row ends and walls decide."""

    def __init__(self, fitter: EdgeFitter, views: Sequence[View], stance: Stance) -> None:
        self._fitter, self._views, self._stance = fitter, views, stance
        own = fitter.tally(views, stance)
        self._rates = own.rates()
        self._to_beat = own.evidence(self._rates)
        self.leads = {stance.pose: 0.0}

    def enter(self, rivals: Sequence[Pose]) -> None:
        for pose in rivals:
            if all(pose.distance_to(other) > 0.2 or abs(pose.turn_to(other)) > 0.2 for other in self.leads):
                tally = self._fitter.tally(self._views, replace(self._stance, pose=pose))
                self.leads[pose] = tally.evidence(self._rates) - self._to_beat

    def within(self, margin: float) -> list[Pose]:
        """The poses that the best one does not beat by more than `margin`."""
        best = max(self.leads.values())
        return [pose for pose, lead in self.leads.items() if lead >= best - margin]


def _sides_with(hint: Pose, pose: Pose, other: Pose) -> bool:
    """Whether the hint is level with `pose` on the line to `other`. One a bay off still names its aisle."""
    along = pose.offset_to(other)[:2] @ pose.offset_to(hint)[:2]
    return bool(abs(along) <= _NEAR_THE_HINT * pose.distance_to(other))


def _vague(pose: Pose) -> Belief:
    return Belief.about(pose, HINT_WINDOW.distance / 2, HINT_WINDOW.turn / 2)


def _within_reach(prior: Belief) -> Floats:
    excess = max(3 * prior.position_sigma / _FIT_WINDOW.distance, 3 * prior.yaw_sigma / _FIT_WINDOW.turn)
    return PEAK if excess > 1 else prior.covariance


def _fix(views: Sequence[View], fit: Fit) -> Fix:
    marks = _marks(views, fit)
    cameras = tuple(name for name, each in marks.items() if each.accepted.sum() >= 5)
    return Fix(Belief(fit.pose, fit.covariance + _CALIBRATION), cameras=cameras, marks=marks)


def _refusal(views: Sequence[View], fit: Fit, problem: str, contradicts: bool = False) -> Fix:
    return Fix(problem=problem, contradicts=contradicts, marks=_marks(views, fit))


def _marks(views: Sequence[View], fit: Fit) -> dict[str, Marks]:
    probes, tally = fit.tally.probes, fit.tally
    shown = [(probes.views == i) & tally.counted for i in range(len(views))]
    return {
        view.camera: Marks(probes.pixels[own] / view.lens.width, tally.hits[own])
        for view, own in zip(views, shown, strict=True)
    }
