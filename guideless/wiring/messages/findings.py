"""What the Localizer has to tell an operator, beside the pose."""

from __future__ import annotations

from typing import Any

from guideless.localisation.tracker import Estimate, Tracker
from guideless.rtm.idl import Guideless
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_message
from guideless.wiring.messages.site import places_message

_MOST_CANDIDATES = 500
_REFUSAL_SHOWN = 60.0  # seconds


def findings_message(tracker: Tracker, estimate: Estimate) -> Any:
    when, hint = tracker.refused or (0.0, None)
    return Guideless.Findings(
        stamp(estimate.time),
        estimate.is_place_confirmed,
        list(map(pose_message, tracker.candidates[:_MOST_CANDIDATES])),
        [pose_message(hint)] if hint and estimate.time - when < _REFUSAL_SHOWN else [],
        places_message(tracker.method.disagreeing if tracker.method else {}),
    )
