"""Actions that the robot itself carries out. Each performer is called in every period, until it has ended its run."""

from __future__ import annotations

import enum
import zlib
from dataclasses import dataclass

from guideless.errors import unknown_name
from guideless.geometry.pose import Pose
from guideless.mobility.actions import DROP, PICK, ActionCommand, ActionState, Step
from guideless.mobility.terms import Hint, State
from guideless.vda5050.dialect import Kind, Rejection
from guideless.vda5050.messages import Action
from guideless.vda5050.robot import Abilities, RemoteRobot

HINTS = ("initPosition", "initializePosition")
AT_ANY_TIME = ("startCharging", "stopCharging", *HINTS)  # at a node, or as an instant action
_PATIENCE, _HINT_PATIENCE, _HINT_ECHO = 15.0, 30.0, 1.0  # seconds
_AT_THE_HINT = (0.5, 0.3)  # metres and radians; the cameras have the last word


class Status(enum.StrEnum):
    WAITING = "WAITING"
    INITIALIZING = "INITIALIZING"
    RUNNING = "RUNNING"
    FINISHED = "FINISHED"
    FAILED = "FAILED"


@dataclass(eq=False)
class Run:
    action: Action
    place: str = ""  # in its order; an instant action has none
    status: Status = Status.WAITING
    result: str = ""
    since: float = 0.0  # in that status
    handshake: int = 0  # its id for the vehicle's controller
    is_asked_for: bool = False
    is_cancelled: bool = False  # It is FAILED, but nothing has gone wrong.

    @property
    def is_open(self) -> bool:
        return self.status not in (Status.FINISHED, Status.FAILED)

    def enter(self, status: Status, now: float) -> None:
        if status is not self.status:
            self.status, self.since = status, now

    def finish(self) -> None:
        self.status = Status.FINISHED

    def fail(self, why: str) -> None:
        self.status, self.result = Status.FAILED, why


def check_node_action(action: Action, abilities: Abilities) -> None:
    name, own = action.action_type, abilities.robot.actions
    try:
        if name not in (*own, *AT_ANY_TIME):
            raise ValueError(unknown_name("action", name, [*own, *AT_ANY_TIME]))
        if name in own and not abilities.acts:
            raise ValueError("the vehicle's controller does not answer about actions")
        check_parameters(action, abilities)
    except ValueError as error:
        raise Rejection(Kind.BAD_ACTION, str(error), actionId=action.action_id) from None


def check_parameters(action: Action, abilities: Abilities) -> None:
    """Raises `ValueError`."""
    if action.action_type in HINTS:
        _hinted(action)
        if not abilities.knows_map(str(action.parameter("mapId") or "")):
            raise ValueError(f"the vehicle's map is {abilities.map_id!r}")
    elif action.action_type in abilities.robot.actions:
        _argument_of(action)


