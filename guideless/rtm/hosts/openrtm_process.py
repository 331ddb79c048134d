"""What guideless does once in a process of OpenRTM-aist: it drops dead connections, and keeps a profile."""

from __future__ import annotations

import argparse
import atexit
import functools
import logging
import threading
import time
from pathlib import Path
from typing import Any

import OpenRTM_aist

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.conf import parse_conf
from guideless.files.profile import Member, read_profile
from guideless.rtm.clock import Clock
from guideless.rtm.component import CATEGORY, Component
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.builtin.settings import PROFILE, Settings
from guideless.rtm.hosts.keeper.keeper import PERIOD, Keeper
from guideless.rtm.hosts.names import TIDYING_PERIOD, Names

_log = logging.getLogger("guideless.host")


class RtcdProcess:
    """A `LocalHost` for the keeper."""

    settings: Settings
    names: Names

    def __init__(self, manager: Any) -> None:
        self.clock, self._manager = Clock(), manager
        self.declarations: dict[str, type[Component]] = {}
        _log.addHandler(ToRtcLog(manager.getLogbuf("guideless")))
        _log.setLevel(logging.INFO)
        _log.propagate = False
        jobs = [self._sweep, *[self._keep] * bool(manager.getConfig().getProperty(PROFILE))]
        for job in jobs:  # once the manager has loaded all modules, and runs
            manager.invoke(threading.Thread(target=job, daemon=True).start, OpenRTM_aist.TimeValue(0))

    @classmethod
    @functools.cache
    def of(cls, manager: Any) -> RtcdProcess:
        return cls(manager)

    def declaration(self, type_name: str) -> type[Component]:
        if type_name not in self.declarations:
            raise InputError(
                f"{unknown_name('component type', type_name, self.declarations)}; see manager.modules.preload"
            )
        return self.declarations[type_name]

    def create(self, member: Member) -> Any:
        """With the values that the built-in host would give it."""
        chosen = self.settings.of_component(self.declaration(member.type_name), member)
        values = {
            f"conf.{name}.{key}": text for name, each in chosen.sets.items() for key, text in each.items()
        }
        values |= {
            "configuration.active_config": chosen.active_set,
            "exec_cxt.periodic.rate": str(chosen.rate),
        }
        values["exec_cxt.activation_timeout"] = "120"  # seconds; a first activation compiles the hot loops
        for key, text in values.items():
            self._manager.getConfig().setProperty(f"{CATEGORY}.{member.instance}.{key}", text)
        created = self._manager.createComponent(f"{member.type_name}?instance_name={member.instance}")
        if created is None:
            raise GuidelessError(f"{member.instance} could not be created; see the log")
        self.names.add(member.instance, chosen.names, created.getObjRef())
        return created.getObjRef()

    def own(self, instance: str) -> Any:
        found = self._manager.getComponent(instance)
        return found.getObjRef() if found else None

    def near(self, reference: Any) -> Any:
        return reference

    def _sweep(self) -> None:
        while True:
            time.sleep(TIDYING_PERIOD)
            for component in self._manager.getComponents():
                for port in getattr(component, "patient_ports", ()):
                    port.drop_dead_connectors()

    def _keep(self) -> None:
        try:
            self.settings = _settings()
            profile = read_profile(self.settings.profile or Path())
            self.names = Names(Broker(self.settings.endpoints), self.settings)
            atexit.register(self.names.close)
            self.names.open()
            keeper = Keeper(self)
            for member in profile.members:
                keeper.add(member)
            keeper.start(profile.connectors, [member.instance for member in profile.members])
        except GuidelessError as error:
            _log.error("%s", error)
            self._manager.terminate()
            return
        while True:
            time.sleep(PERIOD)
            try:
                keeper.mend()
            except Exception:  # rtcd would go on without a keeper, and nobody would know.
                _log.exception("the profile could not be kept")


def _settings() -> Settings:
    """From rtcd's own arguments."""
    parser = argparse.ArgumentParser(add_help=False)
    parser.add_argument("-f", type=Path, default=Path("rtc.conf"))
    parser.add_argument("-o", action="append", default=[])
    options = parser.parse_known_args()[0]
    overrides = {key: value for each in options.o for key, value in parse_conf(each).items()}
    return Settings(options.f if options.f.is_file() else None, overrides, Path())


class ToRtcLog(logging.Handler):
    def __init__(self, stream: Any) -> None:
        super().__init__()
        self._stream = stream

    def emit(self, record: logging.LogRecord) -> None:
        level = {"DEBUG": "DEBUG", "INFO": "INFO", "WARNING": "WARN"}.get(record.levelname, "ERROR")
        getattr(self._stream, f"RTC_{level}")("%s", self.format(record))
