"""Fifty robots and random orders, at library level: with traffic rules, and driving through each other."""

from __future__ import annotations

import random
import time
from collections.abc import Collection

import numpy as np

from benchmarks.common import print_table
from benchmarks.sites import warehouse
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.graph import Spot, TrafficGraph
from guideless.fleet.orders import OrderBook, OrderState
from guideless.fleet.robots import Command
from guideless.fleet.schedule import Schedule
from guideless.fleet.traffic import Traffic
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.clearance import SiteClearance
from guideless.site.model import SiteModel
from tests.support.point_robots import PointRobot, PointRobotFleet

BODY = Footprint(0.7, 0.5)


class TimedTraffic(Traffic):
    """A decision is one attempt to reserve a robot's way, with the ways aside that it takes."""

    def __init__(self, graph: TrafficGraph, schedule: Schedule) -> None:
        super().__init__(graph, schedule)
        self.milliseconds: list[float] = []

    def send(self, robot: int, goal: Pose, now: float, movable: Collection[int]) -> bool:
        began = time.process_time()
        found = super().send(robot, goal, now, movable)
        self.milliseconds.append(1000 * (time.process_time() - began))
        return found


class TimedDispatcher(Dispatcher):
    """A step is all the work of one period, for all robots."""

    def __init__(self, clearance: SiteClearance, traffic: TimedTraffic, robots: Collection[int]) -> None:
        super().__init__(OrderBook(None, time.time), clearance, traffic, robots, 0.0)
        self.decisions = traffic.milliseconds
        self.steps: list[float] = []

    def step(self, now: float) -> list[Command]:
        began = time.process_time()
        commands = super().step(now)
        self.steps.append(1000 * (time.process_time() - began))
        return commands


class NothingHeld(Schedule):
    """The same lanes and stops, but every robot has them to itself."""

    def _holds(self, spot: Spot) -> tuple[int, ...]:
        return ()


def deliver(
    schedule: Schedule, seed: int, robots: int, orders: int
) -> tuple[PointRobotFleet, TimedDispatcher]:
    model, choice = SiteModel(warehouse(aisles=20, bays=10)), random.Random(seed)
    places, numbers = list(model.site.places), range(1, robots + 1)
    dispatcher = TimedDispatcher(
        SiteClearance(model, BODY), TimedTraffic(TrafficGraph(model, BODY), schedule), numbers
    )
    point_robots = [
        PointRobot(model.site.place(name), choice.uniform(0.9, 1.0)) for name in choice.sample(places, robots)
    ]
    fleet = PointRobotFleet(dispatcher, point_robots)
    for _ in range(orders):
        dispatcher.intake.submit(choice.choice(places))
    fleet.run(10 * orders + 1000)
    return fleet, dispatcher


def one_seed(seed: int, robots: int = 50, orders: int = 2000) -> list[object]:
    (fleet, timed), (ghosts, _) = (deliver(kind(), seed, robots, orders) for kind in (Schedule, NothingHeld))
    done = [
        sum(order.state is OrderState.DONE for order in each.dispatcher.book.ended(orders))
        for each in (fleet, ghosts)
    ]
    rate, ghost_rate = 3600 * done[0] / fleet.time, 3600 * done[1] / ghosts.time
    return [
        seed,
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
        "seed",
        "delivered",
        f"closest centres (contact below {2 * BODY.outer_radius:.2f} m)",
        "orders an hour",
        "ignoring traffic",
        "ratio",
        "decision, CPU ms: median / 99 % / longest",
        "decisions of 10 ms or more",
        "step, CPU ms: median / 99 % / longest",
    ]
    print_table(header, map(one_seed, range(3)))


if __name__ == "__main__":
    main()
