"""Where a plant's simulated vehicles begin."""

from __future__ import annotations

import itertools

import numpy as np

from guideless.files.robot import Robot
from guideless.files.site import Site
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.clearance import SiteClearance
from guideless.site.errors import PlanningError
from guideless.site.model import SiteModel

_ROOM = 0.6  # metres, added to the circle in which a laden vehicle turns
_GRID = 0.5  # metres


def with_free_starts(given: list[Pose], count: int, site: Site, robot: Robot) -> list[Pose]:
    """`count` in all. The added ones are clear of the racks, the places and each other, as long as there is room."""
    size = 2 * robot.laden.body.footprint.outer_radius + _ROOM
    clearance, starts = SiteClearance(SiteModel(site), Footprint(size, size)), list(given)
    xs, ys = (
        np.arange(low + size / 2, high, _GRID).round(1).tolist() for low, high in (site.floor.x, site.floor.y)
    )
    for pose in itertools.starmap(Pose, itertools.product(xs, ys)):
        if len(starts) >= count:
            break
        if all(pose.distance_to(each) > size for each in (*starts, *site.places.values())) and _fits(
            clearance, pose
        ):
            starts.append(pose)
    # Only a simulation needs the room, so a full floor does not keep a real vehicle from its folder.
    return starts + [Pose(site.floor.x[0], site.floor.y[0])] * (count - len(starts))


def _fits(clearance: SiteClearance, pose: Pose) -> bool:
    try:
        clearance.check_goal(pose)
    except PlanningError:
        return False
    return True
