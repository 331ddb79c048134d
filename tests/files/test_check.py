"""What `guideless check` adds to the readers."""

import argparse
import json
import os
import subprocess
import sys

import pytest

from guideless.cli import check
from guideless.errors import InputError
from guideless.files.kinds import understand
from guideless.files.site_reader import read_site
from tests.support.paths import BIN, EXAMPLES, ROOT

ROBOT = EXAMPLES / "robots/a/robot.yaml"  # 0.7 x 0.5 x 0.871 m
SITE = """\
format: 1
floor: {x: [0, 20], y: [0, 10]}
layout: layout.csv
types:
  post: {parts: [{box: [2, 0.2, 3], at: [0, 0, 1.5]}]}
  beam: {parts: [{box: [1, 1, 0.2]}]}
  duct: {overhead: true, parts: [{box: [1, 1, 0.2]}]}
keep_out: [{x: [18, 20], y: [0, 2]}]
places:
  dock: {x: 1, y: 1, yaw_deg: 90}
"""
LAYOUT = "id,type,x,y,z,yaw_deg\nP1,post,5,5,0,90\nB1,beam,8,5,2,0\nhigh,duct,11,5,2,0\nlow,duct,14,5,0.6,0\n"


def site(folder, **places):
    (folder / "layout.csv").write_text(LAYOUT)
    lines = [f"  {name}: {{x: {x}, y: {y}}}\n" for name, (x, y) in places.items()]
    (folder / "site.yaml").write_text(SITE + "".join(lines))
    return folder / "site.yaml"


def scenario(folder, robots, **places):
    site(folder, **places)
    (folder / "run.yaml").write_text(f"format: 1\nsite: site.yaml\nrobot: {ROBOT}\nrobots: [{robots}]\n")
    return folder / "run.yaml"


def checked(path, as_json=True):
    return check.run(argparse.Namespace(robot=None, plot=None, file=path, json=as_json))


@pytest.mark.parametrize(
    ("position", "words"),
    [
        ((5, 5.9), "inside the outline of P1, of type post; move it clear$"),
        ((8, 5), "B1.*`overhead: true`"),
        ((19, 1), "inside keep-out area 1"),
        ((6750, 1200), "off the floor.*millimetres, write `x: 6.75, y: 1.2`"),
        ((-1, 5), "off the floor.*give metres"),
    ],
)
def test_a_place_where_no_robot_can_stand_fails_the_check_but_still_loads(tmp_path, position, words):
    path = site(tmp_path, bad=position)
    with pytest.raises(InputError, match=f"line 11: places.bad: .*{words}"):
        checked(path)
    assert read_site(path).places["bad"].x == position[0]


def test_several_bad_places_are_named_at_once(tmp_path):
    with pytest.raises(InputError, match=r"places\.p0.*places\.p4.*2 more$"):
        checked(site(tmp_path, **{f"p{i}": (5, 5) for i in range(7)}))


def test_places_beside_a_post_and_under_overhead_objects_pass_and_are_shown(tmp_path, capsys):
    assert checked(site(tmp_path, beside=(5.2, 5), high=(11, 5), low=(14, 5))) == 0
    facts = json.loads(capsys.readouterr().out)
    assert facts["places"] == ["dock", "beside", "high", "low"]
    assert facts["place_poses"]["dock"] == {"x": 1, "y": 1, "yaw_deg": 90}


@pytest.mark.parametrize(
    ("robots", "words"),
    [
        ("{start: {x: 5.3, y: 5}, goals: []}", "robots.0.start: .*body touch the outline of P1"),
        ("{start: dock, goals: [dock, low]}", "robots.0.goals.1: low .*of type duct; move it clear$"),
        ("{start: dock, goals: [{x: 3000, y: 2000}]}", "millimetres"),
        ("{start: {x: 0.2, y: 5}, goals: []}", "edge of the floor"),
        ("{start: dock, goals: []}, {start: {x: 1.4, y: 1}, goals: []}", "robot 2 starts on robot 1"),
    ],
)
def test_starts_and_goals_are_judged_with_the_robots_body(tmp_path, robots, words):
    with pytest.raises(InputError, match=words):
        checked(scenario(tmp_path, robots, low=(14, 5)))


def test_a_bad_place_that_a_scenario_does_not_use_is_a_warning(tmp_path, capsys, caplog):
    assert (
        checked(scenario(tmp_path, "{start: dock, goals: [{x: 11, y: 5}]}", bad=(5, 5)), as_json=False) == 0
    )
    assert "x 1, y 1, yaw_deg 90 -> x 11, y 5, yaw_deg 0" in capsys.readouterr().out
    assert "places.bad" in caplog.text


def test_mounts_are_shown_as_the_robot_file_gives_them():
    facts = understand(ROBOT)
    assert facts["mounts"]["rear"] == {"at": [-0.12, 0, 0.85], "rpy_deg": [-0.27, -1.14, 179.23]}
    assert facts["scanner_mounts"]["level"] == {"at": [0, 0, 0.2], "rpy_deg": [0, 0, 0]}
    assert facts["wheel_positions"]["fr"] == [0.25, -0.18]


@pytest.mark.parametrize(
    ("arguments", "closed", "unbuffered", "status"),
    [
        ("check conf/rtc.conf", "stdout", "", 141),
        ("check conf/rtc.conf", "stdout", "1", 141),
        ("--help", "stdout", "", 0),
        ("no-such-command", "stderr", "", 2),
    ],
)
def test_a_closed_pipe_ends_a_command_quietly(arguments, closed, unbuffered, status):
    reader, writer = os.pipe()
    os.close(reader)
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, closed: writer}
    environment = os.environ | {"PYTHONUNBUFFERED": unbuffered}
    result = subprocess.run([BIN / "guideless", *arguments.split()], cwd=ROOT, env=environment, **streams)
    os.close(writer)
    assert (result.returncode, result.stdout or b"", result.stderr or b"") == (status, b"", b"")


def test_a_site_of_boxes_loads_no_library_for_meshes_or_images(tmp_path):
    script = (
        "import sys; from guideless.cli.main import main; "
        "sys.exit(main() or sorted({'trimesh', 'cv2', 'PIL', 'chardet'} & sys.modules.keys()) or 0)"
    )
    result = subprocess.run(
        [sys.executable, "-c", script, "check", site(tmp_path)], cwd=ROOT, capture_output=True
    )
    assert (result.returncode, result.stderr) == (0, b"")
