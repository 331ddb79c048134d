"""The lanes of one size of body, as a graph over points and headings.

A point at which the body can spin is one vertex. A tighter one has a vertex for each arc of headings that fits there,
so a body leaves a narrow aisle as it entered. Any other pose is joined to the graph by a hop.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import KDTree

from guideless.fleet.lanes.network import (
    FROM,
    GOAL,
    LONGEST_LEG,
    MOST_HOPS,
    SECONDS,
    START,
    TO,
    Leg,
    Network,
    as_array,
    seconds_to,
)
from guideless.fleet.lanes.room import ANY_HEADING, Arc, Room
from guideless.fleet.lanes.rules import Rules, span_in
from guideless.fleet.lanes.tracing import traced_lanes
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.planning.headings import SHORTEST_RUN
from guideless.planning.route import MARGIN

_NEAREST, _ANCHORS = 30, 9  # points that are tried for a hop, and that are kept
_DIRECT = 4.0  # metres within which a goal may be reached without the graph
_OUTSIDE_A_RULE = 0.05  # metres

_Point = tuple[float, float]


class Stance(NamedTuple):
    """A point, with the headings that a body can take there."""

    pose: Pose
    arc: Arc
    least_gap: float = MARGIN


class Roadmap:
    def __init__(self, room: Room, rules: Rules, pitch: float) -> None:
        self.room, self._rules = room, rules
        self._vertices: list[tuple[Stance, int]] = []  # each with its slot
        self._at: dict[_Point, list[int]] = defaultdict(list)
        self._rows: list[tuple[float, ...]] = []
        self._add_lanes(list(_pieces(traced_lanes(room, pitch), rules)))
        self._index()

    def hops(self, start: Pose, slot: int, goal: Pose | None) -> Floats:
        """From a start onto the graph, off it to a goal, and from the one straight to the other."""
        start = self._plain(start)
        hops = [self.exits(start, slot)]
        if goal is not None:
            hops.append(self.entries(goal))
            if start.distance_to(goal) <= _DIRECT:
                legs = self.legs_between(self.stance_of(start), slot, self.stance_of(goal))
                hops.insert(0, as_array([leg.row(START, GOAL) for leg in legs]))
        return np.vstack(hops)[:MOST_HOPS]

    def seconds_between(self, start: Pose, slot: int, goal: Pose) -> float:
        """With nobody in the way; infinite if the lanes do not lead there."""
        hops, to_go, first = self.hops(start, slot, goal), self.seconds_to(goal), self.network.first_from
        last = {GOAL: 0.0} | {
            int(row[FROM]): row[SECONDS] for row in hops[hops[:, TO] == GOAL] if row[FROM] >= 0
        }
        ways = (
            row[SECONDS]
            + to_go[first[max(to, 0)] : first[max(to, -1) + 1]].min(initial=last.get(to, math.inf))
            for row in hops[hops[:, FROM] == START]
            for to in [int(row[TO])]
        )
        return float(min(ways, default=math.inf))

    def legs_between(self, a: Stance, slot: int, b: Stance, is_roomy: bool | None = None) -> list[Leg]:
        """One for each slot that may be held at b, if the rules allow the way and a heading fits it."""
        p, q = a.pose, b.pose
        if not self._rules.may_run(p, q):
            return []
        if not a.arc == b.arc == ANY_HEADING:  # GEOS finds nothing near a line of no length.
            is_roomy = False
        elif is_roomy is None:
            is_roomy = bool(self.room.lets_spin(shapely.linestrings([[(p.x, p.y), (q.x, q.y)]]))[0])
        bearing = math.atan2(q.y - p.y, q.x - p.x) if p.distance_to(q) > 1e-7 else p.yaw
        tried = [bearing, bearing + math.pi]
        if self.room.agility.slides or p.distance_to(q) <= SHORTEST_RUN:
            tried[1:1] = p.yaw, q.yaw
            tried += a.arc.middle, b.arc.middle, bearing + math.pi / 2, bearing - math.pi / 2
        least = min(a.least_gap, b.least_gap)
        fitting = (h for h in tried if a.arc.holds(h) and b.arc.holds(h) and self.room.slides(p, q, h, least))
        if (heading := bearing if is_roomy else next(fitting, None)) is None:
            return []
        return self._legs(Pose(p.x, p.y, heading), slot, Pose(q.x, q.y, heading), is_roomy)

    def add_way(self, poses: Sequence[Pose]) -> None:
        """Make lanes of a way that the body is known to fit, and join them to the others wherever they can be."""
        links, before = [], range(0)
        for pose in cut_short(poses, self._rules):
            stance = self.stance_of(pose)
            anchors, own = self._anchors(pose), self._add_vertices(stance)
            links += [pair for vertex, _ in anchors for pair in product(own, [vertex])]
            for a, b in (pair for i, k in product(before, own) for pair in ((i, k), (k, i))):
                (p, slot), (q, end) = self._vertices[a], self._vertices[b]
                if self._rules.may_run(p.pose, q.pose):
                    self._rows += [
                        leg.row(a, b)
                        for leg in self._legs(p.pose, slot, q.pose, False)
                        if leg.slots[1] == end
                    ]
            before = own
        for a, b in links:
            if self._vertices[a][0].pose.distance_to(self._vertices[b][0].pose) <= LONGEST_LEG:
                self._join(a, b)
        self._index()

    def _add_lanes(self, pieces: Sequence[tuple[_Point, _Point]]) -> None:
        bearings = defaultdict(list)
        for a, b in pieces:
            for end in (a, b):
                bearings[end].append(math.atan2(b[1] - a[1], b[0] - a[0]))
        spins = self.room.lets_spin(shapely.points(np.reshape(list(bearings), (-1, 2))))
        for ((x, y), exact), can_spin in zip(bearings.items(), spins, strict=True):
            for arc in [ANY_HEADING] if can_spin else self.room.arcs_at(x, y, exact):
                self._add_vertices(Stance(Pose(x, y, arc.middle), arc))
        are_roomy = self.room.lets_spin(shapely.linestrings(np.reshape(pieces, (-1, 2, 2))))
        for (a, b), is_roomy in zip(pieces, are_roomy.tolist(), strict=True):
            for first, second in product(self._at.get(a, ()), self._at.get(b, ())):
                self._join(first, second, is_roomy)

    def _add_vertices(self, stance: Stance) -> range:
        first = len(self._vertices)
        self._vertices += [(stance, slot) for slot in self._rules.slots_at(stance.pose)]
        self._at[stance.pose.x, stance.pose.y] += range(first, len(self._vertices))
        return range(first, len(self._vertices))

    def _join(self, first: int, second: int, is_roomy: bool | None = None) -> None:
        for a, b in ((first, second), (second, first)):
            (p, slot), (q, end) = self._vertices[a], self._vertices[b]
            if end in self._rules.slots_after(p.pose, slot, q.pose):
                self._rows += [
                    leg.row(a, b) for leg in self.legs_between(p, slot, q, is_roomy) if leg.slots[1] == end
                ]

    def _legs(self, a: Pose, slot: int, b: Pose, is_roomy: bool) -> list[Leg]:
        speed = self._rules.speed_limit(a, b)
        return [Leg(a, b, (slot, end), is_roomy, speed) for end in self._rules.slots_after(a, slot, b)]

    def _index(self) -> None:
        self.network = Network.of(self._rows, len(self._vertices))
        self._points = list(self._at)
        self._tree = KDTree(np.reshape(self._points, (-1, 2)))
        self.exits, self.entries = lru_cache(4096)(self._exits), lru_cache(4096)(self._entries)
        self.seconds_to = lru_cache(max(20_000_000 // len(self.network.legs), 8))(self._seconds_to)
        self.stance_of = lru_cache(4096)(self._stance)

    def _plain(self, pose: Pose) -> Pose:
        """Where a body can spin, its heading makes no difference."""
        return Pose(pose.x, pose.y) if self.stance_of(pose).arc == ANY_HEADING else pose

    def _seconds_to(self, goal: Pose) -> Floats:
        return seconds_to(self.network, self.entries(goal))

    def _stance(self, pose: Pose) -> Stance:
        if self.room.lets_spin(shapely.points([(pose.x, pose.y)]))[0]:
            return Stance(pose, ANY_HEADING)
        return Stance(pose, self.room.arc_of(pose), self.room.least_gap(pose))

    def _anchors(self, pose: Pose) -> list[tuple[int, bool]]:
        """The vertices of the nearest points in plain sight, and whether the body can spin all the way there."""
        if not self._points:
            return []
        ranks = range(1, min(_NEAREST, len(self._points)) + 1)
        near = [self._points[i] for i in self._tree.query((pose.x, pose.y), ranks)[1]]
        lines = shapely.linestrings([[(pose.x, pose.y), point] for point in near])
        seen = np.delete(np.arange(len(near)), self.room.solids.query(lines, "intersects")[0])[:_ANCHORS]
        are_roomy = self.room.lets_spin(lines[seen]).tolist()
        return [
            (vertex, is_roomy)
            for i, is_roomy in zip(seen, are_roomy, strict=True)
            for vertex in self._at[near[i]]
        ]

    def _exits(self, start: Pose, slot: int) -> Floats:
        own, rows = self.stance_of(start), []
        for vertex, is_roomy in self._anchors(start):
            stance, end = self._vertices[vertex]
            legs = self.legs_between(own, slot, stance, is_roomy)
            rows += [leg.row(START, vertex) for leg in legs if leg.slots[1] == end]
        return as_array(rows)

    def _entries(self, goal: Pose) -> Floats:
        own, rows = self.stance_of(goal), []
        for vertex, is_roomy in self._anchors(goal):
            rows += [
                leg.row(vertex, GOAL) for leg in self.legs_between(*self._vertices[vertex], own, is_roomy)
            ]
        return as_array(rows)


def _pieces(lanes: Floats, rules: Rules) -> Iterator[tuple[_Point, _Point]]:
    """Lanes are cut where they cross."""
    lines = shapely.linestrings(lanes)
    pairs = shapely.STRtree(lines).query(lines, "dwithin", 1e-7)
    pairs = pairs[:, pairs[0] < pairs[1]]
    crossings = shapely.get_coordinates(shapely.shortest_line(*lines[pairs]))[::2].round(5)
    cuts: dict[int, set[_Point]] = defaultdict(set)
    for first, second, (x, y) in zip(*pairs.tolist(), crossings.tolist(), strict=True):
        cuts[first].add((x, y))
        cuts[second].add((x, y))
    for i, (start, end) in enumerate(lanes.tolist()):
        a, b = Pose(*start), Pose(*end)
        points = cuts[i] | {
            (p.x, p.y) for p in (a, b) if all(math.dist((p.x, p.y), cut) > 0.02 for cut in cuts[i])
        }
        poses = [Pose(*point) for point in sorted(points, key=lambda point: math.dist(point, start))]
        yield from pairwise((pose.x, pose.y) for pose in cut_short(poses, rules))


def cut_short(poses: Sequence[Pose], rules: Rules) -> Iterator[Pose]:
    """With further poses just outside and within each rule's area, and wherever a leg would be too long."""
    yield poses[0]
    for a, b in pairwise(poses):
        length, shares = a.distance_to(b) + 1e-9, {0.0, 1.0}
        for enters, leaves in filter(None, (span_in(rule.area, a, b) for rule in rules.all)):
            within = [(enters + leaves) / 2] * (enters > 0 and leaves < 1)
            cuts = (enters - _OUTSIDE_A_RULE / length, *within, leaves + _OUTSIDE_A_RULE / length)
            shares |= {share for share in cuts if 0.02 < share * length < length - 0.02}
        for first, last in pairwise(sorted(shares)):
            count = math.ceil((last - first) * length / LONGEST_LEG)
            yield from (
                a.towards(b, first + (last - first) * i / count) for i in range(1, count + (last < 1))
            )
        yield b
