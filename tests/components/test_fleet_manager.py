import contextlib
import logging
import math
import sqlite3
import threading

import pytest

from guideless.causes import Cause, Reason
from guideless.errors import GuidelessError, InputError, StorageError
from guideless.fleet.order_table import FORMAT
from guideless.geometry.pose import Pose
from guideless.mobility.terms import Hint
from guideless.rtm import Fleet, Guideless, Mobility
from guideless.rtm.clock import Clock
from guideless.rtm.ports import PeerLacksOperation
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.fleet import destination_message
from guideless.wiring.messages.geometry import pose_message
from guideless.wiring.messages.mobility import (
    hint_of,
    mobility_pose,
    pose_from,
    properties_message,
    properties_of,
)
from tests.support.bench import Bench
from tests.support.commands import eventually
from tests.support.disks import no_room
from tests.support.paths import COURSE, DEPOT, EXAMPLES
from tests.support.site_files import RACKING, written


class Robot:
    """Takes every call, and notes it."""

    def __init__(self, number, pose):
        self.number, self.pose, self.calls = number, pose, []
        self.state, self.extras, self.battery, self.is_silent = Mobility.IDLE, {}, 0.8, False
        self.answers = {"move": Mobility.STATUS_SUCCEEDED, "cancel": Mobility.STATUS_SUCCEEDED}

    def __getattr__(self, operation):
        def call(*arguments):
            self.calls.append((operation, *arguments))
            answer = self.answers.get(operation, Mobility.SUCCEEDED)
            if operation == "move" and answer == Mobility.STATUS_SUCCEEDED:
                self.state, self.extras["requestId"] = Mobility.AUTONOMOUS_MOVING, arguments[0]
            return answer

        return call

    @property
    def operations(self):
        return [call[0] for call in self.calls]

    def status(self, now):
        extras = properties_message({"x": self.pose.x, "y": self.pose.y, "yaw": self.pose.yaw} | self.extras)
        charge = Mobility.ChargeState(self.battery, *[math.nan] * 3, 0, math.nan)
        return Mobility.FunctionStatus(stamp(now), self.number, "", self.state, charge, extras)


class Office(Bench):
    def __init__(self, folder, robots, **settings):
        self.robots = robots
        peers = {f"robot{robot.number}": robot for robot in robots}
        numbers = ",".join(str(robot.number) for robot in robots)
        super().__init__(
            "FleetManager", peers, StateFolder=folder, Robots=numbers, **{"SiteFile": DEPOT} | settings
        )

    def wait(self, seconds=0.5):
        self.run(seconds, self._listen)

    def _listen(self):
        for robot in (each for each in self.robots if not each.is_silent):
            self.give("functionStatus", robot.status(self.now))

    def submit(self, place, robot=0, client=""):
        return self.component.submit(destination_message(place), robot, client).id

    def arrive(self, robot):
        _, request, _, command = robot.calls[-1]
        robot.state, robot.pose = Mobility.IDLE, pose_from(command.goalPoint)
        notice = (request, robot.number, Mobility.RESULT_SUCCEEDED, "", mobility_pose(robot.pose))
        assert self.component.notifyCompletion(1, *notice, robot.status(self.now)) == Mobility.SUCCEEDED


@pytest.fixture
def robots():
    return Robot(1, Pose(-2, 0)), Robot(2, Pose(15.5, 9.6))


@pytest.fixture
def office(tmp_path, robots):
    office = Office(tmp_path, robots, Chargers="充電", OtherSiteFiles=COURSE)
    office.wait()
    yield office
    office.component.deactivate()


def test_an_order_goes_to_the_nearest_robot_and_ends_with_its_notice(office, robots):
    order = office.submit("A3")
    for _ in range(10):
        office.wait()
        if robots[0].state != Mobility.IDLE:
            assert office.component.getRobots()[0][0].order == order
            office.arrive(robots[0])
    assert (robots[0].pose, robots[1].calls) == (Pose(6.75, 0), [])
    assert [(each.state, each.robot) for each in office.component.getOrders(5)] == [(Fleet.DONE, 1)]


