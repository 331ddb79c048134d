import math
from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.cli.markers import page_of
from guideless.files.markers import MARKER_IDS, Marker
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import Pose
from guideless.localisation.belief import finished
from guideless.localisation.markers import MarkerReader, white_cells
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
    site.write_text(site.read_text().replace("id: 3", "id: 70").replace("id: 4", "id: 124"))
    assert "marker 70 can look like marker 124" in guideless("markers", site, "--out", out).stderr


def ids_read(reader, *codes, height=0.9, roll=0.0):
    """Of `codes` that hang one under the other, 1 m before a camera. The first is at the camera's height."""
    image = np.full((300, 120), 230, np.uint8)
    for code, top in zip(codes, (120, 200), strict=False):
        image[top : top + 60, 30:90] = np.kron(code, np.ones((10, 10))) * 210 + 20
    camera = Camera("", Lens(120, 300, 400, 400, 59.5, 149.5), (0, 0, height), (roll, 0, 0))
    return [each.marker.id for each in finished(reader.sightings([View.of(camera, image)]))]


@pytest.fixture(scope="module")
def reader_of_all():
    return MarkerReader([replace(MARKER, id=number) for number in range(MARKER_IDS)])


def test_every_marker_is_read_and_none_in_a_mirror_is_read_as_another(reader_of_all):
    for number in range(MARKER_IDS):
        assert ids_read(reader_of_all, white_cells(number)) == [number]
        assert ids_read(reader_of_all, np.fliplr(white_cells(number))) == ([17] if number == 17 else [])


def test_a_reflection_in_the_floor_or_in_the_top_of_a_load_is_not_read(reader_of_all):
    code = white_cells(70)
    assert np.array_equal(np.flipud(code), white_cells(124))
    assert ids_read(reader_of_all, code, np.flipud(code)) == [70]
    low = MarkerReader([replace(MARKER, id=124, z=0.25)])
    assert [ids_read(low, np.flipud(code), height=z) for z in (0.25, -0.25)] == [[124], []]


def test_upright_is_by_the_floor_and_is_asked_only_of_codes_that_a_mirror_can_give(reader_of_all):
    assert ids_read(reader_of_all, np.rot90(white_cells(70), 2), roll=math.pi) == [70]
    assert ids_read(reader_of_all, np.rot90(white_cells(3))) == [3]
