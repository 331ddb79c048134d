"""PlcLink against a Modbus server on loopback, whose registers the test reads and writes."""

import contextlib
import math
import threading
from dataclasses import replace

import numpy as np
import pytest

from guideless.drive.chassis import Wheels
from guideless.hardware import plc
from guideless.hardware.plc import RegisterMap
from guideless.hardware.registers import PlcState
from guideless.mobility.actions import ActionCommand, ActionState, ActionStatus, Step
from guideless.rtm import RTC, Guideless
from guideless.rtm.hosts.builtin.naming import free_port
from guideless.rtm.stamps import stamp
from guideless.sim.plc_server import PlcServer
from guideless.wiring.messages.actions import action_message, action_status_of
from tests.support.bench import Bench

USUAL = RegisterMap(0, 100, True)
BATTERY = (0.8, 1.5, 24.0, math.nan, math.nan, 25.0)


class Rig:
    def __init__(self, registers=USUAL, **settings):
        self.port, self.registers, self.beats = free_port(), registers, True
        self.state = PlcState(0, False, False, False, Wheels(np.full(4, 0.5)), np.zeros(4, int), BATTERY)
        self.bench = Bench("PlcLink", Port=self.port, **settings)
        self._served = threading.Event()

    @contextlib.contextmanager
    def powered(self):
        self.server, off = PlcServer(self.port, self.registers), threading.Event()

        def serve():
            while not off.is_set():
                self.server.serve(self.state, 0.001)
                self._served.set()

        thread = threading.Thread(target=serve)
        thread.start()
        try:
            yield self
        finally:
            off.set()
            thread.join()
            self.server.close()

    def run(self, seconds, rate=10.0, **changes):
        def each_period():
            self.state = replace(self.state, heartbeat=self.state.heartbeat + self.beats, **changes)
            for _ in range(2):  # The first round may have begun with the old state.
                self._served.clear()
                assert self._served.wait(30)
            if rate is not None:
                self.bench.give("wheelCommand", Guideless.WheelCommand(stamp(1), [0.1] * 4, [rate] * 4))

        self.bench.run(seconds, each_period)

    @property
    def command(self):
        return self.server.command(self.bench.clock.elapsed)

    @property
    def turns(self):
        return self.bench.last("wheelState").rotations[0] / math.tau


@pytest.fixture(autouse=True)
def patient_on_a_busy_machine(monkeypatch):
    monkeypatch.setattr(plc, "_TIMEOUT", 5.0)


@pytest.fixture
def rig():
    with Rig().powered() as rig:
        rig.run(0.1)
        yield rig


@pytest.mark.parametrize("registers", [USUAL, RegisterMap(4000, 30, False)], ids=["usual", "moved"])
def test_commands_go_down_and_encoders_switches_and_battery_come_up(registers):
    settings = {
        "CommandAddress": registers.command_address,
        "StateAddress": registers.state_address,
        "LowWordFirst": registers.low_word_first,
    }
    with Rig(registers, **settings).powered() as rig:
        rig.bench.give("chargeCommand", RTC.TimedBoolean(stamp(1), True))
        rig.run(0.1)
        rig.run(0.02, counts=np.full(4, 2048), fault_stop=True)
        assert (rig.command.enable, rig.command.charge) == (True, True)
        assert rig.command.wheels.rates == pytest.approx([10] * 4, abs=0.006)
        assert rig.command.wheels.angles == pytest.approx([0.1] * 4, abs=1e-4)
    hardware = rig.bench.last("hardware")
    assert (rig.turns, hardware.emergencyStop, hardware.faultStop) == (0.5, False, True)
    assert (hardware.battery.ratio, hardware.battery.voltage, hardware.battery.cycles) == (0.8, 24, 0)


def test_a_wrong_register_map_is_named_and_never_enables_the_motors(caplog):
    with Rig(StateAddress=500).powered() as rig:
        rig.run(0.2)
        assert not rig.command.enable
    assert caplog.text.count("check Unit, CommandAddress, StateAddress") == 1
    assert not rig.bench.sent["wheelState"]


@pytest.mark.parametrize("rate", [None, math.nan])
def test_without_usable_commands_the_motors_are_disabled_and_the_steering_stays(rig, rate):
    rig.run(0.24, rate)
    assert not rig.command.enable
    assert not rig.command.wheels.rates.any()
    assert rig.command.wheels.angles == pytest.approx([0.5] * 4, abs=1e-4)


def test_when_the_plcs_heartbeat_stands_still_it_falls_silent_and_disables_the_motors(rig, caplog):
    rig.beats, heard = False, len(rig.bench.sent["wheelState"])
    rig.run(0.34)
    assert not rig.command.enable
    rig.run(0.8)
    assert len(rig.bench.sent["wheelState"]) == len(rig.bench.sent["hardware"]) == heard
    assert "heartbeat stands still" in caplog.text
    rig.beats = True
    rig.run(0.04)
    assert rig.command.enable


def test_its_own_heartbeat_keeps_the_plcs_watchdog_off(rig):
    for _ in range(4):
        rig.run(0.1)
        assert rig.command.enable
    assert rig.server.command(rig.bench.clock.elapsed + 0.25) is None


def test_its_last_word_is_stop(rig):
    rig.bench.component.deactivate()
    assert not rig.command.enable


@pytest.mark.parametrize("bits", [16, 32])
@pytest.mark.parametrize("way", [1, -1])
def test_encoders_wrap_round(bits, way):
    rig = Rig(EncoderBits=bits)
    with rig.powered():
        for step in [0, *range(9)]:
            rig.run(0.02, counts=np.full(4, way * (1024 * step - 3000) % 2**bits))
    assert rig.turns == pytest.approx(2 * way)


@pytest.mark.parametrize(("count", "turns"), [(4096 * 101, 1), (0, 0)], ids=["braked meanwhile", "restarted"])
def test_it_reconnects_and_takes_no_restart_for_motion(caplog, count, turns):
    rig = Rig()
    with rig.powered():
        rig.run(0.1, counts=np.full(4, 4096 * 100), wheels=Wheels(np.zeros(4), np.full(4, 10.0)))
    rig.bench.run(1)
    assert caplog.text.count("does not answer") == 1
    rig.state = replace(rig.state, counts=np.full(4, count))
    with rig.powered():
        rig.run(0.1)
        assert rig.command.enable
    assert rig.turns == pytest.approx(turns)


@pytest.mark.parametrize("low_word_first", [True, False])
def test_an_action_goes_through_the_added_registers_while_it_is_asked_for(low_word_first):
    command = ActionCommand(0x12345678, Step.START, 10, 65535)
    status = ActionStatus(0x12345678, ActionState.DONE, True)
    with Rig(
        RegisterMap(0, 100, low_word_first, True), Actions="YES", LowWordFirst=low_word_first
    ).powered() as rig:
        rig.bench.give("actionCommand", action_message(1, command))
        rig.run(0.1, action=status)
        assert (rig.command.action, action_status_of(rig.bench.last("actionState"))) == (command, status)
        rig.run(0.3)
        assert rig.command.action == ActionCommand()
