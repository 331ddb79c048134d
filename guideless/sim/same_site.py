"""Whether the site that a robot has been given is the simulated one."""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.arrays import Floats
from guideless.site.model import SiteModel

_AS_SURVEYED = 0.3  # metres; a survey moves things by less
_MOSTLY = 0.9


def mismatch_of(world: SiteModel, robots: SiteModel) -> Reason:
    """By where the objects stand. Names do not count, and a survey, or a rack more or less, makes no other site."""
    own, given = (model.footprint_corners().mean(axis=1) for model in (world, robots))
    if min(_share_among(own, given), _share_among(given, own)) >= _MOSTLY:
        return NO_REASON
    return Reason(
        Cause.OTHER_SITE,
        f"the Simulator's scenario has the site {world.site.name} ({len(own)} objects), but MapBuilder gives the robot "
        f"{robots.site.name} ({len(given)} objects, placed otherwise); set SiteFile to the scenario's site",
    )


def _share_among(points: Floats, others: Floats) -> float:
    if not (len(points) and len(others)):
        return float(len(points) == len(others))
    return float(np.mean(KDTree(others).query(points)[0] < _AS_SURVEYED))
