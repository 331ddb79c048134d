"""Poses and velocities on the floor, and rigid transforms in space.

A transform is named for what it maps: `site_from_body @ body_from_camera` is `site_from_camera`.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from guideless.geometry.arrays import Floats


def wrap(angle: float) -> float:
    """The same direction, from -pi to pi."""
    return math.remainder(angle, math.tau) if math.isfinite(angle) else math.nan


@dataclass(frozen=True, slots=True)
class Twist:
    """A velocity in the body's frame: forward, left and anticlockwise."""

    vx: float = 0.0
    vy: float = 0.0
    turn: float = 0.0

    @property
    def speed(self) -> float:
        return math.hypot(self.vx, self.vy)

    def is_finite(self) -> bool:
        return math.isfinite(self.vx + self.vy + self.turn)

    def scaled(self, share: float) -> Twist:
        return Twist(share * self.vx, share * self.vy, share * self.turn)

    def over(self, duration: float) -> Pose:
        """Where the body ends up when this velocity is held: the end of an arc."""
        angle = self.turn * duration
        along, across = _arc_factors(angle)
        dx, dy = self.vx * duration, self.vy * duration
        return Pose(along * dx - across * dy, across * dx + along * dy, angle)


@dataclass(frozen=True, slots=True)
class Pose:
    """A position and a heading on the floor. The heading is always wrapped."""

    x: float = 0.0
    y: float = 0.0
    yaw: float = 0.0

    def __post_init__(self) -> None:
        if not -math.pi < self.yaw < math.pi:
            object.__setattr__(self, "yaw", wrap(self.yaw))

    def __matmul__(self, other: Pose) -> Pose:
        cos, sin = math.cos(self.yaw), math.sin(self.yaw)
        return Pose(
            self.x + cos * other.x - sin * other.y,
            self.y + sin * other.x + cos * other.y,
            self.yaw + other.yaw,
        )

    def __str__(self) -> str:
        return f"({self.x:.3f}, {self.y:.3f}, {math.degrees(self.yaw):.1f} deg)"

    def inverse(self) -> Pose:
        cos, sin = math.cos(self.yaw), math.sin(self.yaw)
        return Pose(-cos * self.x - sin * self.y, sin * self.x - cos * self.y, -self.yaw)

    def is_finite(self) -> bool:
        return math.isfinite(self.x + self.y + self.yaw)

    def distance_to(self, other: Pose) -> float:
        return math.hypot(other.x - self.x, other.y - self.y)

    def turn_to(self, other: Pose) -> float:
        return wrap(other.yaw - self.yaw)

    def offset_to(self, other: Pose) -> Floats:
        """`other` less this pose, along the axes of the frame that both are in."""
        return np.array([other.x - self.x, other.y - self.y, self.turn_to(other)])

    def shifted(self, offset: Sequence[float] | Floats) -> Pose:
        """The inverse of `offset_to`."""
        return Pose(self.x + float(offset[0]), self.y + float(offset[1]), self.yaw + float(offset[2]))

    def towards(self, other: Pose, share: float) -> Pose:
        """Part of the way to `other`: in a straight line, turning the shorter way."""
        return self.shifted(share * self.offset_to(other))

    def twist_to(self, other: Pose, duration: float) -> Twist:
        """The one constant velocity that reaches `other`: a translation, a spin or a turn about a centre."""
        step = self.inverse() @ other
        along, across = _arc_factors(step.yaw)
        scale = (along**2 + across**2) * duration
        return Twist(
            (along * step.x + across * step.y) / scale,
            (along * step.y - across * step.x) / scale,
            step.yaw / duration,
        )

    def apply(self, points: Floats) -> Floats:
        """Move points of shape (..., 2) from this pose's frame into the frame that it is given in."""
        cos, sin = math.cos(self.yaw), math.sin(self.yaw)
        return points @ np.array([[cos, sin], [-sin, cos]]) + (self.x, self.y)

    def adjoint(self) -> Floats:
        """(6, 6): restates a small motion in this pose's frame in the frame that the pose is given in.

        A small motion is a shift along x, y and z, then a turn about each. (Murray, Li and Sastry 1994, 2.4.2)
        """
        cos, sin, x, y = math.cos(self.yaw), math.sin(self.yaw), self.x, self.y
        return np.array(
            [
                [cos, -sin, 0, 0, 0, y],
                [sin, cos, 0, 0, 0, -x],
                [0, 0, 1, x * sin - y * cos, x * cos + y * sin, 0],
                [0, 0, 0, cos, -sin, 0],
                [0, 0, 0, sin, cos, 0],
                [0, 0, 0, 0, 0, 1.0],
            ]
        )

    def matrix(self, roll: float = 0.0, pitch: float = 0.0) -> Floats:
        return transform((self.x, self.y, 0.0), (roll, pitch, self.yaw))


def transform(at: Sequence[float] | Floats, rpy: Sequence[float] | Floats) -> Floats:
    """The 4 x 4 transform with URDF's rotation, Rz(yaw) Ry(pitch) Rx(roll)."""
    cr, cp, cy = map(math.cos, rpy)
    sr, sp, sy = map(math.sin, rpy)
    return np.array(
        [
            [cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr, at[0]],
            [sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr, at[1]],
            [-sp, cp * sr, cp * cr, at[2]],
            [0.0, 0.0, 0.0, 1.0],
        ]
    )


def _arc_factors(angle: float) -> tuple[float, float]:
    """sin(a) / a and (1 - cos(a)) / a."""
    if abs(angle) < 1e-6:
        return 1.0, angle / 2
    return math.sin(angle) / angle, (1 - math.cos(angle)) / angle
