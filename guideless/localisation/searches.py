"""The ways to look for a pose that is not held: near a hint, where the robot last stood, or all over the site."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import Protocol

from guideless.causes import Cause, Reason
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, Fix, History, Method, Peak, Steps, novelty_of
from guideless.localisation.edges.duel import STRONG
from guideless.localisation.pose_filter import OdometryLog
from guideless.localisation.standpoint import Standpoint
from guideless.localisation.view import View
from guideless.site.repeats import are_one_place

# How far a hint, or a pose that was lost, may be off.
UNCONFIRMED = Belief.about(Pose(), 0.5, math.radians(10))
# Where to look when the images do not match near the expected pose. The searches from these just overlap.
_SHIFTS = [1.3 * each for each in (0, 1, -1, 2, -2, 3, -3)]
_TURNS = [math.radians(each) for each in (0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180)]
_MOST_AFIELD = 40
_REACH, _GATE = 3.1, 4.0  # sigmas within which the body can have got, and two fits are of one track
# Seconds after which a body that stands still searches the site anew, as something may have been in the way.
_LOOK_AGAIN = 20.0
_WITHOUT_ODOMETRY = 2.0  # seconds from one search to the next, as nothing can be carried over
_MAY_HAVE_MOVED = Reason(
    Cause.SEVERAL_PLACES, "it may have moved or been pushed to the next bay; give a hint"
)
_VAGUE = math.sqrt(2)  # times a hint's sigma: the way has then added as much again
_NEW_LOOK = 0.5  # seconds; images that follow each other more closely have much the same luck
_FIRST_LOOKS = 3  # at the stored standpoint alone, since not all cameras start at once


class Search(Protocol):
    def step(self, method: Method, views: Sequence[View], time: float, expected: Belief) -> Steps[Fix]:
        """`expected` is where the search began or last nearly succeeded, carried along since."""


class NearSearch:
    def __init__(
        self, trusted: bool, from_confirmed: bool = False, slack: float = 0.0, misses: float = 0.0
    ) -> None:
        """`from_confirmed`: the expected pose comes from one whose bay and aisle were beyond doubt.

        `slack` is how far the body may have been pushed. The hint does not decide between places as near as that.
        `misses` are the looks that have failed before this search.
        """
        self._slack = slack
        self._trusted, self._from_confirmed, self._tries = trusted, from_confirmed, 0
        self._near = Fix()  # of the last try at the expected pose itself
        self._undecided: tuple[Pose, tuple[Peak, ...]] = (Pose(), ())  # and the pose that was expected then
        self._credit = 0.0  # the log odds that near misses have added up to
        self._spread, self.misses, self._looked_at = 1.0, misses, -math.inf

    def step(self, method: Method, views: Sequence[View], time: float, expected: Belief) -> Steps[Fix]:
        tried, afield = divmod(max(self._tries - 1, 0), 2)
        if afield:
            poses, history = _further_afield(expected), History((), -math.log(2 + tried), self._spread)
            fix = yield from method.find(views, poses[tried % len(poses)], False, history)
            fix = replace(fix, near_miss=None)
        else:
            fix = yield from self._look_near(method, views, expected)
            self._undecided, self._near = (expected.pose, fix.undecided), fix
        # While peaks near the hint wait for a decision, the robot is not somewhere else.
        self._tries = 0 if self._undecided[1] or fix.near_miss else self._tries + 1
        if self._tries:
            self.misses += min((time - self._looked_at) / _NEW_LOOK, 1.0)
        self._looked_at = time
        if afield and fix.belief is None and self._near.candidates:  # They say more than a miss further off.
            return _moved(self._near, self._undecided[0].inverse() @ expected.pose)
        is_as_before = self._from_confirmed and fix.belief and are_one_place(fix.belief.pose, expected.pose)
        return replace(fix, has_rivals=False) if is_as_before else fix

    def _look_near(self, method: Method, views: Sequence[View], expected: Belief) -> Steps[Fix]:
        # The views share their racks, so they are not quite independent.
        credit = max(self._credit - STRONG, 0.0)
        self._spread = max(self._spread, expected.position_sigma / UNCONFIRMED.position_sigma)
        # Each look is another chance for luck, so the n-th must beat odds of n to 1 (Bonferroni's correction).
        history = History(self._carried_to(expected.pose), credit - math.log1p(self.misses), self._spread)
        fix = yield from method.find(views, expected.pose, self._trusted, history)
        before, miss = self._near.near_miss, fix.near_miss
        if credit and fix.belief and expected.sigmas_between(fix.belief) > _GATE:  # Another peak earned it.
            fix, self._credit = replace(self._near, near_miss=None), 0.0
        elif before and miss and expected.sigmas_between(miss.belief) < _GATE:
            novelty = novelty_of(before.belief.pose.inverse() @ miss.belief.pose)
            self._credit += novelty * miss.log_odds(expected)
        else:
            self._credit = 0.0 if miss else self._credit / 2
        # A hint decides between places that look alike, until the way since has made it far vaguer.
        is_vague = expected.position_sigma > _VAGUE * UNCONFIRMED.position_sigma
        rivals = [
            each
            for each in fix.as_good
            if each.distance_to(expected.pose) < self._slack
            or (is_vague and expected.sigmas_to(each) < _REACH)
        ]
        if fix.belief and rivals:
            return Fix(problem=_MAY_HAVE_MOVED, candidates=(fix.belief.pose, *rivals))
        return fix

    def _carried_to(self, expected: Pose) -> list[Peak]:
        """The undecided peaks, moved by odometry. Their odds count as far as the viewpoint is a new one."""
        then, peaks = self._undecided
        step = then.inverse() @ expected
        return [Peak(peak.pose @ step, novelty_of(step) * peak.log_odds) for peak in peaks]


class SearchWithoutHint:
    """Takes up a stored standpoint if the images are still those. Otherwise it narrows the whole site down."""

    def __init__(self, odometry: OdometryLog, stored: Standpoint | None, whole_site: bool) -> None:
        self._odometry, self._stored, self._whole_site = odometry, stored, whole_site
        self._looks = 0
        self._last: tuple[float, Pose | None] = (-math.inf, None)  # the time and odometry of the last look
        self._fix = Fix.without_hint()

    def step(self, method: Method, views: Sequence[View], time: float, expected: Belief) -> Steps[Fix]:
        if self._stored is not None:
            if fix := (yield from _resumed(self._stored, method, views)):
                return fix
            self._looks += 1
        if not self._whole_site or (self._stored and self._looks <= _FIRST_LOOKS):
            return self._fix
        (then, before), odometry = self._last, self._odometry.at(time)
        step = before.inverse() @ odometry if before and odometry else None
        if time - then < (_LOOK_AGAIN if step else _WITHOUT_ODOMETRY) and novelty_of(step or Pose()) < 1:
            return _moved(self._fix, step or Pose())
        self._last = (-math.inf, None)  # A look that is broken off leaves the places half moved.
        self._fix = yield from method.locate(views, step)
        self._last = (time, odometry)
        return self._fix


def _further_afield(expected: Belief) -> list[Pose]:
    """Where the body can have got to, likeliest first; and then every other heading."""
    reach = expected.widened(UNCONFIRMED)
    poses = [expected.pose @ Pose(x, y, turn) for turn, y, x in product(_TURNS, _SHIFTS, _SHIFTS)][1:]
    sigmas = {pose: round(reach.sigmas_to(pose), 1) for pose in poses}
    near = sorted((pose for pose in poses if sigmas[pose] < _REACH), key=sigmas.__getitem__)[:_MOST_AFIELD]
    return near + [pose for turn in _TURNS[1:] if (pose := expected.pose @ Pose(yaw=turn)) not in near]


def _moved(fix: Fix, step: Pose) -> Fix:
    return replace(fix, candidates=tuple(each @ step for each in fix.candidates))


def _resumed(stored: Standpoint, method: Method, views: Sequence[View]) -> Steps[Fix | None]:
    if not (yield from stored.is_shown_by(views)):
        return None
    fix = yield from method.find(views, stored.pose, True)
    if fix.belief is None or not are_one_place(fix.belief.pose, stored.pose):
        return None
    if not (yield from stored.is_shown_by(views, apart_from=fix.marks())):
        return None
    return replace(fix, has_rivals=fix.has_rivals and not stored.is_confirmed)
