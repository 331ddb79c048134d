"""Which floor is known to be clear: what the floor scanner's line, or the body itself, has lately passed over."""

from __future__ import annotations

import math

import numpy as np

from guideless.files.robot import Robot
from guideless.geometry.arrays import Flags, Floats, Integers, compiled
from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.mapping.bump_detector import MAX_RANGE
from guideless.mapping.obstacle_detector import cell_at
from guideless.mapping.obstacle_map import FREE, ObstacleMap, rows_of
from guideless.mapping.scan import fan

MEMORY = 60.0  # seconds; after that, anything may have been put there
_LONGEST_SWEEP = 0.5  # metres, at the line's ends, between two scans that leave no gap


class SeenFloor:
    def __init__(self, robot: Robot, frame: GridFrame) -> None:
        self.frame = frame
        self._seen_at = np.full(frame.shape, -np.inf, np.float32)  # seconds after the first look
        self._began: float | None = None
        self._last: Pose | None = None
        sensor, body, spacing = robot.floor_scanner, robot.body, frame.cell / 2
        self._eye = np.array(sensor.at[:2]) / frame.cell
        self._line = _line_on_the_floor(robot, spacing) / frame.cell
        xs, ys = (
            np.linspace(-half, half, math.ceil(2 * half / spacing) + 1)
            for half in (body.length / 2, body.width / 2)
        )
        self._body = np.dstack(np.meshgrid(xs, ys)).reshape(-1, 2) / frame.cell

    def look(self, now: float, pose: Pose, obstacles: ObstacleMap) -> None:
        """A scan was made from here. It saw the floor wherever nothing on the map was in its way."""
        last, self._last = self._last or pose, pose
        self._began = now if self._began is None else self._began
        sweep = last.distance_to(pose) + abs(last.turn_to(pose)) * MAX_RANGE
        steps = math.ceil(2 * sweep / self.frame.cell) if sweep < _LONGEST_SWEEP else 0
        poses = rows_of([pose, *(last.towards(pose, i / steps) for i in range(1, steps))])
        places = (self._eye, self._line, self._body)
        _mark(self._seen_at, obstacles.cells, obstacles.in_cells(poses), *places, now - self._began)

    def are_seen(self, now: float, poses: Floats, obstacles: ObstacleMap) -> Flags:
        """For poses (n, 3), whether all under the body has been seen."""
        since = now - (now if self._began is None else self._began) - MEMORY
        return _are_seen(self._seen_at, obstacles.in_cells(poses), self._body, since)


def _line_on_the_floor(robot: Robot, spacing: float) -> Floats:
    """Points (n, 2) in the body's frame, at most about `spacing` apart."""
    sensor = robot.floor_scanner
    beams = fan(sensor.first_angle, sensor.angle_step, sensor.beams) @ sensor.body_from_sensor[:3, :3].T
    beams = beams[-beams[:, 2] * min(MAX_RANGE, sensor.range) > sensor.at[2]]
    ends = sensor.at[:2] - beams[:, :2] / beams[:, 2:] * sensor.at[2]
    if len(ends) == 0:
        return ends
    first, last = ends[
        np.argsort(ends @ (ends[np.argmax(np.linalg.norm(ends - ends[0], axis=1))] - ends[0]))[[0, -1]]
    ]
    return np.linspace(first, last, math.ceil(math.dist(first, last) / spacing) + 1)


@compiled
def _placed(pose: Floats, point: Floats) -> tuple[float, float]:
    cos, sin = math.cos(pose[2]), math.sin(pose[2])
    return pose[0] + cos * point[0] - sin * point[1], pose[1] + sin * point[0] + cos * point[1]


@compiled
def _mark(
    seen_at: Floats, cells: Integers, poses: Floats, eye: Floats, line: Floats, body: Floats, time: float
) -> None:
    """Lengths are in cells. What is hidden is judged from the first pose, as the others are close to it."""
    x0, y0 = _placed(poses[0], eye)
    for k in range(len(line) + len(body)):
        point, is_hidden = line[k] if k < len(line) else body[k - len(line)], False
        x1, y1 = _placed(poses[0], point)
        steps = int(math.hypot(x1 - x0, y1 - y0)) + 1 if k < len(line) else 0
        for step in range(steps):
            row, column = cell_at(cells, x0 + (x1 - x0) * step / steps, y0 + (y1 - y0) * step / steps)
            is_hidden |= row < 0 or cells[row, column] != FREE
        for i in range(0 if is_hidden else len(poses)):
            row, column = cell_at(cells, *_placed(poses[i], point))
            if row >= 0:
                seen_at[row, column] = time


@compiled
def _are_seen(seen_at: Floats, poses: Floats, body: Floats, since: float) -> Flags:
    seen = np.ones(len(poses), np.bool_)
    for i in range(len(poses)):
        for point in body:
            row, column = cell_at(seen_at, *_placed(poses[i], point))
            seen[i] &= row >= 0 and seen_at[row, column] >= since
    return seen
