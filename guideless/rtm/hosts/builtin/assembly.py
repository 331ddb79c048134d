"""Puts a system together from its profile, through the same interfaces that RT System Editor uses."""

from __future__ import annotations

import logging
from collections.abc import Collection, Iterable
from typing import Any
from urllib.parse import parse_qsl

import omniORB
from omniORB import CORBA

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.conf import under
from guideless.files.profile import Connector, Member, PortName, SystemProfile
from guideless.rtm.hosts.builtin.data_ports import InPortService
from guideless.rtm.hosts.builtin.host import Host
from guideless.rtm.hosts.builtin.orb import from_nvlist, to_nvlist
from guideless.rtm.hosts.builtin.port_service import PortService
from guideless.rtm.hosts.builtin.service_ports import ConsumerService
from guideless.rtm.idl import RTC, SDOPackage
from guideless.rtm.ports import Consumer, InPort

_ACTIVATION_TIMEOUT = 120_000  # milliseconds; a first activation compiles the hot loops

_log = logging.getLogger("guideless.host")


class Assembly:
    def __init__(self, host: Host, profile: SystemProfile | None = None) -> None:
        self._host, self._profile = host, profile or SystemProfile()
        self._references: dict[str, Any] = {}
        self._taps: list[tuple[Connector, PortService]] = []

    def start(self) -> None:
        """Do what rtc.conf asks for; then create the profile's components, or join those that already run."""
        settings = self._host.settings
        for entry in settings.items("manager.components.precreate"):
            type_name, _, query = entry.partition("?")
            options = dict(parse_qsl(query))
            sets = {"default": under(options, "conf.default")}
            instance = options.get("instance_name") or self._host.unused_name(type_name)
            self._references[instance] = self._host.create(Member(instance, type_name, sets=sets)).reference
        for member in self._profile.members:
            self._find_or_create(member)
        self._connect([*self._preconnections(), *self._profile.connectors])
        members = [member.instance for member in self._profile.members if member.instance in self._references]
        self._activate([*settings.items("manager.components.preactivation"), *members])

    def mend(self) -> None:
        """Take components that were restarted elsewhere back in. What was undone by hand stays undone."""
        self._host.tidy()
        restarted = []
        try:
            for member in self._profile.members:
                found = None if member.instance in self._host.objects else self._look_up(member)
                if found is not None and not found._is_equivalent(self._references.get(member.instance)):
                    restarted.append(member.instance)
                    self._join(member, found)
            self._connect(self._profile.connectors, only_of=restarted)
            self._activate(restarted)
        except (GuidelessError, CORBA.Exception) as error:
            _log.warning("%s could not be taken back in yet: %s", ", ".join(restarted), error)
            for instance in restarted:
                self._references.pop(instance, None)

    def kill(self, instance: str) -> None:
        """End a component of this process as a crash would: disconnected before it can send a stop."""
        victim = self._host.objects[instance]
        for port in victim.ports:
            port.disconnect_all()
        self._host.remove(victim)
        del self._references[instance]

    def revive(self, instance: str) -> None:
        """Start a killed component anew, as the profile has it."""
        self._find_or_create(next(each for each in self._profile.members if each.instance == instance))
        self._connect(self._profile.connectors, only_of=[instance])
        for connector, own in self._taps:
            if connector.source.instance == instance:
                self._join_ports(connector, self._port(connector.source), own.reference)
        self._activate([instance])

    def reactivate(self, instance: str) -> None:
        self._host.objects[instance].context.deactivate_component(self._references[instance])
        self._activate([instance])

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

    def _tap(self, name: PortName, own: PortService) -> None:
        connector = Connector(name, PortName("listener", name.port), isinstance(own, ConsumerService))
        self._join_ports(connector, self._port(name), own.reference)
        self._taps.append((connector, own))

    def _find_or_create(self, member: Member) -> None:
        if member.instance in self._references:
            self._configure(member)
        elif (found := self._look_up(member)) is not None:
            self._join(member, found)
        else:
            try:
                self._host.declaration(member.type_name)
            except InputError as error:
                if member.required:
                    raise InputError(
                        f"{member.instance} is not running, and cannot be created: {error}"
                    ) from None
                _log.warning("%s is not running; it is taken in when it starts", member.instance)
                return
            self._references[member.instance] = self._host.create(member).reference

    def _look_up(self, member: Member) -> Any:
        for server in self._host.name_servers:
            if found := server.find(member.naming_path or f"{member.instance}.rtc"):
                return found._unchecked_narrow(RTC.RTObject)
        return None

    def _join(self, member: Member, reference: Any) -> None:
        _log.info("%s runs elsewhere, and is joined", member.instance)
        self._references[member.instance] = reference
        self._configure(member)

    def _configure(self, member: Member) -> None:
        try:
            configuration = self._references[member.instance].get_configuration()
            known = [each.id for each in configuration.get_configuration_sets()]
            for name, values in member.sets.items():
                store = (
                    configuration.set_configuration_set_values
                    if name in known
                    else configuration.add_configuration_set
                )
                store(SDOPackage.ConfigurationSet(name, "", to_nvlist(values)))
            if member.active_set and any(member.sets.values()):
                configuration.activate_configuration_set(member.active_set)
        except CORBA.Exception as error:
            raise GuidelessError(
                f"{member.instance} did not take the profile's configuration: {error}"
            ) from None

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
        if name.instance not in self._references:
            path = text.partition("://")[2].partition("/")[2].removesuffix(f".{name.port}")
            found = self._look_up(Member(name.instance, "", f"{path or name.instance}.rtc"))
            if found is None:
                raise InputError(f"preconnect: {unknown_name('component', name.instance, self._references)}")
            self._references[name.instance] = found
        return name

    def _connect(self, connectors: Iterable[Connector], only_of: Collection[str] | None = None) -> None:
        for connector in connectors:
            ends = {connector.source.instance, connector.target.instance}
            if ends <= self._references.keys() and (only_of is None or ends & set(only_of)):
                self._join_ports(connector, self._port(connector.source), self._port(connector.target))

    def _join_ports(self, connector: Connector, source: Any, target: Any) -> None:
        def are_joined() -> bool:
            return any(
                target._is_equivalent(p) for each in source.get_connector_profiles() for p in each.ports
            )

        try:
            own = from_nvlist(source.get_port_profile().properties)
            properties = dict(connector.properties)
            if "dataport.data_type" in own:
                usual = {"interface_type": "corba_cdr", "dataflow_type": "push", "subscription_type": "new"}
                properties = {f"dataport.{key}": value for key, value in usual.items()} | properties
                properties["dataport.data_type"] = own["dataport.data_type"]  # as the port itself spells it
            name = f"{connector.source}_{connector.target}"
            profile = RTC.ConnectorProfile(name, "", [source, target], to_nvlist(properties))
            if are_joined() or source.connect(profile)[0] == RTC.RTC_OK or are_joined():
                return
        except CORBA.SystemException as error:
            raise GuidelessError(
                f"{connector.source} or {connector.target} does not answer: {error}"
            ) from None
        raise InputError(f"{connector.source} does not connect to {connector.target}; check their types")

    def _port(self, name: PortName) -> Any:
        try:
            profiles = self._references[name.instance].get_component_profile().port_profiles
        except CORBA.SystemException as error:
            raise GuidelessError(f"{name.instance} does not answer: {error}") from None
        ports = {each.name.rpartition(".")[2]: each.port_ref for each in profiles}
        if name.port not in ports:
            raise InputError(f"{name.instance}: {unknown_name('port', name.port, ports)}")
        return ports[name.port]

    def _activate(self, instances: Iterable[str]) -> None:
        for instance in instances:
            if instance not in self._references:
                raise InputError(f"preactivation: {unknown_name('component', instance, self._references)}")
            reference = self._references[instance]
            try:
                context = reference.get_owned_contexts()[0]
                omniORB.setClientCallTimeout(context, _ACTIVATION_TIMEOUT)
                if context.get_component_state(reference) == RTC.INACTIVE_STATE:
                    context.activate_component(reference)
                failed = context.get_component_state(reference) == RTC.ERROR_STATE
            except CORBA.SystemException as error:
                raise GuidelessError(f"{instance} does not answer: {error}") from None
            if failed:
                raise self._host.failure_of(instance) or GuidelessError(
                    f"{instance} is in error; see its log"
                )
