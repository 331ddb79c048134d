"""Reads FleetManager's robot files, and sets up the lanes for them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path

from guideless.errors import InputError
from guideless.files.conf import items_of
from guideless.files.robot import read_robot
from guideless.fleet.lanes.ground import Ground
from guideless.fleet.traffic.control import Traffic
from guideless.fleet.vehicle import Vehicle
from guideless.fleet.warm_up import warm_up_traffic
from guideless.localisation.outlook import Forecaster
from guideless.localisation.warm_up import warm_up_outlook
from guideless.planning.warm_up import warm_up_dodging, warm_up_free_space
from guideless.rtm.parameter import path_of
from guideless.site.model import SiteModel


def robot_files(numbers: Sequence[int], usual: Path, others: str, folder: Path) -> dict[int, Path]:
    """`others` is the parameter OtherRobotFiles."""
    files: dict[int, Path] = {}
    for item in items_of(others):
        if not (match := re.fullmatch(r"(\d{1,19})\s*:\s*(.+)", item)):
            raise InputError(f"OtherRobotFiles: {item!r} is not an id and a file, such as 2:large.yaml")
        if (number := int(match[1])) not in numbers or number in files:
            raise InputError(f"OtherRobotFiles: robot {number} is not among Robots, or is listed twice")
        files[number] = path_of(match[2], folder)
    return dict.fromkeys(numbers, usual) | files


def vehicles_of(files: Mapping[int, Path], seen: SiteModel | None) -> dict[int, Vehicle]:
    """With a model that is `seen`, each can foretell how well its cameras would do there."""

    @cache
    def read(file: Path) -> Vehicle:
        robot = read_robot(file)
        return Vehicle.of(robot, lru_cache(4096)(Forecaster(seen, robot.cameras).sigma_at) if seen else None)

    if seen:
        warm_up_outlook()
    return {number: read(file) for number, file in files.items()}


def traffic_for(ground: Ground | None, vehicles: Mapping[int, Vehicle]) -> Traffic | None:
    """One robot in a site without rules has no traffic to mind, and drives better on a route of its own."""
    if ground is None:
        return None
    # Its jobs are checked by the lanes too.
    for warm_up in (warm_up_traffic, warm_up_dodging, warm_up_free_space):
        warm_up()
    if len(vehicles) == 1 and not ground.model.site.traffic:
        return None
    return Traffic(ground, {size for each in vehicles.values() for size in (each.empty, each.laden)})
