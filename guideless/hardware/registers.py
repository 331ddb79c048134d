"""The PLC's two blocks of holding registers. docs/commissioning.md has them as a table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from guideless.drive.chassis import Wheels
from guideless.geometry.arrays import Integers
from guideless.mobility.actions import ActionCommand, ActionState, ActionStatus, Step

COMMAND_LENGTH, STATE_LENGTH = 10, 24
ACTION_COMMAND_LENGTH, ACTION_STATE_LENGTH = 5, 4  # that follow each block, if the PLC carries out actions
_ANGLE, _RATE = math.radians(0.01), math.tau / 600  # a hundredth of a degree; a tenth of a turn a minute
_BATTERY = (0.001, 0.01, 0.01, 3600.0, 1.0, 0.1)  # charge, A, V, Wh, cycles, degrees Celsius
_NOT_MEASURED = -32768


@dataclass(frozen=True, eq=False)
class PlcCommand:
    heartbeat: int = 0
    enable: bool = False
    charge: bool = False
    wheels: Wheels = field(default_factory=Wheels)

    action: ActionCommand = field(default_factory=ActionCommand)

    def encode(self, low_word_first: bool = True) -> list[int]:
        action = [
            *_pair(self.action.id, low_word_first),
            self.action.step.value,
            self.action.code,
            self.action.argument,
        ]
        return [self.heartbeat % 65536, self.enable | self.charge << 1, *_wheel_words(self.wheels), *action]

    @classmethod
    def decode(cls, words: Sequence[int], low_word_first: bool = True) -> PlcCommand:
        action = ActionCommand()
        if len(added := words[COMMAND_LENGTH:]) and added[2] <= max(Step):
            action = ActionCommand(_long(added, low_word_first), Step(added[2]), added[3], added[4])
        return cls(words[0], bool(words[1] & 1), bool(words[1] & 2), _wheels_of(words[2:10]), action)


@dataclass(frozen=True, eq=False)
class PlcState:
    heartbeat: int
    emergency_stop: bool
    fault_stop: bool
    charging: bool
    wheels: Wheels
    counts: Integers  # of each wheel's encoder; they wrap round
    battery: Sequence[float]  # in SI units, in the order of `Guideless::Battery`; NaN where not measured
    action: ActionStatus | None = None

    def encode(self, low_word_first: bool) -> list[int]:
        flags = self.emergency_stop | self.fault_stop << 1 | self.charging << 2
        counts = [word for count in self.counts for word in _pair(int(count), low_word_first)]
        number, state, is_loaded = self.action or ActionStatus()
        action = [*_pair(number, low_word_first), state.value, int(is_loaded)]
        battery = _words(np.divide(self.battery, _BATTERY))
        return [self.heartbeat % 65536, flags, *_wheel_words(self.wheels), *counts, *battery, *action]

    @classmethod
    def decode(cls, words: Sequence[int], low_word_first: bool) -> PlcState:
        counts = np.array([_long(words[i:], low_word_first) for i in range(10, 18, 2)])
        battery = _signed(words[18:24])
        measured = np.where(battery == _NOT_MEASURED, np.nan, battery * np.array(_BATTERY)).tolist()
        flags, action = words[1], None
        if added := words[STATE_LENGTH:]:
            state = ActionState(min(added[2], ActionState.FAILED))  # A PLC may have several codes of failure.
            action = ActionStatus(_long(added, low_word_first), state, added[3] != 0)
        return cls(
            words[0],
            bool(flags & 1),
            bool(flags & 2),
            bool(flags & 4),
            _wheels_of(words[2:10]),
            counts,
            measured,
            action,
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


def _pair(value: int, low_word_first: bool) -> tuple[int, int]:
    high, low = divmod(value % 2**32, 65536)
    return (low, high) if low_word_first else (high, low)


def _long(words: Sequence[int], low_word_first: bool) -> int:
    return words[0] + 65536 * words[1] if low_word_first else 65536 * words[0] + words[1]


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
