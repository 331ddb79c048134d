"""The traffic graph: lanes along the aisles' centre lines, and beside them where there is room.

Its lines are at least a robot's spacing apart, so two robots that hold different nodes cannot touch, also
while they run between them. What a robot holds are resources: nodes, and slots of areas with a capacity.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial import KDTree

from guideless.errors import InputError
from guideless.files.site import Area
from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.aisles import FloorPlan
from guideless.site.clearance import SiteClearance
from guideless.site.model import SiteModel

ON_A_NODE = 0.1  # metres
_BETWEEN_BODIES, _FROM_RACKS = 0.25, 0.08  # metres


@dataclass(frozen=True, eq=False)
class Spot:
    """Somewhere to stand, and what must be held there. One off the graph holds its ways onto it too."""

    x: float
    y: float
    resources: tuple[int, ...]
    vertices: tuple[int, ...]  # itself; or for one off the graph, those that it is reached from

    def distance_to(self, other: Spot | Pose) -> float:
        return math.hypot(other.x - self.x, other.y - self.y)


class Network(NamedTuple):
    """The graph as arrays, for compiled searches."""

    points: Floats  # of the vertices
    first_edge: Integers  # by vertex, into `targets` and `seconds`
    targets: Integers
    seconds: Floats  # at 1 m/s, or at the speed limit if that is lower
    first_user: Integers  # by resource, into `users`
    users: Integers  # the vertices that hold it


class TrafficGraph:
    def __init__(self, model: SiteModel, footprint: Footprint) -> None:
        self.spacing, self.rules = 2 * footprint.outer_radius + _BETWEEN_BODIES, model.site.traffic
        self._room = SiteClearance(model, Footprint(rounding=footprint.outer_radius + _FROM_RACKS))
        self._sight = SiteClearance(model, Footprint(rounding=0.8 * footprint.inner_radius))
        self.points, self._lanes = _lattice(
            FloorPlan(model, 2 * self._room.footprint.rounding), self._room, self.spacing
        )
        if not len(self.points):
            raise InputError(f"site {model.site.name}: has no aisle in which a robot can turn")
        self._tree = KDTree(self.points)
        self._lane_tree = shapely.STRtree(shapely.linestrings(self.points[self._lanes]))
        slots = itertools.count(len(self.points))
        self._slots = {
            rule: [next(slots) for _ in range(rule.capacity)] for rule in self.rules if rule.capacity
        }
        for rule in self._slots:
            if not any(rule.area.contains(x, y) for x, y in self.points):
                raise InputError(
                    f"site {model.site.name}: traffic: the area x {list(rule.area.x)}, y {list(rule.area.y)} "
                    f"has a capacity but no node; make it at least {self.spacing:.1f} m long, along an aisle"
                )
        self.resource_count = next(slots)
        # A node in an area with a capacity becomes a vertex for each slot; a robot keeps its slot throughout.
        self.vertices: list[Spot] = []
        self._vertices_at: list[list[int]] = []
        for node, (x, y) in enumerate(self.points.tolist()):
            holds = [(node, *slot) for slot in self._choices_at(x, y)]
            self._vertices_at.append(list(range(len(self.vertices), len(self.vertices) + len(holds))))
            self.vertices += [
                Spot(x, y, each, (i,)) for i, each in zip(self._vertices_at[-1], holds, strict=True)
            ]
        count, pairs = len(self.vertices), [(r, i) for i, v in enumerate(self.vertices) for r in v.resources]
        starts, targets, seconds = np.array(sorted(self._allowed_edges())).reshape(-1, 3).T.copy()
        held, users = np.array(sorted(pairs)).T.copy()
        self.network = Network(
            np.array([(vertex.x, vertex.y) for vertex in self.vertices]),
            np.searchsorted(starts, np.arange(count + 1)),
            targets.astype(np.int64),
            seconds,
            np.searchsorted(held, np.arange(self.resource_count + 1)),
            users,
        )
        self._held = held
        self._reversed = sparse.csr_array(
            (seconds, (targets.astype(np.int32), starts.astype(np.int32))), (count, count)
        )
        self.seconds_to = lru_cache(maxsize=256)(self._seconds_to)

    def edges_from(self, vertex: int) -> dict[int, int]:
        """By the vertex that it leads to, each edge's index in `network`."""
        edges = range(*self.network.first_edge[vertex : vertex + 2])
        return {int(self.network.targets[edge]): edge for edge in edges}

    def by_vertex(self, by_resource: Floats) -> Floats:
        """For each vertex, the sum over what it holds."""
        return np.bincount(self.network.users, by_resource[self._held])

    def speed_limit(self, a: Spot, b: Spot) -> float:
        return min((rule.speed for rule in self.rules if _crosses(rule.area, a, b)), default=math.inf)

    def is_closed(self, pose: Pose) -> bool:
        return any(rule.closed and rule.area.contains(pose.x, pose.y) for rule in self.rules)

    def spots_at(self, pose: Pose, also_at: Pose | None = None) -> list[Spot]:
        """The ways to stand at a pose, one for each slot. With `also_at`, all between the two is held."""
        distances, nodes = self._tree.query((pose.x, pose.y), min(12, len(self.points)))
        distances, nodes = np.atleast_1d(distances), np.atleast_1d(nodes).tolist()
        if distances[0] <= ON_A_NODE and also_at is None:
            return [
                Spot(pose.x, pose.y, self.vertices[i].resources, (i,)) for i in self._vertices_at[nodes[0]]
            ]
        near = [node for node, distance in zip(nodes, distances, strict=True) if distance < self.spacing]
        anchors = [node for node in near if self.sees(pose, node)]
        anchors = anchors or [next((node for node in nodes if self.sees(pose, node)), nodes[0])]
        ends = [*self.points[anchors], *([(also_at.x, also_at.y)] if also_at else [])]
        held = self._nodes_in_the_way(shapely.multilinestrings([[(pose.x, pose.y), end] for end in ends]))
        spots = []
        for slots in self._choices_at(pose.x, pose.y):
            vertices = [
                i
                for node in anchors
                for i in self._vertices_at[node]
                if self.vertices[i].resources[1:] in (slots, ()) or not slots
            ]
            spots.append(Spot(pose.x, pose.y, (*sorted(held | set(anchors)), *slots), tuple(vertices)))
        return spots

    def points_of_others(self, near: shapely.Geometry, reach: float, held: Collection[int]) -> Floats:
        """Points (n, 2) at which a robot can be while another holds these resources: on the free nodes and between."""
        lanes = self._lanes[self._lane_tree.query(near, "dwithin", reach)]
        is_free = ~np.isin(lanes, list(held))
        ends = self.points[lanes[is_free.all(axis=1)]]
        between = [(1 - share) * ends[:, 0] + share * ends[:, 1] for share in (0.25, 0.5, 0.75)]
        return np.vstack([self.points[np.unique(lanes[is_free])], *between])

    def edges_near(self, x: float, y: float, reach: float) -> Integers:
        """As indices into `network`."""
        network = self.network
        starts = np.repeat(network.points, np.diff(network.first_edge), axis=0)
        runs, offsets = network.points[network.targets] - starts, (x, y) - starts
        shares = np.clip((offsets * runs).sum(axis=1) / (runs**2).sum(axis=1), 0, 1)
        return np.flatnonzero(np.linalg.norm(offsets - shares[:, None] * runs, axis=1) < reach)

    def may_run(self, a: Spot, b: Spot) -> bool:
        """By the site's rules. A robot may always leave an area that is closed."""
        for rule in self.rules:
            if rule.closed and _crosses(rule.area, a, b) and not rule.area.contains(a.x, a.y):
                return False
            against = rule.one_way[0] * (b.x - a.x) + rule.one_way[1] * (b.y - a.y) < -0.7 * a.distance_to(b)
            if against and _crosses(rule.area, a, b):
                return False
        return True

    def _seconds_to(self, vertices: tuple[int, ...]) -> Floats:
        """From each vertex to the nearest of these, with nobody in the way."""
        return csgraph.dijkstra(self._reversed, indices=vertices, min_only=True)

    def sees(self, pose: Pose, node: int) -> bool:
        return self._sight.gap(Pose(pose.x, pose.y), Pose(*self.points[node])) > 0

    def _nodes_in_the_way(self, ways: shapely.MultiLineString) -> set[int]:
        """An end of each lane that comes too near, and the nodes that others off the graph near here hold."""
        held: set[int] = set()
        for lane in self._lanes[self._lane_tree.query(ways, "dwithin", self.spacing - ON_A_NODE)]:
            distances = shapely.distance(ways, shapely.points(self.points[lane]))
            held.update(
                lane[(distances < self.spacing - ON_A_NODE) | (distances == distances.min())].tolist()
            )
        outline = shapely.get_coordinates(shapely.buffer(ways, self.spacing / 2 - ON_A_NODE, quad_segs=3))
        return held | set(self._tree.query(outline)[1].tolist())

    def _choices_at(self, x: float, y: float) -> list[tuple[int, ...]]:
        """The slots that may be held here: each one alone, or none."""
        return [(slot,) for slot in self._slots_at(x, y)] or [()]

    def _slots_at(self, x: float, y: float) -> list[int]:
        return next((slots for rule, slots in self._slots.items() if rule.area.contains(x, y)), [])

    def _allowed_edges(self) -> Iterator[tuple[int, int, float]]:
        for first, second in (*self._lanes.tolist(), *self._lanes[:, ::-1].tolist()):
            for i, k in itertools.product(self._vertices_at[first], self._vertices_at[second]):
                a, b = self.vertices[i], self.vertices[k]
                changes_slot = a.resources[1:] != b.resources[1:] and self._slots_at(
                    a.x, a.y
                ) == self._slots_at(b.x, b.y)
                if not changes_slot and self.may_run(a, b):
                    yield i, k, a.distance_to(b) / min(self.speed_limit(a, b), 1.0)


