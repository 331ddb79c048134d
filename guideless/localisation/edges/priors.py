"""Where the body is expected, as the logarithm of a density over x, y and yaw.

Each is a Gaussian for the usual case, mixed with a uniform density over the window that is searched when it fails.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief
from guideless.localisation.edges.wide_search import Window

HINT_WINDOW = Window(0.75, math.radians(16))
SLIP_WINDOW = Window(0.25, math.radians(4))
_GOOD_HINT = (0.1, math.radians(3))  # one sigma, of a tap on the plan or a mark on the floor
_POOR_HINTS, _SLIPS = 0.5, 0.01  # the shares of hints, and of updates, that are further off than usual
_IMAGES = Belief.about(Pose(), 0.005, math.radians(0.1)).covariance  # what a fit is off by, at the least


@dataclass(frozen=True, eq=False)
class Prior:
    usual: Belief
    failures: float
    window: Window

    @classmethod
    def after_hint(cls, hint: Pose) -> Prior:
        return cls(Belief.about(hint, *_GOOD_HINT), _POOR_HINTS, HINT_WINDOW)

    @classmethod
    def after_odometry(cls, expected: Belief) -> Prior:
        window = Window(3 * expected.position_sigma, 3 * expected.yaw_sigma).clipped(SLIP_WINDOW, HINT_WINDOW)
        return cls(Belief(expected.pose, expected.covariance + _IMAGES), _SLIPS, window)

    def log_density(self, pose: Pose) -> float:
        uniform = self.failures / (8 * self.window.distance**2 * self.window.turn)
        return float(
            np.logaddexp(math.log(1 - self.failures) + self.usual.log_density(pose), math.log(uniform))
        )
