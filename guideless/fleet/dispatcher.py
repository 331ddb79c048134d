"""Sees orders through: chooses robots, reserves their ways, and sends them one straight run at a time."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

from guideless.causes import NO_REASON, Cause, Reason
from guideless.fleet.assignment import Assigner
from guideless.fleet.charging import ChargingPolicy
from guideless.fleet.corrections import Fact, facts_about, operation_for
from guideless.fleet.destinations import Destinations
from guideless.fleet.intake import OrderIntake
from guideless.fleet.moves import move_for
from guideless.fleet.orders import Order, OrderBook, OrderState
from guideless.fleet.robots import STATUS_TIMEOUT, Command, FleetRobot, Report, SentMove
from guideless.fleet.traffic import Traffic
from guideless.fleet.waiting import RESTARTED
from guideless.geometry.lane import Lane
from guideless.geometry.pose import Pose
from guideless.mobility.terms import AUTONOMOUS_MOVING, Hint, Mode, Notice, Result, State
from guideless.site.clearance import SiteClearance

DWELL = 1.5  # seconds at a goal before the robot is used again
_ROLL_CALL = 10.0  # seconds after a start in which nobody moves unless all have been heard
_RETRY = 1.0  # seconds
_COMMAND_PERIOD = 0.2  # seconds
_INSISTS_AFTER = 5.0  # seconds without a way, after which robots that are still busy are moved aside too
_ADRIFT = 0.3  # metres from its reserved spot
_SEARCHES_IN_A_STEP = 4
_MOST_LOOKS = 3  # at a low thing, before it is taken to be there
_HINT_KEPT = 10.0  # seconds, for a robot to come to rest
_BLOCKED = Reason(Cause.WAY_BLOCKED, "waiting: the lane was blocked, and is tried again")
_GOES_ON = (State.IDLE, State.AUTONOMOUS_CONTROL, State.OBSTACLE_PAUSE)


class Dispatcher:
    def __init__(
        self,
        book: OrderBook,
        clearance: SiteClearance | None,
        traffic: Traffic | None,
        robots: Iterable[int],
        now: float,
    ) -> None:
        """Without `traffic`, each robot is sent straight to its goal, and finds its own way."""
        self.book, self.traffic = book, traffic
        self.robots = {number: FleetRobot(number) for number in robots}
        self.destinations = Destinations(clearance)
        self.intake = OrderIntake(book, self.destinations, self.robots)
        self.charging = ChargingPolicy(book, self.destinations)
        self._assigner = Assigner(book, self.destinations, self.charging)
        self.dwell, self.waits_for_confirmation = DWELL, False
        self.waits_after_a_restart = False
        self.backing = 0.0  # metres to back off, until the floor scanner sees a thing right before the robot
        self._started = now
        self._planned_for: dict[int, tuple[int, Pose]] = {}  # by robot: its plan's order and goal
        for number, (start, end) in self.book.stretches().items():
            if traffic is not None and number in self.robots:
                traffic.place(number, start, also_at=end)
        self._placed: set[int] = set()

    def hear(self, number: int, report: Report, now: float) -> None:
        robot = self.robots[number]
        if robot.heard_at == -math.inf:
            self._take_over(robot, report, now)
        elif self.waits_after_a_restart and report.run != robot.report.run:
            self._hold_orders_of(robot)
        robot.is_held_back = self.waits_for_confirmation and not report.is_place_confirmed
        robot.report, robot.heard_at, robot.pose = report, now, report.pose or robot.pose
        sent = robot.move
        if sent is not None and report.state not in AUTONOMOUS_MOVING and now - sent.sent_at > STATUS_TIMEOUT:
            # The robot never got the move, or its notice was lost. If it knows the request, the notice gets more time.
            if report.request not in (sent.request, sent.cancel) or now - robot.rests_until > STATUS_TIMEOUT:
                self._stop_short(robot, now)
        elif sent is not None:
            robot.rests_until = now
        if self.traffic is not None and report.pose is not None:
            self._follow(robot, report.pose, self.traffic, now)

    def notice(self, number: int, notice: Notice, pose: Pose | None, now: float) -> None:
        robot, succeeded = self.robots[number], notice.result is Result.SUCCEEDED
        robot.pose = pose or robot.pose
        # Also for a move that was sent before a restart: its order must not be run again.
        completed = next(
            (o for o in self.book.open.values() if o.last_move == notice.request and o.robot == number), None
        )
        if completed is not None and succeeded:
            self.book.arrived(completed)
        sent = robot.move
        if sent is None or notice.request not in (sent.request, sent.cancel):
            return
        robot.rests_until = now + (self.dwell if completed else 0.0)
        if succeeded and sent.run is not None and self.traffic is not None and not sent.has_room:
            robot.move = None
            self.traffic.schedule.reached(sent.run.visits[-1])
            if sent.run.visits[-1].is_goal:
                self._planned_for.pop(number, None)
                robot.blockage.looks = 0
            return
        if notice.result is Result.ABORTED:
            self._aborted(robot, sent, notice.reason, now)
        self._stop_short(robot, now)

    def refused(self, command: Command, now: float) -> None:
        robot = self.robots[command.robot]
        if robot.move is not None and robot.move.request == command.request:
            self._stop_short(robot, now)
            robot.rests_until = now + _RETRY

    def hint_once_idle(self, number: int, hint: Hint, now: float) -> None:
        """Only an idle robot takes a hint. So its move is cancelled first; its order stays, and goes on afterwards."""
        self.robots[number].hint = (hint, now)

    def step(self, now: float) -> list[Command]:
        if self.traffic is not None:
            self._drop_vain_plans(self.traffic, now)
        commands = [command for robot in self.robots.values() if (command := self._correct(robot, now))]
        all_present = all(robot.id in self._placed for robot in self.robots.values())
        if self.book.stopped or (self.traffic and not all_present and now - self._started < _ROLL_CALL):
            return commands
        commands += self.charging.step(self.robots.values(), now)
        self._assigner.step(self.robots.values(), self._cost, now)
        if self.traffic is not None:
            self._reserve_ways(self.traffic, now)
        ready = (robot for robot in self.robots.values() if robot.is_idle(now) and now >= robot.rests_until)
        return commands + [command for robot in ready if (command := self._send_on(robot, now))]

    def route_of(self, robot: FleetRobot) -> list[Pose]:
        plan = self.traffic.schedule.plans.get(robot.id, []) if self.traffic else []
        return [Pose(visit.spot.x, visit.spot.y) for visit in plan[1:]]

    def _take_over(self, robot: FleetRobot, report: Report, now: float) -> None:
        """After a restart: a robot's last move may complete an order, whose notice is then still to come."""
        for order in self.book.open.values():
            if order.robot == robot.id and order.last_move and order.last_move == report.request:
                robot.order, robot.rests_until = order.id, now
                # What was reserved for a move along the lanes is gone, so that one is cancelled instead.
                if report.state not in AUTONOMOUS_MOVING or self.traffic is None:
                    robot.move = SentMove(report.request, now, None, order.id, order.destination)

    def _hold_orders_of(self, robot: FleetRobot) -> None:
        """The one under way, and those that wait for this robot."""
        own = [
            each for each in self.book.open.values() if each.robot == robot.id and not each.is_at_its_charger
        ]
        for order in (each for each in own if each.state is not OrderState.PAUSED):
            self.book.change(order, state=OrderState.PAUSED, reason=RESTARTED.after(f"robot {robot.id}"))

    def _running(self, robot: FleetRobot) -> Order | None:
        order = self.book.open.get(robot.order)
        return order if order and order.state is OrderState.RUNNING and not order.is_at_its_charger else None

    def _has_lanes(self, robot: FleetRobot) -> bool:
        return self.traffic is not None and robot.id in self.traffic.schedule.plans

    def _cost(self, robot: FleetRobot, order: Order) -> float:
        if self.traffic is not None and self._has_lanes(robot):
            return self.traffic.seconds_between(robot.id, order.pose)
        return robot.pose.distance_to(order.pose) if robot.pose else math.inf

    def _follow(self, robot: FleetRobot, pose: Pose, traffic: Traffic, now: float) -> None:
        plan = traffic.schedule.plans.get(robot.id)
        if not self.destinations.is_on_the_site(robot):
            traffic.schedule.remove(robot.id)
            self._planned_for.pop(robot.id, None)
            self._placed.add(robot.id)
        elif robot.move is not None and robot.move.run is not None:
            traffic.advance(robot.id, pose)
            if robot.report.state is State.MANUAL_CONTROL:
                robot.move.run = None  # A person may take it anywhere.
        elif robot.move is None and robot.report.state in AUTONOMOUS_MOVING and robot.id not in self._placed:
            pass  # It is on a move from before a restart, and keeps that stretch until it has been stopped.
        elif plan is None or robot.id not in self._placed or plan[0].spot.distance_to(pose) > _ADRIFT:
            self._place(robot, pose, traffic)

    def _place(self, robot: FleetRobot, pose: Pose, traffic: Traffic) -> None:
        traffic.place(robot.id, pose)
        self.book.note_stretch(robot.id, pose, pose)
        self._placed.add(robot.id)
        self._forget_cut_plans(traffic)

    def _forget_cut_plans(self, traffic: Traffic) -> None:
        for number in list(self._planned_for):
            if not any(visit.is_goal for visit in traffic.schedule.plans.get(number, [])[1:]):
                del self._planned_for[number]

    def _stop_short(self, robot: FleetRobot, now: float) -> None:
        robot.move = None
        if self.traffic is not None and robot.pose is not None and self._has_lanes(robot):
            self._place(robot, robot.pose, self.traffic)

    def _aborted(self, robot: FleetRobot, sent: SentMove, reason: Reason, now: float) -> None:
        is_lane_blocked = reason.cause in (Cause.NO_ROUTE, Cause.GOAL_IN_OBSTACLE, Cause.OUT_OF_SIGHT)
        order = self.book.open.get(sent.order)
        is_at_the_goal = order and order.last_move == sent.request and reason.cause is Cause.GOAL_IN_OBSTACLE
        if is_lane_blocked and not is_at_the_goal and self.traffic and sent.run and robot.pose:
            thing = self.traffic.thing_before(robot.pose, sent.run.visits[-1].spot)
            if len(self.robots) > 1 and not sent.has_room and self.traffic.room_beside(thing):
                robot.blockage.wants_room = thing
                return
            self.traffic.shut(thing, now)
            robot.blockage.must_back_off = reason.cause is Cause.OUT_OF_SIGHT
            robot.blockage.looks = robot.blockage.looks + 1 if robot.blockage.must_back_off else 0
        elif order is not None and reason.cause is not Cause.OFF_LANE:
            self.book.fail(order, reason)

    def _drop_vain_plans(self, traffic: Traffic, now: float) -> None:
        """Others must not queue behind what will not happen: a plan without its order, or a robot that has halted."""
        schedule = traffic.schedule
        halted = {r.id for r in self.robots.values() if not self._can_be_moved(r, now)}
        is_vain = any(len(schedule.plans.get(number, ())) > 1 for number in halted - schedule.halted)
        for number, goal in self._planned_for.items():
            order = None if self.book.stopped else self._running(self.robots[number])
            if order is None or goal != (order.id, order.pose):
                is_vain |= number in schedule.plans and not schedule.plans[number][-1].granted
        schedule.halted = halted
        if is_vain:
            schedule.cut_back()
            self._forget_cut_plans(traffic)

    def _correct(self, robot: FleetRobot, now: float) -> Command | None:
        """See `corrections.RULES`."""
        if robot.is_silent(now) or now - robot.commanded_at < _COMMAND_PERIOD:
            return None
        if robot.hint and now - robot.hint[1] > _HINT_KEPT:
            robot.hint = None
        facts = facts_about(robot, self.book.open.get(robot.order), self._has_lanes(robot), now)
        if self.book.stopped:
            facts |= Fact.ALL_STOPPED
        if self.traffic is not None:
            facts |= Fact.SHARES_LANES
        operation = operation_for(robot.report.state, facts)
        if command := self._command(robot, operation) if operation else None:
            robot.commanded_at = now
        return command

    def _command(self, robot: FleetRobot, operation: str) -> Command | None:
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
        return Command(robot.id, operation, request, sent.request)

    def _reserve_ways(self, traffic: Traffic, now: float) -> None:
        plans = traffic.schedule.plans
        able = {r.id for r in self.robots.values() if r.id in plans and self._can_be_moved(r, now)}
        waiting = [
            (order, r)
            for r in self.robots.values()
            if r.id in able and r.id not in self._planned_for and (order := self._running(r))
        ]
        due = sorted(
            (pair for pair in waiting if now - pair[1].searched_at >= _RETRY),
            key=lambda pair: (pair[1].searched_at, pair[0].id),
        )
        for order, robot in due[:_SEARCHES_IN_A_STEP]:
            robot.searched_at, robot.waiting_since = now, robot.waiting_since or now
            insists = now - robot.waiting_since >= _INSISTS_AFTER
            movable = {other for other in able if insists or len(plans[other]) == 1} - {robot.id}
            if robot.blockage.must_back_off and robot.pose is not None:
                traffic.back_off(robot.id, robot.pose, self.backing, now)
                robot.blockage.must_back_off = False
            if traffic.send(robot.id, order.pose, now, movable):
                self._planned_for[robot.id], robot.waiting_since, robot.searched_at = (
                    (order.id, order.pose),
                    None,
                    -math.inf,
                )
                self.book.note(order, _BLOCKED if traffic.tries_a_shut_lane(robot.id, now) else NO_REASON)
            elif traffic.seconds_between(robot.id, order.pose) == math.inf:
                self.book.fail(order, Reason(Cause.NO_ROUTE, "NoRoute: no open lane leads there"))
            elif insists:
                self.book.note(
                    order,
                    Reason(
                        Cause.WAY_BLOCKED,
                        "waiting: a robot that cannot be moved, or a blocked lane, is in the way",
                    ),
                )

    def _can_be_moved(self, robot: FleetRobot, now: float) -> bool:
        order = self.book.open.get(robot.order)
        is_held = order is not None and (order.state is OrderState.PAUSED or order.is_at_its_charger)
        is_well = robot.report.state in _GOES_ON and robot.report.pose and not robot.is_silent(now)
        return bool(is_well) and not is_held and robot.id in self._placed

    def _send_on(self, robot: FleetRobot, now: float) -> Command | None:
        order, run, has_room = self._running(robot), None, False
        if self.traffic is not None and self._has_lanes(robot):
            if (run := self.traffic.next_run(robot.id)) is None:
                return None
            self.traffic.grant(run)
            if robot.blockage.wants_room is not None:
                self.traffic.schedule.widen(
                    run.visits[-1], self.traffic.room_beside(robot.blockage.wants_room)
                )
                robot.blockage.wants_room, has_room = None, True
            order = order if robot.id in self._planned_for else None
        elif order is None:
            return None
        is_last = order is not None and (run is None or run.visits[-1].is_goal)
        request, move = (
            self.book.new_request(),
            move_for(robot, run, order if is_last else None, self.destinations.is_on_the_site(robot)),
        )
        if self.traffic is not None and run is not None and robot.pose is not None and move.pose is not None:
            floor = self.traffic.floor_of(robot.id, run, robot.pose, move.pose, len(self.robots) == 1)
            move = replace(
                move, lane=Lane(floor, not is_last, self.backing > 0 and robot.blockage.looks < _MOST_LOOKS)
            )
        if is_last and order is not None:
            self.book.change(order, last_move=request)
        if robot.pose is not None and move.pose is not None:
            self.book.note_stretch(robot.id, robot.pose, move.pose)
        robot.move = SentMove(
            request,
            now,
            run,
            order.id if order else 0,
            order.destination if order else None,
            has_room=has_room,
        )
        return Command(robot.id, "move", request, move=move)
