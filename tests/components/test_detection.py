"""ObstacleDetection and BumpDetection, each alone."""

import math

import numpy as np
import pytest
from omniORB import CORBA

from guideless.geometry.pose import Pose
from guideless.mapping.probability_grid import ProbabilityGrid
from guideless.mapping.volume import Volume, pack_bits, pack_floats
from guideless.rtm import RTC
from guideless.rtm.stamps import time_of
from guideless.wiring.messages.geometry import timed_pose
from guideless.wiring.messages.scans import scan_message
from guideless.wiring.messages.volumes import map_info
from tests.support.bench import Bench
from tests.support.maps import ROOM, cells_in, scan_among
from tests.support.paths import ROBOT

THINGS = {"ObstacleDetection": (3.02, -0.3, 3.6, 0.3, 0.6), "BumpDetection": (1.5, -0.3, 2.3, 0.3, -0.2)}


class Maintenance:
    """What a detector sees of MapMaintenance."""

    def __init__(self):
        self.grid = ProbabilityGrid(Volume(ROOM, 20, 4))
        self.loads = 0
        self.is_dead = False
        self.called = set()
        self.set_map()

    def set_map(self):
        self.grid.set_given(slice(None), np.broadcast_to(np.arange(24) < 4, self.grid.volume.shape))
        self.loads += 1

    def GetMapInfo(self):
        return map_info(self.grid.volume, "room"), self.loads

    def GetGivenColumns(self):
        return pack_bits(self.grid.given)

    def GetLayer(self, z):
        return pack_floats(self.grid.cells[..., z])

    def ObstacleProbability(self, *arguments):
        self._add("Obstacle", 0.2, *arguments)

    def BumpProbability(self, *arguments):
        self._add("Bump", 0.0, *arguments)

    def _add(self, kind, sigma, x, y, z, values, num, _sec, _nsec):
        if self.is_dead:
            raise CORBA.TRANSIENT()
        assert num == len(values)
        self.called.add(kind)
        self.grid.add(*map(np.array, (x, y, z, values)), sigma)


class Rig(Bench):
    def __init__(self, name, maintenance=None, **settings):
        self.name, self.thing, self.maintenance = name, THINGS[name], maintenance or Maintenance()
        super().__init__(name, {"maintenance": self.maintenance}, **settings)
        self.sensor = self.component.sensor()

    def message(self, boxes):
        return scan_message(self.now, scan_among(boxes, self.sensor, Pose()), self.sensor)

    def look(self, boxes, scans=1, alter=lambda message: None):
        for _ in range(scans):
            alter(message := self.message(boxes))
            self.give("currentPose", timed_pose(self.now, Pose()))
            self.give("range", message)
            self.run(0.1)

    @property
    def found(self):
        return self.maintenance.grid.blocked(0.3)


@pytest.fixture(params=THINGS)
def rig(request):
    return Rig(request.param)


def test_a_thing_is_reported_by_its_own_operation_and_cleared_within_two_seconds(rig):
    rig.look([rig.thing], scans=5)
    assert rig.found[cells_in([rig.thing])].sum() > 10
    rig.look([], scans=19)
    assert not rig.maintenance.grid.risk.any()
    assert rig.maintenance.called == {rig.name.removesuffix("Detection")}
    assert len(rig.sent["watching"]) == 24


def test_a_scan_is_placed_by_the_pose_at_its_own_time():
    rig = Rig("ObstacleDetection")
    rig.give("currentPose", timed_pose(rig.now - 0.05, Pose(yaw=-0.05)))
    rig.give("currentPose", timed_pose(rig.now + 0.2, Pose(yaw=0.2)))
    rig.give("range", rig.message([rig.thing]))
    rig.run(0.02)
    assert np.array_equal(rig.found, cells_in([(3.0, -0.3, 3.05, 0.3)]))


def test_what_a_driver_leaves_at_zero_comes_from_the_robot_file(rig):
    def blank(message):
        message.geometry.geometry.pose = RTC.Pose3D(RTC.Point3D(0, 0, 0), RTC.Orientation3D(0, 0, 0))
        message.config.angularRes = message.config.maxRange = 0.0

    told = Rig(rig.name)
    told.look([rig.thing])
    rig.look([rig.thing], alter=blank)
    assert rig.found.any() and np.array_equal(rig.found, told.found)


