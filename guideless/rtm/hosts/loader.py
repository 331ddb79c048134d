"""Loads component files by path, as rtcd does."""

from __future__ import annotations

import importlib.util
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.rtm.component import Component


def find_component(type_name: str, load_path: Sequence[Path]) -> type[Component]:
    for folder in load_path:
        if (folder / f"{type_name}.py").is_file():
            return load_component((folder / f"{type_name}.py").resolve())
    known = sorted(file.stem for folder in load_path for file in folder.glob("[A-Z]*.py"))
    raise InputError(f"{unknown_name('component type', type_name, known)}; see manager.modules.load_path")


@cache
def load_component(file: Path) -> type[Component]:
    spec = importlib.util.spec_from_file_location(f"guideless_component_{file.stem}", file)
    if spec is None or spec.loader is None or not file.is_file():
        raise InputError(f"{file}: no such component file; check the path")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except GuidelessError:
        raise
    except Exception as error:
        raise InputError(f"{file}: cannot be loaded: {error!r}") from None
    component = getattr(module, file.stem, None)
    if not (isinstance(component, type) and issubclass(component, Component)):
        raise InputError(f"{file}: has no guideless component called {file.stem}; run it with rtcd")
    return component
