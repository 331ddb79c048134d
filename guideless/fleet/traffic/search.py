"""The search for one robot's way between the others' visits.

It is safe-interval path planning (Phillips and Likhachev 2011) over legs, so that a bend or a wait costs its stop.
A robot that is parked in the way may be taken to make room, as in PIBT (Okumura et al. 2022). And a leg costs more for
each visit that goes the other way, which sorts the traffic into streams (Chen, Harabor, Li and Stuckey 2024).
"""

from __future__ import annotations

import heapq
import math
from typing import NamedTuple

import numpy as np

from guideless.fleet.lanes import network as lanes
from guideless.fleet.lanes.network import (
    DX,
    DY,
    FROM,
    GOAL,
    SECONDS,
    SLOT1,
    STOP,
    TO,
    X0,
    X1,
    Y0,
    Y1,
    Network,
    needs_a_stop,
)
from guideless.fleet.traffic.timetable import (
    BEGUN,
    END,
    GRANTED,
    OWNER,
    RADIUS,
    REST,
    ROOM,
    START,
    TRAVEL,
    Index,
    apart,
    holds,
    is_anothers,
    meets,
    meets_its_stay,
    square_of,
)
from guideless.geometry.arrays import Floats
from guideless.geometry.compiler import compiled, inlined, subroutine

# In place of a toll: a robot keeps to its plan; or it may stay anywhere in that for ever.
STAYS, HALTED = -1.0, -2.0
_MAKING_ROOM = 4.0  # seconds
# A share of the two radii; and how many times dearer it is to pass nearer than that.
_BESIDE, _SQUARELY = 0.4, 3.0
_GREED = 1.5
_ONCOMING = 0.1  # of a leg's seconds, for each visit that meets it head on
_SAME_TIME = 1e-6


class Others(NamedTuple):
    table: Floats
    squares: Index
    tolls: (
        Floats  # by owner: the seconds that each leg costs on which that robot, once parked, must make room
    )


class Traveller(NamedTuple):
    owner: int
    radius: float
    now: float
    ready: float  # to set off
    dx: float  # the direction in which it is then still rolling, if it is
    dy: float


class Aim(NamedTuple):
    """A goal, if there are hops to one. Or else a refuge: a vertex at which the robot can stay for ever."""

    hops: Floats
    to_go: Floats  # by leg, as `seconds_to` gives them; or empty
    surcharges: Floats  # by leg, and then by hop; or empty
    stay: float  # seconds at the goal
    needed: Floats  # legs from which a refuge keeps
    clearance: float  # this far
    forks: int  # that a refuge has at least


