"""Data ports that push over `corba_cdr`, as OpenRTM's do by default."""

from __future__ import annotations

import copy
from typing import Any, NamedTuple

import omniORB
from omniORB import CORBA

from guideless.files.conf import items_of
from guideless.files.profile import are_same_type
from guideless.rtm.hosts.builtin.orb import Broker, from_nvlist
from guideless.rtm.hosts.builtin.port_service import ConnectionRefused, PortService
from guideless.rtm.hosts.connections import Outbox
from guideless.rtm.idl import OpenRTM, OpenRTM__POA
from guideless.rtm.ports import InPort, OutPort
from guideless.rtm.stamps import stamp


class _Encoding(NamedTuple):
    little_endian: bool
    stamps: bool


class _DataPortService(PortService):
    port_type = peer_type = ""

    def __init__(self, broker: Broker, name: str, owner: Any, port: InPort | OutPort) -> None:
        properties = {
            "port.port_type": self.port_type,
            "dataport.data_type": port.repository_id,
            "dataport.interface_type": "corba_cdr",
            "dataport.dataflow_type": "push",
            "dataport.subscription_type": "Any" if isinstance(port, InPort) else "flush,new",
            "dataport.marshaling_types": "cdr",
        }
        super().__init__(broker, name, owner, properties)
        self.type_code = CORBA.TypeCode(port.repository_id)

    def offer(self, connector_id: str, asked: dict[str, Any], peers: list[Any]) -> dict[str, Any]:
        for key, only in (
            ("interface_type", "corba_cdr"),
            ("dataflow_type", "push"),
            ("marshaling_type", "cdr"),
        ):
            if str(asked.get(f"dataport.{key}") or only).strip().lower() != only:
                raise ConnectionRefused(f"{key} is {asked[f'dataport.{key}']}; this host has only {only}")
        own = self.properties["dataport.data_type"]
        others = [from_nvlist(peer.properties) for peer in peers]
        if not any(other.get("port.port_type") == self.peer_type for other in others):
            raise ConnectionRefused(f"the other end is not a {self.peer_type}")
        for other in others:
            if not are_same_type(own, theirs := other.get("dataport.data_type", "")):
                raise ConnectionRefused(f"this port carries {own}, and the other {theirs}")
        return {}


class InPortService(_DataPortService):
    port_type, peer_type = "DataInPort", "DataOutPort"

    def __init__(self, broker: Broker, name: str, owner: Any, port: InPort) -> None:
        super().__init__(broker, name, owner, port)
        self.port = port
        self._receivers: dict[str, Any] = {}

    def offer(self, connector_id: str, asked: dict[str, Any], peers: list[Any]) -> dict[str, Any]:
        super().offer(connector_id, asked, peers)
        receiver = self._receivers[connector_id] = self.broker.publish(
            _Receiver(self, _is_little_endian(asked), _policy(asked) in ("on_received", "on_read"))
        )
        self.port.connections = len(self._receivers)
        return {
            "dataport.corba_cdr.inport_ior": self.broker.orb.object_to_string(receiver),
            "dataport.corba_cdr.inport_ref": receiver,
        }

    def release(self, connector_id: str) -> None:
        if connector_id in self._receivers:
            self.broker.withdraw(self._receivers.pop(connector_id))
        self.port.connections = len(self._receivers)


class _Receiver(OpenRTM__POA.InPortCdr):
    def __init__(self, service: InPortService, little_endian: bool, stamps: bool) -> None:
        self._service, self._little_endian, self._stamps = service, little_endian, stamps

    def put(self, data: bytes) -> Any:
        try:
            message = omniORB.cdrUnmarshal(self._service.type_code, data, self._little_endian)
        except CORBA.SystemException:
            self._service.log.warning("dropped a message that is no %s", self._service.port.type_name)
            return OpenRTM.PORT_ERROR
        port = self._service.port
        port.deliver(_stamped(message, port) if self._stamps else message)
        return OpenRTM.PORT_OK


class OutPortService(_DataPortService):
    port_type, peer_type = "DataOutPort", "DataInPort"

    def __init__(self, broker: Broker, name: str, owner: Any, port: OutPort) -> None:
        super().__init__(broker, name, owner, port)
        self._port = port
        self._readers: dict[str, tuple[_Encoding, Any]] = {}  # and what takes its data
        port.sinks.append(self._write)

    def accept(self, connector_id: str, offered: dict[str, Any]) -> None:
        if "dataport.corba_cdr.inport_ior" not in offered:
            raise ConnectionRefused("the other end offers no corba_cdr receiver")
        receiver = self.broker.orb.string_to_object(offered["dataport.corba_cdr.inport_ior"])
        # A reader in this process only puts the message in a queue, so it cannot hold the writer up.
        remote = receiver._unchecked_narrow(OpenRTM.InPortCdr)
        reader = self.broker.local_servant(receiver) or Outbox(
            self.name, lambda data: remote.put(data) is not None
        )
        encoding = _Encoding(_is_little_endian(offered), _policy(offered) in ("on_write", "on_send"))
        self._readers[connector_id] = (encoding, reader)

    def release(self, connector_id: str) -> None:
        _, reader = self._readers.pop(connector_id, (None, None))
        if isinstance(reader, Outbox):
            reader.close()

    def _write(self, message: Any) -> None:
        encoded: dict[_Encoding, bytes] = {}
        for encoding, reader in list(self._readers.values()):
            if encoding not in encoded:
                sent = _stamped(message, self._port) if encoding.stamps else message
                encoded[encoding] = omniORB.cdrMarshal(self.type_code, sent, encoding.little_endian)
            reader.put(encoded[encoding])


def _is_little_endian(properties: dict[str, Any]) -> bool:
    return items_of(str(properties.get("dataport.serializer.cdr.endian", "")).lower())[:1] != ["big"]


def _policy(properties: dict[str, Any]) -> str:
    """When a connector sets `tm`, if it does."""
    return str(properties.get("dataport.timestamp_policy", "")).strip().lower()


def _stamped(message: Any, port: InPort | OutPort) -> Any:
    message = copy.copy(message)
    message.tm = stamp(port.clock.now())
    return message
