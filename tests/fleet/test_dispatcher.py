from dataclasses import replace

import pytest

from guideless.causes import Cause, Reason
from guideless.errors import GuidelessError, InputError
from guideless.fleet.robots import Report
from guideless.geometry.pose import Pose
from guideless.mobility.terms import Mode, Result, State
from tests.support.fleets import WatchedFleet

WEST, EAST, NORTH = (-2, 4.8), (15.5, 4.8), (15.5, 9.6)


@pytest.fixture(params=["along lanes", "direct"])
def fleet(request, depot, tmp_path):
    """Robot 1 is some seconds into order 1, from the west to the east."""
    has_traffic = request.param == "along lanes"
    fleet = WatchedFleet(depot, [WEST, NORTH][: 1 + has_traffic], (), tmp_path / "orders", has_traffic)
    fleet.order(EAST, 1)
    while fleet.robots[1].pose.x < 3:
        fleet.step()
    yield fleet
    fleet.book.close()


def stands(fleet):
    fleet.wait(2)
    fleet.tracks.clear()
    fleet.wait(20)
    return len(set(fleet.tracks[1])) == 1 and not fleet.is_at(1, EAST)


def test_the_nearest_idle_robot_is_the_nearest_by_the_lanes(depot):
    fleet = WatchedFleet(depot, [(6.75, 4.8), (-2, 0), (8, 9.6)])
    first, second = fleet.order("A3"), fleet.order((5, 0))
    fleet.step()
    assert [fleet.book.get(order).robot for order in (first, second)] == [2, 1]


def test_a_robot_takes_its_orders_oldest_first(depot):
    fleet = WatchedFleet(depot, [WEST])
    orders = [fleet.order(place, 1) for place in ("B5", "dock", "B5", "C1")]
    fleet.finish(*orders)
    assert sorted(orders, key=lambda order: fleet.book.get(order).updated) == orders


def test_an_order_that_would_only_queue_for_its_place_lets_another_go_first(depot):
    fleet = WatchedFleet(depot, [WEST, EAST])
    orders = [fleet.order(place) for place in ("A3", "A3", "C1")]
    fleet.step()
    assert list(map(fleet.state, orders)) == ["running", "queued", "running"]
    fleet.finish(*orders)


@pytest.mark.parametrize(
    ("to", "robot", "words"),
    [("A4", 0, "A3"), ("A3", 7, "robot"), ((6, 1.75), 0, "goal"), ((float("nan"), 0), 0, "finite")],
)
def test_a_bad_order_is_refused_at_once(depot, to, robot, words):
    fleet = WatchedFleet(depot, [WEST])
    with pytest.raises(GuidelessError, match=words):
        fleet.order(to, robot)
    assert not fleet.book.open


@pytest.mark.parametrize("restart", [False, True])
def test_pause_and_resume(fleet, restart):
    fleet.intake.pause(1)
    assert stands(fleet)
    assert fleet.robots[1].machine.state is State.USER_PAUSE
    if restart:
        fleet.restart()
        assert stands(fleet)
    fleet.intake.resume(1)
    fleet.finish(1)
    assert fleet.is_at(1, EAST)


@pytest.mark.parametrize("restart", [False, True])
def test_cancel_stops_the_robot_and_frees_it(fleet, restart):
    if restart:
        fleet.restart()
        fleet.step()
    fleet.intake.cancel(1)
    assert stands(fleet)
    assert fleet.intake.cancel(1).state.value == "cancelled"
    with pytest.raises(InputError, match="cancelled already"):
        fleet.intake.pause(1)
    fleet.finish(fleet.order("dock", 1))


def test_redirect_never_goes_to_the_old_goal(fleet):
    fleet.intake.redirect(1, "dock")
    fleet.finish(1)
    assert fleet.is_at(1, "dock")
    assert max(pose.x for pose in fleet.tracks[1]) < 5


def test_stopping_all_outlasts_a_restart(fleet):
    fleet.book.stopped = True
    assert stands(fleet)
    fleet.restart()
    assert stands(fleet)
    fleet.book.stopped = False
    fleet.finish(1)


def test_stopping_all_ends_remote_control(depot):
    fleet = WatchedFleet(depot, [WEST])
    fleet.robots[1].machine.switch_mode(Mode.REMOTE_MODE)
    fleet.wait(2)
    assert fleet.robots[1].machine.state is State.REMOTE_CONTROL
    fleet.book.stopped = True
    fleet.wait(1)
    assert fleet.robots[1].machine.state is State.IDLE


