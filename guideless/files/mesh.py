"""CAD meshes, and boxes as meshes. Both are triangles (n, 3, 3) that face outward."""

import io
from collections.abc import Sequence
from itertools import product
from pathlib import Path

import numpy as np

from guideless.errors import InputError
from guideless.files.text import read_bytes, read_text
from guideless.geometry.arrays import Floats, Integers

LARGEST_MESH = 64 << 20
MOST_TRIANGLES = 200_000
MESH_KINDS = ("stl", "obj", "glb")
_BOX_CORNERS = np.array(list(product((-0.5, 0.5), repeat=3)))
# Stored maps are found by a hash of the site's triangles, so this order must stay.
_BOX_FACES = (
    *((1, 3, 0), (4, 1, 0), (0, 3, 2), (2, 4, 0), (1, 7, 3), (5, 1, 4)),
    *((5, 7, 1), (3, 7, 2), (6, 4, 2), (2, 7, 6), (6, 5, 4), (7, 5, 6)),
)
_UNIT_BOX = _BOX_CORNERS[np.array(_BOX_FACES)]


def box_triangles(size: Sequence[float] | Floats, centre: Sequence[float] | Floats) -> Floats:
    return _UNIT_BOX * np.asarray(size) + np.asarray(centre)


def read_mesh(path: Path) -> Floats:
    """The triangles of an STL, OBJ or GLB file, in the file's own unit and axes."""
    import trimesh  # slow to import, and many sites have only boxes

    from guideless.files.winding import facing_outward

    kind = path.suffix.lower().lstrip(".")
    if kind not in MESH_KINDS:
        raise InputError(f"{path}: not a mesh that can be read; export it as STL, OBJ or GLB")
    content = read_text(path, LARGEST_MESH).encode() if kind == "obj" else read_bytes(path, LARGEST_MESH)
    try:
        scene = trimesh.load_scene(io.BytesIO(content), file_type=kind, skip_materials=True)
        pieces = [
            trimesh.transform_points(shape.vertices, placement)[_faces_under(placement, shape.faces)]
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
    return facing_outward(triangles)


def _faces_under(placement: Floats, faces: Integers) -> Integers:
    """In glTF, the triangles of a node that is mirrored go round the other way."""
    return faces[:, ::-1] if np.linalg.det(placement[:3, :3]) < 0 else faces
