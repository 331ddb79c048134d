import math
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import numpy as np
import pytest

from guideless.geometry.pose import Pose
from guideless.mobility.actions import ActionCommand, ActionState, ActionStatus, Step
from guideless.mobility.terms import Hint, Move
from guideless.rtm import RTC, Guideless, Mobility
from guideless.rtm.clock import LockStepClock
from guideless.rtm.ports import PeerUnavailable
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.actions import action_message, action_of, action_status_message
from guideless.wiring.messages.geometry import pose_message, pose_of, timed_pose
from guideless.wiring.messages.mobility import (
    hint_message,
    mobility_pose,
    move_message,
    properties_of,
    report_of,
)
from tests.support.bench import Bench
from tests.support.commands import eventually
from tests.support.mobility import go_to

OK, FAILED, NOT_NOW = Mobility.SUCCEEDED, Mobility.FAILED, Mobility.PRECONDITION_NOT_MET
TAKEN, REJECTED = Mobility.STATUS_SUCCEEDED, Mobility.STATUS_REJECTED


class Rig(Bench):
    """Plays all the components round MobilityManager."""

    def __init__(self, folder, **settings):
        super().__init__("MobilityManager", {"notices": self}, StateFolder=folder, RobotId=7, **settings)
        self.pose, self.speed, self.planner = Pose(1, 2, 0.5), 0.0, (Guideless.MOVING, "", "")
        self.emergency = self.fault = self.charging = self.fleet_is_down = False
        self.notices, self.silent, self.sigma, self.answer = [], "", None, OK
        self.wait(0.2)

    def notifyCompletion(self, *arguments):
        if self.fleet_is_down:
            raise PeerUnavailable("down")
        self.notices.append(arguments)
        return self.answer

    def wait(self, seconds=0.08):
        self.run(seconds, self._speak)

    def _speak(self):
        tm, battery = stamp(self.now), Guideless.Battery(0.8, 2.0, 24.0, 5.0, 3, 30.0)
        messages = {
            "currentPose": self.pose and timed_pose(self.now, self.pose),
            "hardware": Guideless.Hardware(tm, self.emergency, self.fault, self.charging, battery),
            "driveStatus": Guideless.DriveStatus(tm, RTC.Velocity2D(self.speed, 0, 0), ""),
            "progress": Guideless.Progress(
                tm, self.last("goal").tm if self.sent["goal"] else stamp(0), *self.planner, 0.0
            ),
        }
        if self.sigma:
            belief = pose_message(self.pose), RTC.Covariance2D(self.sigma**2, 0, 0, 1e-6, 0, 1e-6)
            messages["localization"] = Guideless.Localization(
                tm, *belief, Guideless.TRACKING, "", stamp(0), [], [], [], 0.0
            )
        for name, message in messages.items():
            if message and name != self.silent:
                self.give(name, message)

    @property
    def state(self):
        return report_of(self.last("functionStatus"), None).state.name

    @property
    def outcomes(self):
        return [(request, str(result), reason) for _, request, _, result, reason, *_ in self.notices]


@pytest.fixture
def rig(tmp_path):
    return Rig(tmp_path)


@pytest.fixture
def moving(rig):
    assert rig.component.move(5, 7, go_to("A3")) == TAKEN
    rig.speed = 1.0
    rig.wait()
    return rig


def test_a_waypoint_reaches_the_planners_with_its_limits(rig):
    limits = {"speed": (0.3, 0.2), "acceleration": (0.1,), "accuracy": (0.02, 0.05)}
    assert rig.component.move(5, 0, go_to(position=(3, 4, 0), orientation=(0, 0, 1.5), **limits)) == TAKEN
    rig.wait()
    goal, pace = rig.last("goal"), rig.last("pace")
    assert (goal.kind, pose_of(goal.pose)) == (Guideless.TO_POSE, Pose(3, 4, 1.5))
    assert (goal.accuracy, goal.turnAccuracy) == (0.02, 0.05)
    assert (pace.speed, pace.turnRate, pace.acceleration, pace.turnAcceleration) == (0.3, 0.2, 0.1, 0)
    assert rig.last("permit").source == Guideless.PLANNER


def test_without_an_orientation_the_heading_is_kept(rig):
    rig.component.move(5, 0, go_to(position=(3, 4)))
    rig.wait()
    assert pose_of(rig.last("goal").pose) == Pose(3, 4, 0.5)


