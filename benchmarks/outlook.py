"""The forecast of `guideless check --robot` against the tracker, at random poses of simulated sites as built."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from benchmarks.common import EXAMPLES, print_table
from guideless.files.robot import read_robot
from guideless.files.site import Floor, Site
from guideless.files.site_reader import read_site
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, finished
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.outlook import Forecaster, Grade
from guideless.localisation.tracker import COAST_SIGMA
from guideless.site.clearance import SiteClearance
from guideless.site.model import SiteModel
from tests.support.photo_session import PhotoSession
from tests.support.views import views_from

_POSES = 50  # on each site


def sites() -> Iterator[Site]:
    centre, depot = (read_site(EXAMPLES / f"sites/{name}/site.yaml") for name in ("centre", "depot"))
    yield centre
    yield replace(centre, name="bare hall", objects=tuple(o for o in centre.objects if "wall" in o.type))
    racks = tuple(each for each in depot.objects if "wall" not in each.type)
    yield replace(depot, name="yard", floor=Floor((-30, 45), (-30, 40)), objects=racks)


def main() -> None:
    cameras, random = read_robot(EXAMPLES / "robots/a/robot.yaml").cameras, np.random.default_rng(5)
    sigmas, confirmed = defaultdict(list), defaultdict(list)
    for site in sites():
        model, session = SiteModel(site), PhotoSession(site, cameras, as_built=True)
        forecaster = Forecaster(model, cameras)
        room = SiteClearance(model.in_the_way_of(1), Footprint(rounding=0.6))
        tried = (
            Pose(random.uniform(*site.floor.x), random.uniform(*site.floor.y), random.uniform(-3, 3))
            for _ in range(10**4)
        )
        for _, pose in zip(range(_POSES), (each for each in tried if room.gap(each, each) > 0), strict=False):
            views, method = views_from(session, pose), EdgeMethod(model, RACK_TOLERANCE)
            fix = finished(method.track(views, Belief.about(pose, 1.2 * COAST_SIGMA, 0.01), False))
            foretold = forecaster.sigma_at(pose)
            sigmas[Grade.of(foretold)].append(
                (foretold, fix.belief.position_sigma if fix.belief else math.inf)
            )
            if site.name == "centre" and (start := finished(method.find(views, pose, True))).belief:
                confirmed[forecaster.tells_its_place(pose)].append(not start.has_rivals)
    rows = []
    for grade in sorted(sigmas):
        kept = [found / foretold for foretold, found in sigmas[grade] if found <= COAST_SIGMA]
        rows.append(
            [
                grade.name.lower(),
                f"{len(kept)} of {len(sigmas[grade])}",
                f"{np.median(kept):.2f}" if kept else "",
            ]
        )
    print_table(["foretold", "tracked", "its sigma to the forecast, median"], rows)
    words = {True: "tells its place", False: "bays look alike"}
    print_table(
        ["foretold", "confirmed at once"], ([words[k], f"{sum(v)} of {len(v)}"] for k, v in confirmed.items())
    )


if __name__ == "__main__":
    main()
