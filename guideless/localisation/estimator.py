"""Carries the pose from fix to fix: by the filter while odometry and racks suffice, and else with tracked points.

Points may all lie on something that moves, such as the truck's own load. So racks that suffice are fitted without them,
and are their witness: points that the racks have contradicted carry nothing until they have agreed again for a while.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from guideless.localisation.belief import Belief, Fix, Steps, Support, novelty_of
from guideless.localisation.points.visual_odometry import Hold, VisualOdometry
from guideless.localisation.pose_filter import OdometryLog, PoseFilter
from guideless.localisation.view import View

_AMPLE_FOR = 1.0  # seconds, after which the points are given up
_GATE = 3.5  # sigmas between a fix and the points' pose: once in 150 by chance
_DISAGREEMENTS = 3  # in a row. One may be the racks' fault, as when a person steps in front of them.
_PROBATION = 2.0  # as `novelty_of` has it: a metre, or 60 degrees
# Evidence, where each new viewpoint counts anew. A fit by luck has up to 15, and falls apart within half a metre.
_PROVEN = 20.0
_LONGEST_CARRY = 10.0  # seconds without a sign of the racks; more than it takes a truck to pass


class _Moment(NamedTuple):
    time: float
    belief: Belief
    views: Sequence[View]


class Estimator:
    """For each set of images, `carry` is followed by one of `correct`, `relocate`, `drift` and `forget`."""

    def __init__(self, odometry: OdometryLog, time: float, belief: Belief) -> None:
        self._odometry = odometry
        self.filter = PoseFilter(odometry, time, belief)
        self._points: VisualOdometry | None = None
        self._views: Sequence[View] = ()
        self._last_fix: _Moment | None = None  # from which points are taken up when racks are suddenly hidden
        self._needed_at, self._measured_at = -math.inf, time
        self._racks_suffice = False
        self._disagreements = 0
        self._evidence, self._evidence_at = 0.0, belief.pose  # that the racks have given since a search
        self._probation = 0.0  # the way that is left of it

    @property
    def belief(self) -> Belief:
        return self.filter.predict(self.filter.time)

    @property
    def is_carried(self) -> bool:
        """Whether the belief is what the points have measured of the way to the present images."""
        return self._is_held and not self._racks_suffice

    @property
    def is_proven(self) -> bool:
        """Whether racks that fail to match are far likelier hidden, than never to have been there."""
        return self._evidence > _PROVEN

    @property
    def cameras(self) -> tuple[str, ...]:
        return tuple(view.camera for view in self._views)

    def doubts(self, fix: Fix) -> bool:
        """Whether a fit that was made without the points lies elsewhere than they say."""
        if fix.belief is None or self._points is None or self.is_carried or not self._is_held:
            return False
        return not _agree(self._points, fix.belief)

    def skip(self) -> None:
        """A set of images was of no use. The points are sought again in the next."""
        self._views = ()

    def carry(self, views: Sequence[View]) -> Steps[Sequence[View]]:
        """To the filter's time. Gives the views, tilted as the points say that the body is."""
        if self._points and self.filter.time - self._points.time > _LONGEST_CARRY:
            self._points = self._last_fix = None
        self._views, points = views, self._points
        if points is None:
            return views
        yield from points.advance(self.filter.time, views)
        if points.hold is Hold.DISPUTED and not self._probation:
            self.filter.allow_for(points.belief.pose)
        if points.hold in (Hold.DISPUTED, Hold.ASTRAY):
            self._points = None
        if self.is_carried:
            self.filter.adopt(points.belief, *points.rates)
            return points.tilted(views)
        if self._is_held and self._odometry.at(self.filter.time) is None:
            self.filter.expect(points.belief.pose)
        return views

    def correct(self, fix: Fix) -> Steps[None]:
        """With what the racks have said, given `belief` as the prior."""
        self._racks_suffice &= fix.belief is not None
        if fix.belief is None and self._points is None and self._last_fix is not None:
            self._points = VisualOdometry(*self._last_fix, self.filter)
            yield from self.carry(self._views)
        if fix.belief is not None and not self.is_carried:
            self.filter.correct(fix.belief)
        before, self._evidence_at = self._evidence_at, self.belief.pose
        self._evidence += novelty_of(before.inverse() @ self._evidence_at) * fix.evidence
        self._join(fix, fix.belief)

    def relocate(self, fix: Fix, belief: Belief) -> None:
        """To where a search has put the body."""
        if not (self._points and self._points.began_at_a_fix and _agree(self._points, belief)):
            self._points = None
        if not self.is_carried:
            self.filter.relocate(belief)
        self._evidence, self._evidence_at = fix.evidence, belief.pose
        self._join(fix, belief)

    def drift(self) -> None:
        """While a search fails. Even points without a scale show roughly where to search next."""
        self._last_fix, self._racks_suffice = None, False
        if self._odometry.at(self.filter.time) is not None or self._probation:
            return
        if self._points is None:
            self._points = VisualOdometry(
                self.filter.time, self.belief, self._views, self.filter, is_a_fix=False
            )
        elif self._points.hold is Hold.UNSCALED:
            self.filter.adopt(self._points.belief, *self._points.rates)

    def forget(self, belief: Belief) -> None:
        """The racks have spoken against all that was believed."""
        if self.is_carried:
            self._probation = _PROBATION
        self._points = self._last_fix = None
        self.filter.relocate(belief)

    @property
    def _is_held(self) -> bool:
        is_firm = bool(self._views) and self._points is not None and self._points.hold is Hold.FIRM
        return is_firm and not self._probation and self.filter.time - self._measured_at < _LONGEST_CARRY

    def _join(self, fix: Fix, belief: Belief | None) -> None:
        """Hand the racks' measurement to the points, and take those up or give them up."""
        time = self.filter.time
        if belief is not None:
            self._hear_the_witness(belief)
        is_independent = belief is not None and not self.is_carried
        self._racks_suffice = fix.support >= Support.SUFFICIENT
        if fix.support < Support.AMPLE or self._odometry.at(time) is None:
            self._needed_at = time
        if fix.measurement and (belief or self.is_carried):
            self._measured_at = time
            if self._points:
                self._points.measure(fix.measurement(), is_a_fix=belief is not None)
        if self._points and self._is_held and not (is_independent and self._racks_suffice):
            self.filter.adopt(self._points.belief, *self._points.rates)
        self._last_fix = _Moment(time, belief, self._views) if belief and fix.measurement else None
        if time - self._needed_at > _AMPLE_FOR:
            self._points = None
        elif self._points is None and self._needed_at == time and self._last_fix:
            self._points = VisualOdometry(*self._last_fix, self.filter)

    def _hear_the_witness(self, belief: Belief) -> None:
        points, last = self._points, self._last_fix
        is_firm = points is not None and points.hold is Hold.FIRM
        self._disagreements = 0 if points is None or _agree(points, belief) else self._disagreements + 1
        if self._disagreements >= (_DISAGREEMENTS if is_firm else 1):
            self._points, self._disagreements = None, 0
            self._probation = _PROBATION if is_firm else self._probation
        elif is_firm and last and self._racks_suffice and not self._disagreements:
            self._probation = max(self._probation - novelty_of(last.belief.pose.inverse() @ belief.pose), 0.0)


def _agree(points: VisualOdometry, belief: Belief) -> bool:
    return points.belief.sigmas_between(belief) < _GATE
