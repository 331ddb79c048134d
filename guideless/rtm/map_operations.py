"""MobilityManager's operations on maps. It checks them; MapBuilder holds them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.conf import items_of
from guideless.geometry.pose import Pose
from guideless.rtm.atlas import MAP_TYPES
from guideless.rtm.component import Component
from guideless.rtm.idl import Mobility
from guideless.rtm.mobility_messages import mobility_pose
from guideless.rtm.parameter import Parameter
from guideless.rtm.ports import Consumer


class MapOperations(Component):
    mapStore = Consumer(Mobility.MapStore, "MapBuilder.", timeout=20.0)
    mapSource = Consumer(Mobility.MapSource, "A map distributor, to pull from.", timeout=20.0)

    RobotTypeId = Parameter(
        1, within=(1, 2**31 - 1), doc="Robots of one type share maps. A map of type 0 suits all."
    )
    LocalizationMapTypes = Parameter(
        "site", doc="What the localiser can use, of site, grid2d, grid3d and pointcloud."
    )
    PullMaps = Parameter(False, doc="Fetch the maps from `mapSource` when that is connected.")

    def answer(self, operation: Callable[[], object], changes_a_map: bool = False) -> Any:
        """Run an operation, and give its `ReturnCode`."""
        raise NotImplementedError

    def setLocalizationMap(self, given: Any) -> Any:
        return self.answer(
            lambda: self.mapStore().storeLocalizationMap([self._usable(self._own(given))]), True
        )

    def setDrivingMap(self, given: Any) -> Any:
        return self.answer(lambda: self.mapStore().storeDrivingMap([self._own(given)]), True)

    def setPlaceTable(self, table: list[Any]) -> Any:
        return self.answer(lambda: self.mapStore().storePlaceTable(table), True)

    def deleteLocalizationMap(self) -> Any:
        return self.answer(lambda: self.mapStore().storeLocalizationMap([]), True)

    def deleteDrivingMap(self) -> Any:
        return self.answer(lambda: self.mapStore().storeDrivingMap([]), True)

    def deletePlaceTable(self) -> Any:
        return self.answer(lambda: self.mapStore().storePlaceTable([]), True)

    def getLocalizationMap(self) -> tuple[Any, Any]:
        return self._get("localization", no_map(Mobility.LocalizationMap))

    def getDrivingMap(self) -> tuple[Any, Any]:
        return self._get("driving", no_map(Mobility.DrivingMap))

    def getPlaceTable(self) -> tuple[Any, list[Any]]:
        table: list[Any] = []
        return self.answer(lambda: table.extend(self.mapStore().getMaps().places)), table

    def pull_maps(self) -> bool:
        """Whether all that the source has is now in place."""
        kinds = ("LocalizationMap", "DrivingMap", "PlaceTable")
        answers = {kind: getattr(self.mapSource(), f"get{kind}")() for kind in kinds}
        codes = [
            getattr(self, f"set{kind}")(data)
            for kind, (code, data) in answers.items()
            if code == Mobility.SUCCEEDED
        ]
        return all(code == Mobility.SUCCEEDED for code in codes)

    def _get(self, part: str, nothing: Any) -> tuple[Any, Any]:
        found = []

        def fetch() -> None:
            found.extend(getattr(self.mapStore().getMaps(), part))
            if not found:
                raise GuidelessError(f"there is no {part} map")
            found[0].robotTypeId = self.RobotTypeId

        return self.answer(fetch), found[0] if found else nothing

    def _own(self, given: Any) -> Any:
        if given.robotTypeId not in (0, self.RobotTypeId):
            raise InputError(
                f"the map is for robots of type {given.robotTypeId}, and this one is of type {self.RobotTypeId}"
            )
        return given

    def _usable(self, given: Any) -> Any:
        usable = items_of(self.LocalizationMapTypes)
        for name in usable:
            if name not in MAP_TYPES:
                raise InputError(f"LocalizationMapTypes: {unknown_name('map type', name, MAP_TYPES)}")
        kind = next(
            (name for name, number in MAP_TYPES.items() if number == given.data._d), f"type {given.data._d}"
        )
        if kind not in usable:
            raise InputError(
                f"the localiser cannot use a {kind} map; it needs one of type {' or '.join(usable)}"
            )
        if kind == "site":
            landmarks = {each.name for each in given.data.site.types if each.landmark}
            if not any(each.type in landmarks for each in given.data.site.objects):
                raise InputError("the localiser cannot use a site model that has no landmarks")
        return given


def no_map(kind: Any) -> Any:
    """For the `out` value of a call that fails."""
    extras = [[]] if kind is Mobility.LocalizationMap else []
    data = Mobility.MapData(flat=Mobility.Grid2D(0.0, 0.0, 0.0, 0, 0, b""))
    return kind(0, mobility_pose(Pose()), *[[0.0, 0.0]] * 3, *extras, data)
