"""Turns a level scanner's beams into readings for the probability grid.

The grid spreads a reading up and down its column, but ignores a negative one once the scanner's own layer
is empty, which can leave a ghost above or below for ever. So the detector keeps its own account of each
column, and when that reaches zero it sends a reading to every layer.
"""

from __future__ import annotations

import math

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.scan import Readings, Scan
from guideless.mapping.volume import Volume

HIT, MISS = 0.5, 0.15  # what one scan adds, and takes away
MAX_RANGE = 8.0  # metres
POSE_SLACK = 0.02  # metres by which a return from something on the map may miss it


class ObstacleDetector:
    def __init__(self, volume: Volume, given: Flags, seen: Floats, footprint: Footprint) -> None:
        """`seen` is the grid's layer at the scanner's height, from which the account starts."""
        self.hit, self.miss, self.max_range = HIT, MISS, MAX_RANGE
        self._volume, self._given, self._footprint = volume, np.ascontiguousarray(given), footprint
        self._account = np.where(given, 0, seen).astype(np.float32)
        self._visits = np.zeros(given.shape, np.int32)  # the last scan that dealt with each column
        self._scans = 0

    def check(self, scan: Scan) -> None:
        """Raises `InputError` if the scan cannot be trusted."""
        directions = scan.directions
        ahead = directions[:, 0] > abs(directions[:, 1])
        if not ahead.any() or np.isnan(outside_the_body(scan, self._footprint)[ahead]).mean() > 0.5:
            raise InputError(
                "the level scanner is blind ahead; clean it, and check its mount and what covers it"
            )

    def readings(self, scan: Scan, pose: Pose) -> Readings:
        volume, cell = self._volume, self._volume.frame.cell
        origin, directions = scan.beams(pose, volume.frame)
        self._scans += 2
        columns, changes = _compare(
            self._account,
            self._visits,
            self._scans,
            self._given,
            origin,
            directions,
            outside_the_body(scan, self._footprint) / cell,
            (
                min(scan.reach, self.max_range) / cell,
                0.5 + POSE_SLACK / cell,
                float(self.hit),
                float(self.miss),
            ),
        )
        layers = (volume.layer_at(origin[2] * cell), volume.below, volume.shape[2])
        return Readings(*_with_wipes(columns, changes, self._account, layers))


def outside_the_body(scan: Scan, footprint: Footprint) -> Floats:
    """The ranges, with NaN where the scanner sees the robot itself."""
    return _outside(
        scan.ranges,
        scan.first_angle,
        scan.angle_step,
        scan.body_from_sensor,
        footprint.length / 2,
        footprint.width / 2,
    )


@compiled
def _outside(
    ranges: Floats, first: float, step: float, mount: Floats, half_length: float, half_width: float
) -> Floats:
    kept, nearest = ranges.copy(), math.hypot(half_length, half_width) + math.hypot(mount[0, 3], mount[1, 3])
    for i in range(len(ranges)):
        if ranges[i] < nearest:
            x, y = ranges[i] * math.cos(first + i * step), ranges[i] * math.sin(first + i * step)
            ahead = mount[0, 0] * x + mount[0, 1] * y + mount[0, 3]
            left = mount[1, 0] * x + mount[1, 1] * y + mount[1, 3]
            if abs(ahead) < half_length and abs(left) < half_width:
                kept[i] = math.nan
    return kept


@subroutine
def cell_at(given: Flags, x: float, y: float) -> tuple[int, int]:
    """The row and column at a point in cell units, or -1 off the grid."""
    if not (-0.5 <= x < given.shape[1] - 0.5 and -0.5 <= y < given.shape[0] - 0.5):
        return -1, -1
    return int(y + 0.5), int(x + 0.5)


@subroutine
def is_on_the_map(given: Flags, x: float, y: float, slack: float) -> bool:
    """Whether a return comes from something that the given map has, or from beyond its edge."""
    for dx in (-slack, 0.0, slack):
        for dy in (-slack, 0.0, slack):
            row, column = cell_at(given, x + dx, y + dy)
            if row < 0 or given[row, column]:
                return True
    return False


