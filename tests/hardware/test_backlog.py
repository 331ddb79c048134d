"""A camera and its reader, on a made-up clock."""

import pytest

from guideless.hardware.backlog import Backlog

DECODING = 0.003


def ages_of_believed_frames(period, stall=0.0, held_up=0.0, stalls_while_reading=False):
    """Twenty seconds of frames. After five the reader stalls; at each frame it is `held_up` by other threads."""
    backlog, now, ages, stalled = Backlog(0.0), 0.0, [], int(5 / period)
    for number in range(1, int(20 / period)):
        pause = stall if number == stalled else 0.0
        began = now if stalls_while_reading else now + pause
        now = max(now + pause, number * period) + DECODING + held_up
        if backlog.is_new(began, now, DECODING):
            ages.append(now - number * period)
    return ages


@pytest.mark.parametrize("rate", [1, 2, 5, 30, 120])
def test_a_reader_that_keeps_up_loses_only_the_first_frame_at_any_rate(rate):
    assert len(ages_of_believed_frames(1 / rate)) >= 20 * rate - 2


@pytest.mark.parametrize("stalls_while_reading", [False, True])
@pytest.mark.parametrize("held_up", [0.0, 0.005])
@pytest.mark.parametrize("stall", [0.4, 1.5, 5.0])
def test_no_old_frame_is_believed_after_a_stall_even_on_a_busy_machine(stall, held_up, stalls_while_reading):
    ages = ages_of_believed_frames(1 / 30, stall, held_up, stalls_while_reading)
    assert max(ages) < 1 / 30
    assert len(ages) >= 30 * (20 - 1.5 * stall) - 5
