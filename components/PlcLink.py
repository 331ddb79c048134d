import contextlib
import math

import numpy as np

from guideless.drive.kinematics import Wheels
from guideless.hardware.plc import LinkDown, Plc
from guideless.hardware.registers import Encoders, PlcCommand, PlcState
from guideless.rtm import RTC, Guideless, InPort, OutPort, Parameter, exports, run_alone
from guideless.rtm.messages import stamp
from guideless.rtm.plc_settings import PlcSettings


class PlcLink(PlcSettings):
    """Speaks Modbus TCP to the vehicle's PLC: motors, encoders, stop switches, battery and charger."""

    wheelCommand = InPort(Guideless.WheelCommand, "Steering angles and wheel rates.")
    chargeCommand = InPort(RTC.TimedBoolean, "Whether to charge.")
    wheelState = OutPort(Guideless.WheelState, "The encoders. Silent unless the PLC's heartbeat goes on.")
    hardware = OutPort(Guideless.Hardware, "Stop switches and battery. Silent likewise.")

    Host = Parameter("127.0.0.1", doc="The PLC's address.", when="at activation")
    Unit = Parameter(1, within=(0, 255), doc="Its Modbus unit id.", when="at activation")
    CommandTimeout = Parameter(
        0.2, unit="s", within=(0.05, 2.0), doc="Disable the motors when commands are older."
    )

    def on_activated(self, now: float) -> None:
        self._plc = Plc(self.Host, self.Port, self.Unit, self.registers)
        self._encoders = Encoders(self.CountsPerTurn, self.EncoderBits)
        self._heartbeat, self._beat_at = 0, self.clock.steady()
        self._state: PlcState | None = None
        self._wheels = Wheels()

    def on_execute(self, now: float) -> None:
        command, charge = self.wheelCommand.fresh(self.CommandTimeout), self.chargeCommand.fresh(1.0)
        enable = command is not None and bool(np.isfinite([command.angles, command.rates]).all())
        self._wheels = (
            Wheels(np.array(command.angles), np.array(command.rates))
            if enable
            else Wheels(self._wheels.angles)
        )
        try:
            state = self._exchange(enable, bool(charge and charge.data))
        except LinkDown as error:
            self.warn_on_change("the link", str(error))
            return
        last, self._state = self._state, state
        if last is not None and state.heartbeat != last.heartbeat:
            self._beat_at = self.clock.steady()
            self._publish((now + self.clock.now()) / 2, state)
        is_halted = self.clock.steady() - self._beat_at > 0.5
        self.warn_on_change(
            "the link", "the PLC's heartbeat stands still; check that its program runs" if is_halted else ""
        )

    def on_deactivated(self, now: float) -> None:
        self._wheels = Wheels(self._wheels.angles)
        with contextlib.suppress(LinkDown):  # Then its watchdog brakes.
            self._exchange(enable=False, charge=False)
        self._plc.close()

    def _exchange(self, enable: bool, charge: bool) -> PlcState:
        self._heartbeat += 1
        return self._plc.exchange(PlcCommand(self._heartbeat, enable, charge, self._wheels))

    def _publish(self, time: float, state: PlcState) -> None:
        wheels, rotations = state.wheels, self._encoders.rotations(state.counts)
        self.wheelState.write(
            Guideless.WheelState(stamp(time), wheels.angles.tolist(), wheels.rates.tolist(), rotations)
        )
        ratio, current, voltage, energy, cycles, temperature = state.battery
        battery = Guideless.Battery(
            ratio, current, voltage, energy, 0 if math.isnan(cycles) else max(round(cycles), 0), temperature
        )
        self.hardware.write(
            Guideless.Hardware(stamp(time), state.emergency_stop, state.fault_stop, state.charging, battery)
        )


plclink_spec, PlcLinkInit = exports(PlcLink)

if __name__ == "__main__":
    run_alone(PlcLink)
