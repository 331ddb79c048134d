"""What differs between the versions of VDA 5050, and the errors that each names."""

from __future__ import annotations

import enum
from dataclasses import dataclass, field
from typing import Any

from guideless.errors import GuidelessError

VERSIONS = ("2.0", "2.1", "3.0")
_LONGEST_TEXT = 500
# The keys and values of version 2 that version 3 has renamed. This package writes the former.
_RENAMED = {
    "agvPosition": "mobileRobotPosition",
    "positionInitialized": "localized",
    "batteryState": "powerSupply",
    "batteryCharge": "stateOfCharge",
    "eStop": "activeEmergencyStop",
    "resultDescription": "actionResult",
    "initPosition": "initializePosition",
    "CONNECTIONBROKEN": "CONNECTION_BROKEN",
    "agvKinematic": "mobileRobotKinematics",
    "DIFF": "DIFFERENTIAL",
    "OMNI": "OMNIDIRECTIONAL",
    "agvClass": "mobileRobotClass",
    "maxLoadMass": "maximumLoadMass",
    "speedMin": "minimumSpeed",
    "speedMax": "maximumSpeed",
    "accelerationMax": "maximumAcceleration",
    "decelerationMax": "maximumDeceleration",
    "heightMin": "minimumHeight",
    "heightMax": "maximumHeight",
    "maxStringLens": "maximumStringLengths",
    "msgLen": "maximumMessageLength",
    "idLen": "maximumIdLength",
    "maxArrayLens": "maximumArrayLengths",
    "minOrderInterval": "minimumOrderInterval",
    "minStateInterval": "minimumStateInterval",
    "agvActions": "mobileRobotActions",
    "agvGeometry": "mobileRobotGeometry",
    "set": "envelope2dId",
    "polygonPoints": "vertices",
    "maxSpeed": "maximumSpeed",
    "maxHeight": "maximumMobileRobotHeight",
    "rotationAllowed": "reachOrientationBeforeEntering",
}


class Kind(enum.Enum):
    """An error's type in version 2, and its type and level in version 3. Version 2 names only some."""

    MALFORMED = ("validationError", "VALIDATION_FAILURE", "WARNING")
    OVERSIZED = ("validationError", "INSUFFICIENT_MEMORY", "URGENT")
    UNSUPPORTED = ("orderError", "UNSUPPORTED_PARAMETER", "CRITICAL")
    BAD_ACTION = ("orderError", "INVALID_ORDER_ACTION", "WARNING")
    BUSY = ("orderError", "OTHER_ORDER_ACTIVE", "WARNING")
    UNAVAILABLE = ("orderError", "MOBILE_ROBOT_NOT_AVAILABLE", "WARNING")
    UNKNOWN_MAP = ("orderError", "UNKNOWN_MAP_ID", "WARNING")
    TOO_FAR = ("noRouteError", "START_NODE_OUT_OF_RANGE", "WARNING")
    OUTDATED = ("orderUpdateError", "OUTDATED_ORDER_UPDATE", "WARNING")
    SAME_UPDATE = ("orderUpdateError", "SAME_ORDER_UPDATE_ID", "WARNING")
    AFTER_CANCEL = ("orderUpdateError", "ORDER_UPDATE_FOLLOWING_CANCEL", "WARNING")
    NOT_JOINED = ("orderUpdateError", "VALIDATION_FAILURE", "WARNING")
    NOTHING_TO_CANCEL = ("noOrderToCancel", "NO_ORDER_TO_CANCEL", "WARNING")
    BAD_INSTANT_ACTION = ("instantActionError", "INVALID_INSTANT_ACTION", "WARNING")
    ACTION_FAILED = ("orderActionError", "ACTION_FAILED", "WARNING")
    HALTED_BY_AN_ACTION = ("orderActionError", "ACTION_FAILED", "CRITICAL")
    UNREACHABLE = ("nodeUnreachable", "NODE_UNREACHABLE", "CRITICAL")
    HELD_UP = ("heldUp", "HELD_UP", "WARNING")
    LOST = ("localizationError", "LOCALIZATION_ERROR", "FATAL")
    OUT_OF_ORDER = ("vehicleError", "MOBILE_ROBOT_ERROR", "FATAL")


_FATAL_IN_VERSION_2 = (Kind.HALTED_BY_AN_ACTION, Kind.UNREACHABLE, Kind.LOST, Kind.OUT_OF_ORDER)


@dataclass(frozen=True)
class Problem:
    kind: Kind
    words: str
    references: dict[str, object] = field(default_factory=dict)


class Rejection(GuidelessError):
    """The message has changed nothing."""

    def __init__(self, kind: Kind, words: str, **references: object) -> None:
        super().__init__(words)
        self.problem = Problem(kind, words, references)


@dataclass(frozen=True)
class Dialect:
    version: str
    manufacturer: str
    serial_number: str

    @property
    def is_third(self) -> bool:
        return self.version.startswith("3")

    def topics_under(self, interface: str) -> str:
        usual = "vda5050" if self.is_third else "uagv"
        return f"{interface or usual}/v{self.version[0]}/{self.manufacturer}/{self.serial_number}"

    def word(self, word: str) -> str:
        return _RENAMED.get(word, word) if self.is_third else word

    def translated(self, value: Any) -> Any:
        """With this version's keys, and without those whose value is None."""
        if isinstance(value, dict):
            return {self.word(key): self.translated(each) for key, each in value.items() if each is not None}
        return list(map(self.translated, value)) if isinstance(value, list) else value

    def error(self, problem: Problem) -> dict[str, Any]:
        second, third, level = problem.kind.value
        pairs = ((key, str(value)[:_LONGEST_TEXT]) for key, value in problem.references.items())
        if not self.is_third:
            level = "FATAL" if problem.kind in _FATAL_IN_VERSION_2 else "WARNING"
        return {
            "errorType": third if self.is_third else second,
            "errorLevel": level,
            "errorDescription": problem.words[:_LONGEST_TEXT],
            "errorReferences": [{"referenceKey": key, "referenceValue": value} for key, value in pairs],
        }
