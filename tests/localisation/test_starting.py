"""Starting without a hint, and hints that only a look-alike supports."""

import math
from dataclasses import replace

import numpy as np
import pytest

from guideless.causes import Cause
from guideless.errors import InputError
from guideless.files.markers import Marker
from guideless.files.site_reader import read_site
from guideless.files.store import write_store
from guideless.geometry.pose import Pose
from guideless.localisation.standpoint import Standpoint
from guideless.localisation.tracker import Status
from guideless.sim.cameras import Conditions
from guideless.site.model import SiteModel
from guideless.site.repeats import are_one_place
from tests.support.photo_session import PhotoSession
from tests.support.rides import AISLE, BAY, Ride, long_hall

DEEP = Pose(6.5 * BAY, AISLE + 0.1, 0.02)
MARKERS = tuple(
    Marker(aisle, Pose(8 * BAY, aisle * AISLE + 0.88, -math.pi / 2), 0.8, 0.15) for aisle in range(3)
)


@pytest.fixture(scope="module")
def hall(depot):
    return long_hall(depot)


@pytest.fixture(scope="module")
def photos(hall, robot):
    return PhotoSession(hall.site, robot.cameras)


@pytest.fixture(scope="module")
def marked(depot, robot):
    model = long_hall(depot, MARKERS)
    return model, PhotoSession(model.site, robot.cameras)


@pytest.fixture(scope="module", params=["long hall", "centre"])
def aisle(request, hall, photos, robot):
    """A model, its world, and a pose deep in an aisle."""
    if request.param == "long hall":
        return hall, photos, DEEP
    site = read_site(request.getfixturevalue("shared") / "sites/centre/site.yaml")
    return SiteModel(site), PhotoSession(site, robot.cameras), Pose(39.85, 18.85)


def stored_by(ride, is_confirmed=True):
    images = {frame.camera: frame.image for frame in ride.frames}
    return Standpoint.of("long", ride.estimate.belief.pose, is_confirmed, images)


def restarted(model, photos, pose, stored):
    ride = Ride(model, photos, pose)
    ride.tracker.stored, ride.tracker.searches_site = stored, False
    return ride


def test_without_a_hint_it_is_lost_among_places_that_hold_the_true_one_until_a_marker_names_it(marked):
    ride = Ride(*marked, DEEP @ Pose(-BAY / 2))
    estimate = ride.step()
    assert (estimate.status, estimate.problem.cause) == (Status.LOST, Cause.SEVERAL_PLACES)
    for _ in range(10):
        assert any(are_one_place(each, ride.pose) for each in ride.tracker.candidates)
        if ride.step(0.6).status is Status.TRACKING:
            break
    assert ride.error < 0.01 and ride.estimate.is_place_confirmed


def test_a_site_that_the_images_do_not_show_gives_no_pose(course, photos):
    estimate = Ride(course, photos, DEEP).step()
    assert estimate.status is Status.LOST


def test_a_restart_takes_up_the_stored_pose(aisle, tmp_path):
    stored_by(Ride(*aisle).hinted()).write(tmp_path / "standpoint.npz")
    ride = restarted(*aisle, Standpoint.read(tmp_path / "standpoint.npz"))
    assert ride.step().status is Status.TRACKING
    assert ride.error < 0.01 and ride.estimate.is_place_confirmed


@pytest.mark.parametrize("push", [Pose(BAY), Pose(-BAY), Pose(0, AISLE), Pose(yaw=math.pi)], ids=str)
def test_a_restart_after_a_push_does_not(aisle, push):
    model, photos, pose = aisle
    ride = restarted(model, photos, pose @ push, stored_by(Ride(*aisle).hinted()))
    assert [ride.step().status for _ in range(3)] == [Status.LOST] * 3


def test_other_light_and_one_hidden_camera_do_not_prevent_it(hall, photos, robot):
    stored = stored_by(Ride(hall, photos, DEEP).hinted(), is_confirmed=False)
    stored = replace(stored, pictures=stored.pictures | {"left": stored.pictures["right"]})
    dusk = PhotoSession(hall.site, robot.cameras, conditions=Conditions(brightness=0.6, noise=3))
    estimate = restarted(hall, dusk, DEEP, stored).step()
    assert estimate.status is Status.TRACKING
    assert not estimate.is_place_confirmed, "a restart confirms nothing"


def test_empty_racks_cannot_show_that_it_was_not_pushed(hall, robot, monkeypatch):
    monkeypatch.setattr("guideless.sim.world._SHARE_LOADED", 0.0)
    empty = PhotoSession(hall.site, robot.cameras)
    ride = restarted(hall, empty, DEEP @ Pose(BAY), stored_by(Ride(hall, empty, DEEP).hinted()))
    assert ride.step().status is Status.LOST