def test_pause_resume_and_cancel_name_the_move(office, robots):
    order, manager, robot = office.submit("A3", 1), office.component, robots[0]
    office.wait()
    move, robot.calls = robot.calls[0][1], []
    assert manager.pauseOrder(order).state == Fleet.PAUSED
    office.wait(0.1)
    robot.extras["motion"] = "USER_PAUSE"
    office.wait()
    assert manager.resumeOrder(order).state == Fleet.RUNNING
    office.wait(0.1)
    robot.extras["motion"] = "AUTONOMOUS_CONTROL"
    office.wait()
    assert manager.cancelOrder(order).state == Fleet.CANCELLED
    office.wait(0.1)
    assert [(name, target) for name, _, target, _ in robot.calls] == [
        (name, move) for name in ("pause", "resume", "cancel")
    ]


def test_a_rejected_move_is_sent_again_under_a_new_id(office, robots):
    robots[0].answers["move"] = Mobility.STATUS_REJECTED
    office.submit("A3", 1)
    office.wait(1.5)
    assert len({call[1] for call in robots[0].calls}) == len(robots[0].calls) == 2


def test_a_silent_robot_is_reported_and_gets_no_order(office, robots, caplog):
    robots[0].is_silent = True
    office.wait(4)
    order = office.submit("C1")
    office.wait()
    assert [each.state for each in office.component.getRobots()[0]] == ["SILENT", "AUTONOMOUS_CONTROL"]
    assert office.component.getOrder(order).robot == 2
    assert caplog.text.count("robot 1 has fallen silent") == 1


def test_a_low_battery_makes_an_order_to_charge(office, robots):
    robots[1].battery = 0.1
    office.wait()
    (order,) = office.component.getOrders(0)
    assert (order.robot, order.toCharge, order.to.place) == (2, True, "充電")


def test_orders_and_the_stop_outlast_a_restart(office, robots):
    office.component.stopAll(True)
    order = office.submit("A3", client="wms-1")
    office.component.deactivate()
    office.component.activate()
    office.wait(2)
    assert office.submit("A3", client="wms-1") == order
    assert (len(office.component.getOrders(9)), office.component.getRobots()[1]) == (1, True)
    assert robots[0].operations == ["halt", "halt"]


def test_hand_over_and_the_stop_that_ends_it(office, robots):
    office.component.handOver(1, True)
    robots[0].state = Mobility.REMOTE_CONTROL
    office.component.stopAll(True)
    office.wait()
    assert robots[0].calls[:3] == [
        ("switchMode", Mobility.REMOTE_MODE),
        ("halt",),
        ("switchMode", Mobility.IDLE_MODE),
    ]


def test_a_refusal_comes_back_with_the_robots_reason(office, robots):
    robots[0].answers |= {
        "givePoseHint": Mobility.PRECONDITION_NOT_MET,
        "getLastError": Mobility.Error(stamp(0), 1, "", "it is moving"),
    }
    with pytest.raises(GuidelessError, match="robot 1: it is moving"):
        office.component.giveHint(1, pose_message(Pose()))
    with pytest.raises(InputError, match="robot"):
        office.component.releaseFault(3)


def test_a_switched_robot_can_be_sent_to_its_new_places_at_once(office, robots, course):
    with pytest.raises(InputError, match="depot"):
        office.component.switchMaps(1, "roof")
    office.component.switchMaps(1, course.site.name)
    assert robots[0].operations == ["setMaps"]
    office.submit("over there", 1)
    office.wait(0.1)
    assert robots[0].calls[-1][-1].goalPoint.name == "over there"


def test_robots_can_pull_the_site(office):
    (code, given), (_, places) = office.component.getLocalizationMap(), office.component.getPlaceTable()
    assert (code, given.data.site.name) == (Mobility.SUCCEEDED, "depot")
    assert "充電" in [place.name for place in places]


