import contextlib
import math

import numpy as np

from guideless.causes import Cause, Reason
from guideless.drive.chassis import Wheels
from guideless.hardware.plc import LinkDown, Plc
from guideless.hardware.registers import Encoders, PlcCommand, PlcState
from guideless.mobility.actions import ActionCommand
from guideless.rtm import RTC, Guideless, InPort, OutPort, Parameter, exports, run_alone
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.actions import action_of, action_status_message
from guideless.wiring.plc_settings import PlcSettings

_HALTED = 0.3  # seconds without a change of the PLC's heartbeat, after which the motors are disabled
_COMPLAIN = 1.0  # seconds likewise
_RUN_ON = 3.0  # seconds within which a vehicle that has lost the link is at rest
_NO_HEARTBEAT = Reason(
    Cause.CONTROLLER_SILENT, "the PLC's heartbeat stands still; check that its program runs"
)


class PlcLink(PlcSettings):
    """Speaks Modbus TCP to the vehicle's PLC: motors, encoders, stop switches, battery and charger."""

    wheelCommand = InPort(Guideless.WheelCommand, "Steering angles and wheel rates.")
    chargeCommand = InPort(RTC.TimedBoolean, "Whether to charge.")
    actionCommand = InPort(Guideless.ActionCommand, "What to do about an action.")
    wheelState = OutPort(Guideless.WheelState, "The encoders. Silent unless the PLC's heartbeat goes on.")
    hardware = OutPort(Guideless.Hardware, "Stop switches and battery. Silent likewise.")
    actionState = OutPort(
        Guideless.ActionState, "The action and the load. Silent likewise, or without `Actions`."
    )

    Host = Parameter("127.0.0.1", doc="The PLC's address.", when="at activation")
    Unit = Parameter(1, within=(0, 255), doc="Its Modbus unit id.", when="at activation")
    CommandTimeout = Parameter(
        0.2, unit="s", within=(0.05, 2.0), doc="Disable the motors when commands are older."
    )

    def on_activated(self, now: float) -> None:
        self._plc = Plc(self.Host, self.Port, self.Unit, self.registers)
        self._encoders = Encoders(self.CountsPerTurn, self.EncoderBits)
        self._heartbeat, self._beat_at, self._activated = 0, -math.inf, self.clock.steady()
        self._rate = 0.0  # of the fastest wheel, when last heard
        self._state: PlcState | None = None
        self._wheels = Wheels()

    def on_execute(self, now: float) -> None:
        command, charge = self.wheelCommand.timely(self.CommandTimeout), self.chargeCommand.fresh(1.0)
        is_usable = command is not None and bool(np.isfinite([command.angles, command.rates]).all())
        enable = is_usable and self._silence <= _HALTED
        self._wheels = Wheels(np.array(command.angles), np.array(command.rates)) if enable else self._standing
        try:
            state = self._exchange(
                enable,
                bool(charge and charge.data),
                action_of(self.actionCommand.timely(self.CommandTimeout)),
            )
        except LinkDown as error:
            self.warn_on_change("the link", error.reason)
            return
        last, self._state = self._state, state
        if last is not None and state.heartbeat != last.heartbeat:
            self._publish((now + self.clock.now()) / 2, state)
            self._beat_at, self._rate = self.clock.steady(), float(np.abs(state.wheels.rates).max())
        is_halted = min(self._silence, self.clock.steady() - self._activated) > _COMPLAIN
        self.warn_on_change("the link", _NO_HEARTBEAT if is_halted else "")

    def on_deactivated(self, now: float) -> None:
        self._wheels = self._standing
        with contextlib.suppress(LinkDown):  # Then its watchdog brakes.
            self._exchange(enable=False, charge=False, action=ActionCommand())
        self._plc.close()

    @property
    def _standing(self) -> Wheels:
        return Wheels(self._state.wheels.angles) if self._state else Wheels()

    @property
    def _silence(self) -> float:
        return self.clock.steady() - self._beat_at

    def _exchange(self, enable: bool, charge: bool, action: ActionCommand) -> PlcState:
        self._heartbeat += 1
        return self._plc.exchange(PlcCommand(self._heartbeat, enable, charge, self._wheels, action))

    def _publish(self, time: float, state: PlcState) -> None:
        # A PLC that was silent may have restarted, with its counts at zero.
        most = math.tau + _RUN_ON * self._rate if self._silence > _HALTED else math.inf
        wheels, rotations = state.wheels, self._encoders.rotations(state.counts, most)
        self.wheelState.write(
            Guideless.WheelState(stamp(time), wheels.angles.tolist(), wheels.rates.tolist(), rotations)
        )
        if state.action is not None:
            self.actionState.write(action_status_message(time, state.action))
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
