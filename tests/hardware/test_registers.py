import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideless.drive.chassis import Wheels
from guideless.errors import InputError
from guideless.hardware.plc import RegisterMap
from guideless.hardware.registers import Encoders, PlcCommand, PlcState
from guideless.mobility.actions import ActionCommand, ActionState, Step


def test_a_command_is_laid_out_as_documented():
    wheels = Wheels(np.radians([90, -90, 0.01, 0]), np.array([1, -1, 0, 1000]) * math.tau)
    words = PlcCommand(65537, True, True, wheels, ActionCommand(0x20001, Step.START, 10, 3)).encode()
    assert words == [1, 3, 9000, 65536 - 9000, 1, 0, 600, 65536 - 600, 0, 32767, 1, 2, 2, 10, 3]


@pytest.mark.parametrize(("low_word_first", "count"), [(True, 0x20001), (False, 0x10002)])
def test_a_state_is_laid_out_as_documented(low_word_first, count):
    words = [
        7,
        0b101,
        4500,
        0,
        0,
        0,
        65536 - 600,
        0,
        0,
        0,
        1,
        2,
        *[0] * 6,
        800,
        65536 - 150,
        2400,
        2,
        3,
        32768,
    ]
    state = PlcState.decode(words, low_word_first)
    assert (state.heartbeat, state.emergency_stop, state.fault_stop, state.charging) == (7, True, False, True)
    assert (state.wheels.angles[0], state.wheels.rates[0]) == pytest.approx((math.pi / 4, -math.tau))
    assert state.counts[0] == count
    assert state.battery == pytest.approx([0.8, -1.5, 24, 7200, 3, math.nan], nan_ok=True)
    assert state.action is None and state.encode(low_word_first)[:24] == words
    state = PlcState.decode(words := [*words, 1, 2, 3, 1], low_word_first)
    assert state.action == (count, ActionState.DONE, True) and state.encode(low_word_first) == words


@given(st.sampled_from([8, 16, 24, 32]), st.integers(0, 2**32), st.lists(st.floats(-0.49, 0.49), max_size=30))
def test_counts_add_up_across_any_wrap_round(bits, start, fractions):
    encoders, total = Encoders(100, bits), 0
    for step in [0, *(int(fraction * 2**bits) for fraction in fractions)]:
        total += step
        rotations = encoders.rotations(np.full(4, (start + total) % 2**bits))
        assert rotations == pytest.approx([total * math.tau / 100] * 4)


@pytest.mark.parametrize("state_address", [77, 100, 109])
def test_blocks_may_touch_but_not_overlap(state_address):
    assert RegisterMap(100, 76, True) != RegisterMap(100, 110, True)
    with pytest.raises(InputError, match="overlap"):
        RegisterMap(100, state_address, True)
