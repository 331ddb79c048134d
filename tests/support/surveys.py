"""A survey's input from a simulated world, and its output judged against that world."""

import csv
import math

import numpy as np

from guideless.files.site import read_site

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
