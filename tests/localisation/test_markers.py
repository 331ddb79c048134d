import math
from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.cli.markers import page_of
from guideless.files.markers import Marker
from guideless.geometry.pose import Pose
from guideless.localisation.belief import finished
from guideless.localisation.markers import MarkerReader
from guideless.localisation.view import View
from tests.support.commands import guideless, one_line_error
from tests.support.photo_session import PhotoSession

MARKER = Marker(17, Pose(-0.1, 1.75, math.pi), 0.9, 0.15)


@pytest.fixture(scope="module")
def views_from(depot, robot):
    photos = PhotoSession(replace(depot.site, markers=(MARKER,)), robot.cameras)
    return lambda pose: [View.of(robot.cameras[each.camera], each.image) for each in photos.frames(0, pose)]


@pytest.mark.parametrize("pose", [Pose(-1.5, 1.5), Pose(-3, 0.8, 1.7), Pose(-2, 3, 2.5)], ids=str)
def test_a_sighting_supports_the_true_pose_and_not_a_bay_further_nor_the_far_side(views_from, pose):
    seen, *_ = finished(MarkerReader([MARKER]).sightings(views_from(pose)))
    assert math.dist(pose.apply(seen.position), (MARKER.pose.x, MARKER.pose.y)) < 0.3
    assert seen.supports(pose) and not seen.supports(pose.shifted((-2.7, 0, 0)))
    assert not seen.supports(MARKER.pose @ Pose(yaw=math.pi) @ MARKER.pose.inverse() @ pose)


@pytest.mark.parametrize("listed", [replace(MARKER, id=18), replace(MARKER, z=3.0)])
def test_a_marker_of_another_id_or_height_is_somebody_elses(views_from, listed):
    assert not finished(MarkerReader([listed]).sightings(views_from(Pose(-1.5, 1.5))))


@pytest.mark.parametrize(("size", "paper"), [(0.15, 0.21), (0.2, 0.297), (0.5, 0.84)])
def test_a_page_holds_the_marker_at_its_size(size, paper):
    page = np.array(page_of(replace(MARKER, size=size)).convert("L"))
    detector = cv2.aruco.ArucoDetector(cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_4X4_250))
    (square,), ids, _ = detector.detectMarkers(page)
    assert ids.ravel().tolist() == [17]
    assert paper * np.ptp(square[0, :, 0]) / page.shape[1] == pytest.approx(size, abs=0.001)


def test_the_command_prints_a_page_to_a_marker(tmp_path):
    site, out = tmp_path / "site.yaml", tmp_path / "markers.pdf"
    (tmp_path / "layout.csv").write_text("id,type,x,y,yaw_deg\na,post,1,1,0\n")
    plain = "format: 1\nfloor: {x: [0, 9], y: [0, 9]}\nlayout: layout.csv\ntypes: {post: {parts: [{box: [1, 1, 1]}]}}\n"
    site.write_text(plain)
    assert "has no markers" in one_line_error(guideless("markers", site, "--out", out))
    site.write_text(plain + "markers: [{id: 3, x: 1, y: 2, yaw_deg: 90}, {id: 4, x: 2, y: 2, yaw_deg: 0}]\n")
    assert guideless("markers", site, "--out", out).returncode == 0
    assert out.read_bytes().count(b"/MediaBox [ 0 0 595.") == 2
