"""Between seconds and `RTC::Time`, to the microsecond."""

from __future__ import annotations

from typing import Any

from guideless.rtm.idl import RTC


def stamp(time: float) -> Any:
    return RTC.Time(*divmod(round(time * 1e6) * 1000, 10**9))


def time_of(tm: Any) -> float:
    return round(tm.sec + tm.nsec * 1e-9, 6)
