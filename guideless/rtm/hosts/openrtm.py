"""Runs a declared component under OpenRTM-aist 2.x."""

from __future__ import annotations

import logging
import sys
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any

import OpenRTM_aist
from omniORB import CORBA

from guideless.errors import InputError
from guideless.files.profile import are_same_type
from guideless.rtm.component import Component
from guideless.rtm.hosts.loader import load_component
from guideless.rtm.idl import RTC
from guideless.rtm.parameter import Parameter
from guideless.rtm.ports import Consumer, InPort, OutPort, Provider
from guideless.rtm.worker import Worker

_UNCHANGED = OpenRTM_aist.ConnectorListenerStatus.NO_CHANGE
_UNSET_RATE = 1000  # Hz; where no .conf file gives a rate, this wins over the component's own
_UNSENT = 8  # messages that wait for a slow reader


def register(manager: Any, component: type[Component], spec: list[str]) -> None:
    profile = OpenRTM_aist.Properties(defaults_str=spec)
    manager.registerFactory(profile, lambda manager: Adapter(manager, component), OpenRTM_aist.Delete)


def main_alone() -> None:
    component = load_component(Path(sys.argv.pop(1)))

    def create(manager: Any) -> None:
        getattr(sys.modules[component.__module__], f"{component.__name__}Init")(manager)
        manager.createComponent(component.__name__)

    manager = OpenRTM_aist.Manager.init(sys.argv)
    manager.setModuleInitProc(create)
    manager.activateManager()
    manager.runManager()


class Adapter(OpenRTM_aist.DataFlowComponentBase):
    def __init__(self, manager: Any, declaration: type[Component]) -> None:
        super().__init__(manager)
        self._declaration = declaration
        self._workers: list[Worker] = []
        self._accepted: dict[tuple[str, str], str] = {}  # by set and parameter

    def onInitialize(self) -> Any:
        self._component = self._declaration(self.getInstanceName())
        self._log = _ToRtcLog(self._rtcout)
        self._component.log.addHandler(self._log)
        self._component.log.setLevel(logging.DEBUG)
        self._component.log.propagate = False
        try:
            self._component = self._declaration(self.getInstanceName(), settings=self._active_settings())
        except InputError as error:
            self._component.log.error("%s", error)
            return RTC.BAD_PARAMETER
        self._apply_configuration()
        for context in self.get_owned_contexts():
            if context.get_rate() == _UNSET_RATE:
                context.set_rate(self._declaration.rate)
        sets, names = OpenRTM_aist.ConfigurationSetListenerType, OpenRTM_aist.ConfigurationSetNameListenerType
        for event in (sets.ON_SET_CONFIG_SET, sets.ON_ADD_CONFIG_SET):
            self.addConfigurationSetListener(event, self._apply_configuration)
        self.addConfigurationSetNameListener(names.ON_ACTIVATE_CONFIG_SET, self._apply_configuration)
        for port in self._component.ports.values():
            if isinstance(port, InPort):
                self._add_in_port(port)
            elif isinstance(port, OutPort):
                self._add_out_port(port)
            elif isinstance(port, Provider | Consumer):
                self._add_service_port(port)
        return RTC.RTC_OK

    def onActivated(self, ec_id: int) -> Any:
        return self._attempt(self._component.activate)

    def onExecute(self, ec_id: int) -> Any:
        return self._attempt(self._component.execute)

    def onDeactivated(self, ec_id: int) -> Any:
        return self._attempt(self._component.deactivate)

    def onFinalize(self) -> Any:
        self._component.attempt(self._component.deactivate)
        self._component.log.removeHandler(self._log)
        for worker in self._workers:
            worker.close()
        return RTC.RTC_OK

    def _attempt(self, action: Callable[[], None]) -> Any:
        return RTC.RTC_ERROR if self._component.attempt(action) else RTC.RTC_OK

    def _active_settings(self) -> dict[str, str]:
        active = self._configsets.getActiveConfigurationSet()
        return {
            name: active.getProperty(name)
            for name in self._declaration.declared(Parameter)
            if active.hasKey(name)
        }

    def _apply_configuration(self, _changed: object = None) -> None:
        """OpenRTM stores any text in a set, so what is refused is put back."""
        for values in self._configsets.getConfigurationSets():
            for name, parameter in self._declaration.declared(Parameter).items():
                if values.hasKey(name) and not values.getName().startswith("__"):
                    key = (values.getName(), name)
                    try:
                        parameter.parse(values.getProperty(name))
                        self._accepted[key] = values.getProperty(name)
                    except InputError as error:
                        self._component.log.warning("refused: %s", error)
                        values.setProperty(name, self._accepted.get(key, parameter.default_text))
        self._component.configure(self._active_settings())

    def _add_in_port(self, declared: InPort) -> None:
        port = _TypedInPort(declared.name, OpenRTM_aist.instantiateDataType(declared.idl_type))
        self.addInPort(declared.name, port)
        events = OpenRTM_aist.ConnectorListenerType
        port.addConnectorDataListener(OpenRTM_aist.ConnectorDataListenerType.ON_RECEIVED, _Delivery(declared))
        port.addConnectorListener(events.ON_CONNECT, _Counter(declared, 1))
        port.addConnectorListener(events.ON_DISCONNECT, _Counter(declared, -1))

    def _add_out_port(self, declared: OutPort) -> None:
        port = _TypedOutPort(declared.name, OpenRTM_aist.instantiateDataType(declared.idl_type))
        self.addOutPort(declared.name, port)
        unsent: deque[Any] = deque(maxlen=1 if declared.type_name.endswith("CameraImage") else _UNSENT)

        def send() -> None:
            while unsent:
                port.write(unsent.popleft())

        # A `flush` connector would otherwise stall this component for as long as its reader is frozen.
        worker = Worker(f"{self._component.name}.{declared.name}", send)
        self._workers.append(worker)
        declared.sinks += [unsent.append, lambda _: worker.wake()]

    def _add_service_port(self, declared: Provider | Consumer) -> None:
        port = OpenRTM_aist.CorbaPort(declared.name)
        if isinstance(declared, Provider):
            port.registerProvider(
                declared.instance_name, declared.type_name, self._component.servant(declared)
            )
        else:
            port.registerConsumer(declared.instance_name, declared.type_name, _Attachment(declared))
        self.addPort(port)


