"""Jobs of several stops, with point robots whose controllers keep to the handshake."""

import json
import subprocess
import sys

import pytest
import shapely

from guideless.causes import Cause
from guideless.errors import GuidelessError
from guideless.fleet.orders import HEAD_START, Phase
from guideless.geometry.pose import Pose
from guideless.mobility.actions import ActionState, ActionStatus
from guideless.mobility.terms import Mode
from tests.support.fleets import CARRIER, WatchedFleet, stop
from tests.support.paths import ROOT
from tests.support.sites import site_of_boxes

WEST, EAST = (-2, 4.8), (15.5, 4.8)
CARRY = (stop("A3", "pick"), stop("dock", "drop"))
PICK, DROP = 1, 2


@pytest.fixture(params=["along lanes", "direct"])
def fleet(request, depot, tmp_path):
    fleet = WatchedFleet(depot, [WEST], (), tmp_path / "orders", request.param == "along lanes", [CARRIER])
    fleet.handler = fleet.robots[1].handler
    yield fleet
    fleet.book.close()


def until_it_acts(fleet):
    job = fleet.job(*CARRY)
    fleet.wait_until(lambda: fleet.handler.status.state is ActionState.RUNNING)
    return job


def test_a_load_is_picked_and_dropped_at_its_stops(fleet):
    job = until_it_acts(fleet)
    assert fleet.is_at(1, "A3") and fleet.cause(job) is Cause.ACTING
    fleet.wait_until(lambda: fleet.handler.started[DROP])
    assert fleet.is_at(1, "dock") and fleet.handler.status.is_loaded
    fleet.finish(job)
    assert (fleet.handler.started, fleet.handler.status.is_loaded) == ({PICK: 1, DROP: 1}, False)


def test_a_wait_ends_after_its_time_or_when_the_operator_says(fleet):
    job = fleet.job(stop("A3", "wait", seconds=30), stop("B5", "wait"), stop("dock"))
    fleet.wait_until(lambda: fleet.book.get(job).current == 1)
    assert fleet.tracks[1].count(fleet.robots[1].pose) == pytest.approx(4 * 30, abs=3)
    fleet.wait(300)
    assert fleet.is_at(1, "B5") and fleet.cause(job) is Cause.AWAITS_OPERATOR
    fleet.intake.settle(job, True)
    fleet.finish(job)


def test_a_given_path_and_speed_are_kept_to(fleet):
    points = [(-2, 9.6), (15.5, 9.6)]
    fleet.finish(fleet.job(stop(EAST, path=tuple(Pose(*each) for each in points), speed=0.4)))
    line, track = shapely.LineString([WEST, *points, EAST]), fleet.tracks[1]
    assert max(line.distance(shapely.Point(p.x, p.y)) for p in track if p.x > -1) < 0.01
    assert 4 * max(map(Pose.distance_to, track, track[1:])) == pytest.approx(0.4)


@pytest.mark.parametrize(
    ("stops", "words"),
    [
        ([], "1 to 100 stops"),
        ([stop("A3", "pick"), stop("B5", "pick")], "take turns"),
        ([stop("A3", "pik")], "pick"),
        ([stop("A3", seconds=3)], "only for a wait"),
        ([stop("A3", speed=float("nan"))], "speed"),
        ([stop("A3", path=(Pose(6.75, 4.8),))], "too narrow"),
        ([stop((6, 0.9), "pick")], "goal"),
    ],
)
def test_a_job_that_could_not_be_done_is_refused(fleet, stops, words):
    with pytest.raises(GuidelessError, match=words):
        fleet.job(*stops)
    assert not fleet.book.open


def test_priority_goes_first_but_starves_nobody(depot):
    fleet = WatchedFleet(depot, [WEST])
    fleet.order("C1")
    fleet.step()
    humble, urgent = fleet.order("B5"), []
    while fleet.state(humble) == "queued":
        urgent += [fleet.job(stop(place), priority=3) for place in ("A3", "dock")]
        fleet.wait(20)
    passed = [fleet.book.get(each) for each in urgent if fleet.state(each) == "done"]
    assert passed and max(each.created for each in passed) <= fleet.book.get(humble).created + 3 * HEAD_START


def test_a_load_that_does_not_fit_the_door_goes_round():
    rooms = site_of_boxes((0, 0, 16, 12), [(8, 0, 8.2, 2), (8, 2.9, 8.2, 9)])
    fleet = WatchedFleet(rooms, [(2, 2.5), (2, 6)], vehicles=[CARRIER] * 2)
    job = fleet.job(stop((12, 2.5), "pick"), stop((4, 2.5), "drop"), robot=1)
    fleet.wait_until(lambda: fleet.book.get(job).current)
    assert max(pose.y for pose in fleet.tracks.pop(1)) < 4
    fleet.finish(job)
    assert max(pose.y for pose in fleet.tracks[1]) > 9.5


def test_laden_robots_keep_their_loads_apart(depot):
    fleet = WatchedFleet(depot, [(x, y) for x in (-2, 15.5) for y in (0, 4.8, 9.6)], vehicles=[CARRIER] * 6)
    spots = [(x, y) for x in (2, 5, 8, 11) for y in (0, 4.8, 9.6)]
    jobs = [fleet.job(stop(a, "pick"), stop(b, "drop")) for a, b in zip(spots, reversed(spots), strict=True)]
    fleet.finish(*jobs, within=1500)


def test_a_robot_with_a_load_is_given_no_pick(fleet):
    fleet.handler.status = ActionStatus(is_loaded=True)
    job = fleet.job(*CARRY)
    fleet.wait(10)
    assert (fleet.state(job), fleet.cause(job)) == ("queued", Cause.WRONG_LOAD)
    fleet.finish(fleet.job(stop("B5", "drop")), job)


