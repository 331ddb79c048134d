"""Why something failed or waits: a code for programs, and words for people.

Several released IDL fields hold only text. In them, and in the log, a reason is written `words [Code]`, unless its
words already begin with `Code: `. It is parsed once, where it enters a component, and is a value from there on.
"""

from __future__ import annotations

import enum
import re
from dataclasses import dataclass


class Cause(enum.StrEnum):
    """A released code keeps its meaning. console/page/causes.js has each one's advice in both languages."""

    NONE = ""

    # Any component
    REFUSED = "Refused"
    BAD_INPUT = "BadInput"
    PEER_SILENT = "PeerSilent"
    LATE = "Late"
    CLOCK_STEP = "ClockStep"
    LINK_CUT = "LinkCut"
    CRASHED = "Crashed"
    CANNOT_STORE = "CannotStore"
    OTHER = "Other"

    # The pose
    NO_HINT = "NoHint"
    SEARCHING = "Searching"
    CONFIRMING = "Confirming"
    NO_IMAGES = "NoImages"
    DARK_IMAGES = "DarkImages"
    BAD_IMAGES = "BadImages"
    NO_LANDMARKS = "NoLandmarks"
    LANDMARKS_TOO_FAR = "LandmarksTooFar"
    NO_MATCH = "NoMatch"
    TWO_POSES = "TwoPoses"
    SEVERAL_PLACES = "SeveralPlaces"
    DISPLACED = "Displaced"
    HINT_REFUSED = "HintRefused"
    PLACE_UNCONFIRMED = "PlaceUnconfirmed"
    UNCALIBRATED = "Uncalibrated"
    NO_POSE = "NoPose"
    UNCERTAIN = "Uncertain"
    LOST_AT_GOAL = "LostAtGoal"
    OTHER_SITE = "OtherSite"

    # The way
    NO_MAP = "NoMap"
    UNKNOWN_PLACE = "UnknownPlace"
    GOAL_OFF_MAP = "GoalOffMap"
    GOAL_IN_OBSTACLE = "GoalInObstacle"
    START_OFF_MAP = "StartOffMap"
    START_IN_OBSTACLE = "StartInObstacle"
    NO_ROUTE = "NoRoute"
    OBSTACLE = "Obstacle"
    OUT_OF_SIGHT = "OutOfSight"
    OFF_LANE = "OffLane"
    OFF_ROUTE = "OffRoute"
    UNSETTLED = "Unsettled"
    BAD_PATH = "BadPath"
    BAD_LANE = "BadLane"

    # The vehicle
    FAULT_STOP = "FaultStop"
    SWITCH_STILL_ON = "SwitchStillOn"
    EMERGENCY_STOP = "EmergencyStop"
    SHUT_DOWN = "ShutDown"
    PROTECTIVE_STOP = "ProtectiveStop"
    CRAWLING = "Crawling"
    SCANNER_SILENT = "ScannerSilent"
    MAP_SILENT = "MapSilent"
    BAD_SCANS = "BadScans"
    GLOBAL_PATH_SILENT = "GlobalPathSilent"
    DRIVE_SILENT = "DriveSilent"
    CONTROLLER_SILENT = "ControllerSilent"
    STALLED = "Stalled"
    STILL_CHARGING = "StillCharging"
    CHARGER_FAILED = "ChargerFailed"
    WRONG_STATE = "WrongState"
    NOT_IDLE_FOR_HINT = "NotIdleForHint"
    NOT_FREE_FOR_HAND = "NotFreeForHand"
    NOT_DONE = "NotDone"

    # Orders
    ALL_STOPPED = "AllStopped"
    RESTARTED = "Restarted"
    MOVED_BY_HAND = "MovedByHand"
    NO_ROBOT_FREE = "NoRobotFree"
    GIVING_WAY = "GivingWay"
    WAY_BLOCKED = "WayBlocked"
    ROBOT_NOT_READY = "RobotNotReady"
    ROBOT_SILENT = "RobotSilent"
    UNKNOWN_ROBOT = "UnknownRobot"
    OUT_OF_SERVICE = "OutOfService"
    CHARGING = "Charging"
    NO_CHARGER = "NoCharger"
    WRONG_LOAD = "WrongLoad"
    UNKNOWN_ACTION = "UnknownAction"
    CANNOT_ACT = "CannotAct"
    ACTING = "Acting"
    ACTION_FAILED = "ActionFailed"
    ACTION_TIMEOUT = "ActionTimeout"
    ACTION_UNSURE = "ActionUnsure"
    AWAITS_OPERATOR = "AwaitsOperator"
    ORDER_ENDED = "OrderEnded"
    TOO_MANY_ORDERS = "TooManyOrders"

    # The console
    BAD_TOKEN = "BadToken"
    OTHER_ORIGIN = "OtherOrigin"
    BAD_REQUEST = "BadRequest"
    NOT_FOUND = "NotFound"
    CLIENT_ID_IN_USE = "ClientIdInUse"
    NO_SITE_FILE = "NoSiteFile"
    FLEET_MANAGER_SILENT = "FleetManagerSilent"
    TOO_MANY_BOXES = "TooManyBoxes"
    BOX_ON_ROBOT = "BoxOnRobot"

    @classmethod
    def of(cls, code: str) -> Cause:
        """`OTHER` for a code of another maker, or of a later release."""
        return _BY_CODE.get(code, Cause.OTHER)


_BY_CODE = {cause.value: cause for cause in Cause}
_TAG, _PREFIX = re.compile(r"(.*) \[(\w+)\]", re.DOTALL), re.compile(r"(\w+): ")


@dataclass(frozen=True)
class Reason:
    """False if there is none."""

    cause: Cause = Cause.NONE
    words: str = ""

    def __bool__(self) -> bool:
        return bool(self.cause or self.words)

    def __str__(self) -> str:
        is_plain = self.cause in (Cause.NONE, Cause.OTHER) or self.words.startswith(f"{self.cause}: ")
        return self.words if is_plain else f"{self.words} [{self.cause}]"

    @classmethod
    def parse(cls, text: str, otherwise: Cause = Cause.OTHER) -> Reason:
        """The inverse of `str`. Text without a known code is kept whole."""
        if (tagged := _TAG.fullmatch(text)) and tagged[2] in _BY_CODE:
            return cls(Cause(tagged[2]), tagged[1])
        if (prefixed := _PREFIX.match(text)) and prefixed[1] in _BY_CODE:
            return cls(Cause(prefixed[1]), text)
        return cls(otherwise, text) if text else NO_REASON

    def after(self, words: str) -> Reason:
        """The same cause, with `words` in front of its own."""
        return Reason(self.cause, f"{words}: {self.words}") if self else self

    def named(self) -> Reason:
        """With the code in front, as the reason of an aborted move has it."""
        return self.after(self.cause)


NO_REASON = Reason()
