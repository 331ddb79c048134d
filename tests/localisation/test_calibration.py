import math

import cv2
import numpy as np
import pytest
from guideless.localisation.survey.mounts import calibrate_mounts

from guideless.errors import GuidelessError
from guideless.files.recording import RecordedFrame
from guideless.geometry.pose import Pose, Twist
from guideless.sim.photo_session import odometry_along


@pytest.fixture(scope="module")
def rows(photos, tmp_path_factory):
    folder, poses = (
        tmp_path_factory.mktemp("recording"),
        [Pose(4, -0.4) @ Twist(1, 0, 0.06).over(i / 2.5) for i in range(10)],
    )
    rows = []
    for i, (pose, odometry) in enumerate(zip(poses, odometry_along(poses), strict=True)):
        files = {camera: folder / f"{camera}{i}.jpg" for camera in photos.cameras}
        for frame in photos.frames(i, pose):
            cv2.imwrite(files[frame.camera], frame.image * (frame.camera != "right"))
        rows.append(RecordedFrame(i, files, odometry, None if i else pose.shifted((0.08, -0.05, 0.04))))
    return rows


def test_mounts_a_degree_and_a_half_off_are_found_and_a_blind_camera_stays_open(depot, robot, rows):
    errors = np.array(
        [(6, -8, 5, 1.0, -1.5, 1.2), (-9, 3, -7, -1.2, 0.8, -1.0), (3, 5, 8, 0.7, 1.3, 0.3), (0,) * 6]
    )
    errors = errors * ([0.001] * 3 + [math.radians(1)] * 3)
    given = {
        name: camera.moved(error) for (name, camera), error in zip(robot.cameras.items(), errors, strict=True)
    }
    result = calibrate_mounts(depot, given, rows, 0.002)
    for name in ("front", "rear", "left"):
        miss = np.abs(result.cameras[name].mount - robot.cameras[name].mount)
        assert miss[:3].max() < 0.004
        assert np.degrees(miss[3:]).max() < 0.12
    np.testing.assert_allclose(result.cameras["right"].mount, given["right"].mount)
    assert (result.sigmas["right"] > 3 * result.sigmas["front"]).all()


def test_a_recording_of_another_site_is_refused(course, robot, rows):
    with pytest.raises(GuidelessError, match="too few frames match"):
        calibrate_mounts(course, robot.cameras, rows[:4], 0.002)
