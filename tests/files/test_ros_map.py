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


@pytest.mark.parametrize("mode", ["L", "LA", "RGB", "RGBA", "P", "I;16"])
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


@pytest.mark.parametrize("mode", ["trinary", "scale"])
@pytest.mark.parametrize("negate", [0, 1])
def test_a_cell_that_is_not_opaque_is_unknown(tmp_path, mode, negate):
    shades_and_alphas = [[(0, 255), (255, 255), (0, 254), (255, 254), (0, 0), (255, 0)]]
    Image.fromarray(np.array(shades_and_alphas, np.uint8)).save(tmp_path / "a.png")
    opaque = [0, 100] if negate else [100, 0]
    assert read(tmp_path, "a.png", mode=mode, negate=negate).values.tolist() == [opaque + [-1] * 4]


@pytest.mark.parametrize("white", [np.uint8(255), np.uint16(65535)])
def test_a_shade_that_is_marked_transparent_is_unknown(tmp_path, white):
    image = Image.fromarray(np.array([[0, white - 1, white]], white.dtype))
    image.save(tmp_path / "a.png", transparency=int(white))
    assert read(tmp_path, "a.png").values.tolist() == [[100, 0, -1]]


def test_a_shade_on_a_threshold_belongs_to_it(tmp_path):
    Image.fromarray(SHADES).save(tmp_path / "a.pgm")
    assert read(tmp_path, free_thresh=0, occupied_thresh=1).values.tolist() == [[-1, -1, 0], [100, -1, -1]]


@pytest.mark.parametrize("negate", [0, 1])
def test_a_threshold_that_frees_the_unknown_grey_is_heeded_with_a_warning(tmp_path, caplog, negate):
    Image.fromarray(255 - SHADES if negate else SHADES).save(tmp_path / "a.pgm")
    assert read(tmp_path, negate=negate).values[1, 1] == -1
    assert not caplog.text
    assert read(tmp_path, negate=negate, free_thresh=0.25).values[1, 1] == 0
    assert "makes 1 cells free" in caplog.text and "free_thresh: 0.196" in caplog.text


def test_a_high_threshold_without_that_grey_gives_no_warning(tmp_path, caplog):
    Image.fromarray(SHADES[1:]).save(tmp_path / "a.pgm")
    assert read(tmp_path, free_thresh=0.25).values.tolist() == [[100, -1, 0]]
    assert not caplog.text


def test_yellow_is_not_driven_on_though_it_is_bright(tmp_path, caplog):
    Image.new("RGB", (1, 1), "yellow").save(tmp_path / "a.png")
    assert read(tmp_path, "a.png").values.tolist() == [[-1]]
    assert "1 coloured cells" in caplog.text
