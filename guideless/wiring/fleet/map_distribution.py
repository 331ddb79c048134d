"""FleetManager as the specification's map distributor: robots pull from it, and it switches and copies maps."""

from __future__ import annotations

from typing import Any

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.conf import items_of
from guideless.files.site import Site, read_site
from guideless.rtm.component import Component
from guideless.rtm.idl import Mobility
from guideless.rtm.parameter import FileParameter, path_of
from guideless.rtm.ports import Provider
from guideless.wiring.fleet.robot_link import RobotLink
from guideless.wiring.maps.robot_maps import RobotMaps
from guideless.wiring.messages.mobility_maps import no_map


class MapDistribution(Component):
    mapSource = Provider(Mobility.MapSource, "The site's model and places, for robots to pull.")
    mapDistribution = Provider(
        Mobility.MapDistribution, "Switches a robot to a site, or copies one robot's maps to the rest."
    )

    SiteFile = FileParameter("The site whose traffic is managed. If empty, robots find their own way.")
    OtherSiteFiles = FileParameter("Further sites, such as other floors, that robots may be switched to.")

    links: dict[int, RobotLink]

    def read_sites(self) -> Site | None:
        self.site = read_site(self.file("SiteFile")) if self.SiteFile else None
        others = [read_site(path_of(name, self.folder)) for name in items_of(self.OtherSiteFiles)]
        self._maps = {site.name: RobotMaps.of_files(site, []).maps for site in [*others, self.site] if site}
        return self.site

    def switched(self, number: int, site: str) -> None:
        """A robot has taken this site's maps."""

    def link(self, number: int) -> RobotLink:
        if number not in self.links:
            raise InputError(unknown_name("robot", str(number), map(str, self.links)))
        return self.links[number]

    def getLocalizationMap(self) -> tuple[Any, Any]:
        if self.site is None:
            return Mobility.FAILED, no_map(Mobility.LocalizationMap)
        return Mobility.SUCCEEDED, self._maps[self.site.name].localization[0]

    def getDrivingMap(self) -> tuple[Any, Any]:
        """A site's keep-out areas travel in its model."""
        return Mobility.FAILED, no_map(Mobility.DrivingMap)

    def getPlaceTable(self) -> tuple[Any, list[Any]]:
        return (Mobility.SUCCEEDED, self._maps[self.site.name].places) if self.site else (Mobility.FAILED, [])

    def switchMaps(self, number: int, name: str) -> None:
        if name not in self._maps:
            raise InputError(unknown_name("site", name, self._maps))
        maps = self._maps[name]
        self.link(number).give_maps({"LocalizationMap": maps.localization[0], "PlaceTable": maps.places})
        self.switched(number, name)

    def copyMaps(self, source: int) -> None:
        maps, refusals = self.link(source).maps(), []
        if "LocalizationMap" not in maps:
            raise InputError(f"robot {source} has no localisation map to copy")
        for link in (link for number, link in self.links.items() if number != source):
            try:
                link.give_maps(maps)
            except GuidelessError as error:
                refusals.append(str(error))
        if refusals:
            raise GuidelessError(f"the others have the maps now, but not {'; '.join(refusals)}")
