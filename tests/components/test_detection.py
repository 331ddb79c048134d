"""ObstacleDetection and BumpDetection, each alone."""

import numpy as np
import pytest
from omniORB import CORBA

from guideless.geometry.pose import Pose
from guideless.mapping.probability_grid import ProbabilityGrid
from guideless.mapping.volume import Volume, pack_bits, pack_floats
from guideless.rtm import RTC
from guideless.rtm.map_messages import map_info, scan_message
from guideless.rtm.messages import timed_pose
from tests.support.bench import Bench
from tests.support.maps import ROOM, cells_in, scan_among

THINGS = {"ObstacleDetection": (3.02, -0.3, 3.6, 0.3, 0.6), "BumpDetection": (1.5, -0.3, 2.3, 0.3, -0.2)}


class Maintenance:
    """What a detector sees of MapMaintenance."""

    def __init__(self):
        self.grid, self.loads, self.is_dead, self.called = (
            ProbabilityGrid(Volume(ROOM, 20, 4)),
            0,
            False,
            set(),
        )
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
    def __init__(self, name, maintenance=None):
        self.name, self.thing, self.maintenance = name, THINGS[name], maintenance or Maintenance()
        super().__init__(name, {"maintenance": self.maintenance})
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
