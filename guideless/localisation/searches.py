"""The ways to look for a pose that is not held: near a hint, where the robot last stood, or all over the site."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from guideless.causes import Cause, Reason
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Fix, Method, Peak, Steps, novelty_of
from guideless.localisation.pose_filter import OdometryLog
from guideless.localisation.standpoint import Standpoint
from guideless.localisation.view import View
from guideless.site.repeats import are_one_place

# Where to look, in turn, when the images do not match near the expected pose.
_FURTHER_AFIELD = (
    *(Pose(x, y) for x, y in ((1.3, 0), (-1.3, 0), (0, 1.3), (0, -1.3))),
    *(Pose(yaw=math.radians(sign * angle)) for angle in (30, 60, 90, 120, 150) for sign in (1, -1)),
    Pose(yaw=math.pi),
)
_LOOK_AGAIN = (
    20.0  # seconds after which a body that stands still does so, as something may have been in the way
)
_WITHOUT_ODOMETRY = 2.0  # seconds from one search to the next, as nothing can be carried over
_MAY_BE_PUSHED = Reason(Cause.SEVERAL_PLACES, "it may have been pushed to the next bay; give a hint")
_FIRST_LOOKS = 3  # at the stored standpoint alone, since not all cameras start at once


class Search(Protocol):
    def step(self, method: Method, views: Sequence[View], time: float, expected: Pose) -> Steps[Fix]:
        """`expected` is where the search began, moved by odometry."""


class NearSearch:
    def __init__(self, trusted: bool, from_confirmed: bool = False, slack: float = 0.0) -> None:
        """`from_confirmed`: the expected pose comes from one whose bay and aisle were beyond doubt.

        `slack` is how far the body may have been pushed. The hint does not decide between places as near as that.
        """
        self._slack = slack
        self._trusted, self._from_confirmed, self._tries = trusted, from_confirmed, 0
        self._near = Fix()  # of the last try at the expected pose itself
        self._undecided: tuple[Pose, tuple[Peak, ...]] = (Pose(), ())  # and the pose that was expected then

    def step(self, method: Method, views: Sequence[View], time: float, expected: Pose) -> Steps[Fix]:
        tried, afield = divmod(max(self._tries - 1, 0), 2)
        if afield:
            fix = yield from method.find(
                views, expected @ _FURTHER_AFIELD[tried % len(_FURTHER_AFIELD)], False
            )
        else:
            fix = yield from method.find(views, expected, self._trusted, self._carried_to(expected))
            if fix.belief and (
                near := [each for each in fix.as_good if each.distance_to(expected) < self._slack]
            ):
                fix = Fix(problem=_MAY_BE_PUSHED, candidates=(fix.belief.pose, *near))
            self._undecided, self._near = (expected, fix.undecided), fix
        # While peaks near the hint wait for a decision, the robot is not somewhere else.
        self._tries = 0 if self._undecided[1] else self._tries + 1
        if afield and fix.belief is None and self._near.candidates:  # They say more than a miss further off.
            return _moved(self._near, self._undecided[0].inverse() @ expected)
        is_as_before = self._from_confirmed and fix.belief and are_one_place(fix.belief.pose, expected)
        return replace(fix, has_rivals=False) if is_as_before else fix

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

    def step(self, method: Method, views: Sequence[View], time: float, expected: Pose) -> Steps[Fix]:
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
