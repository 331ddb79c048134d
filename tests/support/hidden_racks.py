"""Pictures in which the racks are gone for a while, and their goods stay."""

import copy

import numpy as np

from guideless.sim.cameras import Photographer


def hiding_the_racks(start, until):
    """A stand-in for the class `Photographer`."""

    class Hiding:
        def __init__(self, world, *others):
            bare = copy.copy(world)
            bare.model = world.model.only(np.flatnonzero(~world.model.landmark))
            self._with, self._without = Photographer(world, *others), Photographer(bare, *others)

        def photograph(self, camera, site_from_body, time=0.0, *others, **keys):
            photographer = self._without if start <= time < until else self._with
            return photographer.photograph(camera, site_from_body, time, *others, **keys)

    return Hiding