def _crosses(area: Area, a: Spot, b: Spot) -> bool:
    """Whether some of the way from a to b is in the area, which may be thinner than a lane is long."""
    enters, leaves = 0.0, 1.0
    for (low, high), start, run in ((area.x, a.x, b.x - a.x), (area.y, a.y, b.y - a.y)):
        if abs(run) > 1e-9:
            first, last = sorted(((low - start) / run, (high - start) / run))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low <= start <= high:
            return False
    return enters <= leaves


def _lattice(plan: FloorPlan, room: SiteClearance, spacing: float) -> tuple[Floats, Floats]:
    """Nodes (n, 2) where a robot can turn, and the pairs of them that it can run between."""
    centres = [plan.frame.inverse() @ aisle.centre for aisle in sorted(plan.aisles, key=lambda a: -a.length)]
    corners = [plan.frame.inverse().apply(shapely.get_coordinates(aisle.outline)) for aisle in plan.aisles]
    extent = np.concatenate([np.zeros((0, 2)), *corners]) if corners else np.zeros((1, 2))
    xs = _lines([c.x for c in centres if abs(c.yaw) > 1], extent[:, 0].min(), extent[:, 0].max(), spacing)
    ys = _lines([c.y for c in centres if abs(c.yaw) < 1], extent[:, 1].min(), extent[:, 1].max(), spacing)
    points = plan.frame.apply(np.dstack(np.meshgrid(xs, ys)).reshape(-1, 2))
    index = np.arange(len(points)).reshape(len(ys), len(xs))
    lanes = np.vstack(
        [
            np.dstack([index[:, :-1], index[:, 1:]]).reshape(-1, 2),
            np.dstack([index[:-1], index[1:]]).reshape(-1, 2),
        ]
    )
    nodes, lanes = np.unique(lanes[room.are_clear(points[lanes])], return_inverse=True)
    return points[nodes], lanes.reshape(-1, 2)


def _lines(centres: Sequence[float], low: float, high: float, spacing: float) -> list[float]:
    """The centre lines that are far enough apart, with evenly spaced lines between and beyond them."""
    kept: list[float] = []
    for centre in centres or [(low + high) / 2]:
        if all(abs(centre - other) >= spacing for other in kept):
            kept.append(centre)
    kept.sort()
    between = [
        x
        for a, b in itertools.pairwise(kept)
        for x in np.linspace(a, b, int((b - a) / spacing), endpoint=False)
    ]
    return [
        *np.arange(kept[0] - spacing, low, -spacing)[::-1],
        *between,
        *np.arange(kept[-1], high + 1e-9, spacing),
    ]