def test_a_lost_robot_takes_a_hint_without_losing_its_order_or_stopping_the_others(office, robots):
    lost, other = robots
    order, manager = office.submit("A3", 1), office.component
    office.submit("C1", 2)
    office.wait()
    lost.pose, lost.extras["problem"], other.calls = Pose(math.nan), "lost: the images do not match", []
    office.wait()
    assert manager.getOrder(order).reason == "waiting: robot 1: lost: the images do not match"
    lost.calls = []
    manager.giveHint(1, pose_message(Pose(1, 0)))
    office.wait(0.1)
    (_, cancel, _, _), lost.state = lost.calls[0], Mobility.IDLE
    notice = (cancel, 1, Mobility.RESULT_PREEMPTED, "cancelled", mobility_pose(None))
    manager.notifyCompletion(1, *notice, lost.status(office.now))
    office.wait()
    assert lost.operations == ["cancel", "givePoseHint"] and pose_from(lost.calls[1][1]) == Pose(1, 0)
    lost.pose, lost.extras["problem"] = Pose(1, 0), ""
    office.wait(2)
    assert lost.operations[2:] == ["move"] and not other.calls
    assert (manager.getOrder(order).state, manager.getOrder(order).reason) == (Fleet.RUNNING, "")


def test_each_order_that_waits_says_what_for(office, robots):
    orders = [office.submit("A3", 1), office.submit("B5", 1), office.submit("C1", 2), office.submit("dock")]
    office.wait()
    robots[0].extras["motion"], robots[1].is_silent = "OBSTACLE_PAUSE", True
    office.wait(4)
    assert [office.component.getOrder(each).reason for each in orders] == [
        *["waiting: robot 1: an obstacle is in its way [Obstacle]"] * 2,
        "waiting: robot 2: it has fallen silent [RobotSilent]",
        "waiting: no robot is free [NoRobotFree]",
    ]


@pytest.mark.parametrize("jump", [-3600.0, 3600.0])
def test_a_step_of_the_wall_clock_moves_no_timeout(office, robots, jump):
    order = office.submit("A3", 1)
    office.wait()
    robots[0].calls, robots[1].is_silent = [], True
    office.clock.START += jump
    office.wait(1)
    assert [each.state for each in office.component.getRobots()[0]] == ["AUTONOMOUS_CONTROL", "IDLE"]
    office.wait(2.5)
    assert [each.state for each in office.component.getRobots()[0]] == ["AUTONOMOUS_CONTROL", "SILENT"]
    assert not robots[0].calls
    assert time_of(office.component.cancelOrder(order).updated) == pytest.approx(office.now)


def test_an_order_takes_the_cause_of_its_robots_problem(office, robots):
    order = office.submit("A3", 1)
    robots[0].extras |= {"problem": "words of another language", "cause": "DarkImages"}
    office.wait()
    assert Reason.parse(office.component.getOrder(order).reason).cause is Cause.DARK_IMAGES
    assert Reason.parse(office.component.getRobots()[0][0].problem).cause is Cause.DARK_IMAGES


def test_a_hint_may_name_a_place_and_insist_but_not_lie_off_the_floor(office, robots):
    office.wait()
    office.component.hintAt(1, destination_message("A3"), True)
    assert hint_of(robots[0].calls[-1][1]) == Hint(Pose(6.75, 0), insists=True)
    office.component.giveHint(1, pose_message(Pose(1, 0)))
    assert hint_of(robots[0].calls[-1][1]) == Hint(Pose(1, 0), insists=False)
    for at, words in (("A4", "unknown place"), (Pose(6750, 0), "off the floor")):
        with pytest.raises(InputError, match=words):
            office.component.hintAt(1, destination_message(at), False)


def test_orders_can_be_made_to_wait_until_the_place_is_confirmed(tmp_path, robots):
    office = Office(tmp_path, robots, ConfirmedPlaceOnly="YES")
    robots[0].extras["placeConfirmed"] = "NO"
    orders = [office.submit("A3", 1), office.submit("B5")]
    office.wait(2)
    assert not robots[0].calls and not robots[1].calls, "nor does one go that does not say"
    assert all("[PlaceUnconfirmed]" in office.component.getOrder(each).reason for each in orders)
    robots[0].extras["placeConfirmed"] = "YES"
    office.wait(2)
    assert robots[0].operations == ["move"]
    robots[0].extras["placeConfirmed"] = "NO"
    office.wait(0.2)
    assert robots[0].operations[:2] == ["move", "cancel"]