def test_a_fault_stop_fails_the_order_with_the_reason(fleet):
    fleet.robots[1].machine.switches(emergency=False, fault=True)
    fleet.wait(1)
    assert (fleet.state(1), fleet.book.get(1).reason.cause) == ("failed", Cause.FAULT_STOP)


def test_a_robot_that_was_driven_by_hand_goes_on_from_where_it_is(fleet):
    robot = fleet.robots[1]
    fleet.intake.pause(1)
    fleet.wait(2)
    robot.machine.switch_mode(Mode.MANUAL_MODE)
    robot.pose = Pose(-2, 0)
    fleet.wait(2)
    robot.machine.switch_mode(Mode.AUTONOMOUS_MODE)
    fleet.intake.resume(1)
    fleet.finish(1)
    assert fleet.is_at(1, EAST)


def test_a_lost_notice_does_not_strand_the_order(fleet):
    fleet.robots[1].machine.finished(Result.ABORTED, Reason(words="never heard"))
    fleet.robots[1].machine.at_rest()
    fleet.robots[1].machine.notices.clear()
    fleet.finish(1)


def test_an_order_that_ended_while_the_manager_was_down_is_not_run_again(fleet):
    robot = fleet.robots[1]
    while not fleet.book.get(1).last_move:
        fleet.step()
    while robot.machine.state is not State.IDLE:
        robot.step(0.25)
    late, request = robot.machine.notices.pop(), robot.machine.request
    fleet.restart()
    fleet.wait(2.5)
    robot.machine.notices.append(late)
    fleet.wait(10)
    assert (fleet.state(1), robot.machine.request) == ("done", request)


@pytest.mark.parametrize("every", [7.25, 19.0])
def test_restarts_lose_no_order_and_complete_none_twice(depot, tmp_path, every):
    fleet = WatchedFleet(depot, [WEST, EAST, NORTH], path=tmp_path / "orders")
    goals = [Pose(x, y, 0.5) for x in (3, 10) for y in (0, 4.8, 9.6)]
    orders = [fleet.intake.submit(goal, 0, f"wms-{i}").id for i, goal in enumerate(goals)]
    arrivals = []
    for robot in fleet.robots.values():
        finished = robot.machine.finished
        robot.machine.finished = lambda result, r=robot, f=finished: (arrivals.append(r.pose), f(result))
    while fleet.book.open and fleet.time < 600:
        fleet.run(every)
        fleet.restart()
        assert [fleet.intake.submit(goal, 0, f"wms-{i}").id for i, goal in enumerate(goals)] == orders
    fleet.finish(*orders)
    assert [sum(pose.distance_to(goal) < 1e-6 for pose in arrivals) for goal in goals] == [1] * 6


@pytest.mark.parametrize("restart", [False, True])
def test_a_silent_robot_keeps_its_reservations(depot, tmp_path, restart):
    fleet = WatchedFleet(depot, [WEST, NORTH], path=tmp_path / "orders")
    first = fleet.order((12, 4.8), 1)
    while fleet.robots[1].pose.x < 3:
        fleet.step()
    fleet.robots[1].silent = True
    if restart:
        fleet.restart()
    second = fleet.order((9, 4.8), 2)
    fleet.wait(60)
    assert fleet.dispatcher.robots[1].is_silent(fleet.time)
    assert not any(2 < pose.x < 12.8 and 4 < pose.y < 6 for pose in fleet.tracks[2])
    assert fleet.book.get(second).reason.cause is Cause.WAY_BLOCKED
    fleet.robots[1].silent = False
    fleet.finish(first, second)


@pytest.mark.parametrize("why", ["silent", "paused"])
def test_others_go_round_a_robot_that_has_halted(depot, why):
    fleet = WatchedFleet(depot, [WEST, (-3, 4.8)])
    first = fleet.order(EAST, 1)
    while fleet.robots[1].pose.x < 3:
        fleet.step()
    second = fleet.order((15.5, 7.2), 2)
    fleet.wait(1)
    if why == "silent":
        fleet.robots[1].silent = True
    else:
        fleet.intake.pause(first)
    fleet.wait(90)
    assert fleet.state(second) == "done"


def test_a_silent_robot_keeps_a_stretch_that_another_had_left(depot, tmp_path):
    fleet = WatchedFleet(depot, [EAST, (6, 4.8)], path=tmp_path / "orders")
    fleet.book.note_stretch(1, Pose(*WEST), Pose(*EAST))
    fleet.book.note_stretch(2, Pose(1, 4.8), Pose(9, 4.8))
    fleet.robots[2].silent = True
    fleet.restart()
    order = fleet.order((5, 4.8), 1)
    fleet.wait(60)
    assert fleet.state(order) == "running"
    assert fleet.is_at(1, EAST)


