import math
from dataclasses import replace

import numpy as np
import pytest

from guideless.geometry.pose import Pose, Twist
from guideless.localisation.belief import finished
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.frame_gate import Frame
from guideless.localisation.tracker import Status, Tracker
from tests.support.photo_session import odometry_along

START, EPOCH = Pose(3, 0.1), 1000.0


class Run:
    """A drive with images at 4 Hz and odometry at 20 Hz that is 2 % off."""

    def __init__(self, depot, photos, twist, start=START):
        self.photos, self.twist, self.start, self.time = photos, twist, start, 0.0
        self.tracker = Tracker(EdgeMethod(depot, RACK_TOLERANCE), photos.cameras)
        self.odometry = odometry_along([twist.over(i / 20) for i in range(400)])
        self.tracker.add_odometry(EPOCH, next(self.odometry), EPOCH)
        self.tracker.hint(EPOCH, start.shifted((0.05, -0.05, 0.03)))

    def truth(self, time):
        return self.start @ self.twist.over(time)

    def step(self, spoil=lambda frame: frame, delays=(0, 0, 0, 0)):
        for _ in range(5):
            self.time = round(self.time + 0.05, 6)
            self.tracker.add_odometry(EPOCH + self.time, next(self.odometry), EPOCH + self.time)
        times = [self.time - delay for delay in delays]
        frames = [
            self.photos.frame(c, EPOCH + t, self.truth(t))
            for c, t in zip(self.photos.cameras, times, strict=True)
        ]
        self.tracker.update(list(map(spoil, frames)), EPOCH + self.time)
        return self.tracker.estimate(EPOCH + self.time)

    def error(self, estimate):
        return estimate.belief.pose.distance_to(self.truth(estimate.time - EPOCH))


def dark(frame):
    return replace(frame, image=np.zeros_like(frame.image))


@pytest.fixture
def run(depot, photos):
    run = Run(depot, photos, Twist(0.8))
    for _ in range(3):
        assert run.step().status is Status.TRACKING
    return run


def test_a_hint_alone_is_lost(depot, photos):
    run = Run(depot, photos, Twist())
    assert run.tracker.estimate(EPOCH).status is Status.LOST
    assert run.step(dark).status is Status.LOST


def test_in_the_dark_it_coasts_less_and_less_surely_then_is_lost_then_recovers(run):
    estimates = [run.step(dark) for _ in range(8)]
    assert [each.status for each in estimates] == [Status.COASTING] * 6 + [Status.LOST] * 2
    assert (np.diff([each.belief.position_sigma for each in estimates]) > 0).all()
    assert all(run.error(each) < 3 * each.belief.position_sigma for each in estimates)
    back = run.step()
    assert back.status is Status.TRACKING
    assert run.error(back) < 0.005


def test_one_covered_lens_raises_no_alarm(run):
    for _ in range(5):
        estimate = run.step(lambda frame: dark(frame) if frame.camera == "left" else frame)
        assert estimate.status is Status.TRACKING
        assert "left" not in estimate.cameras


@pytest.mark.parametrize("jump", [(2.7, 0, 0), (0, 4.8, 0), (0.4, 0.2, 0.14), (1.3, 0, 0)], ids=str)
def test_a_move_that_odometry_misses_is_noticed_and_put_right(run, jump):
    run.start = run.truth(run.time).shifted(jump) @ run.twist.over(run.time).inverse()
    estimates = [run.step() for _ in range(10 if jump[2] == 0 else 4)]
    assert sum(each.status is Status.TRACKING and run.error(each) > 0.015 for each in estimates) <= (
        8 if jump[1] > 1 else 4  # Aisles differ only in what shows between the goods.
    )
    assert estimates[-1].status is Status.TRACKING
    assert run.error(estimates[-1]) < 0.006


def test_late_cameras_while_turning_cost_under_five_millimetres(depot, photos):
    twist, start = Twist(0.6, 0, 0.5), Pose(14, 0)
    errors = []
    for delays in ((0, 0, 0, 0), (0.05, 0.3, 0.13, 0.22)):
        run = Run(depot, photos, twist, start)
        run.step()
        estimates = [run.step(delays=delays) for _ in range(12)][2:]
        assert all(each.status is Status.TRACKING for each in estimates)
        errors.append(max(map(run.error, estimates)))
    assert errors[1] - errors[0] < 0.005


@pytest.mark.parametrize(
    ("reason", "stamp"),
    [
        ("future stamp", lambda time: time + 5),
        ("future stamp", lambda time: math.nan),
        ("zero stamp", lambda time: 0.0),
        ("repeated stamp", lambda time: time - 0.25),
        ("out of order", lambda time: time - 0.4),
    ],
)
def test_a_bad_stamp_is_set_aside_and_counted(run, reason, stamp):
    estimate = run.step(
        lambda frame: replace(frame, time=stamp(frame.time)) if frame.camera == "front" else frame
    )
    assert run.tracker.gate.set_aside == {reason: 1}
    assert estimate.status is Status.TRACKING
    assert "front" not in estimate.cameras
    assert "front" in run.step().cameras


def test_a_frozen_picture_is_set_aside_and_counted(run):
    last = {}
    run.step(lambda frame: last.setdefault(frame.camera, frame))
    estimates = [
        run.step(lambda frame: Frame(frame.camera, frame.time, last[frame.camera].image)) for _ in range(2)
    ]
    assert run.tracker.gate.set_aside == {"frozen picture": 8}
    assert [each.status for each in estimates] == [Status.COASTING] * 2


def test_bad_odometry_never_makes_the_pose_infinite(run):
    now = EPOCH + run.time
    for time, pose in [
        (now + 0.01, Pose(math.nan)),
        (now + 1e6, Pose()),
        (now - 1, Pose()),
        (now + 0.02, Pose(1e300)),
    ]:
        run.tracker.add_odometry(time, pose, now)
        assert run.tracker.estimate(now + 0.02).belief.pose.is_finite()
    estimates = [run.step() for _ in range(3)]
    assert estimates[-1].status is Status.TRACKING
    assert run.error(estimates[-1]) < 0.005


def test_a_hint_that_comes_in_the_middle_of_an_update_is_not_overwritten(run):
    now = EPOCH + run.time + 0.01
    run.tracker.doubt()
    update = run.tracker.updating(run.photos.frames(now, run.truth(run.time)), now)
    next(update)
    run.tracker.hint(now, Pose(3, 9.6))
    assert finished(update).belief is None
    assert run.tracker.estimate(now).belief.pose == Pose(3, 9.6)


def test_when_all_images_are_set_aside_the_estimate_says_why(run):
    assert run.step(dark).problem.words == "the images are set aside: dark or blurred"
    assert (
        run.step(lambda frame: replace(frame, time=0.0)).problem.words
        == "the images are set aside: zero stamp"
    )
