"""What the vehicle accepts and rejects, with a robot that stands still."""

import copy
import json
import logging
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from guideless.files.robot import read_robot
from guideless.fleet.robots import Report
from guideless.geometry.pose import Pose
from guideless.mobility.actions import ActionStatus
from guideless.mobility.terms import State
from guideless.vda5050.dialect import VERSIONS, Dialect
from guideless.vda5050.publisher import Publisher
from guideless.vda5050.robot import Abilities, RemoteRobot
from guideless.vda5050.vehicle import Vehicle
from tests.support.paths import EXAMPLES
from tests.support.vda_master import Writer, action, check_against_the_schema, errors_of, node, status_of

ROBOT = read_robot(EXAMPLES / "robots/a/carrier.yaml")


class Desk(Writer):
    def __init__(self, version="2.0"):
        super().__init__(version)
        log = logging.getLogger(__name__)
        dialect = Dialect(version, "guideless", "1")
        self.vehicle = Vehicle(dialect, Abilities(ROBOT), RemoteRobot.of(1, ROBOT, 1), "", log)
        self.publisher, self.commands, self.now = Publisher(self.vehicle, lambda: 0.0), [], 0.0
        self.hear()

    def hear(self, state=State.IDLE, x=0.0):
        self.vehicle.hear(Report(state, Pose(x, 0.0), site="depot", action=ActionStatus()), self.now)

    def send(self, message, topic="order"):
        self.now += 0.01
        payload = message if isinstance(message, bytes) else json.dumps(message).encode()
        self.vehicle.receive(topic, payload, self.now)
        for _ in range(2):
            self.commands += self.vehicle.step(self.now)
        self.state = json.loads(dict(self.publisher.due(self.now))["state"], parse_constant=pytest.fail)
        check_against_the_schema(self.version, "state", self.state)
        return self.state

    def usual(self, **keys):
        return self.order(
            node(0, 0), node(2, 0, actions=[action("pick", "p")]), node(4, 0, released=False), **keys
        )


def progress(state):
    return [state[key] for key in ("orderId", "orderUpdateId", "nodeStates", "edgeStates", "actionStates")]


def changed(message, path, value):
    holder = message = copy.deepcopy(message)
    for key in path[:-1]:
        holder = holder[key]
    if value is ...:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return message


MALFORMED = ("validationError", "VALIDATION_FAILURE")
OVERSIZED = ("validationError", "INSUFFICIENT_MEMORY")
UNSUPPORTED, BAD_ACTION = ("orderError", "UNSUPPORTED_PARAMETER"), ("orderError", "INVALID_ORDER_ACTION")
BAD_ORDERS = [
    (["orderId"], ..., MALFORMED),
    (["orderUpdateId"], "0", MALFORMED),
    (["version"], "1.1.0", MALFORMED),
    (["serialNumber"], "2", MALFORMED),
    (["nodes"], [], MALFORMED),
    (["edges", 1], ..., MALFORMED),
    (["edges", 0, "sequenceId"], 5, MALFORMED),
    (["edges", 1, "released"], True, MALFORMED),
    (["nodes", 1, "nodePosition", "x"], math.nan, MALFORMED),
    (["nodes", 2, "actions"], [action("drop", "p")], MALFORMED),
    (["edges", 0, "trajectory"], {"controlPoints": [{"x": 0, "y": 0}, {"x": 2, "y": 1}]}, MALFORMED),
    (["nodes", 1, "actions"], [action("pick") for _ in range(101)], OVERSIZED),
    (["padding"], "x" * 2**20, OVERSIZED),
    (["nodes", 1, "nodePosition"], ..., UNSUPPORTED),
    (["edges", 0, "maxSpeed"], 0, UNSUPPORTED),
    (["edges", 0, "maxHeight"], 0.5, UNSUPPORTED),
    (["nodes", 1, "actions"], [action("fly")], BAD_ACTION),
    (["nodes", 1, "actions"], [action("pick", height="high")], BAD_ACTION),
    (["edges", 0, "actions"], [action("scan")], BAD_ACTION),
    (["nodes", 0, "nodePosition", "x"], 0.5, ("noRouteError", "START_NODE_OUT_OF_RANGE")),
]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(("path", "value", "errors"), BAD_ORDERS, ids=range(len(BAD_ORDERS)))
def test_a_bad_order_gets_its_error_until_a_good_one_comes(version, path, value, errors):
    desk = Desk(version)
    state = desk.send(changed(desk.usual(), path, value))
    assert errors_of(state) == [errors[version == "3.0"]]
    assert progress(state) == ["", 0, [], [], []] and not desk.commands
    assert not desk.send(desk.usual())["errors"] and [each.operation for each in desk.commands] == ["move"]


@pytest.mark.parametrize("version", VERSIONS)
def test_a_message_that_does_not_fit_the_held_order_changes_nothing(version):
    desk = Desk(version)
    desk.send(desk.usual())
    held = progress(desk.send(desk.order(node(2, 0), node(5, 0), update=2, first=2)))
    for message, errors in [
        (desk.usual(order_id="other"), ("orderError", "OTHER_ORDER_ACTIVE")),
        (
            desk.order(node(5, 0), node(6, 0), update=1, first=4),
            ("orderUpdateError", "OUTDATED_ORDER_UPDATE"),
        ),
        (desk.order(node(2, 0), node(6, 0), update=3, first=2), ("orderUpdateError", "VALIDATION_FAILURE")),
        *((payload, MALFORMED) for payload in (b"", b"[]", b"\xff", b"[" * 100_000)),
    ]:
        assert progress(desk.send(message)) == held and errors[version == "3.0"] in errors_of(desk.state)


