"""One exchange with the PLC over Modbus TCP."""

from __future__ import annotations

import logging
from dataclasses import dataclass

from pymodbus import ModbusException
from pymodbus.client import ModbusTcpClient

from guideless.causes import Cause
from guideless.errors import GuidelessError, InputError
from guideless.hardware.registers import COMMAND_LENGTH, STATE_LENGTH, PlcCommand, PlcState

_TIMEOUT = 0.15  # seconds


class LinkDown(GuidelessError):
    cause = Cause.CONTROLLER_SILENT


@dataclass(frozen=True)
class RegisterMap:
    command_address: int
    state_address: int
    low_word_first: bool

    def __post_init__(self) -> None:
        if -STATE_LENGTH < self.state_address - self.command_address < COMMAND_LENGTH:
            raise InputError(
                f"the {COMMAND_LENGTH} command and {STATE_LENGTH} state registers overlap; move one block"
            )


class Plc:
    def __init__(self, host: str, port: int, unit: int, registers: RegisterMap) -> None:
        # It would log every try; the caller says it once.
        logging.getLogger("pymodbus").setLevel(logging.CRITICAL)
        self._client = ModbusTcpClient(host, port=port, timeout=_TIMEOUT, retries=0)
        self._name, self._unit, self._registers = f"the PLC at {host}:{port}", unit, registers

    def exchange(self, command: PlcCommand) -> PlcState:
        client, registers = self._client, self._registers
        try:
            written = client.write_registers(
                registers.command_address, command.encode(), device_id=self._unit
            )
            read = client.read_holding_registers(
                registers.state_address, count=STATE_LENGTH, device_id=self._unit
            )
        except (ModbusException, OSError):
            self.close()  # or a late answer would be taken for the next one
            raise LinkDown(
                f"{self._name} does not answer; check its power, the cable, Host and Port"
            ) from None
        if written.isError() or read.isError() or len(read.registers) != STATE_LENGTH:
            raise LinkDown(f"{self._name} refuses the registers; check Unit, CommandAddress and StateAddress")
        return PlcState.decode(read.registers, registers.low_word_first)

    def close(self) -> None:
        self._client.close()
