"""The vehicle's body and motors. Nothing moves it but wheel commands and pushes."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from guideless.drive.chassis import Wheels
from guideless.drive.kinds import chassis_of
from guideless.files.robot import Robot
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose, Twist
from guideless.sim.battery import Battery
from guideless.sim.load_handler import LoadHandler

WATCHDOG = 0.2  # seconds without a command, after which the controller brakes
ODOMETRY_ERROR = 0.02  # The tyres are this much smaller than the robot file says.
_STEERING_LAG, _MOTOR_LAG = 0.06, 0.05  # seconds
_SLIP = 0.02  # of each wheel's travel, one sigma
_MISALIGNMENT = math.radians(0.1)
_UNEQUAL_TYRES = 0.003  # one sigma
_SWAY = math.radians(0.1)


class Vehicle:
    def __init__(self, robot: Robot, start: Pose, random: np.random.Generator) -> None:
        self.pose = start
        self.wheels, self.twist = Wheels(), Twist()
        self.rotations = np.zeros(4)
        self.battery, self.handler = Battery(), LoadHandler()
        self.is_switched_off = self.asked_to_charge = False  # by a stop switch; by the robot
        self._robot, self._random = robot, random
        self._chassis = chassis_of(replace(robot, wheel_radius=robot.wheel_radius / (1 + ODOMETRY_ERROR)))
        self._misalignment = random.normal(0, _MISALIGNMENT, 4)
        # Wheels that do not steer are not askew, but their tyres are unequal.
        self._tyres = np.ones(4) if self._chassis.agility.slides else random.normal(1, _UNEQUAL_TYRES, 4)
        self._command, self._command_age = Wheels(), math.inf
        self._travelled = 0.0

    @property
    def site_from_body(self) -> Floats:
        """With the sway that an uneven floor gives."""
        return self.pose.matrix(
            _SWAY * math.sin(2.1 * self._travelled), _SWAY * math.sin(3.4 * self._travelled)
        )

    def command(self, wheels: Wheels) -> None:
        self._command, self._command_age = wheels, 0.0

    def step(self, duration: float) -> None:
        self._command_age += duration
        self.handler.step(0.0 if self.is_switched_off else duration)
        wanted = (
            self._command
            if self._command_age <= WATCHDOG and not self.is_switched_off
            else Wheels(self.wheels.angles)
        )
        if (
            not (self.wheels.rates.any() or wanted.rates.any())
            and np.abs(wanted.angles - self.wheels.angles).max() < 1e-4
        ):
            self.twist = Twist()
            self.battery.step(duration, 0.0, self.asked_to_charge)
            return
        limits = (self._robot.laden if self.handler.status.is_loaded else self._robot).limits
        radius = self._chassis.wheel_radius
        angles = np.clip(wanted.angles, -limits.steer, limits.steer)
        angles = _lagging(self.wheels.angles, angles, duration, _STEERING_LAG, 1.2 * limits.steer_rate)
        rates = _lagging(self.wheels.rates, wanted.rates, duration, _MOTOR_LAG, 1.5 * limits.braking / radius)
        rates[(np.abs(rates) < 0.005) & (wanted.rates == 0)] = 0.0
        mean = Wheels((angles + self.wheels.angles) / 2, (rates + self.wheels.rates) / 2)
        gripping = Wheels(
            mean.angles + self._misalignment, mean.rates * self._tyres * self._random.normal(1, _SLIP, 4)
        )
        twist = self.twist = self._chassis.twist(gripping)
        self.pose @= twist.over(duration)
        self.wheels, self.rotations = Wheels(angles, rates), self.rotations + mean.rates * duration
        self._travelled += twist.speed * duration
        self.battery.step(duration, twist.speed, False)


def _lagging(present: Floats, wanted: Floats, duration: float, lag: float, fastest: float) -> Floats:
    change = (wanted - present) * (1 - math.exp(-duration / lag))
    return present + np.clip(change, -fastest * duration, fastest * duration)
