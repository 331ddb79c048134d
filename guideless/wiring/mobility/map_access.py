"""The mobility interface's operations on maps. They are checked here; MapBuilder holds the maps."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from guideless.errors import GuidelessError, InputError, unknown_name
from guideless.mobility.machine import Machine
from guideless.mobility.terms import State, WrongState
from guideless.rtm import Consumer, Mobility, PeerError
from guideless.rtm.ports import PeerLacksOperation, PeerUnavailable
from guideless.wiring.messages.mobility_maps import MAP_KINDS, MAP_TYPES, listed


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

    def __init__(
        self, store: Consumer, source: Consumer, machine: Machine, turn: threading.Condition
    ) -> None:
        """`turn` is held by whoever changes the machine."""
        self._store, self._source, self._machine, self._turn = store, source, machine, turn
        self._changing = threading.Lock()
        self.site_name = ""
        self._pulled_generation = -1

    def set(self, maps: Mapping[str, list[Any]], usable: UsableMaps) -> None:
        """All or none. By kind: the places, or one map, or nothing to delete it. No move starts meanwhile."""
        with self._changing:
            with self._turn:
                self._machine.check_map_change()
                self._machine.is_changing_maps = True
            try:
                for kind in maps.keys() - {"PlaceTable"}:
                    for each in maps[kind]:
                        usable.check(kind, each)
                self._keep(maps)
                self.site_name = self._store().getSiteName()
            finally:
                self._machine.is_changing_maps = False

    def _keep(self, maps: Mapping[str, list[Any]]) -> None:
        if len(maps) > 1:
            with contextlib.suppress(PeerLacksOperation):
                old = self._store().getMaps() if len(maps) < len(MAP_KINDS) else Mobility.Maps([], [], [])
                parts = map(maps.get, MAP_KINDS, (old.localization, old.driving, old.places))
                self._store().storeMaps(Mobility.Maps(*parts))
                return
        for kind, items in maps.items():
            getattr(self._store(), f"store{kind}")(items)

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
            found = {kind: data for kind, (code, data) in answers.items() if code == Mobility.SUCCEEDED}
            if found:
                self.set(listed(found), usable)
        except (PeerUnavailable, WrongState):
            return  # The next call tries again.
        except GuidelessError as error:
            self._pulled_generation = generation  # The same maps would only be refused again.
            raise GuidelessError(f"the pulled maps are refused: {error}", error.cause) from None
        self._pulled_generation = generation
