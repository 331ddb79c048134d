import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideless.drive.chassis import Wheels
from guideless.drive.four_steered import FourSteered
from guideless.files.robot import Limits
from guideless.geometry.pose import Twist

POSITIONS = np.array([(0.25, 0.18), (0.25, -0.18), (-0.25, 0.18), (-0.25, -0.18)])
KINEMATICS = FourSteered(POSITIONS, 0.075, Limits())
TICK = 0.02


class Rig:
    def __init__(self, **limits):
        self.steering, self.wheels = FourSteered(POSITIONS, 0.075, Limits(**limits)), Wheels()

    def hold(self, twist, ticks=200):
        for _ in range(ticks):
            self.wheels = self.steering.command(twist, self.wheels.angles, TICK)
        return self.wheels


def towards(degrees, speed=0.5):
    return Twist(speed * math.cos(math.radians(degrees)), speed * math.sin(math.radians(degrees)))


def test_a_wheel_reverses_rather_than_swing_round():
    wheels = Rig().hold(towards(150))
    np.testing.assert_allclose(np.degrees(wheels.angles), -30)
    assert (wheels.rates < 0).all()


def test_near_ninety_degrees_a_wheel_keeps_the_way_it_rolls():
    rig = Rig()
    assert np.degrees(rig.hold(towards(100)).angles[0]) == pytest.approx(100)
    rig = Rig()
    rig.hold(towards(180))
    assert np.degrees(rig.hold(towards(80)).angles[0]) == pytest.approx(-100)


def test_angles_are_held_at_a_standstill():
    rig = Rig()
    rig.hold(towards(60))
    wheels = rig.hold(Twist(0, -1e-4))
    assert np.degrees(wheels.angles) == pytest.approx([60] * 4)
    assert not wheels.rates.any()


def test_at_the_limit_all_wheels_slow_together():
    made = KINEMATICS.twist(Rig(wheel_speed=1.0).hold(Twist(2, 1, 3)))
    assert (made.vx / made.turn, made.vy / made.turn) == pytest.approx((2 / 3, 1 / 3))


def test_wheels_do_not_roll_until_they_point_the_right_way():
    wheels = Rig().hold(towards(90), ticks=10)
    assert 0 < wheels.angles[0] < math.radians(45)
    assert not wheels.rates.any()


def test_a_velocity_that_is_not_finite_stops_the_wheels():
    rig = Rig()
    rig.hold(towards(0))
    assert not rig.hold(Twist(math.nan)).rates.any()


@given(
    st.lists(st.builds(Twist, *[st.floats(-3, 3)] * 3), min_size=1, max_size=6),
    st.sampled_from([90, 120, 180]),
)
def test_no_command_passes_a_limit(twists, steer_deg):
    rig, limits = Rig(steer_deg=steer_deg), Limits(steer_deg=steer_deg)
    for twist in twists:
        for _ in range(25):
            before, after = rig.wheels, rig.hold(twist, 1)
            assert np.abs(after.angles).max() <= limits.steer + 1e-6
            assert np.abs(after.angles - before.angles).max() <= limits.steer_rate * TICK + 1e-9
            assert np.abs(after.rates).max() * 0.075 <= limits.wheel_speed + 1e-9
            assert np.abs(after.rates - before.rates).max() * 0.075 <= limits.braking * TICK + 1e-9


def test_at_its_stop_a_wheel_does_not_swing_round_for_a_small_correction():
    rig = Rig(steer_deg=90)
    rig.hold(towards(88))
    assert np.degrees(rig.hold(towards(97)).angles) == pytest.approx([90] * 4)
    assert np.degrees(rig.hold(towards(125)).angles) == pytest.approx([-55] * 4)
