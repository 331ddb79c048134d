"""Drive in front of a base that has an RT Component of its own."""

from tests.support.closed_loop import write_scenario
from tests.support.own_base import outcome_on_a_base
from tests.support.paths import DIFFERENTIAL


def test_it_is_driven_by_camera_to_within_a_centimetre(apart, tmp_path):
    goals = [{"x": 4, "y": 0.3, "yaw_deg": 0}, {"x": 2, "y": -0.2, "yaw_deg": 90}]
    robots = [{"start": {"x": 0, "y": 0}, "goals": goals}]
    scenario = write_scenario(tmp_path, robot=DIFFERENTIAL, robots=robots, pose_source="camera")
    failure, errors = apart(outcome_on_a_base, scenario)
    assert not failure and len(errors) == 2 and max(errors) < 0.01
