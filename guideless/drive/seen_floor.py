"""Which floor is known to be clear: what the floor scanner's line, or the body itself, has lately passed over."""

from __future__ import annotations

import math

import numpy as np

from guideless.files.robot import Robot
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.compiler import compiled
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
        self._eye = np.array([sensor.at[:2]]) / frame.cell
        self._line = _line_on_the_floor(robot, spacing) / frame.cell
        xs, ys = (
            np.linspace(-half, half, math.ceil(2 * half / spacing) + 1)
            for half in (body.length / 2, body.width / 2)
        )
        points = np.dstack(np.meshgrid(xs, ys)) / frame.cell
        self._body = points.reshape(-1, 2)
        self._outline = np.vstack([points[0], points[-1], points[:, 0], points[:, -1]])[::2]

    def look(self, now: float, pose: Pose, obstacles: ObstacleMap) -> None:
        """A scan was made from here. It saw the floor wherever nothing on the map was in its way."""
        last, self._last = self._last or pose, pose
        self._began = now if self._began is None else self._began
        sweep = last.distance_to(pose) + abs(last.turn_to(pose)) * MAX_RANGE
        steps = math.ceil(2 * sweep / self.frame.cell) if sweep < _LONGEST_SWEEP else 0
        poses = obstacles.in_cells(rows_of([pose, *(last.towards(pose, i / steps) for i in range(1, steps))]))
        # What is hidden is judged from the last pose, as the others are close to it.
        eye, line = _placed(poses[:1], self._eye)[0, 0], _placed(poses[:1], self._line)[0]
        in_view = self._line[_are_in_view(obstacles.cells, eye, line)]
        self._seen_at[self._cells_of(_placed(poses, np.vstack([in_view, self._body])))] = now - self._began

    def are_seen(self, now: float, poses: Floats, obstacles: ObstacleMap) -> Flags:
        """For poses (n, 3), whether all under the body's outline has been seen."""
        since = now - (now if self._began is None else self._began) - MEMORY
        times = self._seen_at[self._cells_of(_placed(obstacles.in_cells(poses), self._outline))]
        return times.min(axis=1) >= since

    def _cells_of(self, points: Floats) -> tuple[Integers, Integers]:
        cells = np.rint(points).astype(int)
        return cells[..., 1].clip(0, self.frame.rows - 1), cells[..., 0].clip(0, self.frame.columns - 1)


def _line_on_the_floor(robot: Robot, spacing: float) -> Floats:
    """Points (n, 2) in the body's frame, at most about `spacing` apart."""
    sensor = robot.floor_scanner
    beams = fan(sensor.first_angle, sensor.angle_step, sensor.beams) @ sensor.body_from_sensor[:3, :3].T
    beams = beams[-beams[:, 2] * min(MAX_RANGE, sensor.range) > sensor.at[2]]
    ends = sensor.at[:2] - beams[:, :2] / beams[:, 2:] * sensor.at[2]
    if len(ends) == 0:
        return ends
    first = ends[np.argmax(np.linalg.norm(ends - ends[0], axis=1))]
    last = ends[np.argmax(np.linalg.norm(ends - first, axis=1))]
    return np.linspace(first, last, math.ceil(math.dist(first, last) / spacing) + 1)


def _placed(poses: Floats, points: Floats) -> Floats:
    """(poses, points, 2)"""
    turned = np.exp(1j * poses[:, 2:]) * (points @ (1, 1j)) + (poses[:, :2] @ (1, 1j))[:, None]
    return turned.view(float).reshape(len(poses), -1, 2)


@compiled
def _are_in_view(cells: Integers, eye: Floats, points: Floats) -> Flags:
    in_view = np.ones(len(points), np.bool_)
    for k in range(len(points)):
        dx, dy = points[k, 0] - eye[0], points[k, 1] - eye[1]
        steps = int(math.hypot(dx, dy)) + 1
        for step in range(steps):
            row, column = cell_at(cells, eye[0] + dx * step / steps, eye[1] + dy * step / steps)
            if row < 0 or cells[row, column] != FREE:
                in_view[k] = False
                break
    return in_view
