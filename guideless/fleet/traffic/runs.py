"""What a robot drives without stopping, and the floor that it may use on the way."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely

from guideless.files.site import TrafficRule
from guideless.fleet.lanes.network import Leg
from guideless.fleet.traffic.schedule import Visit
from guideless.geometry.pose import Pose

STRAYING = 0.1  # metres from its leg, which a robot's radius allows for
_FROM_RULES = 0.05  # metres; more than a robot strays from its route
_SETTLING = 0.02  # metres, for which no speed limit is worth a stop
_SHORT_HOP, _LONG_RUN = 0.5, 2.0  # metres
_SHARPEST_BEND = -0.2  # the cosine, within a given path


@dataclass(frozen=True, eq=False)
class Run:
    visits: Sequence[Visit]
    then: Leg | None  # the next leg that leads anywhere

    @property
    def legs(self) -> list[Leg]:
        return [visit.leg for visit in self.visits if _leads_anywhere(visit.leg)]

    @property
    def speed(self) -> float:
        return min((leg.speed for leg in self.legs if leg.length > _SETTLING), default=math.inf)

    @property
    def is_tight(self) -> bool:
        return not all(leg.is_roomy for leg in (*self.legs, self.then) if leg)

    def end_from(self, here: Pose) -> Pose:
        """It stops facing the way on, since the floor scanner looks ahead; but does not turn for a short hop."""
        last, then = self.visits[-1].leg, self.then
        if then and (not then.is_roomy or then.length > _SHORT_HOP):
            return then.start
        moved = self.legs[-1] if self.legs else last
        keeps_its_heading = not self.is_tight and here.distance_to(last.end) <= _LONG_RUN
        return Pose(last.end.x, last.end.y, here.yaw if keeps_its_heading else moved.end.yaw)


def reach_of_a_run(visits: Sequence[Visit], horizon: float, may_bend: bool) -> int:
    """How many of a robot's next visits are on one line, have one speed limit, and begin within the horizon."""
    length, speed, before = 0.0, None, None
    for count, visit in enumerate(visits):
        leg = visit.leg
        if count and (visits[count - 1].is_goal or (length > horizon and _leads_anywhere(leg))):
            return count
        if before is not None and _leads_anywhere(leg):
            if may_bend and visit.is_given and visits[0].is_given:
                goes_on = (
                    math.fsum(a * b for a, b in zip(before.direction, leg.direction, strict=True))
                    > _SHARPEST_BEND
                )
            else:
                goes_on = _is_straight(
                    visits[0].leg.start, leg.end, *(each.leg.end for each in visits[:count])
                )
                goes_on &= (leg.is_roomy and before.is_roomy) or abs(before.end.turn_to(leg.start)) < 0.15
            if not goes_on or (leg.length > _SETTLING and speed not in (None, leg.speed)):
                return count
        before = leg if _leads_anywhere(leg) else before
        length, speed = length + leg.length, leg.speed if leg.length > _SETTLING else speed
    return len(visits)


def run_of(visits: Sequence[Visit], count: int) -> Run:
    later = () if visits[count - 1].is_goal else visits[count:]
    return Run(visits[:count], next((visit.leg for visit in later if _leads_anywhere(visit.leg)), None))


def has_passed(pose: Pose, leg: Leg, following: Leg, room: float) -> bool:
    """Whether a robot has left a leg for the next, which has so much room beside it."""
    (dx, dy), (nx, ny), x, y = leg.direction, following.direction, pose.x - leg.end.x, pose.y - leg.end.y
    is_beside_the_next = (
        abs(x * ny - y * nx) <= room + STRAYING if following.length else math.hypot(x, y) <= STRAYING
    )
    return is_beside_the_next and (x * dx + y * dy >= -STRAYING / 2 or x * nx + y * ny > STRAYING)


def granted_floor(
    legs: Sequence[Leg], rooms: Sequence[float], rules: Sequence[TrafficRule]
) -> shapely.Polygon:
    """Where the robot's centre may be. It is out of every rule's area that the run itself does not meet."""
    points = [(pose.x, pose.y) for pose in (legs[0].start, *(leg.end for leg in legs))]
    axis = shapely.LineString(points).simplify(1e-3)
    widths = [room + STRAYING for room in rooms]
    beside = shapely.buffer(shapely.linestrings(list(pairwise(points))), widths, cap_style="flat")
    # The pieces are grown a little, so that rounding leaves no crack between two.
    floor = shapely.union_all(
        [axis.buffer(STRAYING, quad_segs=3), *shapely.buffer(beside, 1e-4, join_style="mitre")]
    )
    for area in (shapely.Polygon(rule.area.corners) for rule in rules):
        if area.intersects(floor) and not area.intersects(axis):
            floor = floor.difference(
                area.buffer(min(_FROM_RULES, area.distance(axis) / 2), join_style="mitre")
            )
    return min(shapely.get_parts(floor.simplify(0.005)), key=axis.distance)


def _leads_anywhere(leg: Leg) -> bool:
    return leg.length > 1e-3 or abs(leg.start.turn_to(leg.end)) > 1e-3


def _is_straight(first: Pose, last: Pose, *between: Pose) -> bool:
    length = first.distance_to(last) + 1e-9
    for pose in between:
        dx, dy = pose.x - first.x, pose.y - first.y
        along = (dx * (last.x - first.x) + dy * (last.y - first.y)) / length
        across = (dx * (last.y - first.y) - dy * (last.x - first.x)) / length
        if abs(across) > 0.8 * STRAYING or not -STRAYING <= along <= length + STRAYING:
            return False
    return True
