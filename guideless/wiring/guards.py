"""Which of a component's inputs the vehicle must not move without."""

from __future__ import annotations

from guideless.files.conf import items_of
from guideless.rtm.parameter import ListParameter
from guideless.rtm.ports import InPort


def GuardsParameter(*ports: str) -> ListParameter:
    doc = "The ports that must be heard, connected or not. If empty, all that have been connected since creation."
    return ListParameter(ports, doc)


def is_needed(port: InPort, guards: str) -> bool:
    """A port that is connected counts too, so that a short list cannot switch a guard off."""
    return (port.in_use or port.name in items_of(guards)) if guards else port.was_ever_used
