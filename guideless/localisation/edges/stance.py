"""The body's pose in all six degrees of freedom."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose, transform
from guideless.localisation.belief import Belief

PLANAR = [0, 1, 5]  # x, y and yaw among the six values of a small motion
SWAY = math.radians(0.3)  # one sigma: 3 mm of uneven floor or tyre, across half a metre between wheels
HEAVE = 0.003  # metres, one sigma
_SWAYING = np.diag([0, 0, HEAVE**2, SWAY**2, SWAY**2, 0])


@dataclass(frozen=True)
class Stance:
    """A pose, with the body's small rise and sway on its tyres. Small motions are as in `Pose.adjoint`."""

    pose: Pose
    heave: float = 0.0
    roll: float = 0.0
    pitch: float = 0.0

    def matrix(self) -> Floats:
        return transform((self.pose.x, self.pose.y, self.heave), (self.roll, self.pitch, self.pose.yaw))

    def moved(self, motion: Floats) -> Stance:
        x, y, z, roll, pitch, yaw = motion.tolist()
        return Stance(self.pose @ Pose(x, y, yaw), self.heave + z, self.roll + roll, self.pitch + pitch)

    def motion_to(self, other: Stance) -> Floats:
        step = self.pose.inverse() @ other.pose
        return np.array(
            [
                step.x,
                step.y,
                other.heave - self.heave,
                other.roll - self.roll,
                other.pitch - self.pitch,
                step.yaw,
            ]
        )

    def site_from_motion(self) -> Floats:
        """(3, 6): how a small motion changes x, y and yaw along the site's axes."""
        cos, sin = math.cos(self.pose.yaw), math.sin(self.pose.yaw)
        return np.array([[cos, -sin, 0, 0, 0, 0], [sin, cos, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1.0]])

    def expecting(self, belief: Belief) -> tuple[Floats, Floats]:
        """The mean and covariance of the motion from here to a body that stands level, about where believed."""
        to_site = self.site_from_motion()
        return self.motion_to(Stance(belief.pose)), to_site.T @ belief.covariance @ to_site + _SWAYING
