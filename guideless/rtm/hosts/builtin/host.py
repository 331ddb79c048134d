"""Creates components in this process, names them, and owns their clock."""

from __future__ import annotations

import itertools
import logging
import threading
import time
from pathlib import Path
from typing import Self

from omniORB import CORBA

from guideless.errors import GuidelessError, InputError
from guideless.files.profile import Member
from guideless.rtm.clock import Clock, LockStepClock
from guideless.rtm.component import Component
from guideless.rtm.hosts.builtin.configuration import Configuration
from guideless.rtm.hosts.builtin.naming import NameServer
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.builtin.rt_object import RTObject
from guideless.rtm.hosts.builtin.settings import Settings
from guideless.rtm.hosts.loader import find_component, load_component
from guideless.rtm.parameter import path_of

LOCK_STEP = 0.02  # seconds

_log = logging.getLogger("guideless.host")


class Host:
    def __init__(self, settings: Settings, clock: Clock | None = None, private_names: bool = False) -> None:
        """With `private_names`, a name server that this starts serves no other process, and dies with this one."""
        self.settings, self.clock = settings, clock or Clock()
        for key in settings.ignored_keys:
            _log.warning("%s is ignored by the built-in host", key)
        endpoints = settings.items("corba.endpoints") or settings.items("corba.endpoint")
        self.broker = Broker(endpoints, settings.text("corba.args"))
        addresses = (
            settings.items("corba.nameservers", "localhost") if settings.flag("naming.enable", True) else []
        )
        self.name_servers = [NameServer(self.broker, address) for address in addresses]
        self.objects: dict[str, RTObject] = {}
        self._names: dict[str, list[str]] = {}
        self._preloaded = {
            each.__name__: each for each in map(self._preload, settings.items("manager.modules.preload"))
        }
        self.is_interrupted = self.is_stopping = False
        self._private_names = private_names
        self._lock = threading.RLock()

    def __enter__(self) -> Self:
        try:
            for server in self.name_servers:
                server.ensure_running(outlives_a_kill=not self._private_names)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_exception: object) -> None:
        # All stop before any is disconnected, so that the last "stand still" gets through.
        for each in reversed(list(self.objects.values())):
            each.context.close()
        for each in reversed(list(self.objects.values())):
            self.remove(each)
        for server in self.name_servers:
            server.close()

    @property
    def declarations(self) -> list[type[Component]]:
        return [*self._preloaded.values(), *(type(each.component) for each in self.objects.values())]

    def declaration(self, type_name: str) -> type[Component]:
        return self._preloaded.get(type_name) or find_component(type_name, self.settings.load_path)

    def unused_name(self, type_name: str) -> str:
        return next(name for i in itertools.count() if (name := f"{type_name}{i}") not in self.objects)

    def create(self, member: Member) -> RTObject:
        declaration = self.declaration(member.type_name)
        chosen = self.settings.of_component(declaration, member)
        taken = [name for name in chosen.names for server in self.name_servers if server.find(name)]
        if member.instance in self.objects or taken:
            raise InputError(
                f"{member.instance} is already running; stop it, or choose another instance name"
            )
        values = chosen.sets["default"] | chosen.sets[chosen.active_set]
        component = declaration(member.instance, self.clock, self.settings.folder, values)
        configuration = Configuration(component, chosen.sets, chosen.active_set)
        created = RTObject(self.broker, component, configuration, chosen.rate, self.remove)
        self.objects[member.instance], self._names[member.instance] = created, chosen.names
        for server, name in itertools.product(self.name_servers, chosen.names):
            try:
                server.bind(name, created.reference)
            except CORBA.Exception as error:
                raise GuidelessError(f"the name server at {server} did not take {name}: {error}") from None
        return created

    def remove(self, leaving: RTObject) -> None:
        with self._lock:
            if self.objects.get(leaving.component.name) is leaving:
                for server, name in itertools.product(
                    self.name_servers, self._names.pop(leaving.component.name)
                ):
                    server.unbind(name, leaving.reference)
                leaving.close()
                del self.objects[leaving.component.name]

    def failure_of(self, instance: str) -> GuidelessError | None:
        """Why a component of this process is in the error state."""
        cause = self.objects[instance].context.failure if instance in self.objects else None
        if cause is None:
            return None
        kind = InputError if isinstance(cause, InputError) else GuidelessError
        return kind(f"{instance}: {cause if isinstance(cause, GuidelessError) else repr(cause)}")

    def pass_time(self, seconds: float) -> None:
        """Wait; or in lock-step, run each component in turn for that much simulated time."""
        if self.is_interrupted:
            raise KeyboardInterrupt
        if not isinstance(self.clock, LockStepClock):
            time.sleep(seconds)
            return
        for _ in range(max(1, round(seconds / LOCK_STEP))):
            self.clock.elapsed = round(self.clock.elapsed + LOCK_STEP, 6)
            for each in list(self.objects.values()):
                each.context.run_if_due()

    def tidy(self) -> None:
        """Put back names that a server has lost, and drop connections to processes that have died."""
        with self._lock:
            for instance, each in self.objects.items():
                for server, name in itertools.product(self.name_servers, self._names[instance]):
                    server.keep_bound(name, each.reference)
        for each in list(self.objects.values()):
            for port in each.ports:
                port.drop_dead_connectors()

    def _preload(self, module: str) -> type[Component]:
        file = Path(module.replace("\\", "/"))
        if len(file.parts) > 1:
            return load_component(path_of(module, self.settings.folder).with_suffix(".py").resolve())
        return find_component(file.stem, self.settings.load_path)
