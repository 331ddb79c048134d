"""The three maps of the mobility interface, as a robot holds and stores them."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import omniORB

from guideless.errors import InputError
from guideless.files.ros_map import OccupancyMap
from guideless.files.site import Site
from guideless.files.store import read_store, write_store
from guideless.mapping.given_map import GivenMap, overlaid
from guideless.rtm.idl import Mobility
from guideless.site.model import SiteModel
from guideless.wiring.messages.digest import digest
from guideless.wiring.messages.mobility import mobility_pose, pose_from
from guideless.wiring.messages.mobility_maps import (
    checked_site_of,
    driving_message,
    localization_message,
    occupancy_of,
)
from guideless.wiring.messages.site import overhead_types
from guideless.wiring.messages.site_details import details_of


class RobotMaps:
    def __init__(self, maps: Any) -> None:
        """`maps` is a `Mobility::Maps`. Raises if any of them is malformed."""
        self.maps = maps
        self.site = next(filter(None, map(checked_site_of, maps.localization)), None)
        for each in maps.driving:
            occupancy_of(each)
        self.places = {place.name: pose_from(place.coordinates) for place in maps.places}
        if len(self.places) < len(maps.places):
            raise InputError("the place table has a name twice")

    @classmethod
    def of_files(cls, site: Site | None, masks: Sequence[OccupancyMap], robot_type: int = 0) -> RobotMaps:
        localization = [localization_message(site, robot_type)] if site else []
        driving = [driving_message(overlaid(masks), robot_type)] if masks else []
        places = (
            [Mobility.NamedPlace(name, mobility_pose(pose)) for name, pose in site.places.items()]
            if site
            else []
        )
        return cls(Mobility.Maps(localization, driving, places))

    def with_maps(self, **changes: Any) -> RobotMaps:
        parts = {name: getattr(self.maps, name) for name in ("localization", "driving", "places")}
        return RobotMaps(Mobility.Maps(*(parts | changes).values()))

    @cached_property
    def encoded(self) -> bytes:
        return bytes(omniORB.cdrMarshal(Mobility._tc_Maps, self.maps, True))

    @cached_property
    def site_revision(self) -> str:
        if self.site is None:
            return ""
        shapes = digest(Mobility._tc_MapData, self.maps.localization[0].data)
        return hashlib.sha256("\n".join([shapes, *details_of(self.site).values()]).encode()).hexdigest()

    def given_map(
        self,
        cell: float,
        height: float,
        depth: float,
        vehicle_height: float | None = None,
        minds_the_unknown: bool = True,
    ) -> GivenMap | None:
        known_up_to = (vehicle_height or height) * minds_the_unknown
        masks = [occupancy_of(each, height, known_up_to) for each in self.maps.driving]
        if self.site is None and not masks:
            return None
        return GivenMap.build(
            SiteModel(self.site) if self.site else None, masks, cell, height, depth, vehicle_height
        )

    def forerunners(
        self, cell: float, height: float, depth: float, vehicle_height: float | None
    ) -> list[GivenMap]:
        """The given map as earlier releases made it, newest first. Exports are stored under those revisions too."""
        is_3d = any(each.data._d == Mobility.GRID_3D for each in self.maps.driving)
        has_overhead = bool(vehicle_height and self.site and overhead_types(self.site))
        heights = [vehicle_height] * is_3d + [None] * has_overhead
        return [given for each in heights if (given := self.given_map(cell, height, depth, each, False))]

    def successor_in(self, folder: Path) -> RobotMaps:
        """What was sent to replace these maps from files. When the files change, they count again."""
        by_bytes = folder / f"maps-{hashlib.sha256(self.encoded).hexdigest()[:32]}.npz"  # in earlier releases
        if not (stored := read_store(self.successor_file(folder)) or read_store(by_bytes)):
            return self
        return RobotMaps(omniORB.cdrUnmarshal(Mobility._tc_Maps, stored["maps"].tobytes(), True))

    def keep_successor(self, folder: Path, successor: RobotMaps) -> None:
        write_store(self.successor_file(folder), maps=np.frombuffer(successor.encoded, np.uint8))

    def successor_file(self, folder: Path) -> Path:
        return folder / f"maps-{digest(Mobility._tc_Maps, self.maps)[:32]}.npz"
