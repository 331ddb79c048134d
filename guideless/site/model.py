"""The site's 3D model: what can hide an edge, and the edges themselves."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
import trimesh

from guideless.files.site import ObjectType, Site
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.rays import Scene

SHARP_ANGLE = math.radians(30)  # Facets of a curved surface meet at less, and show no line.
SHORTEST_EDGE = 0.03  # Bolt holes and chamfers are too small to be measured.
MOST_EDGES_OF_A_TYPE = 1000


class Edges(NamedTuple):
    """The sharp edges of every type, in the type's own frame."""

    # (n, 18): start, end, and for each of the two faces its outward normal and its wing, which
    # is the vector that leads from the edge straight across the face.
    rows: Floats
    spans: Integers  # (objects, 2): each object's first and end row
    landmark: Flags  # for each object


class SiteModel:
    """A site's objects as geometry. Object i is `site.objects[i]` in every array."""

    def __init__(self, site: Site) -> None:
        self.site = site
        self.types = list(site.types.values())
        index_of = {kind.name: i for i, kind in enumerate(self.types)}
        self.type_of = np.array([index_of[each.type] for each in site.objects], dtype=np.int64)
        self.poses = np.array([(o.pose.x, o.pose.y, o.z, o.pose.yaw) for o in site.objects]).reshape(-1, 4)
        self.landmark = np.array([kind.landmark for kind in self.types], dtype=bool)[self.type_of]
        bounds = [(kind.triangles.min(axis=(0, 1)), kind.triangles.max(axis=(0, 1))) for kind in self.types]
        self.local_boxes = np.array(bounds).reshape(-1, 6)[self.type_of]

    @cached_property
    def scene(self) -> Scene:
        return Scene.build([kind.triangles for kind in self.types], self.type_of, self.poses)

    @cached_property
    def edges(self) -> Edges:
        rows = [_edges_of_type(kind) for kind in self.types]
        ends = np.cumsum([0] + [len(each) for each in rows])
        spans = np.column_stack([ends[self.type_of], ends[self.type_of + 1]])
        return Edges(np.concatenate([np.empty((0, 18)), *rows]), spans, self.landmark)

    def footprint_corners(self, inset: float = 0.0) -> Floats:
        """(objects, 4, 2), anticlockwise. An object takes up the whole rectangle round its parts."""
        boxes = self.local_boxes + np.array([1, 1, 0, -1, -1, 0]) * inset
        x, y = boxes[:, [0, 3, 3, 0]], boxes[:, [1, 1, 4, 4]]
        cos, sin = np.cos(self.poses[:, 3:]), np.sin(self.poses[:, 3:])
        return np.stack([cos * x - sin * y, sin * x + cos * y], axis=-1) + self.poses[:, None, :2]

    @cached_property
    def footprints(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.polygons(self.footprint_corners()))

    def only(self, objects: Iterable[int]) -> SiteModel:
        return SiteModel(replace(self.site, objects=tuple(self.site.objects[i] for i in sorted(objects))))


def _edges_of_type(kind: ObjectType) -> Floats:
    rows = np.concatenate([_sharp_edges(part.triangles) for part in kind.parts])
    lengths = np.linalg.norm(rows[:, 3:6] - rows[:, :3], axis=1)
    longest = np.argsort(-lengths, kind="stable")[:MOST_EDGES_OF_A_TYPE]
    return rows[longest[lengths[longest] >= SHORTEST_EDGE]]


def _sharp_edges(triangles: Floats) -> Floats:
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(triangles))
    face_widths = _FaceWidths(mesh)
    rows = []
    for sharing in trimesh.grouping.group_rows(mesh.edges_sorted):
        start, end = mesh.vertices[mesh.edges_sorted[sharing[0]]]
        faces = mesh.edges_face[sharing]
        if len(faces) == 1:  # The rim of a sheet is seen from both sides.
            normal, wing = mesh.face_normals[faces[0]], face_widths.wing(faces[0], start, end)
            rows.append(np.concatenate([start, end, normal, wing, -normal, wing]))
            continue
        # Solids that touch share an edge among four faces; any two that meet at an angle describe it.
        alignment = mesh.face_normals[faces] @ mesh.face_normals[faces[0]]
        other = int(np.argmin(np.abs(alignment)))
        if abs(alignment[other]) < math.cos(SHARP_ANGLE) or (len(faces) == 2 and alignment.min() < 0):
            pair = (faces[0], faces[other or 1])
            sides = [(mesh.face_normals[face], face_widths.wing(face, start, end)) for face in pair]
            rows.append(np.concatenate([start, end, *sides[0], *sides[1]]))
    return np.array(rows).reshape(-1, 18)


class _FaceWidths:
    """Measures across whole flat faces, since CAD programs cut them into slivers."""

    def __init__(self, mesh: trimesh.Trimesh) -> None:
        self._triangles = np.array(mesh.triangles)
        self._facet_of = {int(face): facet for facet in mesh.facets for face in facet}

    def wing(self, face: int, start: Floats, end: Floats) -> Floats:
        along = (end - start) / (np.linalg.norm(end - start) + 1e-12)
        inward = self._triangles[face].mean(axis=0) - start
        inward -= along * (inward @ along)
        inward /= np.linalg.norm(inward) + 1e-12
        corners = self._triangles[self._facet_of.get(int(face), [face])]
        return inward * ((corners - start) @ inward).max()
