"""A dispatcher with point robots, and a record of all that they did."""

from collections import defaultdict
from dataclasses import replace

from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.graph import TrafficGraph
from guideless.fleet.orders import OrderBook
from guideless.fleet.traffic import Traffic
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.clearance import SiteClearance
from guideless.site.model import SiteModel
from tests.support.point_robots import PointRobot, PointRobotFleet

BODY = Footprint(0.7, 0.5)


class WatchedFleet(PointRobotFleet):
    def __init__(self, model, starts, rules=(), path=None, has_traffic=True):
        self.model = SiteModel(replace(model.site, traffic=tuple(rules))) if rules else model
        self.path, self.numbers = path, range(1, len(starts) + 1)
        self.graph = TrafficGraph(self.model, BODY) if has_traffic else None
        super().__init__(self._new_dispatcher(0.0), [PointRobot(Pose(*each)) for each in starts])
        self.tracks = defaultdict(list)
        self.step()

    def _new_dispatcher(self, now):
        self.book = OrderBook(self.path, lambda: self.time)
        clearance, traffic = SiteClearance(self.model, BODY), Traffic(self.graph) if self.graph else None
        dispatcher = Dispatcher(self.book, clearance, traffic, self.numbers, now)
        self.intake = dispatcher.intake
        return dispatcher

    def restart(self):
        """Nothing is said in parting, and nothing is kept but the file."""
        self.book.close()
        self.dispatcher = self._new_dispatcher(self.time)

    def step(self):
        super().step()
        for number, robot in self.robots.items():
            self.tracks[number].append(robot.pose)
        assert self.closest > 2 * BODY.outer_radius

    def wait(self, seconds):
        for _ in range(round(4 * seconds)):
            self.step()

    def order(self, to, robot=0):
        return self.intake.submit(to if isinstance(to, str) else Pose(*to), robot).id

    def state(self, order):
        return self.book.get(order).state.value

    def finish(self, *orders, within=400):
        self.run(within)
        assert [self.state(order) for order in orders] == ["done"] * len(orders)

    def is_at(self, robot, to):
        goal = self.model.site.place(to) if isinstance(to, str) else Pose(*to)
        return self.robots[robot].pose.distance_to(goal) < 1e-6
