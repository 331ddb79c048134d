"""Pipelines, through the system's own GStreamer."""

import ctypes.util
import time

import numpy as np
import pytest

from guideless.errors import InputError
from guideless.hardware.capture import LiveCamera, is_live
from guideless.hardware.feed import CameraGone, CameraSettings
from guideless.hardware.gstreamer import Pipeline
from tests.support.commands import eventually

pytestmark = pytest.mark.skipif(
    not ctypes.util.find_library("gstapp-1.0"), reason="GStreamer is not installed"
)

ORANGE = "videotestsrc is-live=true pattern=solid-color foreground-color=0xffe8641b"


@pytest.fixture
def started():
    """Starts a pipeline, and waits for its first frame."""
    pipelines = []

    def start(description):
        pipelines.append(pipeline := Pipeline(description))
        pipeline.open()
        eventually(pipeline.grab)
        return pipeline

    yield start
    for each in pipelines:
        each.close()


@pytest.mark.parametrize("ending", ["", " !", " ! appsink drop=1"])
def test_colour_comes_as_bgr_without_the_padding_of_its_rows(started, ending):
    image = started(f"{ORANGE} ! video/x-raw, format=(string)RGBx, width=50, height=20{ending}").samples()
    assert np.array_equal(image, np.full((20, 50, 3), (0x1B, 0x64, 0xE8)))


@pytest.mark.parametrize(
    ("description", "size"),
    [
        (ORANGE, (240, 320)),
        (f"{ORANGE} ! 'video/x-raw, format=(string)RGBx, width=50, height=20' ! queue", (20, 50)),
        (f'gst-launch-1.0 -v --eos-on-shutdown {ORANGE} ! "video/x-raw,width=50,height=20"', (20, 50)),
    ],
    ids=["a source alone", "quoted caps", "the whole command"],
)
def test_a_pipeline_is_taken_as_it_is_typed_in_a_shell(started, description, size):
    assert is_live(description)
    assert np.array_equal(started(description).samples(), np.full((*size, 3), (0x1B, 0x64, 0xE8)))


@pytest.mark.parametrize(("name", "kind"), [("gray8", "u1"), ("gray16-le", "<u2"), ("gray16-be", ">u2")])
def test_grey_keeps_its_bits(started, tmp_path, name, kind):
    samples = np.arange(1024).reshape(32, 32).astype(kind)
    (path := tmp_path / "a $(b); c.raw").write_bytes(samples.tobytes())
    pipeline = started(f'filesrc location="{path}" ! rawvideoparse format={name} width=32 height=32')
    assert np.array_equal(pipeline.samples()[..., 0], samples)
    with pytest.raises(CameraGone, match="from filesrc has stopped"):
        pipeline.grab()


def test_a_frames_age_counts_from_its_capture(started):
    began = time.monotonic()
    pipeline = started(f"{ORANGE} ! identity sleep-time=100000")
    assert 0.1 <= pipeline.stamped_age() <= time.monotonic() - began


@pytest.mark.parametrize(
    ("description", "words"),
    [
        ("nosuchsrc ! videoconvert", "nosuchsrc"),
        ("videotestsrc colour=1 ! queue", "colour"),
        (f"{ORANGE} ! fakesink", "fakesink"),
    ],
)
def test_a_mistake_is_refused_at_once(description, words):
    with pytest.raises(InputError, match=f"^Source: .*{words}"):
        LiveCamera(description)


def test_a_failure_is_told_and_the_pipeline_is_tried_again(tmp_path):
    camera = LiveCamera(f"filesrc location={tmp_path / 'absent'} ! rawvideoparse")
    for _ in range(2):
        with pytest.raises(CameraGone, match=r"^the pipeline from filesrc failed: "):
            eventually(lambda: camera.grab() == "never")


@pytest.mark.realtime
def test_a_pipeline_that_holds_its_frames_back_gives_none():
    camera = LiveCamera(f"{ORANGE} ! queue min-threshold-time=400000000")
    with pytest.raises(CameraGone, match=r"over 0\.25 s late"):
        eventually(lambda: camera.grab() is not None)


def test_a_devices_settings_are_said_to_belong_in_the_pipeline():
    (complaint,) = LiveCamera(f"{ORANGE} ! queue", CameraSettings(exposure=0.01)).complaints
    assert complaint.endswith("set them in the pipeline")


def test_a_files_name_may_have_an_exclamation_mark():
    assert is_live("libcamerasrc!queue") and not any(
        map(is_live, ["good run!.mp4", "runs/src ! 2", "cabin", "cabin 2!"])
    )