@subroutine
def _crossings(off_centre: float, slope: float) -> tuple[float, float, int]:
    """Along one axis: a beam's length to the first border of cells, between borders, and the way it goes."""
    step, between = 1 if slope > 0 else -1, 1 / max(abs(slope), 1e-9)
    return (0.5 - step * off_centre) * between, between, step


@compiled
def _compare(
    account: Floats,
    visits: Integers,
    scan: int,
    given: Flags,
    origin: Floats,
    directions: Floats,
    ranges: Floats,
    settings: tuple[float, float, float, float],
) -> tuple[Integers, Floats]:
    """Update the account, and give the columns that changed with their changes. Lengths are in cells."""
    reach, slack, hit, miss = settings
    most = len(ranges) * (int(1.5 * reach) + 5)
    columns, changes, count = np.empty(most, np.int64), np.empty(most), 0
    for i in range(len(ranges)):
        x, y = origin[0] + ranges[i] * directions[i, 0], origin[1] + ranges[i] * directions[i, 1]
        if not ranges[i] <= reach or is_on_the_map(given, x, y, slack):
            continue
        row, column = cell_at(given, x, y)
        if visits[row, column] < scan and account[row, column] < 1:
            columns[count], changes[count] = row * given.shape[1] + column, min(hit, 1 - account[row, column])
            account[row, column] = min(account[row, column] + hit, 1)
            count += 1
        # A beam that grazes a thing passes through the cells at its edge; that must not wear it away.
        for near_row in range(max(row - 1, 0), min(row + 2, given.shape[0])):
            for near_column in range(max(column - 1, 0), min(column + 2, given.shape[1])):
                visits[near_row, near_column] = max(visits[near_row, near_column], scan - 1)
        visits[row, column] = scan
    first_row, first_column = cell_at(given, origin[0], origin[1])
    for i in range(len(ranges) if first_row >= 0 else 0):
        # Every touched cell is cleared, since far off no other beam may pass through a cell that this marked.
        row, column, along = first_row, first_column, 0.0
        next_x, per_column, x_step = _crossings(origin[0] - column, directions[i, 0])
        next_y, per_row, y_step = _crossings(origin[1] - row, directions[i, 1])
        # Past the marking range too, so that a thing at its very end is cleared as well.
        end = 0.0 if math.isnan(ranges[i]) else min(ranges[i] - 1.4, reach + 1)
        while along < end and 0 <= row < given.shape[0] and 0 <= column < given.shape[1]:
            held = account[np.uint64(row), np.uint64(column)]
            if held > 0 and visits[row, column] < scan - 1 and count < most:
                columns[count], changes[count] = row * given.shape[1] + column, -min(miss, held)
                account[row, column], visits[row, column] = held - miss if held > miss + 1e-4 else 0, scan
                count += 1
            if next_x < next_y:
                along, next_x, column = next_x, next_x + per_column, column + x_step
            else:
                along, next_y, row = next_y, next_y + per_row, row + y_step
    return columns[:count], changes[:count]


@compiled
def _with_wipes(
    columns: Integers, changes: Floats, account: Floats, layers: tuple[int, int, int]
) -> tuple[Integers, Integers, Integers, Floats]:
    own, lowest, end = layers
    total = len(columns)
    for column in columns:
        total += (end - lowest - 1) * (account.flat[column] == 0)
    x = np.empty(total, np.int64)
    y = np.empty(total, np.int64)
    z = np.empty(total, np.int64)
    values = np.empty(total)
    count = 0
    for i, column in enumerate(columns):
        emptied = account.flat[column] == 0
        for layer in range(lowest, end) if emptied else range(own, own + 1):
            y[count], x[count] = divmod(column, account.shape[1])
            z[count], values[count] = layer, -1.0 if emptied else changes[i]
            count += 1
    return x, y, z, values
