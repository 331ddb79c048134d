"""Site, robot and scenario files."""

import shutil
from dataclasses import astuple, replace

import numpy as np
import pytest
import trimesh
from hypothesis import given, settings
from hypothesis import strategies as st

from guideless.errors import InputError
from guideless.files.kinds import understand
from guideless.files.mesh import read_mesh
from guideless.files.robot import read_robot, write_with_cameras
from guideless.files.site_reader import read_site
from guideless.geometry.camera import CameraSigmas
from guideless.geometry.lens_model import LensModel
from tests.support.paths import EXAMPLES

SITE, ROBOT, SCENARIO = "sites/depot/site.yaml", "robots/a/robot.yaml", "scenarios/depot-obstacles.yaml"


@pytest.fixture
def examples(tmp_path):
    return shutil.copytree(EXAMPLES, tmp_path / "倉庫 1")


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))
    return path


@pytest.mark.parametrize("name", [SITE, ROBOT, SCENARIO])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(examples, name, encoding):
    text = "# 倉庫の設定\n" + (examples / name).read_text().replace("/", "\\").replace("x: ", "x:\u3000")
    (examples / name).write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert understand(examples / name) == understand(EXAMPLES / name)


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        (SITE, "landmark:", "landmrk:", r"line \d+: .*did you mean 'landmark'"),
        (SITE, "format: 1", "format: 2", "reads format 1, not 2"),
        (SITE, "layout.csv", "gone.csv", "gone.csv: no such file"),
        (SITE, "A3:", "B5:", "'B5' is given twice"),
        (SITE, "name: depot", "name:", "line 2: name: has no value"),
        (SITE, "  x: [", "\tx: [", "line 4: .*a tab; use spaces"),
        (ROBOT, "wheels:", "weels:", "did you mean 'wheels'"),
        (ROBOT, "format: 1", "", "`format` is missing"),
        (ROBOT, "calibration: front.yaml", "calibration: front.yaml\n    delay: 30", "delay.*0.5"),
        (SCENARIO, "things:", "world: real\nthings:", "as-built"),
        (SCENARIO, "things:", "thing:", "did you mean 'things'"),
    ],
)
def test_a_mistake_is_named(examples, name, old, new, words):
    with pytest.raises(InputError, match=words):
        understand(edit(examples / name, old, new))


def test_an_unknown_type_names_its_line(examples):
    with (examples / "sites/depot/layout.csv").open("a") as layout:
        layout.write("new,shelf,0,0,0,0\n")
    with pytest.raises(InputError, match=r"layout.csv, line \d+: unknown type 'shelf'"):
        read_site(examples / SITE)


def test_racks_that_overlap_are_pointed_out_and_neighbours_are_not(examples, caplog):
    first = read_site(examples / SITE).objects[0]
    assert not caplog.text
    with (examples / "sites/depot/layout.csv").open("a") as layout:
        layout.write(f"new,{first.type},{first.pose.x + 0.3},{first.pose.y},0,0\n")
    read_site(examples / SITE)
    assert f"{first.id} and new" in caplog.text


@pytest.mark.parametrize("ending", ["stl", "obj", "glb"])
def test_each_kind_of_mesh_is_read(tmp_path, ending):
    trimesh.creation.box((1, 2, 3)).export(tmp_path / f"a.{ending}")
    assert understand(tmp_path / f"a.{ending}") == {"kind": "mesh", "triangles": 12, "size": [1, 2, 3]}
    (tmp_path / f"a.{ending}").write_bytes(b"broken")
    with pytest.raises(InputError, match="export it again"):
        read_mesh(tmp_path / f"a.{ending}")


BOMBS = {
    "aliases.yaml": "a0: &a0 [x, x]\n"
    + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i},' * 9}]\n" for i in range(12)),
    "cycle.yaml": "a: &a [*a]",
    "nested.yaml": "a: " + "[" * 5000 + "]" * 5000,
    "large.yaml": "#" * (5 << 20),
    "nested.xml": "<a>" * 100 + "</a>" * 100,
}


