"""Fifty robots and random orders, at library level: with traffic rules, and driving through each other."""

from __future__ import annotations

import multiprocessing
import random
import time
from collections.abc import Collection

import numpy as np

from benchmarks.common import print_table
from benchmarks.sites import warehouse
from guideless.fleet.desk import OrderDesk
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.graph import TrafficGraph
from guideless.fleet.orders import OrderBook, OrderState
from guideless.fleet.traffic import Traffic
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.sim.paper_fleet import PaperFleet, PaperRobot
from guideless.site.clearance import SiteClearance
from guideless.site.model import SiteModel

BODY = Footprint(0.7, 0.5)


class TimedTraffic(Traffic):
    def __init__(self, graph: TrafficGraph) -> None:
        super().__init__(graph)
        self.milliseconds: list[float] = []

    def send(self, robot: int, goal: Pose, now: float, movable: Collection[int]) -> bool:
        began = time.perf_counter()
        found = super().send(robot, goal, now, movable)
        self.milliseconds.append(1000 * (time.perf_counter() - began))
        return found


class NoTraffic(Traffic):
    """The same lanes and stops, but every robot has them to itself."""

    def __init__(self, graph: TrafficGraph) -> None:
        super().__init__(graph)
        self.schedule.is_next = lambda visit: True  # type: ignore[method-assign]
        self.schedule.free_times = lambda spot, robot: [(-np.inf, np.inf)]  # type: ignore[method-assign]
        self.schedule.parked_on = lambda spot, but: set()  # type: ignore[method-assign]


def deliver(kind: type[Traffic], seed: int, robots: int, orders: int) -> tuple[PaperFleet, int, Traffic]:
    model, choice = SiteModel(warehouse(aisles=20, bays=10)), random.Random(seed)
    places, numbers = list(model.site.places), range(1, robots + 1)
    desk, traffic = (
        OrderDesk(OrderBook(None), SiteClearance(model, BODY), numbers),
        kind(TrafficGraph(model, BODY)),
    )
    paper = [
        PaperRobot(model.site.place(name), choice.uniform(0.9, 1.0)) for name in choice.sample(places, robots)
    ]
    fleet = PaperFleet(Dispatcher(desk, traffic, numbers, 0.0), paper)
    for _ in range(orders):
        desk.submit(choice.choice(places), 0, "", 0.0)
    fleet.run(100 * orders)
    return fleet, sum(order.state is OrderState.DONE for order in desk.book.ended(orders)), traffic


def one_seed(seed: int, robots: int = 50, orders: int = 2000) -> list[object]:
    fleet, done, traffic = deliver(TimedTraffic, seed, robots, orders)
    ghosts, *_ = deliver(NoTraffic, seed, robots, orders)
    assert isinstance(traffic, TimedTraffic)
    decisions = " / ".join(f"{each:.1f}" for each in np.percentile(traffic.milliseconds, (50, 99, 100)))
    rates = [3600 * orders / each.time for each in (fleet, ghosts)]
    return [
        seed,
        done,
        f"{fleet.closest:.2f} m",
        f"{rates[0]:.0f}",
        f"{rates[1]:.0f}",
        f"{rates[0] / rates[1]:.2f}",
        decisions,
    ]


def main() -> None:
    header = [
        "seed",
        "delivered",
        "closest centres",
        "orders an hour",
        "ignoring traffic",
        "ratio",
        "decision, ms: median / 99 % / longest",
    ]
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        print_table(header, pool.imap(one_seed, range(4)))
