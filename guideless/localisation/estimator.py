"""Carries the pose from fix to fix: by the filter alone while odometry and racks suffice, and else with tracked points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from guideless.localisation.belief import Belief, Fix, Steps
from guideless.localisation.points.visual_odometry import Hold, VisualOdometry
from guideless.localisation.pose_filter import OdometryLog, PoseFilter
from guideless.localisation.view import View

_AMPLE_FOR = 1.0  # seconds, after which the points are given up
_GATE = 5.0  # sigmas between a fix and the points' pose


class _Moment(NamedTuple):
    time: float
    belief: Belief
    views: Sequence[View]


class Estimator:
    """For each set of images, `carry` is followed by one of `correct`, `relocate` and `drift`."""

    def __init__(self, odometry: OdometryLog, time: float, belief: Belief) -> None:
        self._odometry = odometry
        self.filter = PoseFilter(odometry, time, belief)
        self._points: VisualOdometry | None = None
        self._views: Sequence[View] = ()
        self._last_fix: _Moment | None = (
            None  # from which points can be taken up when racks are suddenly hidden
        )
        self._needed_at = time

    @property
    def belief(self) -> Belief:
        return self.filter.predict(self.filter.time)

    @property
    def is_carried(self) -> bool:
        """Whether points have measured the way to the present images."""
        return bool(self._views) and self._points is not None and self._points.hold is Hold.FIRM

    @property
    def cameras(self) -> tuple[str, ...]:
        return tuple(view.camera for view in self._views)

    def skip(self) -> None:
        """A set of images was of no use. The points are sought again in the next."""
        self._views = ()

    def carry(self, views: Sequence[View]) -> Steps[Sequence[View]]:
        """To the filter's time. Gives the views, tilted as the points say that the body is."""
        self._views, points = views, self._points
        if points is None:
            return views
        yield from points.advance(self.filter.time, views)
        if points.hold is Hold.DISPUTED:
            self.filter.allow_for(points.belief.pose)
        if points.hold in (Hold.DISPUTED, Hold.ASTRAY):
            self._points = None
        if not self.is_carried:
            return views
        self.filter.adopt(points.belief, *points.rates)
        return points.tilted(views)

    def correct(self, fix: Fix) -> Steps[None]:
        """With what the racks have said, given `belief` as the prior."""
        if fix.belief is None and self._points is None and self._last_fix is not None:
            self._points = VisualOdometry(*self._last_fix, self.filter)
            yield from self.carry(self._views)
        if fix.belief is not None:
            self.filter.check_odometry(fix.belief)
        if fix.belief is not None and not self.is_carried:
            self.filter.correct(fix.belief)
        self._join(fix, fix.belief)

    def relocate(self, fix: Fix, belief: Belief) -> None:
        """To where a search has put the body."""
        if not (self._points and self.is_carried and self._agrees(self._points, belief)):
            self._points = None
            self.filter.relocate(belief)
        self._join(fix, belief)

    def drift(self) -> None:
        """While a search fails. Even points without a scale show roughly where to search next."""
        self._last_fix = None
        if self._odometry.at(self.filter.time) is not None:
            return
        if self._points is None:
            self._points = VisualOdometry(
                self.filter.time, self.belief, self._views, self.filter, has_scale=False
            )
        elif self._points.hold is Hold.UNSCALED:
            self.filter.adopt(self._points.belief, *self._points.rates)

    def forget(self, belief: Belief) -> None:
        """The racks have spoken against all that was believed."""
        self._points = self._last_fix = None
        self.filter.relocate(belief)

    def _join(self, fix: Fix, belief: Belief | None) -> None:
        """Hand the racks' measurement to the points, and take those up or give them up."""
        time, points = self.filter.time, self._points
        if not fix.is_ample or self._odometry.at(time) is None:
            self._needed_at = time
        if points and belief and not self._agrees(points, belief):
            points = None
        if points and fix.measurement and (belief or self.is_carried):
            points.measure(fix.measurement(), is_a_fix=belief is not None)
        if points and self.is_carried:
            self.filter.adopt(points.belief, *points.rates)
        self._last_fix = _Moment(time, belief, self._views) if belief and fix.measurement else None
        if time - self._needed_at > _AMPLE_FOR or (points is None and self._needed_at < time):
            self._points = None
        elif points is None:
            self._points = self._last_fix and VisualOdometry(*self._last_fix, self.filter)

    @staticmethod
    def _agrees(points: VisualOdometry, belief: Belief) -> bool:
        return points.belief.sigmas_between(belief) < _GATE
