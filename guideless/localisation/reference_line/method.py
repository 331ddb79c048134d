"""The `reference-line` method, as the camera localisation report gives it.

In the front and rear images, the two lines at which the racks end fix the position for any heading
(equations 1 and 2), so only the heading is searched: nine are drawn and compared (3), and a cubic is fitted
to their agreement. The side cameras compare nine positions along the aisle. The two results are averaged
(4), and the heading is that of the front and rear cameras (5).
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.polynomial import Polynomial

from guideless.causes import Cause, Reason
from guideless.geometry.arrays import Floats, Image
from guideless.geometry.pose import Pose
from guideless.localisation.belief import NO_HISTORY, Belief, Fix, History, Steps
from guideless.localisation.reference_line.features import RackColours
from guideless.localisation.reference_line.row_ends import RowEnds, bearings_of_lines, position_from_bearings
from guideless.localisation.view import View
from guideless.site.aisles import FloorPlan
from guideless.site.model import SiteModel

TURN_RANGE, TRAVEL_RANGE = math.radians(8), 0.32  # psi and delta, at a start
_FINEST_TURN_RANGE, _FINEST_TRAVEL_RANGE = math.radians(1.2), 0.04
_NINTHS = np.linspace(-0.5, 0.5, 9)
_MOST_ROUNDS = 12
_SETTLED = (0.002, math.radians(0.05))
_LEAST_MATCH = 0.25  # of the camera's and the model's rack pixels, shared
_MOST_DISCORD = 0.05  # metres
_ACCURACY = (0.007, math.radians(0.15))  # one sigma, as measured on the report's course
_NARROWEST_AISLE = 0.5


class Comparer(Protocol):
    def agreement(self, trials: Sequence[tuple[str, Image, Sequence[Pose]]]) -> list[Floats]:
        """For each camera's image, and each pose, a row: the agreement, and the overlap of the rack pixels.

        Nothing, if the one who draws cannot be reached.
        """


@dataclass(frozen=True)
class _Round:
    pose: Pose
    match: float
    discord: float  # metres along the aisle between the two results


class ReferenceLineMethod:
    def __init__(self, model: SiteModel, comparer: Comparer, per_axis: bool) -> None:
        """With `per_axis`, the side cameras alone place the body along the aisle, and the others across it."""
        self._comparer, self._per_axis = comparer, per_axis
        model = model.in_the_way_of(0.0)
        self._plan = FloorPlan(model, _NARROWEST_AISLE)
        self._row_ends = RowEnds(model, self._plan)
        self._colours = RackColours.of(model)

    def track(
        self,
        views: Sequence[View],
        prior: Belief,
        audit: bool,
        is_carried: bool = False,
        in_doubt: bool = False,
    ) -> Steps[Fix]:
        turn = min(max(6 * prior.yaw_sigma, 2 * _FINEST_TURN_RANGE), TURN_RANGE)
        travel = min(max(6 * prior.position_sigma, 2 * _FINEST_TRAVEL_RANGE), TRAVEL_RANGE)
        return _fix(views, (yield from self._round(views, prior.pose, turn, travel)))

    def locate(self, views: Sequence[View], step: Pose | None) -> Steps[Fix]:
        """The report's method cannot tell one bay from another, so it needs a hint."""
        yield
        return Fix.without_hint()

    def prefers(self, views: Sequence[View], hint: Pose, held: Belief) -> Steps[bool]:
        yield
        return False

    @property
    def disagreeing(self) -> Mapping[str, Pose]:
        return {}

    def find(
        self,
        views: Sequence[View],
        hint: Pose,
        trusted: bool,
        history: History = NO_HISTORY,
    ) -> Steps[Fix]:
        """Repeat on the same images, in ever narrower ranges, until the pose settles."""
        if not trusted:
            return Fix(
                problem=Reason(
                    Cause.SEVERAL_PLACES, "this method cannot tell one bay from the next; give a hint"
                )
            )
        pose, turn, travel = hint, TURN_RANGE, TRAVEL_RANGE
        for _ in range(_MOST_ROUNDS):
            result = yield from self._round(views, pose, turn, travel)
            if isinstance(result, Reason):
                break
            moved, turned = pose.distance_to(result.pose), abs(pose.turn_to(result.pose))
            pose = result.pose
            if travel == _FINEST_TRAVEL_RANGE and moved < _SETTLED[0] and turned < _SETTLED[1]:
                break
            turn = min(max(turn / 2, 4 * turned, _FINEST_TURN_RANGE), TURN_RANGE)
            travel = min(max(travel / 2, 4 * moved, _FINEST_TRAVEL_RANGE), TRAVEL_RANGE)
        return _fix(views, result)

    def _round(
        self, views: Sequence[View], last: Pose, turn_range: float, travel_range: float
    ) -> Steps[_Round | Reason]:
        aisle = self._plan.aisle_of(last)
        if aisle is None:
            return Reason(Cause.NO_LANDMARKS, "the robot is in no aisle")
        along = self._plan.aisles[aisle].centre.yaw
        axis = np.array([math.cos(along), math.sin(along)])
        lengthways = [
            view for view in views if abs(math.cos(last.yaw + _facing(view) - along)) > math.sqrt(0.5)
        ]
        sideways = [view for view in views if view not in lengthways]
        sightings = []
        for view in lengthways:
            ends = self._row_ends.seen(aisle, last, view)
            bearings = bearings_of_lines(view, self._colours, last, ends) if ends else None
            if ends and bearings is not None:
                sightings.append((view, ends.points, bearings))
        if not sightings or not sideways:
            return Reason(
                Cause.NO_LANDMARKS,
                "this method needs racks to both sides, seen along the aisle and across it",
            )

        headings = last.yaw + turn_range * _NINTHS
        shifted = [last.shifted([*(axis * travel_range * ninth), 0]) for ninth in _NINTHS]
        trials = [
            (s[0], [position_from_bearings([s], heading, last) for heading in headings]) for s in sightings
        ]
        trials += [(view, shifted) for view in sideways]
        yield
        scores = self._comparer.agreement(
            [
                (view.camera, view.image, [pose @ view.body_at_capture for pose in poses])
                for view, poses in trials
            ]
        )
        if not scores:
            return Reason(Cause.PEER_SILENT, "ModelRender does not answer")
        by_heading, by_position = scores[: len(sightings)], np.sum(scores[len(sightings) :], axis=0)
        cubic = sum(
            (Polynomial.fit(_NINTHS, each[:, 0], 3).convert() for each in by_heading), Polynomial([0])
        )
        fine = np.linspace(-0.5, 0.5, 401)
        from_lines = position_from_bearings(
            sightings, last.yaw + turn_range * fine[np.argmax(cubic(fine))], last
        )
        from_sides = shifted[int(np.argmax(by_position[:, 0]))]
        towards_sides = from_lines.offset_to(from_sides)[:2]
        step = axis * (towards_sides @ axis) if self._per_axis else towards_sides / 2
        match = float(np.mean([each[:, 1].max() for each in scores]))
        return _Round(from_lines.shifted([*step, 0]), match, abs(float(towards_sides @ axis)))


def _facing(view: View) -> float:
    return math.atan2(view.body_from_camera[1, 0], view.body_from_camera[0, 0])


def _fix(views: Sequence[View], result: _Round | Reason) -> Fix:
    if isinstance(result, Reason):
        return Fix(problem=result)
    if result.match < _LEAST_MATCH:
        return Fix(problem=Reason(Cause.NO_MATCH, "the images do not match the model"))
    if result.discord > _MOST_DISCORD:
        return Fix(problem=Reason(Cause.NO_MATCH, "the reference lines and the side cameras disagree"))
    return Fix(Belief.about(result.pose, *_ACCURACY), cameras=tuple(view.camera for view in views))