def test_low_robots_share_a_charger_and_then_go_on(depot):
    fleet = WatchedFleet(depot, [WEST, EAST])
    fleet.dispatcher.charging.chargers = ["充電"]
    for robot in fleet.robots.values():
        robot.battery = 0.1
    order = fleet.order("A3", 2)
    while fleet.robots[2].battery < 0.9 and fleet.time < 400:
        fleet.step()
        assert fleet.state(order) == "queued"
        for number, robot in fleet.robots.items():
            assert robot.machine.state is not State.CHARGING or fleet.is_at(number, "充電")
    fleet.finish(order)
    assert [robot.battery for robot in fleet.robots.values()] == pytest.approx([0.9, 0.9], abs=0.05)


def test_a_robot_on_another_site_is_sent_and_redirected_by_name(depot):
    fleet = WatchedFleet(depot, [WEST, EAST])
    dispatcher, upstairs = fleet.dispatcher, Report(State.IDLE, Pose(*EAST), site="upstairs")
    dispatcher.hear(1, upstairs, 0.25)
    order = fleet.order("lift", 1)
    (move,) = dispatcher.step(0.25)
    assert (move.move.place, move.move.pose) == ("lift", None)
    dispatcher.hear(1, replace(upstairs, state=State.AUTONOMOUS_CONTROL, request=move.request), 1.0)
    fleet.intake.redirect(order, "stairs")
    assert [(each.operation, each.target) for each in dispatcher.step(1.0)] == [("cancel", move.request)]


def test_a_place_is_looked_up_when_its_robot_has_come_to_this_site(depot):
    fleet = WatchedFleet(depot, [WEST])
    fleet.dispatcher.hear(1, Report(State.IDLE, Pose(), site="upstairs"), fleet.time)
    unknown, in_a_rack, known = (fleet.order(to, 1) for to in ("lift", (6, 1.75), "B5"))
    fleet.finish(known)
    assert fleet.is_at(1, "B5")
    assert fleet.state(unknown) == fleet.state(in_a_rack) == "failed"


@pytest.mark.parametrize("is_heard_first", [True, False])
def test_a_paused_order_keeps_its_robot_across_a_restart(fleet, is_heard_first):
    fleet.intake.pause(1)
    second = fleet.order("dock", 1)
    fleet.wait(2)
    fleet.restart()
    if is_heard_first:
        assert stands(fleet)
        assert fleet.state(second) == "queued" and fleet.cause(second)
    fleet.intake.resume(1)
    fleet.finish(1, second)
    assert fleet.book.get(1).updated < fleet.book.get(second).updated


def test_a_robot_that_is_taken_out_gives_up_its_order_and_its_floor(depot, tmp_path):
    fleet = WatchedFleet(depot, [WEST, NORTH], path=tmp_path / "orders")
    anybodys = fleet.order((5, 4.8))
    fleet.wait_until(lambda: fleet.robots[1].pose.x > 3)
    fleet.robots[1].silent, own = True, fleet.order("dock", 1)
    fleet.wait(10)
    assert fleet.cause(anybodys) is fleet.cause(own) is Cause.ROBOT_SILENT
    fleet.intake.set_in_service(1, False)
    fleet.robots[1].pose = Pose(-3, -2)
    fleet.restart()
    fleet.finish(anybodys, within=100)
    fleet.robots[1].silent = False
    fleet.robots[1].machine.finished(Result.ABORTED)
    fleet.wait(20)
    assert fleet.cause(own) is Cause.OUT_OF_SERVICE and fleet.is_at(1, (-3, -2))
    fleet.intake.set_in_service(1, True)
    fleet.finish(own)
    fleet.book.close()


def test_a_robot_that_is_taken_out_gives_up_its_charger(depot):
    fleet = WatchedFleet(depot, [WEST, EAST])
    fleet.dispatcher.charging.use_chargers([])
    fleet.robots[1].battery = 0.1
    fleet.wait(2)
    fleet.robots[1].silent, fleet.robots[2].battery, order = True, 0.1, fleet.order("A3", 2)
    fleet.wait(10)
    assert fleet.cause(order) is Cause.NO_CHARGER
    fleet.robots[1].pose = Pose(-3, -2)
    fleet.intake.set_in_service(1, False)
    fleet.finish(order)
    assert fleet.robots[2].battery > 0.89