def test_the_history_and_the_log_follow_an_order(office, robots, caplog):
    caplog.set_level(logging.INFO, office.component.log.name)
    order, manager = office.submit("A3", 1), office.component
    office.wait()
    manager.redirectOrder(order, destination_message("B5"))
    manager.stopAll(True)
    manager.cancelOrder(order)
    events = manager.getHistory(10, 0, 0, [])[::-1]
    assert [each.what for each in events] == [
        "started",
        "queued",
        "running",
        "redirected",
        "all_stopped",
        "cancelled",
    ]
    assert (events[3].order, events[3].robot, events[3].destination) == (order, 1, "B5")
    assert "order 1 to A3, robot 1: running" in caplog.text


@pytest.mark.parametrize("after", ["resume", "wait"])
def test_a_stored_order_drives_off_after_a_restart_or_waits(tmp_path, robots, after):
    office = Office(tmp_path, robots, AfterRestart=after)
    order = office.submit("A3", 1)
    office.component.deactivate()
    office = Office(tmp_path, robots, AfterRestart=after)
    office.wait(2)
    assert ("move" in robots[0].operations) == (after == "resume")
    if after == "wait":
        assert Reason.parse(office.component.getOrder(order).reason).cause is Cause.RESTARTED
        office.component.stopAll(False)
        office.wait()
        assert "move" in robots[0].operations


def test_the_order_of_a_robot_that_has_been_restarted_can_wait_too(tmp_path, robots):
    office, robot = Office(tmp_path, robots, AfterRestart="wait"), robots[0]
    robot.extras["started"] = "at nine"
    office.wait()
    order = office.submit("A3", 1)
    office.wait()
    robot.state, robot.extras, robot.calls = Mobility.IDLE, {"started": "at ten"}, []
    office.wait(8)
    held = office.component.getOrder(order)
    assert (held.state, Reason.parse(held.reason).cause, robot.calls) == (Fleet.PAUSED, Cause.RESTARTED, [])
    office.component.resumeOrder(order)
    office.wait(2)
    assert "move" in robot.operations


def test_a_goal_at_which_cameras_would_be_lost_is_refused_to_robots_that_use_them(tmp_path, robots):
    site = written(
        tmp_path,
        floor={"x": [-10, 100], "y": [-10, 12]},
        racking={"r": RACKING},
        rows=[{"start": [0, 3], "bays": ["4 x 2.7"]}],
    )
    office, far = Office(tmp_path, robots, SiteFile=site), Pose(90, 0)
    unheard = office.submit(far, 1)
    robots[0].extras["cameras"] = "front,rear"
    office.wait()
    assert Reason.parse(office.component.getOrder(unheard).reason).cause is Cause.LOST_AT_GOAL
    with pytest.raises(GuidelessError, match="add a landmark") as refusal:
        office.submit(far, 1)
    assert refusal.value.cause is Cause.LOST_AT_GOAL
    office.submit(Pose(5, 0), 1)
    anybodys = office.submit(far)
    office.wait()
    assert office.component.getOrder(anybodys).robot == 2


def test_no_move_comes_between_the_maps_of_a_robot_that_takes_them_one_by_one(office, robots):
    def lacking(_maps):
        office.submit("A3", 1)
        office.wait(2)
        raise PeerLacksOperation("setMaps")

    robots[0].setMaps = lacking
    office.component.switchMaps(1, "course")
    assert robots[0].operations == ["setLocalizationMap", "deleteDrivingMap", "setPlaceTable"]


def test_an_unknown_charger_is_reported_and_a_flat_robot_gets_no_work(tmp_path, robots, caplog):
    robots[0].battery, robots[0].pose = 0.1, Pose(1, 0)
    office = Office(tmp_path, robots[:1], SiteFile=COURSE, Chargers="充電")
    order = office.submit(Pose(3, 0))
    office.wait(2)
    assert caplog.text.count("Chargers: unknown place '充電'") == 1 and not robots[0].calls
    assert "[NoCharger]" in office.component.getOrder(order).reason
    assert "[NoCharger]" in office.component.getRobots()[0][0].problem


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"LowBattery": 0.95}, "above FullBattery"),
        ({"OtherRobotFiles": "large.yaml"}, "an id and a file"),
        ({"OtherRobotFiles": "3:large.yaml"}, "not among Robots"),
    ],
)
def test_settings_that_make_no_sense_are_refused(tmp_path, robots, settings, words):
    with pytest.raises(InputError, match=words):
        Office(tmp_path, robots, **settings)


