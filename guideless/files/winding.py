"""Turns a mesh's triangles to face outward.

A CAD part that was mirrored before its export is often inside out, which would hide its near edges.
"""

import numpy as np
import trimesh

from guideless.geometry.arrays import Floats, Integers

_WIDEST_OPENING = 0.25  # of the area; a cube without a bottom has 0.2, and a flat sheet 1
_LEAST_BULK = 1e-6  # volume over area ** 1.5; less is a sheet with two sides


def facing_outward(triangles: Floats) -> Floats:
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(triangles))
    mesh.update_faces(mesh.nondegenerate_faces())
    if mesh.is_watertight:
        mesh.fix_normals(multibody=True)
        return np.array(mesh.triangles)
    triangles = np.array(mesh.triangles)
    shells, rest = _closed_shells(mesh)
    bulks = np.array([_bulk(triangles[shell]) for shell in shells])
    solids = [triangles[shell] for shell, bulk in zip(shells, bulks, strict=True) if bulk > _LEAST_BULK]
    bounds = np.array([(each.min(axis=(0, 1)), each.max(axis=(0, 1))) for each in solids]).reshape(-1, 2, 3)
    for shell, bulk in zip(shells, bulks, strict=True):
        if bulk < -_LEAST_BULK and not _is_cavity(triangles[shell], solids, bounds):
            triangles[shell] = triangles[shell, ::-1]
    # Open patches are judged together: by itself, the wall of a bore rightly faces inward.
    if len(rest) and _opening(triangles[rest]) < _WIDEST_OPENING and _bulk(triangles[rest]) < -_LEAST_BULK:
        triangles[rest] = triangles[rest, ::-1]
    return triangles


def _closed_shells(mesh: trimesh.Trimesh) -> tuple[list[Integers], Integers]:
    """The faces of each closed surface, and all other faces.

    Bodies that touch share edges, but are written one after the other. So a shell ends at the face
    after which every edge has been run along equally often in both directions.
    """
    faces = np.asarray(mesh.faces)
    body = trimesh.graph.connected_component_labels(mesh.edges, len(mesh.vertices))[faces[:, 0]]
    # With random tags for the vertices, these terms sum to 0 only if the edges cancel.
    as_start, as_end = np.random.default_rng(0).integers(
        1 << 63, size=(2, len(mesh.vertices)), dtype=np.uint64
    )
    following = np.roll(faces, -1, axis=1)
    balance = (as_start[faces] * as_end[following] - as_start[following] * as_end[faces]).sum(axis=1)
    order = np.argsort(body, kind="stable")
    shells, rest = [], []
    for members in np.split(order, np.flatnonzero(np.diff(body[order])) + 1):
        *closed, left_open = np.split(members, np.flatnonzero(np.cumsum(balance[members]) == 0) + 1)
        shells += closed
        rest.append(left_open)
    return shells, np.concatenate(rest)


def _bulk(triangles: Floats) -> float:
    """The volume that a surface holds, for its size. Negative if it faces inward."""
    areas = trimesh.triangles.area(triangles)
    centre = np.average(triangles.mean(axis=1), axis=0, weights=areas)
    return float(np.linalg.det(triangles - centre).sum() / 6 / areas.sum() ** 1.5)


def _opening(triangles: Floats) -> float:
    normals = trimesh.triangles.cross(triangles)
    return float(np.linalg.norm(normals.sum(axis=0)) / np.linalg.norm(normals, axis=1).sum())


def _is_cavity(shell: Floats, solids: list[Floats], bounds: Floats) -> bool:
    low, high = shell.min(axis=(0, 1)), shell.max(axis=(0, 1))
    around = np.flatnonzero(((bounds[:, 0] < low) & (high < bounds[:, 1])).all(axis=1))
    return any(_encloses(solids[each], shell.mean(axis=(0, 1))) for each in around)


def _encloses(solid: Floats, point: Floats) -> bool:
    """Seen from inside, the faces fill the whole sphere. (Van Oosterom and Strackee's solid angle)"""
    rays = solid - point
    rays /= np.linalg.norm(rays, axis=2, keepdims=True) + 1e-300
    cosines = (rays * np.roll(rays, 1, axis=1)).sum(axis=(1, 2))
    return bool(np.arctan2(np.linalg.det(rays), 1 + cosines).sum() > np.pi)
