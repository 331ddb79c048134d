from dataclasses import replace

import numpy as np
import shapely

from guideless.files.site import Area, TrafficRule
from guideless.fleet.grant import granted_floor
from guideless.fleet.graph import TrafficGraph
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel
from tests.support.fleets import BODY


def run_from(graph, node, steps):
    """The nodes of a straight run, and its floor."""
    nodes = [node]
    way = None
    for _ in range(steps):
        offsets = {
            other: graph.points[other] - graph.points[nodes[-1]] for other in graph.edges_from(nodes[-1])
        }
        ahead = [other for other, offset in offsets.items() if way is None or offset @ way > 0.5]
        if ahead:
            nodes.append(ahead[node % len(ahead)])
            way = offsets[nodes[-1]]
    return set(nodes), granted_floor(graph, Pose(*graph.points[node]), Pose(*graph.points[nodes[-1]]), nodes)


def test_robots_on_floors_that_are_granted_together_cannot_touch(depot):
    graph, random = TrafficGraph(depot, BODY), np.random.default_rng(0)
    runs = [
        run_from(graph, int(node), int(random.integers(1, 6)))
        for node in random.choice(len(graph.points), 80)
    ]
    gaps = [a.distance(b) for held, a in runs for other, b in runs if not held & other]
    assert 2 * BODY.outer_radius < min(gaps) < graph.spacing


def test_in_an_aisle_there_is_room_to_pass_but_not_into_a_closed_strip(depot):
    strip = TrafficRule(Area((4.0, 6.0), (0.4, 1.2)), closed=True)
    graph = TrafficGraph(SiteModel(replace(depot.site, traffic=(strip,))), BODY)
    held = np.flatnonzero(abs(graph.points[:, 1]) < 0.1).tolist()
    floor = granted_floor(graph, Pose(1, 0), Pose(12, 0), held)
    assert floor.contains(shapely.box(3, -0.9, 10, 0.3)) and not floor.intersects(shapely.box(4, 0.4, 6, 1.2))
    assert not floor.intersects(shapely.box(0, 1.6, 13, 9))
