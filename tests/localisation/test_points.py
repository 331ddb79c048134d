"""Drives in which tracked points have to carry the pose, or must not."""

import math
from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.geometry.lens_model import LensModel
from guideless.geometry.pose import Pose, Twist
from guideless.localisation import estimator
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.tracker import Status, Tracker
from tests.support import photo_session
from tests.support.hidden_racks import hiding_the_racks
from tests.support.photo_session import PhotoSession, odometry_along

START, RATE = Pose(2, 0.1), 8
ALL, FRONT = ("front", "rear", "left", "right"), ("front",)


def weaving(time):
    """At 0.8 m/s along the first aisle."""
    return START.shifted((0.8 * time, 0.2 * math.sin(time), 0.15 * math.sin(1.3 * time)))


class Drive:
    """What the tracker makes of a way: for each set of images, its status, error and that error in sigmas."""

    def __init__(self, depot, photos, times, has_odometry, way=weaving, spoil=lambda time, image: image):
        tracker, rows = Tracker(EdgeMethod(depot, RACK_TOLERANCE), photos.cameras), []
        tracker.hint(times[0], way(times[0]).shifted((0.05, -0.05, 0.03)))
        for time, odometry in zip(times, odometry_along([way(each) for each in times]), strict=True):
            if has_odometry:
                tracker.add_odometry(time, odometry, time)
            frames = photos.frames(time, way(time))
            tracker.update([replace(each, image=spoil(time, each.image)) for each in frames], time)
            estimate = tracker.estimate(time)
            belief = estimate.belief
            rows.append((estimate.status, belief.pose.distance_to(way(time)), belief.sigmas_to(way(time))))
        self.statuses, errors, sigmas = zip(*rows, strict=True)
        self.tracks = np.array(self.statuses) == Status.TRACKING
        self.worst, self.worst_sigmas = (np.array(each)[self.tracks].max() for each in (errors, sigmas))


def seconds(count):
    return np.arange(round(count * RATE)) / RATE


@pytest.fixture
def session(depot, robot, monkeypatch):
    def make(cameras, hidden=(0, 0)):
        monkeypatch.setattr(photo_session, "Photographer", hiding_the_racks(*hidden))
        return PhotoSession(depot.site, {name: robot.cameras[name] for name in cameras})

    return make


def pattern(height, width):
    """With stronger corners than any rack has."""
    cells = np.random.default_rng(0).integers(0, 256, (height // 12, width // 12, 1), np.uint8)
    return cv2.resize(cells, (width, height), interpolation=cv2.INTER_NEAREST)[..., None]


@pytest.mark.parametrize("has_odometry", [True, False], ids=["odometry", "none"])
def test_goods_carry_the_pose_while_the_racks_are_hidden_for_five_seconds(depot, session, has_odometry):
    drive = Drive(depot, session(ALL, hidden=(3, 8)), seconds(8.5), has_odometry)
    assert drive.tracks[: 6 * RATE].all()
    assert Status.LOST not in drive.statuses
    assert drive.tracks[-1]
    assert drive.worst < 0.05
    assert drive.worst_sigmas < 5


def test_one_camera_carries_it_only_while_its_sigma_allows(depot, session):
    drive = Drive(depot, session(FRONT, hidden=(2, 99)), seconds(12), has_odometry=False)
    assert drive.tracks[: 4 * RATE].all()
    assert drive.statuses[-1] is Status.LOST
    assert drive.worst < 0.1


def test_a_robot_that_stands_is_not_carried_for_ever(depot, session):
    drive = Drive(depot, session(FRONT, hidden=(1, 99)), np.arange(28) / 2, True, lambda _: START)
    assert drive.tracks[:20].all()
    assert drive.statuses[-1] is Status.LOST


def test_images_that_are_missing_for_a_second_of_a_turn_lose_nothing(depot, session):
    times = [each for each in seconds(4) if not 2 < each < 3]
    drive = Drive(depot, session(FRONT), times, has_odometry=False)
    assert drive.tracks.all()
    assert drive.worst < 0.03


@pytest.mark.parametrize("has_odometry", [True, False], ids=["odometry", "none"])
def test_a_load_that_passes_while_the_racks_are_hidden_does_not_drag_the_pose(depot, session, has_odometry):
    def passing(time, image):
        height, width = image.shape[:2]
        left = round((time - 2.5) * width / 2) - width // 2
        load = np.s_[:, max(left, 0) : max(left + width // 2, 0)]
        image[load] = np.roll(pattern(height, width), left, axis=1)[load]
        return image

    drive = Drive(depot, session(FRONT, hidden=(2, 99)), seconds(5), has_odometry, spoil=passing)
    assert drive.tracks[: 3 * RATE].all()
    assert drive.worst < 0.06


@pytest.mark.parametrize("has_odometry", [True, False], ids=["odometry", "none"])
def test_the_trucks_own_load_in_the_picture_does_not_hold_the_pose_back(depot, session, has_odometry):
    def loaded(time, image):
        height, width = image.shape[:2]
        image[-height // 2 :] = pattern(height, width)[-height // 2 :]
        return image

    def setting_off(time):
        return START @ Twist(0.8).over(max(time - 1, 0) ** 2 / (max(time - 1, 0) + 1))

    drive = Drive(depot, session(FRONT, hidden=(4, 99)), seconds(6), has_odometry, setting_off, loaded)
    assert drive.tracks[: 4 * RATE].all()
    assert drive.worst < 0.06


def test_frames_that_a_video_has_dropped_without_saying_so_cost_nothing(depot, session):
    def skipping(time):
        return weaving(time + 0.2 * (time > 1))

    drive = Drive(depot, session(FRONT, hidden=(2, 99)), np.arange(75) / 30, False, skipping)
    assert drive.tracks.mean() > 0.9
    assert drive.worst < 0.05


@pytest.mark.parametrize(
    "times",
    [[i // 3 / 8 + i % 3 * 1e-4 for i in range(30)], [*seconds(1), *(86400 + seconds(1))]],
    ids=["in bunches", "a day later"],
)
def test_odd_stamps_give_no_wrong_pose(depot, session, times):
    assert Drive(depot, session(FRONT), times, False, lambda time: weaving(time % 86399)).worst < 0.05


def test_a_fisheye_whose_corners_look_behind_it_carries_the_pose_too(depot, robot, monkeypatch):
    front = robot.cameras["front"]
    lens = replace(front.lens, fx=230, fy=230, distortion=(0, 0, 0, 0), model=LensModel.FISHEYE)
    monkeypatch.setattr(photo_session, "Photographer", hiding_the_racks(2, 99))

    def with_corners(time, image):
        image[:36, :48] = pattern(36, 48)
        return image

    photos = PhotoSession(depot.site, {"front": replace(front, lens=lens)})
    drive = Drive(depot, photos, seconds(3), False, spoil=with_corners)
    assert drive.tracks[RATE:].all()
    assert drive.worst < 0.05


def test_no_points_are_tracked_while_racks_and_odometry_suffice(depot, session, monkeypatch):
    advanced, advance = [], estimator.VisualOdometry.advance
    monkeypatch.setattr(
        estimator.VisualOdometry, "advance", lambda *given: advanced.append(given[1]) or advance(*given)
    )
    assert Drive(depot, session(ALL), seconds(3), has_odometry=True).tracks.all()
    assert max(advanced, default=0) == 0
