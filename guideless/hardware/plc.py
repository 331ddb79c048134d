"""One exchange with the PLC over Modbus TCP."""

from __future__ import annotations

import logging
from dataclasses import dataclass

from pymodbus import ModbusException
from pymodbus.client import ModbusTcpClient

from guideless.causes import Cause
from guideless.errors import GuidelessError, InputError
from guideless.hardware.registers import (
    ACTION_COMMAND_LENGTH,
    ACTION_STATE_LENGTH,
    COMMAND_LENGTH,
    STATE_LENGTH,
    PlcCommand,
    PlcState,
)

_TIMEOUT = 0.15  # seconds


class LinkDown(GuidelessError):
    cause = Cause.CONTROLLER_SILENT


@dataclass(frozen=True)
class RegisterMap:
    command_address: int
    state_address: int
    low_word_first: bool
    has_actions: bool = False

    @property
    def command_length(self) -> int:
        return COMMAND_LENGTH + ACTION_COMMAND_LENGTH * self.has_actions

    @property
    def state_length(self) -> int:
        return STATE_LENGTH + ACTION_STATE_LENGTH * self.has_actions

    def __post_init__(self) -> None:
        if -self.state_length < self.state_address - self.command_address < self.command_length:
            raise InputError(
                f"the {self.command_length} command and {self.state_length} state registers overlap; move one block"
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
                registers.command_address,
                command.encode(registers.low_word_first)[: registers.command_length],
                device_id=self._unit,
            )
            read = client.read_holding_registers(
                registers.state_address, count=registers.state_length, device_id=self._unit
            )
        except (ModbusException, OSError):
            self.close()  # or a late answer would be taken for the next one
            raise LinkDown(
                f"{self._name} does not answer; check its power, the cable, Host and Port"
            ) from None
        if written.isError() or read.isError() or len(read.registers) != registers.state_length:
            raise LinkDown(
                f"{self._name} refuses the registers; check Unit, CommandAddress, StateAddress and Actions"
            )
        return PlcState.decode(read.registers, registers.low_word_first)

    def close(self) -> None:
        self._client.close()
