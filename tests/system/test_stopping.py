"""No motion on a false assurance, and no needless failure: the whole system, in lock-step."""

import numpy as np
import pytest

from benchmarks.common import write_yaml
from benchmarks.trials import play
from tests.support.closed_loop import drive, drive_without_racks, seconds_until_braking, write_scenario
from tests.support.maps import write_ros_map
from tests.support.marks import long
from tests.support.paths import ROBOT

BRAKING_BEGINS = 0.3  # seconds
COASTING = 1.5  # seconds; the Localizer's CoastTime
PIT, BOX, PALLET = ({"hole": [0.8, 2.4, 9]}, {"box": [0.6, 2.4, 1]}, {"box": [1.2, 2.4, 0.144]})
SOLD = ["unstamped", "repeating", "no-orientation", "stuck-beam"]


def assert_sound(outcome, **orders):
    assert (outcome.faults, outcome.unseen, dict(outcome.orders)) == ([], [], orders)


@pytest.mark.parametrize(
    "victim",
    [
        *("LocalPath0", "GlobalPath0", "MobilityManager0", "Drive0", "MapMaintenance0"),
        *("ObstacleDetection0", "BumpDetection0", "levelRange", "floorRange", "hardware"),
    ],
)
def test_braking_begins_soon_after_any_death(apart, tmp_path, victim):
    assert 0 < apart(seconds_until_braking, write_scenario(tmp_path, 12), victim) <= BRAKING_BEGINS


@pytest.mark.parametrize(("victim", "coasting"), [("Localizer0", 0), ("Image", COASTING)])
def test_and_after_that_of_the_localizer_or_of_all_cameras(apart, tmp_path, victim, coasting):
    scenario = write_scenario(tmp_path, 12, pose_source="camera")
    assert coasting / 2 < apart(seconds_until_braking, scenario, victim) <= coasting + BRAKING_BEGINS


def test_it_drives_on_while_the_racks_but_not_the_goods_are_hidden_for_five_seconds(apart, tmp_path):
    speed, error = apart(drive_without_racks, write_scenario(tmp_path, 14, pose_source="camera"), 5, 10)
    print(speed, error)
    assert speed > 0.9
    assert error < 0.05


@pytest.mark.parametrize(
    ("thing", "faults"),
    [
        (PIT, [{"stopped": "BumpDetection", "from": 2, "until": 10}, {"restarted": "Drive", "from": 3}]),
        (
            PIT,
            [
                {"stopped": "BumpDetection", "from": 2, "until": 10},
                {"stopped": "Drive", "from": 3, "until": 4},
            ],
        ),
        (PIT, [{"frozen": "floor", "from": 2, "until": 10}]),
        (PIT, [{"stopped": "MapMaintenance", "from": 6.5, "until": 7}]),
        (BOX | {"from": 3}, [{"frozen": "level", "from": 2, "until": 10}]),
    ],
    ids=["Drive reactivated", "Drive killed", "floor scanner frozen", "map lost", "level scanner frozen"],
)
def test_a_fault_does_not_lead_into_what_the_scanner_would_have_seen(apart, tmp_path, thing, faults):
    scenario = write_scenario(tmp_path, things=[thing | {"at": [5, 0], "until": 14}], faults=faults)
    assert_sound(apart(drive, scenario)[0], done=1)


@pytest.mark.parametrize("no_return", ["zero-for-no-return", "error-codes"])
def test_scanners_as_they_are_sold_find_a_pit_and_pass_it(apart, tmp_path, no_return):
    pit = {"hole": [6, 0.9, 9], "at": [7, 0.3]}
    scenario = write_scenario(tmp_path, 12, things=[pit], habits=[*SOLD, no_return])
    assert_sound(apart(drive, scenario)[0], done=1)


def test_a_fast_vehicle_with_weak_brakes_does_not_outrun_its_floor_scanner(apart, tmp_path):
    limits = "limits: {wheel_speed: 2.5, acceleration: 1.5, braking: 0.6}"
    (tmp_path / "robot.yaml").write_text(ROBOT.read_text().partition("cameras:")[0] + limits)
    scenario = write_scenario(tmp_path, 12, robot="robot.yaml", things=[PALLET | {"at": [9, 0], "until": 14}])
    assert_sound(apart(drive, scenario, MaxSpeed=2.5)[0], done=1)


