import math

import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.recordings.folder import read_odometry_table, read_recording
from guideless.geometry.pose import Pose
from guideless.rtm import RTC
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import timed_pose
from guideless.wiring.messages.images import image_message, jpeg_message
from tests.support.bench import Bench

IMAGE = np.full((48, 64, 3), 90, np.uint8)


@pytest.fixture
def bench(tmp_path):
    return Bench("Recorder", Cameras="front,rear", Folder=tmp_path)


def drive(bench, seconds, cameras=("front", "rear"), odometry=True):
    """At 1 m/s. Images come at 10 Hz, the rear one as a JPEG that is 0.06 s old."""

    def each_period():
        if odometry:
            bench.give("odometry", timed_pose(bench.now, Pose(bench.clock.elapsed)))
        if round(bench.clock.elapsed * 50) % 5 == 0:
            images = {"front": image_message(bench.now, IMAGE), "rear": jpeg_message(bench.now - 0.06, IMAGE)}
            for camera in cameras:
                bench.give(f"{camera}Image", images[camera])

    bench.run(seconds, each_period)


def record(bench, on=True):
    bench.component.configure({"Record": str(on)})


def recordings(folder):
    return [read_recording(each, ["front", "rear"]) for each in sorted(folder.iterdir())]


def test_each_spell_of_record_is_a_recording(bench, tmp_path):
    drive(bench, 0.5)
    assert recordings(tmp_path) == []
    for on in (True, False, True):
        record(bench, on)
        drive(bench, 1)
    first, second = recordings(tmp_path)
    assert [row.time for row in first] == [row.time for row in second] == pytest.approx([0, 0.3, 0.6, 0.9])
    assert all((image == IMAGE).all() for image in first[0].images().values())


def test_each_image_keeps_its_own_time_and_odometry(bench, tmp_path):
    record(bench)
    drive(bench, 1)
    ((_, row, *_),) = recordings(tmp_path)
    rear = row.capture_of("rear")
    assert (row.time - rear.time, row.odometry.x - rear.odometry.x) == pytest.approx((0.06, 0.06), abs=1e-4)


@pytest.mark.parametrize("port", ["poseHint", "estimatedPose"])
@pytest.mark.parametrize("recording_already", [False, True])
def test_a_pose_is_carried_by_odometry_to_the_next_row(bench, tmp_path, port, recording_already):
    record(bench, recording_already)
    drive(bench, 0.5)
    bench.give(port, timed_pose(bench.now, Pose(5, 6, math.pi / 2)))
    drive(bench, 0.1)
    record(bench)
    drive(bench, 1)
    (row,) = [row for row in recordings(tmp_path)[0] if row.hint]
    assert (row.hint.x, row.hint.y) == pytest.approx((5, 6 + row.odometry.x - 0.5), abs=1e-4)


def test_a_hint_holds_when_odometry_has_fallen_silent_and_one_that_is_no_pose_is_ignored(bench, tmp_path):
    drive(bench, 2)
    for pose in (Pose(5, 6), Pose(math.nan)):
        bench.give("poseHint", timed_pose(bench.now, pose))
        drive(bench, 0.5, odometry=False)
    record(bench)
    drive(bench, 0.2, odometry=False)
    assert recordings(tmp_path)[0][0].hint == Pose(5, 6)


def test_a_dead_camera_costs_only_its_own_column(bench, tmp_path):
    drive(bench, 0.5)
    record(bench)
    drive(bench, 2, ["front"])
    assert {tuple(row.files) for row in recordings(tmp_path)[0]} == {("front",)}


@pytest.mark.parametrize(
    ("message", "words"),
    [
        (image_message(0, IMAGE), "no stamp"),
        (RTC.CameraImage(stamp(1), 64, 48, 24, "", 1.0, b"?"), "1 bytes"),
    ],
)
def test_an_unusable_image_is_logged(bench, caplog, message, words):
    record(bench)
    bench.run(0.1, lambda: bench.give("rearImage", message))
    assert caplog.text.count(words) == 1


def test_a_folder_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=r"file.*cannot be written"):
        Bench("Recorder", Folder=tmp_path / "file", Record=True).run(0)


def test_all_odometry_is_written_at_its_own_rate_on_the_frames_clock(bench, tmp_path):
    drive(bench, 3)
    record(bench)
    drive(bench, 1)
    record(bench, False)
    drive(bench, 0.1)
    (folder,), (rows,) = tmp_path.iterdir(), recordings(tmp_path)
    readings = read_odometry_table(folder / "odometry.csv")
    times = np.array([each.time for each in readings])
    np.testing.assert_allclose(np.diff(times), 0.02, atol=1e-5)
    assert times[0] < -0.5, "late cameras need what came before the first row"
    assert times[-1] >= rows[-1].time
    np.testing.assert_allclose([each.odometry.x for each in readings], rows[0].odometry.x + times, atol=1e-4)


def test_a_hint_that_the_robot_refuses_is_not_recorded(bench, tmp_path):
    record(bench)
    for step in range(10):
        bench.give("estimatedPose", timed_pose(bench.now, Pose(5, 6)))
        if step == 3:
            bench.give("poseHint", timed_pose(bench.now, Pose(5, 10)))
        drive(bench, 0.2)
    hints = [row.hint for row in recordings(tmp_path)[0] if row.hint]
    assert len(hints) == 2 and all(abs(each.y - 6) < 0.5 for each in hints)