@pytest.mark.parametrize(
    ("robot", "waypoint", "words"),
    [
        (8, {"name": "A3"}, "robot 7"),
        (7, {}, "position"),
        (7, {"position": (1, math.nan)}, "finite"),
        (7, {"position": (1, 2), "frame": "wgs84"}, "wgs84"),
        (7, {"position": (1, 2), "orientation": (0, 0, 0, 1)}, "orientation"),
        (7, {"name": "A3", "speed": (-1,)}, "maxPathVelocity"),
        (7, {"name": "A3", "accuracy": (1, 1, 1)}, "accuracy"),
    ],
)
def test_a_bad_move_is_rejected_with_the_reason(rig, robot, waypoint, words):
    assert rig.component.move(5, robot, go_to(**waypoint)) == REJECTED
    assert words in rig.last("errors").errorState == rig.component.getLastError().errorState
    rig.wait()
    assert (rig.state, rig.notices) == ("IDLE", [])


def test_a_wrong_state_and_a_wrong_id_have_their_own_codes(moving):
    manager = moving.component
    assert [manager.move(6, 7, go_to("B5")), manager.cancel(6, 4, 7)] == [REJECTED] * 2
    assert [manager.pause(6, 4, 7), manager.pause(6, 5, 8)] == [FAILED] * 2
    assert [
        manager.resume(6, 5, 7),
        manager.switchMode(Mobility.MANUAL_MODE),
        manager.givePoseHint(mobility_pose(Pose())),
        manager.releaseFaultStop(),
        manager.startCharging(),
        manager.stopCharging(),
        manager.setPlaceTable([]),
    ] == [NOT_NOW] * 7


@pytest.mark.parametrize(
    ("planner", "outcome"),
    [
        ((Guideless.ARRIVED, "", ""), (5, "RESULT_SUCCEEDED", "")),
        ((Guideless.FAILED, "UnknownPlace", "no A3"), (5, "RESULT_ABORTED", "UnknownPlace: no A3")),
    ],
)
def test_the_notice_waits_for_rest_and_for_the_fleet(moving, planner, outcome):
    moving.planner = planner
    moving.wait(1)
    assert moving.notices == []
    moving.speed, moving.fleet_is_down = 0.0, True
    moving.wait(1)
    moving.fleet_is_down = False
    moving.wait(1)
    assert moving.outcomes == [outcome]
    *_, robot, _, _, pose, status = moving.notices[0]
    assert (robot, pose.position, status.currentState) == (7, [1, 2], Mobility.IDLE)


@pytest.mark.parametrize(
    ("sigma", "accuracy", "reason"),
    [
        (0.015, (), ""),
        (0.03, (), "Uncertain: the pose at the goal is uncertain by 30 mm, and 20 mm is asked"),
        (0.03, (0.05,), ""),
        (0.015, (0.01,), "Uncertain: the pose at the goal is uncertain by 15 mm, and 10 mm is asked"),
    ],
)
def test_a_goal_is_not_reached_while_the_pose_is_less_certain_than_its_accuracy(rig, sigma, accuracy, reason):
    rig.sigma, rig.planner = sigma, (Guideless.ARRIVED, "", "")
    rig.component.move(5, 7, go_to("A3", accuracy=accuracy))
    rig.wait(2)
    assert bool(rig.outcomes) != bool(reason)
    rig.wait(4)
    ((_, result, said),) = rig.outcomes
    assert (result, said.partition(";")[0]) == ("RESULT_ABORTED" if reason else "RESULT_SUCCEEDED", reason)


def test_a_pose_that_becomes_certain_at_the_goal_ends_the_move(rig):
    rig.sigma, rig.planner = 0.03, (Guideless.ARRIVED, "", "")
    rig.component.move(5, 7, go_to("A3"))
    rig.wait(3)
    rig.sigma = 0.01
    rig.wait(1)
    assert rig.outcomes == [(5, "RESULT_SUCCEEDED", "")]


def test_an_obstacle_pauses_the_move_until_it_has_gone(moving):
    moving.planner, moving.speed = (Guideless.BLOCKED, "", "a box"), 0.0
    moving.wait(0.2)
    assert moving.last("movementStatus").motion == Mobility.OBSTACLE_PAUSE
    assert moving.last("permit").source == Guideless.NOBODY
    moving.planner = (Guideless.MOVING, "", "")
    moving.wait(0.2)
    assert moving.last("movementStatus").motion == Mobility.AUTONOMOUS_CONTROL


