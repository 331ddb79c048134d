from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.geometry.camera import Lens
from guideless.geometry.lens_model import LensModel
from tests.support.lenses import WIDE_LENSES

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
    "fisheye": Lens(640, 480, 300, 301, 321, 235, (-0.01, 0.02, -0.01, 0.002), LensModel.FISHEYE),
}


@pytest.mark.parametrize("lens", LENSES.values(), ids=LENSES)
def test_projection_is_opencvs_and_rays_undo_it(lens):
    pixels = np.random.default_rng(0).uniform((0, 0), (639, 479), (200, 2))
    rays = lens.rays(pixels)
    optical = np.column_stack([-rays[:, 1], -rays[:, 2], rays[:, 0]])[:, None]
    matrix = np.array([[lens.fx, 0, lens.cx], [0, lens.fy, lens.cy], [0, 0, 1.0]])
    project = cv2.fisheye.projectPoints if lens.model is LensModel.FISHEYE else cv2.projectPoints
    expected = project(optical, np.zeros(3), np.zeros(3), matrix, np.array(lens.distortion))[0].reshape(-1, 2)
    np.testing.assert_allclose(lens.project(rays), expected, atol=1e-6)
    np.testing.assert_allclose(lens.project(rays), pixels, atol=1e-3)


def test_points_behind_or_where_the_polynomial_folds_back_are_not_seen():
    lens = Lens(640, 480, 400, 400, 320, 240, (-0.2, 0, 0, 0))
    assert np.isnan(lens.project(np.array([(-1.0, 0, 0), (1, 2.2, 0)]))).all()


def test_resizing_keeps_the_centre_of_the_top_left_pixel_at_zero():
    assert Lens(640, 480, 400, 400, 319.5, 239.5).resized(320, 240) == Lens(320, 240, 200, 200, 159.5, 119.5)


@pytest.mark.parametrize("skew", [0, 0.004])
@pytest.mark.parametrize("lens", [LENSES["plumb_bob"], *WIDE_LENSES.values()], ids=["pinhole", *WIDE_LENSES])
def test_rays_undo_every_model_and_fx_is_the_pixels_to_a_radian(lens, skew):
    lens = replace(lens, skew=skew)
    pixels = np.random.default_rng(0).uniform((0, 0), (639, 479), (500, 2))
    np.testing.assert_allclose(lens.project(lens.rays(pixels)), pixels, atol=1e-3, equal_nan=False)
    slopes = (lens.project(np.array([(1, -1e-6, 0), (1, 0, -1e-6)])) - (lens.cx, lens.cy)) / 1e-6
    np.testing.assert_allclose(slopes, [(lens.fx, 0), (skew * lens.fx, lens.fy)], atol=0.01)
    halved = lens.resized(320, 240).project(lens.rays(pixels))
    np.testing.assert_allclose(halved, (pixels + 0.5) / 2 - 0.5, atol=1e-3)


def test_a_pixel_past_the_widest_view_or_the_fold_has_no_ray():
    circular = Lens(512, 512, 160, 160, 256, 256, model=LensModel.FISHEYE)
    folding = Lens(640, 480, 400, 400, 320, 240, (-0.3, 0, 0, 0))
    for lens in (circular, folding):
        corner, middle = lens.rays(np.array([(0, 0), (lens.cx, lens.cy)]))
        assert np.isnan(corner).all() and middle.tolist() == [1, 0, 0]
    assert circular.rays(np.empty((0, 2))).shape == (0, 3)
