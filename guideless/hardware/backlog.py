"""Tells new frames from those that waited in a buffer, for cameras that do not stamp theirs."""

from __future__ import annotations

OLDEST = 0.25  # seconds that a frame may have spent in a buffer
_HAD_TO_WAIT = 0.002  # seconds
_CATCHING_UP = 0.5  # of a stall's length; enough for a reader that is three times as fast as the camera
_LONGEST_DOUBT = 2.0  # seconds; buffers are finite


class Backlog:
    """A new frame has to be waited for.

    On a busy machine a reader also waits for the processor, which looks the same. So after a stall no frame is
    believed until there has been time to read all that piled up.
    """

    def __init__(self, opening_began: float) -> None:
        self._last_ended, self._last_took = opening_began, 0.0
        self._doubt_until = opening_began

    def is_new(self, began: float, ended: float, worked: float) -> bool:
        """Of the frame whose reading `began` and `ended` then, and took `worked` seconds of the processor."""
        took = ended - began
        # A slow camera takes long each time, which is no stall.
        stall = began - self._last_ended + max(took - self._last_took, 0.0)
        self._last_ended, self._last_took = ended, took
        if stall > OLDEST:
            self._doubt_until = max(self._doubt_until, ended + min(_CATCHING_UP * stall, _LONGEST_DOUBT))
        return ended >= self._doubt_until and took - worked >= _HAD_TO_WAIT
