import math

import numpy as np

from guideless.drive.chassis import Wheels
from guideless.hardware.registers import PlcState
from guideless.rtm import RTC, Guideless, InPort, OutPort, exports, run_alone
from guideless.rtm.stamps import stamp, time_of
from guideless.sim.plc_server import PlcServer
from guideless.sim.simulation import STEP
from guideless.wiring.messages.actions import action_message, action_status_of
from guideless.wiring.plc_settings import PlcSettings

_SERVING = 0.004  # seconds of each period


class SimulatedPlc(PlcSettings):
    """Puts the Simulator behind a Modbus TCP server on loopback, for PlcLink to be tried against."""

    rate = 200.0

    wheelState = InPort(Guideless.WheelState, "The Simulator's encoders.")
    hardware = InPort(Guideless.Hardware, "Its switches and battery.")
    actionState = InPort(Guideless.ActionState, "Its action and its load.")
    wheelCommand = OutPort(
        Guideless.WheelCommand, "The command registers; a stop, once their heartbeat stands still."
    )
    chargeCommand = OutPort(RTC.TimedBoolean, "The charge bit.")
    actionCommand = OutPort(Guideless.ActionCommand, "The action's registers, while the heartbeat goes on.")

    def on_activated(self, now: float) -> None:
        self._server = PlcServer(self.Port, self.registers)

    def on_execute(self, now: float) -> None:
        self._server.serve(self._state(now), _SERVING)
        command = self._server.command(self.clock.steady())
        if wheels := self.wheelState.latest:
            wanted = command.wheels if command and command.enable else Wheels(np.array(wheels.angles))
            self.wheelCommand.write(
                Guideless.WheelCommand(stamp(now), wanted.angles.tolist(), wanted.rates.tolist())
            )
        self.chargeCommand.write(RTC.TimedBoolean(stamp(now), bool(command and command.charge)))
        if command:
            self.actionCommand.write(action_message(now, command.action))

    def on_deactivated(self, now: float) -> None:
        self._server.close()
        if wheels := self.wheelState.latest:
            self.wheelCommand.write(Guideless.WheelCommand(stamp(now), wheels.angles, [0.0] * 4))

    def _state(self, now: float) -> PlcState | None:
        wheels, hardware = self.wheelState.fresh(5 * STEP), self.hardware.latest
        if wheels is None or hardware is None:
            return None
        # A real encoder counts on between the Simulator's steps.
        rotations = np.array(wheels.rotations) + np.array(wheels.rates) * (now - time_of(wheels.tm))
        counts = np.floor(rotations / math.tau * self.CountsPerTurn).astype(np.int64) % 2**self.EncoderBits
        cell, switches = hardware.battery, (hardware.emergencyStop, hardware.faultStop, hardware.charging)
        battery = (cell.ratio, cell.current, cell.voltage, cell.energyUsed, cell.cycles, cell.temperature)
        return PlcState(
            round(now * 1000),
            *switches,
            Wheels(np.array(wheels.angles), np.array(wheels.rates)),
            counts,
            battery,
            action_status_of(heard) if (heard := self.actionState.latest) else None,
        )


simulatedplc_spec, SimulatedPlcInit = exports(SimulatedPlc)

if __name__ == "__main__":
    run_alone(SimulatedPlc)