@compiled
def timed_way(
    network: Network, others: Others, who: Traveller, aim: Aim
) -> list[tuple[int, float, float, float]]:
    """Each leg's number, start and travel, and until when the robot may stay at its end. Last first; or none."""
    legs, count = network.legs, len(network.arriving)
    legs[count : count + len(aim.hops)] = aim.hops
    hops = range(count, count + len(aim.hops))
    # Each leg's, once they are known.
    spans, gaps = np.full((count + len(aim.hops), 2), -1), [(0.0, 0.0, 0.0, 0.0)]
    cheapest, entered = [0.0], np.zeros(len(network.first_from), np.bool_)
    seeks_a_refuge = aim.stay < 0
    opens = -np.inf if seeks_a_refuge else np.inf  # the earliest that the goal can be had
    for hop in hops:
        if legs[hop, TO] == GOAL:
            entered[int(legs[hop, FROM])], spans[hop, 0] = True, len(gaps)
            _add_gaps(gaps, legs, hop, others, who)
            spans[hop, 1] = len(gaps)
            for gap in range(spans[hop, 0], spans[hop, 1]):
                arrival = max(gaps[gap][0], who.ready) + legs[hop, SECONDS]
                if arrival <= gaps[gap][1] and arrival + aim.stay <= gaps[gap][2]:
                    opens = min(opens, arrival + gaps[gap][3])
    steps = [(-1, who.ready, 0.0, 0, -1, 0.0)]  # leg, start, travel, gap, the step before, tolls
    gaps[0] = (-np.inf, np.inf, _must_leave(legs, count, others, who), 0.0)
    queue = [(0.0, 0)]
    while queue and opens < np.inf:
        index = heapq.heappop(queue)[1]
        leg, start, travel, gap, _, tolls = steps[index]
        arrival, leave_by = start + travel, gaps[gap][2]
        vertex = int(legs[leg, TO]) if index else lanes.START
        if index and arrival + tolls > cheapest[gap]:
            continue
        if vertex == GOAL or (
            seeks_a_refuge and index and leave_by == np.inf and _is_a_refuge(network, leg, others, who, aim)
        ):
            way = []
            while index:
                leg, start, travel, gap, index, _ = steps[index]
                way.append((leg, start, travel, gaps[gap][2]))
            return way
        dx, dy = (legs[leg, DX], legs[leg, DY]) if index else (who.dx, who.dy)
        first, end = (network.first_from[vertex], network.first_from[vertex + 1]) if index else (0, 0)
        for k in range(first, end + len(aim.hops) * (entered[vertex] or not index)):
            following = k if k < end else count + k - end
            to_go = aim.to_go[following] - legs[following, SECONDS] if k < end and len(aim.to_go) else 0.0
            if legs[following, FROM] != vertex or to_go == np.inf:
                continue
            if spans[following, 0] < 0:
                spans[following, 0] = len(gaps)
                _add_gaps(gaps, legs, following, others, who)
                spans[following, 1] = len(gaps)
            while len(cheapest) < len(gaps):
                cheapest.append(np.inf)
            bends, moves = needs_a_stop(dx, dy, legs, following), needs_a_stop(0.0, 0.0, legs, following)
            for gap in range(spans[following, 0], spans[following, 1]):
                since, until, stay_until, toll = gaps[gap]
                start = max(arrival, since)
                travel = legs[following, SECONDS] + STOP * (bends or (moves and start > arrival + _SAME_TIME))
                stay = aim.stay if legs[following, TO] == GOAL else 0.0
                if start > leave_by:
                    break
                toll += tolls + (aim.surcharges[following] if len(aim.surcharges) else 0.0)
                fits = (
                    start + travel <= until + _SAME_TIME and start + travel + stay <= stay_until + _SAME_TIME
                )
                if fits and start + travel + toll < cheapest[gap]:
                    cheapest[gap] = start + travel + toll
                    estimate = max(cheapest[gap] + _GREED * to_go, opens + _GREED * STOP + 1e-3 * to_go)
                    heapq.heappush(queue, (estimate, len(steps)))
                    steps.append((following, start, travel, gap, index, toll))
    return [(0, 0.0, 0.0, 0.0) for _ in range(0)]


