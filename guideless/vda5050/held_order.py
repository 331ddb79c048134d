"""The order that the vehicle holds: which messages become it or join it, and what is left of it."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from guideless.geometry.pose import Pose, wrap
from guideless.vda5050.actions import Run, Status, check_node_action
from guideless.vda5050.dialect import Kind, Rejection
from guideless.vda5050.messages import MOST_NODES, Edge, Node, Order, Position
from guideless.vda5050.robot import Abilities
from guideless.vda5050.way import SAME_HEADING, Way

ON_A_NODE = 0.1  # metres, where its allowed deviation is less
MOST_RUNS = 1000  # of one order, in the state


@dataclass(frozen=True, eq=False)
class Step:
    """A node, and the edge that leads to it; the first of an order has none."""

    edge: Edge | None
    node: Node
    position: Position
    way: Way
    runs: list[Run]

    @property
    def leeway(self) -> float:
        """Of the heading at the node."""
        return math.pi if self.position.theta is None else abs(self.position.allowed_deviation_theta or 0.0)

    def admits_heading(self, yaw: float) -> bool:
        return abs(wrap(yaw - (self.position.theta or 0.0))) <= max(self.leeway, SAME_HEADING)


class HeldOrder:
    def __init__(self, abilities: Abilities) -> None:
        self._abilities = abilities
        self.message: Order | None = None  # the last that was accepted
        self.steps: list[Step] = []  # still to come
        self.last: Step | None = None  # that was traversed
        self.last_node = ("", 0)  # its id and sequence id
        self.triggered: list[Run] = []
        self.is_cancelled = False
        self._left_at: Pose | None = None  # by the last order, or by the hint that named a node

    @property
    def ids(self) -> tuple[str, int]:
        return (self.message.order_id, self.message.order_update_id) if self.message else ("", 0)

    @property
    def runs(self) -> list[Run]:
        return [*self.triggered, *(run for step in self.steps for run in step.runs)]

    @property
    def failed_run(self) -> Run | None:
        """The order does not go on after it."""
        return next(
            (run for run in self.triggered if run.status is Status.FAILED and not run.is_cancelled), None
        )

    @property
    def is_active(self) -> bool:
        """One whose last action has failed is not over, or the next would drive off with the load in any state."""
        is_halted = self.failed_run is not None and not self.is_cancelled
        return bool(self.steps) or any(run.is_open for run in self.triggered) or is_halted

    def begin(self, order: Order, pose: Pose) -> None:
        if self.is_active:
            raise Rejection(Kind.BUSY, f"order {self.ids[0]} is not over; cancel it first")
        first = self._step(order, None, order.nodes[0], None)
        steps = [first, *self._steps_after(first, order)]
        _check_the_ids([run for step in steps for run in step.runs])
        if not first.position.admits(pose, ON_A_NODE):
            words = f"the vehicle is at {pose}, outside the allowed deviation of the first node"
            raise Rejection(Kind.TOO_FAR, words, nodeId=first.node.node_id)
        self.message, self.steps, self.last, self.triggered, self.is_cancelled = order, steps, None, [], False

    def update(self, order: Order) -> None:
        """Of the first node, only its ids are read: it is as it was released."""
        if order.order_update_id < self.ids[1]:
            raise Rejection(Kind.OUTDATED, f"the vehicle has update {self.ids[1]} already")
        if self.is_cancelled:
            raise Rejection(Kind.AFTER_CANCEL, "the order has been cancelled")
        base = [step for step in self.steps if step.node.released]
        joint, first = base[-1] if base else self.last, order.nodes[0]
        assert joint is not None
        if (first.node_id, first.sequence_id) != (joint.node.node_id, joint.node.sequence_id):
            words = f"an update must begin with the last released node, {joint.node.node_id} ({joint.node.sequence_id})"
            raise Rejection(Kind.NOT_JOINED, words, nodeId=first.node_id)
        steps = base + self._steps_after(joint, order)
        if len(steps) > MOST_NODES:
            raise Rejection(Kind.OVERSIZED, f"over {MOST_NODES} nodes would lie ahead")
        _check_the_ids([*self.triggered, *(run for step in steps for run in step.runs)])
        self.message, self.steps = order, steps

    def traverse(self) -> None:
        self.last = self.steps.pop(0)
        self.last_node = (self.last.node.node_id, self.last.node.sequence_id)
        self.triggered = [*self.triggered, *self.last.runs][-MOST_RUNS:]

    def put_on(self, node_id: str, pose: Pose | None) -> None:
        self.last_node, self._left_at = (node_id, 0), pose

    def note_pose(self, pose: Pose) -> None:
        """A master control routes from the last node, so a vehicle that is taken elsewhere has none."""
        if self.is_active or self._left_at is None:
            self._left_at = pose
        elif pose.distance_to(self._left_at) > ON_A_NODE:
            last = self.last
            is_on_it = (
                last and last.node.node_id == self.last_node[0] and last.position.admits(pose, ON_A_NODE)
            )
            if not is_on_it:
                self.put_on("", pose)

    def clear(self) -> None:
        self.triggered, self.steps = self.runs, []

    def _steps_after(self, first: Step, order: Order) -> list[Step]:
        steps = [first]
        for (_, node), edge in zip(pairwise(order.nodes), order.edges, strict=True):
            steps.append(self._step(order, edge, node, steps[-1].position))
        return steps[1:]

    def _step(self, order: Order, edge: Edge | None, node: Node, start: Position | None) -> Step:
        abilities, position = self._abilities, node.node_position
        if position is None:
            raise Rejection(
                Kind.UNSUPPORTED, "every node needs a position", nodeId=node.node_id, parameter="nodePosition"
            )
        if not abilities.knows_map(position.map_id):
            raise Rejection(
                Kind.UNKNOWN_MAP, f"the vehicle's map is {abilities.map_id!r}", mapId=position.map_id
            )
        for action in node.actions:
            check_node_action(action, abilities)
        runs = [Run(action, f"{order.order_id} {node.sequence_id}") for action in node.actions]
        if edge is None or start is None:
            return Step(None, node, position, Way.at(position), runs)
        if edge.actions:
            raise Rejection(
                Kind.BAD_ACTION, "this vehicle acts only at nodes", actionId=edge.actions[0].action_id
            )
        if edge.min_height or (edge.max_height is not None and edge.max_height < abilities.robot.headroom):
            words = f"this vehicle is {abilities.robot.headroom:g} m tall with a load, and cannot change its height"
            raise Rejection(Kind.UNSUPPORTED, words, edgeId=edge.edge_id)
        return Step(edge, node, position, Way.of(edge, start, position, abilities.agility), runs)


def _check_the_ids(runs: list[Run]) -> None:
    for action_id, count in Counter(run.action.action_id for run in runs).most_common(1):
        if count > 1:
            raise Rejection(Kind.MALFORMED, f"two actions have the id {action_id}")
    if sum(run.is_open for run in runs) > MOST_RUNS:
        raise Rejection(Kind.OVERSIZED, f"over {MOST_RUNS} actions would lie ahead")
