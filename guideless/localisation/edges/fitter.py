"""Fits the model's members to all cameras' images at once."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, Measurement, Steps, finished
from guideless.localisation.edges import wide_search
from guideless.localisation.edges.alignment import Expected, align
from guideless.localisation.edges.credit import credited
from guideless.localisation.edges.disputes import Disputes
from guideless.localisation.edges.dissent import Dissent
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.members import judge
from guideless.localisation.edges.paint import Paints
from guideless.localisation.edges.probes import probe
from guideless.localisation.edges.rows import RowStandings
from guideless.localisation.edges.scatter import Scatter
from guideless.localisation.edges.search import LONGEST_SEARCH, reach_for, search
from guideless.localisation.edges.stance import Stance
from guideless.localisation.edges.tolerances import Tolerances
from guideless.localisation.edges.uncertainty import belief_of, measurement_of
from guideless.localisation.edges.wide_search import Window
from guideless.localisation.view import View
from guideless.rendering.visibility import EdgePoints, Visibility
from guideless.site.edges import paints_of
from guideless.site.model import SiteModel

_FEWEST_PROBES = 10
_PLAINLY = 0.9  # how far a shift must show on a member for it to count as a near one
_BROAD = 4.0  # pixels; the colour of a thinner member is mixed with what is behind it
_CLOSEST, _WIDEST = 4.0, 60.0  # pixels between probes; closer ones would read the same pixels


@dataclass(frozen=True)
class Effort:
    spacing: float  # pixels between probes
    cover: tuple[int, int]  # how many racks a line of sight may pass through: to a post, and to a beam
    reach: float  # pixels each way, at least, that are searched

    def for_probes(self, wanted: int, got: int) -> Effort:
        return Effort(min(max(self.spacing * got / wanted, _CLOSEST), _WIDEST), self.cover, self.reach)


@dataclass(frozen=True, eq=False)
class Start:
    stance: Stance
    window: Floats  # the covariance of the small motion from there to the answer

    @classmethod
    def level(cls, belief: Belief) -> Start:
        stance = Stance(belief.pose)
        return cls(stance, stance.expecting(belief)[1])

    @classmethod
    def beside(cls, fit: Fit, move: Floats | None = None) -> Start:
        """With a window of three of the fit's sigmas."""
        return cls(fit.stance if move is None else fit.stance.moved(move), 9 * fit.solution.body.covariance)


