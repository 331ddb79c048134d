"""The vehicle that a master control sees: it takes orders and instant actions, and sees them through."""

from __future__ import annotations

import logging
from dataclasses import replace

from guideless.errors import unknown_name
from guideless.fleet.robots import Command, Report
from guideless.mobility.terms import BY_HAND, State
from guideless.vda5050.actions import AT_ANY_TIME, HINTS, Performer, Run, Status, check_parameters
from guideless.vda5050.dialect import Dialect, Kind, Problem, Rejection
from guideless.vda5050.held_order import HeldOrder
from guideless.vda5050.messages import (
    MOST_ACTIONS,
    Action,
    InstantActions,
    Order,
    read_message,
    references_in,
)
from guideless.vda5050.pilot import Pilot
from guideless.vda5050.robot import Abilities, RemoteRobot

REQUESTS = {"stateRequest": "state", "factsheetRequest": "factsheet"}  # and the topic that answers each
INSTANT_ACTIONS = (
    "startPause",
    "stopPause",
    "cancelOrder",
    "releaseFaultStop",
    "clearInstantActions",
    *REQUESTS,
    *AT_ANY_TIME,
)
_OPPOSITES = ({"startPause", "stopPause"}, {"startCharging", "stopCharging"}, set(HINTS))


class Vehicle:
    def __init__(
        self, dialect: Dialect, abilities: Abilities, robot: RemoteRobot, own_map: str, log: logging.Logger
    ) -> None:
        """Without an `own_map`, the map has the name of the robot's site. In version 2.0 it then has any name."""
        self.dialect, self.abilities, self.robot, self._log = dialect, abilities, robot, log
        self.order, self.performer = HeldOrder(abilities), Performer(robot, abilities)
        self.pilot = Pilot(robot, self.order, abilities.agility)
        self.instant_runs: dict[str, Run] = {}
        self.requested: set[str] = set()  # topics
        self.is_paused = False
        self._own_map, abilities.map_id = own_map, own_map
        abilities.minds_maps = bool(own_map) or dialect.version != "2.0"
        self._reported: dict[Kind, Problem] = {}  # until an order is accepted

    @property
    def problems(self) -> list[Problem]:
        failed = self.order.failed_run
        kind = Kind.ACTION_FAILED if self.order.is_cancelled else Kind.HALTED_BY_AN_ACTION
        failure = failed and Problem(
            kind, failed.result, {"topic": "order", "actionId": failed.action.action_id}
        )
        return [each for each in (*self._reported.values(), failure, self.pilot.problem) if each]

    def hear(self, report: Report, now: float) -> None:
        self.robot.now, is_on_another_site = now, report.site != self.robot.report.site
        self.robot.hear(report, now)
        self.abilities.acts |= report.action is not None
        if report.pose is not None:
            self.order.note_pose(report.pose)
        if is_on_another_site and not self._own_map:
            self.abilities.map_id = report.site

    def receive(self, topic: str, payload: bytes, now: float) -> None:
        self.robot.now = now
        try:
            if topic == "order":
                self._take_order(read_message(Order, payload, self.dialect))
            else:
                for action in read_message(InstantActions, payload, self.dialect).actions:
                    self._take_instant_action(action)
        except Rejection as rejection:
            problem = rejection.problem
            self._report(
                replace(problem, references={"topic": topic} | references_in(payload) | problem.references)
            )
        self.requested.add("state")

    def step(self, now: float) -> list[Command]:
        robot, order = self.robot, self.order
        robot.now = now
        if robot.report.state in BY_HAND and order.is_active and not order.is_cancelled:
            self._cancel("a person has taken over")
        instant = [run for run in self.instant_runs.values() if run.is_open]
        pending = next((run for run in order.triggered if run.is_open), None)
        is_held = self.is_paused or order.is_cancelled or order.failed_run is not None
        if pending and (pending.status is Status.RUNNING or not is_held) and self.pilot.is_at_rest:
            self._perform(pending)
        elif pending and pending.status is Status.INITIALIZING:
            pending.since = now
        must_stand = any(run.action.action_type in (*HINTS, "startCharging") for run in instant)
        self.pilot.step(may_drive=not (is_held or pending or must_stand))
        if order.is_cancelled and self.pilot.is_at_rest and not any(run.is_open for run in order.triggered):
            order.clear()
            self.pilot.start_afresh()
        for run in instant:
            self._see_through(run)
        commands, robot.commands = robot.commands, []
        return commands

    def _take_order(self, message: Order) -> None:
        order, report = self.order, self.robot.report
        if (message.order_id, message.order_update_id) == order.ids and order.message:
            if self.dialect.is_third and (message.nodes, message.edges) != (
                order.message.nodes,
                order.message.edges,
            ):
                raise Rejection(Kind.SAME_UPDATE, "the vehicle has another update of this id")
            return
        if message.order_id == order.ids[0]:
            order.update(message)
        elif report.pose is None or self.robot.is_silent or report.state in (*BY_HAND, State.INITIALIZING):
            raise Rejection(Kind.UNAVAILABLE, "the vehicle is lost, is driven by hand, or is not running")
        elif self.dialect.is_third and message.order_update_id:
            raise Rejection(Kind.MALFORMED, "a new order has the update id 0")
        else:
            order.begin(message, report.pose)
            self.pilot.start_afresh()
            self._name_the_map(order.steps[0].position.map_id)
            if not self.dialect.is_third:
                self._forget_ended_instant_actions()
        self._reported.clear()
        self._log.info("order %s, update %d: accepted", *order.ids)

    def _take_instant_action(self, action: Action) -> None:
        name, known = action.action_type, self.instant_runs.get(action.action_id)
        if (
            known
            and known.action == action
            and (known.is_open or (name == "cancelOrder" and not self.order.is_active))
        ):
            return None  # It has been sent again.
        self.instant_runs.pop(action.action_id, None)
        run = self.instant_runs[action.action_id] = Run(action)
        self._forget_ended_instant_actions(keep=MOST_ACTIONS)
        try:
            if name not in INSTANT_ACTIONS:
                raise ValueError(unknown_name("instant action", name, INSTANT_ACTIONS))
            if name == "startCharging" and (self.pilot.base_left() or not self.pilot.is_at_rest):
                raise ValueError("the vehicle charges only where it stands, and has yet to drive")
            check_parameters(action, self.abilities)
        except ValueError as error:
            return self._refuse(run, Kind.BAD_INSTANT_ACTION, str(error))
        self._reported.pop(Kind.BAD_INSTANT_ACTION, None)
        rivals = next((each for each in _OPPOSITES if name in each), ())
        for other in self.instant_runs.values():
            if other is not run and other.is_open and other.action.action_type in rivals:
                other.fail(f"{action.action_id} has taken its place")
        return self._begin(run)

    def _begin(self, run: Run) -> None:
        name = run.action.action_type
        if name == "cancelOrder":
            if self.dialect.version == "2.0":
                self._reported.clear()  # openTCS sends no new order while it sees a rejection.
            is_meant = run.action.parameter("orderId") in (None, self.order.ids[0])
            # After a restart there is no order, but the robot may still be on its way.
            if (
                not (is_meant and (self.order.is_active or not self.pilot.is_at_rest))
                or self.order.is_cancelled
            ):
                return self._refuse(run, Kind.NOTHING_TO_CANCEL, "there is no such order")
            self._cancel("the order has been cancelled")
        elif name in ("startPause", "stopPause"):
            self.is_paused = name == "startPause"
            if not self.is_paused and self.robot.report.state is State.USER_PAUSE:  # by another client
                self.robot.tell("resume", request=next(self.robot.requests), target=self.robot.report.request)
        elif name == "clearInstantActions":
            self._forget_ended_instant_actions()
        elif name in REQUESTS:
            self.requested.add(REQUESTS[name])
        return None

    def _see_through(self, run: Run) -> None:
        name = run.action.action_type
        if name in (*AT_ANY_TIME, "releaseFaultStop"):
            self._perform(run)
            if run.status is Status.FAILED:
                self._refuse(run, Kind.BAD_INSTANT_ACTION, run.result)
        elif (name in ("startPause", "cancelOrder") and not self.pilot.is_at_rest) or (
            name == "cancelOrder" and self.order.is_active
        ):
            run.enter(Status.RUNNING, self.robot.now)
        else:
            run.finish()

    def _perform(self, run: Run) -> None:
        self.performer.perform(run)
        if run.status is Status.FINISHED and run.action.action_type in HINTS:
            self._name_the_map(str(run.action.parameter("mapId") or ""))
            if not self.order.is_active and (node := run.action.parameter("lastNodeId")) is not None:
                self.order.put_on(str(node), self.robot.report.pose)

    def _cancel(self, why: str) -> None:
        """An action that has begun is not broken off, as that could leave a load half lifted."""
        self.order.is_cancelled = True
        for run in self.order.runs:
            if run.status in (Status.WAITING, Status.INITIALIZING):
                run.is_cancelled = True
                run.fail(why)

    def _name_the_map(self, map_id: str) -> None:
        if map_id and not self.abilities.minds_maps:
            self.abilities.map_id = map_id

    def _forget_ended_instant_actions(self, keep: int = 0) -> None:
        ended = [key for key, run in self.instant_runs.items() if not run.is_open]
        for key in ended[: max(len(ended) - keep, 0)]:
            del self.instant_runs[key]

    def _refuse(self, run: Run, kind: Kind, words: str) -> None:
        run.fail(words)
        self._report(Problem(kind, words, {"topic": "instantActions", "actionId": run.action.action_id}))

    def _report(self, problem: Problem) -> None:
        if self._reported.get(problem.kind) != problem:
            self._log.warning("%s: %s", self.dialect.error(problem)["errorType"], problem.words[:500])
        self._reported[problem.kind] = problem
