"""The posts and beams that a fit had in plain sight, and whether it found them.

In one image a member may be missed for many reasons. One that is missed in plain sight from many places is not there.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.localisation.edges.fit import Fit

_NEAR = (45.0, 70.0)  # pixels to a metre, for beams and for posts: 9 and 6 m away, with a usual lens
_BROAD = 4.0  # pixels across
_LONG = 100.0  # pixels of its outlines together


class PlainSight(NamedTuple):
    """A row to each member in each image."""

    objects: Integers
    is_post: Flags
    heights: Floats  # of what was in sight
    found: Floats  # the chance that it is where the model has it


def plain_sight(fit: Fit) -> PlainSight:
    probes, firsts = fit.probes, fit.probes.firsts[:-1]
    points = probes.points
    is_post = abs(points.tangents[:, 2]) > 0.7
    is_near = (probes.scale > np.where(is_post, _NEAR[1], _NEAR[0])) & (abs(probes.widths) > _BROAD)
    counts = is_near & (points.cover == 0) & (fit.found.searched > 0)
    is_plain = np.add.reduceat(points.spans * counts, firsts) > _LONG
    heights = np.add.reduceat(points.positions[:, 2], firsts) / np.diff(probes.firsts)
    columns = (fit.objects, is_post[firsts], heights, fit.solution.verdicts.found)
    return PlainSight(*(each[is_plain] for each in columns))
