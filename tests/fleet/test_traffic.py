"""In the depot, whose three aisles run along x at y = 0, 4.8 and 9.6. Every step checks for contact."""

import random
from itertools import pairwise

import pytest

from guideless.causes import Reason
from guideless.files.site import Area, TrafficRule
from guideless.geometry.pose import Pose
from guideless.mobility.terms import Result
from guideless.site.clearance import SiteClearance
from tests.support.fleets import BODY, WatchedFleet
from tests.support.sites import site_of_boxes

MIDDLE_AISLE = Area((0.5, 13.0), (3.6, 6.0))
STRIP = Area((6.0, 6.05), (3.6, 6.0))  # thinner than a lane is long
WEST, EAST = (-2, 4.8), (15.5, 4.8)


def visits(track, area):
    return any(area.contains(pose.x, pose.y) for pose in track)


@pytest.mark.parametrize(
    ("starts", "goals"),
    [
        ([WEST, EAST], [(12, 4.8), (1.5, 4.8)]),
        ([(3, 4.8), (9, 4.8)], [(9, 4.8), (3, 4.8)]),
        ([WEST, EAST, (-2, 0)], [(6.75, 4.8)] * 3),
        ([(2, 0), (5, 0), (8, 0), (11, 0)], [(11, 0), (8, 0), (5, 0), (2, 0)]),
    ],
    ids=["head on", "on each other's goals", "the same place", "a row reversed"],
)
def test_all_reach_their_goals(depot, starts, goals):
    fleet = WatchedFleet(depot, starts)
    fleet.finish(*(fleet.order(goal, robot) for robot, goal in enumerate(goals, 1)))
    for track, goal in zip(fleet.tracks.values(), goals, strict=True):
        assert min(pose.distance_to(Pose(*goal)) for pose in track) < 1e-6


def test_a_robot_slips_in_before_others_have_parked_in_its_way(depot):
    fleet = WatchedFleet(depot, [(15.5, 9.6), (-2, 9.6), (-2, 0)])
    orders = [fleet.order((12, 0), 1), fleet.order((2, 0), 2), fleet.order("A3", 3)]
    fleet.wait(1)
    assert fleet.dispatcher.route_of(fleet.dispatcher.robots[3])
    fleet.finish(*orders)


def test_idle_robots_are_moved_out_of_a_dead_end():
    yard = site_of_boxes((0, 0, 16, 8), [(6, 0, 16, 3.4), (6, 4.6, 16, 8)])
    fleet = WatchedFleet(yard, [(2, 4), (9, 4), (15.2, 4)])
    fleet.finish(fleet.order((15.2, 4), 1))
    assert fleet.is_at(1, (15.2, 4))
    assert min(pose.x for pose in fleet.tracks[3]) < 6


@pytest.mark.parametrize("area", [MIDDLE_AISLE, STRIP])
def test_a_one_way_lane_is_used_in_its_direction_only(depot, area):
    fleet = WatchedFleet(depot, [WEST], [TrafficRule(area, one_way=(1, 0))])
    fleet.finish(fleet.order(EAST))
    assert visits(fleet.tracks.pop(1), Area((5, 7), (4, 6)))
    fleet.finish(fleet.order(WEST))
    assert not visits(fleet.tracks[1], Area((5, 7), (4, 6)))


@pytest.mark.parametrize("area", [MIDDLE_AISLE, STRIP])
def test_a_closed_area_is_gone_round(depot, area):
    fleet = WatchedFleet(depot, [WEST], [TrafficRule(area, closed=True)])
    fleet.finish(fleet.order(EAST))
    assert not visits(fleet.tracks[1], Area((5, 7), (4, 6)))


@pytest.mark.parametrize("goal", [(6.75, 4.8), (0.6, 4.8), (12.9, 4.8)])
def test_an_order_into_a_closed_area_fails_with_the_reason(depot, goal):
    fleet = WatchedFleet(depot, [WEST], [TrafficRule(MIDDLE_AISLE, closed=True)])
    order = fleet.order(goal)
    fleet.run(60)
    assert (fleet.state(order), fleet.book.get(order).reason.cause) == ("failed", "NoRoute")


def test_a_robot_may_leave_a_closed_area(depot):
    fleet = WatchedFleet(depot, [(6, 4.8)], [TrafficRule(MIDDLE_AISLE, closed=True)])
    fleet.finish(fleet.order(EAST))


