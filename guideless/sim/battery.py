"""A battery that runs down with time and distance."""

from __future__ import annotations

from dataclasses import dataclass

_CAPACITY = 500.0 * 3600  # joules
_IDLE_POWER, _POWER_PER_SPEED, _CHARGING_POWER = 40.0, 120.0, 20_000.0  # watts; nobody watches a real charge


@dataclass
class Battery:
    ratio: float = 0.8
    current: float = 0.0
    energy_used: float = 0.0
    cycles: int = 0
    is_charging: bool = False

    @property
    def voltage(self) -> float:
        return 22.0 + 5.0 * self.ratio

    def step(self, seconds: float, speed: float, asked_to_charge: bool) -> None:
        self.cycles += asked_to_charge and not self.is_charging
        self.is_charging = asked_to_charge
        power = -_CHARGING_POWER if asked_to_charge else _IDLE_POWER + _POWER_PER_SPEED * speed
        self.ratio = min(max(self.ratio - power * seconds / _CAPACITY, 0.0), 1.0)
        self.current, self.energy_used = power / self.voltage, self.energy_used + max(power, 0.0) * seconds
