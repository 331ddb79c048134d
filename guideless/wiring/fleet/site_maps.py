"""The sites that FleetManager holds as the specification's map distributor, and their copying between robots."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.site import Site
from guideless.wiring.fleet.robot_link import RobotLink
from guideless.wiring.maps.robot_maps import RobotMaps


class SiteMaps:
    def __init__(self, sites: Iterable[Site]) -> None:
        self._maps = {site.name: RobotMaps.of_files(site, []).maps for site in sites}

    def of(self, name: str) -> dict[str, Any]:
        """By kind. There is no driving map, as a site's keep-out areas travel in its model."""
        if name not in self._maps:
            raise InputError(unknown_name("site", name, self._maps))
        return {"LocalizationMap": self._maps[name].localization[0], "PlaceTable": self._maps[name].places}


def copy_maps(source: RobotLink, others: Iterable[int], give: Callable[[int, dict[str, Any]], None]) -> None:
    """To every other robot that takes them. Raises, naming those that do not."""
    maps, refusals = source.maps(), []
    if "LocalizationMap" not in maps:
        raise InputError(f"robot {source.number} has no localisation map to copy")
    for number in (each for each in others if each != source.number):
        try:
            give(number, maps)
        except GuidelessError as error:
            refusals.append(str(error))
    if refusals:
        raise GuidelessError(f"the others have the maps now, but not {'; '.join(refusals)}")
