"""Puts a system together from its profile, and keeps it so.

It waits for members that live elsewhere, makes broken links again, and restarts what has failed. What a person has
disconnected or deactivated stays so. One thread calls it.
"""

from __future__ import annotations

import logging
from collections import Counter
from collections.abc import Iterable
from typing import Any, Protocol

from omniORB import CORBA

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.profile import Connector, Member
from guideless.rtm.clock import Clock
from guideless.rtm.component import Component
from guideless.rtm.health import health_of
from guideless.rtm.hosts.builtin.settings import ELSEWHERE, RESTART, Settings
from guideless.rtm.hosts.keeper.link import KeptLink, LinkState
from guideless.rtm.hosts.keeper.member import KeptMember
from guideless.rtm.hosts.keeper.reports import PORT, Reports
from guideless.rtm.hosts.names import Names
from guideless.rtm.idl import RTC

PERIOD = 1.0  # seconds between calls of `mend`

_log = logging.getLogger("guideless.host")


class LocalHost(Protocol):
    """The process that the keeper runs in."""

    settings: Settings
    clock: Clock
    names: Names

    def declaration(self, type_name: str) -> type[Component]: ...
    def create(self, member: Member) -> Any: ...

    def own(self, instance: str) -> Any:
        """The reference of a component of this process, or None."""

    def near(self, reference: Any) -> Any:
        """Its servant, if that is in this process and may be called directly; or else the reference."""


class Keeper:
    def __init__(self, host: LocalHost) -> None:
        self._host, self._restarts = host, host.settings.flag(RESTART, False)
        self.members: dict[str, KeptMember] = {}
        self.links: list[KeptLink] = []
        self._reports: dict[str, Reports] = {}
        self._said: dict[object, str] = {}

    def add(self, member: Member, reference: Any = None, is_elsewhere: bool = False) -> None:
        """Take it as it runs in this process or another, or else create it. Raises if that is needed and fails."""
        is_elsewhere |= member.instance in self._host.settings.items(ELSEWHERE)
        kept = self.members[member.instance] = KeptMember(member, is_elsewhere)
        if (own := reference or self._host.own(member.instance)) is not None:
            kept.adopt(own)
            if not is_elsewhere:
                kept.configure()
        elif not is_elsewhere and (found := self.find(member)) is not None:
            self._join(kept, found)
        elif not is_elsewhere and self._can_create(member):
            kept.adopt(self._host.create(member))
        else:
            _log.info("%s belongs to another host; it is taken in when it is found", member.instance)

    def start(self, connectors: Iterable[Connector], active: Iterable[str]) -> None:
        """Connect and activate what is there. A mistake among this host's own members is raised."""
        for each in connectors:
            source, target = (self.members[end.instance] for end in (each.source, each.target))
            if not (source.is_elsewhere and target.is_elsewhere):  # That one is their own host's to keep.
                self.links.append(KeptLink(each, source, target, self._host.near))
        names = {link.name for link in self.links}
        for link in self.links:
            link.siblings = names
            if not (link.source.is_elsewhere or link.target.is_elsewhere):
                link.keep(self._host.clock.steady())
        self._take_in(member for member in self.members.values() if not member.is_there)
        self._keep_links()
        for instance in active:
            if instance not in self.members:
                raise InputError(f"preactivation: {unknown_name('component', instance, self.members)}")
            if (member := self.members[instance]).is_there and not member.is_elsewhere:
                member.activate()
                if member.state == RTC.ERROR_STATE:
                    raise _failure_of(member)
        _log.info("this host's components are running")

    def mend(self) -> None:
        for member in self.members.values():
            member.look(self._host.clock.steady())
            member.is_own = self._host.own(member.name) is not None
        self._take_in(member for member in self.members.values() if not member.is_there)
        self._keep_links()
        own = [member for member in self.members.values() if member.is_there and not member.is_elsewhere]
        kinds = Counter(member.member.type_name for member in self.members.values())
        for member in (each for each in own if each.has_port(PORT) and each.name not in self._reports):
            self._reports[member.name] = Reports(member, kinds[member.member.type_name] > 1)
        for member in own:
            self._keep_running(member)
        cut = [link for link in self.links if link.state is LinkState.CUT and not link.is_replaced]
        for reports in self._reports.values():
            reports.send(cut)

    def find(self, member: Member, other_than: Any = None) -> Any:
        found = self._host.names.find(member.naming_path or f"{member.instance}.rtc", other_than)
        return found and found._unchecked_narrow(RTC.RTObject)

    def _can_create(self, member: Member) -> bool:
        try:
            self._host.declaration(member.type_name)
        except InputError as error:
            if member.required:
                raise InputError(
                    f"{member.instance} is not running, and cannot be created: {error}"
                ) from None
            _log.warning("%s is not running", member.instance)
            return False
        return True

    def _take_in(self, missing: Iterable[KeptMember]) -> None:
        """Those that have been started, or started anew."""
        for member in missing:
            problem = f"{member.name} does not answer" if member.reference else ""
            try:
                found = self._host.own(member.name) or self.find(member.member, member.reference)
                if found is not None and not (member.reference and found._is_equivalent(member.reference)):
                    self._join(member, found)
                    member.is_to_be_activated = not member.is_elsewhere
            except GuidelessError as error:
                problem = f"{member.name} could not be taken in yet: {error}"
            if not member.is_there:
                self._say(member, problem)
        for member in (each for each in self.members.values() if each.is_there and self._said.get(each)):
            self._say(member, "")
            _log.info("%s answers again", member.name)

    def _join(self, member: KeptMember, reference: Any) -> None:
        member.adopt(reference)
        if self._host.own(member.name) is not None:
            return
        _log.info("%s runs elsewhere, and is joined", member.name)
        try:
            if not member.is_elsewhere:
                member.configure()
        except GuidelessError:
            member.forget()
            raise

    def _keep_links(self) -> None:
        for link in self.links:
            try:
                link.keep(self._host.clock.steady())
                is_cut = link.state is LinkState.CUT
                self._say(link, f"{link} has been disconnected, and is left so" if is_cut else "")
            except GuidelessError as error:
                self._say(link, str(error))

    def _keep_running(self, member: KeptMember) -> None:
        now = self._host.clock.steady()
        try:
            if member.has_just_failed(now):
                reason = health_of(member.reference).failure or "see its log"
                _log.warning("%s has failed%s", member.name, ", and will be restarted" * self._restarts)
                for reports in self._reports.values():
                    reports.note_failure(member, reason)
            if self._restarts:
                member.reset_if_due(now)
            if member.is_to_be_activated and member.state != RTC.ERROR_STATE:
                member.activate()
        except (GuidelessError, CORBA.SystemException):
            member.miss(now)

    def _say(self, subject: object, problem: str) -> None:
        if problem and problem != self._said.get(subject):
            _log.warning("%s", problem)
        self._said[subject] = problem


def _failure_of(member: KeptMember) -> GuidelessError:
    health = health_of(member.reference)
    kind = InputError if health.has_bad_input else GuidelessError
    return kind(f"{member.name}: {health.failure or 'it is in error; see its log'}")
