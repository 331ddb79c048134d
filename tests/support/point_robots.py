"""Robots that exist only as the mobility interface's state machine and a point that moves in straight lines."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.spatial.distance import pdist

from guideless.errors import GuidelessError
from guideless.fleet.dispatcher import Dispatcher
from guideless.fleet.robots import Command, Report
from guideless.geometry.pose import Pose
from guideless.mobility.actions import ActionState, Step
from guideless.mobility.machine import Machine
from guideless.mobility.terms import Driver, Result, State
from guideless.sim.load_handler import LoadHandler

_START_AND_STOP = 2.5  # seconds that a move takes beyond its length at full speed
_BRAKING = 0.9  # metres, from full speed


class PointRobot:
    def __init__(self, pose: Pose, speed: float = 1.0, continues: bool = True) -> None:
        self.pose, self.speed, self.battery, self.silent = pose, speed, 1.0, False
        self.machine = Machine()
        self.machine.ready()
        self.handler, self.continues = LoadHandler(), continues
        self._delay, self._path = 0.0, list[Pose]()

    @property
    def report(self) -> Report:
        facts = {"takes_continuations": self.continues, "action": self.handler.status}
        return Report(self.machine.state, self.pose, self.machine.request, self.battery, **facts)

    def obey(self, command: Command) -> None:
        machine = self.machine
        match command.operation:
            case "move":
                assert command.move is not None
                before = machine.goal
                machine.move(command.request, command.move)
                # A continuation saves the stop only if it comes before the robot has begun to brake.
                if not (before and before.pose and self.pose.distance_to(before.pose) > _BRAKING):
                    self._delay = _START_AND_STOP
                self._path = command.move.lane.rest_of_the_path(self.pose)[1:] if command.move.lane else []
            case "act":
                assert command.action is not None
                if command.action.step is not Step.ABORT:
                    machine.check_action()
                self.handler.obey(command.action)
            case "pause":
                machine.pause(command.request, command.target)
            case "resume":
                machine.resume(command.target)
            case "cancel":
                machine.cancel(command.request, command.target)
            case "switchMode":
                assert command.mode is not None
                machine.switch_mode(command.mode)
            case "startCharging":
                machine.start_charging()
            case "stopCharging":
                machine.stop_charging()

    def step(self, seconds: float) -> None:
        move = self.machine.goal
        self._delay -= seconds
        if (
            self.machine.driver is Driver.PLANNER
            and move is not None
            and move.pose is not None
            and self._delay < 0
        ):
            reach = min(self.speed, move.speed[0] or math.inf) * seconds
            while self._path and self.pose.distance_to(self._path[0]) <= reach:
                reach, self.pose = reach - self.pose.distance_to(self._path[0]), self._path.pop(0)
            aim = self._path[0] if self._path else move.pose
            self.pose = self.pose.towards(aim, min(1.0, reach / (self.pose.distance_to(aim) + 1e-12)))
            if not self._path and self.pose.distance_to(move.pose) < 1e-9:
                self.pose = move.pose
                self.machine.finished(Result.SUCCEEDED)
        self.handler.step(seconds)
        self.machine.is_acting = self.handler.status.state is ActionState.RUNNING
        self.machine.at_rest()
        self.battery += 0.02 * seconds * (self.machine.state is State.CHARGING)


class PointRobotFleet:
    def __init__(self, dispatcher: Dispatcher, robots: Sequence[PointRobot], tick: float = 0.25) -> None:
        self.dispatcher, self.robots, self._tick = dispatcher, dict(enumerate(robots, 1)), tick
        self.time, self.closest = 0.0, math.inf  # between any two robots, ever

    def step(self) -> None:
        self.time += self._tick
        for number, robot in self.robots.items():
            if not robot.silent:
                robot.step(self._tick)
                while robot.machine.notices:
                    self.dispatcher.notice(number, robot.machine.notices.popleft(), robot.pose, self.time)
                self.dispatcher.hear(number, robot.report, self.time)
        for command in self.dispatcher.step(self.time):
            try:
                if not self.robots[command.robot].silent:
                    self.robots[command.robot].obey(command)
            except GuidelessError:
                self.dispatcher.refused(command, self.time)
        points = np.array([(robot.pose.x, robot.pose.y) for robot in self.robots.values()])
        self.closest = float(pdist(points).min(initial=self.closest))

    def run(self, seconds: float) -> None:
        """Until all orders have ended, or for this long."""
        end = self.time + seconds
        while self.dispatcher.book.open and self.time < end:
            self.step()
