"""The sharp edges of a site's types, gathered into members: posts, beams and the like."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import trimesh

from guideless.files.object_types import Colour, ObjectType
from guideless.geometry.arrays import Flags, Floats, Integers

SHARP_ANGLE = math.radians(30)  # Facets of a curved surface meet at less, and show no line.
SHORTEST_EDGE = 0.03  # Bolt holes and chamfers are too small to be measured.
MOST_EDGES_OF_A_TYPE = 1000
_LONGEST_END = 0.16  # metres; the depth of an ordinary beam
_THICKEST_STEEL = 0.16  # metres; a landmark of thicker boxes is a column or a wall
_THICKEST_MEMBER = 0.25  # metres across; the heaviest rack sections are 0.2 m deep


class Edges(NamedTuple):
    """The edges of every type, in the type's own frame. Those of one member are together, and point one way."""

    # (n, 18): start, end, and for each of the two faces its outward normal and its wing, which
    # is the vector that leads from the edge straight across the face.
    rows: Floats
    members: Integers  # (n,): the first row of the edge's member
    paints: Integers  # (n,): an index into `paints_of` the types
    spans: Integers  # (objects, 2): each object's first and end row
    thickness: Floats  # (objects,): of the object's thickest member
    landmark: Flags  # (objects,)
    bends: Floats  # (objects, 4): as `SiteModel.bends`

    @classmethod
    def of(cls, types: Sequence[ObjectType], type_of: Integers, bends: Floats) -> Edges:
        paints = paints_of(types)
        each_type = [_edges_of_type(kind, paints) for kind in types]
        ends = np.cumsum([0] + [len(rows) for rows, _, _ in each_type])
        nothing = np.empty(0, np.int64)
        return cls(
            np.concatenate([np.empty((0, 18)), *(rows for rows, _, _ in each_type)]),
            np.concatenate(
                [nothing, *(each[1] + first for each, first in zip(each_type, ends, strict=False))]
            ),
            np.concatenate([nothing, *(each[2] for each in each_type)]),
            np.column_stack([ends[type_of], ends[type_of + 1]]),
            np.array([np.minimum(*_sizes(rows)).max(initial=0.0) for rows, _, _ in each_type])[type_of],
            np.array([kind.landmark for kind in types], dtype=bool)[type_of],
            bends,
        )


def is_masonry(kind: ObjectType) -> bool:
    """Whether a type is part of the building: any that is no landmark, and columns and walls that are."""
    is_thick = (np.ptp(part.triangles, axis=(0, 1)).min() > _THICKEST_STEEL for part in kind.parts)
    return not kind.landmark or (len(kind.triangles) == 12 * len(kind.parts) and all(is_thick))


class Paint(NamedTuple):
    """Plaster does not look like steel of its colour. And a mesh has one colour where posts and beams have two."""

    colour: Colour
    on_masonry: bool
    on_posts: bool


def paints_of(types: Sequence[ObjectType]) -> list[Paint]:
    kinds = {(part.colour, is_masonry(kind)) for kind in types for part in kind.parts}
    return sorted(Paint(*kind, on_posts) for kind in kinds for on_posts in (False, True))


def _edges_of_type(kind: ObjectType, paints: list[Paint]) -> tuple[Floats, Integers, Integers]:
    parts = [_sharp_edges(part.triangles) for part in kind.parts]
    paint = np.repeat(
        [paints.index(Paint(part.colour, is_masonry(kind), False)) for part in kind.parts],
        [len(each) for each in parts],
    )
    rows = np.concatenate(parts)
    lengths, widths = _sizes(rows)
    paint += (abs(rows[:, 5] - rows[:, 2]) > 0.7 * lengths) & (not is_masonry(kind))
    # The end of a bar is a joint, where connectors and foot plates hide it.
    is_an_end = (lengths < _LONGEST_END) & (widths > 4 * lengths)
    longest = np.argsort(-lengths, kind="stable")
    chosen = longest[(lengths >= SHORTEST_EDGE)[longest] & ~is_an_end[longest]][:MOST_EDGES_OF_A_TYPE]
    rows, paint = rows[chosen], paint[chosen]
    leaders = _gather(rows, paint)
    order = np.argsort(leaders, kind="stable")
    return rows[order], np.searchsorted(leaders[order], leaders[order]), paint[order]


def _sizes(rows: Floats) -> tuple[Floats, Floats]:
    """Each edge's length, and the width of its wider face."""
    wings = np.linalg.norm([rows[:, 9:12], rows[:, 15:18]], axis=2)
    return np.linalg.norm(rows[:, 3:6] - rows[:, :3], axis=1), wings.max(axis=0)


def _gather(rows: Floats, paint: Integers) -> Integers:
    """For each edge, the first one that runs beside it from end to end. Edges are turned to point as that does."""
    leaders = np.full(len(rows), -1)
    for i in range(len(rows)):
        if leaders[i] >= 0:
            continue
        axis = rows[i, 3:6] - rows[i, :3]
        is_free = (leaders < 0) & (paint == paint[i])
        backward = is_free & ((rows[:, 3:6] - rows[:, :3]) @ axis < 0)
        rows[backward, :6] = rows[backward][:, [3, 4, 5, 0, 1, 2]]
        to_start, to_end = rows[:, :3] - rows[i, :3], rows[:, 3:6] - rows[i, 3:6]
        near = np.maximum(*np.linalg.norm([to_start, to_end], axis=2)) < _THICKEST_MEMBER
        parallel = np.linalg.norm(np.cross(to_end - to_start, axis), axis=1) < 0.02 * (axis @ axis)
        leaders[is_free & near & parallel] = i
    return leaders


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
