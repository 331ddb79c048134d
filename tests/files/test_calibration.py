import math
import shutil
from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.calibration import lens_of, read_lens, write_lens
from guideless.files.kinds import understand
from guideless.files.robot import read_robot, write_with_cameras
from guideless.geometry.camera import Lens
from guideless.geometry.lens_model import LensModel
from tests.support.lenses import WIDE_LENSES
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
    assert read_lens(path).model is LensModel.FISHEYE


def test_a_file_without_the_size_can_be_checked_but_not_used(tmp_path):
    path = stored(tmp_path / "a.yml", K=MATRIX, D=np.zeros(5))
    assert understand(path)["fx"] == 500.5
    with pytest.raises(InputError, match="add image_width"):
        read_lens(path)


def test_one_camera_of_a_chain_must_be_chosen(tmp_path):
    (path := tmp_path / "chain.yaml").write_text(CHAIN)
    assert understand(path)["fx"] == 400
    assert read_lens(path, "cam1") == Lens(
        640, 480, 300, 301, 322, 242, (0.1, 0.2, 0.3, 0.4), LensModel.FISHEYE
    )
    with pytest.raises(InputError, match="holds cam0, cam1; choose"):
        read_lens(path)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("pinhole", "omni", "expected xi, fx, fy, cx, cy"),
        ("pinhole", "ocam", "unknown model 'ocam'"),
        ("pinhole", "ds", "is ds, but distortion_model is radtan"),
        ("radtan", "fov", "fov has 1 coefficients, not 4"),
        ("0.05, 0, 0", "0.05, 0", "not 3"),
        ("400, 401", "-400, 401", "over 0"),
        ("400, 401", "0.9, 400, 401", "has 5 numbers.*say which as `camera_model`"),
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
    assert lens == Lens(
        640, 480, 500.5, 501.5, 319, 241, distortion, LensModel.FISHEYE if fisheye else LensModel.PINHOLE
    )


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


def kalibr(folder, camera, intrinsics, distortion, coefficients):
    (path := folder / "camchain.yaml").write_text(
        f"cam0:\n  camera_model: {camera}\n  intrinsics: {intrinsics}\n  resolution: [1280, 1024]\n"
        f"  distortion_model: {distortion}\n  distortion_coeffs: {coefficients}\n"
    )
    return path


# Each as its paper has it, of a point with z along the axis.
def omni(x, y, z, xi, k1=0, k2=0, p1=0, p2=0):
    x, y = np.array([x, y]) / (z + xi * math.hypot(x, y, z))
    r2 = x * x + y * y
    radial = 1 + k1 * r2 + k2 * r2**2
    return x * radial + 2 * p1 * x * y + p2 * (r2 + 2 * x * x), y * radial + p1 * (
        r2 + 2 * y * y
    ) + 2 * p2 * x * y


def double_sphere(x, y, z, xi, alpha):
    shifted = xi * math.hypot(x, y, z) + z
    return np.array([x, y]) / (alpha * math.hypot(x, y, shifted) + (1 - alpha) * shifted)


def eucm(x, y, z, alpha, beta):
    return np.array([x, y]) / (alpha * math.sqrt(beta * (x * x + y * y) + z * z) + (1 - alpha) * z)


def fov(x, y, z, w):
    r = math.hypot(x, y)
    return np.array([x, y]) * math.atan2(2 * r * math.tan(w / 2), z) / (r * w)


@pytest.mark.parametrize(
    ("camera", "shape", "distortion", "coefficients", "equation"),
    [
        ("omni", [1.3], "radtan", [-0.2, 0.1, 0.002, -0.001], omni),
        ("omni", [0.9], "none", [], omni),
        ("ds", [-0.2, 0.6], "none", [], double_sphere),
        ("eucm", [0.6, 1.1], "none", [], eucm),
        ("pinhole", [], "fov", [0.92], fov),
        (
            "pinhole",
            [],
            "radial-tangential",
            [-0.01, 0.001, 0.002, -0.001],
            lambda x, y, z, *k: omni(x, y, z, 0, *k),
        ),
    ],
)
def test_kalibrs_models_project_as_their_papers_say(
    tmp_path, camera, shape, distortion, coefficients, equation
):
    path = kalibr(tmp_path, camera, [*shape, 400, 410, 640, 512], distortion, coefficients)
    for x, y, z in [(0.1, -0.2, 2), (-1.1, 0.7, 1), (0.8, 1.3, 0.9)]:
        expected = np.multiply(equation(x, y, z, *shape, *coefficients), (400, 410)) + np.array([640, 512])
        np.testing.assert_allclose(read_lens(path).project(np.array([(z, -x, -y)]))[0], expected, atol=1e-6)
    assert understand(path)["fx"] == pytest.approx(400)


def test_coefficients_in_the_wrong_order_are_refused(tmp_path):
    with pytest.raises(
        InputError, match=r"line 3: cam0\.intrinsics: alpha is -0\.2, but must be from 0 to 1"
    ):
        read_lens(kalibr(tmp_path, "ds", [0.6, -0.2, 400, 410, 640, 512], "none", []))


