"""Legs as rows of an array, and the graph of them that compiled searches read."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled, inlined
from guideless.geometry.pose import Pose

STOP = 2.6  # seconds that braking, settling and starting again cost
LONGEST_LEG = 3.0  # metres, of a lane
START, GOAL = -1, -2  # in place of a vertex
MOST_HOPS = 1000
_ASKEW = 2.5  # times as long takes a way backward or sideways, as the floor there has not been seen
_STRAIGHT = 0.995  # the cosine of the sharpest bend that needs no stop
_LEAST_SECONDS = 0.01  # A visit that took no time would leave the order of visits undefined.
_NO_GAIN = 1e-6  # seconds; ways that differ by rounding alone are not followed up

# A timetable's rows begin with the same six.
X0, Y0, X1, Y1, SLOT0, SLOT1, YAW0, YAW1, ROOMY, SPEED, FROM, TO, DX, DY, SECONDS = range(15)


class Leg(NamedTuple):
    """A straight way. Between two legs, a body turns on the spot from the one's heading to the other's."""

    start: Pose
    end: Pose
    slots: tuple[int, int]  # at its two ends
    is_roomy: bool  # The body could turn anywhere on it, so its headings bind nobody.
    speed: float = math.inf  # the limit

    @classmethod
    def of(cls, row: Sequence[float]) -> Leg:
        ends = Pose(row[X0], row[Y0], row[YAW0]), Pose(row[X1], row[Y1], row[YAW1])
        return cls(*ends, (int(row[SLOT0]), int(row[SLOT1])), bool(row[ROOMY]), row[SPEED])

    @property
    def length(self) -> float:
        return self.start.distance_to(self.end)

    @property
    def direction(self) -> tuple[float, float]:
        a, b, length = self.start, self.end, self.length
        return ((b.x - a.x) / length, (b.y - a.y) / length) if length > 1e-7 else (0.0, 0.0)

    def row(self, source: int, target: int) -> tuple[float, ...]:
        a, b, (dx, dy) = self.start, self.end, self.direction
        is_askew = not self.is_roomy and dx * math.cos(a.yaw) + dy * math.sin(a.yaw) < 0.8
        seconds = self.length / min(self.speed, 1.0) * (_ASKEW if is_askew else 1.0) + abs(a.turn_to(b))
        shape = (a.x, a.y, b.x, b.y, *self.slots, a.yaw, b.yaw, self.is_roomy, self.speed)
        return *shape, source, target, dx, dy, max(seconds, _LEAST_SECONDS)


class Network(NamedTuple):
    legs: Floats  # by the vertex that they leave; then room for one search's hops onto the graph and off it
    first_from: Integers  # by vertex, into `legs`
    first_to: Integers  # by vertex, into `arriving`
    arriving: Integers

    @classmethod
    def of(cls, rows: Sequence[Sequence[float]], vertices: int) -> Network:
        legs = as_array(rows)
        legs = legs[np.argsort(legs[:, FROM], kind="stable")]
        arriving, numbers = np.argsort(legs[:, TO], kind="stable"), np.arange(vertices + 1)
        first_from, first_to = (
            np.searchsorted(each, numbers) for each in (legs[:, FROM], legs[arriving, TO])
        )
        return cls(np.pad(legs, ((0, MOST_HOPS), (0, 0))), first_from, first_to, arriving)


def as_array(rows: Sequence[Sequence[float]]) -> Floats:
    return np.array(rows, float).reshape(-1, SECONDS + 1)


@inlined
def needs_a_stop(dx: float, dy: float, legs: Floats, leg: int) -> bool:
    """Between a way in that direction and a leg. None is needed for a leg on the spot."""
    return (legs[leg, DX] != 0 or legs[leg, DY] != 0) and dx * legs[leg, DX] + dy * legs[leg, DY] < _STRAIGHT


@compiled
def seconds_to(network: Network, entries: Floats) -> Floats:
    """From the start of each leg, over it, to the end of one of `entries`, with stops.

    It is Dijkstra's search over legs, but all within a band of the nearest are taken in any order, and again if they
    improve (delta-stepping; Meyer and Sanders 2003). That needs no heap, which took most of the time.
    """
    legs, first_to, arriving, count = network.legs, network.first_to, network.arriving, len(network.arriving)
    length = min(len(entries), MOST_HOPS)
    legs[count : count + length] = entries[:length]
    seconds, is_due = np.full(count + length, np.inf), np.zeros(count + length, np.bool_)
    due = np.empty(count + length, np.int64)
    seconds[count:], due[:length] = entries[:length, SECONDS], np.arange(count, count + length)
    while length:
        band, i = seconds[due[:length]].min() + STOP, 0
        while i < length:
            leg = due[i]
            if seconds[leg] > band:
                i += 1
                continue
            length -= 1
            due[i], is_due[leg], vertex = due[length], False, int(legs[leg, FROM])
            for k in range(first_to[vertex], first_to[vertex + 1]):
                before = arriving[k]
                stops = needs_a_stop(legs[before, DX], legs[before, DY], legs, leg)
                longer = seconds[leg] + legs[before, SECONDS] + STOP * stops
                if longer < seconds[before] - _NO_GAIN:
                    seconds[before] = longer
                    if not is_due[before]:
                        due[length], is_due[before] = before, True
                        length += 1
    return seconds[:count].astype(np.float32)
