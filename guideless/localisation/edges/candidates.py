"""The places of a whole site at which the body may be, narrowed as it moves.

Each place i has a deficit d. After a move of novelty n from 0 to 1, with the evidence e of the new images,

    d_i = max(0, d_i + n (max e - e_i - s))

and a place is given up once d passes a margin. The slack s keeps luck, and a drawing's small errors, from adding up.
This is Page's CUSUM test (Biometrika 41, 1954).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, Steps, novelty_of
from guideless.localisation.edges.contest import Contest
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Start
from guideless.localisation.edges.lookalikes import MARGIN, effort_to_compare, fallen_behind, named
from guideless.localisation.edges.priors import Prior
from guideless.localisation.edges.site_search import SiteSearch
from guideless.localisation.markers import Sighting
from guideless.localisation.view import View
from guideless.site.model import SiteModel
from guideless.site.repeats import Repeats, are_one_place

_REFITTED = 8  # of the best places. One that was only derived from another's fit would be judged unfairly.
_DERIVED = (0.015, 0.004)  # one sigma of such a place
_CARRIED = (0.06, 0.02)  # and of one that odometry has moved
_PROBES = 800
_SCOUTS = 2  # of each kind of place, at which the new images are fitted
_BLIND_WAY = 2.0  # metres without a fit, after which odometry is too far off


@dataclass(eq=False)
class _Place:
    pose: Pose
    kind: int  # Places of one kind look alike, so a correction to one holds for all.
    deficit: float = 0.0


class Candidates:
    def __init__(self, model: SiteModel, fitter: EdgeFitter, repeats: Repeats) -> None:
        self._fitter, self._repeats = fitter, repeats
        self._search = SiteSearch(model, fitter, repeats)
        self._places: list[_Place] = []
        self._blind_way = 0.0

    @property
    def poses(self) -> tuple[Pose, ...]:
        """The likeliest is first."""
        return tuple(each.pose for each in self._places)

    @property
    def log_choices(self) -> float:
        """Of the number of windows searched, each of which gave luck a chance."""
        return math.log(max(self._search.windows, 1))

    def forget(self) -> None:
        self._places = []

    def update(self, views: Sequence[View], step: Pose | None, seen: Sequence[Sighting]) -> Steps[None]:
        """`step` is the body's move since the last update. Without one, all starts afresh."""
        if step is not None and self._places:
            if fit := (yield from self._carry(views, step)):
                yield from self._judge(fit, seen, novelty_of(step))
            self._blind_way = 0.0 if fit else self._blind_way + math.hypot(step.x, step.y)
        if step is None or not self._places or self._blind_way > _BLIND_WAY:
            self._places, self._blind_way = [], 0.0
            fits = yield from self._search.fits(views)
            for kind, fit in enumerate(fits):
                yield
                alike = self._repeats.lookalikes(fit.pose, math.inf, turned=True)
                self._places += [_Place(pose, kind) for pose in (fit.pose, *alike)]
            if fits:
                yield from self._judge(fits[0], seen, 1.0)

    def _carry(self, views: Sequence[View], step: Pose) -> Steps[Fit | None]:
        """Move every place by odometry, and then as its kind's best fit says. Gives the best fit of all."""
        for each in self._places:
            each.pose @= step
        best: list[Fit] = []
        for kind in {each.kind for each in self._places}:
            places, tried = [each for each in self._places if each.kind == kind], []
            for scout in places[:_SCOUTS]:
                yield
                prior = Prior.after_odometry(Belief.about(scout.pose, *_CARRIED))
                contest = Contest(self._fitter, views, prior, _PROBES)
                yield from contest.enter(scout.pose)
                yield from contest.search(peaks=3)
                if (outcome := (yield from contest.outcome())) and outcome.fit.log_odds > 0:
                    tried.append((outcome.fit, scout.pose.inverse() @ outcome.fit.pose))
            if tried:
                fit, correction = max(tried, key=lambda each: each[0].log_odds)
                best.append(fit)
                for each in places:
                    each.pose @= correction
        return max(best, key=lambda fit: fit.log_odds, default=None)

    def _judge(self, fit: Fit, seen: Sequence[Sighting], novelty: float) -> Steps[None]:
        effort, scores = effort_to_compare(fit.views), {}
        places = [each for each in self._places if self._repeats.is_open(each.pose)]
        # A marker spares the work on all that it rules out.
        for each in [each for each in places if named(each.pose, seen)] or places:
            yield
            scores[each] = self._fitter.evidence_at(fit, each.pose, effort)
        for each in sorted(scores, key=lambda each: -scores[each])[:_REFITTED]:
            start = Start.level(Belief.about(each.pose, *_DERIVED))
            if own := (yield from self._fitter.fitting(fit.views, start, Belief.vaguely(each.pose), effort)):
                yield
                if (score := self._fitter.evidence_at(own, own.pose, effort)) > scores[each]:
                    each.pose, scores[each] = own.pose, score
        best = max(scores.values(), default=0.0)
        for each, score in scores.items():
            each.deficit = fallen_behind(each.deficit, best - score, novelty)
        least, self._places = min((each.deficit for each in scores), default=0.0), []
        for each in sorted(scores, key=lambda each: (each.deficit, -scores[each])):
            each.deficit -= least
            if each.deficit < MARGIN and not any(are_one_place(each.pose, p.pose) for p in self._places):
                self._places.append(each)
                yield
