"""Nothing that dies may leave the wheels turning. How soon they stop is tested in lock-step, and measured apart."""

import pytest

from tests.support.commands import eventually
from tests.support.marks import long
from tests.support.network import Network
from tests.support.shuttle import UPSTREAM, Shuttle

pytestmark = pytest.mark.realtime


@pytest.fixture(scope="module")
def shuttle(broker, tmp_path_factory):
    with Network(broker, tmp_path_factory.mktemp("faults")) as network:
        yield Shuttle(network, [*UPSTREAM, "Simulator"])


@pytest.mark.parametrize("name", [*UPSTREAM, "Simulator"])
def test_a_freeze_at_full_speed_brakes_and_a_thaw_goes_on(shuttle, name):
    shuttle.freeze(shuttle.processes[name], shuttle.commands)
    assert shuttle.is_short_of_its_goal
    shuttle.reach_full_speed()


@pytest.mark.parametrize("name", [*UPSTREAM[::2], *long(*UPSTREAM[1::2])])
def test_a_kill_at_full_speed_brakes_and_a_restart_goes_on(shuttle, name):
    shuttle.kill(name, shuttle.commands)
    assert shuttle.is_short_of_its_goal
    shuttle.reach_full_speed()


def test_the_vehicle_brakes_by_itself_when_drive_freezes(shuttle):
    shuttle.freeze(shuttle.main, shuttle.wheels)
    assert shuttle.is_short_of_its_goal


def test_an_error_in_one_component_stops_the_robot_and_a_reset_recovers(shuttle):
    shuttle.reach_full_speed()
    network = shuttle.network
    detection = network["ObstacleDetection0"].become("INACTIVE")
    robot_file = detection.values["RobotFile"]
    detection.configure(RobotFile="gone.yaml")
    detection.context.activate_component(detection.reference)
    assert detection.state == "ERROR" and "gone.yaml: no such file" in network.log
    assert eventually(lambda: shuttle.speed(shuttle.wheels) < 0.01) and network["Drive0"].state == "ACTIVE"
    detection.configure(RobotFile=robot_file)
    detection.become("INACTIVE").become("ACTIVE")
    shuttle.reach_full_speed()


@pytest.mark.long
def test_a_hundred_cycles_under_load_end_with_the_wheels_at_zero(shuttle):
    shuttle.reach_full_speed()
    names = ("Drive0", "LocalPath0", "GlobalPath0", "MobilityManager0", "ObstacleDetection0")
    components = [shuttle.network[name] for name in names]
    for _ in range(100):
        for each in components:
            each.become("INACTIVE").become("ACTIVE")
    components[0].become("INACTIVE")
    assert eventually(lambda: shuttle.speed(shuttle.commands) == 0 and shuttle.speed(shuttle.wheels) < 0.001)
