"""Tries a fit against the places that look alike: a bay along, an aisle across, or facing the other way.

What repeats gives both the same evidence. Row ends, walls and what shows between the goods decide.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from guideless.geometry.pose import Pose
from guideless.localisation.belief import Steps
from guideless.localisation.edges.duel import STRONG
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Effort
from guideless.rendering.visibility import MOST_COVER
from guideless.site.model import SiteModel
from guideless.site.repeats import Repeats

# The evidence by which a rival casts doubt: a hint or odometry is a bay off once in a thousand times. And that by
# which it wins: as much again, for a bay that is not as drawn.
_DOUBT = math.log(1000)
_MARGIN = 2 * _DOUBT
_REACH = 9.0  # metres: three bays, or an aisle and a bay
_NEAR_THE_HINT = 0.5  # metres; under half of any bay
_NEW_VIEWPOINT = 0.5  # metres
_SPACING, _SEARCH = 30.0, 10.0  # pixels


class Lookalikes:
    def __init__(self, model: SiteModel, fitter: EdgeFitter) -> None:
        self._repeats, self._fitter = Repeats(model), fitter
        self.suspicion = 0.0
        self._audited = self._leader = Pose(math.inf)  # at the last try of each kind
        self._standing = 0.0  # of that leader

    def outdo(self, fit: Fit) -> Steps[bool]:
        """Try the nearest rival in each direction. Leads that are too small to win add up from one try to the next."""
        yield
        ways: dict[float, Pose] = {}
        for rival in self._repeats.lookalikes(fit.pose, _REACH, turned=False):
            bearing = math.atan2(rival.y - fit.pose.y, rival.x - fit.pose.x)
            if all(math.cos(bearing - other) < 0.3 for other in ways):
                ways[bearing] = rival
        scores: dict[Pose, float] = {}
        yield from self._enter(scores, fit, [fit.pose, *ways.values()] if ways else [])
        lead = max(scores.values()) - scores[fit.pose] if scores else 0.0
        # A small lead that lasts while the viewpoint changes is no luck either.
        novelty, self._audited = min(1.0, fit.pose.distance_to(self._audited) / _NEW_VIEWPOINT), fit.pose
        gain = max(lead - _DOUBT, novelty * (lead - STRONG))
        self.suspicion = self.suspicion + gain if lead > STRONG else 0.0
        return self.suspicion > _DOUBT

    def plausible(self, fit: Fit, hint: Pose, trusted: bool) -> Steps[list[Pose]]:
        """The places at which the body may be, given that it stands to its racks as in `fit`."""
        self.suspicion, leader = 0.0, fit.pose
        scores: dict[Pose, float] = {}
        for _ in range(4):
            yield
            rivals = self._repeats.lookalikes(leader, _REACH, turned=True)
            facing_alike = [pose for pose in rivals if abs(leader.turn_to(pose)) < 0.1]
            turned = [pose for pose in rivals if pose not in facing_alike]
            yield from self._enter(scores, fit, [leader, *facing_alike[:10], *turned[:6]])
            if leader in _within(scores, _DOUBT):
                break
            leader = _within(scores, 0.0)[0]
        else:
            return []
        # Where the images cannot tell, the hint does: first by its heading, then by its position.
        places = [pose for pose in _within(scores, _MARGIN) if abs(hint.turn_to(pose)) < math.pi / 4]
        if len(places) > 1 and trusted:
            places = [a for a in places if all(_sides_with(hint, a, b) for b in places if b != a)]
        if len(places) > 1 and self._keeps_its_lead({pose: scores[pose] for pose in places}):
            places = [max(places, key=scores.__getitem__)]
        if len(places) == 1 and places[0] in _within(scores, _DOUBT):
            return places
        return _within(scores, _MARGIN)

    def _keeps_its_lead(self, scores: dict[Pose, float]) -> bool:
        """As in `outdo`, leads add up from one search to the next."""
        first, second = sorted(scores, key=scores.__getitem__, reverse=True)[:2]
        lead = scores[first] - scores[second]
        before = self._standing if first.distance_to(self._leader) < 2 * _NEAR_THE_HINT else 0.0
        self._leader, self._standing = first, before + lead - _DOUBT if lead > _DOUBT else 0.0
        return self._standing > _DOUBT

    def _enter(self, scores: dict[Pose, float], fit: Fit, poses: Sequence[Pose]) -> Steps[None]:
        effort = Effort(_SPACING * math.sqrt(len(fit.views)) / 2, (MOST_COVER, MOST_COVER), _SEARCH)
        for pose in poses:
            if all(pose.distance_to(other) > 0.2 or abs(pose.turn_to(other)) > 0.2 for other in scores):
                yield
                scores[pose] = self._fitter.evidence_at(fit, pose, effort)


def _within(scores: dict[Pose, float], margin: float) -> list[Pose]:
    """The poses that the best one does not beat by more than `margin`."""
    best = max(scores.values())
    return [pose for pose, score in scores.items() if score >= best - margin]


def _sides_with(hint: Pose, pose: Pose, other: Pose) -> bool:
    """Whether the hint is level with `pose` on the line to `other`. One a bay off still names its aisle."""
    along = pose.offset_to(other)[:2] @ pose.offset_to(hint)[:2]
    return bool(abs(along) <= _NEAR_THE_HINT * pose.distance_to(other))
