import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.recording import check_image_sizes, read_recording, write_image


@pytest.fixture
def recording(tmp_path, robot):
    lens = robot.cameras["front"].lens
    write_image(tmp_path / "images/good.png", np.zeros((lens.height, lens.width, 3), np.uint8))
    write_image(tmp_path / "images/small.png", np.zeros((20, 20, 3), np.uint8))
    (tmp_path / "images/broken.png").write_bytes(b"")

    def of(*names):
        rows = "".join(f"{100 * n};images\\{name}.png\n" for n, name in enumerate(names))
        (tmp_path / "frames.csv").write_text("Time [ms];Front\n" + rows)
        return read_recording(tmp_path, ["front"])

    return of


def test_a_missing_broken_or_odd_image_costs_only_its_frame(recording, robot):
    frames = recording("small", "good", "gone", "broken", "good")
    check_image_sizes(frames, robot.cameras)
    assert [len(frame.images(robot.cameras)) for frame in frames] == [0, 1, 0, 0, 1]
    assert frames[1].time == pytest.approx(0.1)


def test_a_camera_whose_images_all_have_another_size_is_an_error(recording, robot):
    with pytest.raises(InputError, match="20 x 20 but the calibration"):
        check_image_sizes(recording("small", "small"), robot.cameras)
