"""Searches a whole site for the ways in which the body may stand to its racks.

Most of a warehouse repeats, so only one spot of each kind is searched, and only at the headings that the images' lines
allow. Which of the places that look alike it is, is left to `candidates`.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, Steps
from guideless.localisation.edges import wide_search
from guideless.localisation.edges.contest import Contest
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Effort, Start
from guideless.localisation.edges.headings import likely_headings
from guideless.localisation.edges.priors import SLIP_WINDOW, Prior
from guideless.localisation.edges.stance import Stance
from guideless.localisation.edges.wide_search import CELL, POSITION_STEP, Window
from guideless.localisation.view import View
from guideless.site.model import SiteModel
from guideless.site.repeats import Repeats, are_one_place

_WINDOW = Window(0.8, math.radians(2.4))
_SPARSE, _FIT_PROBES = Effort(45.0, (0, 0), 0.0), 800
_FITTED, _REFINED = 40, 3  # of the best peaks
_PEAK = (POSITION_STEP, 1.5 * CELL)  # one sigma


class SiteSearch:
    def __init__(self, model: SiteModel, fitter: EdgeFitter, repeats: Repeats) -> None:
        self._model, self._fitter, self._repeats = model, fitter, repeats
        self._spots: list[Pose] = []
        self.windows = 0  # in the last search

    def fits(self, views: Sequence[View]) -> Steps[list[Fit]]:
        """The best few, of which none merely looks like another. The best is first."""
        peaks = yield from self._peaks(views)
        found = []
        for pose in peaks[:_FITTED]:
            yield
            effort = self._fitter.effort_for(views, pose, _FIT_PROBES, (1, 0))
            fit = yield from self._fitter.fitting(
                views, Start.level(Belief.about(pose, *_PEAK)), Belief.vaguely(pose), effort
            )
            found += [fit] if fit and fit.log_odds > 0 and self._repeats.is_open(fit.pose) else []
        refined: list[Fit] = []
        explained: list[Pose] = []
        for fit in sorted(found, key=lambda each: -each.log_odds):
            if len(refined) < _REFINED and not any(are_one_place(fit.pose, each) for each in explained):
                refined.append((yield from self._refined(views, fit)))
                for pose in (fit.pose, refined[-1].pose):
                    yield
                    explained += [pose, *self._repeats.lookalikes(pose, math.inf, turned=True)]
        return sorted(refined, key=lambda each: -each.log_odds)

    def _peaks(self, views: Sequence[View]) -> Steps[list[Pose]]:
        if not self._spots:
            spots = []
            for spot in self._repeats.search_spots(_WINDOW.distance):
                yield
                spots.append(spot)
            self._spots = spots
        headings, panoramas = (yield from likely_headings(views, self._model)), []
        edges = self._model.edges
        paints = np.unique(
            np.concatenate([edges.paints[a:b] for a, b in np.unique(edges.spans[edges.landmark], axis=0)])
        )
        for view in views:
            yield
            panoramas.append(wide_search.Panorama(view, self._fitter.paints.palette(view), paints))
        peaks, self.windows = [], len(self._spots) * len(headings)
        for centre in (Pose(spot.x, spot.y, heading) for spot in self._spots for heading in headings):
            yield
            seen = self._fitter.points(views, Stance(centre), _SPARSE)
            parts = zip(views, panoramas, seen, strict=True)
            scores = np.sum([wide_search.score_window(*each, centre, _WINDOW) for each in parts], axis=0)
            best = np.unravel_index(np.argmax(scores), np.shape(scores))
            # Luck's scores grow with the root of the number of points.
            merit = np.max(scores) / math.sqrt(sum(len(each.objects) for each in seen) + 1)
            pose = wide_search.pose_at(np.array(best), scores.shape, centre, wide_search.pivot_of(views))
            peaks.append((merit, pose))
        return [pose for _, pose in sorted(peaks, key=lambda peak: -peak[0])]

    def _refined(self, views: Sequence[View], fit: Fit) -> Steps[Fit]:
        contest = Contest(self._fitter, views, Prior(Belief.vaguely(fit.pose), 0.5, SLIP_WINDOW), _FIT_PROBES)
        yield from contest.enter(fit.pose)
        yield from contest.search(peaks=3)
        outcome = yield from contest.outcome()
        return outcome.fit if outcome else fit
