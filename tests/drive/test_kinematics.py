import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from wpimath.geometry import Rotation2d, Translation2d
from wpimath.kinematics import ChassisSpeeds, SwerveDrive4Kinematics, SwerveModuleState

from guideless.drive.chassis import Wheels
from guideless.drive.four_steered import FourSteered
from guideless.drive.odometry import Odometry
from guideless.files.robot import Limits
from guideless.geometry.pose import Pose, Twist

POSITIONS, RADIUS = np.array([(0.3, 0.18), (0.3, -0.2), (-0.25, 0.18), (-0.25, -0.2)]), 0.075
OURS = FourSteered(POSITIONS, RADIUS, Limits())
THEIRS = SwerveDrive4Kinematics(*(Translation2d(*each) for each in POSITIONS))
speeds = st.floats(-2, 2)


@given(speeds, speeds, speeds)
def test_wheels_are_wpimaths(vx, vy, turn):
    wheels = OURS.wheels(Twist(vx, vy, turn))
    for angle, rate, state in zip(
        wheels.angles, wheels.rates, THEIRS.toSwerveModuleStates(ChassisSpeeds(vx, vy, turn)), strict=True
    ):
        assert rate * RADIUS == pytest.approx(state.speed, abs=1e-9)
        assert state.speed < 1e-5 or math.cos(angle - state.angle.radians()) == pytest.approx(1)


@given(st.lists(st.tuples(st.floats(-3, 3), speeds), min_size=4, max_size=4))
def test_the_velocity_of_wheels_that_disagree_is_wpimaths(states):
    angles, rim_speeds = np.array(states).T
    ours = OURS.twist(Wheels(angles, rim_speeds / RADIUS))
    theirs = THEIRS.toChassisSpeeds(
        tuple(SwerveModuleState(speed, Rotation2d(angle)) for angle, speed in states)
    )
    assert (ours.vx, ours.vy, ours.turn) == pytest.approx((theirs.vx, theirs.vy, theirs.omega), abs=1e-9)


def test_translation_points_every_wheel_at_the_goal():
    wheels = OURS.wheels(Pose(0, 0, 0.5).twist_to(Pose(-3, -4, 0.5), 10))
    np.testing.assert_allclose(wheels.angles, math.atan2(-4, -3) - 0.5)
    np.testing.assert_allclose(wheels.rates, 5 / (RADIUS * 10))


@pytest.mark.parametrize("centre", [(0, 0), (0.5, 2), (-1, -0.1)], ids=["spin", "turn", "tight turn"])
def test_a_turn_puts_every_wheel_square_to_its_centre(centre):
    goal = Pose(*centre, 0.6) @ Pose(*centre).inverse()
    wheels, arms = OURS.wheels(Pose().twist_to(goal, 2)), POSITIONS - centre
    np.testing.assert_allclose(np.cos(wheels.angles - np.arctan2(arms[:, 1], arms[:, 0]) - math.pi / 2), 1)
    np.testing.assert_allclose(wheels.rates, 0.6 * np.linalg.norm(arms, axis=1) / (RADIUS * 2))


def test_odometry_follows_an_arc_and_ignores_an_encoder_reset():
    twist, odometry = Twist(0.5, 0.2, 0.4), Odometry(OURS)
    wheels = OURS.wheels(twist)
    for time in np.linspace(0, 3, 31):
        odometry.update(time, wheels.angles, wheels.rates * time + 1000)
    odometry.update(3.02, wheels.angles, np.zeros(4))
    np.testing.assert_allclose(odometry.pose.offset_to(twist.over(3)), 0, atol=1e-9)
