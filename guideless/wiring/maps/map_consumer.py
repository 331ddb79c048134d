"""The receiving end of MapMaintenance's updates."""

from __future__ import annotations

from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.mapping.volume import unpack_bits, unpack_outlines
from guideless.rtm.component import Component
from guideless.wiring.messages.volumes import volume_of


class MapConsumer(Component):
    """Keeps `obstacles` as MapMaintenance reports it. It outlasts deactivation, as MapMaintenance assumes."""

    obstacles: ObstacleMap | None = None

    def NewMap(self, info: Any, given: bytes, blocked: bytes) -> None:
        frame = volume_of(info).frame
        self.obstacles = ObstacleMap(
            frame, unpack_bits(given, frame.shape), unpack_bits(blocked, frame.shape)
        )

    def NewOutlines(self, count: int, rectangles: bytes) -> None:
        self._map().set_outlines(unpack_outlines(count, rectangles))

    def UpdateMap(self, x: list[int], y: list[int], states: list[int]) -> None:
        self._map().update(np.array(x, int), np.array(y, int), np.array(states, int), self.clock.steady())

    def UpdateLow(self, x: list[int], y: list[int], low: list[int]) -> None:
        self._map().update_low(np.array(x, int), np.array(y, int), np.array(low, int))

    def _map(self) -> ObstacleMap:
        if self.obstacles is None:
            raise InputError("there is no map to update; NewMap comes first")
        return self.obstacles
