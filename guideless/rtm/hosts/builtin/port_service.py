"""RTC's `PortService`: the handshake by which ports connect.

`notify_connect` passes along a connector's ports. Each adds what it offers to the profile on the way out,
and takes what it needs from it on the way back.
"""

from __future__ import annotations

import contextlib
import logging
import threading
import uuid
from typing import Any

from omniORB import CORBA

from guideless.rtm.hosts.builtin.orb import Broker, from_nvlist, to_nvlist
from guideless.rtm.hosts.connections import Absences
from guideless.rtm.idl import RTC, RTC__POA


class ConnectionRefused(Exception):
    pass


class PortService(RTC__POA.PortService):
    def __init__(self, broker: Broker, name: str, owner: Any, properties: dict[str, str]) -> None:
        self.broker, self.name, self.owner, self.properties = broker, name, owner, properties
        self.interfaces: list[Any] = []
        self.log = logging.getLogger(f"guideless.{name}")
        self._connectors: dict[str, Any] = {}
        self._absences = Absences()
        self._lock = threading.Lock()  # never held during a call to another port
        self.reference = broker.publish(self)

    def offer(self, connector_id: str, asked: dict[str, Any], peers: list[Any]) -> dict[str, Any]:
        """Check the other ports' profiles, and give the properties by which they can reach this one."""
        return {}

    def accept(self, connector_id: str, offered: dict[str, Any]) -> None:
        """Take what the other ports have offered."""

    def release(self, connector_id: str) -> None:
        """Undo `offer` and `accept`, as far as they got."""

    def close(self) -> None:
        self.disconnect_all()
        self.broker.withdraw(self.reference)

    def get_port_profile(self) -> Any:
        connectors = self.get_connector_profiles()
        return RTC.PortProfile(
            self.name, self.interfaces, self.reference, connectors, self.owner, to_nvlist(self.properties)
        )

    def get_connector_profiles(self) -> list[Any]:
        return list(self._connectors.values())

    def get_connector_profile(self, connector_id: str) -> Any:
        return self._connectors.get(connector_id) or RTC.ConnectorProfile("", "", [], [])

    def connect(self, profile: Any) -> tuple[Any, Any]:
        if profile.connector_id in self._connectors:
            return RTC.PRECONDITION_NOT_MET, profile
        if not profile.ports or any(CORBA.is_nil(port) for port in profile.ports):
            return RTC.BAD_PARAMETER, profile
        profile.connector_id = profile.connector_id or str(uuid.uuid4())
        try:
            code, profile = profile.ports[0].notify_connect(profile)
        except CORBA.SystemException:
            code = RTC.BAD_PARAMETER
        if code != RTC.RTC_OK:
            _tell_to_disconnect(profile.ports, profile.connector_id)
        return code, profile

    def notify_connect(self, profile: Any) -> tuple[Any, Any]:
        position = self._position_in(profile)
        if position is None:
            return RTC.BAD_PARAMETER, profile
        others = profile.ports[:position] + profile.ports[position + 1 :]
        with self._lock:
            if profile.connector_id in self._connectors or any(map(self.is_connected_to, others)):
                return RTC.PRECONDITION_NOT_MET, profile
            self._connectors[profile.connector_id] = profile
        code = RTC.RTC_OK
        try:
            peers = [port.get_port_profile() for port in others]
            profile.properties += to_nvlist(
                self.offer(profile.connector_id, from_nvlist(profile.properties), peers)
            )
            if position + 1 < len(profile.ports):
                code, profile = profile.ports[position + 1].notify_connect(profile)
            if code == RTC.RTC_OK:
                self.accept(profile.connector_id, from_nvlist(profile.properties))
                self._connectors[profile.connector_id] = profile
        except (ConnectionRefused, CORBA.SystemException) as refusal:
            self.log.warning("not connected: %s", refusal)
            code = RTC.BAD_PARAMETER
        if code != RTC.RTC_OK:
            self.forget(profile.connector_id)
        return code, profile

    def disconnect(self, connector_id: str) -> Any:
        profile = self._connectors.get(connector_id)
        if profile is None:
            return RTC.BAD_PARAMETER
        _tell_to_disconnect(profile.ports, connector_id)
        self.forget(connector_id)
        return RTC.RTC_OK

    def notify_disconnect(self, connector_id: str) -> Any:
        profile = self.forget(connector_id)
        if profile is None:
            return RTC.BAD_PARAMETER
        _tell_to_disconnect(profile.ports[(self._position_in(profile) or 0) + 1 :], connector_id)
        return RTC.RTC_OK

    def disconnect_all(self) -> Any:
        for connector_id in list(self._connectors):
            self.disconnect(connector_id)
        return RTC.RTC_OK

    def forget(self, connector_id: str) -> Any:
        """End a connection on this side alone."""
        profile = self._connectors.pop(connector_id, None)
        if profile is not None:
            self.release(connector_id)
        return profile

    def is_connected_to(self, port: Any) -> bool:
        return any(
            port._is_equivalent(each) for profile in self.get_connector_profiles() for each in profile.ports
        )

    def drop_dead_connectors(self) -> None:
        for connector_id in self._absences.dead(self.get_connector_profiles(), self.broker.local_servant):
            self.forget(connector_id)

    def _position_in(self, profile: Any) -> int | None:
        return next((i for i, port in enumerate(profile.ports) if self.reference._is_equivalent(port)), None)


def _tell_to_disconnect(ports: list[Any], connector_id: str) -> None:
    """The first port that knows the connector passes the word on."""
    for port in ports:
        with contextlib.suppress(CORBA.SystemException):
            if port.notify_disconnect(connector_id) == RTC.RTC_OK:
                return
