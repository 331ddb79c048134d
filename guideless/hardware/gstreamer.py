"""A GStreamer pipeline, as GigE and CSI cameras need.

OpenCV's wheels are built without GStreamer, and its Python binding cannot be had as a wheel. So this calls the
system's library itself, which also keeps each frame's time of capture.
"""

from __future__ import annotations

import ctypes
import re
import time
from ctypes import POINTER, byref, c_char_p, c_int, c_size_t, c_uint, c_uint64, c_void_p
from functools import cache
from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.geometry.arrays import Image
from guideless.hardware.feed import PATIENCE, CameraGone, without_password

_PIXELS = {"BGR": ("u1", 3), "GRAY8": ("u1", 1), "GRAY16_LE": ("<u2", 1)}  # a sample's type, and the channels
_SINK = (
    f"videoconvert ! video/x-raw,format={{{','.join(_PIXELS)}}} "
    "! appsink name=guideless max-buffers=1 drop=true sync=false"
)
_STARTING = 15.0  # seconds for the first frame; a GigE camera has to be found, or a CSI service started
_GLANCE = 0.2  # seconds between looks for an error
_COMMAND = r"gst-launch-1\.0(?:\s+--?[\w-]+)*\s+"  # with its flags, as it is pasted from a camera's manual

# From GStreamer 1's headers, whose binary interface is stable.
_SECOND, _NO_TIME = 10**9, 2**64 - 1
_STATE_NULL, _STATE_PLAYING, _FORMAT_TIME = 1, 4, 3
_MESSAGE_ERROR, _PARSE_FATAL_ERRORS = 2, 1


class _Error(ctypes.Structure):
    _fields_ = (("domain", c_uint), ("code", c_int), ("message", c_char_p))


class _Buffer(ctypes.Structure):
    """The start of a GstBuffer: its GstMiniObject, its pool and its stamp."""

    _fields_ = (
        ("type", c_size_t),
        ("counts_and_flags", c_int * 3),
        ("callbacks", c_void_p * 3),
        ("private_number", c_uint),
        ("private_pointer", c_void_p),
        ("pool", c_void_p),
        ("pts", c_uint64),
    )


# The result, and then the arguments.
_FUNCTIONS: dict[str, tuple[Any, ...]] = {
    "g_error_free": (None, c_void_p),
    "gst_app_sink_is_eos": (c_int, c_void_p),
    "gst_app_sink_try_pull_sample": (c_void_p, c_void_p, c_uint64),
    "gst_bin_get_by_name": (c_void_p, c_void_p, c_char_p),
    "gst_buffer_extract": (c_size_t, c_void_p, c_size_t, c_void_p, c_size_t),
    "gst_bus_pop_filtered": (c_void_p, c_void_p, c_int),
    "gst_caps_get_structure": (c_void_p, c_void_p, c_uint),
    "gst_clock_get_time": (c_uint64, c_void_p),
    "gst_element_get_base_time": (c_uint64, c_void_p),
    "gst_element_get_bus": (c_void_p, c_void_p),
    "gst_element_get_clock": (c_void_p, c_void_p),
    "gst_element_set_state": (c_int, c_void_p, c_int),
    "gst_init": (None, c_void_p, c_void_p),
    "gst_message_parse_error": (None, c_void_p, c_void_p, c_void_p),
    "gst_mini_object_unref": (None, c_void_p),
    "gst_object_unref": (None, c_void_p),
    "gst_parse_launch_full": (c_void_p, c_char_p, c_void_p, c_int, c_void_p),
    "gst_sample_get_buffer": (POINTER(_Buffer), c_void_p),
    "gst_sample_get_caps": (c_void_p, c_void_p),
    "gst_sample_get_segment": (c_void_p, c_void_p),
    "gst_segment_to_running_time": (c_uint64, c_void_p, c_int, c_uint64),
    "gst_structure_get_int": (c_int, c_void_p, c_char_p, c_void_p),
    "gst_structure_get_string": (c_char_p, c_void_p, c_char_p),
}


def is_pipeline(source: str) -> bool:
    """A source element with a property or a link. One word alone may be a recording's folder."""
    return bool(re.match(rf"{_COMMAND}|\w+(src|bin)\d?(\s+[\w:-]+\s*=|\s*!)", source))


def _without_the_shells_parts(description: str) -> str:
    """The command's name, and the quotes that hide caps such as `video/x-raw(memory:NVMM)` from a shell."""
    description = re.sub(f"^{_COMMAND}", "", description)
    return re.sub(r"""(?<=!)\s*(['"])(\w+/[^!]*)\1\s*(?=!|$)""", r" \2 ", description)


