"""Which of a site's floor, and which of its places, a body can get to."""

from __future__ import annotations

import numpy as np
import shapely

from guideless.causes import NO_REASON, Cause, Reason
from guideless.files.site import Area
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.clearance import SiteClearance
from guideless.site.errors import PlanningError
from guideless.site.model import SiteModel

_CUT_OFF = Reason(Cause.NO_ROUTE, "no way that is wide enough joins it to the other places")
_CLOSED = Reason(Cause.NO_ROUTE, "it is in an area that is closed")


class Reach:
    """The floor falls into parts that the body's width separates. Robots are in the one with most places."""

    def __init__(self, model: SiteModel, footprint: Footprint, margin: float) -> None:
        """`model` has only what is in the body's way."""
        site, radius = model.site, footprint.inner_radius + margin
        self._clearance, self._margin = SiteClearance(model, footprint), margin
        self._closed = [rule.area for rule in site.traffic if rule.closed]
        blocked = [*model.footprints.geometries, *(shapely.Polygon(area.corners) for area in site.keep_out)]
        solid = shapely.union_all(
            [
                *shapely.buffer(blocked, radius, quad_segs=4),
                *(shapely.Polygon(area.corners) for area in self._closed),
            ]
        )
        floor = shapely.Polygon(Area(site.floor.x, site.floor.y).corners).buffer(-radius)
        parts = shapely.get_parts(floor.difference(solid))
        places = shapely.STRtree(
            shapely.points(np.reshape([(p.x, p.y) for p in site.places.values()], (-1, 2)))
        )
        counts = np.bincount(places.query(parts, "dwithin", 1.01 * margin)[0], minlength=len(parts))
        self.floor = parts[np.lexsort((shapely.area(parts), counts))[-1]] if len(parts) else shapely.Polygon()
        shapely.prepare(self.floor)

    def problem_at(self, pose: Pose) -> Reason:
        try:
            self._clearance.check_goal(pose)
        except PlanningError as error:
            return error.reason
        if any(area.contains(pose.x, pose.y) for area in self._closed):
            return _CLOSED
        # A goal may be nearer to a rack than a route goes.
        is_joined = shapely.dwithin(self.floor, shapely.Point(pose.x, pose.y), 1.01 * self._margin + 0.01)
        return NO_REASON if is_joined else _CUT_OFF
