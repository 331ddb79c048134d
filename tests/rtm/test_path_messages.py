"""Paths as LocalPath reads them, and as a follower does that takes every number at its word."""

import math
from itertools import pairwise

import omniORB
import pytest
from omniORB import CORBA

from guideless.geometry.pose import Pose
from guideless.planning.route import Waypoint
from guideless.rtm.idl import RTC
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_message, pose_of
from guideless.wiring.messages.paths import path_message, route_of

ROUTES = {
    "straight": [Waypoint(Pose()), Waypoint(Pose(5, 0))],
    "binding, slow and exact": [
        Waypoint(Pose(), is_binding=True),
        Waypoint(Pose(3, 0), 0.35, speed=0.3),
        Waypoint(Pose(3, 4, 1), 0.02, 0.05, speed=3.0),
    ],
    "turns on the spot": [
        Waypoint(Pose(700, -900, 2)),
        Waypoint(Pose(700, -900), 0.2),
        Waypoint(Pose(704, -900), 0.2),
        Waypoint(Pose(704, -900, 1.5), 0.2),
        Waypoint(Pose(704, -895, 1.5)),
        Waypoint(Pose(704, -895, 3)),
    ],
    "only a turn": [Waypoint(Pose(1, 1)), Waypoint(Pose(1, 1, 2))],
    "already there": [Waypoint(Pose(1, 1)), Waypoint(Pose(1, 1))],
    "short last leg": [Waypoint(Pose()), Waypoint(Pose(6, 0), 0.35), Waypoint(Pose(6.2, 0, 1))],
}


def sent(route):
    code = CORBA.TypeCode(CORBA.id(RTC.Path2D))
    return omniORB.cdrUnmarshal(code, omniORB.cdrMarshal(code, path_message(1, route)))


def limits_of(waypoint):
    limit = waypoint.maxSpeed
    return (
        (limit.vx, limit.vy, limit.va)
        if hasattr(limit, "va")
        else (limit.position.x, limit.position.y, limit.heading)
    )


@pytest.mark.parametrize("route", [[], [Waypoint(Pose(1, 2))], *ROUTES.values()])
def test_local_path_reads_the_very_route_that_was_sent(route):
    assert route_of(sent(route)) == route


@pytest.mark.parametrize("route", ROUTES.values(), ids=ROUTES)
def test_no_limit_tolerance_or_leg_goes_out_as_zero(route):
    for before, each in pairwise(sent(route).waypoints):
        numbers = (*limits_of(each), each.distanceTolerance, each.headingTolerance)
        assert all(0 < number < math.inf for number in numbers)
        assert pose_of(before.target).distance_to(pose_of(each.target)) > 0


@pytest.mark.parametrize("name", ["straight", "binding, slow and exact", "short last leg"])
def test_the_goal_is_the_nearest_waypoint_before_its_narrow_tolerance_applies(name):
    waypoints = sent(ROUTES[name]).waypoints
    before, lead_in, goal = waypoints[-3:]
    leg = pose_of(before.target).distance_to(pose_of(goal.target))
    reached = pose_of(goal.target).towards(pose_of(before.target), 0.99 * lead_in.distanceTolerance / leg)
    assert min(waypoints, key=lambda waypoint: reached.distance_to(pose_of(waypoint.target))) is goal
    assert lead_in.distanceTolerance > goal.distanceTolerance


def test_what_a_route_has_chosen_goes_out_as_it_is():
    first, corner, _, goal = sent(ROUTES["binding, slow and exact"]).waypoints
    assert first.headingTolerance == -1
    assert (corner.distanceTolerance, limits_of(corner)[:2]) == (0.35, (0.3, 0.3))
    assert (pose_of(goal.target), goal.distanceTolerance, goal.headingTolerance) == (
        Pose(3, 4, 1),
        0.02,
        0.05,
    )


def test_zeros_from_another_sender_leave_limits_and_tolerances_open():
    poses = [Pose(), Pose(2, 0), Pose(2, 0), Pose(2, 0)]
    still = sent(ROUTES["straight"]).waypoints[0].maxSpeed
    still = RTC.Velocity2D(0, 0, 0) if hasattr(still, "va") else pose_message(Pose())
    waypoints = [RTC.Waypoint2D(pose_message(pose), 0.0, 0.0, stamp(0), still) for pose in poses]
    assert route_of(RTC.Path2D(stamp(1), waypoints)) == [Waypoint(pose) for pose in poses]
