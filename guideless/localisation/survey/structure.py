"""The racks' part of the adjustment: how each row, object, level and member stands off the drawing.

A point p at the height z, a share s along its member, is moved by

    frame(p) + (row shift + object shift) + z (row lean + object lean) + member shift
        + (level rise - (usual sag + own sag) L 4 s (1 - s)) e_z

The last line is for beams, with the span L. All of these have the mean zero, so on average the drawing holds. Objects
that touch are bolted together, so their shifts differ little. `frame` is a small shift, turn and change of scale of the
whole site. It is zero unless control points say otherwise.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from guideless.files.surveyed import SHORTEST_BEAM, levels_of
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.localisation.edges.tolerances import LEAN, SAG, Tolerances
from guideless.localisation.survey.least_squares import Equations, Term, Unknowns
from guideless.localisation.survey.sightings import Sightings
from guideless.site.model import SiteModel

CONTROL_SIGMA = 0.0015  # metres
_MEMBER_SHIFT = 0.002  # metres; a beam hooks into holes that are punched truer than a frame is placed
_LEVEL_RISE = 0.004  # metres; EN 15620 allows 10 mm, and the floor has its own
# Between objects that touch; EN 15620 allows 3 mm a bay.
_JOINT = np.array([0.002, 0.002, LEAN / 2, LEAN / 2])
_FRAME = np.array([0.05, 0.05, 0.001, 0.0005])  # shift, turn and scale
# Pixels to a metre. Further off, a member's own flaws are lost in an edge's noise, and would only fill the matrix.
_NEAR = 60.0
_COARSE = 0.05  # metres; how far a row or a level may be from where the search for changes has put it
_TORN = 0.01  # metres by which the moves of two objects that are no longer bolted together differ


@dataclass(frozen=True, eq=False)
class Expectation:
    """What is known of the structure apart from the images. Each is by the object's index in the model."""

    places: Floats  # (objects, 2): the drawing's, plus `moves`
    moves: Floats  # (objects, 2): that the search for changes has found
    control: Mapping[int, Floats] = field(default_factory=dict)  # taped origins

    @classmethod
    def as_drawn(cls, model: SiteModel) -> Expectation:
        return cls(model.poses[:, :2], np.zeros((len(model.poses), 2)))


class Placements(NamedTuple):
    """Each is (objects, 2), and perhaps has a further axis for several solutions."""

    shifts: Floats  # from the expected places
    leans: Floats
    frame: Floats  # the part of the shift that the whole site has


