"""How far erected racks and walls stand off their drawing. Every value is one sigma.

EN 15620 class 400 allows a rack's front 10 mm, a lean of H/350 and a beam's sag of L/200. A limit is taken as two
sigmas.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.site.edges import is_masonry
from guideless.site.model import SiteModel

RACK_TOLERANCE = 0.005  # metres
WALL_TOLERANCE = 0.0125  # metres; EN 13670 allows a concrete wall 25 mm in plan
LEAN = 1 / 700
_WITH_LEAN = 1.25  # A row's posts lean together, which at 2.5 m up adds 3.6 mm to its 5 mm, in squares.
SAG = 1 / 400  # of the span, at its middle
_SAG_LEFT = SAG / 2  # about the surveyed mean, since the loads change
# Metres. A survey sees a post half way up, so there the errors of its foot and of its lean partly cancel.
_LEAN_ARM = 10.0
SECTION = 0.0015  # metres by which an edge seems off its member, as folded steel has round corners


class Tolerances(NamedTuple):
    """By object."""

    flaws: Floats  # (objects, 3): of each member by itself, its shift, its lean and its sag
    row_shift: Floats  # that a whole row has in common
    rows: Integers

    @classmethod
    def as_drawn(cls, model: SiteModel, rack_tolerance: float) -> Tolerances:
        """Whatever a survey has found since."""
        is_building = np.array([is_masonry(kind) for kind in model.types], bool)[model.type_of]
        shift = np.where(is_building, max(WALL_TOLERANCE, rack_tolerance), rack_tolerance)
        flaws = np.column_stack([shift, np.full((len(shift), 2), (LEAN, SAG))])
        return cls(flaws, np.where(is_building, 0.0, _WITH_LEAN * rack_tolerance), model.rows)

    @classmethod
    def of(cls, model: SiteModel, rack_tolerance: float) -> Tolerances:
        """An object that has been surveyed has its own."""
        flaws, row_shift, rows = cls.as_drawn(model, rack_tolerance)
        for i, each in enumerate(model.site.objects):
            if each.surveyed is not None:
                own = each.surveyed.tolerance
                flaws[i] = (own, min(own / _LEAN_ARM, LEAN), _SAG_LEFT)
                row_shift[i] = own * (row_shift[i] > 0)
        return cls(flaws, row_shift, rows)
