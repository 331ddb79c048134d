"""What a real vehicle keeps while its computer restarts: where it stands, its charge, its load and its action."""

from __future__ import annotations

import contextlib
import json
import os
from collections import Counter
from dataclasses import astuple
from pathlib import Path

from guideless.errors import InputError
from guideless.files.text import read_text
from guideless.geometry.pose import Pose
from guideless.mobility.actions import ActionState, ActionStatus
from guideless.sim.vehicle import Vehicle

FORMAT = 1
_SIZE = 2048  # bytes


class VehicleMemory:
    """One line of JSON, which a single write replaces in place. A kill cannot cut that short."""

    def __init__(self, path: Path, vehicle: Vehicle) -> None:
        self._vehicle = vehicle
        if path.exists() and (text := read_text(path).strip()):
            self._recall(path, text)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            self._file = os.open(path, os.O_WRONLY | os.O_CREAT, 0o644)
            self._write()
        except OSError as error:
            raise InputError(f"{path}: cannot be written: {error.strerror}") from None

    def store(self) -> None:
        """The file has its room already. Should the disk fail all the same, the world does not stop for it."""
        with contextlib.suppress(OSError):
            self._write()

    def close(self) -> None:
        os.close(self._file)

    def _write(self) -> None:
        vehicle, handler = self._vehicle, self._vehicle.handler
        values = {
            "format": FORMAT,
            "pose": astuple(vehicle.pose),
            "charge": vehicle.battery.ratio,
            "action": [*handler.status, handler.code, handler.elapsed],
            "started": handler.started,
        }
        os.pwrite(self._file, json.dumps(values).encode().ljust(_SIZE), 0)

    def _recall(self, path: Path, text: str) -> None:
        vehicle, handler = self._vehicle, self._vehicle.handler
        try:
            if (values := json.loads(text))["format"] != FORMAT:
                raise InputError(
                    f"{path}: this release reads format {FORMAT}, not {values['format']}; upgrade guideless"
                )
            vehicle.pose, vehicle.battery.ratio = Pose(*map(float, values["pose"])), float(values["charge"])
            number, state, is_loaded, code, elapsed = values["action"]
            handler.status = ActionStatus(int(number), ActionState(state), bool(is_loaded))
            handler.code, handler.elapsed = int(code), float(elapsed)
            handler.started = Counter({int(code): int(count) for code, count in values["started"].items()})
        except (ValueError, KeyError, TypeError, AttributeError):
            raise InputError(f"{path}: is damaged; delete it to put the vehicle back at its start") from None