class _Typed(OpenRTM_aist.PortBase):
    """OpenRTM leaves the check of data types to the editor, and would misread another type's bytes."""

    def notify_connect(self, profile: Any) -> tuple[Any, Any]:
        own = _data_type(self.getProfile())
        for port in profile.ports:
            if not are_same_type(own, theirs := _data_type(port.get_port_profile())):
                self._rtcout.RTC_WARN("not connected: this port carries %s, and the other %s", (own, theirs))
                return RTC.BAD_PARAMETER, profile
        return super().notify_connect(profile)


class _TypedInPort(_Typed, OpenRTM_aist.InPort):
    pass


class _TypedOutPort(_Typed, OpenRTM_aist.OutPort):
    pass


def _data_type(port_profile: Any) -> str:
    return str(OpenRTM_aist.NVUtil.toString(port_profile.properties, "dataport.data_type"))


class _Delivery(OpenRTM_aist.ConnectorDataListenerT):
    """Hands data over as it arrives, so that its age is true and OpenRTM's buffer never serves it stale."""

    def __init__(self, port: InPort) -> None:
        self._port = port

    def __call__(self, info: Any, data: Any) -> Any:
        self._port.deliver(data)
        return _UNCHANGED, data


class _Counter(OpenRTM_aist.ConnectorListener):
    def __init__(self, port: InPort, change: int) -> None:
        self._port, self._change = port, change

    def __call__(self, info: Any) -> Any:
        self._port.connections = max(self._port.connections + self._change, 0)
        return _UNCHANGED


class _Attachment(OpenRTM_aist.CorbaConsumer):
    def __init__(self, port: Consumer) -> None:
        super().__init__()
        self._port = port

    def setObject(self, reference: Any) -> bool:
        if CORBA.is_nil(reference):
            return False
        # A checked narrow would call the provider, which does not exist until it is activated.
        self._port.attach(reference._unchecked_narrow(self._port.idl_type))
        return True

    def releaseObject(self) -> None:
        self._port.attach(None)


class _ToRtcLog(logging.Handler):
    def __init__(self, stream: Any) -> None:
        super().__init__()
        self._stream = stream

    def emit(self, record: logging.LogRecord) -> None:
        level = {"DEBUG": "DEBUG", "INFO": "INFO", "WARNING": "WARN"}.get(record.levelname, "ERROR")
        getattr(self._stream, f"RTC_{level}")("%s", self.format(record))
