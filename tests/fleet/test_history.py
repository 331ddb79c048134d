import logging
import sqlite3
from dataclasses import replace

import pytest

from guideless.causes import Cause, Reason
from guideless.fleet.chronicle import Chronicle
from guideless.fleet.history import Event, History, Kind
from guideless.fleet.robots import FleetRobot, Report
from guideless.geometry.pose import Pose
from guideless.mobility.terms import State
from tests.support.fleets import VEHICLE

WELL = Report(State.IDLE, Pose(1, 2))


def opened(path):
    return History(path, lambda: 7.0, logging.getLogger("fleet"))


def lost(cause):
    return Report(State.IDLE, problem=Reason(cause, "lost"))


def told(*reports):
    """None is a time of silence."""
    history, robot = opened(None), FleetRobot(1, VEHICLE)
    chronicle = Chronicle(history, {1: robot})
    for n, report in enumerate(reports):
        if report is not None:
            robot.report, robot.heard_at, robot.pose = report, 10.0 * n, report.pose or robot.pose
        chronicle.look_at(robot, 0, 10.0 * n)
    return [(each.what, each.reason.cause) if each.reason else each.what for each in history.last(99)[::-1]]


def test_it_outlasts_a_restart_and_keeps_only_the_newest(tmp_path):
    history = opened(tmp_path / "history.sqlite")
    history.length = 100
    event = Event(Kind.POSE, "lost", 2, 5, "棚", Reason(Cause.NO_MATCH, "words"), Pose(1, 2, 3))
    for _ in range(250):
        history.add(event)
    history.close()
    kept = opened(tmp_path / "history.sqlite").last(1000)
    assert kept == [replace(event, id=n, time=7.0) for n in range(250, 150, -1)]


def test_it_is_read_by_page_robot_and_kind():
    history = opened(None)
    for event in (
        Event("start", "a"),
        Event("order", "b", 0, 1),
        Event("order", "c", 1, 1),
        Event("pose", "d", 2),
    ):
        history.add(event)

    def whats(*arguments, **options):
        return "".join(each.what for each in history.last(*arguments, **options))

    assert (whats(2), whats(2, before=3), whats(9, robot=1), whats(9, kinds=["pose", "start"])) == (
        "dc",
        "ba",
        "ca",
        "da",
    )


@pytest.mark.parametrize("is_newer", [False, True])
def test_a_file_that_cannot_be_used_is_left_as_it_is(tmp_path, caplog, is_newer):
    path = tmp_path / "history.sqlite"
    if is_newer:
        sqlite3.connect(path).execute("PRAGMA user_version = 2").connection.close()
    else:
        path.write_bytes(b"damaged" * 100)
    before, history = path.read_bytes(), opened(path)
    history.add(Event(Kind.START, "started"))
    assert (len(history.last(5)), path.read_bytes()) == (1, before)
    assert "in memory only" in caplog.text


def test_a_start_and_a_hint_are_no_loss():
    assert (
        told(Report(), lost(Cause.NO_HINT), lost(Cause.CONFIRMING), WELL, lost(Cause.CONFIRMING), WELL) == []
    )


def test_a_loss_is_told_once_for_each_cause_and_when_it_ends():
    dark, no_match = lost(Cause.DARK_IMAGES), lost(Cause.NO_MATCH)
    assert told(WELL, dark, dark, no_match, dark, lost(Cause.CONFIRMING), WELL, WELL, dark) == [
        ("lost", Cause.DARK_IMAGES),
        ("lost", Cause.NO_MATCH),
        "found",
        ("lost", Cause.DARK_IMAGES),
    ]


def test_nothing_is_cleared_while_the_robot_is_lost():
    coasting = replace(WELL, problem=Reason(Cause.DARK_IMAGES, "dark"))
    assert told(WELL, coasting, lost(Cause.DARK_IMAGES))[-1] == ("lost", Cause.DARK_IMAGES)


def test_stops_faults_silence_and_restarts_are_told():
    fault = Report(State.FAULT_STOP, Pose(), problem=Reason(Cause.FAULT_STOP, "bumper"))
    blind = replace(WELL, problem=Reason(Cause.SCANNER_SILENT, "level"))
    blocked = replace(WELL, state=State.OBSTACLE_PAUSE)
    assert told(WELL, blocked, WELL, fault, WELL, blind, WELL, None, None, WELL) == [
        *(("obstacle_pause", Cause.OBSTACLE), "went_on", ("fault_stop", Cause.FAULT_STOP), "cleared"),
        *(("held", Cause.SCANNER_SILENT), "cleared", ("silent", Cause.ROBOT_SILENT), "cleared"),
    ]
    assert told(replace(WELL, run="a"), replace(WELL, run="a"), replace(WELL, run="b")) == ["restarted"]
