"""Notes the rows of racks that do not stand where they are drawn, and leaves them out of the fit.

The near posts of a row that is 150 mm out miss their edges and drop out by themselves. Its far posts are only a pixel
off, so they match, and together they pull. The near ones are therefore made to speak for the whole row. A row's posts
and its beams have a standing each, as a row that is out along its length still gives the aisle's side.
"""

from __future__ import annotations

import numpy as np

from guideless.geometry.arrays import Flags, Floats, Integers
from guideless.geometry.compiler import compiled
from guideless.localisation.edges.probes import Probes
from guideless.site.model import SiteModel

_KEPT = 0.85  # of a standing, from one fit to the next
_MOST = 10.0
_LEFT_OUT = -1.5  # more than one hidden post can cost


class RowStandings:
    def __init__(self, model: SiteModel) -> None:
        self._rows, self._landmark = model.rows, model.landmark
        self._standings = np.zeros(2 * (model.rows.max(initial=0) + 1))

    def groups(self, probes: Probes) -> Integers:
        """Of each member: its row's posts, or its row's beams."""
        firsts = probes.firsts[:-1]
        return 2 * self._rows[probes.points.objects[firsts]] + (abs(probes.points.tangents[firsts, 2]) > 0.7)

    def member_weights(self, groups: Integers) -> Floats:
        """1, or 0 for a member that is left out."""
        return (self._standings[groups] > _LEFT_OUT).astype(float)

    @property
    def stand_well(self) -> Flags:
        """Of each group."""
        return self._standings >= -_LEFT_OUT

    def forget(self) -> None:
        self._standings[:] = 0.0

    def leave_out(self, groups: Integers) -> None:
        self._standings[groups] = -_MOST

    def learn(self, probes: Probes, groups: Integers, telling: Floats) -> None:
        """From a fit that is believed. `telling` is each member's evidence, as far as a shift would show on it."""
        firsts = probes.firsts[:-1]
        is_heard = self._landmark[probes.points.objects[firsts]] & (probes.points.cover[firsts] == 0)
        _add_up(self._standings, groups, telling * is_heard)


@compiled
def _add_up(standings: Floats, groups: Integers, evidence: Floats) -> None:
    heard, is_present, best = np.zeros(len(standings)), np.zeros(len(standings)), np.zeros(2)
    for member, group in enumerate(groups):
        heard[group], is_present[group] = heard[group] + evidence[member], 1
    for group, before in enumerate(standings):
        # A positive standing decays. A negative one stays until near members of the row fit again.
        heard[group] += min(before, _KEPT * before)
        best[group % 2] = max(best[group % 2], heard[group] * is_present[group])
    for group, before in enumerate(standings):
        if is_present[group]:
            # A row is outvoted only by one that stands well.
            least = -_MOST if best[group % 2] >= -_LEFT_OUT else min(before, 0.0)
            standings[group] = min(max(heard[group], least), _MOST)
