import numpy as np
import pytest
import trimesh

from guideless.files.mesh import box_triangles, read_mesh
from guideless.files.site_reader import read_site

MIRROR = np.diag([-1.0, 1, 1, 1])
CUBE = box_triangles((1, 1, 1), (0, 0, 0))
SHEET = np.array([[(5.0, 0, 0), (6, 0, 0), (5, 1, 0)]])
WITHOUT_BOTTOM = CUBE[CUBE[..., 2].max(axis=1) > 0]


def mesh_of(*pieces):
    return trimesh.Trimesh(**trimesh.triangles.to_kwargs(np.concatenate(pieces)), process=False)


def face_away_from(centre, triangles):
    return (np.linalg.det(triangles - centre) > 0).all()


def test_a_box_faces_outward():
    assert face_away_from((4, 5, 6), box_triangles((1, 2, 3), (4, 5, 6)))


@pytest.mark.parametrize("shape", [CUBE, WITHOUT_BOTTOM, CUBE[:1]], ids=["closed", "open", "sheet"])
@pytest.mark.parametrize("parent", [np.eye(4), MIRROR], ids=["once", "twice"])
def test_a_mirrored_node_faces_outward(tmp_path, shape, parent):
    scene = trimesh.Scene()
    scene.graph.update("parent", matrix=parent)
    scene.add_geometry(mesh_of(shape), parent_node_name="parent", transform=MIRROR)
    scene.export(tmp_path / "a.glb")
    assert face_away_from(0, read_mesh(tmp_path / "a.glb"))


@pytest.mark.parametrize("ending", ["stl", "obj", "glb"])
@pytest.mark.parametrize(
    ("mirrored", "others"),
    [
        (CUBE, []),
        (WITHOUT_BOTTOM, []),
        (CUBE, [SHEET]),
        (CUBE, [CUBE + (1, 0, 0)]),
        (CUBE, [CUBE + (1, 1, 0)]),
    ],
    ids=["closed", "open", "beside a sheet", "face to face", "edge to edge"],
)
def test_a_body_that_was_mirrored_before_export_faces_outward(tmp_path, ending, mirrored, others):
    mesh_of(mirrored * (-1, 1, 1), *others).export(tmp_path / f"a.{ending}")
    turned, kept = np.split(read_mesh(tmp_path / f"a.{ending}"), [len(mirrored)])
    assert face_away_from(0, turned)
    assert kept.tolist() == [triangle for each in others for triangle in each.tolist()]


@pytest.mark.parametrize(
    "pieces",
    [[CUBE, CUBE[:, ::-1] / 2, SHEET], [WITHOUT_BOTTOM], [CUBE[:3, ::-1]], [SHEET, SHEET[:, ::-1], CUBE[:1]]],
    ids=["a cavity", "open", "a corner seen from inside", "two sides"],
)
def test_a_mesh_that_is_right_is_left_as_it_is(tmp_path, pieces):
    mesh_of(*pieces).export(tmp_path / "a.stl")
    assert read_mesh(tmp_path / "a.stl").tolist() == np.concatenate(pieces).tolist()


@pytest.mark.parametrize(
    ("ending", "up", "height", "warns"),
    [("glb", "", 1, True), ("glb", "up: y", 3, False), ("glb", "up: z", 1, False), ("stl", "", 1, False)],
)
def test_gltf_without_up_keeps_z_up_with_a_warning(tmp_path, caplog, ending, up, height, warns):
    mesh_of(CUBE * (1, 3, 1)).export(tmp_path / f"post.{ending}")
    (tmp_path / "layout.csv").write_text("id,type,x,y,yaw_deg\n")
    (tmp_path / "site.yaml").write_text(
        "format: 1\nfloor: {x: [0, 9], y: [0, 9]}\nlayout: layout.csv\n"
        f"types: {{post: {{parts: [{{mesh: post.{ending}, {up}}}]}}}}"
    )
    triangles = read_site(tmp_path / "site.yaml").types["post"].triangles
    assert np.ptp(triangles[..., 2]) == height and face_away_from(0, triangles)
    assert ("line 4: types.post.parts.0" in caplog.text and "add `up: y`" in caplog.text) == warns
