"""MobilityManager's operations on maps. It checks them; MapBuilder holds them."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from typing import Any

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.files.conf import items_of
from guideless.mobility.machine import Machine
from guideless.mobility.terms import State, WrongState
from guideless.rtm.component import Component
from guideless.rtm.idl import Mobility
from guideless.rtm.parameter import Parameter
from guideless.rtm.ports import Consumer, PeerError, PeerUnavailable
from guideless.wiring.messages.mobility_maps import MAP_KINDS, MAP_TYPES, no_map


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

    machine: Machine
    site_name: str

    def answer(self, operation: Callable[[], object]) -> Any:
        """Run an operation, and give its `ReturnCode`."""
        raise NotImplementedError

    def report_error(self, text: str) -> None:
        raise NotImplementedError

    def start_map_operations(self) -> None:
        self._pulled = -1  # the generation of `mapSource`

    def setLocalizationMap(self, given: Any) -> Any:
        return self.answer(lambda: self._store("LocalizationMap", [given]))

    def setDrivingMap(self, given: Any) -> Any:
        return self.answer(lambda: self._store("DrivingMap", [given]))

    def setPlaceTable(self, table: list[Any]) -> Any:
        return self.answer(lambda: self._store("PlaceTable", table))

    def deleteLocalizationMap(self) -> Any:
        return self.answer(lambda: self._store("LocalizationMap", []))

    def deleteDrivingMap(self) -> Any:
        return self.answer(lambda: self._store("DrivingMap", []))

    def deletePlaceTable(self) -> Any:
        return self.answer(lambda: self._store("PlaceTable", []))

    def getLocalizationMap(self) -> tuple[Any, Any]:
        return self._get("localization", no_map(Mobility.LocalizationMap))

    def getDrivingMap(self) -> tuple[Any, Any]:
        return self._get("driving", no_map(Mobility.DrivingMap))

    def getPlaceTable(self) -> tuple[Any, list[Any]]:
        table: list[Any] = []
        return self.answer(lambda: table.extend(self.mapStore().getMaps().places)), table

    def look_after_maps(self) -> None:
        """Call now and then. It waits for peers."""
        with contextlib.suppress(PeerError):
            self.site_name = self.mapStore().getSiteName()
        generation = self.mapSource.generation
        if self.PullMaps and self._pulled != generation and self.machine.state is State.IDLE:
            try:
                self._pull()
            except (PeerUnavailable, WrongState) as error:
                self.log.debug("will pull again: %s", error)
                return
            except GuidelessError as error:  # The same maps would only be refused again.
                self.report_error(f"the pulled maps are refused: {error}")
            self._pulled = generation

    def _pull(self) -> None:
        answers = {kind: getattr(self.mapSource(), f"get{kind}")() for kind in MAP_KINDS}
        for kind, (code, data) in answers.items():
            if code == Mobility.SUCCEEDED:
                self._store(kind, data if kind == "PlaceTable" else [data])

    def _store(self, kind: str, items: list[Any]) -> None:
        """`items` are the places, or one map or none."""
        self.machine.check_map_change()
        for each in items if kind != "PlaceTable" else ():
            self._check_robot_type(each)
            if kind == "LocalizationMap":
                self._check_usable(each)
        getattr(self.mapStore(), f"store{kind}")(items)
        self.site_name = self.mapStore().getSiteName()

    def _get(self, part: str, nothing: Any) -> tuple[Any, Any]:
        found = []

        def fetch() -> None:
            found.extend(getattr(self.mapStore().getMaps(), part))
            if not found:
                raise GuidelessError(f"there is no {part} map")
            found[0].robotTypeId = self.RobotTypeId

        return self.answer(fetch), found[0] if found else nothing

    def _check_robot_type(self, given: Any) -> None:
        if given.robotTypeId not in (0, self.RobotTypeId):
            raise InputError(
                f"the map is for robots of type {given.robotTypeId}, and this one is of type {self.RobotTypeId}"
            )

    def _check_usable(self, given: Any) -> None:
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
