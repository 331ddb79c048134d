import contextlib
from dataclasses import replace
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import InputError, unknown_name
from guideless.files.conf import items_of
from guideless.files.site_reader import read_site
from guideless.fleet import charging, dispatcher, history
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.history import History
from guideless.fleet.lanes.ground import Ground
from guideless.fleet.logbook import Logbook
from guideless.fleet.order_book import OrderBook
from guideless.fleet.robots import STATUS_TIMEOUT, Command, FleetRobot
from guideless.mobility.links import OFFICE, reason_for
from guideless.mobility.terms import AUTONOMOUS_MOVING, BY_HAND, Hint
from guideless.rtm import (
    Consumer,
    FileParameter,
    Fleet,
    Guideless,
    InPort,
    Mobility,
    Parameter,
    PortsFor,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.parameter import FolderParameter, path_of
from guideless.site.model import SiteModel
from guideless.wiring.fleet.map_handout import MapHandout
from guideless.wiring.fleet.order_desk import OrderDesk
from guideless.wiring.fleet.robot_link import RobotLink
from guideless.wiring.fleet.site_maps import SiteMaps
from guideless.wiring.fleet.status_board import StatusBoard
from guideless.wiring.fleet.turn import Turn
from guideless.wiring.fleet.vehicles import robot_files, traffic_for, vehicles_of
from guideless.wiring.messages.fleet import (
    destination_of,
    event_message,
    robot_message,
    vehicle_message,
)
from guideless.wiring.messages.mobility import hint_message, notice_of, pose_from
from guideless.wiring.messages.mobility_maps import no_map
from guideless.wiring.messages.site import places_message, site_message
from guideless.wiring.messages.supervision import crash_of, cut_links_of


class FleetManager(OrderDesk):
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
    supervision = Provider(
        Guideless.Supervision, "Cut links and failed components. The host connects to it by itself."
    )

    SiteFile = FileParameter("The site whose traffic is managed. If empty, robots find their own way.")
    OtherSiteFiles = FileParameter("Further sites, such as other floors, that robots may be switched to.")
    Robots = Parameter("1", doc="The robots' ids.", when="at creation")
    RobotFile = FileParameter("The robots' file, for their size, their load and their actions.")
    OtherRobotFiles = FileParameter("For robots that differ from that, such as 2:large.yaml,5:large.yaml.")
    StateFolder = FolderParameter("state", "Where the orders and the history are kept.")
    Chargers = Parameter(
        "", doc="The places at which robots can charge. If empty, those that the site marks."
    )
    LowBattery = Parameter(
        charging.LOW_BATTERY, within=(0.0, 1.0), doc="Below this charge, a robot is sent to a charger."
    )
    FullBattery = Parameter(charging.FULL_BATTERY, within=(0.0, 1.0), doc="At this charge, it is used again.")
    Dwell = Parameter(
        dispatcher.DWELL, unit="s", within=(0.0, 600.0), doc="How long a robot stays at a goal at least."
    )
    SilenceTimeout = Parameter(
        STATUS_TIMEOUT,
        unit="s",
        within=(1.0, 3600.0),
        doc="A robot is silent after this, or after three of its FunctionStatusPeriod if that is longer.",
    )
    ConfirmedPlaceOnly = Parameter(
        False, doc="Send no robot off while only a hint says in which bay or aisle it is."
    )
    RefuseLostGoals = Parameter(
        True, doc="Refuse goals at which a robot's cameras would see too little.", when="at activation"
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
        self._site_maps = SiteMaps(self._site, others)
        self._dispatcher = self._new_dispatcher()
        self._book, self._intake = self._dispatcher.book, self._dispatcher.intake
        self._history = History(
            self.file("StateFolder") / self.name / "history.sqlite", self.clock.now, self.log
        )
        self._history.length = self.HistoryLength
        self._logbook = Logbook(self._history, self._dispatcher, self.AfterRestart == "wait")
        self._chargers: str | None = None
        self._activated_at = self.clock.steady()
        self._board = StatusBoard(self._dispatcher.hear)
        self._turn = Turn(self._logbook, self.clock.is_simulated)
        self._links = {
            int(name): RobotLink(int(name), port, self._refused) for name, port in self.robots.items()
        }
        self._handout = MapHandout(
            self._links, self._dispatcher.robots, self._board, self._turn, self.clock.steady
        )
        if self._book.stopped:  # The last run may have ended before its stop had arrived.
            self._turn.stop_all(self._links.values())

    def on_execute(self, now: float) -> None:
        with self._turn:
            self._tune(self._dispatcher)
            self._listen()
            commands = self._dispatcher.step(self.clock.steady())
            self._logbook.note_fault("disk", self._book.fault, self.clock.steady())
            self._history.save()
            reports = {number: robot.report for number, robot in self._dispatcher.robots.items()}
            for robot in self._dispatcher.robots.values():
                self._logbook.look_at(robot, self.clock.steady())
                self.warn_on_change(f"robot {robot.id}", self._silence_of(robot))
        self.warn_on_change("the disk", self._book.fault)
        for number, report in reports.items():
            self._links[number].keep_up(report)
        for command in commands:
            if command.sets_going and self._turn.is_stopped():
                self._refused(command)
            else:
                self._links[command.robot].post(command)

    def on_deactivated(self, now: float) -> None:
        """Nobody could stop the robots any more, so they stop now."""
        with self._turn:
            moving = [robot.id for robot in self._dispatcher.robots.values() if robot.move is not None]
        for number in moving:
            self._links[number].halt()
        for link in self._links.values():
            link.close()
        self._turn.close()
        with self._turn:
            self._book.close()
            self._history.close()

    def linksAreCut(self, links: list[Any]) -> None:
        cut = [link for link in cut_links_of(links) if any(end.type_name in OFFICE for end in link)]
        self.warn_on_change("the links", reason_for(cut))
        with self._turn:
            self._book.hold = reason_for([link for link in cut if link.carries_the_stop])
            self._logbook.note_fault("links", reason_for(cut), self.clock.steady())

    def componentHasFailed(self, instance: str, type_name: str, reason: str) -> None:
        if type_name in OFFICE:  # A robot reports its own.
            with self._turn:
                self._logbook.note_crash(crash_of(instance, reason))

    def notifyCompletion(
        self, _id: int, request: int, number: int, outcome: Any, reason: str, pose: Any, status: Any
    ) -> Any:
        notice = notice_of(request, outcome, reason)
        where = None
        with contextlib.suppress(InputError):  # none, or one in a frame of its own
            where = pose_from(pose)
        with self._turn:
            self._listen()
            number = number or status.robotId or self._dispatcher.sender_of(request)
            if number not in self._links:
                # Without an id, it is about a move that nobody waits for any more.
                return Mobility.FAILED if number else Mobility.SUCCEEDED
            self._dispatcher.notice(number, notice, where, self.clock.steady())
            status.robotId = number
            self._hear(status)
        return Mobility.SUCCEEDED

    def stopAll(self, stopped: bool) -> None:
        if stopped:
            self._turn.stop_all(self._links.values())
            return
        with self._turn:
            self._logbook.stop_all(NO_REASON)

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

    def getVehicles(self) -> list[Any]:
        with self._turn:
            return list(map(vehicle_message, self._dispatcher.robots.values()))

    def setInService(self, number: int, is_in_service: bool) -> None:
        link = self._link(number)
        if not is_in_service:
            link.halt()
        with self._turn:
            self._logbook.set_in_service(number, is_in_service)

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
            if self._dispatcher.must_idle_for_a_hint(robot, now):
                self._dispatcher.hint_once_idle(number, hint, now)
                return
        link.ask("givePoseHint", hint_message(hint))

    def releaseFault(self, number: int) -> None:
        self._link(number).ask("releaseFaultStop")

    def handOver(self, number: int, to_person: bool) -> None:
        link = self._link(number)
        with self._turn:
            state = self._dispatcher.robots[number].report.state
        if to_person and self._turn.is_stopped():
            raise InputError("all robots are stopped; let them go on first", Cause.ALL_STOPPED)
        if to_person == (state in BY_HAND):
            return
        is_moving = state in AUTONOMOUS_MOVING
        if to_person:  # A robot answers that at once, and the person is waiting.
            link.ask("switchMode", Mobility.MANUAL_MODE if is_moving else Mobility.REMOTE_MODE, is_quick=True)
        else:
            link.ask("switchMode", Mobility.AUTONOMOUS_MODE if is_moving else Mobility.IDLE_MODE)

    def getLocalizationMap(self) -> tuple[Any, Any]:
        return self._site_maps.pulled("LocalizationMap", no_map(Mobility.LocalizationMap))

    def getDrivingMap(self) -> tuple[Any, Any]:
        return self._site_maps.pulled("DrivingMap", no_map(Mobility.DrivingMap))

    def getPlaceTable(self) -> tuple[Any, list[Any]]:
        return self._site_maps.pulled("PlaceTable", [])

    def switchMaps(self, number: int, site: str) -> None:
        self._handout.give(self._link(number), self._site_maps.of(site))

    def copyMaps(self, source: int) -> None:
        self._handout.copy(self._link(source))

    def _new_dispatcher(self) -> Dispatcher:
        charging.check_levels(self.LowBattery, self.FullBattery)
        files = robot_files(
            list(map(int, self.robots)), self.file("RobotFile"), self.OtherRobotFiles, self.folder
        )
        ground = Ground(SiteModel(self._site)) if self._site else None
        vehicles = vehicles_of(files, ground.model if ground and self.RefuseLostGoals else None)
        lowest = min(each.empty.height for each in vehicles.values())
        self._model = ground.model.in_the_way_of(lowest) if ground else None
        traffic = traffic_for(ground, vehicles)
        book = OrderBook(self.file("StateFolder") / self.name / "orders.sqlite", self.clock.now)
        return Dispatcher(book, ground, traffic, vehicles, self.clock.steady())

    def _tune(self, fleet: Dispatcher) -> None:
        fleet.dwell, fleet.waits_for_confirmation = self.Dwell, self.ConfirmedPlaceOnly
        fleet.waits_after_a_restart, self._history.length = self.AfterRestart == "wait", self.HistoryLength
        for robot in fleet.robots.values():
            robot.silence = self.SilenceTimeout
        if self.Chargers != self._chargers:
            self._chargers = self.Chargers
            if problem := fleet.charging.use_chargers(items_of(self.Chargers)):
                self.log.error("%s", problem)
        try:
            fleet.charging.use_levels(self.LowBattery, self.FullBattery)
            self.warn_on_change("the battery's levels", "")
        except InputError as error:
            self.warn_on_change("the battery's levels", error.reason.after("the former levels hold"))

    def _silence_of(self, robot: FleetRobot) -> Reason:
        now = self.clock.steady()
        if not (robot.is_silent(now) and robot.is_in_service):
            return NO_REASON
        if self._board.has_heard(robot.id):
            return Reason(Cause.ROBOT_SILENT, f"robot {robot.id} has fallen silent")
        is_overdue = now - self._activated_at > dispatcher.ROLL_CALL
        return (
            Reason(Cause.ROBOT_SILENT, f"robot {robot.id} has not been heard yet")
            if is_overdue
            else NO_REASON
        )

    def _link(self, number: int) -> RobotLink:
        if number not in self._links:
            raise InputError(unknown_name("robot", str(number), map(str, self._links)), Cause.UNKNOWN_ROBOT)
        return self._links[number]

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
            # A trouble may be over by the next status.
            self._logbook.look_at(self._dispatcher.robots[number], self.clock.steady())

    def _refused(self, command: Command) -> None:
        with self._turn:
            self._dispatcher.refused(command, self.clock.steady())


fleetmanager_spec, FleetManagerInit = exports(FleetManager)

if __name__ == "__main__":
    run_alone(FleetManager)
