"""Runs a declared component under OpenRTM-aist 2.x."""

from __future__ import annotations

import logging
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import OpenRTM_aist

from guideless.errors import InputError
from guideless.rtm.component import Component
from guideless.rtm.health import status_list
from guideless.rtm.hosts.loader import load_component
from guideless.rtm.hosts.openrtm_ports import DataIn, DataOut, PatientPort, Service
from guideless.rtm.hosts.openrtm_process import RtcdProcess, ToRtcLog
from guideless.rtm.idl import RTC
from guideless.rtm.parameter import Parameter
from guideless.rtm.ports import Consumer, InPort, OutPort, Provider

_UNSET_RATE = 1000  # Hz; where no .conf file gives a rate, this wins over the component's own


def register(manager: Any, component: type[Component], spec: list[str]) -> None:
    profile = OpenRTM_aist.Properties(defaults_str=spec)
    manager.registerFactory(profile, lambda manager: Adapter(manager, component), OpenRTM_aist.Delete)
    RtcdProcess.of(manager).declarations[component.__name__] = component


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
        self.patient_ports: list[PatientPort] = []
        self._accepted: dict[tuple[str, str], str] = {}  # by set and parameter

    def onInitialize(self) -> Any:
        self._component = self._declaration(self.getInstanceName())
        self._log = ToRtcLog(self._rtcout)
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
        added: PatientPort
        for port in self._component.ports.values():
            if isinstance(port, InPort):
                self.addInPort(port.name, added := DataIn(port))
            elif isinstance(port, OutPort):
                self.addOutPort(port.name, added := DataOut(port))
            else:
                assert isinstance(port, Provider | Consumer)
                servant = self._component.servant(port) if isinstance(port, Provider) else None
                self.addPort(added := Service(port, servant))
            self.patient_ports.append(added)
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
        return RTC.RTC_OK

    def get_status_list(self) -> list[Any]:
        return status_list(self._component)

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
