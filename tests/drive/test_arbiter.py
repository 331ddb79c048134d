"""The stopping rule, as a table."""

import math
from dataclasses import fields, replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideless.causes import Cause
from guideless.drive.arbiter import Assurance, Assurances, arbitrate
from guideless.drive.braking import REACTION
from guideless.drive.governor import Envelope, Scanners, Surroundings
from guideless.drive.seen_floor import SeenFloor
from guideless.files.robot import Limits
from guideless.geometry.pose import Pose, Twist
from guideless.mobility.terms import Driver
from tests.support.maps import ROOM, room_with

NOW, TIMEOUT, CRAWL = 100.0, 0.2, 0.15
SIGHT = 1.52  # metres ahead of the example robot, at which its floor scanner sees a step


def said(value, age=0.0, lag=0.0, timeout=TIMEOUT):
    return Assurance(value, NOW - age, timeout, lag, timeout)


def all_well(robot, driver=Driver.PLANNER, found=()):
    return Assurances(
        encoders=said(Twist()),
        planner=said(Twist(1.0)),
        person=said(Twist(0.5)),
        permit=said(driver),
        pose=said(Pose()),
        level_scan=said(True),
        floor_scan=said(True),
        map=said(Surroundings(room_with(found), SeenFloor(robot, ROOM))),
    )


LAPSES = {
    "never heard": lambda _: Assurance(),
    "expired": lambda each: replace(each, arrived=NOW - TIMEOUT - 0.001),
    "late": lambda each: replace(each, lag=TIMEOUT + 0.001),
}
# The speed and the cause when that input has lapsed: under the planner, and under a person.
# fmt: off
TABLE = {
    "encoders":   ((0, Cause.CONTROLLER_SILENT), (0, Cause.CONTROLLER_SILENT)),
    "planner":    ((0, Cause.PEER_SILENT),       (0.5, Cause.NONE)),
    "person":     ((1, Cause.NONE),              (0, Cause.NONE)),
    "permit":     ((0, Cause.PEER_SILENT),       (0, Cause.PEER_SILENT)),
    "pose":       ((0, Cause.NO_POSE),           (CRAWL, Cause.CRAWLING)),
    "level_scan": ((0, Cause.SCANNER_SILENT),    (CRAWL, Cause.CRAWLING)),
    "floor_scan": ((0, Cause.SCANNER_SILENT),    (CRAWL, Cause.CRAWLING)),
    "map":        ((0, Cause.MAP_SILENT),        (CRAWL, Cause.CRAWLING)),
}
# fmt: on


@pytest.mark.parametrize("name", [each.name for each in fields(Assurances)])
@pytest.mark.parametrize("lapse", LAPSES)
@pytest.mark.parametrize("driver", [Driver.PLANNER, Driver.PERSON])
def test_every_assurance_lapses(robot, name, lapse, driver):
    heard = all_well(robot, driver)
    verdict = arbitrate(replace(heard, **{name: LAPSES[lapse](getattr(heard, name))}), Envelope(robot), NOW)
    speed, cause = TABLE[name][driver is Driver.PERSON]
    assert verdict.velocity.speed == pytest.approx(speed)
    assert verdict.reason.cause is (Cause.LATE if lapse == "late" and cause and not speed else cause)


@pytest.mark.parametrize(("driver", "speed"), [(Driver.PLANNER, 1), (Driver.PERSON, 0.5), (Driver.NOBODY, 0)])
def test_the_permit_chooses_who_drives_until_time_alone_stops_it(robot, driver, speed):
    heard = all_well(robot, driver)
    assert arbitrate(heard, Envelope(robot), NOW + TIMEOUT - 0.001).velocity == Twist(speed)
    assert arbitrate(heard, Envelope(robot), NOW + TIMEOUT + 0.001).velocity == Twist()


def test_a_vehicle_needs_only_the_inputs_that_it_has(robot):
    bare = Assurances(said(Twist()), said(Twist(1.0)), Assurance())
    assert arbitrate(bare, Envelope(robot, Scanners(False, False)), NOW).velocity == Twist(1.0)


@pytest.mark.parametrize("bad", [math.nan, math.inf])
def test_a_velocity_that_is_no_number_is_a_stop(robot, bad):
    assert (
        arbitrate(replace(all_well(robot), planner=said(Twist(bad))), Envelope(robot), NOW).velocity
        == Twist()
    )


@pytest.mark.parametrize("lapsed", [{}, {"map": 9.0}, {"floor_scan": 9.0}])
def test_not_even_a_person_drives_into_what_is_on_the_map(robot, lapsed):
    heard = all_well(robot, Driver.PERSON, found=[(0.35, -0.1, 0.6, 0.1)])
    heard = replace(
        heard, **{name: replace(getattr(heard, name), arrived=NOW - age) for name, age in lapsed.items()}
    )
    assert arbitrate(heard, Envelope(robot), NOW)[0] == Twist()


def test_it_waits_until_the_scans_can_have_shown_who_is_coming(robot):
    heard = all_well(robot)
    heard = replace(heard, map=said(replace(heard.map.value, knows_movers_from=NOW + 0.1)))
    assert [arbitrate(heard, Envelope(robot), NOW + wait).velocity.vx for wait in (0.09, 0.11)] == [0, 1]


@given(
    braking=st.floats(0.1, 2.5),
    timeout=st.floats(0.05, 2.0),
    blind=st.floats(0.05, 3.0),
    crawl=st.floats(0.0, 1.0),
    age=st.floats(0.0, 2.0),
    by_hand_and_lost=st.booleans(),
)
def test_no_parameter_lets_it_outrun_its_floor_scanner(
    robot, braking, timeout, blind, crawl, age, by_hand_and_lost
):
    envelope = Envelope(
        replace(robot, limits=Limits(wheel_speed=3.0, braking=braking)),
        Scanners(timeout=timeout),
        blind,
        crawl,
    )
    heard = replace(all_well(robot), planner=said(Twist(3.0)), pose=said(Pose(), age, timeout=2.001))
    if by_hand_and_lost:
        heard, age = (
            replace(heard, permit=said(Driver.PERSON), person=said(Twist(3.0)), pose=Assurance()),
            0.0,
        )
    speed = arbitrate(heard, envelope, NOW).velocity.speed
    assert speed > 0 or by_hand_and_lost
    assert speed * (timeout + REACTION + max(age - 0.1, 0)) + speed**2 / (2 * braking) < SIGHT


def test_an_old_pose_is_given_the_room_that_the_body_has_covered_since(robot):
    heard = all_well(robot, found=[(1.2, -0.1, 1.4, 0.1)])
    speeds = [
        arbitrate(replace(heard, pose=said(Pose(), age, timeout=2)), Envelope(robot), NOW)[0].vx
        for age in (0, 1.5)
    ]
    assert speeds[0] == 1.0 and 1.5 * speeds[1] < 1.2 - robot.body.length / 2
