"""Makes a floor, vehicles, things, rules and faults from a seed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from benchmarks.common import write_yaml
from benchmarks.trials.coverage import disturbances_for, drives_by_camera, settings_for
from benchmarks.trials.disturbances import Disturbance
from guideless.files.scenario import STOPPABLE
from tests.support.maps import write_ros_map
from tests.support.paths import ROBOT

_BAY, _DEPTH = 2.7, 1.1
_HABITS = ("unstamped", "repeating", "no-orientation", "zero-for-no-return", "error-codes", "stuck-beam")
_COMPONENTS = [name for name in STOPPABLE if name not in ("Localizer", "ModelRender")]
_FROM_STARTS = 2.6  # metres; nearer things would be inside the floor scanner's line from the outset
_PIXEL = 0.05
_RACKING = {
    "depth": _DEPTH,
    "height": 4,
    "post": {"width": 0.09, "depth": 0.07, "colour": "#1c4a96"},
    "beam": {"height": 0.11, "depth": 0.05, "colour": "#e8641b"},
    "levels": [1.35, 2.7, 3.9],
}

Box = tuple[float, float, float, float]  # x0, y0, x1, y1


@dataclass(frozen=True)
class Trial:
    scenario: Path
    settings: dict[str, object]  # parameters, for each component that has them
    keep_out: Box | None = None
    drive_settings: dict[str, Any] = field(default_factory=dict)
    disturbances: Sequence[Disturbance] = ()

    @property
    def struck_components(self) -> set[str]:
        links = (each.link for each in self.disturbances if hasattr(each, "link"))
        return {end.instance for link in links for end in (link.source, link.target)}


@dataclass(frozen=True)
class _Floor:
    """Aisles along x between rows of racks, with a cross aisle before them and perhaps one after."""

    aisles: list[float]
    width: float  # of an aisle
    length: float
    cross: float  # the width of a cross aisle
    is_through: bool

    @property
    def x(self) -> list[float]:
        return [-self.cross, self.length + self.cross * self.is_through]

    @property
    def y(self) -> list[float]:
        return [-self.width / 2 - _DEPTH, self.aisles[-1] + self.width / 2 + _DEPTH]


def generate(seed: int, folder: Path) -> Trial:
    random = np.random.default_rng(seed)
    by_camera, of_the_software = drives_by_camera(seed), np.random.default_rng([seed, 1])
    disturbances = disturbances_for(seed, of_the_software)
    has_a_plc = any("Plc" in name for name in Trial(folder, {}, disturbances=disturbances).struck_components)
    vehicle = _vehicle(random) | (_cameras() if by_camera else {})
    diagonal = math.hypot(vehicle["body"]["length"], vehicle["body"]["width"])
    width = round(diagonal + random.uniform(0.3, 1.6), 2)
    aisles = [round(i * (width + _DEPTH), 2) for i in range(random.integers(2, 4))]
    cross = round(diagonal + random.uniform(1.0, 2.6), 2)
    floor = _Floor(aisles, width, _BAY * int(random.choice([2, 2, 3])), cross, bool(random.random() < 0.8))
    count = int(random.choice([1, 1, 1, 1, 1, 2, 2, 2, 3]))
    count = 1 if by_camera or has_a_plc else count
    spots = _spots(random, floor, diagonal, 3 * count)
    starts, goals = spots[:count], spots[count:]
    robots = [
        {"start": start, "goals": goals[i::count][: 1 + (count == 1 and random.random() < 0.3)]}
        for i, start in enumerate(starts)
    ]
    _write_site(folder, floor, _rules(random, floor, starts), by_camera)
    write_yaml(folder / "robot.yaml", **vehicle)
    scenario = write_yaml(
        folder / "scenario.yaml",
        site="site.yaml",
        robot="robot.yaml",
        pose_source="camera" if by_camera else "truth",
        robots=robots,
        things=_things(random, floor, starts) + _movers(random, floor),
        faults=_faults(random, count),
        habits=[habit for habit in _HABITS if random.random() < 0.25],
    )
    settings: dict[str, object] = {
        "MaxSpeed": round(random.uniform(0.7, 2.0), 2),
        "GridSize": random.choice([0.05, 0.05, 0.1]),
        "Patience": random.integers(3, 9),
        "GiveUp": 20,
    }
    keep_out = _keep_out(random, floor, starts, folder) if random.random() < 0.15 else None
    settings |= {"KeepOutFile": folder / "keep-out.yaml"} if keep_out else {}
    return Trial(scenario, settings, keep_out, settings_for(seed, of_the_software), disturbances)


def _cameras() -> dict[str, Any]:
    """The example robot's."""
    cameras = yaml.safe_load(ROBOT.read_text())["cameras"]
    return {
        "cameras": {
            name: each | {"calibration": str(ROBOT.parent / each["calibration"])}
            for name, each in cameras.items()
        }
    }


