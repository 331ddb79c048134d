"""Drive in front of a base that stamps nothing and keeps the last velocity that it got."""

import math

import pytest

from guideless.geometry.pose import Pose, Twist
from guideless.rtm import RTC
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_of, timed_pose, timed_velocity, twist_of
from tests.support.bench import Bench
from tests.support.paths import DIFFERENTIAL

WANTED = Twist(0.5, 0.0, 0.4)


class Base:
    def __init__(self):
        self.bench, self.pose = Bench("Drive", RobotFile=DIFFERENTIAL), Pose(30, -4, 1)

    @property
    def velocity(self):
        return twist_of(self.bench.last("baseVelocity").data) if self.bench.sent["baseVelocity"] else Twist()

    def run(self, seconds, wanted=WANTED, *, is_heard=True, moves=True):
        def period():
            step = moves / self.bench.component.rate
            self.pose @= Pose(self.velocity.vx * step, 0, self.velocity.turn * step)
            if is_heard:
                self.bench.give("basePose", timed_pose(0, self.pose))
            if wanted is not None:
                self.bench.give("targetVelocity", timed_velocity(self.bench.now, wanted))

        self.bench.run(seconds, period)
        return self


@pytest.fixture
def base():
    return Base().run(2)


def test_it_speeds_up_within_the_limits_and_sums_the_motion(base):
    speeds = [each.data.vx for each in base.bench.sent["baseVelocity"]]
    assert (base.velocity.vx, base.velocity.turn) == pytest.approx((0.5, 0.4)) and speeds[5] < 0.15
    assert pose_of(base.bench.last("odometry").data).distance_to(Pose(30, -4, 1).inverse() @ base.pose) < 1e-6
    assert base.bench.last("status").velocity.vx == pytest.approx(0.5, abs=0.01)
    assert not base.bench.sent["wheelCommand"]


@pytest.mark.parametrize("silence", [{"wanted": None}, {"is_heard": False}])
def test_it_goes_on_saying_stop_when_commands_or_poses_fall_silent(base, silence):
    count = len(base.run(1, **silence).bench.sent["baseVelocity"])
    assert base.run(0.1, **silence).velocity == Twist() and len(base.bench.sent["baseVelocity"]) > count


def test_its_last_word_is_stop(base):
    base.bench.component.deactivate()
    assert base.velocity == Twist()


@pytest.mark.parametrize("pose", [Pose(), Pose(math.nan)])
def test_a_pose_that_is_reset_or_no_number_is_no_motion(base, pose):
    before, base.pose = pose_of(base.bench.last("odometry").data), pose
    assert pose_of(base.run(0.04).bench.last("odometry").data).distance_to(before) < 0.03


def test_a_pose_that_stays_the_same_is_a_fault(base):
    assert not base.bench.last("hardware").faultStop
    assert base.run(1.5, moves=False).velocity == Twist() and base.bench.last("hardware").faultStop


def test_a_bumper_is_a_fault(base):
    base.bench.give("baseBumper", RTC.TimedBooleanSeq(stamp(0), [False, True, False]))
    assert base.run(0.02).bench.last("hardware").faultStop
