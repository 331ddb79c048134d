"""What a kind of vehicle says of itself. A new kind is one file, which `kinds.py` and the robot file's reader name."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from guideless.files.robot import Limits
from guideless.geometry.agility import Agility
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Twist


@dataclass(frozen=True, eq=False)
class Wheels:
    """Steering angles, anticlockwise from straight ahead, and rates of spin in rad/s. Unused places hold 0."""

    angles: Floats = field(default_factory=lambda: np.zeros(4))
    rates: Floats = field(default_factory=lambda: np.zeros(4))


class Chassis(Protocol):
    wheel_radius: float
    limits: Limits  # which a load lowers

    @property
    def agility(self) -> Agility: ...

    def twist(self, wheels: Wheels) -> Twist:
        """The body's velocity."""

    def command(self, twist: Twist, measured_angles: Floats, elapsed: float) -> Wheels:
        """The next step from the last command towards a velocity, within the limits."""


def towards(present: Floats, wanted: Floats, most: float) -> Floats:
    """A step in which no value changes by more than `most`, and all arrive together."""
    largest = np.abs(wanted - present).max()
    return wanted if largest <= most else present + (wanted - present) * most / largest
