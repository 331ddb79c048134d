"""Tells the components that have a `supervision` port of cut links and failures, so that they reach the operator."""

from __future__ import annotations

import contextlib
from collections import deque
from collections.abc import Collection
from typing import Any

from omniORB import CORBA

from guideless.rtm.hosts.builtin.orb import from_nvlist
from guideless.rtm.hosts.keeper.link import KeptLink
from guideless.rtm.hosts.keeper.member import KeptMember
from guideless.rtm.idl import RTC, Guideless

PORT = "supervision"


class Reports:
    """Those for one component. It may itself be the one that has failed, so they wait until it takes them."""

    def __init__(self, listener: KeptMember, has_peers: bool) -> None:
        """With `has_peers`, the profile has several robots, each with components of one number."""
        self._listener, self._has_peers = listener, has_peers
        self._failures: deque[tuple[str, str, str]] = deque(maxlen=20)
        self._service: tuple[Any, Any] = (None, None)  # the component, and its provider

    def note_failure(self, member: KeptMember, reason: str) -> None:
        if self._concerns(member):
            self._failures.append((member.name, member.member.type_name, reason))

    def send(self, cut: Collection[KeptLink]) -> None:
        if self._listener.state != RTC.ACTIVE_STATE or not self._listener.has_port(PORT):
            return
        # A link to the office has the number 0 at that end, whichever robot it serves.
        own = [
            link for link in cut if _number(self._listener) == max(map(_number, (link.source, link.target)))
        ]
        with contextlib.suppress(CORBA.SystemException, LookupError):
            service = self._provider()
            service.linksAreCut(list(map(_message, own if self._has_peers else cut)))
            while self._failures:
                service.componentHasFailed(*self._failures[0])
                self._failures.popleft()

    def _concerns(self, member: KeptMember) -> bool:
        return not self._has_peers or _number(member) == _number(self._listener)

    def _provider(self) -> Any:
        """Taken as a script would. A connection that stayed would keep the editor from saving the system."""
        if self._service[0] is not self._listener.reference:
            port = self._listener.port(PORT)
            _, made = port.connect(RTC.ConnectorProfile(PORT, "", [port], []))
            port.disconnect(made.connector_id)
            ior = from_nvlist(made.properties)["port.Guideless::Supervision.Supervision"]
            provider = CORBA.ORB_init().string_to_object(ior)._unchecked_narrow(Guideless.Supervision)
            self._service = (self._listener.reference, provider)
        return self._service[1]


def _number(member: KeptMember) -> int:
    return int(member.name[len(member.name.rstrip("0123456789")) :] or 0)


def _message(link: KeptLink) -> Any:
    source, target = link.connector.source, link.connector.target
    return Guideless.CutLink(
        str(source), link.source.member.type_name, str(target), link.target.member.type_name
    )
