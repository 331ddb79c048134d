"""The specification's sequences, on wall time, with the robots in another process."""

import contextlib
import json
import subprocess
import sys

import pytest

from guideless.files.profile import Connector, Member, PortName, SystemProfile
from guideless.geometry.pose import Pose
from guideless.rtm import Fleet, Guideless, Mobility
from guideless.rtm.hosts.builtin.assembly import Assembly
from guideless.rtm.hosts.builtin.host import Host
from guideless.rtm.hosts.builtin.naming import free_port
from guideless.rtm.hosts.builtin.settings import Settings
from guideless.rtm.ports import PeerRefused
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.fleet import destination_message
from guideless.wiring.messages.mobility import mobility_pose, pose_from, report_of
from guideless.wiring.messages.mobility_maps import localization_message
from tests.support.commands import eventually
from tests.support.mobility import FREE, driving_map, go_to, grid, place_table
from tests.support.paths import COURSE, DEPOT, ROBOT, ROOT

pytestmark = pytest.mark.realtime
OK, TAKEN = Mobility.SUCCEEDED, Mobility.STATUS_SUCCEEDED


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    folder = tmp_path_factory.mktemp("robots")
    mission = {"start": {"x": -1, "y": 0, "yaw_deg": 0}, "goals": ["A3"]}
    scenario = {"site": str(DEPOT), "robot": str(ROBOT), "pose_source": "truth", "robots": [mission]}
    (folder / "scenario.yaml").write_text(json.dumps({"format": 1, **scenario}))
    values = {
        "Scenario": folder / "scenario.yaml",
        "StateFolder": folder,
        "SiteFile": DEPOT,
        "RobotFile": ROBOT,
    }
    overrides = {f"Guideless.all.conf.default.{name}": str(value) for name, value in values.items()}
    overrides |= {"corba.nameservers": f"localhost:{free_port()}", "logger.file_name": "stderr"}
    own = {"naming.formats": "%n.rtc", "manager.modules.load_path": "tests/support"}
    command = [sys.executable, "-m", "tests.support.robot_process", *map("=".join, overrides.items())]
    with (
        Host(Settings(None, overrides | own, ROOT), private_names=True) as host,
        subprocess.Popen(
            command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        ) as robots,
    ):
        assert robots.stdout.readline() == "ready\n"
        yield host


@contextlib.contextmanager
def in_charge(host, member, robots, *wires):
    """`member` runs in this process. Each wire is "source > target" for data or "a ~ b" for a service."""
    managers = [Member(f"MobilityManager{i}", "MobilityManager") for i in range(robots)]
    for i in range(robots):
        wires += tuple(
            f"MobilityManager{i}.{port} {sign} {member.instance}.{port}"
            for port, sign in (("notices", "~"), ("movementStatus", ">"), ("functionStatus", ">"))
        )
    ends = (wire.split() for wire in wires)
    connectors = (Connector(PortName.parse(a), PortName.parse(b), sign == "~") for a, sign, b in ends)
    assembly = Assembly(
        host, SystemProfile((*managers, Member("Drive0", "Drive"), member), tuple(connectors))
    )
    assembly.start()
    try:
        yield assembly
    finally:
        host.remove(host.objects[member.instance])


@pytest.fixture
def commander(host):
    wires = (
        "Commander0.robot ~ MobilityManager0.mobility",
        "Commander0.velocity > MobilityManager0.velocityCommand",
    )
    with in_charge(host, Member("Commander0", "Commander"), 1, *wires) as assembly:
        commander = host.objects["Commander0"].component
        commander.wheels = assembly.listen(PortName("Drive0", "status"), Guideless.DriveStatus)
        eventually(lambda: commander.functionStatus.latest and commander.wheels.latest)
        eventually(lambda: (report := report_of(commander.functionStatus.latest, None)).pose and report.site)
        yield commander


@contextlib.contextmanager
def fleet_manager(host, robots):
    values = {"Robots": ",".join(str(i + 1) for i in range(robots)), "OtherSiteFiles": str(COURSE)}
    wires = (f"FleetManager0.robot{i + 1} ~ MobilityManager{i}.mobility" for i in range(robots))
    with in_charge(
        host, Member("FleetManager0", "FleetManager", sets={"default": values}), robots, *wires
    ) as assembly:
        yield (
            assembly.service(PortName("FleetManager0", "dispatching"), Fleet.Dispatching)(),
            assembly.service(PortName("FleetManager0", "mapDistribution"), Mobility.MapDistribution)(),
            [
                assembly.service(PortName(f"MobilityManager{i}", "mobility"), Mobility.MobilityFunction)()
                for i in range(robots)
            ],
        )


def where(commander):
    return report_of(commander.functionStatus.latest, None).pose


