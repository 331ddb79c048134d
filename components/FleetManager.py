import threading
from dataclasses import replace
from functools import lru_cache
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import InputError, unknown_name
from guideless.files.conf import items_of
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.fleet import charging, dispatcher, history
from guideless.fleet.chronicle import Chronicle
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.graph import TrafficGraph
from guideless.fleet.history import Event, History, Kind
from guideless.fleet.orders import Order, OrderBook, OrderState
from guideless.fleet.robots import Command, FleetRobot
from guideless.fleet.traffic import Traffic
from guideless.fleet.waiting import ALL_STOPPED, RESTARTED, why_waiting
from guideless.localisation.outlook import Forecaster
from guideless.localisation.warm_up import warm_up_outlook
from guideless.mobility.terms import AUTONOMOUS_MOVING, Hint, Notice, Result, State
from guideless.rtm import (
    Component,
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
from guideless.rtm.parameter import path_of
from guideless.site.clearance import SiteClearance
from guideless.site.model import SiteModel
from guideless.wiring.fleet.robot_link import RobotLink
from guideless.wiring.fleet.site_maps import SiteMaps, copy_maps
from guideless.wiring.fleet.status_board import StatusBoard
from guideless.wiring.messages.fleet import destination_of, event_message, order_message, robot_message
from guideless.wiring.messages.mobility import hint_message, pose_from
from guideless.wiring.messages.mobility_maps import no_map
from guideless.wiring.messages.site import places_message, site_message

_BUSY = AUTONOMOUS_MOVING | {State.REMOTE_CONTROL, State.CHARGING}  # states that the fleet can end


class FleetManager(Component):
    """Takes orders and sees them through, with robots that it knows only by the mobility interface."""

    rate = 10.0

    mapSource = Provider(Mobility.MapSource, "The site's model and places, for robots to pull.")
    mapDistribution = Provider(
        Mobility.MapDistribution, "Switches a robot to a site, or copies one robot's maps to the rest."
    )
    dispatching = Provider(Fleet.Dispatching, "Takes orders, and says how they and the robots stand.")
    notices = Provider(Mobility.MoveNotification, "Takes all robots' completion notices.")
    functionStatus = InPort(Mobility.FunctionStatus, "All robots'.", keep=1000)
    movementStatus = InPort(Mobility.MovementStatus, "All robots'.", keep=1000)
    robots = PortsFor(
        "Robots", "robot{}", Consumer(Mobility.MobilityFunction, "That robot's operations.", timeout=25.0)
    )

    SiteFile = FileParameter("The site whose traffic is managed. If empty, robots find their own way.")
    OtherSiteFiles = FileParameter("Further sites, such as other floors, that robots may be switched to.")
    Robots = Parameter("1", doc="The robots' ids.", when="at creation")
    RobotFile = FileParameter("The robot file of the largest robot, for its body.")
    StateFolder = FileParameter("Where the orders and the history are kept.", "state")
    Chargers = Parameter("", doc="The places at which robots can charge.")
    LowBattery = Parameter(
        charging.LOW_BATTERY, within=(0.0, 1.0), doc="Below this charge, a robot is sent to a charger."
    )
    FullBattery = Parameter(charging.FULL_BATTERY, within=(0.0, 1.0), doc="At this charge, it is used again.")
    Dwell = Parameter(
        dispatcher.DWELL, unit="s", within=(0.0, 600.0), doc="How long a robot stays at a goal at least."
    )
    ConfirmedPlaceOnly = Parameter(
        False, doc="Send no robot off while only a hint says in which bay or aisle it is."
    )
    RefuseLostGoals = Parameter(
        True, doc="Refuse goals at which the RobotFile's cameras would see too little.", when="at activation"
    )
    AfterRestart = Parameter(
        "resume",
        choices=("resume", "wait"),
        doc="Whether stored orders drive off by themselves, or wait for the operator.",
    )
    HistoryLength = Parameter(history.LENGTH, within=(100, 10_000_000), doc="How many events are kept.")

    def on_activated(self, now: float) -> None:
        if not all(name.isdecimal() and int(name) for name in self.robots):
            raise InputError(f"Robots: {self.Robots!r} is not a list of numbers from 1")
        self._site = read_site(self.file("SiteFile")) if self.SiteFile else None
        others = [read_site(path_of(name, self.folder)) for name in items_of(self.OtherSiteFiles)]
        self._site_maps = SiteMaps(site for site in [*others, self._site] if site)
        self._dispatcher = self._new_dispatcher()
        self._book, self._intake = self._dispatcher.book, self._dispatcher.intake
        self._begin_history()
        self._board, self._turn = StatusBoard(self._dispatcher), threading.RLock()
        self._links = {
            int(name): RobotLink(int(name), port, self._refused) for name, port in self.robots.items()
        }

    def on_execute(self, now: float) -> None:
        places, policy = self._site.places if self._site else {}, self._dispatcher.charging
        with self._turn:
            policy.chargers = [name for name in items_of(self.Chargers) if name in places]
            policy.low_battery, policy.full_battery = self.LowBattery, self.FullBattery
            self._dispatcher.dwell, self._dispatcher.waits_for_confirmation = (
                self.Dwell,
                self.ConfirmedPlaceOnly,
            )
            self._dispatcher.waits_after_a_restart = self.AfterRestart == "wait"
            self._history.length = self.HistoryLength
            self._listen()
            commands = self._dispatcher.step(self.clock.steady())
            for robot in self._dispatcher.robots.values():
                self._chronicle_on(robot)
        for command in commands:
            self._links[command.robot].post(command)
        for robot in self._dispatcher.robots.values():
            is_missed = self._board.has_heard(robot.id) and robot.is_silent(self.clock.steady())
            self.warn_on_change(
                f"robot {robot.id}",
                Reason(Cause.ROBOT_SILENT, f"robot {robot.id} has fallen silent") if is_missed else "",
            )

    def on_deactivated(self, now: float) -> None:
        for link in self._links.values():
            link.close()
        with self._turn:
            self._book.close()
            self._history.close()

    def notifyCompletion(
        self, _id: int, request: int, number: int, outcome: Any, reason: str, pose: Any, status: Any
    ) -> Any:
        if number not in self._links:
            return Mobility.FAILED
        notice = Notice(request, Result[str(outcome).removeprefix("RESULT_")], Reason.parse(reason))
        with self._turn:
            self._listen()
            self._dispatcher.notice(
                number, notice, pose_from(pose) if pose.position else None, self.clock.steady()
            )
            self._hear(status)
        return Mobility.SUCCEEDED

    def submit(self, to: Any, robot: int, client_id: str) -> Any:
        with self._turn:
            return self._message_of(self._intake.submit(destination_of(to), robot, client_id))

    def getOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._book.get(order))

    def getOrders(self, ended: int) -> list[Any]:
        with self._turn:
            orders = [*self._book.ended(min(ended, 10_000)), *self._book.open.values()]
            return list(map(self._message_of, orders))

    def pauseOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._intake.pause(order))

    def resumeOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._intake.resume(order))

    def cancelOrder(self, order: int) -> Any:
        with self._turn:
            return self._message_of(self._intake.cancel(order))

    def redirectOrder(self, order: int, to: Any) -> Any:
        with self._turn:
            return self._message_of(self._intake.redirect(order, destination_of(to)))

    def stopAll(self, stopped: bool) -> None:
        with self._turn:
            self._stop_all(ALL_STOPPED if stopped else NO_REASON)

    def getHistory(self, count: int, before: int, robot: int, kinds: list[str]) -> list[Any]:
        with self._turn:
            return list(map(event_message, self._history.last(min(count, 10_000), before, robot, kinds[:20])))

    def getRobots(self) -> tuple[list[Any], bool]:
        with self._turn:
            robots = [
                robot_message(self._dispatcher, robot, self._board.extras(robot.id), self.clock.steady())
                for robot in self._dispatcher.robots.values()
            ]
            return robots, self._book.stopped

    def getSite(self) -> tuple[Any, list[Any]]:
        if self._model is None:
            raise InputError("FleetManager has no SiteFile", Cause.NO_SITE_FILE)
        return site_message(self._model.site), places_message(self._model.site.places)

    def getOverhead(self) -> Any:
        if self._site is None or self._model is None:
            raise InputError("FleetManager has no SiteFile", Cause.NO_SITE_FILE)
        overhead = tuple(each for each in self._site.objects if each.id not in self._model.index_of)
        return site_message(replace(self._site, objects=overhead))

    def giveHint(self, number: int, pose: Any) -> None:
        self.hintAt(number, Fleet.Destination("", pose), False)

    def hintAt(self, number: int, at: Any, insists: bool) -> None:
        link, now = self._link(number), self.clock.steady()
        with self._turn:
            robot = self._dispatcher.robots[number]
            hint = Hint(self._dispatcher.destinations.hinted(destination_of(at), robot), insists)
            is_lost = robot.report.pose is None and not robot.is_silent(now)
            if is_lost and robot.report.state in _BUSY:
                self._dispatcher.hint_once_idle(number, hint, now)
                return
        link.ask("givePoseHint", hint_message(hint))

    def releaseFault(self, number: int) -> None:
        self._link(number).ask("releaseFaultStop")

    def handOver(self, number: int, to_person: bool) -> None:
        link, state = self._link(number), self._dispatcher.robots[number].report.state
        if to_person and self._book.stopped:
            raise InputError("all robots are stopped; let them go on first", Cause.ALL_STOPPED)
        if to_person == (state in (State.MANUAL_CONTROL, State.REMOTE_CONTROL)):
            return
        if state in AUTONOMOUS_MOVING:
            link.ask("switchMode", Mobility.MANUAL_MODE if to_person else Mobility.AUTONOMOUS_MODE)
        else:
            link.ask("switchMode", Mobility.REMOTE_MODE if to_person else Mobility.IDLE_MODE)

    def getLocalizationMap(self) -> tuple[Any, Any]:
        return self._own_map("LocalizationMap", no_map(Mobility.LocalizationMap))

    def getDrivingMap(self) -> tuple[Any, Any]:
        return self._own_map("DrivingMap", no_map(Mobility.DrivingMap))

    def getPlaceTable(self) -> tuple[Any, list[Any]]:
        return self._own_map("PlaceTable", [])

    def switchMaps(self, number: int, site: str) -> None:
        maps = self._site_maps.of(site)
        self._link(number).give_maps(maps)
        with self._turn:
            self._board.note_switch(number, site, self.clock.steady())

    def copyMaps(self, source: int) -> None:
        copy_maps(self._link(source), self._links)

    def _new_dispatcher(self) -> Dispatcher:
        largest = read_robot(self.file("RobotFile"))
        body, numbers = largest.body, [int(name) for name in self.robots]
        model = self._model = SiteModel(self._site).in_the_way_of(body.height) if self._site else None
        clearance = SiteClearance(model, body.footprint) if model else None
        # One robot in a site without rules has no traffic to mind, and drives better on a route of its own.
        has_traffic = model and (len(numbers) > 1 or model.site.traffic)
        traffic = Traffic(TrafficGraph(model, body.footprint)) if model and has_traffic else None
        book = OrderBook(self.file("StateFolder") / self.name / "orders.sqlite", self.clock.now)
        made = Dispatcher(book, clearance, traffic, numbers, self.clock.steady())
        if self._site and self.RefuseLostGoals:
            warm_up_outlook()
            made.destinations.sigma_at = lru_cache(4096)(
                Forecaster(SiteModel(self._site), largest.cameras).sigma_at
            )
        made.backing = max(largest.floor_scanner.reach_ahead() - body.length / 2, 0.0)
        return made

    def _begin_history(self) -> None:
        self._history = History(
            self.file("StateFolder") / self.name / "history.sqlite", self.clock.now, self.log
        )
        self._history.length = self.HistoryLength
        self._chronicle = Chronicle(self._history, self._dispatcher.robots)
        self._book.on_change = self._chronicle.order_changed
        self._history.add(Event(Kind.START, "started"))
        self._stop = ALL_STOPPED if self._book.stopped else NO_REASON
        would_drive = any(each.state is not OrderState.PAUSED for each in self._book.open.values())
        if would_drive and self.AfterRestart == "wait":
            self._stop_all(RESTARTED)

    def _stop_all(self, why: Reason) -> None:
        """Without a reason, all go on."""
        if bool(why) != self._book.stopped:
            self._book.stopped, self._stop = bool(why), why
            self._history.add(Event(Kind.STOP, "all_stopped" if why else "all_went_on", reason=why))

    def _chronicle_on(self, robot: FleetRobot) -> None:
        self._chronicle.look_at(
            robot, robot.order if robot.order in self._book.open else 0, self.clock.steady()
        )

    def _link(self, number: int) -> RobotLink:
        if number not in self._links:
            raise InputError(unknown_name("robot", str(number), map(str, self._links)), Cause.UNKNOWN_ROBOT)
        return self._links[number]

    def _own_map(self, kind: str, nothing: Any) -> tuple[Any, Any]:
        maps = self._site_maps.of(self._site.name) if self._site else {}
        return (Mobility.SUCCEEDED, maps[kind]) if kind in maps else (Mobility.FAILED, nothing)

    def _message_of(self, order: Order) -> Any:
        reason = why_waiting(order, self._dispatcher.robots, self._stop, self.clock.steady())
        return order_message(order, reason)

    def _listen(self) -> None:
        for status in self.functionStatus.take_all():
            self._hear(status)
        for movement in {each.robotId: each for each in self.movementStatus.take_all()}.values():
            self._board.hear_movement(movement, self.clock.steady())

    def _hear(self, status: Any) -> None:
        number = status.robotId
        self.warn_on_change(
            f"id {number}",
            ""
            if number in self._links
            else Reason(Cause.UNKNOWN_ROBOT, f"robot {number} is not among Robots"),
        )
        if number in self._links:
            self._board.hear_function(status, self.clock.steady())
            self._chronicle_on(self._dispatcher.robots[number])  # A trouble may be over by the next status.

    def _refused(self, command: Command) -> None:
        with self._turn:
            self._dispatcher.refused(command, self.clock.steady())


fleetmanager_spec, FleetManagerInit = exports(FleetManager)

if __name__ == "__main__":
    run_alone(FleetManager)
