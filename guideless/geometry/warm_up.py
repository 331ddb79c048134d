"""Casts one ray, so that the loops for that are not compiled or loaded while time is running."""

import numpy as np

from guideless.geometry.rays import Scene


def warm_up_rays() -> None:
    scene = Scene.build([np.eye(3)[None]], np.zeros(1, int), np.zeros((1, 4)))
    scene.ranges(np.zeros(3), np.eye(3)[:1], 1.0)
