"""Notices cameras that are not where the robot file says.

One camera is enough for a fit. So with taped or knocked mounts the best camera would decide, and be a degree off. A
fit is therefore tried against one in which each camera is free to turn. A mount stays wrong from image to image, so
what freeing gains is added up, as in a cumulative sum test (Page 1954, Continuous inspection schemes).
"""

from __future__ import annotations

import math

import numpy as np

from guideless.localisation.belief import Belief, Steps
from guideless.localisation.edges.duel import STRONG
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Start

_TAPED = math.radians(1)  # one sigma, of a mount that has not been calibrated
_PROBES = 1200
_SEES_RACKS = 10.0  # the evidence of three or four whole members
# Of the log likelihood. Four calibrated cameras gain up to 6 by luck, and four that are half a degree off 7 to 30.
_USUAL_GAIN = 7.0
_MOST = 2 * _USUAL_GAIN  # either way, so that a knock is soon noticed, and a false alarm soon over


class MountCheck:
    def __init__(self, fitter: EdgeFitter) -> None:
        self._fitter = fitter
        self._suspicion = 0.0

    def fails(self, fit: Fit) -> Steps[bool]:
        """A failure stands until images in which several cameras see racks overturn it."""
        # Cameras that are said to be taped, as in calibrating, are already as free as the trial would make them.
        if sum(view.turn_sigma < _TAPED / 2 for view in fit.views) >= 2:
            yield from self._try(fit)
        return self._suspicion > STRONG

    def _try(self, fit: Fit) -> Steps[None]:
        yield
        effort = self._fitter.effort_for(fit.views, fit.pose, _PROBES, (1, 0))
        start, vague = Start.beside(fit), Belief.vaguely(fit.pose)
        fixed = yield from self._fitter.fitting(fit.views, start, vague, effort)
        loose = [view.free_to_turn(_TAPED) for view in fit.views]
        freed = yield from self._fitter.fitting(loose, start, vague, effort)
        if fixed and freed and np.count_nonzero(freed.by_view > _SEES_RACKS) >= 2:
            gain = max(freed.log_likelihood - fixed.log_likelihood, 0.0)
            self._suspicion = min(max(self._suspicion + gain - _USUAL_GAIN, -_MOST), _MOST)