@pytest.mark.parametrize("port", ["progress", "driveStatus", "hardware"])
def test_a_silent_part_stops_the_wheels_and_in_the_end_the_move(moving, port):
    moving.component.configure({"StallTimeout": "2"})
    moving.silent, moving.speed = port, 0.0
    moving.wait(0.24)
    assert moving.last("permit").source == Guideless.NOBODY
    moving.wait(3)
    ((_, result, reason),) = moving.outcomes
    assert (result, "is silent" in reason) == ("RESULT_ABORTED", True)


def test_a_velocity_is_passed_on_once_and_only_while_a_person_may_drive(rig):
    for mode in (None, Mobility.REMOTE_MODE, Mobility.IDLE_MODE):
        assert mode is None or rig.component.switchMode(mode) == OK
        rig.give("velocityCommand", Mobility.VelocityCommand(stamp(rig.now), 0.2, 0.1, 0.0))
        rig.wait(1)
    assert [(each.data.vx, each.data.va) for each in rig.sent["manualVelocity"]] == [(0.2, 0.1)]
    assert rig.sent["goal"] == []


def test_a_fault_stop_is_released_once_its_cause_has_gone(moving):
    moving.fault = True
    moving.wait()
    assert (moving.state, moving.outcomes) == (
        "FAULT_STOP",
        [(5, "RESULT_ABORTED", "fault stop [FaultStop]")],
    )
    assert moving.component.releaseFaultStop() == FAILED
    moving.fault = False
    moving.wait()
    assert moving.component.releaseFaultStop() == OK


def test_an_emergency_stop_stays_when_the_switch_is_reset(moving):
    for moving.emergency in (True, False):
        moving.wait()
    assert moving.component.releaseFaultStop() == NOT_NOW
    assert (moving.state, moving.last("permit").source) == ("EMERGENCY_STOP", Guideless.NOBODY)


def test_deactivation_ends_the_move_and_says_so(moving):
    moving.component.deactivate()
    assert (moving.state, moving.outcomes) == (
        "SHUTTING_DOWN",
        [(5, "RESULT_ABORTED", "shut down [ShutDown]")],
    )
    assert (moving.last("goal").kind, moving.last("permit").source) == (Guideless.STOP, Guideless.NOBODY)


@pytest.mark.parametrize(("charges", "state"), [(True, "CHARGING"), (False, "IDLE")])
def test_charging_lasts_while_the_charger_charges(rig, charges, state):
    assert rig.component.startCharging() == OK
    rig.charging = charges
    rig.wait(4)
    assert (rig.state, rig.last("chargeCommand").data) == (state, charges)
    assert list(vars(rig.last("functionStatus").charge).values()) == [0.8, 2.0, 24.0, 5.0, 3, 30.0]


def test_a_hint_goes_to_the_localiser(rig):
    assert rig.component.givePoseHint(mobility_pose(Pose(3, 4, 1))) == OK
    assert pose_of(rig.last("poseHint").data) == Pose(3, 4, 1)


def test_properties_outlast_a_restart(rig, tmp_path):
    for name in ("荷物", "gain"):
        assert rig.component.setProperty(Mobility.Property(name, "1")) == OK
    assert [rig.component.deleteProperty(Mobility.Property("gain", "")) for _ in range(2)] == [OK, FAILED]
    code, items = Rig(tmp_path).component.getProperties()
    assert (code, properties_of(items)) == (OK, {"荷物": "1"})


@pytest.mark.parametrize(("movement", "function"), [(0.1, 0.5), (1.0, 0.06)])
def test_each_status_keeps_its_own_period(tmp_path, movement, function):
    rig = Rig(tmp_path, MovementStatusPeriod=movement, FunctionStatusPeriod=function)
    rig.wait(2)
    assert rig.sent["movementStatus"] == []
    rig.component.move(5, 7, go_to("A3"))
    rig.wait()
    rig.sent["functionStatus"].clear()
    rig.wait(20)
    for name, period in (("movementStatus", movement), ("functionStatus", function)):
        gaps = np.diff([time_of(each.tm) for each in rig.sent[name]])
        assert gaps.mean() == pytest.approx(period, rel=0.01)
        assert abs(gaps - period).max() < 0.04
    ids = [each.messageId for each in rig.sent["movementStatus"]]
    assert len(set(ids)) == len(ids)


def test_times_are_iso_8601_in_utc_to_the_millisecond(moving):
    moving.component.startCharging()
    for message in map(moving.last, ("movementStatus", "functionStatus", "errors")):
        assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z", message.dateTime)
        assert datetime.fromisoformat(message.dateTime).timestamp() == pytest.approx(
            time_of(message.tm), abs=0.0011
        )


def test_a_lost_robot_still_names_its_move(moving):
    moving.pose = None
    moving.wait(1)
    report = report_of(moving.last("functionStatus"), None)
    assert (report.pose, report.request) == (None, 5)


