"""Orders through the whole simulated robot."""

import math

import numpy as np
import pytest
import shapely

from tests.support import vda_plant
from tests.support.vda_master import action, errors_of, node, status_of

both_drives = pytest.mark.parametrize("robot", ["robot", "differential"])


def nodes_passed(master):
    return list(dict.fromkeys(state["lastNodeId"] for state in master.heard["state"] if state["lastNodeId"]))


def slowest_between(master, first, last):
    """On the part of the track that is more than half a metre from both points."""
    away = [np.linalg.norm(master.track[:, 1:3] - point, axis=1) > 0.5 for point in (first, last)]
    return master.speeds[away[0] & away[1]].min()


@both_drives
def test_nodes_are_passed_within_their_deviation_without_a_stop(master_of, robot):
    master = master_of(robot, at=(2, 0, 180))
    line = [(2, 0), (0, 0), (-2, 0), (-2, 2.4), (-2, 4.8), (1, 4.8)]
    master.send(master.order(*(node(*point, near=0.4) for point in line[:-1]), node(*line[-1], 0.0)))
    master.until_done()
    track = shapely.LineString(master.track[:, 1:3])
    assert nodes_passed(master) == [f"{x:g},{y:g}" for x, y in line]
    assert slowest_between(master, line[0], line[-1]) > 0.15
    assert max(track.distance(shapely.Point(point)) for point in line) < 0.4
    assert shapely.LineString(line).buffer(0.3).contains(track)
    assert master.pose[:2] == pytest.approx(line[-1], abs=0.01) and not master.state["errors"]
    for before, state in zip(master.heard["state"], master.heard["state"][1:], strict=False):
        if state["lastNodeId"] != before["lastNodeId"]:
            position = state["agvPosition"]
            assert math.dist((position["x"], position["y"]), line[state["lastNodeSequenceId"] // 2]) < 0.4


@both_drives
def test_a_corner_without_a_deviation_is_not_cut(master_of, robot):
    master = master_of(robot, at=(-1, 0, 180))
    line = [(-1, 0), (-2, 0), (-2, 1)]
    master.send(master.order(*(node(*point) for point in line)))
    master.until_done()
    assert shapely.LineString(master.track[:, 1:3]).hausdorff_distance(shapely.LineString(line)) < 0.04


@pytest.mark.parametrize(("robot", "orientation"), [("robot", math.pi / 2), ("differential", math.pi)])
def test_edges_have_their_speed_and_orientation(master_of, robot, orientation):
    master, keys = master_of(robot), {"orientation": orientation, "rotationAllowed": False}
    master.send(master.order(node(0, 0), node(3, 0, near=0.2, **keys), node(5, 0, maxSpeed=0.3, **keys)))
    master.until_done()
    _, x, y, yaw = master.track.T
    assert master.speeds[x < 2].max() > 0.75 and 0.28 < master.speeds[x > 3.05].max() < 0.315
    assert np.cos(yaw[x > 0.05] - orientation).min() > math.cos(0.05) and np.abs(y).max() < 0.03


@both_drives
@pytest.mark.parametrize(
    ("spacing", "aside", "near"), [(1.0, 0.02, 0.0), (0.5, 0.03, 0.2), (0.1, 0.02, 0.05)]
)
def test_nodes_that_are_not_quite_in_line_are_passed_at_speed(master_of, robot, spacing, aside, near):
    master, line = master_of(robot), [(i * spacing, aside * (i % 2)) for i in range(round(4 / spacing) + 1)]
    master.send(master.order(*(node(*point, near=near) for point in line)))
    master.until_done()
    assert slowest_between(master, line[0], line[-1]) > 0.45


@pytest.mark.parametrize(("robot", "x"), [("robot", 2), ("robot", 3), ("differential", 2)])
def test_a_node_is_passed_with_its_heading(master_of, robot, x):
    master = master_of(robot)
    master.send(master.order(node(0, 0, 0.0), node(x, 0, 1.5, near=0.2), node(2 * x, 0, 0.0)))
    master.until_done()
    assert master.track[np.abs(master.track[:, 1] - x) < 0.2, 3].max() == pytest.approx(1.5, abs=0.05)


@both_drives
def test_a_first_node_with_a_wide_deviation_is_driven_to(master_of, robot):
    master, line = master_of(robot, at=(-1, 3, -90)), [(-1, 3), (-1, 0), (1, 0)]
    master.send(master.order(node(-1, 0, near=3.1), node(1, 0)))
    master.until_done()
    assert shapely.LineString(line).buffer(0.12).contains(shapely.LineString(master.track[:, 1:3]))


@both_drives
def test_a_base_that_grows_node_by_node_costs_no_stop_at_a_corner(master_of, robot):
    master = master_of(robot, at=(1, 0, 180))
    line = [(1, 0), (0, 0), (-1, 0), (-2, 0), (-2, 1), (-2, 2), (-2, 3)]
    for i in range(6):
        master.until(lambda state, i=i: state["lastNodeSequenceId"] >= 2 * (i - 1))
        master.send(
            master.order(*(node(*point, near=0.2) for point in line[i : i + 2]), update=i, first=2 * i)
        )
    master.until_done()
    assert slowest_between(master, line[0], line[-1]) > 0.1


def test_a_route_as_opentcs_sends_it(master_of):
    """An update for each step, two steps ahead, with no deviations. Each order has the same action id."""
    master = master_of("carrier", at=(3, 0.3, 180))
    for name, xs in [("pick", (3, 1.5, 0, -1, -2)), ("drop", (-2, -3))]:
        for i in range(len(xs) - 1):
            master.until(lambda state, i=i: state["lastNodeSequenceId"] >= 2 * (i - 1))
            stops = [node(x, 0, near=0.31 * (k == 0), released=k <= i + 1) for k, x in enumerate(xs)]
            if i == len(xs) - 2:
                stops[-1] = node(xs[-1], 0, actions=[action(name, "destination", "NONE")])
            master.send(master.order(*stops[i:], order_id=name, update=i, first=2 * i))
            assert (master.state["orderId"], master.state["orderUpdateId"]) == (name, i)
        assert master.outcome_of("destination") == "FINISHED"
    passing = (master.track[:, 1] < 0.5) & (master.track[:, 1] > -1.2)
    assert master.speeds[passing].min() > 0.7
    assert len(master.actions_run) == 2 and master.state["loads"] == []


def test_two_wheels_refuse_to_drive_sideways(master_of):
    master = master_of("differential")
    master.send(master.order(node(0, 0), node(3, 0, orientation=1.0)))
    assert errors_of(master.state) == ["orderError"] and master.state["orderId"] == ""


@both_drives
def test_a_trajectory_is_followed(master_of, robot):
    master = master_of(robot, at=(-0.8, 0, 180))
    points = [{"x": -0.8, "y": 0}, {"x": -2.3, "y": 0, "weight": 0.5**0.5}, {"x": -2.3, "y": 1.5}]
    quarter = {"degree": 2, "knotVector": [0, 0, 0, 1, 1, 1], "controlPoints": points}
    master.send(master.order(node(-0.8, 0), node(-2.3, 1.5, trajectory=quarter)))
    master.until_done()
    assert np.abs(np.linalg.norm(master.track[:, 1:3] - (-0.8, 1.5), axis=1) - 1.5).max() < 0.05
    assert slowest_between(master, (-0.8, 0), (-2.3, 1.5)) > 0.2


def test_it_waits_at_the_end_of_the_base_and_acts_there_once(master_of):
    master, pick = master_of("carrier"), action("pick", "p", loadId="box")
    master.send(master.order(node(0, 0), node(2, 0, actions=[pick]), node(4, 0, released=False)))
    master.until(lambda state: status_of(state, "p") == "FINISHED")
    master.run(2)
    assert master.pose[0] == pytest.approx(2, abs=0.01) and master.state["newBaseRequest"]
    assert master.state["loads"] == [{"loadId": "box"}]
    update = master.order(
        node(2, 0, actions=[pick]), node(3, 0, actions=[action("drop", "d")]), update=1, first=2
    )
    master.send(update)
    master.send(update)
    master.until(lambda state: status_of(state, "d") == "FINISHED")
    assert master.pose[0] == pytest.approx(3, abs=0.01) and len(master.actions_run) == 2
    assert (master.state["loads"], master.state["errors"], master.state["orderUpdateId"]) == ([], [], 1)


@both_drives
def test_a_base_that_grows_in_time_costs_no_stop(master_of, robot):
    master = master_of(robot)
    master.send(
        master.order(node(0, 0), node(2, 0, near=0.2), node(4, 0, near=0.2), node(6, 0, released=False))
    )
    for update, x in enumerate((4, 6, 8), 1):
        master.until(lambda state, x=x: state["lastNodeId"] == f"{x - 2},0")
        master.send(master.order(node(x, 0, near=0.2), node(x + 2, 0, near=0.2), update=update, first=x))
    master.until_done()
    assert master.state["lastNodeId"] == "10,0" and slowest_between(master, (0, 0), (10, 0)) > 0.5


@both_drives
@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_a_pause_and_a_cancel(master_of, robot, version):
    master = master_of(robot, version)
    master.send(
        master.order(node(0, 0), node(4, 0, near=0.2), node(9, 0, actions=[action("stopCharging", "a")]))
    )
    master.run(2.5)
    pause = master.ask("startPause")
    assert status_of(master.state, pause) == "RUNNING" and not master.state["paused"]
    assert master.outcome_of(pause) == "FINISHED" and master.state["paused"]
    stood = master.pose
    master.run(2)
    assert master.pose == pytest.approx(stood, abs=0.005) and len(master.state["nodeStates"]) == 2
    assert master.outcome_of(master.ask("stopPause")) == "FINISHED"
    master.until(lambda state: state["lastNodeId"] == "4,0")
    cancel = master.ask("cancelOrder")
    assert status_of(master.state, cancel) == "RUNNING"
    assert master.outcome_of(cancel) == "FINISHED" and master.speeds[-1] < 0.01
    state = master.state
    assert (state["nodeStates"], state["edgeStates"], state["errors"], state["orderId"]) == ([], [], [], "o")
    assert status_of(state, "a") == "FAILED" and state["lastNodeId"] == "4,0"
    assert master.outcome_of(master.ask("cancelOrder")) == "FAILED"
    assert errors_of(master.state) == ["NO_ORDER_TO_CANCEL" if version == "3.0" else "noOrderToCancel"]
    master.send(master.order(node(4, 0, near=2.0), node(7, 0), order_id="next"))
    master.until_done()
    assert master.pose[0] == pytest.approx(7, abs=0.01) and not master.state["errors"]


def test_without_its_broker_it_finishes_the_base(master_of):
    master = master_of()
    master.send(master.order(node(0, 0), node(3, 0), node(6, 0, released=False)))
    master.call(vda_plant.set_connected, False)
    master.run(9)
    assert master.pose[0] == pytest.approx(3, abs=0.01) and master.state["lastNodeId"] == "0,0"
    master.call(vda_plant.set_connected, True)
    master.run(0.1)
    assert master.state["lastNodeId"] == "3,0" and len(master.heard["factsheet"]) >= 2


@pytest.mark.parametrize("how", [["reactivate"], ["kill", "revive"]])
def test_after_a_restart_it_stops_and_answers_a_cancel(master_of, how):
    master = master_of()
    master.send(master.order(node(0, 0), node(9, 0)))
    master.run(2.5)
    for each in how:
        master.call(vda_plant.strike, each, "VdaVehicle0")
    assert master.outcome_of(master.ask("cancelOrder")) in ("FINISHED", "FAILED")
    master.run(3)
    assert master.pose[0] < 4 and master.speeds[-1] == 0 and not master.state["driving"]
    master.send(master.order(node(master.pose[0], 0), node(5, 0), order_id="again"))
    master.until_done()
    assert master.pose[0] == pytest.approx(5, abs=0.01)


def test_an_order_that_is_sent_again_after_a_restart_does_not_repeat_its_action(master_of):
    master = master_of("carrier")
    order = master.order(node(0, 0, actions=[action("scan", "s")]), node(1, 0))
    master.send(order)
    master.until(lambda state: status_of(state, "s") == "RUNNING")
    master.call(vda_plant.strike, "reactivate", "VdaVehicle0")
    master.until(
        lambda state: not state["orderId"] and not state["errors"] and state["operatingMode"] == "AUTOMATIC"
    )
    master.send(order)
    master.until_done()
    assert status_of(master.state, "s") == "FINISHED" and len(master.actions_run) == 1


def test_an_order_outlives_a_restart_of_the_robot(master_of):
    master = master_of()
    master.send(master.order(node(0, 0), node(2, 0), node(5, 0)))
    master.run(2)
    master.call(vda_plant.strike, "kill", "MobilityManager0")
    master.until(lambda state: errors_of(state) == ["vehicleError"])
    master.call(vda_plant.strike, "revive", "MobilityManager0")
    master.run(3)
    if master.state["errors"]:
        assert master.outcome_of(master.ask("releaseFaultStop")) == "FINISHED"
    master.until_done()
    assert nodes_passed(master) == ["0,0", "2,0", "5,0"] and master.pose[0] == pytest.approx(5, abs=0.01)


def test_a_failed_action_halts_the_order_until_it_is_cancelled(master_of):
    master = master_of("carrier")
    picks = [action("pick", "p"), action("scan", "s", argument=1)]
    master.send(master.order(node(0, 0, actions=picks), node(2, 0)))
    master.until(lambda state: status_of(state, "s") == "RUNNING")
    master.call(vda_plant.strike, "reactivate", "Simulator0")
    assert master.outcome_of("s") == "FAILED"
    master.run(3)
    assert master.pose[0] < 0.01 and "orderActionError" in errors_of(master.state)
    assert master.outcome_of(master.ask("cancelOrder")) == "FINISHED"


def test_an_edge_through_a_rack_is_not_driven(master_of):
    master = master_of(at=(2.7, 0, 0))
    master.send(master.order(node(2.7, 0), node(2.7, 4.8)))
    master.until(lambda state: state["errors"])
    master.run(3)
    assert abs(master.pose[1]) < 1.0 and master.state["nodeStates"]
    assert master.outcome_of(master.ask("cancelOrder")) == "FINISHED" and not master.state["errors"]


def test_it_charges_and_leaves_for_the_next_order(master_of):
    master = master_of(at=(-3, 11, 90))
    assert master.outcome_of(master.ask("startCharging")) == "FINISHED"
    assert master.state["batteryState"]["charging"]
    assert master.outcome_of(master.ask("stopCharging")) == "FINISHED"
    master.send(master.order(node(-3, 11, actions=[action("startCharging", "c")])))
    assert master.outcome_of("c") == "FINISHED"
    master.send(master.order(node(-3, 11), node(-3, 10), order_id="away"))
    master.until_done()
    assert not master.state["batteryState"]["charging"] and master.pose[1] == pytest.approx(10, abs=0.01)


@pytest.mark.parametrize(
    ("version", "position", "is_known", "error", "hint"),
    [
        ("2.0", "agvPosition", "positionInitialized", "localizationError", "initPosition"),
        ("3.0", "mobileRobotPosition", "localized", "LOCALIZATION_ERROR", "initializePosition"),
    ],
)
def test_a_lost_pose_is_reported_and_can_be_set(master_of, version, position, is_known, error, hint):
    master = master_of(version=version, at=(3, 0, 0), pose_source="camera")
    master.call(vda_plant.strike, "kill", "Localizer0")
    master.until(lambda state: not state[position][is_known])
    assert [(each["errorType"], each["errorLevel"]) for each in master.state["errors"]] == [(error, "FATAL")]
    master.send(master.order(node(3, 0), node(4, 0)))
    assert master.state["orderId"] == ""
    master.call(vda_plant.strike, "revive", "Localizer0")
    assert (
        master.outcome_of(master.ask(hint, x=3.1, y=0.05, theta=0, mapId="depot", lastNodeId="n"))
        == "FINISHED"
    )
    assert master.state[position][is_known] and master.state["lastNodeId"] == "n"
    assert master.state[position]["x"] == pytest.approx(3, abs=0.02)


@pytest.mark.parametrize("version", ["2.0", "2.1", "3.0"])
def test_every_kind_of_message_is_valid(shared, master_of, version):
    master = master_of("carrier", version)
    master.send(
        master.order(
            node(0, 0, actions=[action("pick", "p", loadId=7)]), node(1, 0), node(2, 0, released=False)
        )
    )
    master.send(b"{")
    sheets = len(master.heard["factsheet"])
    for name in ("factsheetRequest", "stateRequest"):
        assert master.outcome_of(master.ask(name)) == "FINISHED"
    master.until(lambda state: state["lastNodeId"] == "1,0")
    assert len(master.heard["factsheet"]) == sheets + 1
    for messages in master.heard.values():
        assert [each["headerId"] for each in messages] == list(range(len(messages)))


def test_a_failure_at_the_last_node_keeps_the_next_order_from_driving_off(master_of):
    master = master_of("carrier")
    master.send(master.order(node(0, 0, actions=[action("pick", "p")])))
    master.until(lambda state: status_of(state, "p") == "RUNNING")
    master.call(vda_plant.strike, "reactivate", "Simulator0")
    assert master.outcome_of("p") == "FAILED"
    assert [error["errorLevel"] for error in master.state["errors"]] == ["FATAL"]
    following = master.order(node(0, 0), node(2, 0)) | {"orderId": "next"}
    master.send(following)
    master.run(3)
    assert master.pose[0] < 0.01 and master.state["orderId"] != "next"
    assert master.outcome_of(master.ask("cancelOrder")) == "FINISHED"
    master.send(following)
    master.until(lambda _: master.pose[0] > 1.9)
