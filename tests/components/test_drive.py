import pytest

from guideless.geometry.pose import Twist
from guideless.rtm import Guideless
from guideless.rtm.messages import pose_of, stamp, time_of, timed_velocity
from tests.support.bench import Bench


@pytest.fixture
def bench():
    return Bench("Drive")


def encoders(bench, rotation=0.0):
    bench.give("wheelState", Guideless.WheelState(stamp(bench.now), [0] * 4, [0] * 4, [rotation] * 4))


def forward(bench):
    bench.give("targetVelocity", timed_velocity(bench.now, Twist(0.75)))


def rate(bench):
    return bench.last("wheelCommand").rates[0]


def test_a_velocity_becomes_wheel_rates(bench):
    bench.run(2, lambda: (encoders(bench), forward(bench)))
    assert bench.last("wheelCommand").rates == pytest.approx([10] * 4)


def test_odometry_carries_the_encoders_time(bench):
    bench.run(1, lambda: encoders(bench, 10 * bench.clock.elapsed))
    assert pose_of(bench.last("odometry").data).x == pytest.approx(0.75 * 0.98)
    assert time_of(bench.last("odometry").tm) == bench.now


@pytest.mark.parametrize("still_heard", [encoders, forward])
def test_it_brakes_when_commands_or_encoders_fall_silent(bench, still_heard):
    bench.run(2, lambda: (encoders(bench), forward(bench)))
    bench.run(0.26, lambda: still_heard(bench))
    assert rate(bench) < 10
    bench.run(0.5, lambda: still_heard(bench))
    assert rate(bench) == 0


def test_its_last_word_is_stop(bench):
    bench.run(2, lambda: (encoders(bench), forward(bench)))
    bench.component.deactivate()
    assert rate(bench) == 0
