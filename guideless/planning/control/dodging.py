"""Checks a route against the obstacle map with the true footprint, and bends it round what is in the way."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.obstacle_map import TOUCHING, ObstacleMap, rows_of
from guideless.planning.control.lattice import COMFORT, lattice_path
from guideless.planning.headings import rolled, with_corner_cuts
from guideless.planning.route import Route, Waypoint, length_of

SPACING = 0.04  # metres between the poses that are checked
_STILL_PASSABLE = 0.4  # of the margin. Planning with more than this keeps a flicker from changing the route.
_LEAD = 1.5  # metres before and after an obstacle in which the body moves over
_LONGEST = 8.0  # metres of route that one dodge replaces


@dataclass(frozen=True, eq=False)
class Dodger:
    obstacles: ObstacleMap
    footprint: Footprint
    margin: float
    trusts_the_route: bool = True  # to keep clear of the given map, as one planned on the exact model does
    lane: shapely.Geometry | None = None  # in which a dodge keeps the body's centre
    agility: Agility = NIMBLE

    def sample(self, route: Route) -> tuple[Floats, Integers]:
        """Poses (n, 3) along a route, and for each the waypoint that it leads to."""
        pieces = [self._between(a.pose, b.pose) for a, b in pairwise(route)] or [rows_of([route[0].pose])]
        return np.concatenate(pieces), np.repeat(np.arange(1, len(pieces) + 1), list(map(len, pieces)))

    def gaps(self, poses: Floats) -> Floats:
        touching = TOUCHING - _STILL_PASSABLE * self.margin
        gaps = self.obstacles.gaps(poses, self.footprint, touching)
        if self.trusts_the_route:
            return gaps
        # A goal may be nearer to a rack than the grid resolves, so it is judged more leniently.
        doubted = self.obstacles.gaps(poses, self.footprint)
        return np.where(np.linalg.norm(poses[:, :2] - poses[-1, :2], axis=1) < 0.2, gaps, doubted)

    def first_blocked(self, gaps: Floats) -> int | None:
        """A body that is too near something already may move, as long as it comes no nearer."""
        needed = np.minimum(
            _STILL_PASSABLE * self.margin, np.maximum.accumulate(gaps) - 0.1 * self.obstacles.frame.cell
        )
        return int(np.argmax(gaps < needed)) if (gaps < needed).any() else None

    def is_clear(self, route: Route) -> bool:
        return self.first_blocked(self.gaps(self.sample(route)[0])) is None

    def effort(self, route: Route) -> float:
        """Its length, with tight stretches counting more: they are driven slowly, and are easily blocked."""
        gaps = self.obstacles.gaps(self.sample(route)[0], self.footprint)
        return length_of(route) + 3 * SPACING * int(np.count_nonzero(gaps < COMFORT / 2))

    def fits(self, pose: Pose) -> bool:
        return self.gaps(rows_of([pose]))[0] >= _STILL_PASSABLE * self.margin

    def dodged(self, route: Route) -> Route | None:
        """The route with its first blocked stretch replaced; as it is if it has none; None if there is no way."""
        poses, legs = self.sample(route)
        gaps = self.gaps(poses)
        if (blocked := self.first_blocked(gaps)) is None:
            return route
        lead = round(_LEAD / SPACING)
        leave = blocked - lead if blocked > 2 * lead else 0
        last = min(leave + round(_LONGEST / SPACING), len(poses) - 1)
        # Rejoin where the route has been clear for longest, up to a lead's length.
        clear_for, rejoin, best = 0, None, 0
        for i in range(blocked, last + 1):
            clear_for = (
                clear_for + 1
                if gaps[i] >= self.margin * (_STILL_PASSABLE if i == len(poses) - 1 else 1)
                else 0
            )
            if best < lead and (clear_for > best or (clear_for and i == len(poses) - 1)):
                rejoin, best = i, clear_for
        if rejoin is None:
            return None
        first, end = Pose(*poses[leave].tolist()), Pose(*poses[rejoin].tolist())
        if (
            steps := lattice_path(
                self.obstacles, self.footprint, first, end, self.margin, self.lane, self.agility
            )
        ) is None:
            return None
        speed = min(each.speed for each in route[legs[leave] : legs[rejoin] + 1])
        bend = [replace(each, speed=speed) for each in self.with_corner_cuts(self._taut(steps))]
        return [
            *route[: legs[leave] if leave else 0],
            *bend[:-1],
            replace(bend[-1], tolerance=max(gaps[rejoin] - self.margin, 0) / 2),
            *route[legs[rejoin] :],
        ]

    def with_corner_cuts(self, poses: list[Pose]) -> Route:
        return with_corner_cuts(
            poses, lambda a, b: min(self._least_gap(a, b) - self.margin, self._room_in_the_lane(a, b))
        )

    def _taut(self, poses: list[Pose]) -> list[Pose]:
        """Shortcuts that are hardly tighter than the stretch that they replace."""
        gaps, kept, here = self.obstacles.gaps(rows_of(poses), self.footprint, far=COMFORT), poses[:1], 0
        while here < len(poses) - 1:
            furthest, stride, onward = here + 1, len(poses), poses[here + 1 : here + 2]
            while stride:
                ahead = min(furthest + stride, len(poses) - 1)
                tightest, ends = gaps[here : ahead + 1].min(), (poses[here], poses[ahead])
                way = [ends[0], *([ends[1]] if self.agility.slides else rolled(*ends))]
                is_wide = ahead > furthest and all(
                    self._least_gap(a, b) >= tightest - 0.15 * abs(tightest) for a, b in pairwise(way)
                )
                if is_wide and self._room_in_the_lane(*ends) > 0:
                    furthest, onward = ahead, way[1:]
                else:
                    stride //= 2
            kept, here = kept + onward, furthest
        return kept

    def _least_gap(self, a: Pose, b: Pose) -> float:
        return float(self.obstacles.gaps(self._between(a, b), self.footprint).min())

    def _room_in_the_lane(self, a: Pose, b: Pose) -> float:
        if self.lane is None:
            return math.inf
        line = shapely.LineString([(a.x, a.y), (b.x, b.y)])
        return float(self.lane.boundary.distance(line)) if self.lane.intersects(line) else 0.0

    def _between(self, a: Pose, b: Pose) -> Floats:
        offset = a.offset_to(b)
        count = math.ceil((a.distance_to(b) + self.footprint.outer_radius * abs(offset[2])) / SPACING) + 1
        return (a.x, a.y, a.yaw) + np.linspace(0, 1, count)[:, None] * offset


def rest_of(route: Route, pose: Pose, leg: int) -> Route:
    """The route from a pose on the way to its waypoint `leg`."""
    return [Waypoint(pose), *route[leg:]]