def test_each_robot_has_the_size_of_its_file_and_its_load(tmp_path, robots):
    office = Office(tmp_path, robots, OtherRobotFiles=f"2:{EXAMPLES / 'robots/a/carrier.yaml'}")
    for loaded, length in ((None, 1.0), ("NO", 0.7), ("YES", 1.0)):
        robots[1].extras = {"actionId": 0, "actionState": "NONE", "loaded": loaded} if loaded else {}
        office.wait()
        assert [each.length for each in office.component.getVehicles()] == [0.7, length]


@pytest.mark.parametrize(("extras", "timeout"), [({"statusPeriod": 5}, 3), ({}, 15)])
def test_a_robot_that_reports_seldom_is_not_silent(tmp_path, robots, extras, timeout):
    office, robots[0].extras = Office(tmp_path, robots, SilenceTimeout=timeout), extras
    office.wait()
    robots[0].is_silent = True
    for seconds, state in ((14, "IDLE"), (2, "SILENT")):
        office.wait(seconds)
        assert office.component.getRobots()[0][0].state == state


def test_a_notice_needs_no_robot_id(office, robots):
    order, robot = office.submit(Pose(15.5, 8.6), 2), robots[1]
    while office.component.getOrder(order).state != Fleet.DONE:
        office.wait()
        _, request, _, command = robot.calls.pop()
        robot.state, robot.pose = Mobility.IDLE, pose_from(command.goalPoint)
        status = robot.status(office.now)
        status.robotId, notice = 0, (request, 0, Mobility.RESULT_SUCCEEDED, "", mobility_pose(robot.pose))
        assert office.component.notifyCompletion(1, *notice, status) == Mobility.SUCCEEDED


def test_a_hint_interrupts_a_way_to_the_charger(office, robots):
    robots[0].battery = 0.1
    office.wait()
    office.component.giveHint(1, pose_message(Pose(-2, 0)))
    office.wait(0.2)
    assert robots[0].operations[:2] == ["move", "cancel"]


def test_a_full_disk_keeps_no_robot_from_stopping_and_loses_nothing(tmp_path, office, robots):
    manager, orders = office.component, [office.submit("A3", 1), office.submit("C1", 2)]
    office.wait()
    with no_room():
        manager.stopAll(True)
        assert [robot.operations[-1] for robot in robots] == ["halt"] * 2 and manager.getRobots()[1]
        assert manager.cancelOrder(orders[0]).state == manager.getOrder(orders[0]).state == Fleet.CANCELLED
        for refused in (
            lambda: manager.stopAll(False),
            lambda: office.submit("B5"),
            lambda: manager.resumeOrder(2),
        ):
            with pytest.raises(StorageError, match="make room"):
                refused()
        office.wait()
        assert "[CannotStore]" in manager.getHistory(1, 0, 0, ["fault"])[0].reason
    office.wait(6)
    manager.deactivate()
    manager.activate()
    assert [each.state for each in manager.getOrders(9)] == [
        Fleet.CANCELLED,
        Fleet.RUNNING,
    ] and manager.getRobots()[1]
    assert {"all_stopped", "cancelled", "held", "cleared"} <= {
        each.what for each in manager.getHistory(20, 0, 0, [])
    }


def test_no_robot_sets_off_on_what_is_not_stored_and_work_goes_on_once_there_is_room(office, robots):
    order = office.submit("A3", 1)
    with no_room():
        office.wait(3)
        assert not robots[0].calls and "[CannotStore]" in office.component.getOrder(order).reason
    office.wait(2)
    assert robots[0].operations == ["move"]


def test_a_stop_waits_neither_for_the_lock_nor_for_another_robot(tmp_path, robots):
    office, thaw = Office(tmp_path, robots, clock=Clock()), threading.Event()
    robots[0].halt = thaw.wait
    with office.component._turn:
        threading.Thread(target=office.component.stopAll, args=(True,)).start()
        assert eventually(lambda: robots[1].operations) == ["halt"]
    assert office.component.getRobots()[1]
    thaw.set()
    office.component.deactivate()


