"""The kinds of vehicle, by the robot file's `drive`."""

from __future__ import annotations

from collections.abc import Callable

from guideless.drive.chassis import Chassis
from guideless.drive.differential import Differential
from guideless.drive.four_steered import FourSteered
from guideless.files.robot import Limits, Robot
from guideless.geometry.arrays import Floats

_KINDS: dict[str, Callable[[Floats, float, Limits], Chassis]] = {
    "four-steered": FourSteered,
    "differential": Differential,
}


def chassis_of(robot: Robot) -> Chassis:
    return _KINDS[robot.drive](robot.wheel_positions, robot.wheel_radius, robot.limits)
