"""A fit of the model to one set of images, and how much it proves."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled
from guideless.geometry.pose import Pose
from guideless.localisation.edges.alignment import Solution
from guideless.localisation.edges.credit import credited
from guideless.localisation.edges.probes import Probes
from guideless.localisation.edges.search import Candidates
from guideless.localisation.edges.stance import Stance
from guideless.localisation.view import View

POSTS_WIDTH = 0.1  # metres
_LONGEST_MOVE = 0.5  # metres; under half of any bay
_NOTICED, _PLAIN = 1.0, 2.0  # pixels
_WAYS = np.array([[f(math.pi * i / 8) for i in range(8)] for f in (math.cos, math.sin)])
_SHIFTS = POSTS_WIDTH * np.vstack([_WAYS, np.zeros((4, 8))])


@dataclass(frozen=True, eq=False)
class Fit:
    stance: Stance
    views: Sequence[View]
    probes: Probes
    groups: Integers  # of each member, as `RowStandings` has them
    names: Integers  # of each member: the same in every fit to these images
    is_heard: Floats  # of each member: 1, or 0 if its row is known to be misplaced, so that it proves no pose
    found: Candidates
    solution: Solution

    @property
    def pose(self) -> Pose:
        return self.stance.pose

    @cached_property
    def objects(self) -> Integers:
        """Of each member."""
        return self.probes.points.objects[self.probes.firsts[:-1]]

    @cached_property
    def matches(self) -> Floats:
        """The evidence that each member is where the model has it."""
        return credited(self.probes, self.solution.verdicts)

    @cached_property
    def by_member(self) -> Floats:
        """The evidence for the pose."""
        return self.matches * self.is_heard

    @property
    def by_view(self) -> Floats:
        return np.bincount(self.probes.member_views, self.by_member, len(self.views))

    @property
    def evidence(self) -> float:
        return float(self.by_member.sum())

    @property
    def log_likelihood(self) -> float:
        """Against luck, with all that was fitted at its best."""
        return self.evidence - self.solution.strain

    @property
    def log_odds(self) -> float:
        """The logarithm of the Bayes factor for "the body is about here" against "these edges are luck"."""
        return self.log_likelihood - self.solution.occam_penalty

    @cached_property
    def pinning(self) -> float:
        """The evidence that a move by a post's width would lose, in the direction in which that is least.

        Slid along an aisle, every beam still fits and only the posts do not. The whole evidence would hide that.
        Many long beams seem to pin a little by themselves, which is not believed against the posts.
        """
        pinning, posts = self.pinning_by(self.by_member), float(self.by_member @ (self.groups % 2))
        return min(pinning, posts) if posts < 0 else pinning

    def pinning_by(self, evidence: Floats) -> float:
        moves = _hidden_moves(self.solution.body.covariance, self.probes.jacobian)
        return min((evidence @ self.displaced_by(moves)).tolist())

    def shows_a_shift(self, directions: Floats) -> Floats:
        """From 0 to 1: how far a shift by a post's width, each in its direction of the site, would show on a member."""
        ways = np.rint((directions - self.pose.yaw) * len(_WAYS[0]) / math.pi).astype(int) % len(_WAYS[0])
        return self.displaced_by(_SHIFTS)[np.arange(len(ways)), ways]

    def displaced_by(self, motions: Floats) -> Floats:
        """(members, motions), from 0 to 1: how far each of the small motions (6, n) takes a member off its edges."""
        return _displaced(self.probes.firsts, self.probes.jacobian @ motions, self.solution.verdicts.sigmas)


@compiled
def _hidden_moves(covariance: Floats, jacobian: Floats) -> Floats:
    """A move m each way, with the turn and sway that hide it best: P[:, :2] P[:2, :2]^-1 m.

    From afar a post's width shows on nothing. The covariance says so, and it is a longer move that must show.
    """
    xx, xy, yy, moves = covariance[0, 0], covariance[0, 1], covariance[1, 1], np.empty(_SHIFTS.shape)
    for k in range(_SHIFTS.shape[1]):
        x, y, largest = _SHIFTS[0, k] / (xx * yy - xy * xy), _SHIFTS[1, k] / (xx * yy - xy * xy), 1e-9
        for a in range(6):
            moves[a, k] = covariance[a, 0] * (yy * x - xy * y) + covariance[a, 1] * (xx * y - xy * x)
        for i in range(len(jacobian)):
            offset = 0.0
            for a in range(6):
                offset += jacobian[i, a] * moves[a, k]
            largest = max(largest, abs(offset))
        for a in range(6):
            moves[a, k] *= min(max(_PLAIN / largest, 1.0), _LONGEST_MOVE / POSTS_WIDTH)
    return moves


@compiled
def _displaced(firsts: Integers, offsets: Floats, sigmas: Floats) -> Floats:
    displaced = np.empty((len(sigmas), offsets.shape[1]))
    for member in range(len(sigmas)):
        for k in range(offsets.shape[1]):
            squares = 0.0
            for i in range(firsts[member], firsts[member + 1]):
                squares += offsets[i, k] ** 2 / (firsts[member + 1] - firsts[member])
            displaced[member, k] = 1 - math.exp(-squares / (2 * (sigmas[member] ** 2 + _NOTICED**2)))
    return displaced
