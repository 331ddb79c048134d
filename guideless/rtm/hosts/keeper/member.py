"""One of a profile's components as the keeper sees it: through the interfaces that RT System Editor uses."""

from __future__ import annotations

import math
from typing import Any

import omniORB
from omniORB import CORBA

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.profile import Member
from guideless.rtm.hosts.builtin.orb import to_nvlist
from guideless.rtm.idl import RTC, SDOPackage

_ACTIVATION_TIMEOUT = 120_000  # milliseconds; a first activation compiles the hot loops
_FIRST_WAIT, _LONGEST_WAIT = (
    1.0,
    60.0,
)  # seconds before a restart, doubled at each failure that soon follows one


class KeptMember:
    def __init__(self, member: Member, is_elsewhere: bool) -> None:
        """One that is `elsewhere` has a host of its own, which configures, activates and restarts it."""
        self.member, self.is_elsewhere = member, is_elsewhere
        self.reference: Any = None
        self.is_own = False  # It runs in the keeper's process.
        self.state: Any = None  # its `LifeCycleState`, or None if it did not answer the last look
        self.missed_at = -math.inf  # when it last did not
        self.is_to_be_activated = False
        self._context: Any = None
        self._ports: dict[str, Any] = {}
        self._restart_at: float | None = None
        self._restarted_at, self._wait = -math.inf, _FIRST_WAIT

    @property
    def name(self) -> str:
        return self.member.instance

    @property
    def is_there(self) -> bool:
        return self.state is not None

    def adopt(self, reference: Any) -> None:
        """It has been created or found, perhaps in the place of one that has died."""
        try:
            context, profiles = (
                reference.get_owned_contexts()[0],
                reference.get_component_profile().port_profiles,
            )
            self.state = context.get_component_state(reference)
        except (CORBA.SystemException, IndexError) as error:
            raise GuidelessError(f"{self.name} does not answer: {error}") from None
        self.reference, self._context, self._restart_at = reference, context, None
        self._ports = {each.name.rpartition(".")[2]: each.port_ref for each in profiles}

    def look(self, now: float) -> None:
        """A host that is shutting down stops its contexts before it disconnects its ports."""
        try:
            is_running = self._context is not None and self._context.is_running()
            self.state = self._context.get_component_state(self.reference) if is_running else None
        except CORBA.SystemException:
            self.state = None
        if self.state is None:
            self.miss(now)

    def miss(self, now: float) -> None:
        self.state, self.missed_at = None, now

    def forget(self) -> None:
        """So that it is adopted afresh."""
        self.reference = self._context = self.state = None

    def has_port(self, name: str) -> bool:
        return name in self._ports

    def port(self, name: str) -> Any:
        if name not in self._ports:  # Some components add ports while they run.
            self.adopt(self.reference)
        if name not in self._ports:
            raise InputError(f"{self.name}: {unknown_name('port', name, self._ports)}")
        return self._ports[name]

    def configure(self) -> None:
        try:
            configuration = self.reference.get_configuration()
            known = [each.id for each in configuration.get_configuration_sets()]
            for name, values in self.member.sets.items():
                store = (
                    configuration.set_configuration_set_values
                    if name in known
                    else configuration.add_configuration_set
                )
                store(SDOPackage.ConfigurationSet(name, "", to_nvlist(values)))
            if self.member.active_set and any(self.member.sets.values()):
                configuration.activate_configuration_set(self.member.active_set)
        except CORBA.Exception as error:
            raise GuidelessError(f"{self.name} did not take the profile's configuration: {error}") from None

    def activate(self) -> None:
        try:
            patient = self.reference.get_owned_contexts()[0]
            omniORB.setClientCallTimeout(patient, _ACTIVATION_TIMEOUT)
            try:
                if patient.get_component_state(self.reference) == RTC.INACTIVE_STATE:
                    patient.activate_component(self.reference)
            finally:
                omniORB.setClientCallTimeout(patient, 0)  # the ORB's usual one
            self.state = self._context.get_component_state(self.reference)
        except CORBA.SystemException as error:
            raise GuidelessError(f"{self.name} does not answer: {error}") from None
        self.is_to_be_activated = False

    def has_just_failed(self, now: float) -> bool:
        """True once for each failure. If somebody resets the component before its restart is due, that is off."""
        if self.state != RTC.ERROR_STATE:
            self._restart_at = self._restart_at if self.state is None else None
            return False
        if self._restart_at is not None:
            return False
        is_soon = now - self._restarted_at < _LONGEST_WAIT
        self._wait = min(2 * self._wait, _LONGEST_WAIT) if is_soon else _FIRST_WAIT
        self._restart_at = now + self._wait
        return True

    def reset_if_due(self, now: float) -> None:
        if self.state == RTC.ERROR_STATE and self._restart_at is not None and now >= self._restart_at:
            self._context.reset_component(self.reference)
            self._restart_at, self._restarted_at, self.is_to_be_activated = None, now, True
            self.look(now)