def test_nothing_moves_while_the_hardware_reports_charging(tmp_path):
    rig = Rig(tmp_path)
    rig.charging = True
    rig.wait()
    assert rig.component.move(1, 7, go_to("A3")) == REJECTED
    assert "still reports charging" in rig.component.getLastError().errorState
    assert rig.component.switchMode(Mobility.REMOTE_MODE) == OK
    rig.wait()
    assert rig.last("permit").source == Guideless.NOBODY
    rig.charging = False
    rig.wait()
    assert rig.last("permit").source == Guideless.PERSON


def test_a_restart_does_not_forget_a_planner_that_has_died(tmp_path):
    rig = Rig(tmp_path)
    rig.silent = "progress"
    rig.component.deactivate()
    rig.component.activate()
    rig.wait(1)
    assert rig.state == "INITIALIZING" and rig.component.move(1, 7, go_to("A3")) == REJECTED


@pytest.mark.parametrize(
    "lane", ["", "[]", '{"outline": "POINT (1 2)"}', '{"outline": 3}', '{"outline": null}']
)
def test_a_move_with_a_lane_that_is_none_is_refused(tmp_path, lane):
    rig, command = Rig(tmp_path), go_to(position=(3, 2))
    command.extras = [Mobility.Property("lane", lane)]
    assert rig.component.move(1, 7, command) == REJECTED and "lane" in rig.component.getLastError().errorState


def test_a_hint_that_insists_goes_out_twice_and_two_plain_ones_differ(rig):
    for insists in (False, False, True):
        assert rig.component.givePoseHint(hint_message(Hint(Pose(3, 4, 1), insists))) == OK
    first, second, third, fourth = (time_of(each.tm) for each in rig.sent["poseHint"])
    assert first < second < third == fourth


def test_the_status_says_whether_the_place_is_confirmed(rig):
    assert "placeConfirmed" not in properties_of(rig.last("functionStatus").extras)
    for is_confirmed, word in ((False, "NO"), (True, "YES")):
        rig.give("findings", Guideless.Findings(stamp(rig.now), is_confirmed, [], [], []))
        rig.wait(0.04)
        assert properties_of(rig.last("functionStatus").extras)["placeConfirmed"] == word


def test_a_move_without_an_orientation_waits_for_the_heading_of_a_lost_robot(rig):
    rig.pose = None
    rig.wait(1)
    assert rig.component.move(5, 0, go_to(position=(3, 4))) == TAKEN
    rig.wait(1)
    rig.pose = Pose(1, 2, 2.5)
    rig.wait()
    assert [pose_of(goal.pose) for goal in rig.sent["goal"]] == [Pose(3, 4, 2.5)]


def test_a_notice_that_is_refused_is_offered_again(moving):
    moving.answer, moving.planner, moving.speed = FAILED, (Guideless.ARRIVED, "", ""), 0.0
    moving.wait(1.5)
    moving.answer = OK
    moving.wait(5)
    assert len(moving.notices) == 3 and len({notice[0] for notice in moving.notices}) == 1


def test_a_continuation_takes_over_without_a_stop(moving):
    further = go_to(position=(9, 0), orientation=(0,))
    for target, answer in (("4", REJECTED), ("5", TAKEN)):
        further.extras = [Mobility.Property("continues", target)]
        assert moving.component.move(6, 7, further) == answer
    moving.wait()
    assert moving.outcomes == [(5, "RESULT_PREEMPTED", "continued")]
    assert [goal.kind for goal in moving.sent["goal"]] == [Guideless.TO_PLACE, Guideless.TO_POSE]


def test_the_word_on_an_action_is_passed_on_for_a_second_and_only_while_idle(rig):
    start = ActionCommand(9, Step.START, 1, 3)
    assert rig.component.act(action_message(0, start)) == OK
    for seconds, passed in ((0.5, start), (0.7, ActionCommand())):
        rig.wait(seconds)
        assert action_of(rig.last("actionCommand")) == passed
    rig.component.act(action_message(0, start))
    rig.component.move(5, 7, go_to("A3"))
    rig.wait()
    assert action_of(rig.last("actionCommand")) == ActionCommand()
    assert rig.component.act(action_message(0, start)) == NOT_NOW


def test_a_running_action_is_reported_at_once_and_holds_the_wheels(rig):
    running = ActionStatus(9, ActionState.RUNNING, True)
    rig.give("actionState", action_status_message(rig.now, running))
    rig.wait(0.04)
    assert report_of(rig.last("functionStatus"), None).action == running
    assert rig.component.move(5, 7, go_to("A3")) == REJECTED


