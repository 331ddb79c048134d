"""The odometry's part of the adjustment.

From one shot to the next the body moves by (dx, dy, dyaw) in its own frame, and the wheels report

    (1 + g) (dx, dy) + c (-dy, dx),    (1 + h) dyaw + k dx

with the gains g and h, the wheels' misalignment c, and the drift k that unequal tyres give. Images alone cannot say
where the body's origin is among the cameras, which way is ahead, or how late all stamps are. These equations can, as
far as the robot turned, ran and changed its speed.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.pose import Pose
from guideless.localisation.edges.stance import PLANAR
from guideless.localisation.survey.drive import Shot
from guideless.localisation.survey.least_squares import Equations, Unknowns

FAULT_SIGMAS = np.array([0.05, 0.05, math.radians(0.1), 0.01])  # of g, h, c and k
_SIGMAS = np.array([0.008, 0.008, math.radians(0.4)])  # after a metre; they grow with its root
_LONGEST_GAP = 5.0  # seconds


def odometry_equations(
    unknowns: Unknowns, shots: Sequence[Shot], stances: Integers, faults: Integers
) -> Equations:
    """Three for each step."""
    parts = [Equations.of(unknowns, [(faults, np.empty((0, 4)))], np.empty(0))]
    for i, (a, b) in enumerate(pairwise(shots)):
        before, after = a.drive.odometry.at(a.row.time), a.drive.odometry.at(b.row.time)
        if (
            not (before and after and a.drive is b.drive and b.row.time - a.row.time < _LONGEST_GAP)
            or b.row.hint
        ):
            continue
        seen: Pose = a.stance.pose.inverse() @ b.stance.pose
        cos, sin = math.cos(seen.yaw), math.sin(seen.yaw)
        by_first: Floats = np.array([[-1, 0, seen.y], [0, -1, -seen.x], [0, 0, -1.0]])
        by_second = np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])
        by_faults = np.array([[seen.x, 0, -seen.y, 0], [seen.y, 0, seen.x, 0], [0, seen.yaw, 0, seen.x]])
        # An error of the turn also rotates the step, on average by half of that error.
        by_faults[:2] += np.outer((-seen.y / 2, seen.x / 2), by_faults[2])
        terms = [(stances[i, PLANAR], by_first), (stances[i + 1, PLANAR], by_second), (faults, by_faults)]
        effort = math.hypot(seen.x, seen.y) + 0.3 * abs(seen.yaw) + 0.01
        parts.append(
            Equations.of(
                unknowns, terms, seen.offset_to(before.inverse() @ after), _SIGMAS * math.sqrt(effort)
            )
        )
    return Equations.joined(parts)