@subroutine
def _add_gaps(
    gaps: list[tuple[float, float, float, float]], legs: Floats, leg: int, others: Others, who: Traveller
) -> None:
    """When the leg is free: since, until, until when its end is, and the toll. None comes before a granted visit."""
    table, index, square = others.table, others.squares, square_of(others.squares, legs, leg)
    since, toll, oncoming, first = -np.inf, 0.0, 0, len(gaps)
    open_ended = first  # From this gap on, nothing has yet been found to come to the leg's end.
    x, y = (legs[leg, X0] + legs[leg, X1]) / 2, (legs[leg, Y0] + legs[leg, Y1]) / 2
    wide, high = abs(legs[leg, X1] - x) + who.radius, abs(legs[leg, Y1] - y) + who.radius
    has_a_slot = max(legs[leg, lanes.SLOT0], legs[leg, SLOT1]) >= 0
    for k in range(index.firsts[square], index.firsts[square + 1]):
        row = index.rows[k]
        # Most of the time goes here, so the boxes round the two are compared first.
        left = abs(table[row, X0] + table[row, X1] - 2 * x) - abs(table[row, X0] - table[row, X1]) - 2 * wide
        above = abs(table[row, Y0] + table[row, Y1] - 2 * y) - abs(table[row, Y0] - table[row, Y1]) - 2 * high
        if max(left, above) > 2 * (table[row, RADIUS] + table[row, ROOM]) and not has_a_slot:
            continue
        owner = int(table[row, OWNER])
        if not is_anothers(table, row, who.owner) or not meets(legs, leg, who.radius, table, row):
            continue
        begins = -np.inf if table[row, GRANTED] else table[row, START]
        ends = table[row, START] + table[row, TRAVEL]
        if begins > max(since, who.ready):
            gaps.append((since, begins, np.inf, toll))
        if _comes_to(legs[leg, X1], legs[leg, Y1], legs[leg, SLOT1], who.radius, table, row):
            for gap in range(open_ended, len(gaps)):
                gaps[gap] = (gaps[gap][0], gaps[gap][1], begins, gaps[gap][3])
            open_ended = len(gaps)
        if others.tolls[owner] == HALTED:
            ends = np.inf
        elif meets_its_stay(legs, leg, who.radius, table, row):
            if table[row, END] == np.inf and others.tolls[owner] >= 0:
                arrival = table[row, BEGUN] if ends == -np.inf else ends
                # The more squarely it stands in the way, the further it has to go.
                aside = math.sqrt(apart(table[row, X1], table[row, Y1], legs, leg)) / (
                    who.radius + table[row, RADIUS]
                )
                share = 1.0 if aside > _BESIDE else _SQUARELY
                ends = max(arrival + table[row, REST], who.now) + share * _MAKING_ROOM
                toll += share * others.tolls[owner]
            else:
                ends = table[row, END]
        since = max(since, ends)
        run = (table[row, X1] - table[row, X0]) * legs[leg, DX] + (table[row, Y1] - table[row, Y0]) * legs[
            leg, DY
        ]
        oncoming += run < -1.0
    if since < np.inf:
        gaps.append((since, np.inf, np.inf, toll))
    for gap in range(first, len(gaps)):
        gaps[gap] = (
            gaps[gap][0],
            gaps[gap][1],
            gaps[gap][2],
            gaps[gap][3] + _ONCOMING * oncoming * legs[leg, SECONDS],
        )


@inlined
def _comes_to(x: float, y: float, slot: float, radius: float, table: Floats, row: int) -> bool:
    return (
        holds(table, row, slot)
        or apart(x, y, table, row) < (radius + table[row, RADIUS] + table[row, ROOM]) ** 2
    )


@subroutine
def _must_leave(legs: Floats, hop: int, others: Others, who: Traveller) -> float:
    """The start of the first hop, by when others count on the robot to have gone. Those that only lead away do not."""
    table, x, y, slot = others.table, legs[hop, X0], legs[hop, Y0], legs[hop, lanes.SLOT0]
    for row in others.squares.rows[others.squares.firsts[-2] :]:
        if (
            is_anothers(table, row, who.owner)
            and not table[row, GRANTED]
            and _comes_to(x, y, slot, who.radius, table, row)
        ):
            leads_away = (x - table[row, X0]) ** 2 + (y - table[row, Y0]) ** 2 <= apart(
                x, y, table, row
            ) + 1e-9
            if table[row, START] >= who.ready - _SAME_TIME and not (
                leads_away and not holds(table, row, slot)
            ):
                return table[row, START]
    return np.inf


@subroutine
def _is_a_refuge(network: Network, leg: int, others: Others, who: Traveller, aim: Aim) -> bool:
    legs, table, index = network.legs, others.table, others.squares
    x, y, slot, vertex = legs[leg, X1], legs[leg, Y1], legs[leg, SLOT1], int(legs[leg, TO])
    for i in range(len(aim.needed)):
        if holds(aim.needed, i, slot) or apart(x, y, aim.needed, i) < (aim.clearance + who.radius) ** 2:
            return False
    square = square_of(index, legs, leg)
    for row in index.rows[index.firsts[square] : index.firsts[square + 1]]:
        if table[row, END] == np.inf and is_anothers(table, row, who.owner):
            near = (table[row, X1] - x) ** 2 + (table[row, Y1] - y) ** 2 < (
                who.radius + table[row, RADIUS]
            ) ** 2
            if near or (slot >= 0 and table[row, SLOT1] == slot):
                return False
    return network.first_from[vertex + 1] - network.first_from[vertex] >= aim.forks
