import math

import numpy as np
import pytest
import trimesh

from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel
from guideless.site.repeats import Repeats


@pytest.mark.parametrize("kind", ["stl", "obj", "glb"])
def test_a_cad_box_has_twelve_edges_and_its_footprint(tmp_path, kind):
    box = trimesh.creation.box((2000, 1000, 3000)).subdivide()
    box.invert()
    box.export(tmp_path / f"rack.{kind}")
    (tmp_path / "layout.csv").write_text("id,type,x,y,z,yaw_deg\nr,rack,5,1,0,90\n")
    part = f"{{mesh: rack.{kind}, unit: mm, at: [0, 0, 1.5]}}"
    (tmp_path / "site.yaml").write_text(
        f"format: 1\nfloor: {{x: [0, 9], y: [0, 9]}}\nlayout: layout.csv\ntypes: {{rack: {{parts: [{part}]}}}}"
    )
    model = SiteModel(read_site(tmp_path / "site.yaml"))
    rows = model.edges.rows
    assert np.linalg.norm(rows[:, 3:6] - rows[:, :3], axis=1).sum() == pytest.approx(4 * (2 + 1 + 3))
    assert (((rows[:, :3] - (0, 0, 1.5)) * rows[:, 6:9]).sum(axis=1) > 0).all(), "normals point outward"
    np.testing.assert_allclose(model.scene.boxes[0], (4.5, 0, 0, 5.5, 2, 3), atol=1e-6)


def test_lookalikes_are_a_bay_along_and_an_aisle_across(depot):
    pose = Pose(6, 0.2, 0.1)
    offsets = {
        tuple(pose.offset_to(each).round(3)) for each in Repeats(depot).lookalikes(pose, 5.0, turned=False)
    }
    assert offsets == {(2.7, 0, 0), (-2.7, 0, 0), (0, 4.8, 0)}


def test_a_symmetrical_aisle_looks_alike_the_other_way_round(course):
    alike = Repeats(course).lookalikes(Pose(3, 0.5), 9.0, turned=True)
    assert any(np.allclose(each.offset_to(Pose(6.75, -0.5, math.pi)), 0, atol=1e-6) for each in alike)
