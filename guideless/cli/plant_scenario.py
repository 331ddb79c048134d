"""The scenario of a plant's simulated vehicles, which says where each begins."""

from __future__ import annotations

import contextlib
import itertools
import math
from pathlib import Path
from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.files.conf import read_conf
from guideless.files.robot import Robot, read_robot
from guideless.files.scenario import read_scenario
from guideless.files.site import Site
from guideless.files.site_reader import read_site
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.installation import DATA_FOLDER
from guideless.site.clearance import SiteClearance
from guideless.site.errors import PlanningError
from guideless.site.model import SiteModel

SITE, ROBOT = "site/site.yaml", "robot/robot.yaml"  # in a machine's folder
_ROOM = 0.6  # metres, added to the circle in which a laden vehicle turns
_GRID = 0.5  # metres


def scenario_for(model: Path | None, count: int) -> dict[str, Any]:
    """With the files and the starts of the vehicle in `model`. A real one needs none, so no fault stops this."""
    names, given = {"site": SITE, "robot": ROBOT}, []
    site = read_site(DATA_FOLDER / "examples/sites/depot/site.yaml")
    robot = read_robot(DATA_FOLDER / "examples/robots/a/carrier.yaml")
    if model is not None:
        with contextlib.suppress(InputError):
            conf = read_conf(model / "conf/MapBuilder.conf")
            names = {
                key: conf.get(f"conf.default.{key.title()}File") or usual for key, usual in names.items()
            }
            site, robot = read_site(model / names["site"]), read_robot(model / names["robot"])
        with contextlib.suppress(InputError):
            given = [mission.start for mission in read_scenario(model / "scenario.yaml").missions]
    starts = (
        {"x": p.x, "y": p.y, "yaw_deg": round(math.degrees(p.yaw), 3)}
        for p in _with_free_starts(given, count, site, robot)
    )
    return {
        "format": 1,
        **names,
        "pose_source": "truth",
        "robots": [{"start": each, "goals": []} for each in starts],
    }


def _with_free_starts(given: list[Pose], count: int, site: Site, robot: Robot) -> list[Pose]:
    """`count` in all. The added ones are clear of the racks, the places and each other, as long as there is room."""
    size = 2 * robot.laden.body.footprint.outer_radius + _ROOM
    clearance, starts = SiteClearance(SiteModel(site), Footprint(size, size)), list(given)
    xs, ys = (
        np.arange(low + size / 2, high, _GRID).round(1).tolist() for low, high in (site.floor.x, site.floor.y)
    )
    for pose in itertools.starmap(Pose, itertools.product(xs, ys)):
        if len(starts) >= count:
            break
        if all(pose.distance_to(each) > size for each in (*starts, *site.places.values())) and _fits(
            clearance, pose
        ):
            starts.append(pose)
    return starts + [Pose(site.floor.x[0], site.floor.y[0])] * (count - len(starts))


def _fits(clearance: SiteClearance, pose: Pose) -> bool:
    try:
        clearance.check_goal(pose)
    except PlanningError:
        return False
    return True
