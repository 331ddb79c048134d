import hashlib
from typing import Any

import omniORB

from guideless.files.site import read_site
from guideless.rtm import Component, FileParameter, Guideless, Provider, exports, run_alone
from guideless.rtm.site_messages import places_message, site_message


class MapBuilder(Component):
    """Reads the site file, and serves its model and places."""

    rate = 10.0

    siteMap = Provider(Guideless.SiteMap, "The site's model and places.")

    SiteFile = FileParameter("The site file.")

    def on_activated(self, now: float) -> None:
        site = read_site(self.file("SiteFile"))
        self._site, self._places = site_message(site), places_message(site.places)
        self._revision = hashlib.sha256(omniORB.cdrMarshal(Guideless._tc_Site, self._site, True)).hexdigest()

    def getRevision(self) -> str:
        return self._revision

    def getSite(self) -> Any:
        return self._site

    def getPlaces(self) -> list[Any]:
        return self._places


mapbuilder_spec, MapBuilderInit = exports(MapBuilder)

if __name__ == "__main__":
    run_alone(MapBuilder)