@pytest.mark.parametrize(
    "alter",
    [
        lambda message: setattr(message, "ranges", []),
        lambda message: setattr(message, "ranges", [0.0] * len(message.ranges)),
        lambda message: setattr(message.config, "minAngle", float("nan")),
        lambda message: setattr(message.tm, "sec", message.tm.sec - 5),
    ],
    ids=["no beams", "error codes", "no angle", "old"],
)
def test_a_useless_scan_is_no_proof_of_life(rig, alter):
    rig.look([rig.thing], alter=alter)
    assert not rig.sent["watching"] and not rig.found.any()


def test_readings_that_were_lost_are_sent_again(rig):
    rig.maintenance.is_dead = True
    rig.look([rig.thing], scans=3)
    assert not rig.sent["watching"]
    rig.maintenance.is_dead = False
    rig.look([rig.thing])
    assert rig.found.any()


def test_a_new_map_is_marked_afresh(rig):
    rig.look([rig.thing], scans=3)
    before = rig.found
    rig.maintenance.set_map()
    rig.look([rig.thing])
    assert before.any() and np.array_equal(rig.found, before)


def test_a_restarted_detector_clears_what_it_marked_before():
    rig = Rig("ObstacleDetection")
    rig.look([rig.thing], scans=3)
    assert rig.found.any()
    Rig(rig.name, rig.maintenance).look([], scans=19)
    assert not rig.maintenance.grid.risk.any()


def test_what_the_level_scanner_sees_is_no_bump(robot):
    rig, carton = Rig("BumpDetection"), (1.2, -0.3, 1.8, 0.3, 0.6)
    level = scan_among([carton], robot.level_scanner, Pose())
    rig.give("levelRange", scan_message(rig.now, level, robot.level_scanner))
    rig.look([carton])
    assert not rig.found.any()
    rig.run(1)
    rig.look([carton])
    assert rig.found.any()


def sold(rig, boxes, pose, noise=0.0):
    """As UrgRTC sends it: no stamp, a position but no orientation, no limits, and an error code for no return."""
    message = scan_message(0.0, scan_among(boxes, rig.sensor, pose), rig.sensor)
    ranges = np.array(message.ranges) + np.random.default_rng(round(100 * rig.now)).normal(
        0, noise, len(message.ranges)
    )
    message.ranges = np.where(np.isinf(ranges), 0.007, ranges).tolist()
    message.geometry.geometry.pose.orientation = RTC.Orientation3D(0, 0, 0)
    message.config.minRange = message.config.maxRange = 0.0
    return message


def hear(rig, message, pose, seconds=0.1):
    """The message comes in every period. Gives how many proofs of life that makes."""
    before = len(rig.sent["watching"])
    rig.run(seconds, lambda: (rig.give("currentPose", timed_pose(rig.now, pose)), rig.give("range", message)))
    return len(rig.sent["watching"]) - before


def test_scans_as_they_are_sold_are_stamped_on_arrival_and_that_is_said_once(rig, caplog):
    for _ in range(5):
        assert hear(rig, sold(rig, [rig.thing], Pose(), 0.004), Pose()) == 1
    assert rig.found[cells_in([rig.thing])].sum() > 10
    assert caplog.text.count("stamped on arrival") == 1 and "clocks" not in caplog.text
    assert time_of(rig.last("watching").tm) == pytest.approx(
        rig.now - 0.08 - rig.component.ScanLatency, abs=1e-5
    )


def test_a_scanner_that_has_shown_noise_and_then_repeats_is_silent(rig, caplog):
    for _ in range(5):
        hear(rig, message := sold(rig, [(5, -3, 6, 3, 2)], Pose(), 0.004), Pose())
    assert hear(rig, message, Pose(), seconds=2) == 0 and "repeats one scan" in caplog.text
    assert hear(rig, sold(rig, [rig.thing], Pose(), 0.004), Pose()) == 1


@pytest.mark.parametrize(("noise_free", "proofs"), [("NO", False), ("YES", True)])
def test_one_that_was_dead_from_the_start_is_found_out_as_the_body_moves(noise_free, proofs):
    rig = Rig("ObstacleDetection", NoiseFree=noise_free)
    message = sold(rig, [rig.thing], Pose())
    assert hear(rig, message, Pose(), seconds=1) >= 9
    hear(rig, message, Pose(0.05))
    assert bool(hear(rig, message, Pose(0.05)) + hear(rig, message, Pose())) == proofs


