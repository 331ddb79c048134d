"""Jobs and map switches through the whole system, in lock-step."""

import csv
import math
import shutil

import pytest
import yaml

from benchmarks.common import play
from tests.support.closed_loop import actions_of, delivers_after_a_switch, write_scenario
from tests.support.paths import COURSE, EXAMPLES

CARRIER = EXAMPLES / "robots/a/carrier.yaml"


def test_components_that_die_during_a_job_repeat_no_action(apart, tmp_path):
    stops = [{"to": {"x": 1, "y": 0}, "action": "pick"}, {"to": {"x": 3, "y": 0}, "action": "drop"}]
    victims = ["FleetManager", "MobilityManager"] * 3
    faults = [{"stopped": name, "from": 4 + 3 * i, "until": 5 + 3 * i} for i, name in enumerate(victims)]
    robots = [{"start": {"x": 0, "y": 0}, "robot": str(CARRIER)}]
    scenario = write_scenario(tmp_path, robots=robots, jobs=[{"stops": stops}], faults=faults)
    assert apart(actions_of, scenario) == (2, "")


@pytest.mark.parametrize("hint", [(103, 0), None])
def test_a_robot_that_is_switched_to_another_frame_needs_its_hint(apart, tmp_path, hint):
    annex = shutil.copytree(COURSE.parent, tmp_path / "annex")
    site = yaml.safe_load(COURSE.read_text()) | {"name": "annex", "places": {}}
    site["floor"]["x"] = [x + 100 for x in site["floor"]["x"]]
    (annex / "site.yaml").write_text(yaml.safe_dump(site))
    rows = list(csv.DictReader((annex / "layout.csv").read_text().splitlines()))
    with (annex / "layout.csv").open("w") as file:
        table = csv.DictWriter(file, list(rows[0]))
        table.writeheader()
        table.writerows(row | {"x": float(row["x"]) + 100} for row in rows)
    scenario = write_scenario(
        tmp_path, site=COURSE, pose_source="camera", robots=[{"start": {"x": 3, "y": 0}}]
    )
    assert apart(delivers_after_a_switch, scenario, annex / "site.yaml", (103.3, 0), hint) == bool(hint)


def test_a_path_round_a_circle_is_driven_whole_and_without_a_stop(apart, tmp_path):
    circle = [[-2 + 1.2 * math.sin(k / 5), 6 - 1.2 * math.cos(k / 5)] for k in range(31)]
    start = {"x": -2, "y": 4.8}
    scenario = write_scenario(
        tmp_path, robots=[{"start": start}], jobs=[{"stops": [{"to": start, "path": circle}]}]
    )
    failure, trace = apart(play, scenario)
    radii = [math.hypot(float(row["true_x"]) + 2, float(row["true_y"]) - 6) for row in trace]
    assert not failure and max(float(row["true_y"]) for row in trace) > 7.1
    assert max(abs(radius - 1.2) for radius in radii) < 0.06 and float(trace[-1]["time"]) < 20
