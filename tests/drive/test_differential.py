import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from wpimath.kinematics import ChassisSpeeds, DifferentialDriveKinematics

from guideless.drive.kinds import chassis_of
from guideless.errors import InputError
from guideless.files.robot import read_robot
from guideless.geometry.pose import Twist
from tests.support.paths import DIFFERENTIAL

ROBOT, STRAIGHT = read_robot(DIFFERENTIAL), np.zeros(4)
twists = st.builds(Twist, *[st.floats(-3, 3)] * 3)


@given(st.floats(-0.6, 0.6), st.floats(-1, 1))
def test_the_wheels_agree_with_wpimath(speed, turn):
    chassis = chassis_of(ROBOT)
    wheels = chassis.command(Twist(speed, 0, turn), STRAIGHT, 100)
    theirs = DifferentialDriveKinematics(0.4).toWheelSpeeds(ChassisSpeeds(speed, 0, turn))
    assert wheels.rates * ROBOT.wheel_radius == pytest.approx([theirs.left, theirs.right, 0, 0], abs=1e-9)
    assert (chassis.twist(wheels).vx, chassis.twist(wheels).turn) == pytest.approx((speed, turn), abs=1e-9)


@given(st.lists(twists, max_size=8))
def test_no_command_breaks_a_limit(commands):
    chassis, before, limits = chassis_of(ROBOT), np.zeros(4), ROBOT.limits
    for twist in (each for each in commands for _ in range(10)):
        rims = chassis.command(twist, STRAIGHT, 0.1).rates * ROBOT.wheel_radius
        assert np.abs(rims).max() <= limits.wheel_speed + 1e-9
        assert np.abs(rims - before).max() <= 0.1 * max(limits.braking, limits.acceleration) + 1e-9
        before = rims


def test_too_much_speed_keeps_the_curve_and_no_number_stops():
    chassis = chassis_of(ROBOT)
    slowed = chassis.twist(chassis.command(Twist(4, 1, 2), STRAIGHT, 100))
    assert slowed.vx / slowed.turn == pytest.approx(2) and slowed.vy == 0
    assert not chassis.command(Twist(math.nan), STRAIGHT, 100).rates.any()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("drive: differential", "drive: diferential", "differential"),
        ("drive: differential", "", "these would be `drive: differential`"),
        ("left: [0, 0.2]", "left: [0.1, 0.2]", "axle"),
        ("left: [0, 0.2]", "left: [0, -0.3]", "left"),
    ],
)
def test_a_wrong_robot_file_says_what_to_mend(tmp_path, old, new, words):
    text = DIFFERENTIAL.read_text().replace("calibration: ", f"calibration: {DIFFERENTIAL.parent}/")
    (tmp_path / "robot.yaml").write_text(text.replace(old, new))
    with pytest.raises(InputError, match=words):
        read_robot(tmp_path / "robot.yaml")
