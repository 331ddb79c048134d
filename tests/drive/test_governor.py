import math
from dataclasses import replace

import numpy as np
import pytest

from guideless.drive.arbiter import Assurance, Assurances, arbitrate
from guideless.drive.braking import REACTION
from guideless.drive.governor import BLIND_SPEED, SENSOR_TIMEOUT, Envelope, Scanners
from guideless.drive.lookout import Lookout
from guideless.files.robot import Limits
from guideless.geometry.pose import Pose, Twist
from tests.support.maps import cells_in, room_with


class Governor:
    """The rule and its memory, with every input fresh."""

    def __init__(self, robot):
        self.envelope, self.lookout = Envelope(robot), Lookout(robot)

    def allowed(self, now, wanted, present, pose, obstacles):
        values = {"encoders": present, "planner": wanted, "person": None, "pose": pose}
        values["map"] = self.lookout.surroundings(now, pose, obstacles)
        heard = Assurances(**{name: Assurance(value, now) for name, value in values.items()})
        return arbitrate(heard, self.envelope, now).velocity


def speed(governor, obstacles, wanted, pose, now=0.0):
    return governor.allowed(now, wanted, Twist(), pose, obstacles).speed


def drive_up(governor, obstacles):
    for x in np.arange(0, 4, 0.1):
        governor.lookout.note_a_floor_scan(0.0, Pose(x), obstacles)
    return Pose(3.9)


@pytest.mark.parametrize("braking", [0.4, 1.0, 2.0])
def test_from_its_top_speed_the_body_stops_within_the_floor_that_was_seen(robot, braking):
    robot = replace(robot, limits=Limits(wheel_speed=3.0, braking=braking))
    top = speed(Governor(robot), room_with(), Twist(3.0), Pose())
    assert 1.3 < top * (SENSOR_TIMEOUT + REACTION) + top**2 / (2 * braking) < 1.5


def test_a_short_level_scanner_sets_the_limit_too(robot):
    robot = replace(robot, level_scanner=robot.level_scanner.model_copy(update={"range": 1.2}))
    assert "level scanner" in Envelope(robot).top_speed().cause
    assert Envelope(robot, Scanners(level=False)).top_speed().cause == "the wheels"


@pytest.mark.parametrize("wanted", [Twist(-1.0), Twist(0, 1.0), Twist(-0.7, -0.7)])
def test_over_unseen_floor_it_goes_sideways_and_backward_slowly(robot, wanted):
    assert speed(Governor(robot), room_with(), wanted, Pose(2)) == pytest.approx(BLIND_SPEED)


@pytest.mark.parametrize("wanted", [Twist(-1.0), Twist(0, 1.0)])
def test_floor_that_the_line_has_passed_over_counts_for_a_minute(robot, wanted):
    governor, obstacles = Governor(robot), room_with()
    pose = drive_up(governor, obstacles)
    assert speed(governor, obstacles, wanted, pose, now=50.0) == 1.0
    assert speed(governor, obstacles, wanted, pose, now=70.0) == pytest.approx(BLIND_SPEED)


def test_floor_that_was_hidden_does_not_count(robot):
    governor, obstacles = Governor(robot), room_with(given=[(-2, 0.3, 3.5, 3)])
    pose = drive_up(governor, obstacles) @ Pose(0, 0.6)
    assert speed(governor, obstacles, Twist(0, 1.0), pose) < 0.7


def test_nor_does_any_where_the_level_scanner_does_not_look(robot):
    robot = replace(robot, level_scanner=robot.level_scanner.model_copy(update={"fov_deg": 240}))
    governor, obstacles = Governor(robot), room_with()
    assert speed(governor, obstacles, Twist(-1.0), drive_up(governor, obstacles)) == pytest.approx(
        BLIND_SPEED
    )


def meet(robot, start, velocity):
    """The robot's speed, and the walker's gap to its front, in each period. The map keeps the walker's trail."""
    governor, obstacles, x, moving, log = Governor(robot), room_with(), 0.0, 1.0, []
    for tick in range(150):
        now = 0.02 * tick
        near, y = start[0] + velocity[0] * now, start[1] + velocity[1] * now
        if tick % 5 == 0:
            rows, columns = np.nonzero(cells_in([(near, y - 0.25, near + 0.1, y + 0.25)]))
            obstacles.update(columns, rows, np.ones(len(rows), int), now)
        wanted = governor.allowed(now, Twist(1.0), Twist(moving), Pose(x), obstacles).vx
        moving += min(max(wanted - moving, -0.04), 0.02)
        x += 0.02 * moving
        log.append((moving, near - x - robot.body.length / 2))
    return log


@pytest.mark.parametrize("pace", [0.6, 1.6])
def test_it_stands_before_something_that_comes_head_on_arrives(robot, pace):
    assert next(moving for moving, gap in meet(robot, (3 + pace, 0), (-pace, 0)) if gap < 0.3) == 0


@pytest.mark.parametrize(
    ("start", "velocity"), [((5, 1.0), (-1.4, 0)), ((3.0, 0), (1.2, 0))], ids=["beside", "away"]
)
def test_something_that_passes_or_leaves_does_not_slow_it(robot, start, velocity):
    log = meet(robot, start, velocity)
    assert all(math.isclose(moving, 1.0) for moving, _ in (log if velocity[0] < 0 else log[:60]))