@pytest.mark.parametrize(
    "stop", [lambda m: m.stopAll(True), lambda m: m.setInService(1, False)], ids=["all", "out"]
)
def test_a_silent_robot_is_told_to_stop_as_it_may_still_hear(office, robots, stop):
    office.submit("A3", 1)
    office.wait()
    robots[0].is_silent = True
    office.wait(4)
    stop(office.component)
    assert robots[0].operations[-1] == "halt"


def test_floor_is_kept_until_the_robots_own_clock_shows_that_the_move_can_no_longer_arrive(office, robots):
    robot, sent = robots[0], []
    robot.move, robot.extras["steadyTime"] = lambda *call: sent.append(call), 50
    office.submit("A3", 1)
    office.wait(6)  # Its statuses have been held up as well.
    assert len(sent) == 1 and office.component.getRobots()[0][0].route
    assert float(properties_of(sent[0][-1].extras)["issuedAt"]) == pytest.approx(50)
    robot.extras["steadyTime"] = 52.1
    office.wait(5)
    assert len(sent) == 2


def test_a_blocked_robot_that_was_moved_by_hand_stays_until_its_order_is_resumed(office, robots):
    order, robot = office.submit("A3", 1), robots[0]
    for motion in ("AUTONOMOUS_CONTROL", "OBSTACLE_PAUSE", "MANUAL_CONTROL", "USER_PAUSE"):
        robot.extras["motion"] = motion
        office.wait(1)
    assert robot.operations == ["move"] and "[MovedByHand]" in office.component.getOrder(order).reason
    office.component.resumeOrder(order)
    office.wait()
    assert robot.operations[1] == "cancel"


def test_failed_components_and_cut_links_are_in_the_history_once(office, robots):
    manager = office.component
    robots[0].extras["started"] = "at nine"
    office.wait()
    robots[0].extras |= {"crashId": 7, "crash": "Drive0 has failed: oops"}
    link = Guideless.CutLink(
        "InventGUI0.dispatching", "InventGUI", "FleetManager0.dispatching", "FleetManager"
    )
    for _ in range(2):
        office.wait()
        manager.linksAreCut([link])
    manager.componentHasFailed("Drive0", "Drive", "oops")
    manager.componentHasFailed("InventGUI0", "InventGUI", "oh")
    events = [
        (each.what, each.robot, Reason.parse(each.reason).cause)
        for each in manager.getHistory(9, 0, 0, ["fault"])
    ]
    assert events[::-1] == [
        ("crashed", 1, Cause.CRASHED),
        ("held", 0, Cause.LINK_CUT),
        ("crashed", 0, Cause.CRASHED),
    ]


def test_a_start_that_has_failed_leaves_no_lock_to_shut_out_the_next(office, tmp_path):
    manager, order = office.component, office.submit("A3")
    manager.deactivate()
    for version, failure in ((99, "upgrade guideless"), (FORMAT, "None")):
        with contextlib.closing(sqlite3.connect(tmp_path / "FleetManager0/orders.sqlite", timeout=0)) as file:
            file.execute(f"PRAGMA user_version = {version}")
        assert failure in str(manager.attempt(manager.activate))
    assert manager.getOrder(order).state == Fleet.QUEUED


def test_a_status_that_the_network_has_held_up_does_not_put_the_robot_back(office, robots):
    for steady_time, x, stamped in ((100, 5, 0), (70, 1, -30), (100.5, 6, -3600)):
        robots[0].extras["steadyTime"], robots[0].pose = steady_time, Pose(x, 0)
        office.give("functionStatus", robots[0].status(office.now + stamped))
        office.run(0.1)
        assert office.component.getRobots()[0][0].pose[0].position.x == max(x, 5)


def test_robots_stop_when_nobody_could_stop_them_any_more(office, robots):
    order, manager = office.submit("A3", 1), office.component
    office.wait()
    manager.linksAreCut(
        [
            Guideless.CutLink(
                "InventGUI0.dispatching", "InventGUI", "FleetManager0.dispatching", "FleetManager"
            )
        ]
    )
    office.wait(0.1)
    assert robots[0].operations == ["move", "cancel"] and "[LinkCut]" in manager.getOrder(order).reason
    manager.linksAreCut([])
    assert "[LinkCut]" not in manager.getOrder(order).reason
    manager.deactivate()
    assert (robots[0].operations[-1], robots[1].operations) == ("halt", [])
