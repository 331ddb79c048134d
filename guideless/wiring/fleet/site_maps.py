"""The sites that FleetManager holds as the specification's map distributor."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from guideless.errors import InputError, unknown_name
from guideless.files.site import Site
from guideless.rtm import Mobility
from guideless.wiring.maps.robot_maps import RobotMaps


class SiteMaps:
    def __init__(self, own: Site | None, others: Iterable[Site]) -> None:
        self._maps = {site.name: RobotMaps.of_files(site, []).maps for site in [*others, own] if site}
        self._own = self.of(own.name) if own else {}

    def of(self, name: str) -> dict[str, Any]:
        """By kind. There is no driving map, as a site's keep-out areas travel in its model."""
        if name not in self._maps:
            raise InputError(unknown_name("site", name, self._maps))
        return {"LocalizationMap": self._maps[name].localization[0], "PlaceTable": self._maps[name].places}

    def pulled(self, kind: str, nothing: Any) -> tuple[Any, Any]:
        """The answer to a robot that asks for a map of the fleet's own site."""
        return (Mobility.SUCCEEDED, self._own[kind]) if kind in self._own else (Mobility.FAILED, nothing)
