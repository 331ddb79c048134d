"""Which of a profile's connections a robot cannot drive without."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from guideless.causes import NO_REASON, Cause, Reason
from guideless.errors import some_of

OFFICE = ("FleetManager", "InventGUI", "ScenarioPlayer")  # one of each, however many robots there are
_ONLOOKERS = ("InventGUI", "ScenarioPlayer", "Recorder", "ModelRender")


class End(NamedTuple):
    type_name: str  # of the component
    port: str  # such as Drive0.permit


class CutLink(NamedTuple):
    source: End
    target: End

    def __str__(self) -> str:
        return f"{self.source.port} - {self.target.port}"

    @property
    def is_needed_to_drive(self) -> bool:
        """The Localizer says for itself whether its other cameras suffice."""
        is_a_camera = self.target.port.endswith(("Image", "Img"))
        return not (is_a_camera or any(end.type_name in _ONLOOKERS for end in self))

    @property
    def carries_the_stop(self) -> bool:
        """From the operator's page to FleetManager."""
        return {end.type_name for end in self} == {"InventGUI", "FleetManager"}


def reason_for(links: Collection[CutLink]) -> Reason:
    words = f"disconnected: {some_of(list(map(str, links)))}; connect the ports again"
    return Reason(Cause.LINK_CUT, words) if links else NO_REASON
