"""Routes and their control, for a body that cannot slide."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
import shapely

from guideless.files.robot import read_robot
from guideless.geometry.agility import ROLLING
from guideless.geometry.pose import Pose
from guideless.planning.control.controller import ControlState
from guideless.planning.control.trajectory import MotionLimits
from guideless.planning.route import Waypoint
from guideless.site.errors import PlanningError
from tests.planning.test_controller import ROUTES, drive
from tests.support.floors import BODIES, assert_it_rolls, free_pose, generated_floor, lone_finder
from tests.support.paths import DIFFERENTIAL

ROBOT = read_robot(DIFFERENTIAL)
LIMITS = MotionLimits(steer_rate=math.inf, agility=ROLLING)
ALL_ROUTES = ROUTES | {"just beside": [Pose(), Pose(0, 0.02)], "backward": [Pose(), Pose(-2, 0)]}


@pytest.mark.parametrize("corners", ALL_ROUTES.values(), ids=ALL_ROUTES)
def test_it_arrives_and_never_asks_to_slide(corners):
    controller, poses, twists = drive(ROBOT, [Waypoint(pose) for pose in corners], LIMITS)
    assert controller.state is ControlState.ARRIVED and poses[-1].distance_to(corners[-1]) < 0.006
    assert abs(poses[-1].turn_to(corners[-1])) < math.radians(0.4)
    assert max(abs(twist.vy) for twist in twists) < 1e-9


@pytest.mark.parametrize("spacing", [0.05, 0.15, 0.4])
def test_a_curve_of_unevenly_spaced_points_is_driven_at_speed(spacing):
    angles = np.cumsum([0, *np.random.default_rng(0).uniform(0.8, 1.2, round(6 / spacing)) * spacing / 2])
    curve = [Pose(2 * math.sin(angle), 2 - 2 * math.cos(angle), angle) for angle in angles.tolist()]
    _, poses, twists = drive(ROBOT, [Waypoint(pose, 0.03 * (pose != curve[-1])) for pose in curve], LIMITS)
    assert min(twist.speed for twist, pose in zip(twists, poses, strict=False) if 1 < pose.y < 3) > 0.5
    line = shapely.LineString([(pose.x, pose.y) for pose in curve])
    assert shapely.distance(line, shapely.points([(pose.x, pose.y) for pose in poses])).max() < 0.05


@pytest.mark.parametrize("y", [0.8, 0.85, 0.9, 0.905])
@pytest.mark.parametrize("x", [4, 10])
def test_it_eases_out_from_close_beside_a_rack(depot, x, y):
    route = lone_finder(depot, ROBOT.body.footprint, ROLLING).on_the_given_map(Pose(x, y), Pose(7, 0))
    assert_it_rolls(route)
    assert sum(a.pose.distance_to(b.pose) for a, b in pairwise(route)) < 7


@pytest.mark.parametrize("seed", range(8))
def test_routes_on_generated_floors_roll_and_touch_nothing(seed):
    choice, body = random.Random(seed), BODIES[seed % len(BODIES)]
    model, found = generated_floor(choice, body), 0
    finder = lone_finder(model, body, ROLLING)
    while found < 3:
        try:
            route = finder.on_the_given_map(free_pose(choice, model, body), free_pose(choice, model, body))
        except PlanningError:
            continue
        found += 1
        assert_it_rolls(route)
        assert min(finder.router.clearance.gap(a.pose, b.pose) for a, b in pairwise(route)) > 0.02