class WaitingClock(LockStepClock):
    """The test moves it, but calls wait as they do on wall time."""

    is_simulated = False


@pytest.mark.parametrize("works", [True, False])
def test_the_calls_to_charge_wait_for_the_hardware(tmp_path, works):
    rig = Rig(tmp_path, clock=WaitingClock())

    def asked(operation, state):
        call = caller.submit(operation)
        eventually(lambda: rig.wait(0.04) or rig.state == state)
        rig.wait(1)
        assert not call.done()
        return call

    with ThreadPoolExecutor(1) as caller:
        start, rig.charging = asked(rig.component.startCharging, "CHARGING"), works
        rig.wait(3)
        assert (start.result(), rig.state) == ((OK, "CHARGING") if works else (FAILED, "IDLE"))
        if works:
            end, rig.charging = asked(rig.component.stopCharging, "IDLE"), False
            rig.wait()
            assert end.result() == OK
    rig.component.deactivate()


def test_a_halt_needs_no_id_and_ends_the_move_under_its_own(moving):
    assert moving.component.halt() == OK
    moving.wait()
    assert moving.last("permit").source == Guideless.NOBODY
    moving.speed = 0.0
    moving.wait()
    assert (moving.state, moving.outcomes) == ("IDLE", [(5, "RESULT_PREEMPTED", "halted")])
    moving.component.switchMode(Mobility.REMOTE_MODE)
    assert moving.component.halt() == OK
    moving.wait()
    assert moving.state == "IDLE"


@pytest.mark.parametrize(
    ("age", "halts", "status"), [(1.9, False, TAKEN), (2.1, False, REJECTED), (0.1, True, REJECTED)]
)
def test_a_move_that_was_held_up_or_was_overtaken_by_a_halt_is_refused(rig, age, halts, status):
    issued_at = report_of(rig.last("functionStatus"), None).steady_time
    rig.clock.elapsed = issued_at + age
    if halts:
        rig.component.halt()
    assert rig.component.move(5, 7, move_message(Move("A3", issued_at=issued_at))) == status


def test_a_write_that_hangs_does_not_hold_up_the_permit(moving, monkeypatch):
    began, may_end = threading.Event(), threading.Event()
    monkeypatch.setattr(
        "guideless.mobility.properties.write_store", lambda *_, **__: (began.set(), may_end.wait(60))
    )
    with ThreadPoolExecutor() as pool:
        storing = pool.submit(moving.component.setProperty, Mobility.Property("a", "b"))
        began.wait()
        moving.wait()
        assert not storing.done() and time_of(moving.last("permit").tm) == moving.now
        may_end.set()


def test_a_status_that_expires_within_a_period_does_no_harm(rig, monkeypatch):
    answers = iter([action_status_message(rig.now, ActionStatus(1, ActionState.RUNNING))])
    monkeypatch.setattr(rig.component.actionState, "fresh", lambda _timeout: next(answers, None))
    rig.wait()
    assert rig.state == "IDLE"


@pytest.mark.parametrize(("target", "stands"), [("LocalPath", True), ("Recorder", False)])
def test_it_stands_and_names_a_cut_link_that_driving_needs(moving, target, stands):
    link = Guideless.CutLink("Localizer0.estimatedPose", "Localizer", f"{target}0.currentPose", target)
    moving.component.linksAreCut([link])
    moving.wait()
    assert (moving.last("permit").source == Guideless.NOBODY) == stands
    assert (link.target in report_of(moving.last("functionStatus"), None).problem.words) == stands
    moving.component.linksAreCut([])
    moving.wait()
    assert moving.last("permit").source == Guideless.PLANNER


@pytest.mark.parametrize(("switch", "state"), [("emergency", "EMERGENCY_STOP"), ("fault", "FAULT_STOP")])
def test_a_restart_after_a_crash_ends_no_stop_that_a_person_must_end(rig, switch, state):
    for is_on in (True, False):
        setattr(rig, switch, is_on)
        rig.wait()
    rig.component.attempt(lambda: 1 / 0)
    rig.component.activate()
    rig.wait()
    assert rig.state == state


def test_no_permit_is_given_to_planners_that_have_not_taken_the_goal(rig):
    rig.component.goal.sinks.clear()
    rig.component.move(5, 7, go_to("A3"))
    rig.wait(1.2)
    assert rig.last("permit").source == Guideless.NOBODY
    assert "does not take the goal" in rig.component.getLastError().errorState
