import cv2
import numpy as np
import pytest

from guideless.files.images import BitDepth, decode_image, to_8_bits

GREY = np.arange(256, dtype=np.uint16).reshape(16, 16)


@pytest.mark.parametrize("ending", [".png", ".tiff", ".pgm"])
@pytest.mark.parametrize("bits", [8, 10, 12, 14, 16])
def test_the_bits_that_are_used_fill_the_range(bits, ending):
    content = cv2.imencode(ending, GREY << (bits - 8))[1].tobytes()
    assert np.array_equal(decode_image(content, "a file"), np.dstack([GREY] * 3))


def test_a_dark_frame_is_scaled_like_those_before_it():
    depth, bright, dark = BitDepth(), GREY << 4, GREY << 1
    assert [to_8_bits(each, depth).max() for each in (bright, dark, bright)] == [255, 31, 255]


def test_a_hot_pixel_does_not_darken_the_camera():
    depth, samples = BitDepth(), np.tile(GREY << 4, (10, 10))
    samples[50, 50] = 0xFFFF
    assert (to_8_bits(samples, depth)[50, 50], depth.bits) == (255, 12)


def test_a_stamp_in_the_first_pixels_does_not_darken_the_image():
    samples = GREY << 2
    samples[0, :2] = 0xBEEF
    assert np.array_equal(to_8_bits(samples)[1:], GREY[1:])
