"""The racks' part of the adjustment: how each row, object and member stands off the drawing.

A point at the height z, a share s along its member, is moved by

    (row shift + object shift) + z (row lean + object lean) + member shift - (usual sag + own sag) L 4 s (1 - s) e_z

where L is the span of a beam and 0 for a post. All of these have the mean zero, so on average the drawing holds.
"""

from __future__ import annotations

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.localisation.edges.tolerances import LEAN, SAG, Tolerances
from guideless.localisation.survey.least_squares import Equations, Term, Unknowns
from guideless.localisation.survey.sightings import Sightings
from guideless.site.model import SiteModel

_MEMBER_SHIFT = 0.002  # metres; a beam hooks into holes that are punched truer than a frame is placed
_BEAM_HEIGHT = 0.004  # metres; EN 15620 allows 10 mm, and the floor has its own


class Structure:
    def __init__(self, unknowns: Unknowns, model: SiteModel, tolerances: Tolerances, seen: Sightings) -> None:
        self._model, self._tolerances, self._seen = model, tolerances, seen
        self.objects, self._of_object = np.unique(seen.objects, return_inverse=True)
        _, first_of_rows, self._of_row = np.unique(
            tolerances.rows[seen.objects], return_index=True, return_inverse=True
        )
        self._row_objects = seen.objects[first_of_rows]
        keys = seen.objects * len(model.edges.rows) + model.edges.members[seen.edges]
        members, self._of_member = np.unique(keys, return_inverse=True)
        self._by_row, self._by_object = (
            unknowns.add(len(first_of_rows), 4),
            unknowns.add(len(self.objects), 4),
        )
        self._by_member, self._usual_sag = unknowns.add(len(members), 4), unknowns.add(1)

    def terms(self) -> list[Term]:
        seen, rows = self._seen, self._model.edges.rows[self._seen.edges]
        sideways = np.hstack([seen.by_point[:, :2], seen.by_point[:, :2] * seen.positions[:, 2:]])
        span = np.hypot(*(rows[:, 3:5] - rows[:, :2]).T) * self._model.landmark[seen.objects]
        sag: Floats = -seen.by_point[:, 2] * np.minimum(span, 4.0) * 4 * seen.shares * (1 - seen.shares)
        return [
            (self._by_row[self._of_row], sideways),
            (self._by_object[self._of_object], sideways),
            (self._by_member[self._of_member], np.column_stack([seen.by_point, sag])),
            (self._usual_sag, sag[:, None]),
        ]

    def priors(self, unknowns: Unknowns) -> list[Equations]:
        def shift_and_lean(shifts: Floats, lean: float) -> Floats:
            return np.column_stack([np.maximum(shifts, 1e-4)] * 2 + [np.full(len(shifts), lean)] * 2)

        tolerances = self._tolerances
        return [
            Equations.prior(
                unknowns, self._by_row, shift_and_lean(tolerances.row_shift[self._row_objects], LEAN)
            ),
            Equations.prior(
                unknowns, self._by_object, shift_and_lean(tolerances.shift[self.objects], LEAN / 2)
            ),
            Equations.prior(
                unknowns, self._by_member, np.array([_MEMBER_SHIFT, _MEMBER_SHIFT, _BEAM_HEIGHT, SAG / 2])
            ),
            Equations.prior(unknowns, self._usual_sag, SAG),
        ]
