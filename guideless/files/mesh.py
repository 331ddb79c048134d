"""CAD meshes, and boxes as meshes. Both are triangles (n, 3, 3) that face outward."""

import io
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import trimesh

from guideless.errors import InputError
from guideless.files.text import read_bytes, read_text
from guideless.geometry.arrays import Floats

LARGEST_MESH = 64 << 20
MOST_TRIANGLES = 200_000
MESH_KINDS = ("stl", "obj", "glb")
_UNIT_BOX = np.array(trimesh.creation.box().triangles)


def box_triangles(size: Sequence[float] | Floats, centre: Sequence[float] | Floats) -> Floats:
    return _UNIT_BOX * np.asarray(size) + np.asarray(centre)


def read_mesh(path: Path) -> Floats:
    """The triangles of an STL, OBJ or GLB file, in the file's own unit and axes."""
    kind = path.suffix.lower().lstrip(".")
    if kind not in MESH_KINDS:
        raise InputError(f"{path}: not a mesh that can be read; export it as STL, OBJ or GLB")
    content = read_text(path, LARGEST_MESH).encode() if kind == "obj" else read_bytes(path, LARGEST_MESH)
    try:
        scene = trimesh.load_scene(io.BytesIO(content), file_type=kind, skip_materials=True)
        pieces = [
            trimesh.transform_points(shape.vertices, placement)[shape.faces]
            for placement, name in map(scene.graph.get, scene.graph.nodes_geometry)
            if isinstance(shape := scene.geometry[name], trimesh.Trimesh)
        ]
    except Exception as error:  # trimesh's parsers raise whatever they run into
        raise InputError(f"{path}: not a valid {kind.upper()} file ({error}); export it again") from None
    triangles = np.concatenate([np.empty((0, 3, 3)), *pieces])
    if len(triangles) > MOST_TRIANGLES:
        raise InputError(f"{path}: {len(triangles):,} triangles; simplify it to {MOST_TRIANGLES:,} or fewer")
    if not np.isfinite(triangles).all() or not (trimesh.triangles.area(triangles) > 0).any():
        raise InputError(f"{path}: has no usable triangles; export it again")
    return _facing_outward(triangles)


def _facing_outward(triangles: Floats) -> Floats:
    """Mirrored CAD parts often come out inside out, which would hide their near edges."""
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(triangles))
    mesh.update_faces(mesh.nondegenerate_faces())
    if mesh.is_watertight:
        mesh.fix_normals(multibody=True)
    return np.array(mesh.triangles)
