import math
import threading
from collections.abc import Callable
from typing import Any

from guideless.errors import GuidelessError, InputError
from guideless.geometry.pose import Twist
from guideless.mobility import supervisor
from guideless.mobility.machine import Machine
from guideless.mobility.properties import Properties
from guideless.mobility.supervisor import Observed, Supervisor, doubt_about
from guideless.mobility.terms import Driver, Mode, Result, State, WrongState
from guideless.rtm import (
    RTC,
    FileParameter,
    Guideless,
    InPort,
    Mobility,
    OutPort,
    Parameter,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.stamps import stamp
from guideless.rtm.worker import Worker
from guideless.wiring.guards import GuardsParameter, is_needed
from guideless.wiring.messages.geometry import covariance_of, timed_velocity
from guideless.wiring.messages.mobility import move_of, pose_from, properties_message
from guideless.wiring.mobility.map_operations import MapOperations
from guideless.wiring.mobility.planner_link import PlannerLink
from guideless.wiring.mobility.reports import MobilityReports

SILENCE = 0.18  # seconds; with one period of this and of Drive, braking begins within 0.3 s
_LONGEST_WAIT = 10.0  # seconds that an operation waits for the robot to have done it


class MobilityManager(MobilityReports, MapOperations, PlannerLink):
    """The robot's side of the RRI Mobility Function Interface: its states, operations and reports."""

    rate = 25.0

    mobility = Provider(Mobility.MobilityFunction, "All of the interface's operations.")
    velocityCommand = InPort(Mobility.VelocityCommand, "A person's velocity, for manual and remote control.")
    driveStatus = InPort(Guideless.DriveStatus, "Whether the wheels stand.")
    permit = OutPort(Guideless.Permit, "Who may move the wheels, in every period.")
    manualVelocity = OutPort(RTC.TimedVelocity2D, "Each velocity command, while a person may drive.")
    chargeCommand = OutPort(RTC.TimedBoolean, "Whether to charge, in every period.")

    StateFolder = FileParameter("Where the properties are kept.", "state")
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

    def on_activated(self, now: float) -> None:
        self._properties = Properties(self.file("StateFolder") / self.name / "properties.npz")
        self.machine, self._changed = Machine(), threading.Condition()
        self._supervisor = Supervisor(self.machine)
        self.start_reports(now)
        self.start_planner_link()
        self.start_map_operations()
        self._errands_due = 0.0
        self._notifier = Worker(f"{self.name} notices", self.deliver_notices, self.clock.is_simulated)
        self._errands = Worker(f"{self.name} maps", self.look_after_maps, self.clock.is_simulated)

    def on_execute(self, now: float) -> None:
        with self._changed:
            for hardware in self.hardware.take_all():
                self.machine.switches(hardware.emergencyStop, hardware.faultStop)
            self.steer_planners(self.machine.goal, now)
            self.keep_localiser_hinted(self.localization, self.pose, now)
            self._supervisor.stall_timeout, before = self.StallTimeout, self.problem
            seen = self._observed()
            self.problem = self._supervisor.observe(self.clock.steady(), seen)
            if seen.doubt:  # A surer pose may be another one, so the planners have to arrive again.
                self.repeat_goal()
            self._command(now, self._supervisor.driver)
            self._changed.notify_all()
        if self.problem and self.problem != before:
            self.report_error(self.problem)
        self.report(now)
        if self.machine.notices:
            self._notifier.wake()
        if self.clock.steady() >= self._errands_due:
            self._errands_due = self.clock.steady() + 1.0
            self._errands.wake()

    def on_deactivated(self, now: float) -> None:
        with self._changed:
            self.machine.shut_down()
            self.steer_planners(None, now)
            self._command(now, Driver.NOBODY)
            self._changed.notify_all()
        self.report(now)
        self._notifier.wake()
        self._notifier.close()
        self._errands.close()

    def move(self, request: int, robot: int, command: Any) -> Any:
        heading = self.pose.yaw if self.pose else 0.0
        self.machine.draws_charge = self._is_charging
        return self._status(
            self._locked(robot, lambda: self.machine.move(request, move_of(command, heading)))
        )

    def pause(self, request: int, target: int, robot: int) -> Any:
        code = self._locked(robot, lambda: self.machine.pause(request, target))
        return self._once_done(
            code, lambda: not self.machine.stopping_for, lambda: self.machine.state is State.USER_PAUSE
        )

    def resume(self, _request: int, target: int, robot: int) -> Any:
        code = self._locked(robot, lambda: self.machine.resume(target))
        return self._once_done(code, lambda: self._supervisor.driver is self.machine.driver)

    def cancel(self, request: int, target: int, robot: int) -> Any:
        return self._status(self._locked(robot, lambda: self.machine.cancel(request, target)))

    def switchMode(self, mode: Any) -> Any:
        code = self._locked(0, lambda: self.machine.switch_mode(Mode[str(mode)]))
        return self._once_done(code, lambda: not self.machine.stopping_for)

    def givePoseHint(self, pose: Any) -> Any:
        def give() -> None:
            self.machine.check_hint()
            self.hint(pose_from(pose))

        return self._locked(0, give)

    def releaseFaultStop(self) -> Any:
        return self._locked(0, self.machine.release_fault)

    def startCharging(self) -> Any:
        code, machine = self._locked(0, self.machine.start_charging), self.machine
        return self._once_done(
            code, lambda: self._is_charging or machine.state is not State.CHARGING, lambda: self._is_charging
        )

    def stopCharging(self) -> Any:
        return self._once_done(self._locked(0, self.machine.stop_charging), lambda: not self._is_charging)

    def setProperty(self, item: Any) -> Any:
        return self._locked(0, lambda: self._properties.set(item.name, item.value))

    def getProperties(self) -> tuple[Any, list[Any]]:
        return Mobility.SUCCEEDED, properties_message(self._properties.values)

    def deleteProperty(self, item: Any) -> Any:
        return self._locked(0, lambda: self._properties.delete(item.name))

    def answer(self, operation: Callable[[], object]) -> Any:
        try:
            operation()
        except GuidelessError as error:
            self.report_error(str(error))
            return Mobility.PRECONDITION_NOT_MET if isinstance(error, WrongState) else Mobility.FAILED
        return Mobility.SUCCEEDED

    @property
    def _is_charging(self) -> bool:
        return bool((hardware := self.hardware.fresh(0.5)) and hardware.charging)

    def _locked(self, robot: int, operation: Callable[[], object]) -> Any:
        def for_this_robot() -> None:
            if robot not in (0, self.RobotId):
                raise InputError(f"this is robot {self.RobotId}, not {robot}")
            operation()

        with self._changed:
            return self.answer(for_this_robot)

    def _status(self, code: Any) -> Any:
        return Mobility.STATUS_SUCCEEDED if code == Mobility.SUCCEEDED else Mobility.STATUS_REJECTED

    def _once_done(
        self, code: Any, is_over: Callable[[], bool], has_worked: Callable[[], bool] = lambda: True
    ) -> Any:
        """In lock-step no time passes during a call, so there is nothing to wait for."""
        if code != Mobility.SUCCEEDED or self.clock.is_simulated:
            return code
        with self._changed:
            if self._changed.wait_for(is_over, _LONGEST_WAIT) and has_worked():
                return code
        self.report_error(self.problem or f"accepted, but not done; the state is {self.machine.state.name}")
        return Mobility.FAILED

    def _observed(self) -> Observed:
        parts = {
            "GlobalPath": self.progress,
            "the vehicle's controller": self.hardware,  # first, as without it Drive falls silent too
            "Drive": self.driveStatus,
        }
        needed = parts if self.machine.driver is not Driver.PERSON else dict(list(parts.items())[1:])
        late = (name for name, port in needed.items() if is_needed(port, self.Guards) and port.age > SILENCE)
        silent = next(late, "")
        drive, localization = self.driveStatus.fresh(1.0), self.localization.fresh(1.0)
        # Without Drive, the vehicle's own watchdog has braked by now.
        at_rest = drive is None or (
            math.hypot(drive.velocity.vx, drive.velocity.vy) < 0.003 and abs(drive.velocity.va) < 0.01
        )
        progress, hindrance = self.goal_progress, drive.held if drive else ""
        is_warned = self.machine.driver is Driver.PERSON and hindrance
        if localization and localization.status == Guideless.LOST and not is_warned:
            hindrance = f"lost: {localization.problem}"
        elif progress and progress.state == Guideless.WAITING:
            hindrance = progress.reason
        outcomes = {Guideless.ARRIVED: (Result.SUCCEEDED, "")}
        if progress:
            outcomes[Guideless.FAILED] = (Result.ABORTED, f"{progress.cause}: {progress.reason}")
        state = progress.state if progress else None
        doubt = ""
        if state == Guideless.ARRIVED and localization and self.machine.goal:
            doubt = doubt_about(
                covariance_of(localization.covariance), self.machine.goal.accuracy, self.GoalSigma
            )
        return Observed(
            at_rest,
            state == Guideless.BLOCKED,
            outcomes.get(state),
            silent,
            hindrance,
            self._is_charging,
            doubt,
        )

    def _command(self, now: float, driver: Driver) -> None:
        self.permit.write(Guideless.Permit(stamp(now), getattr(Guideless, driver.name)))
        self.chargeCommand.write(RTC.TimedBoolean(stamp(now), self.machine.state is State.CHARGING))
        # Passed on once each and never repeated, so that Drive's timeout sees a sender who has gone.
        if (command := self.velocityCommand.take()) and driver is Driver.PERSON:
            self.manualVelocity.write(timed_velocity(now, Twist(command.v, command.sideways, command.omega)))


mobilitymanager_spec, MobilityManagerInit = exports(MobilityManager)

if __name__ == "__main__":
    run_alone(MobilityManager)
