"""The report's three experiments, in the simulated course: 21 fixed points, five tracks and 21 stops."""

from __future__ import annotations

import math
import tempfile
from pathlib import Path

import numpy as np
import shapely

from benchmarks.common import EXAMPLES, play, print_table, write_yaml
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.methods import make_method
from guideless.localisation.tracker import Status, Tracker
from guideless.site.model import SiteModel
from tests.support.photo_session import PhotoSession

SITE, ROBOT = EXAMPLES / "sites/course/site.yaml", EXAMPLES / "robots/a/robot.yaml"
POINTS = [(x, y) for x in range(2, 9) for y in (-0.5, 0.0, 0.5)]
TRACKS = [
    ((2, start), (7, end)) for start, end in ((0, 0), (-0.5, -0.5), (0.5, 0.5), (-0.5, 0.5), (0.5, -0.5))
]
_HINT_ERROR = (0.1, 0.1, 0.03)  # at most, in metres and radians

Point = tuple[float, float]


def fixed_points(method: str) -> str:
    site, cameras, random = read_site(SITE), read_robot(ROBOT).cameras, np.random.default_rng(0)
    photos = PhotoSession(site, cameras)
    tracker = Tracker(make_method(method, SiteModel(site), cameras, RACK_TOLERANCE), cameras)
    poses, errors = [Pose(x, y) for x, y in POINTS], []
    for number, pose in enumerate(poses, 1):
        tracker.hint(time := 10.0 * number, pose.shifted(random.uniform(-1, 1, 3) * _HINT_ERROR))
        tracker.update(photos.frames(time, pose), time)
        if (estimate := tracker.estimate(time)).status is Status.TRACKING:
            errors.append(estimate.belief.pose.distance_to(pose))
    return f"{1000 * max(errors, default=np.nan):.1f} mm, {len(errors)} of {len(poses)} found"


def drive(method: str, start: Point, goal: Point) -> tuple[bool, np.ndarray]:
    """Whether the robot arrived, and its true track. It faces along the aisle, the way that it goes."""
    with tempfile.TemporaryDirectory() as name:
        first, last = (
            {"x": x, "y": y, "yaw_deg": 0 if goal[0] > start[0] else 180} for x, y in (start, goal)
        )
        mission = {"start": first, "goals": [last]}
        scenario = write_yaml(Path(name) / "run.yaml", site=SITE, robot=ROBOT, robots=[mission])
        failure, trace = play(scenario, "-o", f"Guideless.Localizer.conf.default.Method:{method}")
    return not failure, np.array([(float(row["true_x"]), float(row["true_y"])) for row in trace])


def tracks(method: str) -> str:
    runs = [(*drive(method, *track), shapely.LineString(track)) for track in TRACKS]
    worst = max(shapely.distance(shapely.points(driven), line).max() for _, driven, line in runs)
    return f"{1000 * worst:.1f} mm, {sum(arrived for arrived, _, _ in runs)} of {len(TRACKS)} driven"


def stops(method: str) -> str:
    """Each after a run of 4 m from within the aisle."""
    runs = {(x, y): drive(method, (x - 4 if x > 4 else x + 4, y), (x, y)) for x, y in POINTS}
    errors = [math.dist(goal, track[-1]) for goal, (arrived, track) in runs.items() if arrived]
    return f"{1000 * max(errors, default=np.nan):.1f} mm, {len(errors)} of {len(POINTS)} made"


def main(methods: tuple[str, ...] = ("edges", "reference-line")) -> None:
    rows = ([each, fixed_points(each), tracks(each), stops(each)] for each in methods)
    print_table(["method", "fixed points, worst", "off the tracks, worst", "stops, worst"], rows)


if __name__ == "__main__":
    main()
