"""Keeps traffic control in step with the robots and their orders, and turns what it grants into moves."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from guideless.causes import NO_REASON, Cause, Reason
from guideless.fleet.destinations import no_route, sizes_along
from guideless.fleet.moves import move_along
from guideless.fleet.order_book import OrderBook
from guideless.fleet.orders import Order, OrderState, Phase, Stop
from guideless.fleet.paths import joining_pose, rest_of_the_path
from guideless.fleet.robots import FleetRobot, SentMove
from guideless.fleet.traffic.control import Traffic
from guideless.fleet.traffic.planner import Trip
from guideless.fleet.traffic.runs import Run
from guideless.geometry.pose import Pose
from guideless.mobility.actions import PICK, WAIT
from guideless.mobility.terms import AUTONOMOUS_MOVING, Move, State
from guideless.site.errors import PlanningError

_RETRY = 1.0  # seconds
_SECOND_THOUGHTS = 4.0  # seconds between looks for a quicker way
_SAYS_WHY_AFTER = 5.0  # seconds without a way
_ADRIFT = 0.1  # metres from its reserved spot
_SEARCHES_IN_A_STEP = 4
_MOST_LOOKS = 3  # at a low thing, before it is taken to be there
_USUAL_ACTION = 10.0  # seconds
_HORIZON, _REFILL = 8.0, 4.0  # metres that are granted ahead, and that are left when more is
# Seconds of detour, for each leg, that are preferred to moving a robot aside.
_BUSY_TOLL, _IDLE_TOLL = 1.0, 8.0
_GOES_ON = (State.IDLE, State.AUTONOMOUS_CONTROL, State.OBSTACLE_PAUSE)
_BLOCKED = Reason(Cause.WAY_BLOCKED, "waiting: the lane was blocked, and is tried again")
_IN_THE_WAY = Reason(
    Cause.WAY_BLOCKED, "waiting: a robot that cannot be moved, or a blocked lane, is in the way"
)


@dataclass(frozen=True)
class _Errand:
    """What a robot's plan is for."""

    order: int
    destination: tuple[int, Stop]
    trip: Trip
    ends_at_the_stop: bool  # and not at the start of its path, or a step back from a low thing


