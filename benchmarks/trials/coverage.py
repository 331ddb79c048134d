"""Deals the shipped profiles' connections, and Drive's parameters, out to the seeds. So a new one is tried unasked."""

from __future__ import annotations

import itertools
from functools import cache

import numpy as np

from benchmarks.trials.disturbances import (
    Broken,
    ClockStep,
    Cut,
    Delayed,
    Disturbance,
    Frozen,
    FullDisk,
    ReadOnlyDisk,
    StopAll,
)
from guideless.files.profile import Connector, read_profile
from guideless.installation import DATA_FOLDER
from guideless.rtm import Parameter
from guideless.rtm.hosts.loader import find_component

KINDS = (Cut, Delayed, Frozen, Broken)
_WITH_CAMERAS = ("Localizer0", "ModelRender0", "Recorder0")
_BY_CAMERA = 10  # One seed in so many drives by camera.


def drives_by_camera(seed: int) -> bool:
    return seed % _BY_CAMERA == _BY_CAMERA - 1


@cache
def links(by_camera: bool) -> list[Connector]:
    """Those that need the cameras, or the others. ScenarioPlayer's part is played by the trial itself."""
    found = {
        (each.source, each.target): each
        for name in ("simulation", "simulation-plc")
        for each in read_profile(DATA_FOLDER / "rtsystems" / f"{name}.xml").connectors
    }
    ends = {key: {end.instance for end in key} for key in found}
    return [
        found[key]
        for key in found
        if "ScenarioPlayer0" not in ends[key] and by_camera == bool(ends[key] & set(_WITH_CAMERAS))
    ]


@cache
def extremes() -> list[tuple[str, object]]:
    """Each of Drive's parameters at each end of its range."""
    parameters = find_component("Drive", [DATA_FOLDER / "components"]).declared(Parameter)
    return [(name, end) for name, each in parameters.items() for end in each.within or ()] + [("Guards", "")]


def settings_for(seed: int, random: np.random.Generator) -> dict[str, object]:
    """Every third trial has one extreme, and perhaps a second."""
    if seed % 3:
        return {}
    chosen = [seed // 3 % len(extremes()), *random.integers(len(extremes()), size=random.integers(2))]
    return dict(extremes()[each] for each in reversed(chosen))


def disturbances_for(seed: int, random: np.random.Generator) -> list[Disturbance]:
    """The next link's next fault, and perhaps others. A trial by camera has two links, as there are few of those."""
    by_camera = drives_by_camera(seed)
    pairs = list(itertools.product(links(by_camera), KINDS))
    turns = [2 * (seed // _BY_CAMERA) + n for n in range(2)] if by_camera else [seed - seed // _BY_CAMERA]
    made: list[Disturbance] = []
    for link, kind in (pairs[turn % len(pairs)] for turn in turns):
        delay = [round(float(random.choice([0.1, 0.18, 0.3, 0.6, 2.0])), 2)] * issubclass(kind, Delayed)
        made.append(kind(*_period(random), link, *delay))
    if random.random() < 0.2:
        made.append((FullDisk, ReadOnlyDisk)[random.integers(2)](*_period(random)))
    if random.random() < 0.2:
        made.append(StopAll(*_period(random)))
    if random.random() < 0.1:
        made.append(ClockStep(*_period(random), float(random.choice([-3600, -5, -0.3, 0.3, 5, 3600]))))
    return made


def _period(random: np.random.Generator) -> tuple[float, float]:
    """While most robots are under way."""
    start = round(random.uniform(2.5, 9), 1)
    return start, round(start + random.uniform(0.3, 7), 1)
