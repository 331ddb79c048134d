"""The last word on speed: the body must be able to stop within what its scanners have seen to be clear."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from guideless.drive.braking import REACTION, Braking, arc, corner_speed
from guideless.drive.oncoming import Front, fronts
from guideless.drive.protective_stop import guarded
from guideless.drive.seen_floor import SeenFloor
from guideless.files.robot import Robot
from guideless.geometry.pose import Pose, Twist
from guideless.mapping.bump_detector import LEAST_BUMP
from guideless.mapping.obstacle_detector import MAX_RANGE
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.mapping.warm_up import warm_map

BLIND_SPEED = 0.3  # m/s; ISO 3691-4's limit for a truck that does not detect people on its way
SENSOR_TIMEOUT = 0.22  # seconds
_SHORT_OF_SIGHT = 0.1  # metres; a pit shows only once the line has passed its edge
_FRONTS_PERIOD = 0.07  # seconds


@dataclass(frozen=True)
class Scanners:
    """Which ones the vehicle has, and for how long one may be silent before the brakes go on."""

    level: bool = True
    floor: bool = True
    timeout: float = SENSOR_TIMEOUT


@dataclass(frozen=True)
class TopSpeed:
    speed: float
    cause: str


def top_speed(robot: Robot, scanners: Scanners, blind_speed: float = BLIND_SPEED) -> TopSpeed:
    braking = Braking(robot.limits.braking, scanners.timeout + REACTION)
    limits = [TopSpeed(robot.limits.wheel_speed, "the wheels")]
    level = min(robot.level_scanner.range, MAX_RANGE) + robot.level_scanner.at[0]
    floor = robot.floor_scanner.reach_ahead(LEAST_BUMP)
    for name, is_there, reach in (("level", scanners.level, level), ("floor", scanners.floor, floor)):
        sight = max(reach - robot.body.length / 2, 0.0)
        cause = (
            f"the {name} scanner, which sees {sight:.2f} m ahead, "
            f"with a delay of {braking.delay:.2f} s and braking at {braking.deceleration:g} m/s^2"
        )
        speed = max(braking.speed_within(sight - _SHORT_OF_SIGHT), blind_speed)
        limits += [TopSpeed(speed, cause)] * is_there
    return min(limits, key=lambda each: each.speed)


class Governor:
    def __init__(self, robot: Robot) -> None:
        self._unladen = self._robot = robot
        self.footprint = robot.body.footprint
        self._braking = Braking(robot.limits.braking)
        self._scanners, self._blind_speed = Scanners(), BLIND_SPEED
        self.top = top_speed(robot, self._scanners)
        self._fronts: tuple[float, list[Front]] = (-math.inf, [])
        # So that no loop is compiled or loaded while the robot moves.
        obstacles = warm_map()
        self._floor = SeenFloor(robot, obstacles.frame)
        self._floor.look(0.0, Pose(), obstacles)

    def tune(self, robot: Robot, scanners: Scanners, blind_speed: float) -> None:
        """`robot` is as it is loaded now."""
        if (robot, scanners, blind_speed) != (self._robot, self._scanners, self._blind_speed):
            self._robot, self._scanners, self._blind_speed = robot, scanners, blind_speed
            self.footprint, self._braking = robot.body.footprint, Braking(robot.limits.braking)
            self.top = top_speed(self._robot, scanners, blind_speed)

    def floor_was_scanned(self, now: float, pose: Pose, obstacles: ObstacleMap) -> None:
        self._floor_of(obstacles).look(now, pose, obstacles)

    def allowed(self, now: float, wanted: Twist, present: Twist, pose: Pose, obstacles: ObstacleMap) -> Twist:
        if self._scanners.level or self._scanners.floor:
            wanted = wanted.scaled(min(1.0, self.top.speed / (wanted.speed + 1e-12)))
            wanted = wanted.scaled(self._share_off_the_line(now, wanted, pose, obstacles))
        if now - self._fronts[0] >= _FRONTS_PERIOD:
            self._fronts = (now, list(fronts(obstacles, now, pose)))
        for front in self._fronts[1]:
            if any(front.meets(now, pose, each, self.footprint, self._braking) for each in (wanted, present)):
                return Twist()
        return guarded(wanted, present, pose, obstacles, self.footprint, self._braking.deceleration)

    def _share_off_the_line(self, now: float, twist: Twist, pose: Pose, obstacles: ObstacleMap) -> float:
        """The line runs ahead of any motion within 45 degrees of forward. The rest of it is blind.

        That part passes `blind_speed` only over floor that has been seen.
        """
        aside = abs(twist.vy) + abs(twist.turn) * self.footprint.length / 2
        blind = aside - twist.vx if twist.vx > 0 else math.hypot(twist.vx, aside)
        if blind <= self._blind_speed:
            return 1.0
        bearing = math.atan2(twist.vy, twist.vx)
        if self._scanners.level and twist.speed > 0 and not self._robot.level_scanner.looks_toward(bearing):
            return self._blind_speed / blind
        if not self._scanners.floor:
            return 1.0
        speed = corner_speed(twist, self.footprint)
        distances = np.linspace(0.0, self._braking.distance(speed), 12)
        seen = self._floor_of(obstacles).are_seen(now, arc(pose, twist, distances[1:] / speed), obstacles)
        if seen.all():
            return 1.0
        return max(self._braking.speed_within(distances[np.argmin(seen)]) / speed, self._blind_speed / blind)

    def _floor_of(self, obstacles: ObstacleMap) -> SeenFloor:
        if self._floor.frame != obstacles.frame:
            self._floor = SeenFloor(self._unladen, obstacles.frame)
        return self._floor
