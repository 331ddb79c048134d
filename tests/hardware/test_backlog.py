"""A camera and its reader, on a made-up clock."""

import pytest

from guideless.hardware.backlog import Ages, Backlog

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


def ages_given(stamped, period=0.04):
    """Of frames that each had to be waited for, and whose stamps give those ages."""
    ages = Ages(0.0)
    return [ages.of(i * period, (i + 1) * period, 0.001, each) for i, each in enumerate(stamped)], ages


@pytest.mark.parametrize("offset", [0.4, 20.0, 5000.0, -0.1, -1.7e9])
def test_stamps_of_another_clock_give_way_to_arrival_for_good(offset):
    given, ages = ages_given([0.03 + offset] * 8 + [0.2])
    assert ages.has_another_clock
    assert set(given[:4]) <= {None, 0.001} and given[4:] == [0.001] * 5


def test_a_few_late_frames_do_not_discredit_the_stamps():
    given, ages = ages_given([0.03, 0.5, 0.4, 0.3, 0.03] * 3)
    assert given == [0.03, None, None, None, 0.03] * 3 and not ages.has_another_clock


def test_a_slow_cameras_old_frames_are_not_passed_off_as_new():
    assert ages_given([0.6] * 20, period=0.5)[0] == [None] * 20
