import contextlib
import math
import threading
from dataclasses import replace
from typing import Any

from guideless.errors import InputError
from guideless.files.conf import items_of
from guideless.files.robot import read_robot
from guideless.fleet import desk, dispatcher
from guideless.fleet.desk import OrderDesk
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.graph import TrafficGraph
from guideless.fleet.orders import Order, OrderBook
from guideless.fleet.robots import Command
from guideless.fleet.traffic import Traffic
from guideless.fleet.waiting import why_waiting
from guideless.mobility.terms import AUTONOMOUS_MOVING, Notice, Result, State
from guideless.rtm import (
    Consumer,
    FileParameter,
    Fleet,
    InPort,
    Mobility,
    Parameter,
    PortsFor,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.stamps import time_of
from guideless.site.clearance import SiteClearance
from guideless.site.model import SiteModel
from guideless.wiring.fleet.map_distribution import MapDistribution
from guideless.wiring.fleet.robot_link import RobotLink
from guideless.wiring.messages.fleet import destination_of, order_message, robot_message
from guideless.wiring.messages.geometry import pose_of
from guideless.wiring.messages.mobility import mobility_pose, pose_from, properties_of, report_of
from guideless.wiring.messages.site import places_message, site_message

_IN_TRANSIT = 1.0  # seconds for which a status may be older than what is known already
_BUSY = AUTONOMOUS_MOVING | {State.REMOTE_CONTROL, State.CHARGING}  # states that the fleet can end


class FleetManager(MapDistribution):
    """Takes orders and sees them through, with robots that it knows only by the mobility interface."""

    rate = 10.0

    dispatching = Provider(Fleet.Dispatching, "Takes orders, and says how they and the robots stand.")
    notices = Provider(Mobility.MoveNotification, "Takes all robots' completion notices.")
    functionStatus = InPort(Mobility.FunctionStatus, "All robots'.", keep=1000)
    movementStatus = InPort(Mobility.MovementStatus, "All robots'.", keep=1000)
    robots = PortsFor(
        "Robots", "robot{}", Consumer(Mobility.MobilityFunction, "That robot's operations.", timeout=25.0)
    )

    Robots = Parameter("1", doc="The robots' ids.", when="at creation")
    RobotFile = FileParameter("The robot file of the largest robot, for its body.")
    StateFolder = FileParameter("Where the orders are kept.", "state")
    Chargers = Parameter("", doc="The places at which robots can charge.")
    LowBattery = Parameter(
        desk.LOW_BATTERY, within=(0.0, 1.0), doc="Below this charge, a robot is sent to a charger."
    )
    FullBattery = Parameter(desk.FULL_BATTERY, within=(0.0, 1.0), doc="At this charge, it is used again.")
    Dwell = Parameter(
        dispatcher.DWELL, unit="s", within=(0.0, 600.0), doc="How long a robot stays at a goal at least."
    )

    def on_activated(self, now: float) -> None:
        if not all(name.isdecimal() and int(name) for name in self.robots):
            raise InputError(f"Robots: {self.Robots!r} is not a list of numbers from 1")
        site, largest = self.read_sites(), read_robot(self.file("RobotFile"))
        self._body = largest.body
        model, footprint = site and SiteModel(site).in_the_way_of(self._body.height), self._body.footprint
        # One robot in a site without rules has no traffic to mind, and drives better on a route of its own.
        traffic = (
            Traffic(TrafficGraph(model, footprint))
            if model and (len(self.robots) > 1 or model.site.traffic)
            else None
        )
        numbers = [int(name) for name in self.robots]
        self._book = OrderBook(self.file("StateFolder") / self.name / "orders.sqlite")
        self._desk = OrderDesk(self._book, SiteClearance(model, footprint) if model else None, numbers)
        self._dispatcher = Dispatcher(self._desk, traffic, numbers, now)
        self._dispatcher.backing = max(largest.floor_scanner.reach_ahead() - largest.body.length / 2, 0.0)
        self._turn = threading.RLock()
        self._statuses: dict[int, Any] = {}
        self._switched: dict[int, tuple[str, float]] = {}  # by robot: to which site, and when
        self.links = {
            int(name): RobotLink(int(name), port, self._refused) for name, port in self.robots.items()
        }

    def on_execute(self, now: float) -> None:
        places = self.site.places if self.site else {}
        with self._turn:
            self._desk.chargers = [name for name in items_of(self.Chargers) if name in places]
            self._desk.low_battery, self._desk.full_battery, self._dispatcher.dwell = (
                self.LowBattery,
                self.FullBattery,
                self.Dwell,
            )
            self._listen(now)
            commands = self._dispatcher.step(now)
        for command in commands:
            self.links[command.robot].post(command)
        for robot in self._dispatcher.robots.values():
            is_missed = robot.id in self._statuses and robot.is_silent(now)
            self.warn_on_change(
                f"robot {robot.id}", f"robot {robot.id} has fallen silent" if is_missed else ""
            )

    def on_deactivated(self, now: float) -> None:
        for link in self.links.values():
            link.close()
        with self._turn:
            self._book.close()

    def notifyCompletion(
        self, _id: int, request: int, number: int, outcome: Any, reason: str, pose: Any, status: Any
    ) -> Any:
        if number not in self.links:
            return Mobility.FAILED
        notice, now = Notice(request, Result[str(outcome).removeprefix("RESULT_")], reason), self.clock.now()
        with self._turn:
            self._listen(now)
            self._dispatcher.notice(number, notice, pose_from(pose) if pose.position else None, now)
            self._hear(status, now)
        return Mobility.SUCCEEDED

    def submit(self, to: Any, robot: int, client_id: str) -> Any:
        with self._turn:
            return self._message_of(self._desk.submit(destination_of(to), robot, client_id, self.clock.now()))

    def getOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._book.get(order))

    def getOrders(self, ended: int) -> list[Any]:
        with self._turn:
            return list(
                map(self._message_of, [*self._book.ended(min(ended, 10_000)), *self._book.open.values()])
            )

    def pauseOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._desk.pause(order, self.clock.now()))

    def resumeOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(
                self._desk.resume(order, self._dispatcher.robots.values(), self.clock.now())
            )

    def cancelOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._desk.cancel(order, self.clock.now()))

    def redirectOrder(self, order: int, to: Any) -> Any:
        with self._turn:
            return self._message_of(self._desk.redirect(order, destination_of(to), self.clock.now()))

    def stopAll(self, stopped: bool) -> None:
        with self._turn:
            self._book.stopped = stopped

    def getRobots(self) -> tuple[list[Any], bool]:
        with self._turn:
            extras = {number: properties_of(status.extras) for number, status in self._statuses.items()}
            robots = self._dispatcher.robots.values()
            return [
                robot_message(self._dispatcher, r, extras.get(r.id, {}), self.clock.now()) for r in robots
            ], self._book.stopped

    def getSite(self) -> tuple[Any, list[Any]]:
        if self.site is None:
            raise InputError("FleetManager has no SiteFile")
        return site_message(SiteModel(self.site).in_the_way_of(self._body.height).site), places_message(
            self.site.places
        )

    def giveHint(self, number: int, pose: Any) -> None:
        link, hint, now = self.link(number), pose_of(pose), self.clock.now()
        with self._turn:
            robot = self._dispatcher.robots[number]
            is_lost = robot.report.pose is None and not robot.is_silent(now)
            if is_lost and robot.report.state in _BUSY and hint.is_finite():
                self._dispatcher.hint_once_idle(number, hint, now)
                return
        link.ask("givePoseHint", mobility_pose(hint))

    def releaseFault(self, number: int) -> None:
        self.link(number).ask("releaseFaultStop")

    def handOver(self, number: int, to_person: bool) -> None:
        link, state = self.link(number), self._dispatcher.robots[number].report.state
        if to_person and self._book.stopped:
            raise InputError("all robots are stopped; let them go on first")
        if to_person != (state in (State.MANUAL_CONTROL, State.REMOTE_CONTROL)):
            during_a_move = (Mobility.AUTONOMOUS_MODE, Mobility.MANUAL_MODE)
            link.ask(
                "switchMode",
                (during_a_move if state in AUTONOMOUS_MOVING else (Mobility.IDLE_MODE, Mobility.REMOTE_MODE))[
                    to_person
                ],
            )

    def switched(self, number: int, site: str) -> None:
        """The next call may be an order to a place of that site, and come before the robot's status does."""
        with self._turn:
            robot, self._switched[number] = self._dispatcher.robots[number], (site, self.clock.now())
            robot.report = replace(robot.report, site=site)
            self._desk.is_here(robot)

    def _message_of(self, order: Order) -> Any:
        return order_message(
            order, why_waiting(order, self._dispatcher.robots, self._book.stopped, self.clock.now())
        )

    def _listen(self, now: float) -> None:
        for status in self.functionStatus.take_all():
            self._hear(status, now)
        for number, movement in {each.robotId: each for each in self.movementStatus.take_all()}.items():
            if number in self._statuses and time_of(movement.tm) > time_of(self._statuses[number].tm):
                with contextlib.suppress(InputError):  # a pose in a frame of its own
                    self._pass_on(number, movement, now)

    def _hear(self, status: Any, now: float) -> None:
        number, last = status.robotId, self._statuses.get(status.robotId)
        self.warn_on_change(
            f"id {number}", "" if number in self.links else f"robot {number} is not among Robots"
        )
        if number in self.links and not (last and 0 < time_of(last.tm) - time_of(status.tm) < _IN_TRANSIT):
            self._statuses[number] = status
            self._pass_on(number, None, now)

    def _pass_on(self, number: int, movement: Any, now: float) -> None:
        report = report_of(self._statuses[number], movement)
        site, since = self._switched.get(number, ("", -math.inf))
        self._dispatcher.hear(
            number, replace(report, site=site) if now - since < _IN_TRANSIT else report, now
        )

    def _refused(self, command: Command) -> None:
        with self._turn:
            self._dispatcher.refused(command, self.clock.now())


fleetmanager_spec, FleetManagerInit = exports(FleetManager)

if __name__ == "__main__":
    run_alone(FleetManager)
