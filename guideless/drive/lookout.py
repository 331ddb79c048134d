"""What Drive remembers of the scans: the floor that they have covered, and what is coming closer."""

from __future__ import annotations

import math

from guideless.drive.governor import Surroundings
from guideless.drive.oncoming import Front, fronts
from guideless.drive.seen_floor import SeenFloor
from guideless.files.robot import Robot
from guideless.geometry.pose import Pose
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.mapping.warm_up import warm_map

CATCHING_UP = 1.0  # seconds in which a slow walker enters enough cells to be told from a standing thing
_GAP = 0.42  # seconds; a front survives three missed scans at 10 Hz
_SLOW_SCANNER_GAP = 3  # periods of a scanner that is slower than that
_FRONTS_PERIOD = 0.07  # seconds


class Lookout:
    """A front is told by the last scans. So after a gap in them, one who is walking up is not known for a while."""

    def __init__(self, robot: Robot) -> None:
        self._robot = robot
        self._map = warm_map()
        self._floor = SeenFloor(robot, self._map.frame)
        self._floor.look(0.0, Pose(), self._map)  # so that no loop is compiled while the robot moves
        self._scanned_at, self._period = -math.inf, math.inf
        self._knows_from = math.inf
        self._fronts: tuple[float, list[Front]] = (-math.inf, [])

    def note_a_level_scan(self, time: float, timeout: float) -> None:
        """One that has reached Drive's copy of the map."""
        interval, self._scanned_at = time - self._scanned_at, time
        if interval > max(_GAP, min(_SLOW_SCANNER_GAP * self._period, timeout)):
            self._knows_from = time + CATCHING_UP
        else:
            self._period = interval

    def note_a_floor_scan(self, now: float, pose: Pose, obstacles: ObstacleMap) -> None:
        self._use(obstacles, now)
        self._floor.look(now, pose, obstacles)

    def surroundings(self, now: float, pose: Pose | None, obstacles: ObstacleMap) -> Surroundings:
        self._use(obstacles, now)
        if pose is not None and now - self._fronts[0] >= _FRONTS_PERIOD:
            # What was coming at the last scan has not stopped because the scanner has.
            as_of = min(now, self._scanned_at + _FRONTS_PERIOD) if self._scanned_at > -math.inf else now
            self._fronts = (now, list(fronts(obstacles, as_of, pose)))
        return Surroundings(obstacles, self._floor, self._fronts[1], self._knows_from)

    def _use(self, obstacles: ObstacleMap, now: float) -> None:
        if obstacles is not self._map:  # A new one does not say when its cells were entered.
            self._map, self._knows_from = obstacles, now + CATCHING_UP
        if self._floor.frame != obstacles.frame:
            self._floor = SeenFloor(self._robot, obstacles.frame)