@pytest.mark.parametrize("area", [MIDDLE_AISLE, STRIP])
def test_a_speed_limit_holds_in_its_area_and_not_beyond(depot, area):
    fleet = WatchedFleet(depot, [WEST], [TrafficRule(area, speed=0.5)])
    fleet.finish(fleet.order((7.5, 4.8)), fleet.order((-2, 9.6)))
    speeds = [(a, b, 4 * a.distance_to(b)) for a, b in pairwise(fleet.tracks[1])]
    within = [v for a, b, v in speeds if max(a.x, b.x) >= area.x[0] and 4 < a.y < 6]
    across = [v for a, b, v in speeds if min(a.x, b.x) <= 6.02 <= max(a.x, b.x) and 4 < a.y < 6]
    assert max(within if area is MIDDLE_AISLE else across) == pytest.approx(0.5)
    assert max(v for *_, v in speeds) == pytest.approx(1.0)


@pytest.mark.parametrize("capacity", [1, 2])
def test_no_more_robots_are_in_an_area_than_its_capacity(depot, capacity):
    fleet = WatchedFleet(depot, [WEST, (-2, 2), (-2, 8)], [TrafficRule(MIDDLE_AISLE, capacity=capacity)])
    fleet.finish(*(fleet.order((x, 4.8), robot) for robot, x in enumerate((11, 7, 3), 1)))
    moments = zip(*fleet.tracks.values(), strict=True)
    assert max(sum(MIDDLE_AISLE.contains(p.x, p.y) for p in poses) for poses in moments) == capacity


def test_a_thin_area_has_a_capacity_too(depot):
    fleet = WatchedFleet(depot, [WEST, EAST], [TrafficRule(STRIP, capacity=1)])
    fleet.finish(fleet.order((9, 4.8), 1), fleet.order((3, 4.8), 2))
    assert not any(
        all(STRIP.contains(p.x, p.y) for p in poses) for poses in zip(*fleet.tracks.values(), strict=True)
    )


@pytest.mark.parametrize("seed", range(3))
def test_no_delays_bring_a_contact_or_a_deadlock(depot, seed):
    choice = random.Random(seed)
    fleet = WatchedFleet(depot, [(x, y) for x in (-2, 4, 10, 15.5) for y in (0, 4.8, 9.6)])
    orders = [fleet.order((choice.uniform(-2, 15), choice.choice((0, 4.8, 9.6)))) for _ in range(40)]
    while fleet.book.open and fleet.time < 4000:
        for robot in fleet.robots.values():
            robot.speed, robot.silent = choice.choice((0.0, 0.2, 1.0, 1.0, 2.0)), choice.random() < 0.05
        fleet.wait(choice.uniform(1, 10))
    fleet.finish(*orders)


def test_a_lane_that_a_robot_finds_blocked_is_avoided(depot):
    fleet = WatchedFleet(depot, [WEST, (-2, 0)])
    order = fleet.order(EAST, 1)
    while fleet.robots[1].pose.x < 5:
        fleet.step()
    fleet.robots[1].machine.finished(Result.ABORTED, Reason.parse("NoRoute: a pallet"))
    fleet.finish(order)
    assert not visits(fleet.tracks[1], Area((7, 9), (4, 6)))


@pytest.mark.parametrize("seed", range(4))
def test_a_crowd_of_uneven_robots_serves_any_poses_under_all_rules(depot, seed):
    choice, clearance = random.Random(seed), SiteClearance(depot, BODY)
    rules = [
        TrafficRule(MIDDLE_AISLE, one_way=(1, 0), capacity=2),
        TrafficRule(Area((0.5, 13), (8.4, 10.8)), speed=0.6),
    ]
    fleet = WatchedFleet(depot, [(x, y) for x in (-2, 15.5) for y in (0, 4.8, 9.6)], rules)
    for robot in fleet.robots.values():
        robot.speed = choice.uniform(0.4, 1.0)
    poses = (Pose(choice.uniform(-3.5, 17), choice.uniform(-2.5, 12)) for _ in range(1000))
    goals = [(pose.x, pose.y) for pose in poses if clearance.gap(pose, pose) > 0.4]
    goals = [(x, y) for x, y in goals if not (0 < x < 13.5 and not -1 < y < 11)][:25]
    fleet.finish(*map(fleet.order, goals), within=2000)
