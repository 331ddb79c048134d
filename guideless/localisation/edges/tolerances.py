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
SECTION = 0.0015  # metres by which an edge seems off its member, as folded steel has round corners


class Tolerances(NamedTuple):
    """By object."""

    shift: Floats  # of each member by itself
    row_shift: Floats  # that a whole row has in common
    rows: Integers

    @classmethod
    def of(cls, model: SiteModel, rack_tolerance: float) -> Tolerances:
        is_building = np.array([is_masonry(kind) for kind in model.types], bool)[model.type_of]
        shift = np.where(is_building, max(WALL_TOLERANCE, rack_tolerance), rack_tolerance)
        return cls(shift, np.where(is_building, 0.0, _WITH_LEAN * rack_tolerance), model.rows)
