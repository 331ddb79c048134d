"""A vehicle whose wheels Drive commands one by one, through PlcLink or the Simulator."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from guideless.drive.chassis import Chassis, Wheels
from guideless.drive.odometry import Odometry
from guideless.geometry.pose import Pose, Twist
from guideless.rtm import Guideless, InPort, OutPort
from guideless.rtm.stamps import stamp, time_of


class WheelLink:
    def __init__(self, state: InPort, command: OutPort, chassis: Chassis) -> None:
        self.feedback, self._command, self._chassis = state, command, chassis
        self._odometry = Odometry(chassis)
        self._wheels: Wheels | None = None

    @property
    def velocity(self) -> Twist | None:
        return self._chassis.twist(self._wheels) if self._wheels else None

    def odometry(self) -> Iterator[tuple[float, Pose]]:
        for state in self.feedback.take_all():
            values = np.array([state.angles, state.rates, state.rotations])
            if np.isfinite(values).all():
                self._wheels = Wheels(values[0], values[1])
                yield time_of(state.tm), self._odometry.update(time_of(state.tm), values[0], values[2])

    def command(self, now: float, wanted: Twist, elapsed: float) -> None:
        if self._wheels is not None:
            self._write(now, self._chassis.command(wanted, self._wheels.angles, elapsed))

    def stop(self, now: float) -> None:
        if self._wheels is not None:
            self._write(now, Wheels(self._wheels.angles))

    def _write(self, now: float, wheels: Wheels) -> None:
        self._command.write(Guideless.WheelCommand(stamp(now), wheels.angles.tolist(), wheels.rates.tolist()))
