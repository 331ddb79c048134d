"""Finds what is wrong with a running system, from outside and without changing it."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from omniORB import CORBA

from guideless.files.profile import Connector, SystemProfile
from guideless.rtm.health import Health, health_of
from guideless.rtm.hosts.builtin.naming import NameServer
from guideless.rtm.idl import RTC

_CLOCK_SLACK = 0.05  # seconds; the Localizer sets aside images from further in the future
_LATE = 0.5  # seconds; an image or a scan may rightly be 0.3 s old
_STUCK = 1.0  # seconds beyond its period, in which a component has begun none
_LITTLE_ROOM = 200_000_000  # bytes; the Recorder saves up to about half of that at once
_OLD_STAMPS = ("Start", "poseHint")  # endings of the ports whose stamps name a past moment


@dataclass(frozen=True)
class Finding:
    kind: str  # missing, failed, inactive, cut, late, disk, clock or warning
    subject: str
    words: str


@dataclass(frozen=True)
class _Seen:
    name: str
    state: Any
    rate: float
    health: Health
    clock_offset: float  # at least; 0 if it may be none
    ports: dict[str, Any]  # their profiles


def diagnose(servers: Sequence[NameServer], profile: SystemProfile) -> tuple[int, list[Finding]]:
    """How many components answer, and what is wrong: with the profile, and with all else that has a name."""
    findings: list[Finding] = []
    named: dict[str, Any] = {}
    for server in servers:
        try:
            named |= server.components()
        except CORBA.SystemException:
            findings.append(
                Finding("missing", f"the name server at {server}", "does not answer; is its host running?")
            )
    if len(findings) == len(servers):
        return 0, findings
    if not named and not profile.members:
        findings.append(Finding("missing", "the system", "no component has a name on the name server"))
    with ThreadPoolExecutor(16) as pool:  # Each that is out of reach takes seconds.
        seen = {
            name: each
            for name, each in zip(named, pool.map(_look, named, named.values()), strict=True)
            if each
        }
    for name in dict.fromkeys([*(member.instance for member in profile.members), *sorted(named)]):
        if name in seen:
            findings += _of_component(seen[name])
        else:
            words = (
                "has a name, but does not answer; check its machine and the network"
                if name in named
                else "is not running"
            )
            findings.append(Finding("missing", name, words))
    return len(seen), [*findings, *(each for link in profile.connectors for each in _of_link(link, seen))]


def _look(name: str, reference: Any) -> _Seen | None:
    try:
        component = reference._unchecked_narrow(RTC.RTObject)
        context, ports = component.get_owned_contexts()[0], component.get_component_profile().port_profiles
        state, rate = context.get_component_state(component), context.get_rate()
    except (CORBA.SystemException, IndexError):
        return None
    asked, health, answered = time.time(), health_of(component), time.time()
    # Its clock was read at some moment of the call (Cristian 1989, Probabilistic clock synchronization).
    offset = 0.0 if health.time is None else health.time - min(max(health.time, asked), answered)
    return _Seen(name, state, rate, health, offset, {each.name.rpartition(".")[2]: each for each in ports})


def _of_component(seen: _Seen) -> Iterator[Finding]:
    name, health = seen.name, seen.health
    if seen.state == RTC.ERROR_STATE:
        yield Finding("failed", name, health.failure or "is in the error state; see its log")
    elif seen.state != RTC.ACTIVE_STATE:
        yield Finding("inactive", name, "is not active; rtact starts it")
    if health.since_executed > _STUCK + 1 / seen.rate:
        yield Finding(
            "late", name, f"has been in one period for {health.since_executed:.0f} s; it hangs, or is starved"
        )
    if abs(seen.clock_offset) > _CLOCK_SLACK:
        way = "ahead of" if seen.clock_offset > 0 else "behind"
        yield Finding(
            "clock",
            name,
            f"its clock is {abs(seen.clock_offset):.1f} s {way} this machine's; run NTP on both",
        )
    for port, lag in health.lags.items():
        if abs(lag) > _LATE and not port.endswith(_OLD_STAMPS):
            words = (
                f"{lag:.1f} s old on arrival; the link is slow, or"
                if lag > 0
                else f"stamped {-lag:.1f} s ahead;"
            )
            yield Finding(
                "late" if lag > 0 else "clock",
                f"{name}.{port}",
                f"messages are {words} the sender has another clock",
            )
    for folder, free in health.free_bytes.items():
        if free < _LITTLE_ROOM:
            words = f"has only {free / 1e6:.0f} MB free" if free else "is full, or cannot be written"
            yield Finding("disk", name, f"{folder} {words}")
    yield from (Finding("warning", name, each) for each in health.warnings)


def _of_link(link: Connector, seen: dict[str, _Seen]) -> Iterator[Finding]:
    """A component that is missing has been named already."""
    ends, subject = (link.source, link.target), f"{link.source} - {link.target}"
    if not all(end.instance in seen for end in ends):
        return
    if absent := [str(end) for end in ends if end.port not in seen[end.instance].ports]:
        yield Finding("cut", subject, f"there is no port {absent[0]}; for a new vehicle, restart the office")
        return
    ports = [seen[end.instance].ports[end.port] for end in ends]
    ids = [{each.connector_id for each in port.connector_profiles} for port in ports]
    if not ids[0] & ids[1]:
        yield Finding("cut", subject, "is not connected; connect it with rtcon or in the editor")
