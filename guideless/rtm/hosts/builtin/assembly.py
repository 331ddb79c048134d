"""A system on the built-in host: what rtc.conf and the profile ask for, and ways into it for this process itself."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any
from urllib.parse import parse_qsl

from guideless.errors import InputError, unknown_name
from guideless.files.conf import under
from guideless.files.profile import Connector, Member, PortName, SystemProfile
from guideless.rtm.hosts.builtin.data_ports import InPortService
from guideless.rtm.hosts.builtin.host import Host
from guideless.rtm.hosts.builtin.port_service import PortService
from guideless.rtm.hosts.builtin.service_ports import ConsumerService
from guideless.rtm.hosts.keeper.keeper import Keeper
from guideless.rtm.hosts.keeper.link import connect
from guideless.rtm.ports import Consumer, InPort


class Assembly:
    def __init__(self, host: Host, profile: SystemProfile | None = None) -> None:
        self._host, self._profile = host, profile or SystemProfile()
        self.keeper = Keeper(host)
        self._taps: list[tuple[Connector, PortService]] = []

    def start(self) -> None:
        """Do what rtc.conf asks for; then create the profile's components, or join those that already run."""
        settings = self._host.settings
        for entry in settings.items("manager.components.precreate"):
            type_name, _, query = entry.partition("?")
            options = dict(parse_qsl(query))
            instance = options.get("instance_name") or self._host.unused_name(type_name)
            created = self._host.create(
                Member(instance, type_name, sets={"default": under(options, "conf.default")})
            )
            self.keeper.add(Member(instance, type_name), created)
        for member in self._profile.members:
            self.keeper.add(member)
        active = [
            *settings.items("manager.components.preactivation"),
            *(m.instance for m in self._profile.members),
        ]
        self.keeper.start([*self._preconnections(), *self._profile.connectors], active)

    def kill(self, instance: str) -> None:
        """End a component of this process as a crash would: disconnected before it can send a stop."""
        victim = self._host.objects[instance]
        for port in victim.ports:
            port.disconnect_all()
        self._host.remove(victim)
        self.keeper.members[instance].miss(self._host.clock.steady())

    def revive(self, instance: str) -> None:
        """Start a killed component anew, as the profile has it."""
        self._host.create(self.keeper.members[instance].member)
        self.keeper.mend()
        for connector, own in self._taps:
            if connector.source.instance == instance:
                connect(connector, self.port(connector.source), own.reference)

    def reactivate(self, instance: str) -> None:
        own = self._host.objects[instance]
        own.context.deactivate_component(own.reference)
        own.context.activate_component(own.reference)

    def listen(self, source: PortName, data_type: Any, keep: int = 1) -> InPort:
        """A port of this process's own, connected to `source` as any other would be."""
        port = InPort(data_type, "", keep).for_instance(source.port, self._host.clock)
        self._tap(source, InPortService(self._host.broker, f"listener.{source.port}", None, port))
        return port

    def service(self, provider: PortName, interface: Any) -> Consumer:
        """A consumer of this process's own, connected to `provider`."""
        port = Consumer(interface, "", timeout=30.0).for_instance(provider.port, self._host.clock)
        self._tap(provider, ConsumerService(self._host.broker, f"listener.{provider.port}", None, port))
        return port

    def port(self, name: PortName) -> Any:
        return self.keeper.members[name.instance].port(name.port)

    def _tap(self, name: PortName, own: PortService) -> None:
        connector = Connector(name, PortName("listener", name.port), isinstance(own, ConsumerService))
        connect(connector, self.port(name), own.reference)
        self._taps.append((connector, own))

    def _preconnections(self) -> Iterable[Connector]:
        for entry in self._host.settings.items("manager.components.preconnect"):
            source, _, query = entry.partition("?")
            options = parse_qsl(query)
            properties = {
                f"dataport.{key}": value for key, value in options if key.rstrip("0123456789") != "port"
            }
            for target in (value for key, value in options if key.rstrip("0123456789") == "port"):
                yield Connector(self._port_name(source), self._port_name(target), properties=properties)

    def _port_name(self, text: str) -> PortName:
        """`Drive0.odometry`, or `rtcname://localhost/Drive0.odometry` for a component elsewhere."""
        name = PortName.parse(text.rpartition("/")[2])
        if name.instance not in self.keeper.members:
            path = text.partition("://")[2].partition("/")[2].removesuffix(f".{name.port}")
            member = Member(name.instance, "", f"{path or name.instance}.rtc")
            if (found := self.keeper.find(member)) is None:
                raise InputError(
                    f"preconnect: {unknown_name('component', name.instance, self.keeper.members)}"
                )
            self.keeper.add(member, found)
        return name
