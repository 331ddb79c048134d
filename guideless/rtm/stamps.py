"""Between seconds and `RTC::Time`, to the microsecond."""

from __future__ import annotations

from typing import Any

from guideless.rtm.idl import RTC

# No message is under way for longer, as calls time out and queues are short.
_LONGEST_LAG = 60.0  # seconds


def stamp(time: float) -> Any:
    return RTC.Time(*divmod(round(time * 1e6) * 1000, 10**9))


def time_of(tm: Any) -> float:
    return round(tm.sec + tm.nsec * 1e-9, 6)


def lag_of(time: float, now: float) -> float:
    """The age of a message with this stamp. It is 0 if the stamp is unset, or of another clock."""
    return now - time if 0 < now - time < _LONGEST_LAG else 0.0
