"""What a component's file offers to the programs that load it."""

from __future__ import annotations

import importlib.util
import inspect
import os
import sys
from collections.abc import Callable
from typing import Any, NoReturn

from guideless.rtm.component import Component


def exports(component: type[Component]) -> tuple[list[str], Callable[[Any], None]]:
    """`<name>_spec`, which rtcprof looks for, and `<Name>Init`, which rtcd calls."""
    spec = [text for pair in component.properties().items() for text in pair] + [""]

    def init(manager: Any) -> None:
        from guideless.rtm.hosts.openrtm import register

        register(manager, component, spec)

    return spec, init


def run_alone(component: type[Component]) -> NoReturn:
    """Start one instance with this process's -f and -o arguments, under OpenRTM-aist where it is installed."""
    arguments = [inspect.getfile(component), *sys.argv[1:]]
    # OpenRTM-aist must be imported before any IDL stub, and this process is past that.
    first = "import OpenRTM_aist; from guideless.rtm.hosts.openrtm import main_alone; main_alone()"
    if importlib.util.find_spec("OpenRTM_aist") is None:
        first = "from guideless.cli.run import main_alone; main_alone()"
    os.execv(sys.executable, [sys.executable, "-c", first, *arguments])
