"""Searches across Nav2's warehouse map, beside pyastar2d on the same cells."""

from __future__ import annotations

import math
import statistics
import time

import numpy as np

from benchmarks.common import Unavailable, print_table, shared
from guideless.files.ros_map import read_ros_map
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose
from guideless.planning.routing.free_space import FreeSpace
from guideless.planning.warm_up import warm_up_free_space
from guideless.site.errors import NoRoute

RADIUS = 0.43  # metres
APART = 30.0  # metres
SEARCHES = 50


def _length(points: Floats) -> float:
    return float(np.linalg.norm(np.diff(points, axis=0), axis=1).sum())


def main() -> None:
    try:
        import pyastar2d
    except ImportError:
        raise Unavailable("pyastar2d is absent; pip install '.[bench]'") from None
    occupancy = read_ros_map(shared("public/rosmaps/nav2/warehouse.yaml"))
    frame, random = occupancy.frame, np.random.default_rng(0)
    warm_up_free_space()
    began = time.process_time()
    space = FreeSpace(frame, occupancy.impassable, RADIUS)
    preparing = time.process_time() - began
    weights, cells = np.where(space.passable, 1, np.inf).astype(np.float32), np.argwhere(space.passable)
    results: list[tuple[float, float, float, float]] = []
    while len(results) < SEARCHES:
        ends = cells[random.integers(len(cells), size=2)]
        start, goal = frame.to_site(ends[:, ::-1]).tolist()
        if math.dist(start, goal) <= APART:
            continue
        began = time.process_time()
        try:
            ours = space.path(Pose(*start), Pose(*goal))
        except NoRoute:
            continue
        between = time.process_time()
        theirs = pyastar2d.astar_path(weights, *map(tuple, ends), allow_diagonal=True)
        seconds = (between - began, time.process_time() - between)
        results.append((*seconds, _length(ours), frame.cell * _length(theirs)))
    our_times, their_times, our_lengths, their_lengths = zip(*results, strict=True)
    print_table(
        [f"{SEARCHES} searches", "median CPU time", "longest", "mean length"],
        [
            [
                name,
                f"{1000 * statistics.median(t):.1f} ms",
                f"{1000 * max(t):.1f} ms",
                f"{np.mean(way):.1f} m",
            ]
            for name, t, way in (
                ("guideless", our_times, our_lengths),
                ("pyastar2d", their_times, their_lengths),
            )
        ],
    )
    print(
        f"\n{statistics.median(their_times) / statistics.median(our_times):.0f} times as fast by the medians. "
        f"Growing the obstacles and making the tables takes {1000 * preparing:.0f} ms, once for a map and radius; "
        "pyastar2d is handed the grown map."
    )


if __name__ == "__main__":
    main()
