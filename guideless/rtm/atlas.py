"""The maps that a robot holds."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import omniORB

from guideless.errors import InputError
from guideless.files.ros_map import OccupancyMap
from guideless.files.site import Site
from guideless.mapping.given_map import GivenMap
from guideless.rtm.idl import Guideless
from guideless.rtm.site_messages import places_message, site_message
from guideless.site.model import SiteModel


@dataclass(frozen=True, eq=False)
class Atlas:
    site: Site | None
    masks: list[OccupancyMap]
    places: list[Any]

    @classmethod
    def of_files(cls, site: Site | None, masks: list[OccupancyMap]) -> Atlas:
        return cls(site, masks, places_message(site.places) if site else [])

    @cached_property
    def revision(self) -> str:
        return (
            hashlib.sha256(omniORB.cdrMarshal(Guideless._tc_Site, self.site_message(), True)).hexdigest()
            if self.site
            else ""
        )

    def site_message(self) -> Any:
        if self.site is None:
            raise InputError("there is no site model")
        return site_message(self.site)

    def given_map(self, cell: float, height: float, depth: float) -> GivenMap | None:
        return GivenMap.build(SiteModel(self.site) if self.site else None, self.masks, cell, height, depth)
