"""SimulatedPlc, asked by pymodbus's own client in the registers' documented units."""

import math
from concurrent.futures import ThreadPoolExecutor

import pytest
from pymodbus.client import ModbusTcpClient

from guideless.errors import InputError
from guideless.rtm import Guideless
from guideless.rtm.hosts.builtin.naming import free_port
from guideless.rtm.stamps import stamp
from tests.support.bench import Bench


@pytest.fixture
def bench():
    bench = Bench("SimulatedPlc", Port=free_port(), EncoderBits=16)
    bench.give("wheelState", Guideless.WheelState(stamp(bench.now), [0] * 4, [0] * 4, [-math.tau] * 4))
    battery = Guideless.Battery(0.5, 1.0, 24.0, 0.0, 3, math.nan)
    bench.give("hardware", Guideless.Hardware(stamp(bench.now), True, False, False, battery))
    yield bench
    bench.component.deactivate()


def ask(bench, request):
    """The bench's time stands still meanwhile."""
    with (
        ModbusTcpClient("127.0.0.1", port=bench.component.Port, timeout=30) as client,
        ThreadPoolExecutor() as pool,
    ):
        answer = pool.submit(request, client)
        while not answer.done():
            bench.component.execute()
    bench.component.execute()
    return answer.result()


def test_the_simulators_state_is_in_the_registers(bench):
    words = ask(bench, lambda client: client.read_holding_registers(100, count=24)).registers
    assert (words[1], words[10:12], words[18:]) == (1, [65536 - 4096, 0], [500, 100, 2400, 0, 3, 32768])


@pytest.mark.parametrize(("flags", "rate"), [(1, math.tau), (2, 0)])
def test_it_drives_only_while_enabled_and_while_the_heartbeat_changes(bench, flags, rate):
    ask(bench, lambda client: client.write_registers(0, [1, flags, 0, 0, 0, 0, 600, 600, 600, 600]))
    bench.run(0.15)
    assert bench.last("wheelCommand").rates == pytest.approx([rate] * 4)
    assert bench.last("chargeCommand").data == (flags == 2)
    bench.run(0.1)
    assert (bench.last("wheelCommand").rates, bench.last("chargeCommand").data) == ([0] * 4, False)


def test_a_port_that_is_taken_is_named(bench):
    with pytest.raises(InputError, match="is in use"):
        Bench("SimulatedPlc", Port=bench.component.Port)
