import shutil

import cv2
import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.calibration import lens_of, read_lens
from guideless.files.kinds import understand
from guideless.files.robot import read_robot, write_with_cameras
from guideless.geometry.camera import Lens
from tests.support.paths import EXAMPLES

MATRIX = np.array([[500.5, 0, 319], [0, 501.5, 241], [0, 0, 1]])
BENDING = (-0.2, 0.05, 0.001, -0.002, 0.01)
CHAIN = """\
cam0: {camera_model: pinhole, intrinsics: [400, 401, 320, 240], resolution: [640, 480],
       distortion_model: radtan, distortion_coeffs: [-0.2, 0.05, 0, 0]}
cam1: {camera_model: pinhole, intrinsics: [300, 301, 322, 242], resolution: [640, 480],
       distortion_model: equidistant, distortion_coeffs: [0.1, 0.2, 0.3, 0.4]}
"""


def stored(path, **entries):
    storage = cv2.FileStorage(str(path), cv2.FILE_STORAGE_WRITE)
    for key, value in entries.items():
        storage.write(key, value)
    storage.release()
    return path


@pytest.mark.parametrize("ending", ["yml", "xml"])
@pytest.mark.parametrize(
    "names", [("camera_matrix", "distortion_coefficients"), ("cameraMatrix", "distCoeffs")]
)
def test_what_opencv_stores_is_read(tmp_path, ending, names):
    entries = dict(zip(names, (MATRIX, np.array([BENDING])), strict=True))
    path = stored(tmp_path / f"lens.{ending}", image_width=640, image_height=480, **entries)
    assert read_lens(path) == Lens(640, 480, 500.5, 501.5, 319, 241, BENDING)
    assert understand(path)["kind"] == "calibration"


def test_opencvs_fisheye_flag_is_heeded(tmp_path):
    path = stored(
        tmp_path / "a.xml", image_width=640, image_height=480, K=MATRIX, D=np.ones(4), fisheye_model=1
    )
    assert read_lens(path).fisheye


def test_a_file_without_the_size_can_be_checked_but_not_used(tmp_path):
    path = stored(tmp_path / "a.yml", K=MATRIX, D=np.zeros(5))
    assert understand(path)["fx"] == 500.5
    with pytest.raises(InputError, match="add image_width"):
        read_lens(path)


def test_one_camera_of_a_chain_must_be_chosen(tmp_path):
    (path := tmp_path / "chain.yaml").write_text(CHAIN)
    assert understand(path)["fx"] == 400
    assert read_lens(path, "cam1") == Lens(640, 480, 300, 301, 322, 242, (0.1, 0.2, 0.3, 0.4), fisheye=True)
    with pytest.raises(InputError, match="holds cam0, cam1; choose"):
        read_lens(path)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("pinhole", "omni", "omni is not modelled"),
        ("radtan", "fov", "unknown model 'fov'"),
        ("0.05, 0, 0", "0.05, 0", "not 3"),
        ("400, 401", "-400, 401", "over 0"),
        ("400, 401", "nan, 401", "not finite"),
        ("640, 480", "640", "a width and a height"),
    ],
)
def test_a_lens_that_would_be_misread_is_refused(tmp_path, old, new, words):
    (path := tmp_path / "chain.yaml").write_text(CHAIN.replace(old, new))
    with pytest.raises(InputError, match=words):
        read_lens(path, "cam0")


def melodic(folder, model, distortion, more=""):
    (path := folder / "ost.yaml").write_text(
        f"image_width: 640\nimage_height: 480\ncamera_matrix: {{data: {MATRIX.ravel().tolist()}}}\n"
        f"camera_model: {model}\ndistortion_coefficients: {{data: {list(distortion)}}}\n{more}"
    )
    return path


@pytest.mark.parametrize(
    ("model", "distortion", "fisheye"),
    [
        ("plumb_bob", BENDING, False),
        ("rational_polynomial", (*BENDING, 0.1, 0.2, 0.3), False),
        ("equidistant", BENDING[:4], True),
        ("fisheye", BENDING[:4], True),
    ],
)
def test_the_distortion_model_may_stand_under_camera_model(tmp_path, model, distortion, fisheye):
    lens = read_lens(melodic(tmp_path, model, distortion))
    assert lens == Lens(640, 480, 500.5, 501.5, 319, 241, distortion, fisheye=fisheye)


def test_two_models_that_disagree_are_refused(tmp_path):
    with pytest.raises(InputError, match="is fisheye, but distortion_model is plumb_bob"):
        read_lens(melodic(tmp_path, "fisheye", BENDING[:4], "distortion_model: plumb_bob"))


INFO = {"width": 640, "height": 480, "distortion_model": "plumb_bob", "k": MATRIX.ravel(), "d": BENDING}


def test_a_camera_info_is_read_from_its_fields():
    assert lens_of(INFO, "a.bag") == Lens(640, 480, 500.5, 501.5, 319, 241, BENDING)
    with pytest.raises(InputError, match=r"a\.bag: k: is all zeros"):
        lens_of(INFO | {"k": np.zeros(9)}, "a.bag")


def test_a_recordings_lens_serves_where_the_robot_file_names_none(tmp_path):
    shutil.copytree(EXAMPLES / "robots/a", tmp_path / "a")
    path, lens = tmp_path / "a/robot.yaml", lens_of(INFO, "a.bag")
    path.write_text(path.read_text().replace("    calibration: front.yaml\n", ""))
    with pytest.raises(InputError, match=r"cameras\.front\.calibration: is missing"):
        read_robot(path)
    cameras = read_robot(path, {"front": lens, "left": lens}).cameras
    assert cameras["front"].lens == lens != cameras["left"].lens
    write_with_cameras(path, tmp_path / "out.yaml", cameras)
    assert read_robot(tmp_path / "out.yaml").cameras["front"].lens == lens
