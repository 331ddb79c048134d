"""Turns the beams of a scanner that is tilted at the floor into readings of pits and steps."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.compiler import compiled
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.floor_check import FloorCheck
from guideless.mapping.obstacle_detector import POSE_SLACK, cell_at, is_on_the_map, outside_the_body
from guideless.mapping.scan import Readings, Scan, in_gaps
from guideless.mapping.volume import Volume

LEAST_BUMP = 0.04  # metres up or down
MAX_RANGE = 3.5  # metres; further off, the body's sway alone would look like a bump
_SWEEP = 0.12  # metres that the scanner's line moves on between two scans
_LONGEST_GAP = 1.0  # metres that it is taken to have skipped, at most: a stop from full speed
_BEFORE_A_FACE = 0.15  # metres
_REPEATED_WITHIN = 2.0  # metres
_STANDING = 0.015  # metres and radians within which the scanner has not moved


class BumpDetector:
    """`_bumps` holds each column's step height or, negative, its pit's depth, in cells."""

    def __init__(self, volume: Volume, given: Flags, pits: Flags, steps: Flags, footprint: Footprint) -> None:
        """`pits` and `steps` are what the grid holds already."""
        self.least_bump, self.max_range = LEAST_BUMP, MAX_RANGE
        self._volume, self._given, self._footprint = volume, np.ascontiguousarray(given), footprint
        self._bumps = np.where(given, 0, np.where(pits, -1, steps * LEAST_BUMP / volume.frame.cell)).astype(
            np.float32
        )
        # The places at which the scanner has stood are numbered. Each bump keeps the number it was found from.
        self._found_from = np.zeros(given.shape, np.int32)
        self._stand, self._stood_at = 1, Pose()
        self._scanned_from: Pose | None = None
        self._skipped = 0.0  # metres that the line passed unseen, on its way to where it stands
        self._check = FloorCheck(footprint)

    def take_over(self, earlier: BumpDetector) -> Readings:
        """What an earlier detector knew of the same map, which the line may have passed; as readings for the grid."""
        before = self._bumps.copy()
        self._bumps = np.where(before == 0, earlier._bumps, before)
        self._scanned_from, self._check = earlier._scanned_from, earlier._check
        return Readings(*_differences(before, self._bumps, (0, 0), (0.0, 0.0, 0.0), self._volume.below))

    def readings(self, scan: Scan, pose: Pose, level: tuple[Scan, Pose] | None = None) -> Readings:
        """With a `level` scan, what that scanner sees is left to it: only it can tell when the thing has gone.

        Raises `InputError` if the scan cannot be trusted.
        """
        frame = self._volume.frame
        origin, directions = scan.beams(pose, frame)
        ranges = outside_the_body(scan, self._footprint)
        shaded = _is_in_shadow(scan, pose, *level, self.least_bump) if level else np.zeros(len(ranges), bool)
        slack = 0.5 + POSE_SLACK / frame.cell
        hidden = shaded | _end_on_the_map(self._given, origin, directions, ranges / frame.cell, slack)
        self._check.check(replace(scan, ranges=ranges), pose, hidden, self.least_bump, self.max_range)
        ranges[shaded | (np.isinf(ranges) & ~in_gaps(np.isinf(ranges), scan.angle_step))] = math.nan
        reach = min(scan.reach, self.max_range) / frame.cell
        x, y = np.rint(origin[:2]).astype(int)
        half = math.ceil(reach + _SWEEP / frame.cell) + 2
        window = np.s_[max(y - half, 0) : max(y + half, 0), max(x - half, 0) : max(x + half, 0)]
        before = self._bumps[window].copy()
        if max(pose.distance_to(self._stood_at), abs(pose.turn_to(self._stood_at))) > _STANDING:
            # After a silence the line may stand in the middle of something, which then began anywhere in the gap.
            self._skipped = min(
                max((self._scanned_from or pose).distance_to(pose) - _SWEEP, 0.0), _LONGEST_GAP
            )
            self._stand, self._stood_at = self._stand + 1, pose
        self._scanned_from = pose
        lengths = (self.least_bump / frame.cell, _SWEEP / frame.cell, self._skipped / frame.cell)
        settings = (reach, *lengths, slack)
        beams = (origin, directions, ranges / frame.cell)
        # In one scan, a bump wins over flat floor.
        for marking in (False, True) if before.any() else (True,):
            _mark(self._bumps, self._found_from, self._stand, self._given, *beams, settings, marking)
        corner = (window[1].start, window[0].start)
        near = (float(origin[0]), float(origin[1]), _REPEATED_WITHIN / frame.cell)
        x, y, z, values = _differences(before, self._bumps[window].copy(), corner, near, self._volume.below)
        return Readings(x, y, z, values)


def _is_in_shadow(scan: Scan, pose: Pose, level: Scan, level_pose: Pose, least_bump: float) -> Flags:
    """Which beams end above the floor, at or behind a return of the level scanner."""
    angles = scan.first_angle + scan.angle_step * np.arange(len(scan.ranges))
    ranges = np.nan_to_num(scan.ranges, posinf=0.0)
    ends = np.array([ranges * np.cos(angles), ranges * np.sin(angles), 0 * ranges, np.ones(len(ranges))])
    in_body = scan.body_from_sensor @ ends
    x, y = (np.linalg.inv(level.body_from_sensor) @ (level_pose.inverse() @ pose).matrix() @ in_body)[:2]
    beam = np.rint((np.arctan2(y, x) - level.first_angle) / level.angle_step).astype(int)
    beams = np.add.outer(beam, np.arange(-4, 5)) % max(round(math.tau / abs(level.angle_step)), 1)
    padded = np.append(np.nan_to_num(level.ranges, nan=np.inf, posinf=np.inf), np.inf)
    nearest = padded[np.minimum(beams, len(level.ranges))].min(axis=1)
    return (in_body[2] > least_bump / 2) & (np.hypot(x, y) > nearest - _BEFORE_A_FACE) & (ranges > 0)


@compiled
def _end_on_the_map(given: Flags, origin: Floats, directions: Floats, ranges: Floats, slack: float) -> Flags:
    """Which beams meet the given map, or its edge, by the time that they should reach the floor."""
    hidden = np.zeros(len(ranges), np.bool_)
    for i in range(len(ranges)):
        if directions[i, 2] < 0 and not math.isnan(ranges[i]):
            end = min(ranges[i], -origin[2] / directions[i, 2])
            x, y = origin[0] + end * directions[i, 0], origin[1] + end * directions[i, 1]
            hidden[i] = is_on_the_map(given, x, y, slack)
    return hidden


@compiled
def _mark(
    bumps: Floats,
    found_from: Integers,
    stand: int,
    given: Flags,
    origin: Floats,
    directions: Floats,
    ranges: Floats,
    settings: tuple[float, float, float, float, float],
    marking: bool,
) -> None:
    """Mark bumps, or else clear them where beams show flat floor. Lengths are in cells.

    A beam marks more floor than it sees. So one that is flat again takes back all that it marked from here.
    """
    reach, least, sweep, skipped, slack = settings
    for i in range(len(ranges)):
        down = -directions[i, 2]
        to_floor, end = origin[2] / down, ranges[i]
        if down <= 0 or math.isnan(end) or min(to_floor, end) > reach:
            continue
        height = origin[2] - end * down
        is_flat = abs(height) < least / 2
        if not marking:
            first, last = 0.0, reach + sweep if is_flat else min(end, to_floor) - 1
        elif height < -least:
            # No return at all may be a deep pit. The line may have passed over its near edge unseen.
            first, last = to_floor - sweep, min(end, reach) if math.isfinite(end) else to_floor + sweep
        elif height > least and not is_on_the_map(
            given, origin[0] + end * directions[i, 0], origin[1] + end * directions[i, 1], slack
        ):
            first, last = end, end + sweep
        else:
            continue
        first = max(first - skipped / math.sqrt(1 - down**2), 0.0) if marking else first
        for step in range(int((min(last, reach + sweep) - first) / 0.5) + 1):
            t = first + 0.5 * step
            row, column = cell_at(given, origin[0] + t * directions[i, 0], origin[1] + t * directions[i, 1])
            if row < 0 or given[row, column]:
                continue
            bump = bumps[row, column]
            if marking:
                bumps[row, column] = -1 if height < 0 or bump < 0 else max(bump, height)
                if bump == 0:
                    found_from[row, column] = stand
            elif bump != 0:
                is_seen = t <= end + sweep if t >= end else origin[2] - t * down < bump - least / 2
                if is_seen or (is_flat and found_from[row, column] == stand):
                    bumps[row, column] = 0


@compiled
def _differences(
    before: Floats, after: Floats, corner: tuple[int, int], near: tuple[float, float, float], below: int
) -> tuple[Integers, Integers, Integers, Floats]:
    """A pit is no ground in the layer under the floor, and a step is an obstacle in the layer on it.

    Nearby steps are sent again each time. The scanner no longer sees them, and they are wiped from the
    grid if someone steps over them. Where they still stand, the grid ignores the reading.
    """
    most = 2 * after.size
    x = np.empty(most, np.int64)
    y = np.empty(most, np.int64)
    z = np.empty(most, np.int64)
    values = np.empty(most)
    count = 0
    for row in range(after.shape[0]):
        for column in range(after.shape[1]):
            was, now = before[row, column], after[row, column]
            if was == 0 and now == 0:
                continue
            # Without layers under the floor, a pit can only be shown as a step.
            was_step, is_step = was > 0 or (was < 0 and below == 0), now > 0 or (now < 0 and below == 0)
            is_near = math.hypot(column + corner[0] - near[0], row + corner[1] - near[1]) < near[2]
            for layer, applies, value in (
                (below, was_step != is_step or (is_step and is_near), 1.0 if is_step else -1.0),
                (below - 1, below > 0 and (was < 0) != (now < 0), -1.0 if now < 0 else 1.0),
            ):
                if applies:
                    x[count] = column + corner[0]
                    y[count] = row + corner[1]
                    z[count] = layer
                    values[count] = value
                    count += 1
    return x[:count], y[:count], z[:count], values[:count]
