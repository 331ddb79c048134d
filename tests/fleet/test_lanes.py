"""Wherever a lone robot can go, a fleet's robot can."""

import random
from dataclasses import astuple
from itertools import combinations, pairwise

import pytest
import shapely

from guideless.files.site import Area, TrafficRule
from guideless.fleet.lanes.ground import Size
from guideless.fleet.vehicle import Vehicle
from guideless.geometry.agility import NIMBLE, ROLLING
from guideless.geometry.footprint import Footprint
from guideless.site.errors import PlanningError
from tests.support.fleets import BODY, VEHICLE, WatchedFleet
from tests.support.floors import BODIES, assert_it_rolls, free_pose, generated_floor, lone_finder
from tests.support.sites import site_of_boxes

EVERYWHERE = TrafficRule(Area((-1, 23), (-1, 15)), speed=0.9)


def vehicle_of(body, agility=NIMBLE):
    return Vehicle(Size(body, 0.9, agility), Size(body, 0.9, agility))


def reachable_goals(choice, model, body, start, agility, tries=8):
    """One after another, by a lone robot."""
    finder, goals = lone_finder(model, body, agility), [start]
    for goal in (free_pose(choice, model, body) for _ in range(tries)):
        try:
            finder.on_the_given_map(goals[-1], goal)
            goals.append(goal)
        except PlanningError:
            continue
    return goals[1:]


def check_each_move(fleet):
    """The robot's own planner must find a route in each lane, and the body must fit that."""
    for number, robot in fleet.robots.items():
        finder = lone_finder(fleet.model, fleet.footprint(number), fleet.vehicles[number].empty.agility)

        def obey(command, robot=robot, obey=robot.obey, finder=finder):
            if move := command.move:
                route = finder.along(
                    move.lane.outline, robot.pose, move.pose, move.lane.rest_of_the_path(robot.pose)
                )
                assert min(finder.router.clearance.gap(a.pose, b.pose) for a, b in pairwise(route)) > 0.02
                if not finder.agility.slides:
                    assert_it_rolls(route)
            obey(command)

        robot.obey = obey


def serve_a_generated_floor(seed, robots, agility=NIMBLE):
    """The other robots start on goals of the first, and all take turns."""
    choice, body = random.Random(seed), BODIES[seed % len(BODIES)]
    model, goals = generated_floor(choice, body), []
    while len(goals) < robots:
        goals = reachable_goals(choice, model, body, start := free_pose(choice, model, body), agility)
    starts = [start]
    for goal in goals:
        if len(starts) < robots and all(
            goal.distance_to(each) > 2 * body.outer_radius + 0.3 for each in starts
        ):
            starts.append(goal)
    fleet = WatchedFleet(
        model, list(map(astuple, starts)), [EVERYWHERE], vehicles=[vehicle_of(body, agility)] * len(starts)
    )
    check_each_move(fleet)
    fleet.finish(
        *(fleet.intake.submit(goal, 1 + i % len(starts)).id for i, goal in enumerate(goals)), within=2000
    )


@pytest.mark.parametrize(
    ("seed", "robots"), [*((seed, 1 + seed % 3) for seed in range(18)), (41, 2), (59, 2)]
)
def test_on_generated_floors(seed, robots):
    serve_a_generated_floor(seed, robots)


@pytest.mark.parametrize("seed", range(6))
def test_on_generated_floors_with_two_wheels(seed):
    serve_a_generated_floor(seed, 1 + seed % 3, ROLLING)


@pytest.mark.parametrize("offset", [0.0, 0.35, 0.7])
@pytest.mark.parametrize("width", [0.7, 0.9, 1.3])
def test_two_swap_ends_through_narrow_aisles_that_are_out_of_line(width, offset):
    halves = [((4, 8), 3.0), ((9.5, 14), 3.0 + offset)]
    boxes = [box for (x0, x1), y in halves for box in ((x0, 0, x1, y), (x0, y + width, x1, 8))]
    fleet = WatchedFleet(site_of_boxes((0, 0, 18, 8), boxes), [(2, 2), (16, 6)])
    check_each_move(fleet)
    fleet.finish(fleet.order((16, 6), 1), fleet.order((2, 2), 2))


def test_only_the_robot_that_fits_takes_the_door():
    wide = Footprint(1.4, 1.1)
    rooms = site_of_boxes(
        (0, 0, 16, 12), [(8, 0, 8.2, 2), (8, 2.9, 8.2, 9), (12, 4, 16, 4.2), (12, 0, 12.2, 3.1)]
    )
    fleet = WatchedFleet(rooms, [(2, 2.5), (5, 2.5)], vehicles=[VEHICLE, vehicle_of(wide)])
    check_each_move(fleet)
    fleet.finish(fleet.order((10, 1), 1), fleet.order((10, 6), 2))
    assert max(pose.y for pose in fleet.tracks[1]) < 8 < 9.5 < max(pose.y for pose in fleet.tracks[2])
    fleet.finish(fleet.order((2, 2.5), 1))
    too_narrow, anybodys = fleet.order((14, 2), 2), fleet.order((14, 2))
    fleet.finish(anybodys)
    assert (fleet.cause(too_narrow), fleet.book.get(anybodys).robot) == ("NoRoute", 1)


def test_robots_on_floors_that_are_granted_together_cannot_touch(depot):
    choice = random.Random(0)
    fleet = WatchedFleet(depot, [(x, y) for x in (-2, 15.5) for y in (0, 4.8, 9.6)])
    for _ in range(12):
        fleet.order((choice.uniform(0, 13), choice.choice((0, 4.8, 9.6))))
    gaps = []
    while fleet.book.open:
        fleet.step()
        ahead = [
            move.lane.outline.intersection(shapely.Point(move.pose.x, move.pose.y).buffer(reach))
            for robot in fleet.robots.values()
            if (move := robot.machine.goal) and (reach := robot.pose.distance_to(move.pose)) > 0.1
        ]
        gaps += [a.distance(b) for a, b in combinations(ahead, 2)]
    assert 2 * BODY.outer_radius < min(gaps) < 1.5


def test_in_an_aisle_there_is_room_to_pass_but_not_into_a_closed_strip(depot):
    fleet = WatchedFleet(depot, [(1, 0)], [TrafficRule(Area((4.0, 6.0), (0.4, 1.2)), closed=True)])
    fleet.order((8, 0))
    fleet.wait_until(lambda: fleet.robots[1].machine.goal)
    floor = fleet.robots[1].machine.goal.lane.outline
    assert floor.contains(shapely.box(3, -0.9, 7, 0.3)) and not floor.intersects(shapely.box(4, 0.4, 6, 1.2))
    assert not floor.intersects(shapely.box(0, 1.6, 13, 9))
