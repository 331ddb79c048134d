"""All visits as one table, which compiled code reads whole.

A visit holds the floor within a radius of its leg while the robot travels, and round the leg's end until it goes on.
Two visits meet if those shapes overlap, or if they hold one slot.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from guideless.fleet.lanes.network import LONGEST_LEG, SLOT0, SLOT1, X0, X1, Y0, Y1
from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.compiler import compiled, inlined

# ROOM is further radius, in which to pass a thing. BEGUN is when it set off, or arrived if it is the first of its plan.
# REST is how long it stays at least. A visit at which a robot stands has started at minus infinity.
OWNER, RADIUS, ROOM, START, TRAVEL, END, GRANTED, BEGUN, REST = range(SLOT1 + 1, SLOT1 + 10)
NOBODY = -1
_CELL = 3.0  # metres


class Index(NamedTuple):
    """For each square, the rows that a leg with its middle there may meet: granted first, then by start."""

    firsts: Integers  # into `rows`. The last square stands for the whole floor.
    rows: Integers
    left: float
    bottom: float
    columns: int


class Timetable:
    def __init__(
        self, floor: tuple[float, float, float, float], slot_areas: Floats, largest_radius: float
    ) -> None:
        """`floor` and each slot's area are the lowest and highest x, then y."""
        self.table = np.zeros((0, REST + 1))
        self._ground = (np.array(floor, float), slot_areas, largest_radius + LONGEST_LEG / 2)
        self._vacant: list[int] = []
        self._index: Index | None = None
        self._added: list[int] = []  # since the index was last brought up to date
        self._removed: list[
            int
        ] = []  # The index still has these, so they are not used again until it is made anew.

    @property
    def index(self) -> Index:
        if self._index is None:
            self._index = self._index_of(np.flatnonzero(self.table[:, OWNER] != NOBODY))
            self._vacant, self._removed = self._vacant + self._removed, []
        elif self._added:
            self._index = _merged(self.table, self._index, self._index_of(np.array(self._added)))
        self._added = []
        return self._index

    def add(self, rows: Floats) -> list[int]:
        while len(self._vacant) < len(rows):
            count = len(self.table)
            self._vacant[:0] = range(count + 255, count - 1, -1)
            self.table = np.pad(self.table, ((0, 256), (0, 0)), constant_values=NOBODY)
        numbers = [self._vacant.pop() for _ in rows]
        self.table[numbers] = rows
        self._added += numbers
        return numbers

    def remove(self, numbers: Sequence[int]) -> None:
        self.table[numbers, OWNER] = NOBODY
        self._removed += numbers

    def changed(self) -> None:
        self._index = None

    def retime(self, owners: int, now: float) -> None:
        """Bring the estimates up to date, in the same order."""
        _retime(self.table, self.index, owners, float(now))
        self._index = self._index_of(np.flatnonzero(self.table[:, OWNER] != NOBODY))

    def _index_of(self, rows: Integers) -> Index:
        order = np.argsort(self.table[rows, START].clip(-1e12) - 1e13 * self.table[rows, GRANTED])
        return _indexed(self.table, rows[order], *self._ground)


@inlined
def is_anothers(table: Floats, row: int, own: int) -> bool:
    return table[row, OWNER] != NOBODY and table[row, OWNER] != own


@inlined
def apart(x: float, y: float, rows: Floats, i: int) -> float:
    """The square of the distance from a point to a row's leg."""
    dx, dy, x, y = rows[i, X1] - rows[i, X0], rows[i, Y1] - rows[i, Y0], x - rows[i, X0], y - rows[i, Y0]
    share = min(max((x * dx + y * dy) / (dx * dx + dy * dy + 1e-18), 0.0), 1.0)
    return (x - share * dx) ** 2 + (y - share * dy) ** 2


@inlined
def _side(x: float, y: float, rows: Floats, i: int) -> float:
    return (rows[i, X1] - rows[i, X0]) * (y - rows[i, Y0]) - (rows[i, Y1] - rows[i, Y0]) * (x - rows[i, X0])


