import math
from itertools import pairwise

import numpy as np
import pytest
import shapely

from guideless.errors import InputError
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.planning.routing.free_space import FreeSpace
from guideless.site import errors
from tests.support.maps import ROOM, cells_in


def squares_of(obstacles):
    """In cell units, with the map's border."""
    y, x = np.nonzero(np.pad(obstacles, 1, constant_values=True))
    return shapely.STRtree(shapely.box(x - 1.5, y - 1.5, x - 0.5, y - 0.5))


def clearance(squares, frame, points):
    line = shapely.LineString(frame.to_cells(points))
    return frame.cell * squares.query_nearest(line, return_distance=True)[1].min()


@pytest.mark.parametrize("radius", [0.0, 0.5])
@pytest.mark.parametrize("name", ["room-64-64-8", "warehouse-10-20-10-2-1", "warehouse-20-40-10-2-2"])
def test_no_path_collides_or_is_longer_than_the_movingai_optimum(shared, name, radius):
    folder = shared / "public/gridmaps"
    obstacles = np.array([list(row) for row in (folder / f"{name}.map").read_text().splitlines()[4:]]) != "."
    frame = GridFrame(Pose(-0.5, -0.5), 1.0, *obstacles.shape[::-1])
    space, squares = FreeSpace(frame, obstacles, radius), squares_of(obstacles)
    problems = np.loadtxt(folder / f"{name}-random-1.scen", skiprows=1, usecols=range(4, 9))
    lines = []
    for x0, y0, x1, y1, optimum in problems:
        points = space.path(Pose(x0, y0), Pose(x1, y1))
        assert points[[0, -1]].tolist() == [[x0, y0], [x1, y1]]
        lines += list(map(shapely.LineString, pairwise(points)))
        assert shapely.LineString(points).length <= optimum + 1e-5
    assert not squares.query(lines, "dwithin", max(radius - 1e-6, 0)).size
    assert shapely.length(lines).sum() < 0.99 * problems[:, 4].sum()


def test_any_disc_keeps_its_radius_in_clutter_on_a_turned_map():
    random, frame, found = np.random.default_rng(0), GridFrame(Pose(3, -2, 0.7), 0.1, 60, 50), 0
    for _ in range(30):
        obstacles, radius = random.random(frame.shape) < 0.015, random.uniform(0.02, 0.3)
        space, squares = FreeSpace(frame, obstacles, radius), squares_of(obstacles)
        # Where a disc that is larger by a cell's half diagonal can go, a path must be found.
        grown = shapely.union_all(squares.geometries).buffer(radius / frame.cell + 0.75)
        rooms = shapely.get_parts(shapely.box(0, 0, 59, 49) - grown)
        for cells in random.uniform(0, 49, (10, 2, 2)):
            if shapely.contains(rooms, shapely.MultiPoint(cells)).any():
                ends = frame.to_site(cells)
                points = space.path(Pose(*ends[0]), Pose(*ends[1]))
                assert points[[0, -1]] == pytest.approx(ends)
                assert clearance(squares, frame, points) >= radius - 1e-6
                found += 1
    assert found > 40


def test_in_the_open_the_path_is_one_straight_line():
    points = FreeSpace(ROOM, cells_in([]), 0.3).path(Pose(0.01, 0.02), Pose(7.03, 2.04))
    assert points == pytest.approx(np.array([(0.01, 0.02), (7.03, 2.04)]))


def test_a_start_inside_the_margin_leads_out_of_it():
    obstacles = cells_in([(-2, 0.1, 4, 0.3)])
    points = FreeSpace(ROOM, obstacles, 0.4).path(Pose(), Pose(0, 2))
    assert clearance(squares_of(obstacles), ROOM, points[:2]) == pytest.approx(0.1)
    assert clearance(squares_of(obstacles), ROOM, points[1:]) >= 0.4 - 1e-6


@pytest.mark.parametrize(
    ("start", "goal", "error"),
    [
        (Pose(), Pose(3.8, 0), errors.GoalInObstacle),
        (Pose(), Pose(10.1, 0), errors.GoalOffMap),
        (Pose(), Pose(math.nan, 0), errors.GoalOffMap),
        (Pose(), Pose(8, 0), errors.NoRoute),
        (Pose(4.1, 0), Pose(), errors.StartInObstacle),
        (Pose(0, -9), Pose(), errors.StartOffMap),
    ],
)
def test_each_failure_has_its_name(start, goal, error):
    with pytest.raises(error):
        FreeSpace(ROOM, cells_in([(4, -3, 4.2, 2.5)]), 0.3).path(start, goal)


def test_even_a_point_does_not_slip_between_cells_that_touch():
    with pytest.raises(errors.NoRoute):
        FreeSpace(GridFrame(Pose(), 1.0, 5, 5), np.eye(5, dtype=bool), 0).path(Pose(3.5, 0.5), Pose(0.5, 3.5))


def test_a_map_too_long_for_the_tables_is_refused():
    with pytest.raises(InputError, match="coarser resolution"):
        FreeSpace(GridFrame(Pose(), 0.1, 40_000, 3), np.zeros((3, 40_000), bool), 0.1)
