"""How a component is doing, as both hosts give it in the SDO's status list, where `guideless doctor` reads it."""

from __future__ import annotations

import contextlib
import json
import os
import shutil
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import omniORB.any
from omniORB import CORBA

from guideless.errors import GuidelessError, InputError
from guideless.rtm.component import Component
from guideless.rtm.idl import SDOPackage
from guideless.rtm.parameter import FolderParameter
from guideless.rtm.ports import InPort
from guideless.rtm.stamps import time_of

_STATUS = "guideless.health"
_LATELY = 5.0  # seconds
_LASTING = 1.0  # seconds; a busy machine has shorter troubles all the time


@dataclass(frozen=True)
class Health:
    """All is empty for another maker's component."""

    time: float | None = None  # by its wall clock
    failure: str = ""  # that has put it in the error state
    has_bad_input: bool = False  # That was a file's or a parameter's fault.
    warnings: list[str] = field(default_factory=list)
    since_executed: float = 0.0  # seconds since its last period began, while it is active
    lags: dict[str, float] = field(
        default_factory=dict
    )  # by port: its last message's arrival, less its stamp
    free_bytes: dict[str, int] = field(default_factory=dict)  # by each folder that it writes; 0 if read-only


def status_list(component: Component) -> list[Any]:
    failure, clock = component.failure, component.clock
    arrivals = {name: port.arrival for name, port in component.ports.items() if isinstance(port, InPort)}
    lags = {
        name: clock.now() - (clock.steady() - last.time) - time_of(last.message.tm)
        for name, last in arrivals.items()
        if last
        and clock.steady() - last.time < _LATELY
        and hasattr(last.message, "tm")
        and time_of(last.message.tm)
    }
    folders = [
        component.file(name) for name in component.declared(FolderParameter) if getattr(component, name)
    ]
    health = Health(
        clock.now(),
        "" if failure is None else str(failure) if isinstance(failure, GuidelessError) else repr(failure),
        isinstance(failure, InputError),
        component.warnings(_LASTING) if component.active else [],
        clock.steady() - component.executed_at if component.active else 0.0,
        lags,
        {str(folder.absolute()): _free_bytes(folder.absolute()) for folder in folders},
    )
    return [SDOPackage.NameValue(_STATUS, omniORB.any.to_any(json.dumps(asdict(health))))]


def health_of(reference: Any) -> Health:
    with contextlib.suppress(CORBA.Exception):
        for status in (each for each in reference.get_status_list() if each.name == _STATUS):
            values = json.loads(status.value.value())
            return Health(**{name: values[name] for name in asdict(Health()) if name in values})
    return Health()


def _free_bytes(folder: Path) -> int:
    existing = next(each for each in (folder, *folder.parents) if each.exists())
    return shutil.disk_usage(existing).free if os.access(existing, os.W_OK) else 0
