"""A vehicle with an RT Component of its own, which takes a velocity and gives a pose."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from guideless.drive.base_odometry import BaseOdometry
from guideless.drive.chassis import Chassis, Wheels
from guideless.geometry.pose import Pose, Twist
from guideless.rtm import Guideless, InPort, OutPort
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_of, timed_velocity
from guideless.wiring.sensors.arrival import ArrivalStamps


class BaseLink:
    def __init__(self, pose: InPort, velocity: OutPort, chassis: Chassis, stamps: ArrivalStamps) -> None:
        self.feedback, self._command, self._chassis, self._stamps = pose, velocity, chassis, stamps
        self._odometry = BaseOdometry()
        self._wheels = Wheels()  # as they would be commanded, for the sake of their limits

    @property
    def velocity(self) -> Twist | None:
        return self._odometry.velocity

    @property
    def is_stuck(self) -> bool:
        return self._odometry.is_stuck

    def odometry(self) -> Iterator[tuple[float, Pose]]:
        if (message := self.feedback.take()) is None:
            return
        if (told := pose_of(message.data)).is_finite():
            time = self._stamps.time_of(self.feedback, message.tm)
            yield time, self._odometry.update(time, told)

    def command(self, now: float, wanted: Twist, elapsed: float) -> None:
        """In every period, a stop too, since such a base keeps the last velocity that it got."""
        self._odometry.asked_for(wanted, elapsed)
        self._wheels = self._chassis.command(
            Twist() if self.is_stuck else wanted, self._wheels.angles, elapsed
        )
        self._command.write(timed_velocity(now, self._chassis.twist(self._wheels)))

    def stop(self, now: float) -> None:
        self._command.write(timed_velocity(now, Twist()))

    def hardware_message(self, now: float, bumper: Any) -> Any:
        battery = Guideless.Battery(math.nan, math.nan, math.nan, math.nan, 0, math.nan)
        return Guideless.Hardware(
            stamp(now), False, self.is_stuck or bool(bumper and any(bumper.data)), False, battery
        )