class Performer:
    def __init__(self, robot: RemoteRobot, abilities: Abilities) -> None:
        self._robot, self._abilities = robot, abilities
        self._handshakes: dict[int, int] = {}  # by checksum: how often this process has used it
        self.load: dict[str, str] = {}  # what the last pick called it

    def perform(self, run: Run) -> None:
        name = run.action.action_type
        if run.status is Status.WAITING:
            run.enter(
                Status.INITIALIZING if name in (*self._abilities.robot.actions, *HINTS) else Status.RUNNING,
                self._robot.now,
            )
        if name in self._abilities.robot.actions:
            self._handle(run)
        elif name in HINTS:
            self._hint(run)
        else:
            self._reach_a_state(run)

    def _handle(self, run: Run) -> None:
        """By the handshake of `mobility/actions.py`."""
        robot, name = self._robot, run.action.action_type
        action, status = self._abilities.robot.actions[name], robot.report.action
        run.handshake = run.handshake or self._handshake_for(run)
        command = ActionCommand(run.handshake, Step.PREPARE, action.code, _argument_of(run.action))
        held = status.state if status and status.id == run.handshake else None
        if held is ActionState.DONE and status:
            self._end_the_handling(run, status.is_loaded)
        elif held is ActionState.FAILED:
            run.fail("the vehicle's controller reports a failure")
        elif robot.now - run.since > action.timeout:
            robot.tell("act", action=command._replace(step=Step.ABORT))
            run.fail(f"it has not ended within {action.timeout:g} s, and is broken off")
        elif held in (ActionState.READY, ActionState.RUNNING):
            run.enter(Status.RUNNING, robot.now)
            if held is ActionState.READY:
                robot.remind("act", action=command._replace(step=Step.START))
        elif status and run.status is Status.RUNNING:
            run.fail("it may or may not have run: the vehicle's controller has forgotten it")
        elif robot.report.state is State.CHARGING:
            robot.remind("stopCharging")
        elif status and robot.report.state is State.IDLE:
            robot.remind("act", action=command)

    def _handshake_for(self, run: Run) -> int:
        """An order that is sent again after a restart gets the same id, and so finds its action done."""
        checksum = zlib.crc32(f"{run.place} {run.action.action_id}".encode())
        self._handshakes[checksum] = uses = self._handshakes.pop(checksum, -1) + 1
        if len(self._handshakes) > 1000:
            del self._handshakes[next(iter(self._handshakes))]
        return (checksum + uses) % (2**32 - 1) + 1

    def _end_the_handling(self, run: Run, is_loaded: bool) -> None:
        action = run.action
        if action.action_type in (PICK, DROP) and is_loaded != (action.action_type == PICK):
            return run.fail(f"the vehicle's controller reports {'a' if is_loaded else 'no'} load after it")
        if action.action_type == PICK:
            self.load = {
                key: str(value) for key in ("loadId", "loadType") if (value := action.parameter(key))
            }
        return run.finish()

    def _hint(self, run: Run) -> None:
        robot, hinted = self._robot, _hinted(run.action)
        pose, waited = robot.report.pose, robot.now - run.since
        is_there = (
            pose
            and pose.distance_to(hinted) <= _AT_THE_HINT[0]
            and abs(pose.turn_to(hinted)) <= _AT_THE_HINT[1]
        )
        if run.status is Status.RUNNING and is_there and waited >= _HINT_ECHO:
            run.finish()
        elif waited > _HINT_PATIENCE:
            run.fail(f"the vehicle does not find itself there: {robot.report.problem.words or pose}")
        elif robot.report.state is State.CHARGING:
            robot.remind("stopCharging")
        elif run.status is Status.INITIALIZING and robot.report.state is State.IDLE and not robot.is_silent:
            robot.tell("givePoseHint", hint=Hint(hinted, insists=True))
            run.enter(Status.RUNNING, robot.now)

    def _reach_a_state(self, run: Run) -> None:
        """These three actions are the mobility interface's operations of the same names."""
        robot, name, report = self._robot, run.action.action_type, self._robot.report
        asked_in, is_reached = {
            "startCharging": (State.IDLE, report.state is State.CHARGING and report.is_charging),
            "stopCharging": (State.CHARGING, report.state is not State.CHARGING and not report.is_charging),
            "releaseFaultStop": (State.FAULT_STOP, report.state is not State.FAULT_STOP),
        }[name]
        if is_reached and not robot.is_silent:
            run.finish()
        elif robot.now - run.since > _PATIENCE:
            run.fail(report.problem.words or f"it was not done; the robot's state is {report.state.name}")
        elif report.state is asked_in and not run.is_asked_for:
            run.is_asked_for = True  # Once is enough, and the call lasts until it is done.
            robot.tell(name)


def _hinted(action: Action) -> Pose:
    x, y, theta = map(action.number, ("x", "y", "theta"))
    if x is None or y is None or theta is None:
        raise ValueError("the parameters x, y and theta are needed")
    return Pose(x, y, theta)


def _argument_of(action: Action) -> int:
    """For the vehicle's controller: `argument`, or else `height` in millimetres."""
    given = action.number("argument")
    argument = round(1000 * (action.number("height") or 0.0) if given is None else given)
    if not 0 <= argument <= 65535:
        raise ValueError("the argument, or the height in millimetres, is from 0 to 65535")
    return argument
