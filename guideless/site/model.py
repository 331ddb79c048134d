"""The site's 3D model: what can hide an edge, and the edges themselves."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely
from scipy.sparse import coo_array, csgraph

from guideless.files.site import Site
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.pose import Pose
from guideless.geometry.rays import Scene
from guideless.site.edges import Edges

_TOUCHING = 0.05  # metres; rows that stand back to back are further apart
_DEEPEST_RACK = 2.0  # metres; a ceiling lies over every row, and joins none


class SiteModel:
    """A site's objects as geometry. Object i is `site.objects[i]` in every array."""

    def __init__(self, site: Site) -> None:
        self.site = site
        self.types = list(site.types.values())
        index_of = {kind.name: i for i, kind in enumerate(self.types)}
        self.type_of = np.array([index_of[each.type] for each in site.objects], dtype=np.int64)
        self.poses = np.array([(o.pose.x, o.pose.y, o.z, o.pose.yaw) for o in site.objects]).reshape(-1, 4)
        self.landmark = np.array([kind.landmark for kind in self.types], dtype=bool)[self.type_of]
        self.overhead = np.array([kind.overhead for kind in self.types], dtype=bool)[self.type_of]
        bounds = [(kind.triangles.min(axis=(0, 1)), kind.triangles.max(axis=(0, 1))) for kind in self.types]
        self.local_boxes = np.array(bounds).reshape(-1, 6)[self.type_of]

    @cached_property
    def scene(self) -> Scene:
        return Scene.build([kind.triangles for kind in self.types], self.type_of, self.poses)

    @cached_property
    def edges(self) -> Edges:
        return Edges.of(self.types, self.type_of, self.bends)

    @cached_property
    def bends(self) -> Floats:
        """(objects, 4): the lean along x and y, and the rise and sag of the beams, that a survey has found.

        They are millimetres, so they move edges in an image and are otherwise ignored.
        """
        found = (each.surveyed for each in self.site.objects)
        return np.array([(*s.lean, s.rise, s.sag) if s else (0.0,) * 4 for s in found]).reshape(-1, 4)

    @cached_property
    def index_of(self) -> dict[str, int]:
        return {each.id: i for i, each in enumerate(self.site.objects)}

    @cached_property
    def joints(self) -> Integers:
        """(n, 2): each pair of racks that touch, both ways round."""
        a, b = self.footprints.query(self.footprints.geometries, "dwithin", _TOUCHING)
        is_rack = self.landmark & (
            ~self.overhead | (np.ptp(self.local_boxes[:, [1, 4]], axis=1) < _DEEPEST_RACK)
        )
        return np.column_stack([a, b])[is_rack[a] & is_rack[b] & (a != b)]

    @cached_property
    def rows(self) -> Integers:
        """A number for each object. Landmarks that touch were erected together, and share theirs."""
        links = coo_array((np.ones(len(self.joints)), tuple(self.joints.T)), shape=(len(self.poses),) * 2)
        return csgraph.connected_components(links, directed=False)[1].astype(np.int64)

    @cached_property
    def row_yaws(self) -> Floats:
        """For each object, the direction in which its row is longest."""
        corners = self.footprint_corners()
        counts = 4 * np.bincount(self.rows)
        middles = np.column_stack(
            [np.bincount(self.rows, corners[..., k].sum(axis=1)) / counts for k in (0, 1)]
        )
        x, y = np.moveaxis(corners - middles[self.rows, None], 2, 0)
        xy, xx_less_yy = (np.bincount(self.rows, each.sum(axis=1)) for each in (x * y, x * x - y * y))
        return (np.arctan2(2 * xy, xx_less_yy) / 2)[self.rows]

    def prepare_for_cameras(self) -> None:
        """Work out now what would otherwise hold up the first image."""
        _ = self.scene, self.edges, self.row_yaws

    def footprint_corners(self, inset: float = 0.0) -> Floats:
        """(objects, 4, 2), anticlockwise. An object takes up the whole rectangle round its parts."""
        boxes = self.local_boxes + np.array([1, 1, 0, -1, -1, 0]) * inset
        x, y = boxes[:, [0, 3, 3, 0]], boxes[:, [1, 1, 4, 4]]
        cos, sin = np.cos(self.poses[:, 3:]), np.sin(self.poses[:, 3:])
        return np.stack([cos * x - sin * y, sin * x + cos * y], axis=-1) + self.poses[:, None, :2]

    @cached_property
    def footprints(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.polygons(self.footprint_corners()))

    def is_in_sight(self, a: Pose, b: Pose) -> bool:
        """Whether nothing stands on the floor between two points."""
        crossed = self.footprints.query(shapely.LineString([(a.x, a.y), (b.x, b.y)]), "intersects")
        return bool(self.overhead[crossed].all())

    def passed_by(self, height: float) -> Flags:
        return self.overhead & (self.local_boxes[:, 2] + self.poses[:, 2] > height)

    def in_the_way_of(self, height: float) -> SiteModel:
        """Without the overhead objects that a vehicle of this height passes under."""
        passed = self.passed_by(height)
        return self.only(np.flatnonzero(~passed)) if passed.any() else self

    def only(self, objects: Iterable[int]) -> SiteModel:
        return SiteModel(replace(self.site, objects=tuple(self.site.objects[i] for i in sorted(objects))))
