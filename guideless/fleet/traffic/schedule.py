"""Each robot's plan, and whose turn it is.

A plan is a row of visits, and its last one lasts for ever. Times are estimates that put the visits that meet in an
order; robots then keep to that order and not to the times. As the order has no cycle, some robot can always go on,
however late any of them runs. (The action dependency graph of Hoenig et al. 2019)
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from guideless.fleet.lanes.ground import Size
from guideless.fleet.lanes.network import SLOT0, SLOT1, X0, X1, Y0, Y1, Leg
from guideless.fleet.traffic import timetable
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
    Timetable,
)
from guideless.geometry.arrays import Floats, Integers


@dataclass(eq=False, slots=True)
class Visit:
    _leg: Leg | Floats
    row: int  # of the timetable
    size: Size  # with which the robot leaves it
    granted: bool = False
    is_goal: bool = False
    is_given: bool = False  # on a path that the warehouse system has given

    @property
    def leg(self) -> Leg:
        """Made when it is first wanted. Many ways are withdrawn before, and their objects would load the collector."""
        if not isinstance(self._leg, Leg):
            self._leg = Leg.of(self._leg.tolist())
        return self._leg


class Way(NamedTuple):
    legs: Floats
    starts: Floats
    travels: Floats
    stay_until: float  # at its end


class Withdrawn(NamedTuple):
    visits: list[Visit]
    rows: Floats


class Schedule:
    def __init__(self, table: Timetable) -> None:
        self.timetable = table
        self.plans: dict[int, list[Visit]] = {}
        self.halted: set[int] = set()  # robots that may stay anywhere in their plan for ever
        self.owners: dict[int, int] = {}  # Robots' ids may be large, so the table has small numbers.

    def place(self, robot: int, leg: Leg, size: Size, now: float) -> None:
        """A robot is somewhere on a leg, whatever was planned. Plans that counted on it must be made again."""
        self.cut_back()
        self.remove(robot)
        rows = self._rows(robot, np.array([leg.row(0, 0)]), size)
        rows[0, [START, GRANTED, BEGUN]] = -math.inf, True, now
        self.plans[robot] = [Visit(leg, self.timetable.add(rows)[0], size, granted=True)]

    def remove(self, robot: int) -> None:
        self.timetable.remove([visit.row for visit in self.plans.pop(robot, [])])

    def cut_back(self) -> None:
        """Keep only what has been granted. Those parts depend on nobody, so they are always sound."""
        for robot in self.plans:
            self.withdraw(robot, self.granted(robot))

    def granted(self, robot: int) -> int:
        plan = self.plans[robot]
        return next((i for i, visit in enumerate(plan) if not visit.granted), len(plan))

    def extend(self, robot: int, way: Way, size: Size) -> list[Visit]:
        rows = self._rows(robot, way.legs, size)
        rows[:, START], rows[:, TRAVEL], rows[:-1, END] = way.starts, way.travels, way.starts[1:]
        visits = [Visit(leg, 0, size) for leg in way.legs]
        self.restore(robot, Withdrawn(visits, rows))
        return visits

    def withdraw(self, robot: int, length: int) -> Withdrawn:
        """Cut a plan to this length."""
        plan = self.plans[robot]
        visits, rows = plan[length:], [visit.row for visit in plan[length:]]
        withdrawn = Withdrawn(visits, self.timetable.table[rows])
        if visits:
            del plan[length:]
            self.timetable.remove(rows)
            self.timetable.table[plan[-1].row, END] = math.inf
        return withdrawn

    def restore(self, robot: int, withdrawn: Withdrawn) -> None:
        if withdrawn.visits:
            for visit, row in zip(withdrawn.visits, self.timetable.add(withdrawn.rows), strict=True):
                visit.row = row
            self.timetable.table[self.plans[robot][-1].row, END] = withdrawn.rows[0, START]
            self.plans[robot] += withdrawn.visits

    def count_next(self, visits: Sequence[Visit]) -> int:
        """How many of a robot's next visits have their turn."""
        return timetable.count_next(self.timetable.table, _rows_of(visits)) if visits else 0

    def grant(self, visits: Sequence[Visit], most_room: float, now: float) -> None:
        """With as much room beside them as no plan counts on, so that the order of visits stands."""
        if visits:
            table, rows = self.timetable.table, _rows_of(visits)
            table[rows, GRANTED], table[rows, BEGUN] = True, now
            table[rows, ROOM] = timetable.spare_room(table, rows, most_room)
            self.timetable.changed()
        for visit in visits:
            visit.granted = True

    def room_of(self, visit: Visit) -> float:
        return self.timetable.table.item(visit.row, ROOM)

    def reached(self, robot: int, visit: Visit, now: float) -> None:
        plan, table, row = self.plans[robot], self.timetable.table, visit.row
        passed = plan.index(visit)
        self.timetable.remove([each.row for each in plan[:passed]])
        del plan[:passed]
        table[row, [X0, Y0, SLOT0]] = table[row, [X1, Y1, SLOT1]]
        table[row, [ROOM, START, TRAVEL]] = 0.0, -math.inf, 0.0
        table[[each.row for each in plan[:2]], BEGUN] = now
        self.timetable.changed()

    def rest_at(self, visit: Visit, seconds: float) -> None:
        self.timetable.table[visit.row, REST] = seconds

    def start_of(self, visit: Visit) -> float:
        return self.timetable.table.item(visit.row, START)

    def ready_after(self, visit: Visit) -> float:
        row = self.timetable.table[visit.row]
        return float((row[BEGUN] if row[START] == -math.inf else row[START] + row[TRAVEL]) + row[REST])

    def _rows(self, robot: int, legs: Floats, size: Size) -> Floats:
        rows = np.zeros((len(legs), REST + 1))
        rows[:, :OWNER] = legs[:, :OWNER]
        rows[:, OWNER] = self.owners.setdefault(robot, len(self.owners))
        rows[:, RADIUS] = size.radius
        rows[:, END] = math.inf
        return rows


def _rows_of(visits: Sequence[Visit]) -> Integers:
    return np.array([visit.row for visit in visits])
