"""The Intel Research Lab log: the plan that the components make of it, and the library's time for a scan."""

from __future__ import annotations

import gzip
import math
import statistics
import time
from typing import Any

import numpy as np

from benchmarks.common import EXAMPLES, ROOT, Unavailable, print_table, shared
from guideless.files.images import write_image
from guideless.files.robot import RangeSensor
from guideless.geometry.arrays import Flags
from guideless.geometry.footprint import Footprint
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.mapping.obstacle_detector import MAX_RANGE, ObstacleDetector
from guideless.mapping.scan import Scan
from guideless.mapping.shared_grid import SharedGrid
from guideless.mapping.volume import Volume, to_flat
from guideless.mapping.warm_up import warm_up_detectors, warm_up_grid
from guideless.rtm.clock import LockStepClock
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.loader import load_component
from guideless.wiring.messages.geometry import timed_pose
from guideless.wiring.messages.scans import scan_message

CELL = 0.1  # metres
_VOLUME = Volume(GridFrame(Pose(), CELL, 400, 400), 20, 2)
_LOG_ORIGIN = Pose(15, 29)  # where the log's frame lies on the grid
_NO_RETURN = 81.0  # metres
_SCANNER = RangeSensor(at=(0, 0, 0.3), fov_deg=180, beams=180, range=_NO_RETURN)

Log = list[tuple[Scan, Pose]]


def read_log() -> Log:
    with gzip.open(shared("public/laser/intel-corrected.log.gz"), "rt") as file:
        rows = [np.array(line.split()[2:185], float) for line in file if line.startswith("FLASER 180 ")]
    fan = (_SCANNER.body_from_sensor, -math.pi / 2, _SCANNER.angle_step)
    return [
        (
            Scan(0.0, *fan, np.where(row[:180] > _NO_RETURN, np.inf, row[:180]), _NO_RETURN),
            _LOG_ORIGIN @ Pose(*row[180:].tolist()),
        )
        for row in rows
    ]


def plan_by_the_components(log: Log) -> Flags:
    """What a consumer of MapMaintenance holds once ObstacleDetection has had every scan."""
    clock, settings = LockStepClock(), {"RobotFile": str(EXAMPLES / "robots/a/robot.yaml")}
    maintenance, detection, consumer = components = [
        load_component(ROOT / "components" / f"{name}.py")("", clock, settings=settings)
        for name in ("MapMaintenance", "ObstacleDetection", "Drive")
    ]
    maintenance.DriveCons.attach(consumer)
    detection.maintenance.attach(maintenance)
    for each in components:
        each.activate()
    maintenance.SetMap(_bare_floor().tolist(), *_VOLUME.frame.shape[::-1], _VOLUME.above, _VOLUME.below, CELL)
    for scan, pose in log:
        clock.elapsed += 0.1
        detection.currentPose.deliver(timed_pose(clock.now(), pose))
        detection.range.deliver(scan_message(clock.now(), scan, _SCANNER))
        detection.execute()
    return consumer.obstacles.cells > 0


def times_per_scan(log: Log, octomap: Any, reach: float) -> tuple[float, float]:
    """Ours and octomap's, in ms of CPU. Ours runs from ranges to changed columns; octomap is handed points."""
    shared, tree = SharedGrid(["consumer"], 0.3), octomap.OcTree(CELL)
    shared.set_map(_VOLUME, _bare_floor())
    feed, grid = shared.feeds["consumer"], shared.grid
    feed.take(grid, shared.threshold)
    detector = ObstacleDetector(_VOLUME, grid.given, grid.risk, Footprint(0.45, 0.4))
    detector.max_range = reach
    clouds = []
    for scan, pose in log:
        origin, directions = scan.beams(pose, _VOLUME.frame)
        ends = CELL * origin + np.minimum(scan.ranges, _NO_RETURN)[:, None] * directions
        clouds.append((ends, CELL * origin))
    began = time.process_time()
    for scan, pose in log:
        readings = detector.readings(scan, pose)
        shared.add(*readings, len(readings.values), 0.2)
        feed.take(grid, shared.threshold)
    between = time.process_time()
    for ends, origin in clouds:
        tree.insertPointCloud(ends, origin, reach)
    return 1000 * (between - began) / len(log), 1000 * (time.process_time() - between) / len(log)


def _bare_floor() -> Any:
    return to_flat(np.broadcast_to(np.arange(_VOLUME.shape[2]) < _VOLUME.below, _VOLUME.shape)).astype(
        np.int16
    )


def main() -> None:
    try:
        import octomap
    except ImportError:
        raise Unavailable("octomap-python is absent; pip install '.[bench]'") from None
    Broker()
    log, picture = read_log(), ROOT / "out/intel.png"
    blocked = plan_by_the_components(log)
    write_image(picture, np.kron(255 - 255 * blocked[::-1], np.ones((2, 2))).astype(np.uint8))
    print(f"{len(log)} scans leave {blocked.sum():,} columns blocked: {picture.relative_to(ROOT)}")
    warm_up_detectors()
    warm_up_grid()
    rows = []
    for reach in (MAX_RANGE, 20.0):
        runs = [times_per_scan(log, octomap, reach) for _ in range(5)]
        ours, theirs = map(statistics.median, zip(*runs, strict=True))
        rows.append([f"{reach:g} m", f"{ours:.3f} ms", f"{theirs:.3f} ms", f"{theirs / ours:.1f}"])
    print_table(["range", "guideless, a scan", "octomap-python", "times as fast"], rows)


if __name__ == "__main__":
    main()