@pytest.mark.parametrize(
    "arrays", [{}, {"pose": [1, 2]}, {"pose": [np.nan, 0, 0]}, {"picture0": np.zeros(3)}]
)
def test_a_store_that_is_no_standpoint_is_refused(tmp_path, arrays):
    good = {
        "site": "a",
        "pose": [0, 0, 0],
        "confirmed": True,
        "cameras": ["a"],
        "picture0": np.zeros((9, 9), "u1"),
    }
    write_store(tmp_path / "a.npz", **(good | arrays if arrays else {}))
    with pytest.raises(InputError, match="is no stored pose"):
        Standpoint.read(tmp_path / "a.npz")


@pytest.mark.parametrize("error", [Pose(0, AISLE), Pose(BAY), Pose(1.3, 0, 1.0)], ids=str)
def test_a_far_hint_does_not_overrule_a_held_pose(aisle, error):
    ride = Ride(*aisle).hinted()
    ride.tracker.suggest(ride.time, ride.pose @ error)
    assert ride.estimate.status is Status.LOST, "it must not drive off while the hint is weighed"
    assert ride.step().status is Status.TRACKING
    assert ride.error < 0.01 and ride.tracker.refused[1] == ride.pose @ error


def test_it_does_if_the_operator_insists_and_the_place_is_then_unconfirmed(hall, photos):
    ride = Ride(hall, photos, DEEP).hinted()
    ride.tracker.hint(ride.time, DEEP @ Pose(BAY))
    estimate = ride.step()
    assert estimate.belief.pose.distance_to(DEEP.shifted((BAY, 0, 0))) < 0.02
    assert not estimate.is_place_confirmed


def test_a_hint_that_was_refused_counts_if_the_model_changes_just_after(hall, photos):
    ride = Ride(hall, photos, DEEP).hinted()
    ride.tracker.suggest(ride.time, DEEP @ Pose(BAY))
    ride.step()
    ride.tracker.doubt()
    assert ride.step().belief.pose.distance_to(DEEP.shifted((BAY, 0, 0))) < 0.02


def test_a_marker_confirms_a_hinted_place_and_a_dark_spell_does_not_undo_that(marked):
    ride = Ride(*marked, DEEP).hinted()
    confirmed = [ride.step(0.5).is_place_confirmed for _ in range(12)]
    assert not confirmed[0] and confirmed[-1]
    for _ in range(8):
        ride.step(0.5)
    photos, ride.photos = ride.photos, PhotoSession(marked[0].site, ride.photos.cameras, 0, Conditions(0.0))
    assert [ride.step().status for _ in range(5)][-1] is Status.LOST
    ride.photos = photos
    assert ride.step().is_place_confirmed


def test_a_marker_corrects_a_hint_in_the_wrong_aisle(marked):
    ride = Ride(*marked, DEEP @ Pose(BAY))
    ride.pose = Pose(8 * BAY, AISLE - 0.2)
    ride.tracker.hint(ride.time, ride.pose @ Pose(0, -AISLE))
    assert ride.step().status is Status.TRACKING and ride.error < 0.01


def test_a_marker_in_the_wrong_place_is_reported_and_moves_no_robot_that_knows_its_place(marked, depot):
    wrong = Marker(7, Pose(10 * BAY, 0.88, -math.pi / 2), 0.8, 0.15)
    hung = replace(wrong, pose=wrong.pose.shifted((0, AISLE, 0)))
    world = PhotoSession(long_hall(depot, (*MARKERS, hung)).site, marked[1].cameras)
    ride = Ride(long_hall(depot, (*MARKERS, wrong)), world, Pose(8 * BAY, AISLE - 0.2)).hinted()
    for _ in range(14):
        assert ride.step(0.45).status is Status.TRACKING and ride.error < 0.02
    assert list(ride.tracker.method.disagreeing) == ["marker 7"]


def test_an_object_that_is_gone_is_named_and_no_other(hall, robot):
    standing = tuple(each for each in hall.site.objects if each.id != "b2-7")
    ride = Ride(
        hall, PhotoSession(replace(hall.site, objects=standing), robot.cameras), DEEP @ Pose(-BAY)
    ).hinted()
    for _ in range(18):
        assert ride.step(0.55).status is Status.TRACKING
    assert list(ride.tracker.method.disagreeing) == ["b2-7"]
    assert ride.error < 0.01


def test_after_a_long_gap_without_odometry_a_pose_found_without_a_hint_is_given_up(hall, photos):
    ride = restarted(hall, photos, DEEP, stored_by(Ride(hall, photos, DEEP).hinted()))
    assert ride.step().status is Status.TRACKING
    later = ride.time + 10
    ride.tracker.update(photos.frames(later, DEEP.shifted((BAY, 0, 0))), later)
    assert ride.tracker.estimate(later).status is Status.LOST
