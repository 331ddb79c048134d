import pytest

from guideless.rtm import Guideless
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.geometry import pose_of
from guideless.wiring.messages.images import image_of
from tests.support.bench import Bench
from tests.support.paths import EXAMPLES


def simulator(name="depot-lost", **settings):
    return Bench("Simulator", Scenario=EXAMPLES / "scenarios" / f"{name}.yaml", FrameRate=1, **settings)


def roll(bench):
    bench.give("wheelCommand", Guideless.WheelCommand(stamp(bench.now), [0] * 4, [10] * 4))


def test_wheel_commands_move_it_and_its_encoders_are_two_per_cent_off():
    bench = simulator()
    bench.run(2.5, lambda: roll(bench))
    travelled = pose_of(bench.last("truth").pose).x + 2
    assert bench.last("wheelState").rotations[0] * 0.075 / travelled == pytest.approx(1.02, abs=0.005)
    bench.run(1)
    assert bench.last("wheelState").rates == [0] * 4, "its watchdog brakes"


def test_images_come_late_with_their_time_of_capture_and_go_dark_on_cue():
    bench = simulator(ImageDelay=0.2)
    bench.run(0.24)
    assert bench.now - time_of(bench.last("frontImage").tm) == pytest.approx(0.2, abs=0.021)
    bench.run(4.5)
    assert [image_of(each).mean() < 5 for each in bench.sent["frontImage"]] == [False] * 3 + [True] * 2


def test_the_true_pose_is_not_offered_to_a_robot_that_has_cameras():
    bench = simulator()
    bench.run(0.1)
    assert bench.sent["truth"]
    assert not bench.sent["truePose"]
