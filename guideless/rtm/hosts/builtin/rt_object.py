"""A component as other programs see it: OpenRTM's `DataFlowComponent`."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any, NoReturn

from guideless.rtm.component import Component
from guideless.rtm.health import status_list
from guideless.rtm.hosts.builtin.configuration import Configuration
from guideless.rtm.hosts.builtin.data_ports import InPortService, OutPortService
from guideless.rtm.hosts.builtin.execution import ExecutionContext
from guideless.rtm.hosts.builtin.orb import Broker, to_nvlist
from guideless.rtm.hosts.builtin.port_service import PortService
from guideless.rtm.hosts.builtin.service_ports import ConsumerService, ProviderService
from guideless.rtm.idl import RTC, OpenRTM__POA, SDOPackage
from guideless.rtm.ports import Consumer, InPort, OutPort, Port, Provider


class RTObject(OpenRTM__POA.DataFlowComponent):
    def __init__(
        self,
        broker: Broker,
        component: Component,
        configuration: Configuration,
        rate: float,
        on_exit: Callable[[RTObject], None],
    ) -> None:
        self.component = component
        self.properties = {
            key: value for key, value in component.properties().items() if not key.startswith("conf.")
        }
        self.properties["instance_name"] = component.name
        self._broker, self._on_exit = broker, on_exit
        self.reference = broker.publish(self)
        self._configuration = broker.publish(configuration)
        self.ports = [
            port_service(broker, component, self.reference, port) for port in component.ports.values()
        ]
        self.context = ExecutionContext(broker, component, self.reference, rate)

    def close(self) -> None:
        self.context.close()
        for port in self.ports:
            port.close()
        for reference in (self._configuration, self.context.reference, self.reference):
            self._broker.withdraw(reference)

    def exit(self) -> Any:
        self.context.close()
        # The caller is answered first; the object cannot be withdrawn under its call.
        threading.Thread(target=self._on_exit, args=(self,), daemon=True).start()
        return RTC.RTC_OK

    def get_component_profile(self) -> Any:
        keys = ("instance_name", "type_name", "description", "version", "vendor", "category")
        ports = [port.get_port_profile() for port in self.ports]
        return RTC.ComponentProfile(
            *(self.properties[key] for key in keys), ports, None, to_nvlist(self.properties)
        )

    def get_ports(self) -> list[Any]:
        return [port.reference for port in self.ports]

    def get_configuration(self) -> Any:
        return self._configuration

    def get_owned_contexts(self) -> list[Any]:
        return [self.context.reference]

    def get_context(self, handle: int) -> Any:
        return self.context.reference if handle == 0 else None

    def get_context_handle(self, context: Any) -> int:
        return 0 if self.is_alive(context) else -1

    def is_alive(self, context: Any) -> bool:
        return context is not None and bool(self.context.reference._is_equivalent(context))

    def attach_context(self, _context: Any) -> int:
        return -1

    def get_sdo_id(self) -> str:
        return self.component.name

    def get_sdo_type(self) -> str:
        return self.properties["description"]

    def get_device_profile(self) -> Any:
        return SDOPackage.DeviceProfile("", "", "", "", [])

    def get_status_list(self) -> list[Any]:
        return status_list(self.component)

    def get_monitoring(self) -> NoReturn:
        raise SDOPackage.InterfaceNotImplemented("there is no monitoring")

    def _nothing(self) -> list[Any]:
        return []

    def _no_such(self, name: str) -> NoReturn:
        raise SDOPackage.InvalidParameter(f"there is no {name}")

    def _not_from_outside(self, *_arguments: Any) -> Any:
        """The life cycle belongs to the component's own context."""
        return RTC.PRECONDITION_NOT_MET

    get_participating_contexts = get_organizations = get_owned_organizations = _nothing
    get_service_profiles = _nothing
    get_service_profile = get_sdo_service = get_status = _no_such
    initialize = finalize = detach_context = on_initialize = on_finalize = on_startup = _not_from_outside
    on_shutdown = on_activated = on_deactivated = on_aborting = on_error = on_reset = _not_from_outside
    on_execute = on_state_update = on_rate_changed = _not_from_outside


def port_service(broker: Broker, component: Component, owner: Any, port: Port) -> PortService:
    name = f"{component.name}.{port.name}"
    if isinstance(port, InPort):
        return InPortService(broker, name, owner, port)
    if isinstance(port, OutPort):
        return OutPortService(broker, name, owner, port)
    if isinstance(port, Provider):
        return ProviderService(broker, name, owner, port, component.servant(port))
    assert isinstance(port, Consumer)
    return ConsumerService(broker, name, owner, port)