def test_an_error_names_the_message_that_it_is_about():
    desk = Desk()
    message = changed(desk.usual(), ["nodes", 1, "actions"], [action("fly", "f")])
    (error,) = desk.send(message)["errors"]
    references = {each["referenceKey"]: each["referenceValue"] for each in error["errorReferences"]}
    assert (
        references.items() >= {"orderId": "o", "actionId": "f", "headerId": str(message["headerId"])}.items()
    )


def test_an_update_replaces_the_horizon_and_its_actions():
    desk = Desk()
    desk.send(desk.order(node(0, 0), node(2, 0), node(4, 0, released=False, actions=[action("pick", "old")])))
    state = desk.send(desk.order(node(2, 0), node(2, 3, actions=[action("pick", "new")]), update=1, first=2))
    assert [each["nodeId"] for each in state["nodeStates"]] == ["2,0", "2,3"]
    assert [each["actionId"] for each in state["actionStates"]] == ["new"]


@pytest.mark.parametrize(
    ("version", "errors"), [("2.0", []), ("2.1", ["orderError"]), ("3.0", ["UNKNOWN_MAP_ID"])]
)
def test_only_version_2_0_takes_any_map(version, errors):
    desk = Desk(version)
    assert errors_of(desk.send(json.dumps(desk.usual()).replace("depot", "hall").encode())) == errors


def test_a_person_who_takes_over_ends_the_order():
    desk = Desk()
    desk.send(desk.order(node(0, 0), node(2, 0, released=False)))
    desk.hear(State.MANUAL_CONTROL)
    state = desk.send(desk.instant(), "instantActions")
    assert (state["operatingMode"], state["nodeStates"]) == ("MANUAL", []) and not desk.commands
    assert errors_of(desk.send(desk.usual(order_id="other"))) == ["orderError"]


@pytest.mark.parametrize("state", [State.REMOTE_CONTROL, State.EMERGENCY_STOP, State.IDLE])
@pytest.mark.parametrize(
    ("near", "x", "last"), [(0.0, 0.05, "0,0"), (0.5, 0.4, "0,0"), (0.0, 0.2, ""), (0.5, 9, "")]
)
def test_a_vehicle_that_is_taken_off_its_last_node_has_none(state, near, x, last):
    desk = Desk()
    assert desk.send(desk.order(node(0, 0, near=near)))["lastNodeId"] == "0,0"
    desk.hear(state, x)
    assert desk.send(desk.instant(), "instantActions")["lastNodeId"] == last


@pytest.mark.parametrize(
    ("version", "errors"), [("2.0", ["noOrderToCancel"]), ("2.1", ["noRouteError", "noOrderToCancel"])]
)
def test_a_cancel_ends_a_rejection_in_version_2_0(version, errors):
    desk = Desk(version)
    assert errors_of(desk.send(desk.order(node(5, 0)))) == ["noRouteError"]
    assert errors_of(desk.send(desk.instant(action("cancelOrder")), "instantActions")) == errors


@pytest.mark.parametrize("instant", [action("fly"), action("initPosition", x=1), action("pick")])
def test_a_bad_instant_action_fails(instant):
    desk = Desk()
    state = desk.send(desk.instant(instant), "instantActions")
    assert status_of(state, instant["actionId"]) == "FAILED" and state["errors"] and not desk.commands


def test_an_order_that_comes_during_a_pause_waits():
    desk = Desk()
    desk.send(desk.instant(action("startPause")), "instantActions")
    assert desk.send(desk.usual())["paused"] and not desk.commands
    assert not desk.send(desk.instant(action("stopPause")), "instantActions")["paused"] and desk.commands


def test_the_pause_of_another_client_is_reported_and_can_be_ended():
    desk = Desk()
    desk.send(desk.usual())
    desk.hear(State.USER_PAUSE)
    assert desk.send(desk.instant(action("stopPause")), "instantActions")["paused"]
    assert [each.operation for each in desk.commands] == ["move", "resume"]


def paths_in(value, path=()):
    inner = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    return [found for key, each in inner for found in [(*path, key), *paths_in(each, (*path, key))]]


CURVE = {
    "degree": 2,
    "knotVector": [0, 0, 0, 1, 1, 1],
    "controlPoints": [{"x": x, "y": x % 2, "weight": 1} for x in range(3)],
}
ODD_VALUES = [..., None, True, "", "\ud800", [], {}, 0, -1, 1e-300, 1e300, 1e7, 2**64, 10**400, math.inf]


@settings(max_examples=400)
@given(st.sampled_from(VERSIONS), st.data())
def test_no_value_anywhere_breaks_the_vehicle(version, data):
    desk = Desk(version)
    edge = {"trajectory": CURVE, "maxSpeed": 1, "orientation": 0, "maxRotationSpeed": 1}
    hint = action("initPosition", x=0, y=0, theta=0, mapId="depot", lastNodeId="n")
    order = desk.order(
        node(0, 0, 0), node(2, 0, 1, near=0.1, **edge), node(3, 0, actions=[action("pick", height=1)])
    )
    topic, message = data.draw(
        st.sampled_from([("order", order)] * 3 + [("instantActions", desk.instant(hint))])
    )
    path, value = data.draw(st.sampled_from(paths_in(message))), data.draw(st.sampled_from(ODD_VALUES))
    state = desk.send(changed(message, path, value), topic)
    assert bool(state["orderId"]) == (topic == "order" and not state["errors"])
    assert all(
        math.isfinite(pose.x + pose.yaw)
        for each in desk.commands
        if each.move
        for pose in each.move.lane.path
    )
