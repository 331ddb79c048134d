import json
import signal

import numpy as np
import pytest
import shapely
from PIL import Image

from guideless.cli.main import main
from tests.support.commands import guideless
from tests.support.maps import write_ros_map
from tests.support.paths import DEPOT, ROBOT


@pytest.fixture
def plan(capsys, monkeypatch):
    """The command in this process, which saves a second for each case."""
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    return lambda *arguments: (main(["plan", *map(str, arguments)]), *capsys.readouterr())


@pytest.fixture
def walled(tmp_path):
    """8 x 6 m about the origin, with a wall from x = 0 to 0.1 that leaves a door above y = 1.5."""
    shades = np.full((60, 80), 254)
    shades[:45, 40] = 0
    return write_ros_map(tmp_path / "walled", shades, 0.1, (-4, -3, 0))


def test_the_installed_command_plans_from_a_pose_to_a_place(tmp_path):
    ends = ("--from", "-2,0,90", "--to", "B5")
    result = guideless(
        "plan", "--site", DEPOT, "--robot", ROBOT, *ends, "--json", "--plot", tmp_path / "a.png"
    )
    assert (result.returncode, result.stderr) == (0, "")
    route = json.loads(result.stdout)
    assert route["waypoints"][0] == [-2, 0, 90]
    assert np.abs(route["waypoints"][-1]) == pytest.approx([12.15, 4.8, 180])
    assert route["length"] == pytest.approx(shapely.LineString(route["waypoints"]).length) and route["ms"] > 0
    assert len(np.unique(Image.open(tmp_path / "a.png").convert("L"))) > 3


def test_on_a_map_the_disc_goes_through_the_door(plan, walled, tmp_path):
    ends = ("--from", "-2,-1", "--to", "2,-1,45")
    status, out, _ = plan("--map", walled, *ends, "--radius", 0.4, "--json", "--plot", tmp_path / "a.png")
    waypoints = json.loads(out)["waypoints"]
    assert (status, waypoints[0], waypoints[-1]) == (0, [-2, -1, 0], [2, -1, 45])
    assert 0.4 - 1e-5 < shapely.LineString(waypoints).distance(shapely.box(0, -3, 0.1, 1.5)) < 0.5
    assert len(np.unique(Image.open(tmp_path / "a.png").convert("L"))) > 3


def test_without_json_it_prints_a_table(plan):
    status, out, _ = plan("--site", DEPOT, "--from", "dock", "--to", "A3")
    assert status == 0 and out.startswith("8.75 m") and out.split()[-3:] == ["6.750", "0.000", "0.0"]


@pytest.mark.parametrize(
    ("ground", "arguments", "status", "words"),
    [
        ("--site", "--to 4,1.75", 1, "in an obstacle"),
        ("--site", "--to 99,0", 1, "off the map"),
        ("--site", "--to a3", 2, "did you mean 'A3'"),
        ("--site", "--to 1,nan", 2, "is not a pose"),
        ("--site", "--to 1,2,3,4", 2, "is not a pose"),
        ("--site", "--to A3 --robot absent.yaml", 2, "absent.yaml: no such file"),
        ("--site", "--to A3 --plot a.txt", 2, ".png"),
        ("--site", "", 2, "--to"),
        ("--map", "--to 0.05,0", 1, "obstacle"),
        ("--map", "--to 1e300,0", 1, "off the map"),
        ("--map", "--to 2,0 --radius 0.8", 1, "walled in"),
        ("--map", "--to 2,0 --radius -1", 2, "outside 0 to 20 m"),
        ("--map", "--to 2,0 --radius nan", 2, "outside 0 to 20 m"),
        ("--map", "--to dock", 2, "unknown place"),
    ],
)
def test_a_failure_is_one_line(plan, walled, ground, arguments, status, words):
    result = plan(ground, DEPOT if ground == "--site" else walled, "--from", "-2,0", *arguments.split())
    (line,) = result[2].splitlines()
    assert result[:2] == (status, "") and words in line
