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
        instance, _, port_name = name.partition(".")
        role = "provided" if isinstance(port, Provider) else "required"
        self.full_descriptor = f"{instance}.port.{port_name}.{role}.{self.descriptor}"

    def key_of_counterpart(self, peers: list[Any]) -> str:
        """The property for the other end's interface of this type, whatever that calls its instance."""
        for interface in (each for peer in peers for each in peer.interfaces):
            if plain_type(interface.type_name) == self._type and interface.polarity != self._polarity:
                return f"port.{interface.type_name}.{interface.instance_name}"
        raise ConnectionRefused(f"the other end has no {self._type} interface to match this one")


class ProviderService(_ServicePortService):
    def __init__(self, broker: Broker, name: str, owner: Any, port: Provider, servant: Any) -> None:
        super().__init__(broker, name, owner, port)
        self._port, self._service = port, broker.publish(servant)

    def offer(self, connector_id: str, asked: dict[str, Any], peers: list[Any]) -> dict[str, Any]:
        """A script connects this port alone, and reads the reference from the connector's properties."""
        keys = [self.full_descriptor, f"port.{self.descriptor}"]
        if peers:
            keys.append(self.key_of_counterpart(peers))
        return dict.fromkeys(keys, self.broker.orb.object_to_string(self._service))

    def accept(self, connector_id: str, offered: dict[str, Any]) -> None:
        self._port.is_cut_off = False

    def release(self, connector_id: str) -> None:
        self._port.is_cut_off = not self.get_connector_profiles()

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
        """Connected alone, it takes the provider that the caller has put in the properties, if any."""
        if peers:
            self._keys[connector_id] = self.key_of_counterpart(peers)
        elif (named := asked.get(self.full_descriptor, "")) in asked:
            self._keys[connector_id] = named
        elif f"port.{self.descriptor}" in asked:
            self._keys[connector_id] = f"port.{self.descriptor}"
        elif asked.get("port.connection.strictness") == "strict":
            raise ConnectionRefused("no provider was given")
        return {}

    def accept(self, connector_id: str, offered: dict[str, Any]) -> None:
        if connector_id not in self._keys:
            return
        ior = offered.get(self._keys[connector_id], "")
        if not ior.startswith("IOR:"):
            raise ConnectionRefused("the other end offered no provider")
        self._providers[connector_id] = self.broker.orb.string_to_object(ior)._unchecked_narrow(
            self._port.idl_type
        )
        self._port.attach(self._providers[connector_id])

    def release(self, connector_id: str) -> None:
        self._keys.pop(connector_id, None)
        is_in_use = connector_id == next(reversed(self._providers), None)
        self._providers.pop(connector_id, None)
        if is_in_use:
            self._port.attach(next(reversed(self._providers.values()), None))
