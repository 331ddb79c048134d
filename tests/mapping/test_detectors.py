import math
from dataclasses import replace

import numpy as np
import pytest

from guideless.geometry.pose import Pose
from guideless.mapping.bump_detector import BumpDetector
from guideless.mapping.obstacle_detector import ObstacleDetector
from guideless.mapping.probability_grid import ProbabilityGrid
from guideless.mapping.volume import Volume
from tests.support.maps import ROOM, cells_in, scan_among

TWO_SECONDS = 10  # scans, from a scanner of only 5 Hz
HERE = Pose()


class Watched:
    """A grid that both detectors feed."""

    def __init__(self, robot, given=(), below=4, sigmas=(0.2, 0.0)):
        volume, nothing = Volume(ROOM, 20, below), cells_in([])
        self.robot, self.sigmas, self.grid = robot, sigmas, ProbabilityGrid(volume)
        self.grid.set_given(slice(None), (np.arange(volume.shape[2]) < below) | cells_in(given)[..., None])
        self.as_given = self.grid.cells.copy()
        self.level = ObstacleDetector(volume, self.grid.given, nothing, robot.body.footprint)
        self.floor = BumpDetector(volume, self.grid.given, nothing, nothing, robot.body.footprint)

    def look(self, boxes, pose=HERE, scans=1):
        level = scan_among(boxes, self.robot.level_scanner, pose)
        floor = scan_among(boxes, self.robot.floor_scanner, pose)
        for _ in range(scans):
            self.grid.add(*self.level.readings(level, pose), self.sigmas[0])
            self.grid.add(*self.floor.readings(floor, pose, (level, pose)), self.sigmas[1])

    def drive_up_to(self, boxes):
        for x in np.arange(0, 3, 0.1):
            self.look(boxes, Pose(x))

    @property
    def found(self):
        return self.grid.blocked(0.3) & ~self.grid.given

    @property
    def is_as_given(self):
        return np.array_equal(self.grid.cells, self.as_given)


def grown(box, by):
    return cells_in([np.add(box[:4], (-by, -by, by, by))])


def test_one_scan_marks_a_cartons_face_where_the_pose_puts_it(robot):
    watched, carton = Watched(robot), (3.01, 1.01, 3.59, 1.59, 0.6)
    watched.look([carton], Pose(3.3, -1.5, 2.0))
    assert watched.found[cells_in([(3.0, 1.0, 3.6, 1.05)])].all()
    assert not watched.found[~grown(carton, 0.03)].any()


@pytest.mark.parametrize("sigma", [0.0, 0.2, 1.0])
@pytest.mark.parametrize("distance", [0.9, 3.33, 7.41])
def test_a_thing_taken_away_leaves_no_ghost_though_the_beams_return_nothing(robot, sigma, distance):
    for yaw in (0.0, 0.13, 0.31):
        watched, pose = Watched(robot, sigmas=(sigma, 0.0)), Pose(0, 0, yaw)
        watched.look([(distance, -2.71, distance + 0.5, 2.52, 1.0)], pose, scans=12)
        assert watched.found.sum() > 40
        watched.look([], pose, scans=TWO_SECONDS)
        assert watched.is_as_given


def test_there_is_no_ghost_when_the_spread_changes_meanwhile(robot):
    watched = Watched(robot, sigmas=(1.0, 0.0))
    watched.look([(3, -1, 4, 1, 1.0)], scans=5)
    assert watched.grid.cells[watched.found][:, -1].min() > 0.3
    watched.sigmas = (0.0, 0.0)
    watched.look([], scans=TWO_SECONDS)
    assert watched.is_as_given


def test_what_is_hidden_or_met_by_faulty_beams_is_not_cleared(robot):
    watched = Watched(robot)
    watched.look([(4.01, -0.3, 4.5, 0.3, 1.0)], scans=3)
    before = watched.found
    watched.look([(2, -1, 2.5, 1, 1.0)], scans=TWO_SECONDS)
    faulty = replace(scan_among([], robot.level_scanner, HERE), ranges=np.full(720, math.nan))
    assert not len(watched.level.readings(faulty, HERE).values)
    assert before.any() and watched.found[before].all()


def test_beams_between_its_posts_never_clear_a_rack(robot):
    watched = Watched(robot, given=[(1, 1, 6.5, 2.1)])
    posts = [(x, y, x + 0.09, y + 0.07, 4.0) for x in (1, 3.7, 6.41) for y in (1, 2.03)]
    for x in np.arange(0, 7, 0.25):
        watched.look(posts, Pose(x, 0, 0.2 * x), scans=2)
    assert watched.is_as_given


def test_the_robot_is_no_obstacle_to_itself(robot):
    watched = Watched(robot)
    watched.look([(-0.3, 0.1, -0.2, 0.2, 0.8)], scans=3)
    assert watched.is_as_given


@pytest.mark.parametrize("below", [4, 0])
@pytest.mark.parametrize("height", [-0.2, -20, 0.08], ids=["pit", "bottomless", "step"])
def test_pits_and_steps_both_count_and_clear_when_passed_again(robot, height, below):
    watched, thing = Watched(robot, below=below), (3.5, -0.4, 4.2, 0.4, height)
    watched.drive_up_to([thing])
    assert watched.found[grown(thing, -0.05)].all()
    assert not watched.found[~grown(thing, 0.3)].any()
    ground = watched.grid.cells[grown(thing, -0.05)][:, below - 1]
    assert not below or (ground == (height > 0)).all()
    watched.drive_up_to([])
    assert watched.is_as_given


@pytest.mark.parametrize("sigma", [0.0, 0.3])
@pytest.mark.parametrize("height", [-0.2, -20, 0.06, 0.15])
def test_a_bump_that_comes_and_goes_before_a_standing_robot_leaves_nothing(robot, height, sigma):
    watched = Watched(robot, sigmas=(0.2, sigma))
    watched.look([(1.5, -0.4, 2.6, 0.4, height)], scans=3)
    assert watched.found.sum() > 15
    watched.look([], Pose(0.002, -0.001, 0.001), scans=TWO_SECONDS)
    assert watched.grid.risk.max() < 1e-6


def test_a_pit_that_the_line_has_passed_is_remembered(robot):
    watched, pit = Watched(robot), (3.5, -0.4, 4.2, 0.4, -0.2)
    watched.drive_up_to([pit])
    watched.look([pit], Pose(2.9), scans=30)
    assert watched.found[grown(pit, -0.05)].all()


def test_a_sill_under_the_least_bump_is_driven_over(robot):
    watched = Watched(robot)
    watched.drive_up_to([(3.5, -2, 3.8, 2, 0.02)])
    assert watched.is_as_given


def test_someone_who_steps_over_a_low_box_does_not_wipe_it(robot):
    watched, box = Watched(robot), (3.5, -0.3, 3.9, 0.3, 0.08)
    watched.drive_up_to([box])
    watched.look([box, (3.6, -0.2, 3.8, 0.2, 1.7)], Pose(2.9), scans=5)
    watched.look([box], Pose(2.9), scans=TWO_SECONDS)
    assert watched.found[grown(box, -0.05)].all()
