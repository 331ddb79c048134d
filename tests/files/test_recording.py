import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.images import write_image
from guideless.files.recordings.folder import check_image_sizes, read_odometry, read_recording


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


def odometry_of(folder, table):
    (folder / "frames.csv").write_text(
        "time,front,odom_x,odom_y,odom_yaw_deg\n0,,0,0,0\n1,,1,0,90\n2,,2,0,90\n"
    )
    (folder / "odometry.csv").write_text(table)
    return read_odometry(folder, read_recording(folder, ["front"]))


def test_the_odometry_table_is_used_where_it_reaches_and_the_rows_beyond(tmp_path):
    readings = odometry_of(
        tmp_path, "time [ms];x [mm];y [mm];yaw_deg\n0;0;0;0\n500;400;0;45\n1000;1001;0;90\n"
    )
    expected = [(0, 0), (0.5, 0.4), (1, 1.001), (2, 2)]
    np.testing.assert_allclose([(each.time, each.odometry.x) for each in readings], expected)
    assert readings[1].odometry.yaw == pytest.approx(np.pi / 4)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("0,0,0,0\n1,1,0,90\n0.5,0,0,0", "line 4: time 0.5 is not after 1"),
        ("0,0,0,0\n1,one,0,90", "line 3"),
        ("1700000000,0,0,0\n1700000001,1,0,90", "use the frames' clock"),
        ("0,0,0,0\n1,1000,0,90\n2,2000,0,90", "at 1 s it is not where the frames' odom_ columns are"),
        ("0,0,0,0\n1,1,0,1.571\n2,2,0,1.571", "use their frame and units"),
    ],
)
def test_a_mistake_in_the_odometry_table_is_named(tmp_path, rows, words):
    with pytest.raises(InputError, match=f"odometry.csv.*{words}"):
        odometry_of(tmp_path, "time,x,y,yaw_deg\n" + rows)