def test_the_robot_file_has_the_last_word_on_the_mount(tmp_path):
    file = tmp_path / "robot.yaml"
    stated = "range_sensors: {floor: {at: [0.35, 0, 0.6], rpy_deg: [0, 25, 0], fov_deg: 130, beams: 261}}"
    file.write_text(ROBOT.read_text().partition("cameras:")[0] + stated)
    rig = Rig("BumpDetection", RobotFile=file)
    message = sold(rig, [], Pose())
    message.geometry.geometry.pose.position.z = 0.2
    assert hear(rig, message, Pose()) == 1 and not rig.found.any()


@pytest.mark.parametrize("rpy_deg", [(0, 0, 0), (0, 20, 0), (0, 35, 0), (25, 26.6, 0)])
def test_a_floor_scanner_that_misses_the_floor_gives_no_proof_of_life(rpy_deg, caplog):
    rig, walls = Rig("BumpDetection"), [(6, -3, 7, 3, 2), (-2, 2.5, 7, 3, 2)]
    assert hear(rig, sold(rig, walls, Pose()), Pose())
    before = rig.found
    askew = scan_among(walls, rig.sensor.model_copy(update={"rpy_deg": rpy_deg}), Pose())
    assert hear(rig, scan_message(0.0, askew, rig.sensor), Pose(), seconds=1) == 0
    assert "does not see the floor" in caplog.text and np.array_equal(rig.found, before)


def test_a_trench_across_the_whole_line_is_a_pit_and_no_fault():
    rig, trench = Rig("BumpDetection"), (2.3, -4, 3.0, 4, -0.3)
    assert all(hear(rig, sold(rig, [trench], Pose(x), 0.001), Pose(x)) for x in np.arange(0, 0.9, 0.1))
    assert rig.found[cells_in([(2.3, -1, 2.8, 1)])].all()


@pytest.mark.parametrize("code", [0.0, 0.001, 0.019])
def test_a_pit_whose_beams_read_as_a_code_is_found(code):
    rig = Rig("BumpDetection")
    message = sold(rig, [], Pose())
    message.ranges[110:150] = [code] * 40
    assert hear(rig, message, Pose()) and rig.found[cells_in([(1.9, -0.25, 2.0, 0.25)])].all()


@pytest.mark.parametrize("value", [0.0, 0.003, math.inf])
def test_a_lone_stuck_beam_marks_nothing(rig, value):
    message = sold(rig, [(9, -3, 9.5, 3, 2)], Pose())
    message.ranges[len(message.ranges) // 2] = value
    assert hear(rig, message, Pose()) and not rig.found.any()


def test_no_return_as_a_code_clears_what_has_gone():
    rig, wall = Rig("ObstacleDetection"), (-1.9, -3, -1.8, 3, 2)
    hear(rig, sold(rig, [rig.thing, wall], Pose()), Pose())
    hear(rig, sold(rig, [wall], Pose()), Pose(), seconds=1)
    assert not rig.found[cells_in([rig.thing])].any()


def test_a_covered_scanner_gives_no_proof_of_life(rig):
    message = sold(rig, [], Pose())
    message.ranges = [0.05] * len(message.ranges)
    assert hear(rig, message, Pose()) == 0


def test_a_pit_that_the_line_has_passed_outlasts_a_restart_of_the_map():
    rig = Rig("BumpDetection")
    for x in np.arange(-0.6, 0.8, 0.1):
        hear(rig, sold(rig, [rig.thing], Pose(x), 0.001), Pose(x))
    before = rig.found
    rig.maintenance.set_map()
    hear(rig, sold(rig, [rig.thing], Pose(0.7), 0.001), Pose(0.7))
    assert before[cells_in([(1.5, -0.2, 2.2, 0.2)])].all() and np.array_equal(rig.found, before)


def test_a_pit_that_was_entered_during_a_silence_is_marked_back_to_where_the_line_last_was():
    rig = Rig("BumpDetection")
    for x in (-0.6, 0.1):
        rig.run(0.3, lambda x=x: rig.give("currentPose", timed_pose(rig.now, Pose(x))))
        hear(rig, sold(rig, [rig.thing], Pose(x)), Pose(x), seconds=0.3)
    assert rig.found[cells_in([(1.5, -0.15, 2.0, 0.15)])].all()
