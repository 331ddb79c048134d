"""Modbus without a socket. In lock-step, SimulatedPlc cannot answer while PlcLink has its turn."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any
from unittest.mock import patch

from guideless.hardware import plc
from guideless.sim.plc_server import PlcServer


@contextlib.contextmanager
def shared_registers() -> Iterator[None]:
    servers: list[PlcServer] = []

    def serve(server: PlcServer, state: Any, _seconds: float) -> None:
        servers[:] = [server]
        if state is not None:
            server._state_words = state.encode(server._registers.low_word_first)[: len(server._state_words)]

    def write(_address: int, words: list[int], **_options: object) -> Any:
        for server in servers:
            server._command_words = list(words)
        return SimpleNamespace(isError=lambda: not servers)

    def read(_address: int, **_options: object) -> Any:
        return SimpleNamespace(isError=lambda: not servers, registers=servers and servers[0]._state_words)

    client = SimpleNamespace(write_registers=write, read_holding_registers=read, close=lambda: None)
    with (
        patch.object(PlcServer, "serve", serve),
        patch.object(plc, "ModbusTcpClient", lambda *_, **__: client),
    ):
        yield
