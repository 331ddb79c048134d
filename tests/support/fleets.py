"""A dispatcher with point robots, and a record of all that they did."""

from collections import defaultdict
from dataclasses import replace
from itertools import combinations

from guideless.causes import NO_REASON
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.intake import stop_at
from guideless.fleet.lanes.ground import Ground, Size
from guideless.fleet.order_book import OrderBook
from guideless.fleet.traffic.control import Traffic
from guideless.fleet.vehicle import Vehicle
from guideless.fleet.waiting import why_waiting
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel
from tests.support.point_robots import PointRobot, PointRobotFleet

BODY = Footprint(0.7, 0.5)
SIZE = Size(BODY, 0.9)
VEHICLE, CARRIER = Vehicle(SIZE, SIZE), Vehicle(SIZE, Size(Footprint(1.2, 1.0), 0.9))


def stop(to, action="", **more):
    return replace(stop_at(to if isinstance(to, str) else Pose(*to)), action=action, **more)


class WatchedFleet(PointRobotFleet):
    def __init__(self, model, starts, rules=(), path=None, has_traffic=True, vehicles=None):
        self.model = SiteModel(replace(model.site, traffic=tuple(rules))) if rules else model
        self.path, self.ground, self.has_traffic = path, Ground(self.model), has_traffic
        self.vehicles = dict(enumerate(vehicles or [VEHICLE] * len(starts), 1))
        super().__init__(self._new_dispatcher(0.0), [PointRobot(Pose(*each)) for each in starts])
        self.tracks = defaultdict(list)
        self.step()

    def _new_dispatcher(self, now):
        self.book = OrderBook(self.path, lambda: self.time)
        sizes = {size for each in self.vehicles.values() for size in (each.empty, each.laden)}
        traffic = Traffic(self.ground, sizes) if self.has_traffic else None
        dispatcher = Dispatcher(self.book, self.ground, traffic, self.vehicles, now)
        self.intake = dispatcher.intake
        return dispatcher

    def restart(self):
        """Nothing is said in parting, and nothing is kept but the file."""
        self.book.close()
        self.dispatcher = self._new_dispatcher(self.time)

    def footprint(self, number):
        return self.vehicles[number].size(self.robots[number].handler.status.is_loaded).footprint

    def step(self):
        super().step()
        for number, robot in self.robots.items():
            self.tracks[number].append(robot.pose)
        for a, b in combinations(self.robots, 2):
            apart = self.robots[a].pose.distance_to(self.robots[b].pose)
            assert apart > self.footprint(a).outer_radius + self.footprint(b).outer_radius

    def wait(self, seconds):
        for _ in range(round(4 * seconds)):
            self.step()

    def wait_until(self, condition, within=200):
        end = self.time + within
        while not condition():
            assert self.time < end
            self.step()

    def order(self, to, robot=0):
        return self.job(stop(to), robot=robot)

    def job(self, *stops, **options):
        return self.intake.submit_job(stops, **options).id

    def state(self, order):
        return self.book.get(order).state.value

    def cause(self, order):
        return why_waiting(self.book.get(order), self.dispatcher, NO_REASON, self.time).cause

    def finish(self, *orders, within=400):
        self.run(within)
        assert [self.state(order) for order in orders] == ["done"] * len(orders), list(
            map(self.cause, orders)
        )

    def is_at(self, robot, to):
        goal = self.model.site.place(to) if isinstance(to, str) else Pose(*to)
        return self.robots[robot].pose.distance_to(goal) < 1e-6