class Pipeline:
    """`description` is as `gst-launch-1.0` takes it, without a sink; or as OpenCV does, with an `appsink`."""

    def __init__(self, description: str) -> None:
        description = _without_the_shells_parts(description)
        self.name = "the pipeline from " + re.split(r"[\s!]", description)[0]  # The rest may hold a password.
        self.complaints: list[str] = []
        self._description = re.sub(r"!\s*(appsink\b[^!]*)?$", "", description) + " ! " + _SINK
        self._gst = _library()
        self._gst.gst_object_unref(self._parsed())  # to refuse a mistake at once

    def open(self) -> None:
        gst, self._pipeline = self._gst, self._parsed()
        self._sink = gst.gst_bin_get_by_name(self._pipeline, b"guideless")
        self._bus = gst.gst_element_get_bus(self._pipeline)
        self._sample: int | None = None
        self._opened = time.monotonic()
        gst.gst_element_set_state(self._pipeline, _STATE_PLAYING)  # A failure is told on the bus.

    def grab(self) -> bool:
        gst, is_starting = self._gst, self._sample is None
        for _ in range(1 if is_starting else round(PATIENCE / _GLANCE)):
            sample = gst.gst_app_sink_try_pull_sample(self._sink, round(_GLANCE * _SECOND))
            if sample:
                self._hold(sample)
            self._check_the_bus()
            if sample:
                return True
        if (
            is_starting
            and time.monotonic() - self._opened < _STARTING
            and not gst.gst_app_sink_is_eos(self._sink)
        ):
            return False
        raise CameraGone.at_opening(self.name) if is_starting else CameraGone.at_reading(self.name)

    def stamped_age(self) -> float | None:
        gst = self._gst
        stamp = gst.gst_sample_get_buffer(self._sample).contents.pts
        running = gst.gst_segment_to_running_time(
            gst.gst_sample_get_segment(self._sample), _FORMAT_TIME, stamp
        )
        if running == _NO_TIME or not (clock := gst.gst_element_get_clock(self._pipeline)):
            return None
        now = gst.gst_clock_get_time(clock) - gst.gst_element_get_base_time(self._pipeline)
        gst.gst_object_unref(clock)
        return float(now - running) / _SECOND

    def samples(self) -> Image | None:
        gst, width, height = self._gst, c_int(), c_int()
        caps = gst.gst_caps_get_structure(gst.gst_sample_get_caps(self._sample), 0)
        gst.gst_structure_get_int(caps, b"width", byref(width))
        gst.gst_structure_get_int(caps, b"height", byref(height))
        kind, channels = _PIXELS[gst.gst_structure_get_string(caps, b"format").decode()]
        used = width.value * channels * np.dtype(kind).itemsize
        rows = np.empty((height.value, used + -used % 4), np.uint8)  # Each is padded to four bytes.
        buffer = gst.gst_sample_get_buffer(self._sample)
        if gst.gst_buffer_extract(buffer, 0, rows.ctypes.data, rows.size) < rows.size:
            return None
        return rows[:, :used].view(kind).reshape(height.value, width.value, channels)

    def close(self) -> None:
        self._hold(None)
        self._gst.gst_element_set_state(self._pipeline, _STATE_NULL)
        for each in (self._bus, self._sink, self._pipeline):
            self._gst.gst_object_unref(each)

    def _parsed(self) -> int:
        error = POINTER(_Error)()
        pipeline = self._gst.gst_parse_launch_full(
            self._description.encode(), None, _PARSE_FATAL_ERRORS, byref(error)
        )
        if not pipeline:
            raise InputError(
                f"Source: {self._words_of(error)}; try the pipeline with gst-launch-1.0, and leave out its sink"
            )
        return int(pipeline)

    def _hold(self, sample: int | None) -> None:
        if self._sample is not None:
            self._gst.gst_mini_object_unref(self._sample)
        self._sample = sample

    def _check_the_bus(self) -> None:
        """This also throws away the other messages, which would pile up."""
        if message := self._gst.gst_bus_pop_filtered(self._bus, _MESSAGE_ERROR):
            error = POINTER(_Error)()
            self._gst.gst_message_parse_error(message, byref(error), None)
            self._gst.gst_mini_object_unref(message)
            raise CameraGone(
                f"{self.name} failed: {self._words_of(error)}; check its cable, and Source. It will be tried again"
            )

    def _words_of(self, error: Any) -> str:
        words = error.contents.message.decode(errors="replace")
        self._gst.g_error_free(error)
        return without_password(" ".join(words.split())).rstrip(".")


@cache
def _library() -> ctypes.CDLL:
    try:
        gst = ctypes.CDLL("libgstapp-1.0.so.0")  # which brings GStreamer's core and GLib
    except OSError:
        raise InputError(
            "Source: a pipeline needs GStreamer; type: sudo apt-get install gstreamer1.0-plugins-base"
        ) from None
    for name, (result, *arguments) in _FUNCTIONS.items():
        function = getattr(gst, name)
        function.restype, function.argtypes = result, arguments
    gst.gst_init(None, None)
    return gst
