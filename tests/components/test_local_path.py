import math

import numpy as np
import pytest
import shapely

from guideless.geometry.pose import Pose, Twist
from guideless.planning.route import Waypoint
from guideless.rtm import Guideless
from guideless.wiring.messages.geometry import timed_pose, twist_of
from guideless.wiring.messages.paths import path_message
from tests.support.bench import Bench
from tests.support.maps import swept, tell_change, tell_map

GOAL = Pose(6, 0)
AISLE = [(-2, -1.4, 10, -1.2), (-2, 1.2, 10, 1.4)]


class Rig(Bench):
    """The body does at once what it is told."""

    def __init__(self, found=(), given=AISLE, goal=GOAL):
        super().__init__("LocalPath")
        tell_map(self.component, found, given)
        self.poses = [Pose()]
        self.give("path", path_message(self.now, [Waypoint(Pose()), Waypoint(goal)]))

    def drive(self, until=Guideless.ARRIVED, seconds=40):
        for _ in range(round(50 * seconds)):
            self.give("currentPose", timed_pose(self.now, self.poses[-1]))
            self.run(0.02)
            self.poses.append(self.poses[-1] @ self.twists(-1)[0].over(0.02))
            if self.last("progress").state == until:
                return True
        return False

    def twists(self, first=0):
        return [twist_of(each.data) for each in self.sent["targetVelocity"][first:]]


def gap(robot, rig, boxes):
    return swept(robot, rig.poses[::3]).distance(shapely.union_all([shapely.box(*box) for box in boxes]))


def test_it_sidesteps_a_carton_and_stops_at_the_goal(robot):
    carton = (2.7, -0.1, 3.3, 0.5)
    rig = Rig([carton])
    assert rig.drive() and rig.poses[-1].distance_to(GOAL) < 0.005
    assert gap(robot, rig, [carton, *AISLE]) > 0.05
    assert max(abs(twist.vy) for twist in rig.twists()) > 0.1


def test_it_takes_a_gap_that_only_the_true_rectangle_fits(robot):
    posts = [(2.8, -1.2, 3.2, -0.1), (2.8, 0.7, 3.2, 1.2)]
    assert 2 * robot.body.footprint.outer_radius > 0.8
    rig = Rig(posts)
    assert rig.drive() and gap(robot, rig, posts) > 0.02


def test_it_slows_beside_a_thing():
    def speed_half_way(rig):
        assert rig.drive()
        return rig.twists()[int(np.argmax([pose.x > 3 for pose in rig.poses]))].speed

    assert speed_half_way(Rig()) == pytest.approx(1.0)
    assert speed_half_way(Rig([(2.7, 0.4, 3.3, 0.8)])) < 0.6


def test_it_waits_when_blocked_and_goes_on_when_clear(robot):
    load = (3, -1.15, 4, 1.15)
    rig = Rig([load])
    assert rig.drive(until=Guideless.BLOCKED) and rig.last("progress").cause == "Obstacle"
    assert not rig.drive(until=Guideless.MOVING, seconds=2)
    assert 0.3 < gap(robot, rig, [load]) < 0.6
    tell_change(rig.component, load, 0)
    assert rig.drive()


def test_a_start_inside_the_margin_leads_out_of_it(robot):
    carton = (-0.3, 0.3, 0.3, 0.9)
    rig = Rig([carton], goal=Pose(3, -0.5))
    assert rig.drive() and gap(robot, rig, [carton]) > 0.04


def test_it_stops_when_the_pose_falls_silent():
    rig = Rig()
    rig.drive(seconds=2)
    assert rig.twists()[-1].speed > 0.5
    rig.run(0.24)
    assert rig.twists()[-1] == Twist() and rig.last("progress").cause == "NoPose"


def test_a_path_that_is_not_finite_fails_by_name():
    rig = Rig(goal=Pose(math.nan, 0))
    assert rig.drive(until=Guideless.FAILED) and rig.last("progress").cause == "BadPath"
    assert rig.twists()[-1] == Twist()