@pytest.mark.parametrize("name", BOMBS)
def test_input_past_a_limit_is_refused(tmp_path, name):
    (tmp_path / name).write_text(BOMBS[name])
    with pytest.raises(InputError, match="limit"):
        understand(tmp_path / name)


def test_xml_entities_are_refused(tmp_path):
    (tmp_path / "a.xml").write_text('<!DOCTYPE a [<!ENTITY e "x">]><RtsProfile>&e;</RtsProfile>')
    with pytest.raises(InputError, match="entities"):
        understand(tmp_path / "a.xml")


@pytest.mark.parametrize("name", [SITE, ROBOT, SCENARIO, "robots/a/front.yaml", "sites/depot/layout.csv"])
def test_a_damaged_file_is_read_or_refused_but_never_crashes(examples, name):
    whole = (examples / name).read_bytes()

    @settings(max_examples=60)
    @given(st.integers(0, len(whole)), st.integers(0, 30), st.text(':-[]{},"\n 09.e&*\0', max_size=3))
    def damage(start, length, insert):
        (examples / name).write_bytes(whole[:start] + insert.encode() + whole[start + length :])
        try:
            assert understand(examples / name)["kind"]
        except InputError as error:
            assert str(examples) in str(error)

    damage()


@pytest.mark.parametrize("distortion", [(-0.1, 0.02, 0.001, 0.002, 0.0), (0.1, 0.02, 0.003, 0.004)])
def test_calibrated_cameras_are_written_whole_and_read_from_anywhere(examples, tmp_path, robot, distortion):
    sigmas = CameraSigmas((0.001, 0.002, 0.003), (0.001,) * 3, 0.0007, 0.0006, 0.0009, (0.001, 0.002, 0.0004))
    lens = replace(
        robot.cameras["front"].lens,
        fx=401.25,
        distortion=distortion,
        model=LensModel.FISHEYE if len(distortion) == 4 else LensModel.PINHOLE,
    )
    cameras = {
        name: replace(each, lens=lens, delay=0.031, readout=-0.02, sigmas=sigmas)
        for name, each in robot.cameras.items()
    }
    write_with_cameras(examples / ROBOT, tmp_path / "out/robot.yaml", cameras)
    shutil.rmtree(examples)
    read = read_robot((tmp_path / "out").rename(tmp_path / "moved") / "robot.yaml").cameras["left"]
    assert (read.lens, read.delay, read.readout) == (lens, 0.031, -0.02)
    np.testing.assert_allclose(read.mount, cameras["left"].mount, atol=1e-5)
    np.testing.assert_allclose(np.hstack(astuple(read.sigmas)), np.hstack(astuple(sigmas)), atol=1e-5)


@pytest.mark.parametrize("word", ["TRUTH", "ｔｒｕｔｈ"])
def test_a_keyword_may_be_in_any_case_or_width(examples, word):
    path = edit(examples / SCENARIO, "things:", f"pose_source: {word}\nthings:")
    assert understand(path)["pose_source"] == "truth"


def test_a_code_fence_round_a_file_is_passed_over(examples):
    (examples / ROBOT).write_text(f"```yaml\n{(examples / ROBOT).read_text()}```\n")
    assert understand(examples / ROBOT) == understand(EXAMPLES / ROBOT)


def test_accents_that_stand_apart_are_joined_in_names_and_still_find_their_file(examples):
    (examples / "sites/depot/layout.csv").rename(examples / "sites/depot/alle\u0301e.csv")
    edit(examples / SITE, "layout.csv", "alle\u0301e.csv")
    site = read_site(edit(examples / SITE, "dock:", "ケ\u3099ート\ufa19:"))
    assert "\u30b2ート\ufa19" in site.places and site.objects
