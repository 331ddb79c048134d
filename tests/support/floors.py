"""Floors that are made from a seed: rows out of line and at angles, doors, pillars and dead ends."""

import math
import random
from dataclasses import replace
from itertools import pairwise

from guideless.geometry.agility import NIMBLE, Agility
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.given_map import GivenMap
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.planning.routing.aisle_router import AisleRouter
from guideless.planning.routing.route_finder import RouteFinder
from guideless.site.clearance import SiteClearance
from guideless.site.model import SiteModel
from tests.support.sites import site_of_boxes

FLOOR = (0, 0, 22, 14)
BODIES = (Footprint(0.7, 0.5), Footprint(1.2, 0.8), Footprint(0.5, 0.5), Footprint(1.5, 0.6))


def generated_floor(choice: random.Random, body: Footprint) -> SiteModel:
    """Its gaps are from a little over the body's width to several times that."""

    def gap():
        return body.width + choice.choice((0.2, 0.3, 0.4, 0.7, 1.5, 2.5)) + choice.uniform(0, 0.1)

    rows = []
    for left, right in ((2.5, 7), (7 + choice.choice((0, gap())), 13)):
        y = choice.choice((0.0, 0.7, gap()))
        while y < 12:
            rows.append((left, y, right, y + 1.1))
            y += 1.1 + gap()
    door, width = choice.uniform(1, 10), gap()
    walls = [(16, 0, 16.2, door), (16, door + width, 16.2, 14)]
    corners = [(choice.uniform(13, 21), choice.uniform(0, 13)) for _ in range(choice.randrange(8))]
    fixed = site_of_boxes(FLOOR, [*rows, *walls, *((x, y, x + 0.4, y + 0.4) for x, y in corners)]).site
    turn = Pose(8, 7, choice.choice((0, 0, 0.02, 0.3, math.pi / 4))) @ Pose(-8, -7)
    objects = [
        replace(each, pose=turn @ each.pose) if i < len(rows) else each
        for i, each in enumerate(fixed.objects)
    ]
    return SiteModel(replace(fixed, objects=tuple(objects)))


def free_pose(choice: random.Random, model: SiteModel, body: Footprint) -> Pose:
    clearance, along = SiteClearance(model, body), model.site.objects[0].pose.yaw
    while True:
        yaw = choice.choice((along, along + math.pi, choice.uniform(-math.pi, math.pi)))
        if clearance.gap(pose := Pose(choice.uniform(0, 22), choice.uniform(0, 14), yaw), pose) > 0.06:
            return pose


def lone_finder(model: SiteModel, body: Footprint, agility: Agility = NIMBLE) -> RouteFinder:
    """As GlobalPath has it."""
    given = GivenMap.build(model, [], 0.0, 2.0, 0.2, 0.9)
    obstacles = ObstacleMap(given.volume.frame, given.tops > 0, given.tops > 0)
    obstacles.set_outlines(given.outlines)
    return RouteFinder(body, router=AisleRouter(model, body), obstacles=obstacles, agility=agility)


def assert_it_rolls(route):
    """Each leg lies along the heading at one of its ends, or halfway between the two."""
    for a, b in pairwise(each.pose for each in route):
        bearing = math.atan2(b.y - a.y, b.x - a.x)
        aside = min(abs(math.sin(yaw - bearing)) for yaw in (a.yaw, b.yaw, a.towards(b, 0.5).yaw))
        assert aside * a.distance_to(b) < 0.03, (a, b)
