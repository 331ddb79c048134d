import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.kinds import understand
from guideless.files.recordings.sources import open_sources
from guideless.files.recordings.video import Video, Videos, frames_of
from guideless.files.recordings.video_writer import VideoWriter
from guideless.geometry.camera import Camera, Lens
from guideless.hardware.capture import VideoFile
from tests.support.commands import guideless
from tests.support.videos import write_video

CAMERA = Camera("front", Lens(128, 96, 100, 100, 63.5, 47.5), (0, 0, 1), (0, 0, 0))
UNEVEN = [0, 0.0333, 0.0667, 0.1333, 0.15, 0.4, 0.4333, 0.5]


def picture(number, width=128, height=96):
    """Its shade is its number, and its top left corner is white."""
    image = np.full((height, width, 3), 20 + 20 * number, np.uint8)
    image[:16, :16] = 255
    return image


def number_of(image):
    return round((np.median(image) - 20) / 20)


def numbered(times, *size):
    return [(time, picture(number, *size)) for number, time in enumerate(times)]


def read(path, camera=CAMERA):
    return Videos({"front": path}).read({"front": camera})


@pytest.mark.parametrize(
    ("name", "codec"), [("12:30.mp4", "libx264"), ("a.MOV", "libx265"), ("a.mkv", "libx264")]
)
def test_each_frame_has_its_own_time_and_the_first_has_0(tmp_path, name, codec):
    rows = read(write_video(tmp_path / name, numbered(np.add(UNEVEN, 2)), codec)).rows
    assert rows[0].time == 0
    assert [row.time for row in rows] == pytest.approx(UNEVEN, abs=0.001)
    assert [number_of(rows[i].image("front")) for i in (0, 1, 5, 5, 7, 2, 3)] == [0, 1, 5, 5, 7, 2, 3]


def test_a_stream_without_stamps_is_timed_by_its_rate(tmp_path):
    times = Video(write_video(tmp_path / "raspivid.h264", numbered(np.arange(6) / 30))).times()
    assert len(times) == 6
    assert np.diff(times) == pytest.approx(times[1], abs=1e-5) and 0.03 < times[1] <= 0.04


def test_a_stream_without_stamps_plays_at_its_rate(tmp_path):
    player = VideoFile(write_video(tmp_path / "raspivid.h264", numbered(np.arange(6) / 30)))
    assert [number_of(player.frame_at(elapsed)[1]) for elapsed in (0, 0.09, 1)] == [0, 2, 5]
    assert player.frame_at(2) is None


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_video_is_read_as_it_plays(tmp_path, rotation):
    path = write_video(tmp_path / "a.mp4", numbered([0, 0.1]), rotation=rotation)
    assert read(path).rows[0].image("front")[:12, :12].min() > 240
    facts = understand(path)
    assert [facts[key] for key in ("width", "height", "rotation_deg", "frames")] == [128, 96, rotation, 2]


@pytest.mark.parametrize(("rotation", "roll"), [(90, 90), (270, -90)])
def test_a_calibration_of_the_sensor_gets_the_frames_as_stored_and_needs_a_roll(
    tmp_path, caplog, rotation, roll
):
    path = write_video(tmp_path / "a.mp4", numbered([0, 0.1], 96, 128), rotation=rotation)
    rolled = replace(CAMERA, rpy=(math.radians(roll), 0, 0))
    up_and_left = np.array([[1, 0.40, 0.56]]) @ rolled.body_from_camera[:3, :3]
    u, v = rolled.lens.project(up_and_left)[0].round().astype(int)
    assert read(path, rolled).rows[0].image("front")[v, u].min() > 240
    assert not caplog.text
    read(path)
    assert f"a roll of {roll}" in caplog.text


def test_the_larger_of_lens_and_video_is_scaled_unless_their_shapes_differ(tmp_path, caplog):
    recording = read(write_video(tmp_path / "half.mp4", numbered([0], 64, 48)))
    assert recording.cameras["front"].lens == Lens(64, 48, 50, 50, 31.5, 23.5)
    assert "scaled to fit" in caplog.text
    recording = read(write_video(tmp_path / "double.mp4", numbered([0], 256, 192)))
    assert recording.cameras == {"front": CAMERA}
    assert np.count_nonzero(recording.rows[0].images(recording.cameras)["front"][..., 0] > 128) == 8 * 8
    with pytest.raises(InputError, match=r"128 x 72, but front's calibration is for 128 x 96"):
        read(write_video(tmp_path / "wide.mp4", numbered([0], 128, 72)))


@pytest.fixture
def noise():
    random = np.random.default_rng(0)
    return [(i / 10, random.integers(0, 255, (96, 128, 3), np.uint8)) for i in range(40)]


def test_a_video_that_is_cut_short_gives_its_start(tmp_path, noise, caplog):
    path = write_video(tmp_path / "a.mp4", noise, movflags="faststart")
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    assert 15 <= len(read(path).rows) <= 21
    assert "can be decoded, and are used" in caplog.text
    # FFmpeg's log level is fixed by its first use in a process, so this takes a new one.
    assert len(guideless("check", path).stderr.splitlines()) == 1


def test_damage_within_a_video_costs_only_the_frames_near_it(tmp_path, noise):
    path = write_video(tmp_path / "a.mp4", noise)
    content = bytearray(path.read_bytes())
    content[len(content) // 3 : len(content) // 3 + 40_000] = bytes(40_000)
    path.write_bytes(content)
    rows = read(path).rows
    assert 28 <= len(rows) < 40
    assert rows[-1].time == pytest.approx(3.9)


@pytest.mark.parametrize(
    ("share", "words"), [(0, "is empty"), (0.5, "if it was cut short"), (None, "no such file")]
)
def test_a_video_without_a_readable_frame_is_refused(tmp_path, noise, share, words):
    content = write_video(tmp_path / "whole.mp4", noise).read_bytes()
    if share is not None:
        (tmp_path / "a.mp4").write_bytes(content[: int(share * len(content))])
    with pytest.raises(InputError, match=words):
        read(tmp_path / "a.mp4")


def test_videos_go_to_cameras_by_name_and_a_repeated_camera_starts_another_drive():
    def drives(*names, cameras=("front", "rear")):
        sources = open_sources([Path(name) for name in names], cameras, {}, {})
        return [{camera: str(file) for camera, file in each.files.items()} for each in sources]

    assert drives("front=a/1.mp4", "a/Rear-1.mov", "rear=2.mp4") == [
        {"front": "a/1.mp4", "rear": "a/Rear-1.mov"},
        {"rear": "2.mp4"},
    ]
    assert drives("IMG_1.MOV", cameras=["top"]) == [{"top": "IMG_1.MOV"}]
    with pytest.raises(InputError, match=r"say which, as in front=IMG_1\.MOV"):
        drives("IMG_1.MOV")
    with pytest.raises(InputError, match="did you mean 'front'"):
        drives("frnt=1.mp4")


@pytest.mark.parametrize("ending", ["mp4", "avi", "mkv", "mov", "webm"])
def test_a_written_video_keeps_the_pace_through_a_gap(tmp_path, ending):
    times = [5, 5.1, 5.2, 5.5, 5.6]
    writer = VideoWriter(tmp_path / f"new/a.{ending}", times)
    for time, image in numbered(times):
        writer.add(time, image)
    writer.close()
    played = [(time, number_of(image())) for time, image in frames_of(tmp_path / f"new/a.{ending}")]
    np.testing.assert_allclose(
        played, list(zip(np.arange(7) / 10, [0, 1, 2, 2, 2, 3, 4], strict=True)), atol=0.002
    )
