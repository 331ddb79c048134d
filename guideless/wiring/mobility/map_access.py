"""The mobility interface's operations on maps. They are checked here; MapBuilder holds the maps."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass
from typing import Any

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.mobility.machine import Machine
from guideless.mobility.terms import State, WrongState
from guideless.rtm import Consumer, Mobility, PeerError
from guideless.rtm.ports import PeerUnavailable
from guideless.wiring.messages.mobility_maps import MAP_KINDS, MAP_TYPES


@dataclass(frozen=True)
class UsableMaps:
    robot_type: int
    localization_types: list[str]

    def check(self, kind: str, given: Any) -> None:
        if given.robotTypeId not in (0, self.robot_type):
            raise InputError(
                f"the map is for robots of type {given.robotTypeId}, and this one is of type {self.robot_type}"
            )
        if kind == "LocalizationMap":
            self._check_for_the_localiser(given.data)

    def _check_for_the_localiser(self, data: Any) -> None:
        usable = self.localization_types
        for name in usable:
            if name not in MAP_TYPES:
                raise InputError(f"LocalizationMapTypes: {unknown_name('map type', name, MAP_TYPES)}")
        kind = next((name for name, number in MAP_TYPES.items() if number == data._d), f"type {data._d}")
        if kind not in usable:
            raise InputError(
                f"the localiser cannot use a {kind} map; it needs one of type {' or '.join(usable)}"
            )
        if kind == "site":
            landmarks = {each.name for each in data.site.types if each.landmark}
            if not any(each.type in landmarks for each in data.site.objects):
                raise InputError("the localiser cannot use a site model that has no landmarks")


class MapAccess:
    """Every method waits for a peer, so none belongs in `on_execute`."""

    def __init__(self, store: Consumer, source: Consumer, machine: Machine) -> None:
        self._store, self._source, self._machine = store, source, machine
        self.site_name = ""
        self._pulled_generation = -1

    def set(self, kind: str, items: list[Any], usable: UsableMaps) -> None:
        """`items` are the places, or one map, or nothing to delete it."""
        self._machine.check_map_change()
        for each in items if kind != "PlaceTable" else ():
            usable.check(kind, each)
        getattr(self._store(), f"store{kind}")(items)
        self.site_name = self._store().getSiteName()

    def map(self, part: str, robot_type: int) -> Any:
        """`part` is a member of `Mobility::Maps`."""
        if not (found := getattr(self._store().getMaps(), part)):
            raise GuidelessError(f"there is no {part} map")
        found[0].robotTypeId = robot_type
        return found[0]

    def places(self) -> list[Any]:
        return list(self._store().getMaps().places)

    def refresh_site_name(self) -> None:
        with contextlib.suppress(PeerError):
            self.site_name = self._store().getSiteName()

    def pull(self, usable: UsableMaps) -> None:
        """Take the source's maps, once for each connection and only while idle. Raises if they are refused."""
        generation = self._source.generation
        if generation == self._pulled_generation or self._machine.state is not State.IDLE:
            return
        try:
            answers = {kind: getattr(self._source(), f"get{kind}")() for kind in MAP_KINDS}
            for kind, (code, data) in answers.items():
                if code == Mobility.SUCCEEDED:
                    self.set(kind, data if kind == "PlaceTable" else [data], usable)
        except (PeerUnavailable, WrongState):
            return  # The next call tries again.
        except GuidelessError as error:
            self._pulled_generation = generation  # The same maps would only be refused again.
            raise GuidelessError(f"the pulled maps are refused: {error}", error.cause) from None
        self._pulled_generation = generation
