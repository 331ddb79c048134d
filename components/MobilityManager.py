import threading
from collections.abc import Callable
from functools import partial
from typing import Any

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import GuidelessError, InputError
from guideless.files.conf import items_of
from guideless.geometry.pose import Twist
from guideless.mobility import supervisor
from guideless.mobility.links import OFFICE, reason_for
from guideless.mobility.machine import Machine
from guideless.mobility.properties import Properties
from guideless.mobility.supervisor import Supervisor
from guideless.mobility.terms import Driver, Mode, State, WrongState
from guideless.rtm import (
    RTC,
    Component,
    Consumer,
    Guideless,
    InPort,
    Mobility,
    OutPort,
    Parameter,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.parameter import FolderParameter
from guideless.rtm.stamps import stamp
from guideless.rtm.worker import Worker
from guideless.wiring.guards import GuardsParameter
from guideless.wiring.messages.actions import action_of
from guideless.wiring.messages.geometry import timed_velocity
from guideless.wiring.messages.mobility import hint_of, move_of, properties_message
from guideless.wiring.messages.mobility_maps import no_map
from guideless.wiring.messages.supervision import crash_of, cut_links_of
from guideless.wiring.mobility.action_relay import ActionRelay
from guideless.wiring.mobility.hint_relay import HintRelay
from guideless.wiring.mobility.inputs import RobotInputs
from guideless.wiring.mobility.map_access import MapAccess, UsableMaps
from guideless.wiring.mobility.planner_link import PlannerLink
from guideless.wiring.mobility.reports import Reporter, ReportPorts

_LONGEST_WAIT = 10.0  # seconds that an operation waits for the robot to have done it
_MAP_PERIOD = 1.0  # seconds between looks at the maps
_HOST_TIMEOUT = 30.0  # seconds for which the host's word on the links holds


class MobilityManager(Component):
    """The robot's side of the RRI Mobility Function Interface: its states, operations and reports."""

    rate = 25.0

    progress = InPort(Guideless.Progress, "How GlobalPath stands with the goal.")
    goal = OutPort(Guideless.Goal, "Each move's goal; the word to stop when it is paused or over.")
    pace = OutPort(Guideless.Pace, "The move's limits of speed and acceleration.")
    poseHint = OutPort(RTC.TimedPose2D, "Each hint; and the last pose, to a localiser that has restarted.")
    mapStore = Consumer(Mobility.MapStore, "MapBuilder.", timeout=20.0)
    mapSource = Consumer(Mobility.MapSource, "A map distributor, to pull from.", timeout=20.0)
    currentPose = InPort(RTC.TimedPose2D, "The robot's pose.")
    localization = InPort(
        Guideless.Localization, "Its covariance and status, where the localiser gives them."
    )
    findings = InPort(Guideless.Findings, "Whether the bay and aisle are confirmed.")
    hardware = InPort(Guideless.Hardware, "Stop switches and battery.", keep=50)
    movementStatus = OutPort(Mobility.MovementStatus, "While a move is in hand.")
    functionStatus = OutPort(Mobility.FunctionStatus, "Always, and at once when the state changes.")
    errors = OutPort(Mobility.Error, "Each refusal and each problem, as it arises.")
    notices = Consumer(
        Mobility.MoveNotification, "Gets each move's completion notice; it is repeated until taken."
    )
    mobility = Provider(Mobility.MobilityFunction, "All of the interface's operations.")
    velocityCommand = InPort(Mobility.VelocityCommand, "A person's velocity, for manual and remote control.")
    driveStatus = InPort(Guideless.DriveStatus, "Whether the wheels stand.")
    permit = OutPort(Guideless.Permit, "Who may move the wheels, in every period.")
    manualVelocity = OutPort(RTC.TimedVelocity2D, "Each velocity command, while a person may drive.")
    chargeCommand = OutPort(RTC.TimedBoolean, "Whether to charge, in every period.")

    actionCommand = OutPort(Guideless.ActionCommand, "The fleet's word on an action, in every period.")
    actionState = InPort(Guideless.ActionState, "The controller's answer, and whether there is a load.")
    supervision = Provider(
        Guideless.Supervision, "Cut links and failed components. The host connects to it by itself."
    )

    RobotTypeId = Parameter(
        1, within=(1, 2**31 - 1), doc="Robots of one type share maps. A map of type 0 suits all."
    )
    LocalizationMapTypes = Parameter(
        "site", doc="What the localiser can use, of site, grid2d, grid3d and pointcloud."
    )
    PullMaps = Parameter(False, doc="Fetch the maps from `mapSource` when that is connected.")
    RobotId = Parameter(1, within=(1, 2**31 - 1), doc="This robot's id in the fleet.")
    MovementStatusPeriod = Parameter(
        0.1, unit="s", within=(0.04, 10.0), doc="How often the movement status goes out."
    )
    FunctionStatusPeriod = Parameter(
        0.5, unit="s", within=(0.04, 60.0), doc="How often the function status goes out."
    )
    StateFolder = FolderParameter("state", "Where the properties are kept.")
    Guards = GuardsParameter("progress", "hardware", "driveStatus")
    StallTimeout = Parameter(
        supervisor.STALL_TIMEOUT,
        unit="s",
        within=(1.0, 3600.0),
        doc="Abort a move that is held up for longer, obstacles apart.",
    )
    GoalSigma = Parameter(
        supervisor.GOAL_SIGMA,
        unit="m",
        within=(0.001, 1.0),
        doc="The largest sigma of the pose at which a goal counts as reached, unless its move gives an accuracy.",
    )

    _cut = (NO_REASON, 0.0)  # the links that it cannot drive without, and when the host last named them
    # Whether it was in an emergency stop, or a fault stop, when it was last deactivated.
    _latched = (False, False)

    def on_activated(self, now: float) -> None:
        self._properties = Properties(self.file("StateFolder") / self.name / "properties.npz")
        self._storing = threading.Lock()  # A slow disk must not hold up the permit.
        # Whoever holds `_changed` owns the machine and all that is made from it below.
        self._machine, self._changed = Machine(), threading.Condition()
        if self.failure:  # Only a person's restart ends these stops.
            self._machine.switches(*self._latched)
        self._supervisor = Supervisor(self._machine)
        self._inputs = RobotInputs(
            self.currentPose, self.localization, self.hardware, self.driveStatus, self.progress, self.findings
        )
        self._planners = PlannerLink(self.goal, self.pace, self.progress)
        self._hints = HintRelay(self.poseHint, self.localization)
        self._actions = ActionRelay(self.actionCommand, self.actionState, self._machine)
        self._maps = MapAccess(self.mapStore, self.mapSource, self._machine, self._changed)
        self._maps_due = 0.0
        ports = ReportPorts(self.movementStatus, self.functionStatus, self.errors, self.notices)
        self._reporter = Reporter(ports, self._inputs, self._machine, self.RobotId, self.log)
        self._notice_worker = Worker(
            f"{self.name} notices",
            partial(self._reporter.deliver_notices, self._changed),
            self.clock.is_simulated,
        )
        self._map_worker = Worker(f"{self.name} maps", self._keep_maps_current, self.clock.is_simulated)

    def on_execute(self, now: float) -> None:
        with self._changed:
            for hardware in self.hardware.take_all():
                self._machine.switches(hardware.emergencyStop, hardware.faultStop)
            if pose := self._inputs.pose:
                self._machine.heading_is(pose.yaw)
            self._planners.steer(self._machine.goal)
            self._hints.repeat_if_needed(self._inputs.pose)
            self._supervisor.stall_timeout, before = self.StallTimeout, self._reporter.problem
            cut = self._cut[0] if self.clock.steady() - self._cut[1] < _HOST_TIMEOUT else NO_REASON
            seen = self._inputs.observed(self._machine, self._planners, self.Guards, self.GoalSigma, cut)
            self._reporter.problem = problem = self._supervisor.observe(self.clock.steady(), seen)
            if seen.doubt:  # The pose may move as it gets more certain, so the planners have to arrive again.
                self._planners.repeat_goal()
            self._command(now, self._supervisor.driver)
            self._changed.notify_all()
            if problem and problem != before:
                self._reporter.report_error(problem)
        self._report(now)
        if self.clock.steady() >= self._maps_due:
            self._maps_due = self.clock.steady() + _MAP_PERIOD
            self._map_worker.wake()

    def on_deactivated(self, now: float) -> None:
        self.permit.write(Guideless.Permit(stamp(now), Guideless.NOBODY))
        try:
            with self._changed:
                state = self._machine.state
                self._latched = (state is State.EMERGENCY_STOP, state is State.FAULT_STOP)
                self._machine.shut_down()
                self._planners.steer(None)
                self._command(now, Driver.NOBODY)
                self._changed.notify_all()
            self._report(now)
        finally:
            self._notice_worker.close()
            self._map_worker.close()

    def move(self, request: int, robot: int, command: Any) -> Any:
        def start() -> None:
            self._machine.draws_charge = self._inputs.is_charging
            self._machine.check_age(move := move_of(command), self.clock.steady())
            self._machine.move(request, move)

        return _status(self._in_turn(robot, start))

    def halt(self) -> Any:
        with self._changed:
            self._machine.halt(self.clock.steady())
            self._actions.withdraw()
        return Mobility.SUCCEEDED

    def pause(self, request: int, target: int, robot: int) -> Any:
        code, machine = self._in_turn(robot, lambda: self._machine.pause(request, target)), self._machine
        return self._once_done(
            code, lambda: not machine.stopping_for, lambda: machine.state is State.USER_PAUSE
        )

    def resume(self, _request: int, target: int, robot: int) -> Any:
        code = self._in_turn(robot, lambda: self._machine.resume(target))
        return self._once_done(code, lambda: self._supervisor.driver is self._machine.driver)

    def cancel(self, request: int, target: int, robot: int) -> Any:
        return _status(self._in_turn(robot, lambda: self._machine.cancel(request, target)))

    def switchMode(self, mode: Any) -> Any:
        code = self._in_turn(0, lambda: self._machine.switch_mode(Mode[str(mode)]))
        return self._once_done(code, lambda: not self._machine.stopping_for)

    def givePoseHint(self, pose: Any) -> Any:
        def give() -> None:
            self._machine.check_hint()
            self._hints.give(hint_of(pose))

        return self._in_turn(0, give)

    def releaseFaultStop(self) -> Any:
        return self._in_turn(0, self._machine.release_fault)

    def startCharging(self) -> Any:
        code, machine, inputs = self._in_turn(0, self._machine.start_charging), self._machine, self._inputs
        return self._once_done(
            code,
            lambda: inputs.is_charging or machine.state is not State.CHARGING,
            lambda: inputs.is_charging,
        )

    def stopCharging(self) -> Any:
        code = self._in_turn(0, self._machine.stop_charging)
        return self._once_done(code, lambda: not self._inputs.is_charging)

    def act(self, command: Any) -> Any:
        return self._in_turn(0, lambda: self._actions.give(action_of(command)))

    def setProperty(self, item: Any) -> Any:
        with self._storing:
            return self._answer(lambda: self._properties.set(item.name, item.value))[0]

    def getProperties(self) -> tuple[Any, list[Any]]:
        return Mobility.SUCCEEDED, properties_message(self._properties.values)

    def deleteProperty(self, item: Any) -> Any:
        with self._storing:
            return self._answer(lambda: self._properties.delete(item.name))[0]

    def getLastError(self) -> Any:
        return self._reporter.last_error

    def setMaps(self, maps: Any) -> Any:
        return self._set_maps(
            LocalizationMap=maps.localization, DrivingMap=maps.driving, PlaceTable=maps.places
        )

    def setLocalizationMap(self, given: Any) -> Any:
        return self._set_maps(LocalizationMap=[given])

    def setDrivingMap(self, given: Any) -> Any:
        return self._set_maps(DrivingMap=[given])

    def setPlaceTable(self, table: list[Any]) -> Any:
        return self._set_maps(PlaceTable=table)

    def deleteLocalizationMap(self) -> Any:
        return self._set_maps(LocalizationMap=[])

    def deleteDrivingMap(self) -> Any:
        return self._set_maps(DrivingMap=[])

    def deletePlaceTable(self) -> Any:
        return self._set_maps(PlaceTable=[])

    def getLocalizationMap(self) -> tuple[Any, Any]:
        return self._answer(
            lambda: self._maps.map("localization", self.RobotTypeId), no_map(Mobility.LocalizationMap)
        )

    def getDrivingMap(self) -> tuple[Any, Any]:
        return self._answer(lambda: self._maps.map("driving", self.RobotTypeId), no_map(Mobility.DrivingMap))

    def getPlaceTable(self) -> tuple[Any, list[Any]]:
        return self._answer(self._maps.places, [])

    def linksAreCut(self, links: list[Any]) -> None:
        cut = cut_links_of(links)
        self._cut = (reason_for([link for link in cut if link.is_needed_to_drive]), self.clock.steady())
        self.warn_on_change("the links", reason_for(cut))

    def componentHasFailed(self, instance: str, type_name: str, reason: str) -> None:
        if type_name not in OFFICE:
            with self._changed:
                self._reporter.report_crash(crash_of(instance, reason))

    @property
    def _usable_maps(self) -> UsableMaps:
        return UsableMaps(self.RobotTypeId, items_of(self.LocalizationMapTypes))

    def _set_maps(self, **maps: list[Any]) -> Any:
        return self._answer(lambda: self._maps.set(maps, self._usable_maps))[0]

    def _keep_maps_current(self) -> None:
        self._maps.refresh_site_name()
        if self.PullMaps:
            self._answer(lambda: self._maps.pull(self._usable_maps))

    def _answer(self, operation: Callable[[], Any], if_refused: Any = None) -> tuple[Any, Any]:
        """The operation's `ReturnCode` and its value. A refusal is reported as an error."""
        try:
            return Mobility.SUCCEEDED, operation()
        except GuidelessError as error:
            with self._changed:
                self._reporter.report_error(error.reason)
            return Mobility.PRECONDITION_NOT_MET if isinstance(
                error, WrongState
            ) else Mobility.FAILED, if_refused

    def _in_turn(self, robot: int, operation: Callable[[], object]) -> Any:
        """Run an operation between two periods, and give its `ReturnCode`. A `robot` of 0 is any."""

        def for_this_robot() -> None:
            if robot not in (0, self.RobotId):
                raise InputError(f"this is robot {self.RobotId}, not {robot}", Cause.UNKNOWN_ROBOT)
            operation()

        with self._changed:
            return self._answer(for_this_robot)[0]

    def _once_done(
        self, code: Any, is_over: Callable[[], bool], has_worked: Callable[[], bool] = lambda: True
    ) -> Any:
        """Wait for an accepted operation to take effect. In lock-step no time passes during a call, so none waits."""
        if code != Mobility.SUCCEEDED or self.clock.is_simulated:
            return code
        with self._changed:
            if self._changed.wait_for(is_over, _LONGEST_WAIT) and has_worked():
                return code
            words = f"accepted, but not done; the state is {self._machine.state.name}"
            self._reporter.report_error(self._reporter.problem or Reason(Cause.NOT_DONE, words))
        return Mobility.FAILED

    def _command(self, now: float, driver: Driver) -> None:
        self._actions.step(now)
        self.permit.write(Guideless.Permit(stamp(now), getattr(Guideless, driver.name)))
        self.chargeCommand.write(RTC.TimedBoolean(stamp(now), self._machine.state is State.CHARGING))
        # Passed on once each and never repeated, so that Drive's timeout sees a sender who has gone.
        if (command := self.velocityCommand.take()) and driver is Driver.PERSON:
            self.manualVelocity.write(timed_velocity(now, Twist(command.v, command.sideways, command.omega)))

    def _report(self, now: float) -> None:
        with self._changed:
            self._reporter.robot_id, self._reporter.site_name = self.RobotId, self._maps.site_name
            self._reporter.action = self._actions.status
            self._reporter.report_status(now, self.MovementStatusPeriod, self.FunctionStatusPeriod)
            has_notices_due = self._reporter.has_notices_due
        if has_notices_due:
            self._notice_worker.wake()


def _status(code: Any) -> Any:
    return Mobility.STATUS_SUCCEEDED if code == Mobility.SUCCEEDED else Mobility.STATUS_REJECTED


mobilitymanager_spec, MobilityManagerInit = exports(MobilityManager)

if __name__ == "__main__":
    run_alone(MobilityManager)
