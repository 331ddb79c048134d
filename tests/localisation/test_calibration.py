"""Drives among racks as they are erected, with cameras as they are sold."""

import math
from dataclasses import replace

import numpy as np
import pytest

from guideless.cli.calibrate import camera_report
from guideless.errors import GuidelessError
from guideless.files.images import write_image
from guideless.geometry.lens_model import LensModel
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.survey.calibration import Rounds, calibrate
from guideless.localisation.survey.drive import Drive
from tests.support.drives import record
from tests.support.lenses import WIDE_LENSES
from tests.support.photo_session import PhotoSession

DELAYS, READOUT = {"front": 0.03, "rear": 0.045, "left": 0.02, "right": 0.03}, 0.025
# In mm and degrees.
TAPE_ERRORS = [
    (6, -8, 5, 1.0, -1.5, 1.2),
    (-9, 3, -7, -1.2, 0.8, -1.0),
    (3, 5, 8, 0.7, 1.3, 0.3),
    (0, 4, -3, -0.5, -1, -0.8),
]


@pytest.fixture(scope="module")
def true(robot):
    return {name: replace(each, delay=DELAYS[name], readout=READOUT) for name, each in robot.cameras.items()}


@pytest.fixture(scope="module")
def taped(robot):
    errors = np.array(TAPE_ERRORS) * ([0.001] * 3 + [math.radians(1)] * 3)
    return {
        name: replace(
            each.moved(error), lens=replace(each.lens, fx=1.006 * each.lens.fx, fy=1.006 * each.lens.fy)
        )
        for (name, each), error in zip(robot.cameras.items(), errors, strict=True)
    }


@pytest.fixture(scope="module")
def survey(depot, true, tmp_path_factory):
    return record(tmp_path_factory.mktemp("survey"), PhotoSession(depot.site, true, as_built=True))


def test_a_known_delay_and_read_out_are_allowed_for_and_unknown_ones_are_in_the_sigmas(
    depot, robot, true, survey
):
    known, _ = survey.errors(depot, true)
    unknown, sigmas = survey.errors(depot, robot.cameras)
    assert len(known) >= 0.95 * len(survey.truth)
    assert known.max() < 0.025
    assert np.median(unknown) > 2 * np.median(known)
    assert np.mean(sigmas < 3) >= 0.95


def test_one_drive_from_one_hint_gives_mounts_lenses_and_timing(depot, true, taped, survey):
    result = calibrate(depot, Rounds(taped, [Drive(*survey.read(taped))], RACK_TOLERANCE))
    assert len(result.shots) >= 0.95 * len(survey.truth)
    for name, camera in result.cameras.items():
        miss = abs(camera.mount - true[name].mount)
        assert miss[:3].max() < 0.008
        assert np.degrees(miss[3:]).max() < 0.2
        assert camera.lens.fx == pytest.approx(true[name].lens.fx, rel=0.002)
        assert (camera.delay, camera.readout) == pytest.approx((DELAYS[name], READOUT), abs=0.005)
    errors, sigmas = survey.errors(depot, result.cameras)
    assert len(errors) >= 0.95 * len(survey.truth)
    assert errors.max() < 0.025
    assert np.mean(sigmas < 3) >= 0.95


@pytest.fixture
def short_run(depot, robot, tmp_path):
    photos = PhotoSession(depot.site, robot.cameras)
    return record(tmp_path, photos, Pose(4, -0.4), [(4, Twist(1, 0, 0.06))], period=0.4)


def test_a_blind_camera_stays_as_it_was_given_and_is_not_said_to_be_known(depot, robot, taped, short_run):
    rows, odometry = short_run.read(taped)
    for row in rows:
        write_image(row.files["right"], np.zeros((480, 640, 3), np.uint8))
    cameras = calibrate(depot, Rounds(taped, [Drive(rows, odometry)], RACK_TOLERANCE)).cameras
    np.testing.assert_allclose(cameras["right"].mount, taped["right"].mount, atol=1e-6)
    assert min(cameras["right"].sigmas.rpy) > 3 * max(cameras["front"].sigmas.rpy)
    assert np.degrees(abs(cameras["front"].mount - robot.cameras["front"].mount)[3:]).max() < 0.2


def test_a_recording_of_another_site_is_refused(course, robot, short_run):
    rows, odometry = short_run.read(robot.cameras)
    with pytest.raises(GuidelessError, match="too few frames match"):
        calibrate(course, Rounds(robot.cameras, [Drive(rows[:3], odometry)], RACK_TOLERANCE))


def with_lenses(cameras, lenses):
    return {
        name: replace(each, lens=lens) for (name, each), lens in zip(cameras.items(), lenses, strict=True)
    }


def calibrated(depot, folder, true, given, blind=()):
    run = record(folder, PhotoSession(depot.site, true), Pose(4, -0.4), [(4, Twist(1, 0, 0.06))], period=0.4)
    rows, odometry = run.read(given)
    for row in rows:
        for name in blind:
            write_image(row.files[name], np.zeros((480, 640, 3), np.uint8))
    return run, calibrate(depot, Rounds(given, [Drive(rows, odometry)], RACK_TOLERANCE))


def test_the_images_tell_a_fisheye_from_a_pinhole_and_a_blind_camera_stays_in_doubt(
    depot, robot, taped, tmp_path
):
    fisheye, pinhole = (
        WIDE_LENSES["fisheye"],
        replace(robot.cameras["front"].lens, distortion=(-0.14, 0.04, 0, 0)),
    )
    lenses = [fisheye, pinhole, fisheye, fisheye]
    unnamed = [replace(each, model=LensModel.PINHOLE, model_is_guessed=True) for each in lenses]
    true, given = with_lenses(robot.cameras, lenses), with_lenses(taped, unnamed)
    _, result = calibrated(depot, tmp_path, true, given, blind=["right"])
    found = [each.lens for each in result.cameras.values()]
    assert [each.model.value for each in found] == ["fisheye", "pinhole", "fisheye", "pinhole"]
    assert [each.model_is_guessed for each in found] == [False, False, False, True]
    report = "\n".join(camera_report(given, result))
    assert "show that front's lens is a fisheye" in report and "cannot tell whether right's lens" in report


def test_kalibrs_models_are_refined_and_tracked_through(depot, robot, taped, tmp_path):
    lenses = [WIDE_LENSES[name] for name in ("ds", "eucm", "omni", "fov")]
    off = [replace(each, fx=1.006 * each.fx, fy=1.006 * each.fy) for each in lenses]
    true = with_lenses(robot.cameras, lenses)
    run, result = calibrated(depot, tmp_path, true, with_lenses(taped, off))
    for name, camera in result.cameras.items():
        assert camera.lens.model is true[name].lens.model
        assert camera.lens.fx == pytest.approx(true[name].lens.fx, rel=0.004)
        assert np.degrees(abs(camera.mount - true[name].mount)[3:]).max() < 0.3
    errors, _ = run.errors(depot, result.cameras)
    assert len(errors) >= 0.9 * len(run.truth) and errors.max() < 0.025