class Guide:
    def __init__(
        self, traffic: Traffic, book: OrderBook, robots: Mapping[int, FleetRobot], now: float
    ) -> None:
        self.traffic, self._book, self._robots, self._plans = traffic, book, robots, traffic.schedule.plans
        self.dwell = 0.0
        self._errands: dict[int, _Errand] = {}
        self.placed: set[int] = set()  # robots whose place is known, or that are known to be off the floor
        for number, (start, end) in book.stretches().items():
            if number in robots and robots[number].is_in_service:
                traffic.place(number, robots[number].size, start, now, also_at=end)

    def has_lanes(self, robot: FleetRobot) -> bool:
        return robot.id in self._plans

    def route_of(self, robot: FleetRobot) -> list[Pose]:
        return [Pose(visit.leg.end.x, visit.leg.end.y) for visit in self._plans.get(robot.id, [])[1:]]

    def seconds_to(self, robot: FleetRobot, goal: Pose) -> float:
        return self.traffic.seconds_between(robot.id, robot.size, goal)

    def why_not_to(self, robot: FleetRobot, order: Order) -> Reason:
        """If no way leads the robot to the order's present stop."""
        if not (self.has_lanes(robot) and robot.id in self.placed):
            return NO_REASON
        goal = joining_pose(order.stop, order.passed) if order.stop.path else order.pose
        return no_route(robot.vehicle, robot.size) if self.seconds_to(robot, goal) == math.inf else NO_REASON

    def forget(self, robot: FleetRobot) -> None:
        """It is not on this floor."""
        self.traffic.schedule.remove(robot.id)
        self._errands.pop(robot.id, None)
        self.placed.add(robot.id)

    def follow(self, robot: FleetRobot, pose: Pose, now: float) -> None:
        plan, move = self._plans.get(robot.id), robot.move
        if plan and move is not None and move.run is not None:
            self.traffic.advance(robot.id, pose, now)
            if robot.report.state is State.MANUAL_CONTROL:
                move.run = None  # A person may take it anywhere.
        elif move is None and robot.report.state in AUTONOMOUS_MOVING and robot.id not in self.placed:
            pass  # It is on a move from before a restart, and keeps that stretch until it has been stopped.
        elif plan is None or robot.id not in self.placed or self._is_adrift(robot, pose):
            self.place(robot, pose, now)

    def place(self, robot: FleetRobot, pose: Pose, now: float) -> None:
        order = self._book.open.get(robot.order)
        is_to_pick = order and order.phase is not Phase.DRIVING and order.stop.action == PICK
        self.traffic.place(robot.id, robot.vehicle.laden if is_to_pick else robot.size, pose, now)
        self._book.note_stretch(robot.id, pose, pose)
        self.placed.add(robot.id)
        self._forget_cut_errands()

    def arrived(self, robot: FleetRobot, run: Run, now: float) -> None:
        if (last := run.visits[-1]) in self._plans.get(robot.id, ()):
            self.traffic.schedule.reached(robot.id, last, now)
        if last.is_goal and (errand := self._errands.pop(robot.id, None)) and errand.ends_at_the_stop:
            robot.blockage.looks = 0

    def blocked(self, robot: FleetRobot, run: Run, cause: Cause, now: float) -> None:
        """The robot has found its lane blocked."""
        if robot.pose is None or not self.has_lanes(robot):
            return
        blockage = robot.blockage
        blockage.must_back_off = cause is Cause.OUT_OF_SIGHT
        blockage.looks = blockage.looks + 1 if blockage.must_back_off else 0
        self.traffic.shut(robot.id, self.traffic.thing_before(robot.id, robot.pose, run), now)

    def drop_vain_plans(self, now: float) -> None:
        """Others must not queue behind what will not happen: a plan without its order, or a robot that has halted."""
        schedule = self.traffic.schedule
        halted = {robot.id for robot in self._robots.values() if not self._can_be_moved(robot, now)}
        is_vain = any(len(self._plans.get(number, ())) > 1 for number in halted - schedule.halted)
        for number, errand in self._errands.items():
            if self._book.stopped or self._order_for(self._robots[number], errand) is None:
                is_vain |= any(visit.is_goal and not visit.granted for visit in self._plans[number])
        schedule.halted = halted
        if is_vain:
            schedule.cut_back()
            self._forget_cut_errands()

    def reserve_ways(self, now: float) -> None:
        """First for those that have none; then, as far as there is time, quicker ones for those that have."""
        able = [
            r
            for r in self._robots.values()
            if r.id in self._plans and r.id not in self.traffic.schedule.halted
        ]
        due = [
            (robot.id in self._errands, robot.searched_at, order.id, order, robot)
            for robot in able
            if now - robot.searched_at >= (_SECOND_THOUGHTS if robot.id in self._errands else _RETRY)
            and (order := driving_order(robot, self._book))
        ]
        if not due:
            return
        self.traffic.retime(now)
        tolls = {r.id: _BUSY_TOLL if r.order in self._book.open else _IDLE_TOLL for r in able}
        for has_a_way, _, _, order, robot in sorted(due)[:_SEARCHES_IN_A_STEP]:
            robot.searched_at = now
            if not has_a_way:
                self._reserve(robot, order, tolls, now)
            elif (errand := self._errands.get(robot.id)) and not errand.trip.path and len(self._plans) > 1:
                self.traffic.improve(robot.id, errand.trip, now, tolls)

    def next_move(self, robot: FleetRobot, now: float) -> tuple[Move, Run, Order | None, bool] | None:
        """The move, its run, the order that it serves, and whether it ends at that order's stop."""
        sent, rolls_on = robot.move, robot.report.takes_continuations
        if robot.pose is None or (sent is not None and not self._wants_more(robot, robot.pose, sent)):
            return None
        run = self.traffic.next_run(robot.id, _HORIZON if rolls_on else math.inf, rolls_on)
        if run is None or (sent is not None and sent.run is not None and run.visits[-1].granted):
            return None
        errand = self._errands.get(robot.id)
        order = self._order_for(robot, errand) if errand else None
        goal = errand.trip.goal if errand and order and run.visits[-1].is_goal else None
        backs_off = robot.vehicle.backing > 0 and robot.blockage.looks < _MOST_LOOKS
        move = move_along(
            run, self.traffic.grant(run, now), robot.pose, goal, order.stop.speed if order else 0.0, backs_off
        )
        return move, run, order, bool(goal and errand and errand.ends_at_the_stop)

    def _wants_more(self, robot: FleetRobot, pose: Pose, sent: SentMove) -> bool:
        if sent.run is None or sent.cancel or sent.continues or not robot.report.takes_continuations:
            return False
        last = sent.run.visits[-1]
        return (
            not last.is_goal
            and last is not self._plans[robot.id][-1]
            and pose.distance_to(last.leg.end) < _REFILL
        )

    def _reserve(self, robot: FleetRobot, order: Order, tolls: Mapping[int, float], now: float) -> None:
        errand, robot.waiting_since = self._errand_for(robot, order), robot.waiting_since or now
        try:
            if not errand.trip.path and self.seconds_to(robot, errand.trip.goal) == math.inf:
                self._book.fail(order, no_route(robot.vehicle, robot.size))
            elif self.traffic.send(robot.id, errand.trip, now, tolls):
                self._errands[robot.id] = errand
                robot.waiting_since = None
                robot.blockage.must_back_off = False
                self._book.note(order, _BLOCKED if self.traffic.tries_a_shut_lane(robot.id) else NO_REASON)
            elif now - robot.waiting_since >= _SAYS_WHY_AFTER:
                robot.blockage.must_back_off = False
                self._book.note(order, _IN_THE_WAY)
        except PlanningError as error:
            self._book.fail(order, error.reason.named())

    def _errand_for(self, robot: FleetRobot, order: Order) -> _Errand:
        here, size = self._plans[robot.id][self.traffic.schedule.granted(robot.id) - 1].leg.end, robot.size
        stop, _, leaves_as = next(sizes_along([order.stop], robot.vehicle, robot.is_loaded))
        path = rest_of_the_path(stop, order.passed, here) if stop.path else ()
        detour = self._step_back(robot) or (
            joining_pose(stop, order.passed) if stop.path and not path else None
        )
        if detour is not None:
            return _Errand(order.id, order.destination, Trip(detour, size, size, 0.0), False)
        rest = stop.seconds if stop.action == WAIT else _USUAL_ACTION if stop.action else self.dwell
        largest = max(size, leaves_as, key=lambda each: each.radius)
        return _Errand(order.id, order.destination, Trip(stop.pose, size, largest, rest, path), True)

    def _step_back(self, robot: FleetRobot) -> Pose | None:
        """From where the floor scanner can see what has stopped the robot, if there is a short way there."""
        if not (robot.blockage.must_back_off and robot.pose):
            return None
        distance = robot.vehicle.backing + 0.3
        behind, floor = robot.pose @ Pose(-distance), self.traffic.ground.of_size(robot.size)
        is_free = floor.clearance.gap(robot.pose, behind) > 0 and self.traffic.ground.rules.may_run(
            robot.pose, behind
        )
        return behind if is_free else None

    def _order_for(self, robot: FleetRobot, errand: _Errand) -> Order | None:
        order = driving_order(robot, self._book)
        return (
            order if order and (order.id, order.destination) == (errand.order, errand.destination) else None
        )

    def _is_adrift(self, robot: FleetRobot, pose: Pose) -> bool:
        """Or has been turned in a tight place, or has grown beyond what is reserved for it."""
        here = self._plans[robot.id][0]
        if here.leg.end.distance_to(pose) > _ADRIFT or robot.size.radius > here.size.radius:
            return True
        return robot.report.state is State.REMOTE_CONTROL and abs(here.leg.end.turn_to(pose)) > 0.1

    def _can_be_moved(self, robot: FleetRobot, now: float) -> bool:
        order = self._book.open.get(robot.order)
        if order is not None:
            awaits_the_operator = (
                order.phase is Phase.ARRIVED and order.stop.action == WAIT and not order.stop.seconds
            )
            if order.state is OrderState.PAUSED or order.is_at_its_charger or awaits_the_operator:
                return False
        is_well = robot.report.state in _GOES_ON and robot.report.pose and not robot.is_silent(now)
        return bool(is_well) and robot.is_in_service and not robot.is_held_back and robot.id in self.placed

    def _forget_cut_errands(self) -> None:
        for number in list(self._errands):
            if not any(visit.is_goal for visit in self._plans.get(number, [])[1:]):
                del self._errands[number]
                self._robots[number].searched_at = -math.inf


def driving_order(robot: FleetRobot, book: OrderBook) -> Order | None:
    """The robot's order, if that wants it to drive now."""
    order = book.open.get(robot.order)
    is_running = order and order.state is OrderState.RUNNING and order.phase is Phase.DRIVING
    return order if order and is_running and not order.is_at_its_charger else None
