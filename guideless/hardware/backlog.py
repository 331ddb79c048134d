"""Tells new frames from those that waited in a buffer, and a true stamp from one of another clock."""

from __future__ import annotations

OLDEST = 0.25  # seconds that a frame may have spent in a buffer
_HAD_TO_WAIT = 0.002  # seconds
_CATCHING_UP = 0.5  # of a stall's length; enough for a reader that is three times as fast as the camera
_LONGEST_DOUBT = 2.0  # seconds; buffers are finite
_STRIKES = 5  # new frames in a row with old stamps, that prove another clock
_AHEAD = 0.005  # seconds by which a stamp may be in the future, as some are rounded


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


class Ages:
    """How old a camera's frames are: by their stamps, until those prove to be of another clock; or else by arrival.

    A driver may count from its own start, or use a sensor's clock or the date. Then frames come from the future,
    or are old though they had to be waited for.
    """

    def __init__(self, opening_began: float) -> None:
        self._backlog, self._strikes = Backlog(opening_began), 0
        self.has_another_clock = False

    def of(self, began: float, ended: float, worked: float, stamped: float | None) -> float | None:
        """None for a stale frame. `stamped` is the age that its stamp gives; the rest is as in `Backlog.is_new`."""
        is_new = self._backlog.is_new(began, ended, worked)
        if stamped is not None and not self.has_another_clock:
            # A slow camera stamps a frame at its start, and then takes a period or two to send it.
            if stamped <= max(OLDEST, 2 * (ended - began)):
                self._strikes = 0
            elif is_new:
                self._strikes += 1
            self.has_another_clock = stamped < -_AHEAD or self._strikes >= _STRIKES
            if not self.has_another_clock:
                return max(stamped, 0.0) if stamped <= OLDEST else None
        return worked if is_new else None
