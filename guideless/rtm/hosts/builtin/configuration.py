"""SDO's `Configuration`: named sets of parameter values, of which one is active."""

from __future__ import annotations

from typing import Any, NoReturn

import omniORB.any

from guideless.errors import InputError
from guideless.rtm.component import Component
from guideless.rtm.hosts.builtin.orb import from_nvlist, to_nvlist
from guideless.rtm.idl import SDOPackage, SDOPackage__POA


class Configuration(SDOPackage__POA.Configuration):
    def __init__(self, component: Component, sets: dict[str, dict[str, str]], active: str) -> None:
        self._component, self._sets, self._active = component, sets, active

    def get_configuration_sets(self) -> list[Any]:
        return [self.get_configuration_set(name) for name in list(self._sets)]

    def get_configuration_set(self, name: str) -> Any:
        if name not in self._sets:
            raise SDOPackage.InternalError(f"there is no configuration set {name}")
        return SDOPackage.ConfigurationSet(name, "", to_nvlist(self._sets[name]))

    def get_active_configuration_set(self) -> Any:
        return self.get_configuration_set(self._active)

    def set_configuration_set_values(self, given: Any) -> bool:
        """Also makes a set that is new: that is how RT System Editor first tries to add one."""
        if not given.id:
            raise SDOPackage.InvalidParameter("a configuration set needs a name")
        return self._store(given.id, from_nvlist(given.configuration_data))

    def add_configuration_set(self, given: Any) -> bool:
        if not given.id or given.id in self._sets:
            return False
        return self._store(given.id, from_nvlist(given.configuration_data))

    def remove_configuration_set(self, name: str) -> bool:
        return name not in ("default", self._active) and self._sets.pop(name, None) is not None

    def activate_configuration_set(self, name: str) -> bool:
        if name not in self._sets or name.startswith("_"):
            raise SDOPackage.InvalidParameter(f"there is no configuration set {name}")
        self._component.configure(self._sets[name])
        self._active = name
        return True

    def get_configuration_parameters(self) -> list[Any]:
        return []

    def get_configuration_parameter_values(self) -> list[Any]:
        return to_nvlist(self._sets[self._active])

    def get_configuration_parameter_value(self, name: str) -> Any:
        if name not in self._sets[self._active]:
            raise SDOPackage.InvalidParameter(f"there is no parameter {name}")
        return omniORB.any.to_any(self._sets[self._active][name])

    def set_configuration_parameter(self, name: str, value: Any) -> bool:
        self.get_configuration_parameter_value(name)
        return self._store(self._active, {name: omniORB.any.from_any(value)})

    def add_service_profile(self, _profile: Any) -> NoReturn:
        """RT System Editor takes False for "observers are supported", and an exception for "poll"."""
        raise SDOPackage.NotAvailable("this host takes no observers")

    def remove_service_profile(self, _id: str) -> bool:
        return False

    def set_device_profile(self, _profile: Any) -> NoReturn:
        raise SDOPackage.NotAvailable("this host has no device profiles or composite components")

    add_organization = remove_organization = set_device_profile

    def _store(self, name: str, values: dict[str, Any]) -> bool:
        texts = {key: str(value) for key, value in values.items()}
        try:
            if not name.startswith("_"):
                self._component.parse(texts)
        except InputError as error:
            self._component.log.warning("refused: %s", error)
            raise SDOPackage.InvalidParameter(str(error)) from None
        self._sets[name] = self._sets.get(name, {}) | texts
        if name == self._active:
            self._component.configure(texts)
        return True
