"""One of a profile's connections: making it, and telling one that has broken from one that a person has cut.

A person disconnects both ends while both components answer. A fault leaves one end connected, or takes a component
out of reach for a while. When in doubt, the link counts as broken, and is made again.
"""

from __future__ import annotations

import enum
import math
from collections.abc import Callable, Collection
from typing import Any

from omniORB import CORBA

from guideless.errors import GuidelessError, InputError
from guideless.files.profile import Connector
from guideless.rtm.hosts.builtin.orb import from_nvlist, to_nvlist
from guideless.rtm.hosts.keeper.member import KeptMember
from guideless.rtm.idl import RTC

# Seconds without a look, or since a component was missed, within which anything may have happened.
_UNWATCHED = 4.0
_SECOND_LOOK = 0.5  # seconds in which a disconnection reaches both ends


class LinkState(enum.Enum):
    DOWN = enum.auto()  # to be made
    UP = enum.auto()
    SUSPECT = enum.auto()  # It has just gone, from one end or both.
    CUT = enum.auto()  # Only a person makes it again.


def next_state(state: LinkState, ends_connected: int, was_watched: bool) -> LinkState:
    """After a look at both ends. `was_watched` says that both components have been answering all along."""
    if ends_connected == 2:
        return LinkState.UP
    if state is LinkState.CUT:
        return state
    if state is LinkState.UP and was_watched:
        return LinkState.SUSPECT
    if state is LinkState.SUSPECT and was_watched and ends_connected == 0:
        return LinkState.CUT
    return LinkState.DOWN


class KeptLink:
    def __init__(
        self, connector: Connector, source: KeptMember, target: KeptMember, near: Callable[[Any], Any]
    ) -> None:
        """`near` gives a port's servant if that is in this process, which is quicker to ask; or else the port."""
        self.connector, self.source, self.target, self._near = connector, source, target, near
        self.state = LinkState.DOWN
        self.is_replaced = False  # It is cut, and its receiving port has been connected to another.
        self.siblings: Collection[str] = ()  # the names of the profile's links
        self._id, self._looked_at = "", -math.inf

    @property
    def name(self) -> str:
        return _name_of(self.connector)

    def __str__(self) -> str:
        return f"{self.connector.source} - {self.connector.target}"

    def keep(self, now: float) -> None:
        """Raises `GuidelessError` if the link is due and cannot be made."""
        if not (self.source.is_there and self.target.is_there):
            self.state = next_state(self.state, 0, was_watched=False)
        elif self.state is not LinkState.SUSPECT or now - self._looked_at >= _SECOND_LOOK:
            try:
                self._look(now)
            except CORBA.SystemException as error:
                self.state = next_state(self.state, 0, was_watched=False)
                for member in (self.source, self.target):
                    member.look(now)
                raise GuidelessError(f"one end of {self} does not answer: {error}") from None

    def _look(self, now: float) -> None:
        ports = (self.source.port(self.connector.source.port), self.target.port(self.connector.target.port))
        missed_at = max(self.source.missed_at, self.target.missed_at)
        # Within one process no fault undoes a link, so there it does not matter if the keeper was held up.
        is_inside = self.source.is_own and self.target.is_own
        was_watched = (is_inside or now - self._looked_at < _UNWATCHED) and now - missed_at > _UNWATCHED
        self._looked_at = now
        if self._id and all(self._near(port).get_connector_profile(self._id).connector_id for port in ports):
            self.state = LinkState.UP
            return
        ids = [_ids_between(self._near(port), other) for port, other in (ports, ports[::-1])]
        self._id = next(iter(ids[0] & ids[1]), "")
        self.state = next_state(self.state, 2 if self._id else int(any(ids)), was_watched)
        if self.state is LinkState.CUT:
            self.is_replaced = self._has_another_source(*ports)
        elif self.state is LinkState.DOWN:
            for port, leftovers in zip(ports, ids, strict=True):
                for each in leftovers:
                    port.notify_disconnect(each)
            self._id, self.state = connect(self.connector, *ports), LinkState.UP

    def _has_another_source(self, source: Any, target: Any) -> bool:
        """The ports of an office serve many vehicles, so their other connections say nothing."""
        ends = [(self.target, target), *[(self.source, source)] * self.connector.is_service]
        alone = [port for member, port in ends if not member.is_elsewhere]
        return any(
            each.name not in self.siblings and len(each.ports) > 1
            for port in alone
            for each in self._near(port).get_connector_profiles()
        )


def connect(connector: Connector, source: Any, target: Any) -> str:
    """Gives the connection's id."""
    own = from_nvlist(source.get_port_profile().properties)
    properties = dict(connector.properties)
    if "dataport.data_type" in own:
        usual = {"interface_type": "corba_cdr", "dataflow_type": "push", "subscription_type": "new"}
        properties = {f"dataport.{key}": value for key, value in usual.items()} | properties
        properties["dataport.data_type"] = own["dataport.data_type"]  # as the port itself spells it
    code, made = source.connect(
        RTC.ConnectorProfile(_name_of(connector), "", [source, target], to_nvlist(properties))
    )
    if code == RTC.RTC_OK:
        return str(made.connector_id)
    if by_another := _ids_between(source, target):  # such as a second host with the same profile
        return by_another.pop()
    raise InputError(f"{connector.source} does not connect to {connector.target}; check their types")


def _name_of(connector: Connector) -> str:
    return f"{connector.source}_{connector.target}"


def _ids_between(port: Any, other: Any) -> set[str]:
    """Of the connections to `other`, as far as `port` knows."""
    return {
        each.connector_id
        for each in port.get_connector_profiles()
        if any(other._is_equivalent(end) for end in each.ports)
    }