@pytest.mark.parametrize("thing", [PIT, PALLET], ids=["pit", "pallet"])
@pytest.mark.parametrize(
    "others", [[], [{"start": {"x": 0, "y": 9.6}, "goals": []}]], ids=["alone", "in a fleet"]
)
def test_a_low_thing_that_has_gone_from_the_goal_is_looked_at_again(apart, tmp_path, thing, others):
    robots = [{"start": {"x": 1, "y": 0}, "goals": [{"x": 5, "y": 0}]}, *others]
    scenario = write_scenario(tmp_path, robots=robots, things=[thing | {"at": [5, 0], "until": 7}])
    assert_sound(apart(drive, scenario, Patience=3)[0], done=1)


@pytest.mark.parametrize(
    "others", [[], [{"start": {"x": 9, "y": 9}, "goals": []}]], ids=["alone", "in a fleet"]
)
def test_a_box_on_open_floor_is_passed_beside_a_closed_area(apart, tmp_path, others):
    (tmp_path / "layout.csv").write_text("id,type,x,y,z,yaw_deg\n")
    closed, floor = {"x": [0, 10], "y": [5.3, 6.5], "closed": True}, {"x": [0, 10], "y": [0, 10]}
    write_yaml(tmp_path / "site.yaml", floor=floor, layout="layout.csv", types={}, traffic=[closed])
    robots = [{"start": {"x": 1.7, "y": 5}, "goals": [{"x": 8.3, "y": 5}]}, *others]
    things = [{"box": [0.8, 0.8, 1], "at": [5, 5.1]}]
    outcome, track = apart(
        drive, write_scenario(tmp_path, site="site.yaml", robots=robots, things=things), Patience=3
    )
    assert_sound(outcome, done=1)
    assert outcome.seconds < 35 and track[:, 2].min() > 3.5


def test_a_keep_out_file_does_not_lead_a_robot_through_a_closed_aisle(apart, tmp_path):
    rack = {"parts": [{"box": [2.7, 1.1, 2], "at": [0, 0, 1]}]}
    rows = "".join(f"R{y},rack,1.35,{y},0,0\n" for y in (-1.25, 1.25, 3.75, 6.25))
    (tmp_path / "layout.csv").write_text("id,type,x,y,z,yaw_deg\n" + rows)
    closed = {"x": [0, 2.7], "y": [1.8, 3.2], "closed": True}
    floor = {"x": [-2.4, 5.1], "y": [-1.8, 6.8]}
    write_yaml(
        tmp_path / "site.yaml", floor=floor, layout="layout.csv", types={"rack": rack}, traffic=[closed]
    )
    shades = np.full((100, 100), 254)
    shades[10:30, 40:45] = 0
    mask = write_ros_map(tmp_path / "keep-out", shades, 0.1, (-2.5, -2, 0))
    robots = [{"start": {"x": -1.2, "y": 0}, "goals": [{"x": 3.9, "y": 0}]}]
    scenario = write_scenario(tmp_path, site="site.yaml", robots=robots)
    outcome, track = apart(drive, scenario, (1.5, -1, 2, 1), KeepOutFile=mask, Patience=1)
    assert_sound(outcome, done=1)
    assert track[:, 2].max() == pytest.approx(5.0, abs=0.1)


@pytest.mark.parametrize("seed", [5, 12, 21, 89, *long(23)])
def test_a_generated_trial_keeps_the_invariants(apart, seed):
    outcome = apart(play, seed)
    assert outcome.faults == [] and outcome.orders.total() > 0


def test_the_trials_judge_notices_a_pallet_that_was_seen_and_ignored(apart, tmp_path):
    outcome, _ = apart(drive, write_scenario(tmp_path, things=[PALLET | {"at": [4, 0]}]), LeastBump=0.3)
    assert "touched thing 1" in outcome.faults[0]
