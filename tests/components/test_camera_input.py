import os
import time

import cv2
import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.recordings.frames import Capture
from guideless.files.recordings.writer import RecordingWriter, Take
from guideless.geometry.pose import Pose
from guideless.rtm.stamps import time_of
from guideless.wiring.messages.geometry import pose_of
from guideless.wiring.messages.images import image_of
from tests.support.bench import Bench


def picture(shade, size=(480, 640)):
    return np.full((*size, 3), shade, np.uint8)


def shades(bench):
    return [round(image_of(each).mean() / 20) * 20 for each in bench.sent["image"]]


def stamps(bench, port="image"):
    return [time_of(each.tm) - time_of(bench.last("replayStart").tm) for each in bench.sent[port]]


class Device:
    """Stands in for OpenCV's V4L2 capture. `frames` are (shade, age); with none left it is unplugged."""

    def __init__(self):
        self.frames, self.opened, self.released, self.settings, self.size = [], [], 0, {}, (480, 640)
        # What it has, and the highest value that each control takes.
        self.values = {cv2.CAP_PROP_FOURCC: cv2.VideoWriter.fourcc(*"YUYV"), cv2.CAP_PROP_AUTOFOCUS: 0}
        self.highest = {}

    def open(self, source, _backend):
        self.opened.append(source)
        return self

    def isOpened(self):
        return bool(self.frames)

    def set(self, setting, value):
        self.settings[setting] = value
        if (highest := self.highest.get(setting, value)) is not None:
            self.values[setting] = min(value, highest)
        return highest is not None

    def grab(self):
        self._frame = self.frames.pop(0) if self.frames else None
        return self._frame is not None

    def get(self, setting):
        if setting != cv2.CAP_PROP_POS_MSEC:
            return self.values.get(setting, -1)
        return 1000 * (time.monotonic() - self._frame[1])

    def retrieve(self):
        if self.values.get(cv2.CAP_PROP_CONVERT_RGB) == 0:
            samples = np.full(self.size, self._frame[0], "<u2")
            is_known = self.values[cv2.CAP_PROP_FOURCC] != cv2.VideoWriter.fourcc(*"Y14 ")
            return True, samples if is_known else samples.view(np.uint8).reshape(1, -1)
        return True, picture(self._frame[0], self.size)

    def release(self):
        self.released += 1


@pytest.fixture
def device(monkeypatch):
    device = Device()
    monkeypatch.setattr(cv2, "VideoCapture", device.open)
    monkeypatch.setattr(time, "sleep", lambda _seconds: None)
    monkeypatch.setattr(time, "monotonic", lambda: 5000.0)
    return device


@pytest.fixture
def recording(tmp_path):
    writer = RecordingWriter(tmp_path / "run", ["front", "rear"])
    for i in range(3):
        captures = {"front": Capture(i / 4, Pose(i)), "rear": Capture(i / 4 - 0.05, Pose(i - 0.2))}
        writer.add(
            Take.of({"front": picture(20 * i), "rear": picture(200)}, captures, None if i else Pose(5, 6))
        )
    return tmp_path / "run"


@pytest.fixture
def video(tmp_path):
    writer = cv2.VideoWriter(str(tmp_path / "倉庫.avi"), cv2.VideoWriter.fourcc(*"MJPG"), 10, (640, 480))
    for i in range(5):
        writer.write(picture(20 * i))
    writer.release()
    return tmp_path / "倉庫.avi"


def test_a_recording_plays_at_its_own_pace_with_odometry_and_hints(recording):
    bench = Bench("CameraInput", Source=recording)
    bench.run(0.8)
    assert shades(bench) == [0, 20]
    bench.run(1)
    assert stamps(bench) == stamps(bench, "odometry") == pytest.approx([0, 0.25, 0.5], abs=1e-5)
    assert pose_of(bench.last("odometry").data) == Pose(2)
    assert [pose_of(each.data) for each in bench.sent["poseHint"]] == [Pose(5, 6)]


def test_another_camera_keeps_step_with_the_first(recording):
    leader, follower = (Bench("CameraInput", Source=recording, Camera=name) for name in ("front", "rear"))
    leader.run(1.5)
    follower.run(0.2)
    follower.give("leaderStart", leader.last("replayStart"))
    follower.run(1.3)
    assert time_of(leader.last("image").tm) - time_of(follower.last("image").tm) == pytest.approx(
        0.05, abs=1e-5
    )


def test_a_video_plays_once_at_its_own_pace(video):
    bench = Bench("CameraInput", Source=video)
    bench.run(2)
    assert shades(bench) == [0, 20, 40, 60, 80]
    assert stamps(bench) == pytest.approx([0, 0.1, 0.2, 0.3, 0.4], abs=1e-5)