def _vehicle(random: np.random.Generator) -> dict[str, Any]:
    length, width = round(random.uniform(0.55, 1.2), 2), round(random.uniform(0.4, 0.75), 2)
    x, y = round(0.36 * length, 3), round(0.36 * width, 3)
    return {
        "body": {"length": length, "width": width, "height": round(random.uniform(0.4, 1.2), 2)},
        "wheels": {"diameter": 0.15, "at": {"fl": [x, y], "fr": [x, -y], "rl": [-x, y], "rr": [-x, -y]}},
        "limits": {
            "wheel_speed": round(random.uniform(1.0, 2.2), 2),
            "acceleration": round(random.uniform(0.6, 1.5), 2),
            "braking": round(random.uniform(0.6, 2.5), 2),
            "steer_deg": int(random.choice([90, 120, 180, 180])),
            "steer_rate_deg": int(random.choice([60, 120, 180, 180, 180, 180])),
        },
    }


def _write_site(folder: Path, floor: _Floor, rules: list[dict[str, Any]], by_camera: bool) -> None:
    rows = [y - (floor.width + _DEPTH) / 2 for y in (*floor.aisles, floor.aisles[-1] + floor.width + _DEPTH)]
    extent = {"x": floor.x, "y": floor.y}
    if by_camera:  # These need posts and beams to look at.
        bays = [{"start": [0, y], "bays": [_BAY] * round(floor.length / _BAY)} for y in rows]
        write_yaml(folder / "site.yaml", floor=extent, racking={"pallet": _RACKING}, rows=bays, traffic=rules)
        return
    racks = [(x + _BAY / 2, y) for y in rows for x in np.arange(0, floor.length - 0.1, _BAY)]
    lines = (f"R{i},rack,{x:.3f},{y:.3f},0,0\n" for i, (x, y) in enumerate(racks))
    (folder / "layout.csv").write_text("id,type,x,y,z,yaw_deg\n" + "".join(lines))
    rack = {"landmark": True, "parts": [{"box": [_BAY, _DEPTH, 2.0], "at": [0, 0, 1.0]}]}
    write_yaml(folder / "site.yaml", floor=extent, layout="layout.csv", types={"rack": rack}, traffic=rules)


