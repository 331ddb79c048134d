"""Robots and random orders, at library level: with traffic control, and driving through each other."""

from __future__ import annotations

import multiprocessing
import random
import time
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from benchmarks.common import print_table
from benchmarks.sites import warehouse
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.lanes.ground import Ground, Size
from guideless.fleet.lanes.network import X0, X1
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import OrderState
from guideless.fleet.robots import Command
from guideless.fleet.traffic.control import Traffic
from guideless.fleet.traffic.planner import Trip
from guideless.fleet.traffic.schedule import Schedule
from guideless.fleet.vehicle import Vehicle
from guideless.fleet.warm_up import warm_up_traffic
from guideless.geometry.arrays import Floats
from guideless.geometry.footprint import Footprint
from guideless.site.model import SiteModel
from tests.support.point_robots import PointRobot, PointRobotFleet

BODY = Footprint(0.7, 0.5)
SIZE = Size(BODY, 0.9)


class TimedTraffic(Traffic):
    """A decision is one attempt to reserve a robot's way or a quicker one, with the ways aside that it takes."""

    def __init__(self, ground: Ground) -> None:
        super().__init__(ground, [SIZE])
        self.milliseconds: list[float] = []

    def send(self, robot: int, trip: Trip, now: float, tolls: Mapping[int, float]) -> bool:
        began = time.process_time()
        found = super().send(robot, trip, now, tolls)
        self.milliseconds.append(1000 * (time.process_time() - began))
        return found

    def improve(self, robot: int, trip: Trip, now: float, tolls: Mapping[int, float]) -> bool:
        began = time.process_time()
        found = super().improve(robot, trip, now, tolls)
        self.milliseconds.append(1000 * (time.process_time() - began))
        return found


class TimedDispatcher(Dispatcher):
    """A step is all the work of one period, for all robots: its decisions, new estimates of all times, and grants."""

    def __init__(self, traffic: TimedTraffic, robots: int) -> None:
        vehicles = dict.fromkeys(range(1, robots + 1), Vehicle(SIZE, SIZE))
        super().__init__(OrderBook(None, time.time), traffic.ground, traffic, vehicles, 0.0)
        self.decisions = traffic.milliseconds
        self.steps: list[float] = []

    def step(self, now: float) -> list[Command]:
        began = time.process_time()
        commands = super().step(now)
        self.steps.append(1000 * (time.process_time() - began))
        return commands


class NothingHeld(Schedule):
    """The same lanes and stops, but every robot has them to itself: no two visits ever meet."""

    def _rows(self, robot: int, legs: Floats, size: Size) -> Floats:
        rows = super()._rows(robot, legs, size)
        rows[:, [X0, X1]] += 1e4 * robot
        return rows


@dataclass(frozen=True)
class Trial:
    seed: int
    robots: int = 50
    orders: int = 2000
    aisles: int = 20
    halls: int = 1
    continues: bool = True  # Robots take the next piece of a run without stopping.


def deliver(trial: Trial, minds_traffic: bool) -> tuple[PointRobotFleet, TimedDispatcher]:
    model, choice = SiteModel(warehouse(trial.aisles, 10, trial.halls)), random.Random(trial.seed)
    places, traffic = list(model.site.places), TimedTraffic(Ground(model))
    if not minds_traffic:
        traffic.schedule = NothingHeld(traffic.schedule.timetable)
    dispatcher = TimedDispatcher(traffic, trial.robots)
    point_robots = [
        PointRobot(model.site.place(name), choice.uniform(0.9, 1.0), trial.continues)
        for name in choice.sample(places, trial.robots)
    ]
    fleet = PointRobotFleet(dispatcher, point_robots)
    for _ in range(trial.orders):
        dispatcher.intake.submit(choice.choice(places))
    fleet.run(10 * trial.orders + 1000)
    return fleet, dispatcher


def figures(trial: Trial) -> list[object]:
    (fleet, timed), (ghosts, _), orders = deliver(trial, True), deliver(trial, False), trial.orders
    done = [
        sum(order.state is OrderState.DONE for order in each.dispatcher.book.ended(orders))
        for each in (fleet, ghosts)
    ]
    rate, ghost_rate = 3600 * done[0] / fleet.time, 3600 * done[1] / ghosts.time
    return [
        f"{trial.robots} robots, seed {trial.seed}" + ", stopping after each grant" * (not trial.continues),
        f"{done[0]} of {orders}",
        f"{fleet.closest:.2f} m",
        f"{rate:.0f}",
        f"{ghost_rate:.0f}",
        f"{rate / ghost_rate:.2f}",
        _spread(timed.decisions),
        f"{sum(each >= 10 for each in timed.decisions)} of {len(timed.decisions)}",
        _spread(timed.steps),
    ]


def _spread(milliseconds: list[float]) -> str:
    return " / ".join(f"{each:.1f}" for each in np.percentile(milliseconds, (50, 99, 100)))


def main() -> None:
    header = [
        "run",
        "delivered",
        f"closest centres (contact below {2 * BODY.outer_radius:.2f} m)",
        "orders an hour",
        "ignoring traffic",
        "ratio",
        "decision, CPU ms: median / 99 % / longest",
        "decisions of 10 ms or more",
        "step, CPU ms: median / 99 % / longest",
    ]
    warm_up_traffic()
    trials = [*map(Trial, range(3)), Trial(0, continues=False), Trial(0, robots=200, aisles=40, halls=2)]
    with multiprocessing.get_context("spawn").Pool(2, warm_up_traffic) as pool:
        print_table(header, pool.imap(figures, trials))


if __name__ == "__main__":
    main()
