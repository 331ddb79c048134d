"""Creates components in this process, names them, and owns their clock."""

from __future__ import annotations

import itertools
import logging
import threading
import time
from pathlib import Path
from typing import Any, Self

from guideless.errors import GuidelessError, InputError
from guideless.files.profile import Member
from guideless.rtm.clock import Clock, LockStepClock
from guideless.rtm.component import Component
from guideless.rtm.hosts.builtin.configuration import Configuration
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.builtin.rt_object import RTObject
from guideless.rtm.hosts.builtin.settings import ELSEWHERE, Settings
from guideless.rtm.hosts.loader import find_component, load_component
from guideless.rtm.hosts.names import TIDYING_PERIOD, Names
from guideless.rtm.parameter import path_of

LOCK_STEP = 0.02  # seconds

_log = logging.getLogger("guideless.host")


class Host:
    def __init__(self, settings: Settings, clock: Clock | None = None, private_names: bool = False) -> None:
        """With `private_names`, a name server that this starts serves no other process, and dies with this one."""
        self.settings, self.clock = settings, clock or Clock()
        for key in settings.ignored_keys:
            _log.warning("%s is ignored by the built-in host", key)
        self.broker = Broker(settings.endpoints, settings.text("corba.args"))
        self.names = Names(self.broker, settings, private_names)
        self.objects: dict[str, RTObject] = {}
        self._preloaded = {
            each.__name__: each for each in map(self._preload, settings.items("manager.modules.preload"))
        }
        self.is_interrupted = self.is_stopping = False
        self._lock = threading.RLock()
        self._closed = threading.Event()

    def __enter__(self) -> Self:
        try:
            self.names.open()
        except BaseException:
            self.__exit__()
            raise
        threading.Thread(target=self._drop_dead_connectors, name="connectors", daemon=True).start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._closed.set()
        # All stop before any is disconnected, so that the last "stand still" gets through.
        for each in reversed(list(self.objects.values())):
            each.context.close()
        self._take_leave()
        for each in reversed(list(self.objects.values())):
            self.remove(each)
        self.names.close()

    @property
    def declarations(self) -> list[type[Component]]:
        return [*self._preloaded.values(), *(type(each.component) for each in self.objects.values())]

    def declaration(self, type_name: str) -> type[Component]:
        return self._preloaded.get(type_name) or find_component(type_name, self.settings.load_path)

    def unused_name(self, type_name: str) -> str:
        return next(name for i in itertools.count() if (name := f"{type_name}{i}") not in self.objects)

    def create(self, member: Member) -> Any:
        """Gives its reference."""
        declaration = self.declaration(member.type_name)
        chosen = self.settings.of_component(declaration, member)
        if member.instance in self.objects or any(map(self.names.find, chosen.names)):
            raise InputError(
                f"{member.instance} is already running; stop it, or choose another instance name. "
                f"If another host has made it by mistake, list it in that one's {ELSEWHERE}"
            )
        values = chosen.sets["default"] | chosen.sets[chosen.active_set]
        component = declaration(member.instance, self.clock, self.settings.folder, values)
        configuration = Configuration(component, chosen.sets, chosen.active_set)
        created = self.objects[member.instance] = RTObject(
            self.broker, component, configuration, chosen.rate, self.remove
        )
        self.names.add(member.instance, chosen.names, created.reference)
        return created.reference

    def own(self, instance: str) -> Any:
        return found.reference if (found := self.objects.get(instance)) else None

    def near(self, reference: Any) -> Any:
        return self.broker.local_servant(reference) or reference

    def remove(self, leaving: RTObject) -> None:
        with self._lock:
            if self.objects.get(leaving.component.name) is leaving:
                self.names.remove(leaving.component.name)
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

    def _take_leave(self) -> None:
        """Of other processes, all at once, as each connection to one that is frozen takes seconds."""
        partings = [
            threading.Thread(target=port.disconnect, args=(connector.connector_id,), daemon=True)
            for each in list(self.objects.values())
            for port in each.ports
            for connector in port.get_connector_profiles()
            if not all(map(self.broker.local_servant, connector.ports))
        ]
        for parting in partings:
            parting.start()
        for parting in partings:
            parting.join()

    def _drop_dead_connectors(self) -> None:
        while not self._closed.wait(TIDYING_PERIOD):
            for port in [port for each in list(self.objects.values()) for port in each.ports]:
                port.drop_dead_connectors()

    def _preload(self, module: str) -> type[Component]:
        file = Path(module.replace("\\", "/"))
        if len(file.parts) > 1:
            return load_component(path_of(module, self.settings.folder).with_suffix(".py").resolve())
        return find_component(file.stem, self.settings.load_path)
