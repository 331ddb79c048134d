"""Service ports, under the property names by which OpenRTM's `CorbaPort` matches its interfaces."""

from __future__ import annotations

from typing import Any

from guideless.files.profile import plain_type
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.builtin.port_service import ConnectionRefused, PortService
from guideless.rtm.idl import RTC
from guideless.rtm.ports import Consumer, Provider, ServicePort


class _ServicePortService(PortService):
    def __init__(self, broker: Broker, name: str, owner: Any, port: ServicePort) -> None:
        super().__init__(broker, name, owner, {"port.port_type": "CorbaPort"})
        self._polarity = RTC.PROVIDED if isinstance(port, Provider) else RTC.REQUIRED
        self._type = plain_type(port.type_name)
        self.interfaces = [RTC.PortInterfaceProfile(port.instance_name, port.type_name, self._polarity)]
        self.descriptor = f"{port.type_name}.{port.instance_name}"

    def counterpart(self, peers: list[Any]) -> Any:
        """The other end's interface of this type, whatever it calls its instance."""
        for interface in (each for peer in peers for each in peer.interfaces):
            if plain_type(interface.type_name) == self._type and interface.polarity != self._polarity:
                return interface
        raise ConnectionRefused(f"the other end has no {self._type} interface to match this one")


class ProviderService(_ServicePortService):
    def __init__(self, broker: Broker, name: str, owner: Any, port: Provider, servant: Any) -> None:
        super().__init__(broker, name, owner, port)
        self._service = broker.publish(servant)

    def offer(self, connector_id: str, asked: dict[str, Any], peers: list[Any]) -> dict[str, Any]:
        wanted = self.counterpart(peers)
        instance, _, port = self.name.partition(".")
        keys = (
            f"{instance}.port.{port}.provided.{self.descriptor}",
            f"port.{self.descriptor}",
            f"port.{wanted.type_name}.{wanted.instance_name}",
        )
        return dict.fromkeys(keys, self.broker.orb.object_to_string(self._service))

    def close(self) -> None:
        super().close()
        self.broker.withdraw(self._service)


class ConsumerService(_ServicePortService):
    def __init__(self, broker: Broker, name: str, owner: Any, port: Consumer) -> None:
        super().__init__(broker, name, owner, port)
        self._port = port
        self._keys: dict[str, str] = {}  # by connector, the property that will hold its provider
        self._providers: dict[str, Any] = {}

    def offer(self, connector_id: str, asked: dict[str, Any], peers: list[Any]) -> dict[str, Any]:
        provided = self.counterpart(peers)
        self._keys[connector_id] = f"port.{provided.type_name}.{provided.instance_name}"
        return {}

    def accept(self, connector_id: str, offered: dict[str, Any]) -> None:
        ior = offered.get(self._keys[connector_id], "")
        if not ior.startswith("IOR:"):
            raise ConnectionRefused("the other end offered no provider")
        self._providers[connector_id] = self.broker.orb.string_to_object(ior)._unchecked_narrow(
            self._port.idl_type
        )
        self._port.attach(self._providers[connector_id])

    def release(self, connector_id: str) -> None:
        self._keys.pop(connector_id, None)
        if self._providers.pop(connector_id, None) is not None:
            self._port.attach(next(reversed(self._providers.values()), None))
