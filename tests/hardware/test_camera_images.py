"""CameraImages as other people's components fill them in."""

import cv2
import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.images import BitDepth
from guideless.rtm import RTC
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.images import image_of

IMAGE = np.full((48, 64, 3), (200, 100, 20), np.uint8)
RAMP = (np.arange(48 * 64).reshape(48, 64) % 256).astype("<u2")
JPEG = cv2.imencode(".jpg", IMAGE)[1].tobytes()


def message(name, pixels, size=(64, 48)):
    return RTC.CameraImage(stamp(1), *size, 0, name, 1.0, pixels)


@pytest.mark.parametrize(
    "given",
    [
        message("", IMAGE.tobytes()),
        message("RGB8", IMAGE[..., ::-1].tobytes()),
        message("bitmap", cv2.cvtColor(IMAGE, cv2.COLOR_BGR2BGRA).tobytes()),
        message("jpeg", JPEG),
        message("", JPEG, (0, 0)),
        message("png", cv2.imencode(".png", IMAGE)[1].tobytes()),
    ],
    ids=["bgr", "rgb", "bgra", "jpeg", "jpeg without a size", "png"],
)
def test_colour_becomes_bgr(given):
    assert np.abs(image_of(given).astype(int) - IMAGE).max() <= 2


def test_grey_becomes_bgr_even_if_it_starts_like_a_jpeg():
    image = image_of(message("mono8", b"\xff\xd8\xff".ljust(64 * 48, b"\x07")))
    assert image.shape == IMAGE.shape
    assert (image[1:] == 7).all()


@pytest.mark.parametrize(
    "pixels",
    [b"", IMAGE.tobytes()[:-1], JPEG[:40], JPEG.replace(b"\x08\x00\x30\x00\x40", b"\x08\xf0\x00\xf0\x00")],
    ids=["empty", "short", "cut jpeg", "jpeg with a garbled size"],
)
def test_what_is_no_image_is_refused(pixels):
    with pytest.raises(InputError, match="image"):
        image_of(message("", pixels))


@pytest.mark.parametrize(
    ("name", "bpp", "samples"),
    [("mono16", 16, RAMP), ("", 12, RAMP), ("Mono12", 0, RAMP), ("bgr16", 48, np.dstack([RAMP] * 3))],
)
def test_twelve_bits_in_sixteen_fill_the_range_and_keep_their_scale(name, bpp, samples):
    bright, dark = (
        RTC.CameraImage(stamp(1), 64, 48, bpp, name, 1.0, (samples << by).tobytes()) for by in (4, 0)
    )
    depth = BitDepth()
    assert np.array_equal(image_of(bright, depth), np.dstack([RAMP] * 3))
    assert image_of(dark, depth).max() == 15


def test_two_bytes_of_colour_are_not_taken_for_grey():
    with pytest.raises(InputError, match="no grey or colour image"):
        image_of(RTC.CameraImage(stamp(1), 64, 48, 16, "yuyv", 1.0, RAMP.tobytes()))
