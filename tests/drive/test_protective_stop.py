import math

import numpy as np
import pytest
import shapely

from guideless.drive.braking import Braking
from guideless.drive.protective_stop import guarded
from guideless.files.mesh import box_triangles
from guideless.files.object_types import ObjectType, Part
from guideless.files.site import Floor, Site, SiteObject
from guideless.geometry.pose import Pose, Twist
from guideless.mapping.given_map import GivenMap
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.site.model import SiteModel
from tests.support.maps import room_with, swept

BRAKING, TICK, DELAY = 2.0, 0.02, 5  # the delay is in ticks


def allowed(robot, obstacles, wanted, present=None, pose=None):
    return guarded(
        wanted, present or Twist(), pose or Pose(), obstacles, robot.body.footprint, Braking(BRAKING)
    )


@pytest.mark.parametrize(
    ("wanted", "box"),
    [
        (Twist(1.5), (3, 0.2, 3.1, 0.3)),
        (Twist(-1.0), (-1.6, -1, -1.5, 1)),
        (Twist(0, 1.2), (-0.1, 2, 0.1, 2.1)),
        (Twist(1.0, 0, 0.8), (1.0, 1.2, 1.4, 1.4)),
        (Twist(0, 0, 1.0), (-0.1, 0.35, 0.1, 0.5)),
    ],
    ids=["ahead, by a corner", "astern", "sideways", "on an arc", "in a spin"],
)
def test_a_body_driven_at_a_thing_stops_just_short_of_it(robot, wanted, box):
    obstacles, poses, share, commands = room_with([box]), [Pose()], 0.0, [0.0] * DELAY
    top = wanted.speed + wanted.turn * robot.body.footprint.outer_radius
    for _ in range(250):
        present = Twist(share * wanted.vx, share * wanted.vy, share * wanted.turn)
        command = allowed(robot, obstacles, wanted, present, poses[-1])
        commands.append((command.speed + command.turn) / (wanted.speed + wanted.turn))
        share += min(max(commands.pop(0) - share, -BRAKING * TICK / top), TICK / top)
        poses.append(poses[-1] @ present.over(TICK))
    assert share == 0
    assert 0 < swept(robot, poses).distance(shapely.box(*box)) < 0.1


def test_things_beside_behind_or_beyond_the_stopping_distance_do_not_slow_it(robot):
    obstacles = room_with([(-1, 0.3, 5, 0.5), (-0.6, -1, -0.4, 1), (0.9, -1, 1, 1)])
    assert allowed(robot, obstacles, Twist(1.0), Twist(1.0)) == Twist(1.0)


def test_it_stops_if_its_present_motion_needs_that_though_the_wanted_one_is_safe(robot):
    assert allowed(robot, room_with([(0.5, -1, 0.6, 1)]), Twist(0, 0.3), Twist(1.0)) == Twist()


def test_a_body_that_touches_a_thing_may_only_leave_it(robot):
    obstacles = room_with([(0.3, -0.1, 0.5, 0.1)])
    assert allowed(robot, obstacles, Twist(0.2)) == Twist()
    assert allowed(robot, obstacles, Twist(-0.2)) == Twist(-0.2)


@pytest.mark.parametrize("has_outlines", [True, False])
@pytest.mark.parametrize("cell", [0.05, 0.1, 0.2, 0.4])
def test_on_any_grid_a_jog_stops_short_of_a_rack(robot, cell, has_outlines):
    rack = ObjectType("rack", True, (Part(box_triangles((1.1, 2.7, 2), (0, 0, 1)), (0, 0, 0)),))
    random = np.random.default_rng(0)
    for yaw in (0, 0, 0, 0.3, math.pi / 4):
        placed = SiteObject("A", "rack", Pose(2 + random.uniform(0, cell), 0, yaw))
        model = SiteModel(Site("", Floor((-2, 5), (-4, 4)), {"rack": rack}, (placed,)))
        given = GivenMap.build(model, [], cell, 2.0, 0.0)
        obstacles, pose = ObstacleMap(given.volume.frame, given.tops > 0, given.tops > 0), Pose(-0.5)
        if has_outlines:
            obstacles.set_outlines(given.outlines)
        for _ in range(400):
            pose @= allowed(robot, obstacles, Twist(0.5), pose=pose).over(TICK)
        gap = swept(robot, [pose]).distance(model.footprints.geometries[0])
        assert 0.005 < gap < (0.04 if has_outlines else 2 * cell + 0.04)
