"""Whether a robot can stand at a site's places, and at a scenario's starts and goals.

The readers do not ask this, so that one bad place does not stop the components that load the site.
"""

from __future__ import annotations

import logging
from collections.abc import Iterator
from functools import cache, partial
from itertools import combinations
from pathlib import Path
from typing import TYPE_CHECKING

import shapely

from guideless.errors import InputError
from guideless.files.document import Document, Place
from guideless.files.layout import extents
from guideless.files.site import Area, Site
from guideless.files.site_reader import read_site
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose

if TYPE_CHECKING:
    from guideless.files.scenario import Scenario

_MOST_NAMED = 5
_POINT = Footprint()
_HEADROOM = 0.05  # metres; an object that begins lower stands on the floor

_Problem = tuple[Place, str]  # where in the file, and what

_log = logging.getLogger(__name__)


def checked_site(path: Path) -> Site:
    site = read_site(path)
    check_places(path, site)
    return site


def check_places(path: Path, site: Site) -> None:
    if problems := list(_problems_of_places(site)):
        raise _error(path, problems)


def checked_scenario(path: Path) -> Scenario:
    from guideless.files.scenario import read_scenario  # loads OpenCV, which a site does not need

    scenario = read_scenario(path)
    if problems := [*_problems_of_missions(scenario), *_overlapping_starts(scenario)]:
        raise _error(path, problems)
    # The scenario runs in spite of these.
    if problems := list(_problems_of_places(scenario.site)):
        _log.warning("%s", _error(scenario.site_file, problems))
    return scenario


def _problems_of_places(site: Site) -> Iterator[_Problem]:
    """A site names no robot, so a place is at fault only if even the smallest cannot stand there."""
    obstacles = _Obstacles(site, 0.0)
    for name, pose in site.places.items():
        if problem := _problem_at(pose, _POINT, obstacles):
            yield ("places", name), f"{pose} {problem}"


def _problems_of_missions(scenario: Scenario) -> Iterator[_Problem]:
    obstacles_for = cache(partial(_Obstacles, scenario.site))
    names = {pose: f"{name} " for name, pose in scenario.site.places.items()}
    for i, mission in enumerate(scenario.missions):
        stops: dict[Place, Pose] = {("robots", i, "start"): mission.start}
        stops |= {("robots", i, "goals", k): goal.pose for k, goal in enumerate(mission.goals)}
        robot = scenario.robot_of(i + 1)
        for where, pose in stops.items():
            if problem := _problem_at(pose, robot.body.footprint, obstacles_for(robot.headroom)):
                yield where, f"{names.get(pose, '')}{pose} {problem}"
    for i, job in enumerate(scenario.jobs):
        robots = [scenario.robot_of(n) for n in range(1, len(scenario.missions) + 1) if job.robot in (0, n)]
        for k, stop in enumerate(job.stops):
            pose = stop.goal.pose
            sized = (each.laden if stop.action in ("pick", "drop") else each for each in robots)
            problems = [
                _problem_at(pose, each.body.footprint, obstacles_for(each.headroom)) for each in sized
            ]
            if all(problems):
                yield ("jobs", i, "stops", k), f"{names.get(pose, '')}{pose} {problems[0]}"


def _overlapping_starts(scenario: Scenario) -> Iterator[_Problem]:
    bodies = [
        _outline(each.start, scenario.robot_of(n).body.footprint)
        for n, each in enumerate(scenario.missions, 1)
    ]
    for first, second in combinations(range(len(bodies)), 2):
        if bodies[first].intersects(bodies[second]):
            yield (
                ("robots", second, "start"),
                f"robot {second + 1} starts on robot {first + 1}; move them apart",
            )


class _Obstacles:
    """The objects in the way of a body of some height. SiteModel knows them too, but is slow to import."""

    def __init__(self, site: Site, height: float) -> None:
        self.site, self._height = site, height
        bounds = {name: kind.bounds for name, kind in site.types.items()}
        outlines, self._bottoms, _ = extents(site.objects, bounds)
        self._outlines = shapely.STRtree(outlines)

    def met_by(self, body: shapely.Geometry) -> str:
        """Words for the lowest object that the body meets, with the mend; empty if there is none."""
        for bottom, index in sorted((self._bottoms[i], i) for i in self._outlines.query(body, "intersects")):
            found = self.site.objects[index]
            is_overhead = self.site.types[found.type].overhead
            if is_overhead and bottom > self._height:
                continue
            mend = "move it clear"
            if bottom > max(self._height, _HEADROOM):
                mend += ", or give the type `overhead: true` if robots pass under it"
            return f"the outline of {found.id}, of type {found.type}; {mend}"
        return ""


def _problem_at(pose: Pose, footprint: Footprint, obstacles: _Obstacles) -> str:
    """The rest of a sentence about the pose; empty if the body can stand there."""
    site, body = obstacles.site, _outline(pose, footprint)
    floor = Area(site.floor.x, site.floor.y)
    if not floor.contains(pose.x, pose.y):
        is_in_millimetres = floor.contains(pose.x / 1000, pose.y / 1000)
        in_metres = f"x: {pose.x / 1000:.10g}, y: {pose.y / 1000:.10g}"
        mend = (
            f"if these are millimetres, write `{in_metres}`" if is_in_millimetres else "give metres within it"
        )
        (x0, x1), (y0, y1) = floor.x, floor.y
        return f"is off the floor (x {x0:.10g} to {x1:.10g}, y {y0:.10g} to {y1:.10g} m); {mend}"
    meets = "is inside" if footprint == _POINT else "makes the robot's body touch"
    if obstacle := obstacles.met_by(body):
        return f"{meets} {obstacle}"
    for number, area in enumerate(site.keep_out, 1):
        if body.intersects(shapely.Polygon(area.corners)):
            return f"{meets} keep-out area {number}; move it clear"
    if not shapely.Polygon(floor.corners).contains_properly(body):
        return "is too near the edge of the floor; move it inward"
    return ""


def _outline(pose: Pose, footprint: Footprint) -> shapely.Geometry:
    return shapely.multipoints(footprint.corners(pose)).convex_hull


def _error(path: Path, problems: list[_Problem]) -> InputError:
    (where, first), *others = problems
    document = Document.read(path)
    if where[0] == "places" and where[1] not in (document.values.get("places") or {}):
        source = "place_table" if document.values.get("place_table") else "rows"
        mend = "the table, and any `stand_off`" if source == "place_table" else "`stand_off`"
        more = f", as are {len(others)} more places" if others else ""
        return document.error([source], f"place {where[1]} at {first.partition(';')[0]}{more}; check {mend}")
    also = [f"{'.'.join(map(str, place))}: {problem}" for place, problem in others[: _MOST_NAMED - 1]]
    if unnamed := len(others) - len(also):
        also.append(f"{unnamed} more")
    return document.error(where, ". Also ".join([first, *also]))
