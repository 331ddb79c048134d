"""Notes the landmarks that keep disagreeing with the model, and leaves them out of the fit.

A pallet on the floor hides a post from some viewpoints. What is missed in plain sight from nearly all of them has been
moved or taken away. It is still looked for, and is taken back once it is found again.
"""

from __future__ import annotations

from collections import defaultdict, deque
from functools import partial

import numpy as np

from guideless.geometry.pose import Pose
from guideless.localisation.belief import novelty_of
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.plain_sight import plain_sight
from guideless.site.model import SiteModel

_REMEMBERED, _ENOUGH = 12, 5  # viewpoints
_MISSED = 0.2  # the mean chance of having been found, under which it disagrees
_LEVEL = 0.5  # metres within which beams count as one level


class Dissent:
    def __init__(self, model: SiteModel) -> None:
        self._landmark = model.landmark
        self.is_left_out = np.zeros(len(model.landmark), bool)  # by object
        # By object, and then by level of its beams, with None for its posts.
        self._found: dict[int, dict[int | None, deque[float]]] = defaultdict(
            partial(defaultdict, partial(deque, maxlen=_REMEMBERED))
        )
        self._viewpoint: Pose | None = None

    def forget(self) -> None:
        self._found.clear()
        self.is_left_out[:] = False

    def learn(self, fit: Fit) -> None:
        """From a fit that is believed."""
        if self._viewpoint and novelty_of(self._viewpoint.inverse() @ fit.pose) < 1:
            return
        self._viewpoint = fit.pose
        best: dict[tuple[int, int | None], float] = defaultdict(float)
        for owner, is_post, height, found in zip(*(each.tolist() for each in plain_sight(fit)), strict=True):
            if self._landmark[owner]:
                piece = owner, None if is_post else round(height / _LEVEL)
                best[piece] = max(best[piece], found)
        for (owner, level), found in best.items():
            self._found[owner][level].append(found)
        for owner in {owner for owner, _ in best}:
            self.is_left_out[owner] = any(
                len(record) >= _ENOUGH and sum(record) < _MISSED * len(record)
                for record in self._found[owner].values()
            )
