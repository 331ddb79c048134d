"""Turns what arrives at Drive's ports into the assurances that `drive/arbiter.py` weighs."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from guideless.drive.arbiter import Assurance
from guideless.geometry.pose import Pose, Twist
from guideless.mobility.terms import Driver
from guideless.rtm import InPort
from guideless.wiring.messages.geometry import pose_of, twist_of

# A scan is older on arrival than other messages: its detector takes one that is up to 0.3 s old.
_OLDEST_SCAN = 0.35  # seconds
_Value = TypeVar("_Value")


def assurance(
    port: InPort, timeout: float, value_of: Callable[[Any], _Value | None], longest_lag: float = 0.0
) -> Assurance[_Value]:
    """A message may have been under way for as long as `timeout`, or for `longest_lag` if that is more."""
    if (last := port.arrival) is None:
        return Assurance()
    return Assurance(value_of(last.message), last.time, timeout, last.lag, max(timeout, longest_lag))


def velocity_at(port: InPort, timeout: float) -> Assurance[Twist]:
    return assurance(port, timeout, lambda message: twist_of(message.data))


def permit_at(port: InPort, timeout: float) -> Assurance[Driver]:
    return assurance(port, timeout, lambda message: Driver[str(message.source)])


def pose_at(port: InPort, timeout: float) -> Assurance[Pose]:
    return assurance(
        port, timeout, lambda message: pose if (pose := pose_of(message.data)).is_finite() else None
    )


def scan_at(port: InPort, timeout: float) -> Assurance[bool]:
    return assurance(port, timeout, lambda message: bool(message.data), _OLDEST_SCAN)
