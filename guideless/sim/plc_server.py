"""A Modbus TCP server that does what a vehicle's PLC has to."""

from __future__ import annotations

import asyncio
import math
from typing import Any

from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

from guideless.errors import InputError
from guideless.hardware.plc import RegisterMap
from guideless.hardware.registers import PlcCommand, PlcState

WATCHDOG = 0.2  # seconds without a change of the heartbeat, after which the motors brake


class PlcServer:
    """It has no thread: requests are answered during `serve`."""

    def __init__(self, port: int, registers: RegisterMap) -> None:
        self._registers = registers
        self._state_words, self._command_words = [0] * registers.state_length, [0] * registers.command_length
        self._heartbeat, self._beat_at = 0, -math.inf
        self._loop = asyncio.new_event_loop()
        try:
            self._server = self._loop.run_until_complete(self._listen(port))
        except RuntimeError:
            self._loop.close()
            raise InputError(f"port {port} is in use; choose another Port") from None

    def serve(self, state: PlcState | None, seconds: float) -> None:
        if state is not None:
            self._state_words = state.encode(self._registers.low_word_first)[: len(self._state_words)]
        self._loop.run_until_complete(asyncio.sleep(seconds))

    def command(self, now: float) -> PlcCommand | None:
        """What the motors are to do, or None if they are to brake."""
        command = PlcCommand.decode(self._command_words, self._registers.low_word_first)
        if command.heartbeat != self._heartbeat:
            self._heartbeat, self._beat_at = command.heartbeat, now
        return command if now - self._beat_at <= WATCHDOG else None

    def close(self) -> None:
        self._loop.run_until_complete(self._server.shutdown())
        self._loop.run_until_complete(asyncio.sleep(0.01))  # lets the sockets close
        self._loop.close()

    async def _listen(self, port: int) -> ModbusTcpServer:
        blocks = (
            (self._registers.command_address, self._registers.command_length),
            (self._registers.state_address, self._registers.state_length),
        )
        data = [
            SimData(address, count=count, values=0, datatype=DataType.REGISTERS)
            for address, count in sorted(blocks)
        ]
        server = ModbusTcpServer(SimDevice(0, data, action=self._access), address=("127.0.0.1", port))
        await server.serve_forever(background=True)
        return server

    async def _access(
        self, _function: int, first: int, address: int, _count: int, words: list[int], written: Any
    ) -> None:
        if (
            written
            and address == self._registers.command_address
            and len(written) == self._registers.command_length
        ):
            self._command_words = list(written)
        start = self._registers.state_address - first
        words[start : start + self._registers.state_length] = self._state_words
