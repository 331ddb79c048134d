"""A survey's input from a simulated world, and its output judged against that world."""

import csv
import math
from dataclasses import replace

import numpy as np

from guideless.files.recordings.folder import read_odometry, read_recording
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.methods import make_method
from guideless.localisation.replay import replay
from guideless.localisation.tracker import Tracker
from guideless.site.model import SiteModel

_TAPE = 0.001  # metres, one sigma


def write_control(path, built, near, seed=0):
    """Tapes the frame that is nearest to each of the points `near`."""
    random = np.random.default_rng(seed)
    frames = [each for each in built.site.objects if each.type == "frame" and each.id not in built.changes]
    chosen = {min(frames, key=lambda each: math.dist(at, (each.pose.x, each.pose.y))) for at in near}
    rows = (
        f"{each.id},{each.pose.x + random.normal(0, _TAPE):.4f},{each.pose.y + random.normal(0, _TAPE):.4f}\n"
        for each in sorted(chosen, key=lambda each: each.id)
    )
    path.write_text("id,x,y\n" + "".join(rows))
    return path


def post_errors(folder, built):
    """Of each frame that the survey measured."""
    true = {each.id: each.pose for each in built.site.objects if each.type == "frame"}
    found = read_site(folder / "site.yaml").objects
    return np.array(
        [each.pose.distance_to(true[each.id]) for each in found if each.surveyed and each.id in true]
    )


def changes_in(folder):
    with (folder / "changes.csv").open(encoding="utf-8-sig") as file:
        return {row["id"]: row["change"] for row in csv.DictReader(file)}


def replayed(folder, recording, rows=slice(None), hints=True):
    """Each row's estimate, and how far off it is along x and y."""
    cameras = read_robot(folder / "robot.yaml").cameras
    method = make_method("edges", SiteModel(read_site(folder / "site.yaml")), cameras, RACK_TOLERANCE)
    frames = read_recording(recording, cameras)
    chosen = [each if hints else replace(each, hint=None) for each in frames[rows]]
    truth = np.loadtxt(recording / "truth.csv", delimiter=",", skiprows=1)[rows]
    results = replay(Tracker(method, cameras), chosen, read_odometry(recording, frames))
    return [
        (row.estimate, row.estimate.belief.pose.offset_to(Pose(*at[1:3]))[:2])
        for row, at in zip(results, truth, strict=True)
    ]
