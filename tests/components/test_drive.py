import pytest

from guideless.geometry.pose import Pose, Twist
from guideless.rtm import RTC, Guideless
from guideless.rtm.messages import pose_of, stamp, time_of, timed_pose, timed_velocity
from tests.support.bench import Bench
from tests.support.maps import tell_change, tell_map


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


def guarded(bench, silent=""):
    encoders(bench)
    forward(bench)
    alive = RTC.TimedBoolean(stamp(bench.now), True)
    guards = {"currentPose": timed_pose(bench.now, Pose()), "obstacleWatch": alive, "bumpWatch": alive}
    for name, message in guards.items():
        if name != silent:
            bench.give(name, message)


def test_it_brakes_for_an_obstacle_whatever_it_is_told_and_goes_on_when_that_is_gone(bench):
    tell_map(bench.component)
    for state, wanted in ((0, 10), (1, 0), (0, 10)):
        tell_change(bench.component, (0.35, -0.1, 0.6, 0.1), state)
        bench.run(1.5, lambda: guarded(bench))
        assert rate(bench) == pytest.approx(wanted)
        assert ("obstacle" in bench.last("status").held) == state


@pytest.mark.parametrize(
    ("silent", "words"),
    [("obstacleWatch", "obstacle scanner"), ("bumpWatch", "floor"), ("currentPose", "pose")],
)
def test_it_brakes_for_a_silent_sensor_and_says_which(bench, silent, words):
    tell_map(bench.component)
    bench.run(2, lambda: guarded(bench))
    assert rate(bench) == pytest.approx(10)
    bench.run(0.8, lambda: guarded(bench, silent))
    assert rate(bench) == 0 and words in bench.last("status").held


def test_with_detectors_but_no_map_it_does_not_start(bench):
    bench.run(1, lambda: guarded(bench))
    assert rate(bench) == 0
