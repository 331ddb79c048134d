"""A pose with its uncertainty, and what a localisation method does with one."""

from __future__ import annotations

import math
from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol, TypeAlias, TypeVar

import numpy as np

from guideless.causes import NO_REASON, Cause, Reason
from guideless.geometry.arrays import Flags, Floats
from guideless.geometry.pose import Pose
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

    def log_density(self, pose: Pose) -> float:
        return -0.5 * (float(np.linalg.slogdet(math.tau * self.covariance)[1]) + self.sigmas_to(pose) ** 2)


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
class Fix:
    """What one set of images says about the pose."""

    belief: Belief | None = None
    problem: Reason = NO_REASON  # why there is no belief
    contradicts: bool = False  # The images speak against the prior, rather than saying nothing.
    elsewhere: bool = False  # They speak for another place that looks like it.
    cameras: tuple[str, ...] = ()  # those that contributed
    marks: Callable[[], dict[str, Marks]] = dict  # by camera; worked out only for whoever wants to draw them
    undecided: tuple[Peak, ...] = ()  # for further images to choose from
    candidates: tuple[Pose, ...] = ()  # the places that fit while none can be chosen, likeliest first
    as_good: tuple[Pose, ...] = ()  # After a search: the places that only the hint has ruled out.
    has_rivals: bool = (
        False  # Only the hint has decided between the belief's place and others that look like it.
    )

    @classmethod
    def without_hint(cls) -> Fix:
        return cls(problem=Reason(Cause.NO_HINT, "waiting for a hint"))


class Method(Protocol):
    def track(self, views: Sequence[View], prior: Belief, audit: bool) -> Steps[Fix]:
        """Refine a prior that earlier images confirmed. With `audit`, also rule out places that look alike."""

    def find(
        self, views: Sequence[View], hint: Pose, trusted: bool, earlier: Sequence[Peak] = ()
    ) -> Steps[Fix]:
        """Search widely about a hint. Only a `trusted` hint may decide between places that look alike.

        `earlier` is what images from another viewpoint left undecided.
        """

    def locate(self, views: Sequence[View], step: Pose | None) -> Steps[Fix]:
        """Search the whole site. With the `step` that the body has made since, narrow down what the last call left."""

    def prefers(self, views: Sequence[View], hint: Pose, held: Belief) -> Steps[bool]:
        """Whether the images speak for some pose near the hint, and against the one that is held."""

    @property
    def disagreeing(self) -> Mapping[str, Pose]:
        """By id, the objects that are not as the model has them, and are left out."""