@inlined
def between(a: Floats, i: int, b: Floats, k: int, beyond: float) -> float:
    """The square of the distance between two legs; or infinity, if it is plainly more than `beyond`."""
    for low, high in ((X0, X1), (Y0, Y1)):
        p, q, r, s = a[i, low], a[i, high], b[k, low], b[k, high]
        if max(min(p, q) - max(r, s), min(r, s) - max(p, q)) > beyond:
            return np.inf
    ax, ay, bx, by = a[i, X0], a[i, Y0], a[i, X1], a[i, Y1]
    cx, cy, dx, dy = b[k, X0], b[k, Y0], b[k, X1], b[k, Y1]
    if (
        _side(ax, ay, b, k) * _side(bx, by, b, k) < -1e-12
        and _side(cx, cy, a, i) * _side(dx, dy, a, i) < -1e-12
    ):
        return 0.0
    return min(apart(ax, ay, b, k), apart(bx, by, b, k), apart(cx, cy, a, i), apart(dx, dy, a, i))


@inlined
def holds(rows: Floats, i: int, slot: float) -> bool:
    return slot >= 0 and (rows[i, SLOT0] == slot or rows[i, SLOT1] == slot)


@inlined
def meets(legs: Floats, i: int, radius: float, table: Floats, row: int) -> bool:
    """Robots that were put too close together, or into a full area, must be able to part. So a leg may lead away."""
    stands, reach = table[row, START] == -np.inf, radius + table[row, RADIUS] + table[row, ROOM]
    if (holds(table, row, legs[i, SLOT0]) and not stands) or (
        legs[i, SLOT1] != legs[i, SLOT0] and holds(table, row, legs[i, SLOT1])
    ):
        return True
    nearest = between(legs, i, table, row, reach)
    return nearest < reach**2 and not (
        stands and apart(legs[i, X0], legs[i, Y0], table, row) <= nearest + 1e-9
    )


@inlined
def meets_its_stay(legs: Floats, i: int, radius: float, table: Floats, row: int) -> bool:
    """Whether a leg that meets a visit does so even when that has come to its end."""
    if table[row, START] == -np.inf or holds(legs, i, table[row, SLOT1]):
        return True
    return apart(table[row, X1], table[row, Y1], legs, i) < (radius + table[row, RADIUS]) ** 2


@inlined
def square_of(index: Index, legs: Floats, i: int) -> int:
    everywhere = len(index.firsts) - 2
    column = math.floor(((legs[i, X0] + legs[i, X1]) / 2 - index.left) / _CELL)
    square = math.floor(((legs[i, Y0] + legs[i, Y1]) / 2 - index.bottom) / _CELL) * index.columns + column
    is_long = math.hypot(legs[i, X1] - legs[i, X0], legs[i, Y1] - legs[i, Y0]) > LONGEST_LEG + 1e-3
    return everywhere if is_long or not (0 <= column < index.columns and 0 <= square < everywhere) else square


@compiled
def _indexed(table: Floats, rows: Integers, floor: Floats, slot_areas: Floats, reach: float) -> Index:
    columns, lines = int((floor[1] - floor[0]) / _CELL) + 1, int((floor[3] - floor[2]) / _CELL) + 1
    spans, counts = np.empty((len(rows), 4), np.int64), np.zeros(columns * lines + 2, np.int64)
    for n, row in enumerate(rows):
        wide = table[row, RADIUS] + table[row, ROOM] + reach
        for axis, count in ((0, columns), (1, lines)):
            low = min(table[row, X0 + axis], table[row, X1 + axis])
            high = max(table[row, X0 + axis], table[row, X1 + axis])
            for slot in (int(table[row, SLOT0]), int(table[row, SLOT1])):
                if slot >= 0:
                    low = min(low, slot_areas[slot, 2 * axis])
                    high = max(high, slot_areas[slot, 2 * axis + 1])
            spans[n, 2 * axis] = min(max((low - wide - floor[2 * axis]) / _CELL, 0), count)
            spans[n, 2 * axis + 1] = min(max((high + wide - floor[2 * axis]) / _CELL + 1, 0), count)
        for line in range(spans[n, 2], spans[n, 3]):
            for column in range(spans[n, 0], spans[n, 1]):
                counts[line * columns + column + 1] += 1
    counts[-1] = len(rows)
    for square in range(1, len(counts)):
        counts[square] += counts[square - 1]
    listed, ends = np.empty(counts[-1], np.int64), counts.copy()
    for n, row in enumerate(rows):
        listed[counts[-2] + n] = row
        for line in range(spans[n, 2], spans[n, 3]):
            for square in range(line * columns + spans[n, 0], line * columns + spans[n, 1]):
                listed[ends[square]] = row
                ends[square] += 1
    return Index(counts, listed, floor[0], floor[2], columns)


