"""Limits on the speed: the body must be able to stop within what its scanners have seen to be clear."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from guideless.drive.braking import REACTION, Braking, arc, corner_speed
from guideless.drive.kinds import chassis_of
from guideless.drive.oncoming import Front
from guideless.drive.protective_stop import guarded
from guideless.drive.seen_floor import SeenFloor
from guideless.files.robot import Robot
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose, Twist
from guideless.mapping.bump_detector import LEAST_BUMP
from guideless.mapping.obstacle_detector import MAX_RANGE
from guideless.mapping.obstacle_map import ObstacleMap

BLIND_SPEED = 0.3  # m/s; ISO 3691-4's limit for a truck that does not detect people on its way
CRAWL_SPEED = 0.15  # m/s; half of that, as nothing but the person watches the way
SENSOR_TIMEOUT = 0.22  # seconds; a scanner at 10 Hz may miss one scan
_SHORT_OF_SIGHT = 0.1  # metres; a pit shows only once the line has passed its edge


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


@dataclass(frozen=True, eq=False)
class Envelope:
    """What the robot file and Drive's parameters allow. `robot` is as it is loaded now."""

    robot: Robot
    scanners: Scanners = Scanners()
    blind_speed: float = BLIND_SPEED
    crawl_speed: float = CRAWL_SPEED

    @cached_property
    def footprint(self) -> Footprint:
        return self.robot.body.footprint

    def possible(self, twist: Twist) -> Twist:
        """The part of a velocity that this kind of vehicle can drive."""
        if not twist.is_finite():
            return Twist()
        return twist if self._slides else Twist(twist.vx, 0.0, twist.turn)

    def braking(self, extra_delay: float) -> Braking:
        return Braking(self.robot.limits.braking, REACTION + extra_delay)

    def top_speed(self, extra_delay: float = 0.0) -> TopSpeed:
        braking = self.braking(self.scanners.timeout + extra_delay)
        limits = [TopSpeed(self.robot.limits.wheel_speed, "the wheels")]
        for name, sight in self._sights.items():
            cause = (
                f"the {name} scanner, which sees {sight:.2f} m ahead, "
                f"with a delay of {braking.delay:.2f} s and braking at {braking.deceleration:g} m/s^2"
            )
            # A scanner that could not stop the vehicle even from the standard's speed is as good as none. That is
            # judged by the usual timeout, so that no parameter leads here.
            is_blind = self.braking(SENSOR_TIMEOUT).distance(BLIND_SPEED) > sight - _SHORT_OF_SIGHT
            least = min(self.blind_speed, BLIND_SPEED) if is_blind else 0.0
            limits.append(TopSpeed(max(braking.speed_within(sight - _SHORT_OF_SIGHT), least), cause))
        return min(limits, key=lambda each: each.speed)

    @cached_property
    def _slides(self) -> bool:
        return chassis_of(self.robot).agility.slides

    @cached_property
    def _sights(self) -> dict[str, float]:
        """How far ahead of the body each scanner sees."""
        robot, reaches = self.robot, {}
        if self.scanners.level:
            reaches["level"] = min(robot.level_scanner.range, MAX_RANGE) + robot.level_scanner.at[0]
        if self.scanners.floor:
            reaches["floor"] = robot.floor_scanner.reach_ahead(LEAST_BUMP)
        return {name: max(reach - robot.body.length / 2, 0.0) for name, reach in reaches.items()}


@dataclass(frozen=True, eq=False)
class Surroundings:
    """What the scanners have shown of the floor."""

    obstacles: ObstacleMap
    floor: SeenFloor
    fronts: Sequence[Front] = ()
    knows_movers_from: float = -math.inf  # Before then, `fronts` may lack somebody who is walking up.


def governed(
    wanted: Twist,
    present: Twist,
    pose: Pose,
    around: Surroundings,
    envelope: Envelope,
    extra_delay: float,
    now: float,
) -> Twist:
    """`wanted`, slowed for unseen floor and for what is on the map; or a stop, for something that is coming."""
    braking, footprint = envelope.braking(extra_delay), envelope.footprint
    if envelope.scanners.level or envelope.scanners.floor:
        wanted = wanted.scaled(_share_off_the_line(wanted, pose, around, envelope, braking, now))
    for front in around.fronts:
        if any(front.meets(now, pose, each, footprint, braking) for each in (wanted, present)):
            return Twist()
    return guarded(wanted, present, pose, around.obstacles, footprint, braking)


def _share_off_the_line(
    twist: Twist, pose: Pose, around: Surroundings, envelope: Envelope, braking: Braking, now: float
) -> float:
    """The floor scanner's line runs ahead of any motion within 45 degrees of forward. The rest of it is blind.

    That part passes `blind_speed` only over floor that has been seen.
    """
    aside = abs(twist.vy) + abs(twist.turn) * envelope.footprint.length / 2
    blind = aside - twist.vx if twist.vx > 0 else math.hypot(twist.vx, aside)
    if blind <= envelope.blind_speed:
        return 1.0
    bearing, scanners = math.atan2(twist.vy, twist.vx), envelope.scanners
    if scanners.level and twist.speed > 0 and not envelope.robot.level_scanner.looks_toward(bearing):
        return envelope.blind_speed / blind
    if not scanners.floor:
        return 1.0
    speed = corner_speed(twist, envelope.footprint)
    distances = np.linspace(0.0, braking.distance(speed), 12)
    seen = around.floor.are_seen(now, arc(pose, twist, distances[1:] / speed), around.obstacles)
    if seen.all():
        return 1.0
    return max(braking.speed_within(distances[np.argmin(seen)]) / speed, envelope.blind_speed / blind)
