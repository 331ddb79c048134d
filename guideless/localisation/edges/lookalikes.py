"""Tries a fit against the places that look alike: a bay along, an aisle across, or facing the other way.

What repeats gives both the same evidence. Row ends, walls, markers and what shows between the goods decide.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from guideless.geometry.pose import Pose
from guideless.localisation.belief import Steps, novelty_of
from guideless.localisation.edges.duel import STRONG
from guideless.localisation.edges.fit import Fit
from guideless.localisation.edges.fitter import EdgeFitter, Effort
from guideless.localisation.markers import Sighting
from guideless.localisation.view import View
from guideless.rendering.visibility import MOST_COVER
from guideless.site.repeats import Repeats

# The evidence by which a rival casts doubt: a hint or odometry is a bay off once in a thousand times. And that by
# which it wins: as much again, for a bay that is not as drawn.
_DOUBT = math.log(1000)
MARGIN = 2 * _DOUBT
_MARKER = 2 * MARGIN  # It decides, unless the racks speak against it by the margin.
_REACH = 9.0  # metres: three bays, or an aisle and a bay
_NEAR_THE_HINT = 0.5  # metres; under half of any bay
_NEW_VIEWPOINT = 0.5  # metres
_SPACING, _SEARCH = 30.0, 10.0  # pixels
_RIVALS_IN_AN_AUDIT = 4


def effort_to_compare(views: Sequence[View]) -> Effort:
    return Effort(_SPACING * math.sqrt(len(views)) / 2, (MOST_COVER, MOST_COVER), _SEARCH)


def named(pose: Pose, seen: Sequence[Sighting]) -> bool:
    return any(each.supports(pose) for each in seen)


def fallen_behind(deficit: float, lag: float, novelty: float) -> float:
    """A step of the test in `candidates`. A lag that suffices by itself needs no new viewpoint."""
    return max(0.0, deficit + novelty * (lag - STRONG), lag - STRONG)


@dataclass(eq=False)
class _Rival:
    """A place that only the hint has ruled out."""

    move: Pose  # of the site, which takes the held pose there
    tried_from: Pose
    deficit: float = 0.0


class Lookalikes:
    def __init__(self, repeats: Repeats, fitter: EdgeFitter) -> None:
        self._repeats, self._fitter = repeats, fitter
        self.suspicion = 0.0
        self._audited = self._leader = Pose(math.inf)  # at the last try of each kind
        self._standing = 0.0  # of that leader
        self._rivals: list[_Rival] = []
        self.as_good: tuple[Pose, ...] = ()  # as the place that `plausible` last chose

    @property
    def has_rivals(self) -> bool:
        return bool(self._rivals)

    def outdo(self, fit: Fit, seen: Sequence[Sighting]) -> Steps[bool]:
        """Try the nearest rival in each direction. Leads that are too small to win add up from one try to the next."""
        yield
        ways: dict[float, Pose] = {}
        for rival in self._repeats.lookalikes(fit.pose, _REACH, turned=False):
            bearing = math.atan2(rival.y - fit.pose.y, rival.x - fit.pose.x)
            if all(math.cos(bearing - other) < 0.3 for other in ways):
                ways[bearing] = rival
        # A marker that hangs in the wrong place must not move a robot that knows where it is.
        seen = seen if self._rivals else ()
        rivals = [*ways.values(), *self._named_by(seen, fit.pose)]
        scores: dict[Pose, float] = {}
        yield from self._enter(scores, fit, [fit.pose, *rivals] if rivals or self._rivals else [], seen)
        lead = max(scores.values()) - scores[fit.pose] if scores else 0.0
        # A small lead that lasts while the viewpoint changes is no luck either.
        novelty, self._audited = min(1.0, fit.pose.distance_to(self._audited) / _NEW_VIEWPOINT), fit.pose
        gain = max(lead - _DOUBT, novelty * (lead - STRONG))
        self.suspicion = self.suspicion + gain if lead > STRONG else 0.0
        yield from self._rule_out_rivals(scores, fit, seen)
        return self.suspicion > _DOUBT

    def plausible(self, fit: Fit, hint: Pose, trusted: bool, seen: Sequence[Sighting]) -> Steps[list[Pose]]:
        """The places at which the body may be, given that it stands to its racks as in `fit`."""
        self.suspicion, leader = 0.0, fit.pose
        scores: dict[Pose, float] = {}
        for _ in range(4):
            yield
            rivals = self._repeats.lookalikes(leader, _REACH, turned=True)
            facing_alike = [pose for pose in rivals if abs(leader.turn_to(pose)) < 0.1]
            turned = [pose for pose in rivals if pose not in facing_alike]
            poses = [leader, *facing_alike[:10], *turned[:6], *self._named_by(seen, leader)]
            yield from self._enter(scores, fit, poses, seen)
            if leader in _within(scores, _DOUBT):
                break
            leader = _within(scores, 0.0)[0]
        else:
            return []
        # Where the images cannot tell, the hint does: first by its heading, then by its position.
        places = [pose for pose in _within(scores, MARGIN) if abs(hint.turn_to(pose)) < math.pi / 4]
        if len(places) > 1 and trusted:
            places = [a for a in places if all(_sides_with(hint, a, b) for b in places if b != a)]
        if len(places) > 1 and self._keeps_its_lead({pose: scores[pose] for pose in places}):
            places = [max(places, key=scores.__getitem__)]
        if len(places) == 1 and places[0] in _within(scores, _DOUBT):
            (place,) = places
            others = (
                pose for pose in scores if pose != place and scores[place] - scores[pose] < MARGIN + STRONG
            )
            self._rivals = [_Rival(pose @ place.inverse(), place) for pose in others]
            self.as_good = tuple(pose for pose in _within(scores, MARGIN) if pose != place)
            return places
        return _within(scores, MARGIN)

    def forget_rivals(self) -> None:
        self.suspicion, self._rivals = 0.0, []

    def outweighs(self, fit: Fit, held: Fit, seen: Sequence[Sighting]) -> Steps[bool]:
        scores: dict[Pose, float] = {}
        for each in (held, fit):
            yield from self._enter(scores, each, [each.pose], seen)
        return scores.get(fit.pose, -math.inf) > scores[held.pose] + MARGIN

    def _rule_out_rivals(self, scores: dict[Pose, float], fit: Fit, seen: Sequence[Sighting]) -> Steps[None]:
        """A few in each audit, in turn."""
        if named(fit.pose, seen) and not self.suspicion:
            self._rivals = [each for each in self._rivals if named(each.move @ fit.pose, seen)]
        for rival in self._rivals[:_RIVALS_IN_AN_AUDIT]:
            self._rivals.remove(rival)
            pose, novelty = rival.move @ fit.pose, novelty_of(rival.tried_from.inverse() @ fit.pose)
            if novelty == 1:
                yield
                own = self._fitter.evidence_at(fit, pose, effort_to_compare(fit.views))
                lag = scores[fit.pose] - own - _MARKER * named(pose, seen)
                rival.deficit, rival.tried_from = fallen_behind(rival.deficit, lag, novelty), fit.pose
            if rival.deficit < MARGIN and self._repeats.is_open(pose):
                self._rivals.append(rival)

    def _named_by(self, seen: Sequence[Sighting], pose: Pose) -> list[Pose]:
        """The look-alikes, however far off, for which the markers speak instead of `pose`."""
        if not seen or named(pose, seen):
            return []
        return [each for each in self._repeats.lookalikes(pose, math.inf, turned=True) if named(each, seen)]

    def _keeps_its_lead(self, scores: dict[Pose, float]) -> bool:
        """As in `outdo`, leads add up from one search to the next."""
        first, second = sorted(scores, key=scores.__getitem__, reverse=True)[:2]
        lead = scores[first] - scores[second]
        before = self._standing if first.distance_to(self._leader) < 2 * _NEAR_THE_HINT else 0.0
        self._leader, self._standing = first, before + lead - _DOUBT if lead > _DOUBT else 0.0
        return self._standing > _DOUBT

    def _enter(
        self, scores: dict[Pose, float], fit: Fit, poses: Sequence[Pose], seen: Sequence[Sighting]
    ) -> Steps[None]:
        effort = effort_to_compare(fit.views)
        for pose in poses:
            if all(pose.distance_to(other) > 0.2 or abs(pose.turn_to(other)) > 0.2 for other in scores):
                yield
                scores[pose] = self._fitter.evidence_at(fit, pose, effort) + _MARKER * named(pose, seen)


def _within(scores: dict[Pose, float], margin: float) -> list[Pose]:
    """The poses that the best one does not beat by more than `margin`."""
    best = max(scores.values())
    return [pose for pose, score in scores.items() if score >= best - margin]


def _sides_with(hint: Pose, pose: Pose, other: Pose) -> bool:
    """Whether the hint is level with `pose` on the line to `other`. One a bay off still names its aisle."""
    along = pose.offset_to(other)[:2] @ pose.offset_to(hint)[:2]
    return bool(abs(along) <= _NEAR_THE_HINT * pose.distance_to(other))