@compiled
def _merged(table: Floats, old: Index, new: Index) -> Index:
    rows, copied = np.empty(len(old.rows) + len(new.rows), np.int64), 0
    for square in range(len(old.firsts) - 1):
        for k in range(new.firsts[square], new.firsts[square + 1]):
            place = max(copied, old.firsts[square])
            while place < old.firsts[square + 1] and _is_before(table, old.rows[place], new.rows[k]):
                place += 1
            rows[copied + k : place + k] = old.rows[copied:place]
            rows[place + k], copied = new.rows[k], place
    rows[copied + len(new.rows) :] = old.rows[copied:]
    return Index(old.firsts + new.firsts, rows, old.left, old.bottom, old.columns)


@inlined
def _is_before(table: Floats, first: int, second: int) -> bool:
    if table[first, GRANTED] != table[second, GRANTED]:
        return table[first, GRANTED] > 0
    return table[first, START] <= table[second, START]


@compiled
def _retime(table: Floats, index: Index, owners: int, now: float) -> None:
    """A visit starts when its robot is ready, and all visits that it meets and that come before it have ended."""
    latest, is_done = np.full(owners, -1), np.zeros(len(table), np.bool_)
    for row in index.rows[index.firsts[-2] :]:
        owner = int(table[row, OWNER])
        if owner == NOBODY:
            continue
        before, latest[owner] = latest[owner], row
        if before < 0:
            continue
        is_first = table[before, START] == -np.inf
        start = table[before, BEGUN] if is_first else table[before, START] + table[before, TRAVEL]
        if table[row, GRANTED]:
            start = max(table[row, BEGUN], now + 0.1 - table[row, TRAVEL]) if is_first else start
        else:
            start, square = max(start + table[before, REST], now), square_of(index, table, row)
            for other in index.rows[index.firsts[square] : index.firsts[square + 1]]:
                if other == row:
                    break
                ends = table[other, START] + table[other, TRAVEL]
                if is_done[other] and ends > start and meets(table, row, table[row, RADIUS], table, other):
                    start = ends
        table[row, START], table[before, END], is_done[row] = start, start, True


@compiled
def count_next(table: Floats, rows: Integers) -> int:
    """How many of a robot's rows, from the first on, meet no visit that comes before them."""
    count, owner = len(rows), int(table[rows[0], OWNER])
    for other in range(len(table)):
        if is_anothers(table, other, owner):
            for n in range(count):
                comes_first = table[other, GRANTED] or table[other, START] <= table[rows[n], START]
                if comes_first and meets(table, rows[n], table[rows[n], RADIUS], table, other):
                    count = n
                    break
    return count


@compiled
def spare_room(table: Floats, rows: Integers, most: float) -> Floats:
    """For each of a robot's rows, the further radius with which it would meet no other's visit, at any time."""
    room, owner = np.full(len(rows), most), int(table[rows[0], OWNER])
    for other in range(len(table)):
        if is_anothers(table, other, owner):
            for n, row in enumerate(rows):
                reach = table[row, RADIUS] + table[other, RADIUS] + table[other, ROOM]
                room[n] = min(
                    room[n],
                    max(math.sqrt(between(table, row, table, other, reach + most)) - reach - 1e-3, 0.0),
                )
    return room


@compiled
def parked_in_the_way(
    table: Floats, legs: Floats, ends: Floats, radius: float, own: int, owners: int
) -> Integers:
    """By owner, the last of the legs by whose end, at `ends`, that robot has come to stay in the way; or -1."""
    last = np.full(owners, -1)
    for row in range(len(table)):
        if table[row, END] == np.inf and is_anothers(table, row, own):
            for i in range(len(legs)):
                is_there = table[row, GRANTED] or table[row, START] < ends[i] - 1e-6
                if (
                    is_there
                    and meets(legs, i, radius, table, row)
                    and meets_its_stay(legs, i, radius, table, row)
                ):
                    last[int(table[row, OWNER])] = i
    return last
