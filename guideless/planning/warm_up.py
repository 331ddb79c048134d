"""Runs the planners' hot loops once, so that none is compiled or loaded while the robot moves."""

from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.warm_up import warm_map
from guideless.planning.control.lattice import lattice_path
from guideless.planning.routing.free_space import FreeSpace


def warm_up_dodging() -> None:
    lattice_path(warm_map(), Footprint(0.2, 0.1), Pose(), Pose(0.3, 0.0), 0.05)


def warm_up_free_space() -> None:
    obstacles = warm_map()
    FreeSpace(obstacles.frame, obstacles.given, 0.1).path(Pose(), Pose(0.3, 0.0))
