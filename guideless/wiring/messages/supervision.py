"""What a host tells of its system."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from guideless.causes import Cause, Reason
from guideless.mobility.links import CutLink, End


def cut_links_of(messages: Iterable[Any]) -> list[CutLink]:
    return [
        CutLink(End(each.sourceType, each.source), End(each.targetType, each.target)) for each in messages
    ]


def crash_of(component: str, reason: str) -> Reason:
    return Reason(Cause.CRASHED, f"{component} has failed: {reason}")
