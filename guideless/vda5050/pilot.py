"""Drives the base of the held order, and notes each node as the robot passes it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from guideless.causes import Cause
from guideless.fleet.robots import STATUS_TIMEOUT
from guideless.geometry.agility import Agility
from guideless.geometry.polyline import leg_reached, projection
from guideless.geometry.pose import Pose
from guideless.mobility.terms import AUTONOMOUS_MOVING, Notice, Result, State
from guideless.vda5050.dialect import Kind, Problem
from guideless.vda5050.held_order import HeldOrder, Step
from guideless.vda5050.robot import RemoteRobot
from guideless.vda5050.stretch import move_along, stretch_of

_RETRY, _STATUS_DELAY = 2.0, 1.0  # seconds
_EARLY = 0.15  # metres before a node; at speed, the next status would be from beyond it
_NO_CORNER = 0.25  # radians
_FAR_OFF = 0.5  # metres from its edge
_REFILL, _BRAKING, _CORNER = 8.0, 2.5, 1.5  # metres
_NEXT_ROUTE = 0.2  # metres that are driven until a move has been planned
_FOR_GOOD = (Cause.BAD_PATH, Cause.BAD_LANE, Cause.GOAL_OFF_MAP)
_UNDER_WAY = (State.AUTONOMOUS_CONTROL, State.OBSTACLE_PAUSE)


class Pilot:
    def __init__(self, robot: RemoteRobot, order: HeldOrder, agility: Agility) -> None:
        self._robot, self._order, self._agility = robot, order, agility
        self.problem: Problem | None = None
        self._ends: dict[int, Step] = {}  # by the request of each move that has had no notice yet
        self._cancel = 0
        self._leg = 0  # of the next step's way
        self._came_by: Step | None = None  # without a stop
        self._sent_at = self._ended_at = self._moving_at = self._rests_until = -math.inf
        self._stuck_at = Pose()

    @property
    def is_at_rest(self) -> bool:
        """Or driven by a person, who is not to be interrupted."""
        return not self._ends and self._robot.report.state not in AUTONOMOUS_MOVING - {State.MANUAL_CONTROL}

    def base_left(self) -> float:
        base = [step for step in self._order.steps if step.node.released]
        return self._left_until(base[-1]) if base else 0.0

    def start_afresh(self) -> None:
        self.problem, self._leg, self._came_by, self._rests_until = None, 0, None, -math.inf

    def notice(self, notice: Notice) -> None:
        end, now = self._ends.pop(notice.request, None), self._robot.now
        if notice.request == self._cancel or (end and notice.result is not Result.PREEMPTED):
            self._ends, self._came_by, self._ended_at = {}, None, now
        if end in self._order.steps and notice.result is Result.SUCCEEDED:
            while end in self._order.steps:
                self._traverse()
            self._came_by = None
        elif end in self._order.steps and notice.result is Result.ABORTED:
            is_for_good = notice.reason.cause in _FOR_GOOD
            self._note(Kind.UNREACHABLE if is_for_good else Kind.HELD_UP, str(notice.reason))
            self._rests_until = math.inf if is_for_good else now + _RETRY

    def refused(self, request: int) -> None:
        if self._ends.pop(request, None) and not self._ends:
            self._rests_until = self._robot.now + _STATUS_DELAY / 2

    def step(self, may_drive: bool) -> None:
        robot, report = self._robot, self._robot.report
        if robot.is_silent:
            return
        if report.state is State.MANUAL_CONTROL:
            self._ends = {}  # The move is cancelled once the person lets go.
            return
        if report.state in AUTONOMOUS_MOVING:
            self._moving_at = robot.now
        elif robot.now - max(self._sent_at, self._moving_at) > STATUS_TIMEOUT:
            self._ends = {}  # The move never arrived, or its notice was lost.
        if report.pose is not None and self._ends:
            self._follow(report.pose)
        is_foreign = not self._ends and robot.now - self._ended_at > _STATUS_DELAY
        if (self._ends and not may_drive) or (is_foreign and report.state in AUTONOMOUS_MOVING):
            self._stop()
        elif may_drive and report.pose is not None and robot.now >= self._rests_until:
            self._go_on(report.pose)

    def _follow(self, pose: Pose) -> None:
        """A node at which a move ends counts only once the robot has arrived."""
        steps, last = self._order.steps, next(reversed(self._ends.values()))
        if self.problem and pose.distance_to(self._stuck_at) > _EARLY:
            self.problem = None
        while last in steps and steps[0].way.length:
            step, own = steps[0], steps[0].way.corners
            onward = steps[1].way.corners[1:2] if step is not last else []
            leg = leg_reached([*own, *onward], self._leg, pose)
            self._leg = min(leg, len(own) - 2)
            is_near = leg >= len(own) - 3 and own[-1].distance_to(pose) <= min(step.position.radius, _EARLY)
            if step is last or not (is_near or leg > self._leg):
                return
            self._traverse()

    def _traverse(self) -> None:
        self._order.traverse()
        self._leg, self._came_by, self.problem = 0, self._order.last, None

    def _stop(self) -> None:
        robot = self._robot
        if robot.report.request == self._cancel != 0:
            if robot.report.state in AUTONOMOUS_MOVING:
                return  # It is braking.
            self._cancel = 0
        is_on_its_way = self._ends and robot.now - self._sent_at < _STATUS_DELAY
        self._cancel = self._cancel or next(robot.requests)
        robot.remind(
            "cancel", request=self._cancel, target=max(self._ends) if is_on_its_way else robot.report.request
        )

    def _go_on(self, pose: Pose) -> None:
        robot, steps = self._robot, self._order.steps
        if not (steps and steps[0].node.released):
            return
        stretch = stretch_of(steps, self._agility)
        if self._ends:
            if self._is_time_to_continue(stretch[-1], pose):
                self._send(stretch, pose, continues=max(self._ends))
        elif not steps[0].way.length and steps[0].admits_heading(pose.yaw):
            self._traverse()
        elif robot.report.state is State.CHARGING:
            robot.remind("stopCharging")
        elif robot.report.state is State.IDLE and not robot.heard.is_acting:
            self._came_by = None
            self._send(stretch, pose)

    def _is_time_to_continue(self, end: Step, pose: Pose) -> bool:
        """A new route in a bend would cost a stop, so it is sent before the bend or after it."""
        (request, old), report = next(iter(self._ends.items())), self._robot.report
        if (
            end is old
            or len(self._ends) > 1
            or self._cancel
            or self._robot.now - self._sent_at < _STATUS_DELAY / 4
        ):
            return False
        if not (report.takes_continuations and report.state in _UNDER_WAY and report.request == request):
            return False
        (step, *later), left = self._order.steps, self._left_until(old)
        ahead = self._left_until(step) - _bend_between(step, later[0]) if step is not old else math.inf
        if ahead < _NEXT_ROUTE or self._station(pose) < _bend_between(self._came_by, step):
            return left < _EARLY
        return left < (_BRAKING if ahead < _CORNER else _REFILL)

    def _send(self, stretch: Sequence[Step], pose: Pose, continues: int = 0) -> None:
        robot, last, station = self._robot, self._order.last, self._station(pose)
        is_off = stretch[0].way.length and stretch[0].way.pose_at(station).distance_to(pose) > _FAR_OFF
        if is_off and not (last and last.position.admits(pose, _FAR_OFF)):
            return self._note(Kind.UNREACHABLE, "the vehicle is not on its edge; cancel the order")
        move, request = move_along(stretch, self._came_by, station, pose, self._agility), next(robot.requests)
        self._ends[request], self._sent_at, self._cancel = stretch[-1], robot.now, 0
        move = replace(move, continues=continues, issued_at=robot.heard.own_time(robot.now))
        return robot.tell("move", request=request, move=move)

    def _station(self, pose: Pose) -> float:
        way = self._order.steps[0].way
        if not way.length:
            return 0.0
        first, last = way.stations[self._leg : self._leg + 2].tolist()
        a, b = way.corners[self._leg : self._leg + 2]
        return float(first + projection(a, b, pose)[0] * (last - first))

    def _left_until(self, end: Step) -> float:
        steps = self._order.steps
        ahead = steps[: steps.index(end) + 1] if end in steps else []
        return sum(step.way.length for step in ahead) - (
            self._station(self._robot.heard.pose or Pose()) if ahead else 0
        )

    def _note(self, kind: Kind, words: str) -> None:
        references: dict[str, object] = {"nodeId": self._order.steps[0].node.node_id}
        self.problem, self._stuck_at = Problem(kind, words, references), self._robot.heard.pose or Pose()


def _bend_between(step: Step | None, following: Step) -> float:
    """About how far the rounding of their corner reaches along each edge; minus infinity if there is no corner."""
    if step is None or not step.way.length or step.way.bend_to(following.way) < _NO_CORNER:
        return -math.inf
    return min(2 * step.position.radius + 0.05, step.way.length / 2, following.way.length / 2, _CORNER)
