"""Whether the floor scanner sees the floor where it should. One that does not cannot vouch for it."""

from __future__ import annotations

import math

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Flags
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.mapping.scan import Scan, in_gaps

_LEAST_FLAT = 0.2  # of the open beams. A wrong tilt leaves none flat, and a wrong roll a few.
_FEWEST_OPEN = 0.1  # of all beams; with fewer, the scanner faces a wall
_EXCUSED_WITHIN = (2.5, math.radians(100))  # of where it last saw the floor: up to a trench, and a turn away


class FloorCheck:
    """A trench or a pallet across the whole aisle looks like a scanner that has slipped.

    The floor is therefore allowed to vanish for a short way, if it did so as the body moved.
    """

    def __init__(self, footprint: Footprint) -> None:
        self._footprint = footprint
        self._seen_from: Pose | None = None

    def check(self, scan: Scan, pose: Pose, hidden: Flags, least_bump: float, max_range: float) -> None:
        """`hidden` are the beams that the map or the level scanner keeps from the floor. Raises `InputError`."""
        directions, eye = scan.directions, scan.body_from_sensor[:3, 3]
        to_floor = eye[2] / np.maximum(-directions[:, 2], 1e-9)
        in_reach = to_floor <= min(max_range, scan.reach)
        ends = eye + to_floor[:, None] * directions
        ahead = in_reach & (abs(ends[:, 1]) <= self._footprint.width / 2) & (ends[:, 0] > 0)
        if not ahead.any():
            raise InputError(
                "the floor scanner's mount puts no beam on the floor ahead; check its rpy_deg and MaxRange"
            )
        if (in_gaps(np.isnan(scan.ranges), scan.angle_step) & ahead).any():
            raise InputError(
                "the floor scanner is blind straight ahead; clean it, and check that nothing covers it"
            )
        is_open = in_reach & ~hidden & ~np.isnan(scan.ranges)
        flat = abs(scan.ranges[is_open] - to_floor[is_open]) * -directions[is_open, 2] < least_bump
        if len(flat) < _FEWEST_OPEN * in_reach.sum():
            return
        if flat.mean() >= _LEAST_FLAT:
            self._seen_from = pose
        elif not self._is_excused(pose):
            self._seen_from = None
            raise InputError(
                "the floor scanner does not see the floor where it should; "
                "check its mount against range_sensors.floor in the robot file"
            )

    def _is_excused(self, pose: Pose) -> bool:
        if self._seen_from is None:
            return False
        distance, turn = pose.distance_to(self._seen_from), abs(pose.turn_to(self._seen_from))
        return max(distance, turn) > 0.003 and distance < _EXCUSED_WITHIN[0] and turn < _EXCUSED_WITHIN[1]