class EdgeFitter:
    def __init__(self, model: SiteModel, rack_tolerance: float) -> None:
        self.tolerances = Tolerances.of(model, rack_tolerance)
        self.paints = Paints([paint.colour for paint in paints_of(model.types)])
        self._edges, self.row_yaws = model.edges, model.row_yaws
        self.rows, self.scatter = RowStandings(model), Scatter()
        self.dissent, self.disputes = Dissent(model), Disputes()
        self.is_steel = self.tolerances.row_shift > 0
        self._visibility = Visibility(model)

    @contextmanager
    def with_unknown_paints(self) -> Iterator[Paints]:
        known, self.paints = self.paints, self.paints.unknown()
        try:
            yield self.paints
        finally:
            self.paints = known

    def points(self, views: Sequence[View], stance: Stance, effort: Effort) -> list[EdgePoints]:
        site_from_body, see = stance.matrix(), self._visibility.edge_points
        return [see(v.lens, site_from_body @ v.body_from_camera, effort.spacing, effort.cover) for v in views]

    def effort_for(self, views: Sequence[View], pose: Pose, probes: int, cover: tuple[int, int]) -> Effort:
        """Searching as far as can be, with about so many probes."""
        trial = Effort(20.0, cover, LONGEST_SEARCH)
        return trial.for_probes(
            probes, sum(len(each.objects) for each in self.points(views, Stance(pose), trial))
        )

    def score_window(self, view: View, centre: Pose, window: Window, effort: Effort) -> Steps[Floats]:
        yield
        (points,) = self.points([view], Stance(centre), effort)
        paints = np.unique(self._edges.paints[points.edges[self._edges.landmark[points.objects]]])
        panorama = wide_search.Panorama(view, self.paints.palette(view), paints)
        yield
        return wide_search.score_window(view, panorama, points, centre, window)

    def fit(self, views: Sequence[View], start: Start, prior: Belief, effort: Effort) -> Fit | None:
        """The best pose within `start`, by the images and `prior`. None if the model shows next to nothing."""
        return finished(self.fitting(views, start, prior, effort))

    def fitting(
        self,
        views: Sequence[View],
        start: Start,
        prior: Belief,
        effort: Effort,
        without: Integers | None = None,
    ) -> Steps[Fit | None]:
        """`fit`, in steps. `without` are groups of members that are left out."""
        yield
        stance = start.stance
        points = self.points(views, stance, effort)
        if sum(len(each.objects) for each in points) < _FEWEST_PROBES:
            return None
        palettes = [self.paints.palette(view) for view in views]
        errors = np.array([view.own_error for view in views])
        motions, windows = np.zeros((len(views), 6)), start.window + errors
        for attempt in range(2):
            if attempt:
                yield
            probes = probe(views, stance, points, self._edges, self.tolerances)
            reach = reach_for(probes.jacobian, windows, float(effort.reach))
            found = search(views, palettes, probes, reach)
            yield
            groups, firsts = self.rows.groups(probes), probes.firsts[:-1]
            flaws = np.where(self.is_steel[probes.points.objects[firsts]], self.scatter.share, 1.0)
            is_heard = self.rows.member_weights(groups)
            member_weights = is_heard * (1 if without is None else ~np.isin(groups, without))
            member_weights *= ~self.dissent.is_left_out[probes.points.objects[firsts]]
            expected = Expected(*stance.expecting(prior), errors, member_weights, flaws)
            solution = align(probes, found, expected, motions, windows, 2 * len(palettes[0].usual))
            stance = stance.moved(solution.body.motion)
            # Edges that ended near the end of their search are sought again, from the new place.
            if np.count_nonzero(np.abs(solution.predicted) > reach - 4) < 0.1 * len(reach):
                break
            motions = solution.body.view_motions - solution.body.motion
            windows = 4 * solution.body.covariance + errors
        members = (
            probes.points.objects[firsts] * len(self._edges.rows)
            + self._edges.members[probes.points.edges[firsts]]
        )
        names = members * len(views) + probes.member_views
        return Fit(stance, views, probes, groups, names, is_heard, found, solution)

    def evidence_at(self, fit: Fit, pose: Pose, effort: Effort) -> float:
        """The evidence for the same images, with the body standing as in `fit` but at `pose`."""
        stance = Stance(pose, fit.stance.heave, fit.stance.roll, fit.stance.pitch)
        probes = probe(
            fit.views, stance, self.points(fit.views, stance, effort), self._edges, self.tolerances
        )
        if len(probes.scale) == 0:
            return 0.0
        palettes = [self.paints.palette(view) for view in fit.views]
        found = search(fit.views, palettes, probes, np.full(len(probes.scale), effort.reach))
        own = np.repeat(
            fit.solution.body.view_motions - fit.solution.body.motion, np.diff(probes.views), axis=0
        )
        predicted = (probes.jacobian * own).sum(axis=1)
        verdicts = judge(probes, found, predicted, np.zeros_like(predicted), fit.solution.verdicts.usual_luck)
        return float(credited(probes, verdicts).sum())

    def belief_of(self, fit: Fit, prior: Belief) -> Belief:
        return belief_of(fit, prior, self.tolerances.rows[fit.objects], self._row_shifts(fit))

    def measurement_of(self, fit: Fit) -> Measurement:
        return measurement_of(fit, self._row_shifts(fit))

    def _row_shifts(self, fit: Fit) -> Floats:
        return self.tolerances.row_shift[fit.objects] * max(self.scatter.share, 1.0)

    def learn(self, fit: Fit) -> None:
        """Learn how the racks stand from a fit that is believed.

        A post tells of a shift of its row along the row, and a beam of one across it.
        """
        directions = self.row_yaws[fit.objects] + np.where(fit.groups % 2, 0, math.pi / 2)
        self.rows.learn(fit.probes, fit.groups, fit.matches * (fit.shows_a_shift(directions) > _PLAINLY))
        self.disputes.acquit(self.rows.stand_well)
        self.dissent.learn(fit)
        self.scatter.learn(fit.probes, fit.solution, self.is_steel[fit.objects])

    def learn_paints(self, fit: Fit) -> None:
        """From a fit that is believed."""
        probes, verdicts = fit.probes, fit.solution.verdicts
        is_sure = np.repeat(verdicts.found > 0.9, np.diff(probes.firsts)) & (verdicts.weights > 0)
        is_pure = is_sure & (abs(probes.widths) > _BROAD)
        for view, first, end in zip(fit.views, probes.views, probes.views[1:], strict=False):
            own = first + np.flatnonzero(is_pure[first:end])
            self.paints.learn(view.camera, probes.paints[own], fit.found.colours[own, verdicts.slots[own]])
