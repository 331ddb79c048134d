"""The PLC's two blocks of holding registers. docs/commissioning.md has them as a table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from guideless.drive.kinematics import Wheels
from guideless.geometry.arrays import Integers

COMMAND_LENGTH, STATE_LENGTH = 10, 24
_ANGLE, _RATE = math.radians(0.01), math.tau / 600  # a hundredth of a degree; a tenth of a turn a minute
_BATTERY = (0.001, 0.01, 0.01, 3600.0, 1.0, 0.1)  # charge, A, V, Wh, cycles, degrees Celsius
_NOT_MEASURED = -32768


@dataclass(frozen=True, eq=False)
class PlcCommand:
    heartbeat: int = 0
    enable: bool = False
    charge: bool = False
    wheels: Wheels = field(default_factory=Wheels)

    def encode(self) -> list[int]:
        return [self.heartbeat % 65536, self.enable | self.charge << 1, *_wheel_words(self.wheels)]

    @classmethod
    def decode(cls, words: Sequence[int]) -> PlcCommand:
        return cls(words[0], bool(words[1] & 1), bool(words[1] & 2), _wheels_of(words[2:10]))


@dataclass(frozen=True, eq=False)
class PlcState:
    heartbeat: int
    emergency_stop: bool
    fault_stop: bool
    charging: bool
    wheels: Wheels
    counts: Integers  # of each wheel's encoder; they wrap round
    battery: Sequence[float]  # in SI units, in the order of `Guideless::Battery`; NaN where not measured

    def encode(self, low_word_first: bool) -> list[int]:
        flags = self.emergency_stop | self.fault_stop << 1 | self.charging << 2
        pairs = [divmod(int(count) % 2**32, 65536) for count in self.counts]
        counts = [word for pair in pairs for word in (pair[::-1] if low_word_first else pair)]
        battery = _words(np.divide(self.battery, _BATTERY))
        return [self.heartbeat % 65536, flags, *_wheel_words(self.wheels), *counts, *battery]

    @classmethod
    def decode(cls, words: Sequence[int], low_word_first: bool) -> PlcState:
        counts = np.reshape(words[10:18], (4, 2)) @ ((1, 65536) if low_word_first else (65536, 1))
        battery = _signed(words[18:24])
        measured = np.where(battery == _NOT_MEASURED, np.nan, battery * np.array(_BATTERY)).tolist()
        flags = words[1]
        return cls(
            words[0],
            bool(flags & 1),
            bool(flags & 2),
            bool(flags & 4),
            _wheels_of(words[2:10]),
            counts,
            measured,
        )


class Encoders:
    """Adds up counts that wrap round. Between two readings a wheel must turn by less than half their range."""

    def __init__(self, counts_per_turn: int, bits: int) -> None:
        self._radians, self._range = math.tau / counts_per_turn, 2**bits
        self._last: Integers | None = None
        self._total = np.zeros(4, np.int64)

    def rotations(self, counts: Integers, most: float = math.inf) -> list[float]:
        """A step of over `most` radians is no motion, but counts that have started afresh."""
        if self._last is not None:
            steps = (counts - self._last + self._range // 2) % self._range - self._range // 2
            self._total += steps if np.abs(steps).max() * self._radians <= most else 0
        self._last = counts
        return list((self._total * self._radians).tolist())


def _wheel_words(wheels: Wheels) -> list[int]:
    return _words(np.concatenate([wheels.angles / _ANGLE, wheels.rates / _RATE]))


def _wheels_of(words: Sequence[int]) -> Wheels:
    return Wheels(_signed(words[:4]) * _ANGLE, _signed(words[4:]) * _RATE)


def _words(values: Integers) -> list[int]:
    return list(
        (
            np.nan_to_num(np.clip(np.rint(values), -32767, 32767), nan=_NOT_MEASURED).astype(int) % 65536
        ).tolist()
    )


def _signed(words: Sequence[int]) -> Integers:
    return np.array(words, np.uint16).view(np.int16).astype(int)
