"""The report's three experiments, in the simulated course: 21 fixed points, five tracks and 21 stops."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

import numpy as np
import shapely

from benchmarks.common import EXAMPLES, guideless, print_table, read_rows, write_yaml
from guideless.files.robot import read_robot
from guideless.files.site import read_site
from guideless.geometry.pose import Pose
from guideless.sim.photo_session import PhotoSession
from guideless.site.model import SiteModel
from guideless.vision.methods import METHODS, RACK_TOLERANCE, make_method
from guideless.vision.tracker import Status, Tracker

SITE, ROBOT = EXAMPLES / "sites/course/site.yaml", EXAMPLES / "robots/a/robot.yaml"
LANES = (-0.5, 0.0, 0.5)
TRACKS = [
    ((2, start), (7, end)) for start, end in ((0, 0), (-0.5, -0.5), (0.5, 0.5), (-0.5, 0.5), (0.5, -0.5))
]
_HINT_ERROR = (0.1, 0.1, 0.03)  # at most, in metres and radians

Point = tuple[float, float]


def fixed_points(method: str, repeats: int) -> str:
    site, cameras, random = read_site(SITE), read_robot(ROBOT).cameras, np.random.default_rng(0)
    photos = PhotoSession(site, cameras)
    tracker = Tracker(make_method(method, SiteModel(site), cameras, RACK_TOLERANCE), cameras)
    poses, errors = [Pose(x, y) for x in range(2, 9) for y in LANES] * repeats, []
    for number, pose in enumerate(poses, 1):
        tracker.hint(time := 10.0 * number, pose.shifted(random.uniform(-1, 1, 3) * _HINT_ERROR))
        tracker.update(photos.frames(time, pose), time)
        if (estimate := tracker.estimate(time)).status is Status.TRACKING:
            errors.append(estimate.belief.pose.distance_to(pose))
    return f"{1000 * max(errors, default=np.nan):.1f} mm, {len(errors)} of {len(poses)} found"


def drive(method: str, start: Point, *goals: Point) -> tuple[list[float], np.ndarray]:
    """The error of each stop that was made, in millimetres, and the true track."""
    with tempfile.TemporaryDirectory() as name:
        first, *others = ({"x": x, "y": y} for x, y in (start, *goals))
        mission = {"start": first, "goals": others}
        scenario = write_yaml(Path(name) / "run.yaml", site=SITE, robot=ROBOT, robots=[mission])
        choice = f"Guideless.Localizer.conf.default.Method:{method}"
        said = guideless("demo", "--scenario", scenario, "--lockstep", "--out", name, "-o", choice).stdout
        track = [(float(row["true_x"]), float(row["true_y"])) for row in read_rows(Path(name) / "trace.csv")]
    return [float(error) for error in re.findall(r"reached, ([\d.]+) mm off", said)], np.array(track)


def tracks(method: str) -> str:
    runs = [(*drive(method, *track), shapely.LineString(track)) for track in TRACKS]
    worst = max(shapely.distance(shapely.points(driven), line).max() for _, driven, line in runs)
    return f"{1000 * worst:.1f} mm, {sum(len(stops) for stops, _, _ in runs)} of {len(TRACKS)} driven"


def stops(method: str) -> str:
    # In this order every run is at least 4 m long; 1 and 9 are only turning points.
    goals = [(x, y) for y in LANES for x in (6, 2, 7, 3, 8, 4, 9, 5, 1)][:-1]
    errors = [e for e, (x, _) in zip(drive(method, (2, 0), *goals)[0], goals, strict=False) if 2 <= x <= 8]
    return f"{max(errors, default=np.nan):.1f} mm, {len(errors)} of 21 made"


def main(methods: tuple[str, ...] = METHODS) -> None:
    rows = (
        [each, fixed_points(each, 20 if each == "edges" else 1), tracks(each), stops(each)]
        for each in methods
    )
    print_table(["method", "fixed points, worst", "off the tracks, worst", "stops, worst"], rows)


if __name__ == "__main__":
    main()
