"""Runs the mapping's hot loops once, so that none is compiled or loaded while the robot moves."""

import math

import numpy as np

from guideless.geometry.footprint import Footprint
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose, transform
from guideless.mapping.bump_detector import BumpDetector
from guideless.mapping.obstacle_detector import ObstacleDetector
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.mapping.probability_grid import ProbabilityGrid
from guideless.mapping.scan import Scan
from guideless.mapping.volume import Volume

_VOLUME = Volume(GridFrame(Pose(-1, -1), 0.1, 20, 20), 2, 1)
_NOTHING = np.zeros(_VOLUME.frame.shape, bool)


def warm_up_grid() -> None:
    grid, index = ProbabilityGrid(_VOLUME), np.zeros(1, np.int64)
    grid.set_given(slice(None), np.ones(_VOLUME.shape, bool))
    grid.add(index, index, index, np.zeros(1), 0.2)


def warm_up_detectors() -> None:
    scan = Scan(0.0, np.eye(4), 0.0, 0.1, np.ones(4), 5.0)
    ObstacleDetector(_VOLUME, _NOTHING, _NOTHING, Footprint()).readings(scan, Pose())
    tilted = transform((0.0, 0.0, 0.5), (0.0, math.pi / 4, 0.0))
    floor = Scan(0.0, tilted, 0.0, 0.01, np.full(4, math.sqrt(0.5)), 5.0)
    BumpDetector(_VOLUME, _NOTHING, _NOTHING, _NOTHING, Footprint()).readings(floor, Pose())


def warm_map() -> ObstacleMap:
    """An empty map, on which gaps have been measured."""
    obstacles = ObstacleMap(_VOLUME.frame, _NOTHING, _NOTHING)
    obstacles.set_outlines(np.zeros((0, 5)))
    obstacles.gap(Pose(), Footprint())
    obstacles.sure_gaps(np.zeros((1, 3)), Footprint())
    return obstacles