def _spots(random: np.random.Generator, floor: _Floor, diagonal: float, count: int) -> list[dict[str, float]]:
    """Poses at which the body can turn, and which are apart if the floor allows."""
    spots: list[dict[str, float]] = []
    for attempt in range(2000):
        x = random.uniform(floor.x[0] + diagonal / 2 + 0.3, floor.x[1] - diagonal / 2 - 0.3)
        y = random.choice(floor.aisles) + random.uniform(-1, 1) * (
            floor.width - diagonal - 0.25
        ) / 2 * random.integers(2)
        others = spots if attempt < 500 else spots[: count // 3]
        if all(math.dist((x, y), (each["x"], each["y"])) > diagonal + 0.8 for each in others):
            spots.append(
                {"x": round(x, 2), "y": round(y, 2), "yaw_deg": int(random.choice([0, 0, 180, 180, 90]))}
            )
        if len(spots) == count:
            break
    return spots


def _rules(
    random: np.random.Generator, floor: _Floor, starts: list[dict[str, float]]
) -> list[dict[str, Any]]:
    rules = []
    for y in (each for each in floor.aisles if random.random() < 0.25):
        kinds: list[dict[str, Any]] = [{"speed": round(random.uniform(0.3, 0.6), 2)}]
        if floor.is_through:
            kinds.append({"one_way": str(random.choice(["+x", "-x"]))})
        if all(abs(start["y"] - y) > floor.width / 2 for start in starts):
            kinds += [{"closed": True}, {"capacity": 1}]
        area = {"x": [0, floor.length], "y": [y - floor.width / 2, y + floor.width / 2]}
        rules.append(area | kinds[random.integers(len(kinds))])
    return rules


def _point(
    random: np.random.Generator, floor: _Floor, starts: list[dict[str, float]], reach: float
) -> list[float]:
    """In an aisle or its mouth, and away from the starts; or nothing."""
    x = random.uniform(-1.0, floor.length)
    y = random.choice(floor.aisles) + random.uniform(-0.5, 0.5) * floor.width
    is_free = all(math.dist((x, y), (each["x"], each["y"])) > _FROM_STARTS + reach for each in starts)
    return [round(x, 2), round(y, 2)] if is_free else []


def _things(
    random: np.random.Generator, floor: _Floor, starts: list[dict[str, float]]
) -> list[dict[str, Any]]:
    things = []
    for _ in range(random.integers(0, 6)):
        size = random.uniform(0.3, 1.2, 2).round(2).tolist()
        kind = [{"box": [*size, 1.2]}, {"box": [*size, 0.144]}, {"hole": [*size, 0.4]}][random.integers(3)]
        until = {"until": int(random.integers(8, 25))} if random.random() < 0.4 else {}
        if at := _point(random, floor, starts, max(size) / 2):
            things.append(kind | {"at": at} | until)
    return things


def _movers(random: np.random.Generator, floor: _Floor) -> list[dict[str, Any]]:
    """People who walk from one end of an aisle or a cross aisle to the other, and stop for nothing."""
    movers = []
    for _ in range(random.choice([0, 0, 1, 1, 2])):
        axis, sign, speed = int(random.integers(2)), int(random.choice([-1, 1])), random.uniform(0.5, 1.5)
        low, high = (floor.x, floor.y)[axis]
        at = [
            -random.uniform(0.3, floor.cross - 0.3),
            random.choice(floor.aisles) + random.uniform(-0.35, 0.35) * floor.width,
        ]
        at[axis], velocity, start = high if sign < 0 else low, [0.0, 0.0], random.uniform(0, 15)
        velocity[axis] = round(sign * speed, 2)
        period = {"from": round(start, 1), "until": round(start + (high - low) / speed, 1)}
        movers.append(
            {"box": [0.45, 0.45, 1.7], "at": np.round(at, 2).tolist(), "velocity": velocity} | period
        )
    return movers


def _faults(random: np.random.Generator, robots: int) -> list[dict[str, Any]]:
    faults = []
    for _ in range(random.integers(0, 4)):
        start, component = round(random.uniform(1, 20), 1), str(random.choice(_COMPONENTS))
        until = {"until": round(start + random.uniform(0.3, 6), 1)}
        scanner = str(random.choice(["level", "floor"]))
        kinds = [{"frozen": scanner} | until, *[{"stopped": component} | until] * 2, {"restarted": component}]
        robot = {"robot": int(random.integers(robots)) + 1}
        faults.append(kinds[random.integers(4)] | {"from": start} | robot)
        if "until" in faults[-1] and random.random() < 0.3:  # An operator's first remedy.
            faults.append({"restarted": "Drive", "from": round(start + 0.2, 1)} | robot)
    return faults


def _keep_out(
    random: np.random.Generator, floor: _Floor, starts: list[dict[str, float]], folder: Path
) -> Box | None:
    if not (at := _point(random, floor, starts, 0.0)):
        return None
    corner, half = np.array([floor.x[0], floor.y[0]]), random.uniform(0.3, 1.0, 2)
    (x0, y0), (x1, y1) = (
        np.maximum(np.rint((at + sign * half - corner) / _PIXEL), 0).astype(int) for sign in (-1, 1)
    )
    shades = np.full(np.ceil(np.ptp([floor.y, floor.x], axis=1) / _PIXEL).astype(int) + 4, 254)
    shades[y0:y1, x0:x1] = 0
    write_ros_map(folder / "keep-out", shades, _PIXEL, (*corner.tolist(), 0))
    return tuple((np.tile(corner, 2) + _PIXEL * np.array([x0, y0, x1, y1])).tolist())
