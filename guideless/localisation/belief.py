"""A pose with its uncertainty, and what a localisation method does with one."""

from __future__ import annotations

import enum
import math
from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol, TypeAlias, TypeVar

import numpy as np

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.pose import Pose, wrap
from guideless.geometry.small_matrices import solved
from guideless.localisation.view import View

_Result = TypeVar("_Result")
_NEW_VIEWPOINT = (0.5, math.radians(30))

# Long work yields every few milliseconds, so that whoever runs it can see to other things between.
Steps: TypeAlias = Generator[None, None, _Result]


def finished(steps: Steps[_Result]) -> _Result:
    try:
        while True:
            next(steps)
    except StopIteration as end:
        return end.value


def novelty_of(step: Pose) -> float:
    """From 0 to 1: how far the images after such a move are new evidence."""
    return min(1.0, math.hypot(step.x, step.y) / _NEW_VIEWPOINT[0] + abs(step.yaw) / _NEW_VIEWPOINT[1])


@dataclass(frozen=True, eq=False)
class Belief:
    pose: Pose
    covariance: Floats  # of x, y and yaw, along the site's axes

    @classmethod
    def about(cls, pose: Pose, position_sigma: float, yaw_sigma: float) -> Belief:
        return cls(pose, np.diag([position_sigma**2, position_sigma**2, yaw_sigma**2]))

    @classmethod
    def vaguely(cls, pose: Pose) -> Belief:
        """So wide that any image outweighs it."""
        return cls.about(pose, 0.3, 0.1)

    @property
    def position_sigma(self) -> float:
        """Along the least certain direction."""
        (xx, xy), (_, yy) = self.covariance[:2, :2]
        return math.sqrt((xx + yy) / 2 + math.hypot((xx - yy) / 2, xy))

    @property
    def yaw_sigma(self) -> float:
        return math.sqrt(self.covariance[2, 2])

    def sigmas_to(self, pose: Pose) -> float:
        """The Mahalanobis distance."""
        offset = self.pose.offset_to(pose)
        return math.sqrt(offset @ solved(self.covariance, offset))

    def sigmas_between(self, other: Belief) -> float:
        return self.widened(other).sigmas_to(other.pose)

    def widened(self, by: Belief) -> Belief:
        return Belief(self.pose, self.covariance + by.covariance)

    def log_density(self, pose: Pose) -> float:
        return -0.5 * (float(np.linalg.slogdet(math.tau * self.covariance)[1]) + self.sigmas_to(pose) ** 2)


@dataclass(frozen=True, eq=False)
class Measurement:
    """What the racks in one set of images say by themselves, which may leave some directions open.

    The state x is the body's x, y, heave, roll, pitch and yaw. Its cost is |U (x - at) - target|^2 / 2.
    """

    at: Floats  # (6,)
    root: Floats  # (6, 6): U
    target: Floats  # (6,)
    common: Floats  # (3, 3): the covariance of x, y and yaw by errors that other images have too

    @classmethod
    def of(cls, at: Floats, equations: Floats, common: Floats) -> Measurement:
        """From normal equations [U^T U | U^T target]."""
        values, vectors = np.linalg.eigh(equations[:, :6])
        roots = np.sqrt(np.maximum(values, 1e-3))
        return cls(at, (vectors * roots).T, equations[:, 6] @ vectors / roots, common)

    @cached_property
    def information(self) -> Floats:
        return self.root.T @ self.root

    def residuals(self, state: Floats) -> Floats:
        offset = state - self.at
        offset[5] = wrap(offset[5])
        return self.root @ offset - self.target


class Support(enum.IntEnum):
    """How firmly the racks in one set of images hold the pose."""

    WEAK = 0  # only with what was believed before
    SUFFICIENT = 1  # by themselves
    AMPLE = 2  # so that nothing else would add much


@dataclass(frozen=True, eq=False)
class Marks:
    """The points that were sought in one image, and which of them were found."""

    pixels: Floats  # in widths of the image, which may have been scaled down for the search
    accepted: Flags


@dataclass(frozen=True)
class Peak:
    """A pose that fits, among others that do."""

    pose: Pose
    log_odds: float  # against the best of them, so never positive


@dataclass(frozen=True, eq=False)
class NearMiss:
    """A search's clear winner, whose evidence falls just short. Images from further on may make up for that."""

    belief: Belief
    log_likelihood: float  # its log odds against luck, less the log density of the prior

    def log_odds(self, prior: Belief) -> float:
        return self.log_likelihood + prior.widened(self.belief).log_density(self.belief.pose)


@dataclass(frozen=True, eq=False)
class Fix:
    """What one set of images says about the pose."""

    belief: Belief | None = None
    # Worked out only for whoever asks. Without a belief it is too weak to stand alone, but can add to other evidence.
    measurement: Callable[[], Measurement] | None = None
    support: Support = Support.WEAK
    evidence: float = 0.0  # the log likelihood ratio of the racks' matches in that, against luck
    problem: Reason = NO_REASON  # why there is no belief
    contradicts: bool = False  # The images speak against the prior, rather than saying nothing.
    lacks_racks: bool = (
        False  # Several cameras should show racks, and do not: those are hidden, or it has been moved.
    )
    elsewhere: bool = False  # They speak for another place that looks like it.
    cameras: tuple[str, ...] = ()  # those that contributed
    marks: Callable[[], dict[str, Marks]] = dict  # by camera; worked out only for whoever wants to draw them
    near_miss: NearMiss | None = None
    undecided: tuple[Peak, ...] = ()  # for further images to choose from
    candidates: tuple[Pose, ...] = ()  # the places that fit while none can be chosen, likeliest first
    as_good: tuple[Pose, ...] = ()  # After a search: the places that only the hint has ruled out.
    has_rivals: bool = (
        False  # Only the hint has decided between the belief's place and others that look like it.
    )

    @classmethod
    def without_hint(cls) -> Fix:
        return cls(problem=Reason(Cause.NO_HINT, "waiting for a hint"))


@dataclass(frozen=True)
class History:
    """What a search has been through since its hint."""

    undecided: Sequence[Peak] = ()  # by images from another viewpoint
    credit: float = 0.0  # the log odds that those gave the hint, less those of the chances that luck has had
    spread: float = 1.0  # how many times vaguer the way since has made the hint


NO_HISTORY = History()


class Method(Protocol):
    def track(
        self,
        views: Sequence[View],
        prior: Belief,
        audit: bool,
        is_carried: bool = False,
        in_doubt: bool = False,
    ) -> Steps[Fix]:
        """Refine a prior that earlier images confirmed. With `audit`, also rule out places that look alike.

        A prior that `is_carried` by tracked points has not slipped, so a poor view is no reason to search round it.
        `in_doubt` asks for that search in any case.
        """

    def find(
        self,
        views: Sequence[View],
        hint: Pose,
        trusted: bool,
        history: History = NO_HISTORY,
    ) -> Steps[Fix]:
        """Search widely about a hint. Only a `trusted` hint may decide between places that look alike."""

    def locate(self, views: Sequence[View], step: Pose | None) -> Steps[Fix]:
        """Search the whole site. With the `step` that the body has made since, narrow down what the last call left."""

    def prefers(self, views: Sequence[View], hint: Pose, held: Belief) -> Steps[bool]:
        """Whether the images speak for some pose near the hint, and against the one that is held."""

    @property
    def disagreeing(self) -> Mapping[str, Pose]:
        """By id, the objects that are not as the model has them, and are left out."""
