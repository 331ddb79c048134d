"""Shortens the first start after an install, at which numba compiles the hot loops.

Left alone, each loop is compiled when it is first called, one after another. Here the components' warm-ups are first
run as plain Python, to learn which loops they call with which types. Then all cores compile those into the cache.
"""

from __future__ import annotations

import contextlib
import gc
import hashlib
import multiprocessing
import os
import pkgutil
import signal
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numba
import numpy as np
from numba.extending import is_jitted
from tqdm import tqdm

import guideless
from guideless.geometry.compiler import cache_folder

_DODGING, _DETECTORS = "planning.warm_up:warm_up_dodging", "mapping.warm_up:warm_up_detectors"
_FREE_SPACE = "planning.warm_up:warm_up_free_space"
WARM_UPS = {
    "Localizer": ["localisation.warm_up:run_every_loop"],
    "FleetManager": [
        "localisation.warm_up:warm_up_outlook",
        "fleet.warm_up:warm_up_traffic",
        _DODGING,
        _FREE_SPACE,
    ],
    "Simulator": ["geometry.warm_up:warm_up_rays"],
    "MapMaintenance": ["mapping.warm_up:warm_up_grid"],
    "ObstacleDetection": [_DETECTORS],
    "BumpDetection": [_DETECTORS],
    "LocalPath": [_DODGING],
    "GlobalPath": [_DODGING, _FREE_SPACE],
}
_MOST_WORKERS = 4  # More would mostly repeat each other's work on NumPy's functions.
_WAITING, _TAKEN, _DONE = range(3)


class Job(NamedTuple):
    loop: Any  # numba's dispatcher
    signature: tuple[Any, ...]


def compile_ahead(component_types: Iterable[str]) -> None:
    """Call before any thread is started, as this forks. Whatever it misses is compiled on first use."""
    if (folder := cache_folder()) is None:
        return
    version, wanted = _version(), set(component_types)
    notes = {
        name: folder / f"{name}.compiled" for kind in WARM_UPS if kind in wanted for name in WARM_UPS[kind]
    }
    due = {name: note for name, note in notes.items() if not note.is_file() or note.read_text() != version}
    if due and _compile_on_all_cores(jobs_of(due)):
        for note in due.values():
            with contextlib.suppress(OSError):
                note.write_text(version)


def jobs_of(warm_ups: Iterable[str]) -> list[Job]:
    functions = [pkgutil.resolve_name(f"guideless.{name}") for name in warm_ups]
    jobs: dict[Any, Job] = {}
    with _loops_in_plain_python(jobs), np.errstate(all="ignore"):
        for function in functions:
            function()
    return list(jobs.values())


@contextlib.contextmanager
def _loops_in_plain_python(jobs: dict[Any, Job]) -> Iterator[None]:
    """Each loop's first call is noted in `jobs`."""

    def noting(loop: Any) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            if loop not in jobs:
                jobs[loop] = Job(loop, tuple(map(numba.typeof, arguments)))
            return loop.py_func(*arguments)

        return call

    modules = [module for name, module in sys.modules.items() if name.startswith("guideless.")]
    loops = [
        (module, name, each) for module in modules for name, each in vars(module).items() if is_jitted(each)
    ]
    for module, name, loop in loops:
        setattr(module, name, noting(loop))
    try:
        yield
    finally:
        for module, name, loop in loops:
            setattr(module, name, loop)


def _compile_on_all_cores(jobs: list[Job]) -> bool:
    context, count = multiprocessing.get_context("fork"), min(len(os.sched_getaffinity(0)), _MOST_WORKERS)
    states: Any = context.Array("b", len(jobs))
    # Each worker begins at another part of the list, since neighbours have subroutines in common.
    workers = [
        context.Process(target=_work, args=(jobs, states, i * len(jobs) // count)) for i in range(count)
    ]
    for worker in workers:
        worker.start()
    try:
        # Without a terminal, as in a service's log, the bar is drawn only now and then.
        period = 0.2 if sys.stderr and sys.stderr.isatty() else 5.0
        with tqdm(
            desc="first start: compiling", total=len(jobs), unit=" loops", mininterval=period, delay=1
        ) as bar:
            while any(worker.is_alive() for worker in workers):
                time.sleep(0.05)
                bar.update(states.get_obj()[:].count(_DONE) - bar.n)
    finally:
        for worker in workers:
            worker.kill()
            worker.join()
    return set(states.get_obj()) == {_DONE}


def _work(jobs: list[Job], states: Any, first: int) -> None:
    for stop in (signal.SIGINT, signal.SIGTERM):  # Ctrl-C is to end this without a traceback.
        signal.signal(stop, signal.SIG_DFL)
    gc.disable()  # Collecting among the compiler's objects would take a tenth of the time.
    for i in (*range(first, len(jobs)), *range(first)):
        with states.get_lock():
            is_mine, states[i] = states[i] == _WAITING, states[i] or _TAKEN
        if is_mine:
            jobs[i].loop.compile(jobs[i].signature)
            states[i] = _DONE


def _version() -> str:
    """Changes whenever numba may find its cache out of date."""
    times = sorted(file.stat().st_mtime_ns for file in Path(guideless.__file__).parent.rglob("*.py"))
    return hashlib.sha256(repr((times, numba.__version__, sys.version)).encode()).hexdigest()
