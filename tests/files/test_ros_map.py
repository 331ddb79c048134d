import numpy as np
import pytest
from PIL import Image

from guideless.errors import InputError
from guideless.files.ros_map import read_ros_map

SHADES = np.array([[0, 205, 254], [50, 128, 255]], np.uint8)
TRINARY = [[100, -1, 0], [100, -1, 0]]


def read(folder, image="a.pgm", **changes):
    values = {"resolution": 0.5, "origin": [1, 2, 0], "occupied_thresh": 0.65, "free_thresh": 0.196} | changes
    (folder / "a.yaml").write_text(f"image: {image}\n" + "".join(f"{k}: {v}\n" for k, v in values.items()))
    return read_ros_map(folder / "a.yaml")


@pytest.mark.parametrize("mode", ["L", "RGB", "P", "I;16"])
def test_every_kind_of_png_gives_the_same_cells(tmp_path, mode):
    wide = Image.fromarray(SHADES.astype(np.uint16) * 257)
    (wide if mode == "I;16" else Image.fromarray(SHADES).convert(mode)).save(tmp_path / "a.png")
    assert read(tmp_path, "a.png").values.tolist() == TRINARY


@pytest.mark.parametrize(
    "content",
    [
        b"P5\n# a comment\n3 2\n255\n" + SHADES.tobytes(),
        b"P2\r\n3 2\r\n255\r\n0 205 254\r\n50 128 255\r\n",
        b"P2 3 2 15 0 8 15 1 8 15 ",
        b"P5 3 2 65535\n" + (SHADES.astype(">u2") * 257).astype(">u2").tobytes(),
    ],
)
def test_every_kind_of_pgm_gives_the_same_cells(tmp_path, content):
    (tmp_path / "a.pgm").write_bytes(content)
    assert read(tmp_path).values.tolist() == TRINARY


@pytest.mark.parametrize(
    ("changes", "bottom_row"),
    [({"negate": 1}, [-1, -1, 100]), ({"mode": "scale"}, [100, 67, 0]), ({"mode": "raw"}, [50, -1, -1])],
)
def test_negate_and_the_modes(tmp_path, changes, bottom_row):
    Image.fromarray(SHADES).save(tmp_path / "a.pgm")
    assert read(tmp_path, **changes).values[0].tolist() == bottom_row


def test_the_origin_may_be_turned(tmp_path):
    Image.fromarray(SHADES).save(tmp_path / "a.pgm")
    assert read(tmp_path, origin=[1, 2, 1.5]).frame.origin.yaw == 1.5


@pytest.mark.parametrize(
    ("content", "words"), [(b"P5 3 2 255\n12", "not a whole"), (b"P5 9000 9000 255\n", "limit")]
)
def test_a_cut_or_huge_image_is_refused(tmp_path, content, words):
    (tmp_path / "a.pgm").write_bytes(content)
    with pytest.raises(InputError, match=words):
        read(tmp_path)