def test_after_a_stall_a_video_gives_only_its_newest_frame(video):
    bench = Bench("CameraInput", Source=video)
    bench.run(0.55)
    bench.clock.elapsed += 0.3
    bench.run(0)
    assert shades(bench) == [0, 60]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"Source": ""}, "Source is not set"),
        ({"Source": "absent.mp4"}, "absent.mp4: is no video"),
        ({"Source": "absent"}, "absent"),
        ({"Source": "0", "Camera": "top"}, "unknown camera 'top'"),
        ({"Source": "0", "PixelFormat": "MJPEG"}, "four-letter"),
        ({"Source": "0", "Exposure": "5"}, "Exposure: 5 is outside"),
        ({"Source": "0", "Focus": "auto"}, "Focus: 'auto' is not a number"),
    ],
)
def test_a_bad_setting_is_named(settings, words):
    with pytest.raises(InputError, match=words):
        Bench("CameraInput", **settings)


def test_a_devices_stale_frames_are_dropped_and_the_next_is_stamped_at_capture(device):
    device.frames = [(20, 90.0), (40, 2.0), (60, 0.3), (80, 0.04)]
    bench = Bench("CameraInput", Source="2", Latency=0.01, PixelFormat="MJPG")
    bench.run(0)
    assert shades(bench) == [80]
    assert bench.now - time_of(bench.last("image").tm) == pytest.approx(0.05, abs=1e-5)
    assert device.opened == ["/dev/video2"]
    assert list(device.settings.values()) == [cv2.VideoWriter.fourcc(*"MJPG"), 640, 480]


def test_a_camera_that_was_unplugged_is_missed_once_and_opened_again(device, caplog):
    device.frames = [(20, 0.01)]
    bench = Bench("CameraInput", Source="/dev/video0")
    bench.run(0.5)
    assert (caplog.text.count("check its cable"), device.released) == (2, 1)
    device.frames = [(40, 0.01)]
    bench.run(0)
    assert shades(bench) == [20, 40]


def test_a_fast_camera_is_thinned_to_the_rate(device):
    device.frames = [(20, 0.01)] * 200
    bench = Bench("CameraInput", Source="0", MaxRate=5)
    bench.run(1)
    assert np.diff([time_of(each.tm) for each in bench.sent["image"]])[1:] == pytest.approx(0.2, abs=0.006)


def test_another_size_than_the_calibrations_is_said_once_and_not_passed_on(device, caplog):
    device.frames, device.size = [(20, 0.01)] * 100, (720, 1280)
    bench = Bench("CameraInput", Source="0")
    bench.run(0.5)
    assert caplog.text.count("1280 x 720 but the calibration is for 640 x 480") == 1
    assert not bench.sent["image"]


def test_a_device_is_set_to_manual_and_again_when_it_is_plugged_back(device, caplog):
    bench = Bench("CameraInput", Source="0", Exposure=0.004, Gain=0, Focus=30, FrameRate=15)
    for _ in range(2):
        device.frames, device.settings, device.values[cv2.CAP_PROP_AUTOFOCUS] = [(20, 0.01)], {}, 1
        bench.run(0.1)
        assert list(device.settings.items())[2:] == [
            (cv2.CAP_PROP_FPS, 15),
            (cv2.CAP_PROP_AUTO_EXPOSURE, 1),
            (cv2.CAP_PROP_EXPOSURE, 40),
            (cv2.CAP_PROP_GAIN, 0),
            (cv2.CAP_PROP_AUTOFOCUS, 0),
            (cv2.CAP_PROP_FOCUS, 30),
        ]
    assert "refuses" not in caplog.text and "focuses" not in caplog.text


def test_what_a_device_refuses_or_changes_is_said_once_and_its_images_still_come(device, caplog):
    device.frames, device.values[cv2.CAP_PROP_AUTOFOCUS] = [(20, 0.01)] * 100, 1
    device.highest = {
        cv2.CAP_PROP_FPS: 30,
        cv2.CAP_PROP_EXPOSURE: 100,
        cv2.CAP_PROP_GAIN: None,
        cv2.CAP_PROP_FOURCC: None,
    }
    bench = Bench("CameraInput", Source="0", Exposure=0.02, Gain=4, FrameRate=60, PixelFormat="MJPG")
    bench.run(0.3)
    for words in (
        "FrameRate 60, and has 30;",
        "Exposure 0.02, and has 0.01;",
        "Gain 4;",
        "PixelFormat MJPG;",
        "give Focus",
    ):
        assert caplog.text.count(words) == 1
    assert len(bench.sent["image"]) >= 3


@pytest.mark.parametrize(("name", "bits"), [("Y16", 10), ("Y16", 12), ("Y14", 14)])
def test_a_devices_low_bits_fill_the_range_and_keep_their_scale(device, name, bits):
    device.values |= {cv2.CAP_PROP_FRAME_WIDTH: 640, cv2.CAP_PROP_FRAME_HEIGHT: 480}
    bench = Bench("CameraInput", Source="0", PixelFormat=name, MaxRate=100)
    for shade in (200, 20):
        device.frames = [(shade << (bits - 8), 0.01)]
        bench.run(0.1)
    assert shades(bench) == [200, 20]


def test_opencv_is_told_not_to_wait_long_for_a_hung_device(device, monkeypatch):
    monkeypatch.delenv("OPENCV_VIDEOIO_V4L_SELECT_TIMEOUT", raising=False)
    Bench("CameraInput", Source="0")
    assert os.environ["OPENCV_VIDEOIO_V4L_SELECT_TIMEOUT"] == "2"
