"""Finds the poses in a window that fit the images, and says whether one of them can be told from the rest."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, Peak, Steps
from guideless.localisation.edges import wide_search
from guideless.localisation.edges.disputes import MOST
from guideless.localisation.edges.duel import ROW_LIMIT, STRONG, Entry
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Effort, Start
from guideless.localisation.edges.priors import Prior
from guideless.localisation.edges.separation import Separation, refitted_without, separation
from guideless.localisation.edges.wide_search import CELL, POSITION_STEP
from guideless.localisation.view import View

_PEAK = Belief.about(Pose(), 0.5 * POSITION_STEP, 0.6 * CELL).covariance  # of a peak of the wide search
_SAME_PEAK = (0.02, math.radians(0.2))
# Peaks within a post's width, or the turn that moves a rack 3 m off by as much, are one answer, less certain for them.
_SAME_PLACE = (0.09, 0.03)
_MISPLACED = (MOST, 0.03)  # within which peaks may be those of two rows, or between them
_SEARCH_PROBES = 600
_CLOSE = 3 * ROW_LIMIT  # a lead that a better fit of the runner-up might undo
_MOST_ROUNDS = 4  # of looking beside a contender

# Starts beside a fit, each way. Edges change places within two posts' widths, and far posts are 0.01 radians apart.
_SLIDES, _NUDGE, _TURN = (0.025, 0.05, 0.08, 0.11, 0.15, 0.22), 0.03, 0.01


@dataclass(frozen=True, eq=False)
class Outcome:
    fit: Fit  # the winner's
    log_odds: float
    log_likelihood: float  # the same, less the log density of the prior
    belief: Belief  # the winner's, widened by the peaks beside it
    is_clear: bool
    peaks: tuple[Peak, ...]
    outvoted: Integers  # the groups of members that fit a beaten peak better


class Contest:
    def __init__(self, fitter: EdgeFitter, views: Sequence[View], prior: Prior, probes: int) -> None:
        self._fitter, self._views, self._prior, self._centre = fitter, views, prior, prior.usual.pose
        self.effort: Effort = fitter.effort_for(views, self._centre, probes, cover=(2, 0))
        self.entries: list[Entry] = []

    def search(self, peaks: int) -> Steps[None]:
        """Enter the highest peaks of the wide search, and then what lies beside the best of them."""
        yield
        effort = self._fitter.effort_for(self._views, self._centre, _SEARCH_PROBES, cover=(0, 0))
        scores: Floats = np.zeros(())
        for view in self._views:
            seen = yield from self._fitter.score_window(view, self._centre, self._prior.window, effort)
            scores = scores + seen
        yield
        for start in wide_search.best_poses(scores, self._centre, wide_search.pivot_of(self._views), peaks):
            yield from self.enter(start)
        searched: list[Pose] = []
        for _ in range(_MOST_ROUNDS):
            yield
            is_new = (
                each.fit
                for each in self._contenders()
                if not any(_are_within(each.fit.pose, p, _SAME_PEAK) for p in searched)
            )
            if (fit := next(is_new, None)) is None:
                break
            searched.append(fit.pose)
            for beside in _beside(fit):
                yield from self._fit(beside)
        if self.entries:
            yield from self._part_the_rows()

    def _part_the_rows(self) -> Steps[None]:
        """Far posts of a misplaced row pull each peak toward the other. So each is fitted to its own rows alone."""
        yield
        leader = self._leader()
        near = [each for each in self.entries if _are_within(each.fit.pose, leader.fit.pose, _MISPLACED)]
        fits, far = [each.fit for each in near], [each for each in self.entries if each not in near]
        if apart := (yield from separation(self._fitter, fits, self.effort)):
            self.entries = far + self._entries_of(apart)
            return
        if np.isin(leader.fit.groups, in_doubt := self._fitter.disputes.in_doubt).any():
            fit = yield from refitted_without(self._fitter, in_doubt, fits, self.effort)
            self.entries = [*far, self._entry(fit, Belief.vaguely(fit.pose))]
            return
        opposed = [each for each in self.entries if leader.splits_the_rows_with(each)]
        for rival in sorted(opposed, key=lambda each: -each.log_odds)[:2]:
            for own, other in permutations((leader, rival)):
                without = np.flatnonzero(own.gaps_to(other) < -STRONG)
                yield from self._fit(Start.level(Belief(own.fit.pose, _PEAK)), without)

    def enter(self, start: Pose) -> Steps[None]:
        if not any(_are_within(start, each.fit.pose, _SAME_PEAK) for each in self.entries):
            yield from self._fit(Start.level(Belief(start, _PEAK)))

    def _fit(self, start: Start, without: Integers | None = None) -> Steps[None]:
        flat = Belief.vaguely(start.stance.pose)
        fit = yield from self._fitter.fitting(self._views, start, flat, self.effort, without)
        if fit is None:
            return
        entry = self._entry(fit, flat)
        twins = [each for each in self.entries if _are_within(fit.pose, each.fit.pose, _SAME_PEAK)]
        if all(entry.log_odds > each.log_odds for each in twins):
            self.entries = [each for each in self.entries if each not in twins] + [entry]

    def _entry(self, fit: Fit, flat: Belief, suspect: int | None = None) -> Entry:
        """Of a fit that had the prior `flat`."""
        density = self._prior.log_density(fit.pose)
        log_prior = density - fit.solution.strain + flat.sigmas_to(fit.pose) ** 2 / 2
        return Entry(fit, fit.log_odds - flat.log_density(fit.pose) + density, log_prior, suspect)

    def _entries_of(self, apart: Separation) -> list[Entry]:
        return [self._entry(fit, Belief.vaguely(fit.pose), group) for fit, group in zip(*apart, strict=True)]

    def outcome(self, earlier: Sequence[Peak] = ()) -> Steps[Outcome | None]:
        if not self.entries:
            return None
        leader = self._leader()
        yield
        # The peaks of two rows in dispute lie too loosely to be told from one image to the next.
        earlier = earlier if leader.suspect is None else ()
        odds = np.array([-leader.lead_over(each) + _carried(earlier, each.fit.pose) for each in self.entries])
        odds -= odds.max()
        winner, shares = self.entries[int(odds.argmax())], np.exp(odds) / np.exp(odds).sum()
        offsets = np.array([winner.fit.pose.offset_to(each.fit.pose) for each in self.entries])
        # Peaks that different rows support are not averaged, because only one of them is right.
        is_split = np.array([winner.splits_the_rows_with(each) for each in self.entries])
        own = self._fitter.belief_of(winner.fit, Belief.vaguely(winner.fit.pose))
        mean, near = np.zeros(3), max(_SAME_PLACE[0], 2 * own.position_sigma)
        for _ in range(2):  # Mean shift: the answer is the middle of the peaks that are near it.
            apart = abs(offsets - mean)
            beside = (np.hypot(*apart[:, :2].T) < near) & (apart[:, 2] < _SAME_PLACE[1])
            beside &= ~is_split | (np.hypot(*offsets[:, :2].T) < _SAME_PLACE[0] / 2) & (
                winner.suspect is None
            )
            weights = shares * beside / (shares @ beside)
            mean = weights @ offsets
        spread = ((offsets - mean).T * weights) @ (offsets - mean)
        belief = Belief(winner.fit.pose.shifted(mean), own.covariance + spread)
        # The next images will have the prior again, so it is not carried over to them.
        lags = odds - [self._prior.log_density(each.fit.pose) for each in self.entries]
        peaks = (
            Peak(each.fit.pose, float(lag)) for each, lag in zip(self.entries, lags - lags.max(), strict=True)
        )
        beaten = [each for each, is_beside in zip(self.entries, beside, strict=True) if not is_beside]
        suspects = np.array([] if winner.suspect is None else [winner.suspect], int)
        outvoted = np.concatenate(
            [suspects, *(np.flatnonzero(winner.gaps_to(each) < -ROW_LIMIT) for each in beaten)]
        )
        # Where rows disagree the drawing is wrong, so the lead must exceed what one row can contribute.
        against = max(
            shares[~beside & ~is_split].sum() * math.exp(STRONG),
            shares[~beside & is_split].max(initial=0) * math.exp(ROW_LIMIT),
        )
        is_clear = against <= shares @ beside and not self._rests_on_a_row_in_doubt(winner)
        log_likelihood = winner.log_odds - self._prior.log_density(winner.fit.pose)
        return Outcome(
            winner.fit, winner.log_odds, log_likelihood, belief, bool(is_clear), tuple(peaks), outvoted
        )

    def _rests_on_a_row_in_doubt(self, entry: Entry) -> bool:
        """When only one of two rows that are at odds is still in view, that says nothing of which is right."""
        fit, in_doubt = entry.fit, np.isin(entry.fit.groups, self._fitter.disputes.in_doubt)
        other_posts = fit.by_member * (~in_doubt & (fit.groups % 2 == 1))
        return entry.suspect is None and bool(in_doubt.any()) and fit.pinning_by(other_posts) < STRONG

    def settled(self, outcome: Outcome, prior: Belief) -> Steps[Fit]:
        """The winner once more, with `prior` and without the rows that were outvoted."""
        self._fitter.rows.leave_out(outcome.outvoted)
        self._fitter.disputes.settle(outcome.outvoted)
        start, in_doubt = Start.beside(outcome.fit), self._fitter.disputes.in_doubt
        fit = yield from self._fitter.fitting(self._views, start, prior, self.effort, in_doubt)
        return fit or outcome.fit

    def _contenders(self) -> list[Entry]:
        """The leader, and the best of the peaks away from it if that is close behind."""
        if not self.entries:
            return []
        leader = self._leader()
        rivals = [
            each for each in self.entries if not _are_within(each.fit.pose, leader.fit.pose, _SAME_PLACE)
        ]
        rival = min(rivals, key=leader.lead_over, default=None)
        is_close = rival is not None and leader.log_odds > 0 and leader.lead_over(rival) < _CLOSE
        return [leader, rival] if rival and is_close else [leader]

    def _leader(self) -> Entry:
        """The entry whose worst duel is best."""
        strongest = sorted(self.entries, key=lambda each: -each.log_odds)[:4]
        return max(strongest, key=lambda a: min((a.lead_over(b) for b in strongest if b is not a), default=0))


def _beside(fit: Fit) -> list[Start]:
    """Starts along the direction in which a fit is least sure, each with the turn and sway that hide the move best."""
    covariance = fit.solution.body.covariance
    variances, axes = np.linalg.eigh(covariance[:2, :2])
    ways = covariance[:, :2] @ axes / variances
    moves = [
        *(slide * ways[:, 1] for slide in _SLIDES),
        _NUDGE * ways[:, 0],
        np.array([0, 0, 0, 0, 0, _TURN]),
    ]
    return [Start.beside(fit), *(Start.beside(fit, sign * move) for move in moves for sign in (1, -1))]


def _carried(earlier: Sequence[Peak], pose: Pose) -> float:
    """A pose that was no peak before was no better than the worst that was."""
    odds = [each.log_odds for each in earlier if _are_within(each.pose, pose, _SAME_PLACE)]
    return max(odds, default=min((each.log_odds for each in earlier), default=0.0))


def _are_within(a: Pose, b: Pose, limits: tuple[float, float]) -> bool:
    return a.distance_to(b) < limits[0] and abs(a.turn_to(b)) < limits[1]
