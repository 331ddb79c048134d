import math

import numpy as np
import pytest
import shapely

from guideless.drive.kinds import chassis_of
from guideless.geometry.pose import Pose
from guideless.planning.control.controller import ControlState, TrajectoryController
from guideless.planning.control.trajectory import MotionLimits
from guideless.planning.route import Waypoint
from guideless.sim.vehicle import Vehicle

TICK = 0.02
ROUTES = {
    "diagonal": [Pose(), Pose(4, 0.5)],
    "sideways": [Pose(), Pose(0, -1.5)],
    "spin": [Pose(), Pose(yaw=-2.5)],
    "turning as it goes": [Pose(), Pose(3, 1, 2)],
    "corner": [Pose(), Pose(3, 0), Pose(3, 3, math.pi / 2)],
    "there and back": [Pose(), Pose(2, 0), Pose(0.5, 0)],
    "through half a turn": [Pose(yaw=3), Pose(-2, 0, -3)],
    "a centimetre": [Pose(), Pose(0.01, 0)],
    "nowhere": [Pose(), Pose()],
}


def drive(robot, route, limits=None, seed=0):
    """Through real steering and lagging wheels, with half a millimetre of jitter on the pose."""
    random = np.random.default_rng(seed)
    vehicle = Vehicle(robot, route[0].pose, random)
    controller = TrajectoryController(limits or MotionLimits())
    steering = chassis_of(robot)
    controller.follow(route, vehicle.pose)
    poses, twists, jitter = [vehicle.pose], [], np.zeros(3)
    while controller.state is ControlState.MOVING and len(poses) < 3000:
        jitter = random.normal(0, (0.0005, 0.0005, 0.0002)) if len(poses) % 12 == 0 else jitter
        twists.append(controller.step(len(poses) * TICK, vehicle.pose.shifted(jitter)))
        vehicle.command(steering.command(twists[-1], vehicle.wheels.angles, TICK))
        vehicle.step(TICK)
        poses.append(vehicle.pose)
    return controller, poses, twists


@pytest.mark.parametrize("corners", ROUTES.values(), ids=ROUTES)
def test_it_keeps_to_the_route_and_its_limits_and_arrives_once(robot, corners):
    controller, poses, twists = drive(robot, [Waypoint(pose) for pose in corners])
    assert controller.state is ControlState.ARRIVED
    assert poses[-1].distance_to(corners[-1]) < 0.005
    assert abs(poses[-1].turn_to(corners[-1])) < math.radians(0.3)
    line = (
        shapely.MultiPoint([(p.x, p.y) for p in corners]).convex_hull
        if len(corners) == 2
        else shapely.LineString([(p.x, p.y) for p in corners])
    )
    assert shapely.distance(line, shapely.points([(p.x, p.y) for p in poses])).max() < 0.035
    speeds = np.array([twist.speed for twist in twists])
    assert speeds.max() <= 1.0 + 1e-9
    assert np.abs(np.diff(speeds)).max() <= 0.7 * TICK + 1e-9
    moving = np.array([twist.speed > 0 or twist.turn != 0 for twist in twists], int)
    assert (np.diff(moving) == 1).sum() <= len(corners) - 1, "it started again after it had stopped"


def test_it_reaches_the_top_speed_and_honours_a_waypoints(robot):
    assert max(twist.speed for twist in drive(robot, [Waypoint(Pose()), Waypoint(Pose(5, 0))])[2]) > 0.99
    slow = [Waypoint(Pose()), Waypoint(Pose(2, 0), speed=0.3)]
    assert max(twist.speed for twist in drive(robot, slow)[2]) == pytest.approx(0.3, abs=0.001)


def test_pushed_off_the_route_it_stops_and_says_so():
    controller = TrajectoryController(MotionLimits())
    controller.follow([Waypoint(Pose()), Waypoint(Pose(5, 0))], Pose())
    assert controller.step(0, Pose(0.1, 0.4)).speed == 0
    assert controller.state is ControlState.OFF_ROUTE


def test_a_pose_that_is_corrected_backward_is_followed_on_from_there():
    controller = TrajectoryController(MotionLimits(1.0, 0.5, 1.0, 3.0, 0.4))
    controller.follow([Waypoint(Pose()), Waypoint(Pose(3))], Pose())
    controller.step(0, Pose(0.2))
    assert controller.step(TICK, Pose(0.17)).vx > 0
