import cv2
import numpy as np
import pytest

from guideless.geometry.camera import Lens

LENSES = {
    "plumb_bob": Lens(640, 480, 400, 401, 321, 235, (-0.14, 0.042, -0.0005, 0.001, 0.003)),
    "rational": Lens(640, 480, 400, 401, 321, 235, (0.5, 0.1, 0.001, -0.001, 0.01, 0.8, 0.15, 0.02)),
    "prism and tilt": Lens(
        640,
        480,
        400,
        401,
        321,
        235,
        (-0.1, 0.03, 0.001, 0, 0, 0, 0, 0, 0.002, -0.001, 0.003, 0.001, 0.02, -0.01),
    ),
    "fisheye": Lens(640, 480, 300, 301, 321, 235, (-0.01, 0.02, -0.01, 0.002), fisheye=True),
}


@pytest.mark.parametrize("lens", LENSES.values(), ids=LENSES)
def test_projection_is_opencvs_and_rays_undo_it(lens):
    pixels = np.random.default_rng(0).uniform((0, 0), (639, 479), (200, 2))
    rays = lens.rays(pixels)
    optical = np.column_stack([-rays[:, 1], -rays[:, 2], rays[:, 0]])[:, None]
    matrix = np.array([[lens.fx, 0, lens.cx], [0, lens.fy, lens.cy], [0, 0, 1.0]])
    project = cv2.fisheye.projectPoints if lens.fisheye else cv2.projectPoints
    expected = project(optical, np.zeros(3), np.zeros(3), matrix, np.array(lens.distortion))[0].reshape(-1, 2)
    np.testing.assert_allclose(lens.project(rays), expected, atol=1e-6)
    np.testing.assert_allclose(lens.project(rays), pixels, atol=1e-3)


def test_points_behind_or_where_the_polynomial_folds_back_are_not_seen():
    lens = Lens(640, 480, 400, 400, 320, 240, (-0.2, 0, 0, 0))
    assert np.isnan(lens.project(np.array([(-1.0, 0, 0), (1, 2.2, 0)]))).all()


def test_resizing_keeps_the_centre_of_the_top_left_pixel_at_zero():
    assert Lens(640, 480, 400, 400, 319.5, 239.5).resized(320, 240) == Lens(320, 240, 200, 200, 159.5, 119.5)
