"""Sees orders through: hears the robots, has orders assigned and ways reserved, and says what each is to be told."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

from guideless.causes import Cause, Reason
from guideless.fleet.assignment import Assigner
from guideless.fleet.charging import ChargingPolicy
from guideless.fleet.corrections import Fact, facts_about, operation_for
from guideless.fleet.destinations import Destinations
from guideless.fleet.guide import Guide, driving_order
from guideless.fleet.intake import OrderIntake
from guideless.fleet.lanes.ground import Ground
from guideless.fleet.moves import move_alone
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import Order, OrderState, Phase
from guideless.fleet.paths import points_passed
from guideless.fleet.robots import STATUS_TIMEOUT, Command, FleetRobot, Report, SentMove
from guideless.fleet.stopovers import Stopovers
from guideless.fleet.traffic.control import Traffic
from guideless.fleet.traffic.runs import Run
from guideless.fleet.vehicle import Vehicle
from guideless.geometry.pose import Pose
from guideless.mobility.terms import AUTONOMOUS_MOVING, BY_HAND, Hint, Mode, Move, Notice, Result, State
from guideless.site.errors import PlanningError

DWELL = 1.5  # seconds at a goal before the robot is used again
RESTARTED = Reason(Cause.RESTARTED, "there has been a restart, and the operator must let it go on")
_MOVED_BY_HAND = Reason(Cause.MOVED_BY_HAND, "its robot has been moved by hand; stand clear, and resume it")
ROLL_CALL = 10.0  # seconds after a start in which nobody moves unless all have been heard
_RETRY = 1.0  # seconds
_COMMAND_PERIOD = 0.2  # seconds
_HINT_KEPT = 10.0  # seconds, for a robot to come to rest
_BUSY = AUTONOMOUS_MOVING | {State.REMOTE_CONTROL, State.CHARGING}  # states that the fleet can end
_UNDER_WAY = (State.AUTONOMOUS_CONTROL, State.OBSTACLE_PAUSE)


class Dispatcher:
    def __init__(
        self,
        book: OrderBook,
        ground: Ground | None,
        traffic: Traffic | None,
        vehicles: Mapping[int, Vehicle],
        now: float,
    ) -> None:
        """Without `traffic`, each robot is sent straight to its goal, and finds its own way."""
        self.book, self.destinations = book, Destinations(ground)
        self.robots = {
            n: FleetRobot(n, each, is_in_service=n not in book.out_of_service) for n, each in vehicles.items()
        }
        self.guide = Guide(traffic, book, self.robots, now) if traffic else None
        self.intake = OrderIntake(book, self.destinations, self.robots)
        self.charging = ChargingPolicy(book, self.destinations)
        self.assigner = Assigner(book, self.destinations, self.charging, self.guide)
        self._stopovers = Stopovers(book)
        self.dwell, self.waits_for_confirmation, self.waits_after_a_restart = DWELL, False, False
        self._started = now
        for order in sorted(book.open.values(), key=lambda each: each.state is not OrderState.RUNNING):
            if order.is_underway and order.robot in self.robots and not self.robots[order.robot].order:
                self.robots[order.robot].order = order.id

    def hear(self, number: int, report: Report, now: float) -> None:
        robot = self.robots[number]
        is_first, has_restarted = robot.heard_at == -math.inf, report.run != robot.report.run
        robot.is_held_back = self.waits_for_confirmation and not report.is_place_confirmed
        robot.report, robot.heard_at, robot.pose = report, now, report.pose or robot.pose
        robot.is_loaded = report.action.is_loaded if report.action else robot.is_loaded
        if is_first:
            self._take_over(robot, now)
        elif has_restarted and self.waits_after_a_restart:
            self._hold_orders_of(robot)
        if (sent := robot.move) is not None:
            self._check_on(robot, sent, now)
        order = self.book.open.get(robot.order)
        if order and report.state in BY_HAND and order.state is OrderState.RUNNING:
            # The person is still beside the robot when they let go of it.
            order = self.book.change(order, state=OrderState.PAUSED, reason=_MOVED_BY_HAND)
        if order and order.stop.path and order.phase is Phase.DRIVING and report.pose:
            passed = points_passed(order.stop, order.passed, report.pose)
            if passed != order.passed:
                self.book.change(order, passed=passed)
        if self.guide is not None and not self.destinations.is_on_the_site(robot):
            self.guide.forget(robot)
        elif self.guide is not None and report.pose is not None:
            self.guide.follow(robot, report.pose, now)

    def notice(self, number: int, notice: Notice, pose: Pose | None, now: float) -> None:
        robot, succeeded = self.robots[number], notice.result is Result.SUCCEEDED
        robot.pose, order = pose or robot.pose, self.book.open.get(robot.order)
        # Also for a move that was sent before a restart: its order must not be run again.
        has_arrived = succeeded and order is not None and order.last_move == notice.request != 0
        if order is not None and has_arrived:
            self.book.arrived(order)
        sent = robot.move
        if (
            sent
            and sent.continues
            and notice.request == sent.continues.request
            and notice.result is not Result.PREEMPTED
        ):
            sent = robot.move = sent.continues  # It had ended before it could be continued.
        if sent is None or notice.request not in (sent.request, sent.cancel):
            return
        robot.rests_until = now + (self.dwell if has_arrived and order and not order.stop.action else 0.0)
        if succeeded and sent.run is not None and self.guide is not None:
            robot.move = None
            self.guide.arrived(robot, sent.run, now)
            return
        if notice.result is Result.ABORTED:
            self._aborted(robot, sent, notice.reason, now)
        self._stop_short(robot, now)

    def refused(self, command: Command, now: float) -> None:
        robot = self.robots[command.robot]
        if (sent := robot.move) is None or sent.request != command.request:
            return
        if sent.continues is not None:
            robot.move = sent.continues
        else:
            self._stop_short(robot, now)
            robot.rests_until = now + _RETRY

    def sender_of(self, request: int) -> int:
        """The robot that a notice without a robot's id is from, or 0."""
        for robot in self.robots.values():
            sent, order = robot.move, self.book.open.get(robot.order)
            own = (
                robot.report.request,
                order and order.last_move,
                *((sent.request, sent.cancel) if sent else ()),
            )
            if len(self.robots) == 1 or (request and request in own):
                return robot.id
        return 0

    def must_idle_for_a_hint(self, robot: FleetRobot, now: float) -> bool:
        """Whether it is busy, and is either lost or busy only with what the fleet has thought of by itself."""
        if robot.is_silent(now) or (robot.move is None and robot.report.state not in _BUSY):
            return False
        order = self.book.open.get(robot.order)
        is_on_an_errand = order.to_charge if order else robot.move is not None
        return robot.report.pose is None or is_on_an_errand

    def hint_once_idle(self, number: int, hint: Hint, now: float) -> None:
        """Only an idle robot takes a hint. So its move is cancelled first; its order stays, and goes on afterwards."""
        self.robots[number].hint = (hint, now)

    def step(self, now: float) -> list[Command]:
        self.book.save()
        commands = self._commands(now)
        if not self.book.fault:
            return commands
        # These rest on what has just failed to be stored.
        starts = [each for each in commands if each.sets_going]
        for command in starts:
            self.refused(command, now)
        return [command for command in commands if command not in starts]

    def route_of(self, robot: FleetRobot) -> list[Pose]:
        return self.guide.route_of(robot) if self.guide else []

    def _commands(self, now: float) -> list[Command]:
        robots, guide = self.robots.values(), self.guide
        if guide is not None:
            for robot in (each for each in robots if not each.is_in_service and each.is_silent(now)):
                robot.move = None
                guide.forget(robot)
            guide.dwell = self.dwell
            guide.drop_vain_plans(now)
        commands = [command for robot in robots if (command := self._correct(robot, now))]
        commands += self._stopovers.step(robots, now)
        is_roll_call = guide and len(guide.placed) < len(robots) and now - self._started < ROLL_CALL
        if self.book.is_on_hold or is_roll_call:
            return commands
        commands += self.charging.step(robots, now)
        self.assigner.step(robots, now)
        if guide is not None:
            guide.reserve_ways(now)
        return commands + [command for robot in robots if (command := self._send_on(robot, now))]

    def _take_over(self, robot: FleetRobot, now: float) -> None:
        """After a restart: a robot's last move may bring its order to a stop, and the notice is then still to come."""
        if (order := self.book.open.get(robot.order)) is None:
            return
        if order.last_move and order.last_move == robot.report.request:
            robot.rests_until = now
            # What was reserved for a move along the lanes is gone, so that one is cancelled instead.
            if robot.report.state not in AUTONOMOUS_MOVING or self.guide is None:
                robot.move = SentMove(order.last_move, now, None, order.id, order.destination)
        if order.phase is Phase.DRIVING:
            self.assigner.looked_up(order, robot)

    def _hold_orders_of(self, robot: FleetRobot) -> None:
        """The one under way, and those that wait for this robot."""
        own = [
            each for each in self.book.open.values() if each.robot == robot.id and not each.is_at_its_charger
        ]
        for order in (each for each in own if each.state is not OrderState.PAUSED):
            self.book.change(order, state=OrderState.PAUSED, reason=RESTARTED.after(f"robot {robot.id}"))

    def _check_on(self, robot: FleetRobot, sent: SentMove, now: float) -> None:
        report = robot.report
        if report.request == sent.request:
            sent.continues = None
        is_under_way = now - sent.sent_at <= STATUS_TIMEOUT or sent.may_yet_arrive(report)
        if report.state in AUTONOMOUS_MOVING or is_under_way:
            robot.rests_until = now
        # The robot never got the move, or its notice was lost. If it knows the request, the notice gets more time.
        elif report.request not in (sent.request, sent.cancel) or now - robot.rests_until > STATUS_TIMEOUT:
            self._stop_short(robot, now)

    def _has_lanes(self, robot: FleetRobot) -> bool:
        return self.guide is not None and self.guide.has_lanes(robot)

    def _stop_short(self, robot: FleetRobot, now: float) -> None:
        robot.move = None
        if self.guide is not None and robot.pose is not None and self._has_lanes(robot):
            self.guide.place(robot, robot.pose, now)

    def _aborted(self, robot: FleetRobot, sent: SentMove, reason: Reason, now: float) -> None:
        is_lane_blocked = reason.cause in (Cause.NO_ROUTE, Cause.GOAL_IN_OBSTACLE, Cause.OUT_OF_SIGHT)
        order = self.book.open.get(sent.order) if sent.order == robot.order else None
        is_at_the_goal = order and order.last_move == sent.request and reason.cause is Cause.GOAL_IN_OBSTACLE
        if is_lane_blocked and not is_at_the_goal and self.guide and sent.run:
            self.guide.blocked(robot, sent.run, reason.cause, now)
        # After a shutdown, the order goes on or waits as after any other restart.
        elif order is not None and reason.cause not in (Cause.OFF_LANE, Cause.SHUT_DOWN):
            if order.stops[1:] or order.stop.action:  # No job is lost to a fault.
                self.book.change(order, state=OrderState.PAUSED, reason=reason)
            else:
                self.book.fail(order, reason)

    def _correct(self, robot: FleetRobot, now: float) -> Command | None:
        """See `corrections.RULES`."""
        if robot.is_silent(now) or now - robot.commanded_at < _COMMAND_PERIOD:
            return None
        if robot.hint and now - robot.hint[1] > _HINT_KEPT:
            robot.hint = None
        facts = facts_about(robot, self.book.open.get(robot.order), self._has_lanes(robot), now)
        if self.book.stopped or self.book.hold:
            facts |= Fact.ALL_STOPPED
        if self.guide is not None:
            facts |= Fact.SHARES_LANES
        operation = operation_for(robot.report.state, facts)
        if command := self._command(robot, operation, now) if operation else None:
            robot.commanded_at = now
        return command

    def _command(self, robot: FleetRobot, operation: str, now: float) -> Command | None:
        if operation == "switchMode":
            return Command(robot.id, operation, mode=Mode.IDLE_MODE)
        if operation == "stopCharging":
            return Command(robot.id, operation)
        if operation == "givePoseHint" and robot.hint:
            (hint, _), robot.hint = robot.hint, None
            return Command(robot.id, operation, hint=hint)
        request, sent = self.book.new_request(), robot.move
        if sent is None:
            return Command(robot.id, operation, request, robot.report.request)
        if sent.cancel and sent.cancel == robot.report.request:
            return None  # It has taken the cancel, and is braking.
        if operation == "cancel":
            request = sent.cancel = sent.cancel or request
        # A continuation that is not acknowledged by now has not arrived.
        in_hand = sent.continues if sent.continues and now - sent.sent_at > _RETRY else sent
        return Command(robot.id, operation, request, in_hand.request)

    def _send_on(self, robot: FleetRobot, now: float) -> Command | None:
        order = self.book.open.get(robot.order)
        if order is not None and (order.state is OrderState.PAUSED or order.phase is not Phase.DRIVING):
            return None
        if robot.move is None:
            if not robot.is_idle(now) or now < robot.rests_until or robot.hint:
                return None
        elif (
            robot.report.state not in _UNDER_WAY or robot.is_silent(now) or robot.commanded_at > now - _RETRY
        ):
            return None
        if self.guide is not None and self._has_lanes(robot):
            granted = self.guide.next_move(robot, now)
            return self._sent(robot, *granted, now) if granted else None
        if robot.move is not None or robot.pose is None or (order := driving_order(robot, self.book)) is None:
            return None
        ground = self.destinations.ground if self.destinations.is_on_the_site(robot) else None
        try:
            move, ends_at_the_stop = move_alone(
                order, robot.pose, ground.of_size(robot.size) if ground else None
            )
        except PlanningError as error:
            self.book.fail(order, error.reason.named())
            return None
        return self._sent(robot, move, None, order, ends_at_the_stop, now)

    def _sent(
        self,
        robot: FleetRobot,
        move: Move,
        run: Run | None,
        order: Order | None,
        ends_at_the_stop: bool,
        now: float,
    ) -> Command:
        request, before = self.book.new_request(), robot.move
        if order is not None and ends_at_the_stop:
            self.book.change(order, last_move=request)
        if robot.pose is not None and move.pose is not None:
            self.book.note_stretch(robot.id, robot.pose, move.pose)
        serves, destination = (order.id, order.destination) if order else (0, None)
        move = replace(move, continues=before.request if before else 0, issued_at=robot.own_time(now))
        robot.move = SentMove(
            request, now, run, serves, destination, continues=before, issued_at=move.issued_at
        )
        return Command(robot.id, "move", request, move=move)