@pytest.mark.parametrize("is_done", [False, True])
@pytest.mark.parametrize("cause", [Cause.ACTION_UNSURE, Cause.ACTION_FAILED, Cause.ACTION_TIMEOUT])
def test_an_action_that_has_not_ended_well_waits_for_the_operator(fleet, cause, is_done):
    job, handler = until_it_acts(fleet), fleet.handler
    handler.seconds = 1000
    if cause is not Cause.ACTION_TIMEOUT:
        failed = handler.status._replace(state=ActionState.FAILED)
        handler.status = failed if cause is Cause.ACTION_FAILED else ActionStatus()
    fleet.wait(70)
    fleet.restart()
    fleet.wait(20)
    assert (fleet.state(job), fleet.cause(job), handler.started) == ("paused", cause, {PICK: 1})
    assert handler.status.state is not ActionState.RUNNING
    with pytest.raises(GuidelessError, match="how its action has ended"):
        fleet.intake.resume(job)
    with pytest.raises(GuidelessError, match="reports no load"):
        fleet.intake.settle(job, True)
    handler.seconds, handler.status = 1, handler.status._replace(is_loaded=is_done)
    fleet.step()
    fleet.intake.settle(job, is_done)
    fleet.finish(job)
    assert handler.started == {PICK: 1 if is_done else 2, DROP: 1}


def test_a_robot_that_was_moved_by_hand_waits_for_the_word_and_goes_back_before_it_acts(fleet):
    job, robot = fleet.job(*CARRY), fleet.robots[1]
    fleet.wait_until(lambda: fleet.book.get(job).phase is Phase.ARRIVED)
    robot.machine.switch_mode(Mode.REMOTE_MODE)
    robot.pose = Pose(9, 0)
    fleet.wait(5)
    robot.machine.switch_mode(Mode.IDLE_MODE)
    fleet.wait(20)
    assert robot.pose == Pose(9, 0) and fleet.cause(job) is Cause.MOVED_BY_HAND
    fleet.intake.resume(job)
    fleet.wait_until(lambda: fleet.handler.started)
    assert fleet.is_at(1, "A3")


def test_a_fault_stop_pauses_a_job_and_loses_no_load(fleet):
    job, machine = until_it_acts(fleet), fleet.robots[1].machine
    fleet.wait_until(lambda: fleet.robots[1].pose.x < 4)
    machine.switches(emergency=False, fault=True)
    fleet.wait(2)
    assert (fleet.state(job), fleet.cause(job)) == ("paused", Cause.FAULT_STOP)
    machine.switches(emergency=False, fault=False)
    machine.release_fault()
    fleet.intake.resume(job)
    fleet.finish(job)
    assert fleet.handler.started == {PICK: 1, DROP: 1}


@pytest.mark.parametrize("seed", range(2))
def test_kills_at_any_moment_lose_no_job_and_repeat_no_action(tmp_path, seed):
    command = [sys.executable, "-m", "tests.support.kills", tmp_path / "orders", str(seed)]
    outcome = json.loads(subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout)
    assert outcome["kills"] > 60
    assert outcome["states"] == ["done"] * 12
    assert sorted(outcome["actions"]) == sorted(outcome["wanted"])


@pytest.mark.parametrize("both_pick", [False, True])
def test_a_pick_on_the_spot_waits_until_there_is_room_for_the_load(depot, both_pick):
    spots = [(-2, 4), (-2, 5.15)]
    fleet = WatchedFleet(depot, spots, vehicles=[CARRIER] * 2)
    fleet.finish(
        *(fleet.job(stop(spot, "pick"), robot=n) for n, spot in enumerate(spots[: 1 + both_pick], 1))
    )


@pytest.mark.parametrize("restart", [False, True])
@pytest.mark.parametrize("points", [[(-3, 7), (-1, 7), (-1, 4.8)], [(-2, 8), (-2, 2), (-1, 2)]])
def test_a_path_that_passes_the_robot_or_itself_is_driven_whole_and_once(fleet, points, restart):
    job = fleet.job(stop(WEST, path=tuple(Pose(*each) for each in points)))
    if restart:
        fleet.wait_until(lambda: fleet.book.get(job).passed == 2)
        fleet.restart()
    fleet.finish(job)
    track = fleet.tracks[1]
    assert all(min(pose.distance_to(Pose(*each)) for pose in track) < 0.2 for each in points)
    assert (
        sum(map(Pose.distance_to, track, track[1:])) < 1.15 * shapely.LineString([WEST, *points, WEST]).length
    )


@pytest.mark.parametrize("has_traffic", [False, True])
def test_a_load_that_could_not_be_delivered_is_not_picked(has_traffic):
    rooms = site_of_boxes((0, 0, 16, 6), [(8, 0, 8.2, 2), (8, 2.9, 8.2, 6)])
    fleet = WatchedFleet(rooms, [(2, 2.5)], has_traffic=has_traffic, vehicles=[CARRIER])
    with pytest.raises(GuidelessError, match="with a load"):
        fleet.job(stop((4, 2.5), "pick"), stop((12, 2.5), "drop"))


def test_a_job_still_says_why_it_is_paused_when_its_action_has_ended(fleet):
    job = until_it_acts(fleet)
    fleet.intake.set_in_service(1, False)
    fleet.wait(10)
    assert (fleet.book.get(job).current, fleet.cause(job)) == (1, Cause.OUT_OF_SERVICE)
