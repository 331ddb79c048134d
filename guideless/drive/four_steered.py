"""Four steered and driven wheels.

A wheel at p moves at v + w x p. That one formula gives the three motions: translation (w = 0), spin
(v = 0), and the turn about a centre, where every wheel stands square to the line from that centre.
"""

from __future__ import annotations

import math

import numpy as np

from guideless.drive.chassis import Wheels, towards
from guideless.files.robot import Limits
from guideless.geometry.agility import Agility
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Twist

STANDSTILL = 0.001  # m/s at the rim, below which a wheel's direction means nothing
HYSTERESIS = math.radians(15)  # past 90 degrees before a wheel changes the way that it rolls
_ALIGNED, _ASKEW = math.radians(10), math.radians(30)  # full speed up to the first, none from the second
_SET = math.radians(6)  # within which standing wheels set off
_PAST_THE_STOP, _PER_RADIAN_PAST = math.radians(20), 5.0  # at most; and the swing that it is worth to avoid
_SAFE_TO_SWING = 0.05  # m/s


class FourSteered:
    def __init__(self, positions: Floats, wheel_radius: float, limits: Limits) -> None:
        self.wheel_radius, self.limits = wheel_radius, limits
        self._command: Wheels | None = None
        self._reversed = np.zeros(4, dtype=bool)
        rows = [row for x, y in positions for row in ((1.0, 0.0, -y), (0.0, 1.0, x))]
        self._wheels_from_body = np.array(rows)
        self._body_from_wheels = np.linalg.pinv(self._wheels_from_body)

    @property
    def agility(self) -> Agility:
        return Agility(True, self.limits.steers_freely)

    def wheels(self, twist: Twist) -> Wheels:
        """Every wheel pointing the way that it goes, and rolling forward."""
        vx, vy = (self._wheels_from_body @ (twist.vx, twist.vy, twist.turn)).reshape(-1, 2).T
        return Wheels(np.arctan2(vy, vx), np.hypot(vx, vy) / self.wheel_radius)

    def twist(self, wheels: Wheels) -> Twist:
        """The least-squares velocity, since real wheels never quite agree."""
        directions = np.column_stack([np.cos(wheels.angles), np.sin(wheels.angles)])
        velocities = directions * (wheels.rates * self.wheel_radius)[:, None]
        return Twist(*(self._body_from_wheels @ velocities.ravel()).tolist())

    def command(self, twist: Twist, measured_angles: Floats, elapsed: float) -> Wheels:
        last = self._command or Wheels(measured_angles.copy())
        radius, limits = self.wheel_radius, self.limits
        wanted = self.wheels(twist if twist.is_finite() else Twist())
        rolling = wanted.rates * radius > STANDSTILL
        sought, reverse = self._nearest_angles(wanted.angles, last.angles, self._may_pass_the_stop(wanted))
        angles = np.where(rolling, np.clip(sought, -limits.steer, limits.steer), last.angles)
        self._reversed = np.where(rolling, reverse, self._reversed)

        # All wheels are scaled together, which keeps the centre of the turn where it is.
        rates = np.where(self._reversed, -wanted.rates, wanted.rates) * rolling
        rates *= min(1.0, limits.wheel_speed / (wanted.rates.max() * radius + 1e-12))
        askew = np.abs(angles - measured_angles).max()
        rates *= min(max((_ASKEW - askew) / (_ASKEW - _ALIGNED), 0.0), 1.0)
        if askew > _SET and not last.rates.any() and not limits.steers_freely:
            rates[:] = 0.0  # They finish steering first, or the body would start in a wrong direction.
        speeding_up = np.abs(rates).max() > np.abs(last.rates).max()
        most = (limits.acceleration if speeding_up else limits.braking) * elapsed / radius
        rates = towards(last.rates, rates, most)

        if askew > _ASKEW and np.abs(rates).max() * radius > _SAFE_TO_SWING:
            angles = last.angles  # Swinging rolling wheels would throw the body off its line; brake first.
        self._command = Wheels(towards(last.angles, angles, limits.steer_rate * elapsed), rates)
        return self._command

    def _may_pass_the_stop(self, wanted: Wheels) -> float:
        """Wheels that point apart scrub. They do not if all are at their stops together, or hardly roll."""
        are_parallel = np.cos(wanted.angles - wanted.angles[0]).min() > math.cos(_SET)
        are_slow = wanted.rates.max() * self.wheel_radius < 2 * _SAFE_TO_SWING
        return _PAST_THE_STOP if are_slow or (are_parallel and not self.limits.steers_freely) else _SET / 2

    def _nearest_angles(self, directions: Floats, present: Floats, slack: float) -> tuple[Floats, Floats]:
        """For each wheel, the angle in range that needs the least swing, and whether it then rolls backward.

        One that is `slack` out of range will do. The wheel then stays at its stop, where a small correction to a
        sideways run would otherwise swing it through half a turn.
        """
        half_turns = np.arange(-3, 4)
        angles, backward = directions[:, None] + half_turns * math.pi, half_turns % 2 == 1
        swing = np.abs(angles - present[:, None]) + 2 * HYSTERESIS * (backward != self._reversed[:, None])
        beyond = np.maximum(np.abs(angles) - self.limits.steer, 0.0)
        swing = np.where(beyond > slack, np.inf, swing + _PER_RADIAN_PAST * beyond)
        best = np.argmin(swing, axis=1)
        return angles[np.arange(len(angles)), best], backward[best]