def set_off(commander, request, metres):
    goal = Pose(where(commander).x + metres, 0)
    assert commander.robot().move(request, 1, go_to(position=(goal.x, 0), orientation=(0,))) == TAKEN
    eventually(lambda: commander.wheels.latest.velocity.vx > 0.1)
    return goal


def notice(commander):
    ((request, outcome, pose),) = eventually(lambda: commander.completions, 60)
    return request, outcome, pose_from(pose)


def test_figure_3_prepare_and_move(commander, depot):
    robot, start = commander.robot(), where(commander)
    assert robot.setLocalizationMap(localization_message(depot.site, 1)) == OK
    assert robot.setDrivingMap(driving_map(grid([[FREE] * 2]))) == OK
    assert robot.setPlaceTable(place_table(棚=(start.x + 0.5, 0))) == OK
    assert robot.givePoseHint(mobility_pose(start)) == OK
    assert robot.move(1, 1, go_to("棚", speed=(0.2,), accuracy=(0.02,))) == TAKEN
    assert robot.move(2, 1, go_to("棚")) == Mobility.STATUS_REJECTED
    speeds = []
    eventually(lambda: speeds.append(commander.wheels.latest.velocity.vx) or commander.completions, 60)
    request, outcome, pose = notice(commander)
    assert (request, outcome) == (1, Mobility.RESULT_SUCCEEDED)
    assert pose.distance_to(Pose(start.x + 0.5, 0)) <= 0.02
    assert 0.1 < max(speeds) < 0.22
    assert {(each.requestId, each.robotId) for each in commander.movementStatus.take_all()} == {(1, 1)}
    assert Mobility.AUTONOMOUS_MOVING in [each.currentState for each in commander.functionStatus.take_all()]


def test_figure_4_cancel(commander):
    goal = set_off(commander, 10, 8.0)
    assert commander.robot().cancel(11, 10, 1) == TAKEN
    request, outcome, pose = notice(commander)
    assert (request, outcome) == (11, Mobility.RESULT_PREEMPTED)
    assert pose.distance_to(goal) > 1


def test_figure_5_pause_drive_by_hand_and_resume(commander):
    robot, goal = commander.robot(), set_off(commander, 20, 1.5)
    assert robot.pause(21, 20, 1) == OK
    # Manual control is refused until the robot is at rest, so this shows that the pause waited.
    assert robot.switchMode(Mobility.MANUAL_MODE) == OK

    def backs_up():
        commander.velocity.write(Mobility.VelocityCommand(stamp(commander.clock.now()), -0.2, 0.0, 0.0))
        return commander.wheels.latest.velocity.vx < -0.1

    eventually(backs_up)
    eventually(lambda: abs(commander.wheels.latest.velocity.vx) < 0.003)  # by the command timeout
    assert commander.movementStatus.latest.motion == Mobility.MANUAL_CONTROL
    assert robot.switchMode(Mobility.AUTONOMOUS_MODE) == OK
    assert robot.resume(22, 20, 1) == OK
    request, outcome, pose = notice(commander)
    assert (request, outcome) == (20, Mobility.RESULT_SUCCEEDED)
    assert pose.distance_to(goal) < 0.03


def test_figure_a3_switch_maps(host):
    with fleet_manager(host, 1) as (orders, maps, (robot,)):

        def deliver(to):
            order = orders.submit(destination_message(to), 1, "").id
            eventually(lambda: orders.getOrder(order).state not in (Fleet.QUEUED, Fleet.RUNNING), 60)
            assert (orders.getOrder(order).state, orders.getOrder(order).reason) == (Fleet.DONE, "")

        maps.switchMaps(1, "depot")
        deliver(Pose(0.5, 0))
        maps.switchMaps(1, "course")
        deliver("entrance")
        assert robot.getLocalizationMap()[1].data.site.name == "course"
        assert abs(orders.getRobots()[0][0].pose[0].position.x) < 0.05


def test_figure_a4_copy_maps_to_robots_of_the_same_type(host, course):
    with fleet_manager(host, 3) as (_, maps, (source, same, other)):
        assert source.setLocalizationMap(localization_message(course.site, 1)) == OK
        assert source.setDrivingMap(driving_map(grid([[FREE] * 3]))) == OK
        assert source.setPlaceTable(place_table(充電=(1, 0))) == OK
        with pytest.raises(PeerRefused, match="robot 3: the map is for robots of type 1"):
            maps.copyMaps(1)
        for getter in ("getLocalizationMap", "getDrivingMap", "getPlaceTable"):
            assert repr(getattr(same, getter)()) == repr(getattr(source, getter)())
        assert other.getLocalizationMap()[1].data.site.name == "depot"
        assert other.getDrivingMap()[0] == Mobility.FAILED