class Structure:
    def __init__(
        self,
        unknowns: Unknowns,
        model: SiteModel,
        tolerances: Tolerances,
        seen: Sightings,
        expected: Expectation,
    ) -> None:
        self._model, self._tolerances, self._seen, self._expected = model, tolerances, seen, expected
        ends = model.edges.rows[seen.edges, :6]
        self._spans = np.hypot(*(ends[:, 3:5] - ends[:, :2]).T)
        self._spans *= (self._spans > SHORTEST_BEAM) & model.landmark[seen.objects]
        self.levels, self._of_level = _levels_seen(
            model, seen, (ends[:, 2] + ends[:, 5]) / 2, self._spans > 0
        )
        keys = seen.objects * len(model.edges.rows) + model.edges.members[seen.edges]
        members, self._of_member = np.unique(keys, return_inverse=True)
        self._by_row = unknowns.add(model.rows.max() + 1, 4)
        self._by_object = unknowns.add(len(model.rows), 4)
        self._by_member = unknowns.add(len(members), 4)
        self.by_level = unknowns.add(len(self.levels) + 1, 1).ravel()  # The last stands for no level.
        self.usual_sag, self._frame = unknowns.add(1), unknowns.add(4)
        self._centre = seen.positions[:, :2].mean(axis=0)
        self.sightings = np.bincount(seen.objects, minlength=len(model.rows))

    def offsets(self) -> Floats:
        """From what is expected. The sightings' are from the model, which may have what an earlier round found."""
        seen, bends = self._seen, self._model.bends[self._seen.objects]
        shifts = (self._model.poses[:, :2] - self._expected.places)[seen.objects]
        sideways = seen.by_point[:, :2] * (shifts + bends[:, :2] * seen.positions[:, 2:])
        upward = seen.by_point[:, 2] * bends[:, 2] * (self._spans > 0) + self._by_sag() * bends[:, 3]
        return seen.offsets + sideways.sum(axis=1) + upward

    def terms(self) -> list[Term]:
        seen, by_sag = self._seen, self._by_sag()
        sideways = np.hstack([seen.by_point[:, :2], seen.by_point[:, :2] * seen.positions[:, 2:]])
        is_near = np.linalg.norm(seen.by_point, axis=1) > _NEAR
        terms = [
            (self._by_row[self._model.rows[seen.objects]], sideways),
            (self._by_object[seen.objects], sideways),
            (self._by_member[self._of_member], np.column_stack([seen.by_point, by_sag]) * is_near[:, None]),
            (self.by_level[self._of_level, None], seen.by_point[:, 2:] * (self._of_level >= 0)[:, None]),
            (self.usual_sag, by_sag[:, None]),
        ]
        if self._expected.control:
            by_frame = np.einsum("ni,nik->nk", seen.by_point[:, :2], self._by_frame(seen.positions[:, :2]))
            terms.append((self._frame, by_frame))
        return terms

    def priors(self, unknowns: Unknowns) -> list[Equations]:
        model, control, has_moved = self._model, self._expected.control, self._expected.moves.any(axis=1)
        of_rows = np.zeros(len(self._by_row))
        of_rows[model.rows] = self._tolerances.row_shift
        of_objects = np.where(has_moved, _COARSE, self._tolerances.flaws[:, 0])
        is_rehung = [bool(model.types[model.type_of[owner]].drawn_as) for owner, _ in self.levels]
        is_fixed_by_control = len(control) >= np.array([1, 1, 2, 2])
        return [
            Equations.prior(unknowns, self._by_row, _shift_and_lean(of_rows)),
            Equations.prior(unknowns, self._by_object, _shift_and_lean(of_objects)),
            self._joints(unknowns),
            Equations.prior(unknowns, self._by_member, np.array([*[_MEMBER_SHIFT] * 3, SAG / 2])),
            Equations.prior(unknowns, self.by_level, np.where([*is_rehung, False], _COARSE, _LEVEL_RISE)),
            Equations.prior(unknowns, self.usual_sag, SAG),
            Equations.prior(unknowns, self._frame, np.where(is_fixed_by_control, _FRAME, 1e-9)),
            *(self._control(unknowns, owner, at) for owner, at in control.items()),
        ]

    def placements(self, solution: Floats) -> Placements:
        own = solution[self._by_row[self._model.rows]] + solution[self._by_object]
        frame = self._by_frame(self._expected.places) @ solution[self._frame]
        return Placements(own[:, :2] + frame, own[:, 2:], frame)

    def _joints(self, unknowns: Unknowns) -> Equations:
        a, b = self._model.joints.T
        holds = (a < b) & (np.linalg.norm(self._expected.moves[a] - self._expected.moves[b], axis=1) < _TORN)
        pairs = np.column_stack([self._by_object[each[holds]].ravel() for each in (a, b)])
        terms = [(pairs, np.tile((1.0, -1.0), (len(pairs), 1)))]
        return Equations.of(unknowns, terms, np.zeros(len(pairs)), np.tile(_JOINT, holds.sum()))

    def _control(self, unknowns: Unknowns, owner: int, at: Floats) -> Equations:
        place = self._expected.places[owner]
        own = np.column_stack([self._by_row[self._model.rows[owner], :2], self._by_object[owner, :2]])
        terms = [(own, np.ones((2, 2))), (self._frame, self._by_frame(place[None])[0])]
        return Equations.of(unknowns, terms, at - place, CONTROL_SIGMA)

    def _by_frame(self, points: Floats) -> Floats:
        """(n, 2, 4)"""
        (x, y), ones = (points - self._centre).T, np.ones(len(points))
        return np.moveaxis(np.array([[ones, 0 * ones, -y, x], [0 * ones, ones, x, y]]), 2, 0)

    def _by_sag(self) -> Floats:
        seen = self._seen
        return -seen.by_point[:, 2] * np.minimum(self._spans, 4.0) * 4 * seen.shares * (1 - seen.shares)


def _shift_and_lean(shifts: Floats) -> Floats:
    return np.column_stack([np.maximum(shifts, 1e-4)] * 2 + [np.full(len(shifts), LEAN)] * 2)


def _levels_seen(
    model: SiteModel, seen: Sightings, heights: Floats, is_on_a_beam: Flags
) -> tuple[list[tuple[int, float]], Integers]:
    """Each level that has sightings, as its object and its height; and each sighting's level, or -1."""
    middles = np.full(len(heights), np.nan)
    for kind in np.unique(model.type_of[seen.objects[is_on_a_beam]]):
        is_own = is_on_a_beam & (model.type_of[seen.objects] == kind)
        for bottom, top in levels_of(model.types[kind].triangles):
            middles[is_own & (heights > bottom - 1e-3) & (heights < top + 1e-3)] = (bottom + top) / 2
    has_level, of_level = np.isfinite(middles), np.full(len(heights), -1)
    levels, which = np.unique(
        np.column_stack([seen.objects, middles])[has_level], axis=0, return_inverse=True
    )
    of_level[has_level] = which.ravel()
    return [(int(owner), float(height.round(3))) for owner, height in levels], of_level
