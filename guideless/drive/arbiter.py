"""The one rule that decides whether the wheels may turn, and how fast. docs/stopping.md says it in words.

All that the rule relies on is an `Assurance`, which expires unless it is renewed. So whatever dies, freezes or is
disconnected on the way to Drive, the vehicle stops.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from guideless.causes import NO_REASON, Cause, Reason
from guideless.drive.braking import corner_speed
from guideless.drive.governor import Envelope, Surroundings, governed
from guideless.geometry.pose import Pose, Twist
from guideless.mobility.terms import Driver

_USUAL_AGE = 0.1  # seconds of an input's age that `braking.REACTION` includes
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Assurance(Generic[_Value]):
    """What another component has vouched for. Times are seconds of a clock that never jumps."""

    value: _Value | None = None  # none if nothing usable has been heard
    arrived: float = -math.inf
    timeout: float = 0.0  # from its arrival until it expires
    lag: float = 0.0  # its age on arrival
    longest_lag: float = math.inf

    def at(self, now: float) -> _Value | None:
        return self.value if now - self.arrived <= self.timeout and not self.is_late else None

    @property
    def is_late(self) -> bool:
        return self.lag > self.longest_lag

    def age(self, now: float) -> float:
        return now - self.arrived + self.lag


@dataclass(frozen=True)
class Assurances:
    """`None` stands for an input that this vehicle does not have."""

    encoders: Assurance[Twist]  # the present velocity
    planner: Assurance[Twist]
    person: Assurance[Twist]
    permit: Assurance[Driver] | None = None
    pose: Assurance[Pose] | None = None
    level_scan: Assurance[bool] | None = None
    floor_scan: Assurance[bool] | None = None
    map: Assurance[Surroundings] | None = None


class Verdict(NamedTuple):
    velocity: Twist
    reason: Reason = NO_REASON  # why that is zero or a crawl, although more is asked for


def arbitrate(heard: Assurances, envelope: Envelope, now: float) -> Verdict:
    """The velocity that the wheels may have."""
    stop = Twist()
    if (present := heard.encoders.at(now)) is None:
        return Verdict(stop, _lapse(heard.encoders, Cause.CONTROLLER_SILENT, "the encoders' readings"))
    driver = heard.permit.at(now) if heard.permit else Driver.PLANNER
    asked = (heard.person if driver is Driver.PERSON else heard.planner).at(now)
    wanted = envelope.possible(asked or stop)
    if heard.permit and driver is None:
        lapse = _lapse(heard.permit, Cause.PEER_SILENT, "permits")
        return Verdict(stop, lapse if wanted != stop else NO_REASON)
    if heard.permit and driver is Driver.PLANNER and asked is None:
        return Verdict(stop, _lapse(heard.planner, Cause.PEER_SILENT, "the planner's velocities"))

    blindness = _blindness(heard, now)
    # A robot that is lost has blind detectors, and a person must still be able to move it.
    crawls = bool(blindness) and driver is Driver.PERSON
    warning = Reason(Cause.CRAWLING, f"crawling, as {blindness.words}") if crawls else NO_REASON
    if driver is Driver.NOBODY or wanted == stop:
        return Verdict(stop, warning)
    if blindness and not crawls:
        return Verdict(stop, blindness)
    if crawls:
        wanted = wanted.scaled(min(1.0, envelope.crawl_speed / corner_speed(wanted, envelope.footprint)))

    delay = _extra_delay(heard, now)
    wanted = wanted.scaled(min(1.0, envelope.top_speed(delay).speed / (wanted.speed + 1e-12)))
    # A crawling robot is still kept from what its last map shows.
    pose, around = heard.pose and heard.pose.at(now), heard.map and heard.map.value
    if pose and around and wanted != stop:
        wanted = governed(wanted, present, pose, around, envelope, delay, now)
        if wanted == stop:
            return Verdict(stop, Reason(Cause.PROTECTIVE_STOP, "an obstacle is within the stopping distance"))
    return Verdict(wanted, warning)


def _blindness(heard: Assurances, now: float) -> Reason:
    """Why the way cannot be known to be clear."""
    if heard.pose and not heard.pose.at(now):
        is_late = heard.pose.is_late
        return (
            _lapse(heard.pose, Cause.NO_POSE, "poses")
            if is_late
            else Reason(Cause.NO_POSE, "there is no pose")
        )
    for name, scan in (("obstacle", heard.level_scan), ("floor", heard.floor_scan)):
        if scan and not scan.at(now):
            return _lapse(scan, Cause.SCANNER_SILENT, f"the {name} scanner's readings")
    if heard.map is None:
        return NO_REASON
    if (around := heard.map.at(now)) is None:
        return _lapse(heard.map, Cause.MAP_SILENT, "the map's updates, at Drive's port mapUpdates,")
    if heard.level_scan and now < around.knows_movers_from:
        return Reason(Cause.SCANNER_SILENT, "the obstacle scanner's readings have only just come back")
    return NO_REASON


def _extra_delay(heard: Assurances, now: float) -> float:
    """An old input lengthens every stopping distance, so a longer timeout buys no speed."""
    ages = [each.age(now) for each in (heard.encoders, heard.pose) if each and each.at(now)]
    # The time between scans is part of the top speed already.
    lags = [each.lag for each in (heard.level_scan, heard.floor_scan, heard.map) if each and each.at(now)]
    return max(0.0, max(ages + lags) - _USUAL_AGE)


def _lapse(assurance: Assurance[_Value], cause: Cause, what: str) -> Reason:
    if assurance.is_late:
        return Reason(Cause.LATE, f"{what} arrive late, or are stamped by a clock that is behind")
    return Reason(cause, f"{what} are not arriving")
