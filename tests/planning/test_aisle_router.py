import math
from itertools import pairwise

import numpy as np
import pytest

from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.planning.route import length_of
from guideless.planning.routing.aisle_router import AisleRouter
from guideless.site import errors
from tests.support.sites import site_of_boxes

BODY = Footprint(0.7, 0.5)


def least_gap(router, route):
    return min(router.clearance.gap(a.pose, b.pose) for a, b in pairwise(route))


@pytest.mark.parametrize(("x", "length"), [(9, 6.5225 + 4.8 + 3.3725), (0.5, 2.5225 + 4.8 + 14.1725)])
def test_the_route_goes_round_the_nearer_end(depot, x, length):
    route = AisleRouter(depot, BODY).route(Pose(x, 0), depot.site.place("B5"))
    assert length_of(route) == pytest.approx(length)
    assert route[-1].pose == depot.site.place("B5")


def test_within_an_aisle_the_run_is_diagonal_and_keeps_its_heading(course):
    route = AisleRouter(course, BODY).route(Pose(1, 0), Pose(5, 0.5))
    assert [each.pose for each in route] == [Pose(1, 0), Pose(5, 0.5)]


def test_a_short_run_is_made_sideways_and_a_long_one_facing(depot):
    router = AisleRouter(depot, BODY)
    assert {each.pose.yaw for each in router.route(Pose(-2, 0), Pose(-2, 1.5))} == {0}
    assert math.pi / 2 in {each.pose.yaw for each in router.route(Pose(-2, 0), Pose(-2, 8))}


def test_the_body_does_not_turn_in_an_aisle_that_is_too_narrow_for_it(depot):
    router = AisleRouter(depot, BODY)
    route = router.route(Pose(5, -2.65), Pose(8, -2.65, math.pi))
    assert length_of(route) > 15
    assert least_gap(router, route) >= 0.049


def test_random_routes_keep_clear(depot):
    random, router, routes = np.random.default_rng(1), AisleRouter(depot, BODY), 0
    while routes < 40:
        start, goal = (Pose(*random.uniform((-4, -2, -3), (17, 11, 3)).tolist()) for _ in range(2))
        if min(router.clearance.gap(pose, pose) for pose in (start, goal)) > 0.06:
            assert least_gap(router, router.route(start, goal)) >= 0.047
            routes += 1


def test_a_start_inside_the_margin_leads_out_of_it(depot):
    router = AisleRouter(depot, BODY)
    assert least_gap(router, router.route(Pose(5, 0.94), Pose(3, 0, math.pi))) > 0.007


def test_a_pillar_in_the_aisle_is_passed():
    router = AisleRouter(site_of_boxes((0, 0, 20, 3), [(9, 1.2, 10, 3)]), BODY)
    assert least_gap(router, router.route(Pose(1, 2), Pose(19, 2))) >= 0.049


@pytest.mark.parametrize(
    ("start", "goal", "error", "words"),
    [
        (Pose(-2, 0), Pose(4, 1.75), errors.GoalInObstacle, "beams-022"),
        (Pose(-2, 0), Pose(40, 0), errors.GoalOffMap, "off the map"),
        (Pose(4, 1.75), Pose(-2, 0), errors.StartInObstacle, "start"),
        (Pose(math.nan, 0), Pose(-2, 0), errors.StartOffMap, "start"),
    ],
)
def test_each_failure_has_its_name(depot, start, goal, error, words):
    with pytest.raises(error, match=words):
        AisleRouter(depot, BODY).route(start, goal)


def test_a_goal_behind_too_narrow_a_gap_has_no_route():
    with pytest.raises(errors.NoRoute):
        AisleRouter(site_of_boxes((0, 0, 20, 3), [(9, 0.45, 10, 3)]), BODY).route(Pose(1, 2), Pose(19, 2))