@pytest.mark.parametrize("xi", [1.25, np.array([[1.25]])], ids=["number", "matrix"])
@pytest.mark.parametrize("ending", ["yml", "xml"])
def test_opencvs_omnidir_is_known_by_its_xi_and_keeps_its_skew(tmp_path, ending, xi):
    matrix = np.array([[900.0, 1.8, 319], [0, 900, 241], [0, 0, 1]])
    entries = {"image_width": 640, "image_height": 480, "K": matrix, "D": np.array([BENDING[:4]]), "xi": xi}
    x, y = omni(0.5, -0.4, 1, 1.25, *BENDING[:4])
    pixel = read_lens(stored(tmp_path / f"a.{ending}", **entries)).project(np.array([(1, -0.5, 0.4)]))
    np.testing.assert_allclose(pixel[0], (matrix @ (x, y, 1))[:2], atol=1e-6)


@pytest.mark.parametrize(
    "lens",
    [
        *WIDE_LENSES.values(),
        replace(WIDE_LENSES["omni"], skew=0.002),
        Lens(640, 480, 400, 400, 320, 240, BENDING[:4], model_is_guessed=True),
    ],
    ids=[*WIDE_LENSES, "skewed", "guessed"],
)
def test_a_written_lens_reads_back_the_same(tmp_path, lens):
    write_lens(tmp_path / "lens.yaml", lens)
    read = read_lens(tmp_path / "lens.yaml")
    assert replace(read, fx=lens.fx, fy=lens.fy, skew=lens.skew) == lens
    assert (read.fx, read.fy, read.skew * read.fx) == pytest.approx(
        (lens.fx, lens.fy, lens.skew * lens.fx), abs=1e-3
    )


@pytest.fixture
def robot_with(tmp_path):
    """A robot file whose front lens has four unnamed coefficients, and whose others are pinholes."""
    path = shutil.copytree(EXAMPLES / "robots/a", tmp_path / "a") / "robot.yaml"
    stored(path.with_name("front.yaml"), image_width=640, image_height=480, K=MATRIX, D=np.array(BENDING[:4]))

    def stating(model=None, camera="front"):
        if model:
            path.write_text(
                path.read_text().replace(f"{camera}.yaml", f"{camera}.yaml\n    lens_model: {model}")
            )
        return path

    return stating


def test_four_unnamed_coefficients_stay_a_pinholes_with_a_warning(robot_with, caplog):
    lens = read_robot(robot_with()).cameras["front"].lens
    assert (lens.model, lens.model_is_guessed) == (LensModel.PINHOLE, True)
    assert understand(robot_with().with_name("front.yaml"))["model_is_guessed"]
    assert caplog.text.count("front.yaml: four coefficients may be") == len(caplog.records) == 2


@pytest.mark.parametrize(
    ("word", "model"), [("Fisheye", "fisheye"), ("equidistant", "fisheye"), ("pinhole",) * 2]
)
def test_the_robot_file_can_state_the_model(robot_with, caplog, word, model):
    lens = read_robot(robot_with(word)).cameras["front"].lens
    assert (lens.model.value, lens.model_is_guessed, caplog.text) == (model, False, "")


@pytest.mark.parametrize(
    ("word", "camera", "words"),
    [
        ("fisheye", "left", "left.yaml is of the model pinhole"),
        ("omni", "front", "of the model pinhole or fisheye"),
        ("fishey", "front", "did you mean 'fisheye'"),
    ],
)
def test_a_model_that_the_calibration_cannot_be_is_refused(robot_with, word, camera, words):
    with pytest.raises(InputError, match=f"cameras.{camera}.lens_model: .*{words}"):
        read_robot(robot_with(word, camera))


@pytest.mark.parametrize("rest", ["---\n", "---\n{message}---\nheader:\n  seq: 3\nK: [500.5, 0"])
@pytest.mark.parametrize("keys", ["KD", "kd"])
@pytest.mark.parametrize(
    "first",
    ["", "A message was lost!!!\n\ttotal count change:1\n\ttotal count: 1---\n", "# front\n%YAML:1.0\n"],
)
def test_the_first_message_of_a_saved_topic_echo_is_read(tmp_path, first, keys, rest):
    message = (
        'header: \n  frame_id: "front"\nheight: 480\nwidth: 640\ndistortion_model: "plumb_bob"\n'
        f"{keys[1]}: {list(BENDING)}\n{keys[0]}: {MATRIX.ravel().tolist()}\nbinning_x: 0\nbinning_y: 0\n"
        "roi: \n  x_offset: 0\n  y_offset: 0\n  height: 0\n  width: 0\n  do_rectify: False\n"
    )
    (path := tmp_path / "info.txt").write_text(first + message + rest.format(message=message))
    assert read_lens(path) == lens_of(INFO, "")
    assert understand(path)["kind"] == "calibration"


def test_a_camera_infos_region_and_binning_are_applied():
    region = {"x_offset": 40, "y_offset": 20, "width": 400, "height": 300}
    cropped = Lens(400, 300, 500.5, 501.5, 279, 221, BENDING)
    assert lens_of(INFO | {"roi": region, "binning_x": 2, "binning_y": 2}, "") == cropped.resized(200, 150)
