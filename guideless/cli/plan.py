"""guideless plan"""

from __future__ import annotations

import argparse
import json
import math
import time
from pathlib import Path

from guideless.cli.poses import parse_pose
from guideless.drive.kinds import chassis_of
from guideless.errors import InputError
from guideless.files.images import write_image
from guideless.files.robot import read_robot
from guideless.files.ros_map import read_ros_map
from guideless.files.site_reader import read_site
from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.planning.headings import facing_travel
from guideless.planning.route import MARGIN, Route, Waypoint, length_of
from guideless.planning.routing.aisle_router import AisleRouter
from guideless.planning.routing.free_space import FreeSpace
from guideless.planning.warm_up import warm_up_free_space
from guideless.site.model import SiteModel
from guideless.site.plan_picture import FAINT, TRUE_TRACK, PlanPicture

_USUAL_BODY = Footprint(0.7, 0.5)
_USUAL_HEIGHT = 2.0  # metres
_PICTURE_SIZE = (1280, 960)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    ground = parser.add_mutually_exclusive_group(required=True)
    ground.add_argument("--site", type=Path, metavar="FILE", help="plan over a site's aisles")
    ground.add_argument(
        "--map", type=Path, metavar="ROS.yaml", help="search a map's free space, for a round body"
    )
    parser.add_argument("--from", dest="start", required=True, metavar="x,y[,yaw_deg]|PLACE")
    parser.add_argument("--to", dest="goal", required=True, metavar="x,y[,yaw_deg]|PLACE")
    body = parser.add_mutually_exclusive_group()
    body.add_argument("--robot", type=Path, metavar="FILE", help="default: a body of 0.7 x 0.5 m")
    body.add_argument("--radius", type=float, metavar="M", help="a round body, with no further margin")
    parser.add_argument("--json", action="store_true")
    parser.add_argument("--plot", type=Path, metavar="PNG")


def run(options: argparse.Namespace) -> int:
    plan = _over_aisles if options.site else _through_free_space
    _print(*plan(options, *_body(options)), options.json)
    return 0


def _through_free_space(
    options: argparse.Namespace, footprint: Footprint, margin: float
) -> tuple[Route, float]:
    occupancy = read_ros_map(options.map)
    start, goal = (parse_pose(text, {}, options.map) for text in (options.start, options.goal))
    warm_up_free_space()
    space = FreeSpace(occupancy.frame, occupancy.impassable, footprint.outer_radius + margin)
    began = time.perf_counter()
    points = space.path(start, goal)
    milliseconds = 1000 * (time.perf_counter() - began)
    route = [Waypoint(pose) for pose in facing_travel(points, start, goal, agility=_agility(options))]
    if options.plot:
        _plot(PlanPicture.of_map(occupancy, *_PICTURE_SIZE), route, footprint, options.plot)
    return route, milliseconds


def _over_aisles(options: argparse.Namespace, footprint: Footprint, margin: float) -> tuple[Route, float]:
    height = read_robot(options.robot).headroom if options.robot else _USUAL_HEIGHT
    model = SiteModel(read_site(options.site))
    start, goal = (
        parse_pose(text, model.site.places, options.site) for text in (options.start, options.goal)
    )
    router = AisleRouter(model.in_the_way_of(height), footprint, max(margin, 1e-4))
    router.agility, began = _agility(options), time.perf_counter()
    route = router.route(start, goal)
    milliseconds = 1000 * (time.perf_counter() - began)
    if options.plot:
        picture = PlanPicture.of_site(model, *_PICTURE_SIZE)
        for aisle in router.plan.aisles:
            picture.track([aisle.centre @ Pose(side * aisle.length / 2) for side in (-1, 1)], FAINT)
        _plot(picture, route, footprint, options.plot)
    return route, milliseconds


def _body(options: argparse.Namespace) -> tuple[Footprint, float]:
    if options.radius is None:
        return (read_robot(options.robot).body.footprint if options.robot else _USUAL_BODY), MARGIN
    if not 0 <= options.radius <= 20:
        raise InputError(f"--radius {options.radius} is outside 0 to 20 m")
    return Footprint(rounding=options.radius), 0.0


def _agility(options: argparse.Namespace) -> Agility:
    return chassis_of(read_robot(options.robot)).agility if options.robot else NIMBLE


def _plot(picture: PlanPicture, route: Route, footprint: Footprint, path: Path) -> None:
    picture.track([each.pose for each in route], TRUE_TRACK, 3)
    for each in (route[0], route[-1]):
        picture.robot(each.pose, footprint)
    write_image(path, picture.image)


def _print(route: Route, milliseconds: float, as_json: bool) -> None:
    waypoints = [
        [round(each.pose.x, 6), round(each.pose.y, 6), round(math.degrees(each.pose.yaw), 4)]
        for each in route
    ]
    if as_json:
        print(
            json.dumps(
                {"length": round(length_of(route), 6), "ms": round(milliseconds, 3), "waypoints": waypoints}
            )
        )
        return
    print(f"{length_of(route):.2f} m, found in {milliseconds:.1f} ms\n{'x':>9} {'y':>9} {'yaw_deg':>9}")
    for x, y, yaw in waypoints:
        print(f"{x:9.3f} {y:9.3f} {yaw:9.1f}")
