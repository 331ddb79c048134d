"""Writes videos as a phone does: with a stamp on each frame, and a note of which way is up."""

from fractions import Fraction

import av
import numpy as np

_TICK = Fraction(1, 90_000)  # seconds


def write_video(path, frames, codec="libx264", rotation=0, **container_options):
    """`frames` are times and upright images. A player has to turn what is stored clockwise by `rotation`."""
    with av.open(f"file:{path}", "w", options=container_options) as container:
        options = {"crf": "12", "preset": "veryfast", "g": "10", "x265-params": "log-level=none"}
        stream = container.add_stream(codec, rate=30, options=options)
        stream.time_base = stream.codec_context.time_base = _TICK
        stream.height, stream.width = np.rot90(frames[0][1], rotation // 90).shape[:2]
        stream.set_display_rotation(-rotation)
        for time, image in frames:
            frame = av.VideoFrame.from_ndarray(np.ascontiguousarray(np.rot90(image, rotation // 90)), "bgr24")
            frame.pts, frame.time_base = round(time / _TICK), _TICK
            container.mux(stream.encode(frame))
        container.mux(stream.encode())
    return path
