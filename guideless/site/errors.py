"""The ways in which a start, a goal or the way between them can be of no use."""

from guideless.causes import Cause
from guideless.errors import GuidelessError


class PlanningError(GuidelessError):
    """No route can be given."""


class GoalOffMap(PlanningError):
    cause = Cause.GOAL_OFF_MAP


class GoalInObstacle(PlanningError):
    cause = Cause.GOAL_IN_OBSTACLE


class StartOffMap(PlanningError):
    cause = Cause.START_OFF_MAP


class StartInObstacle(PlanningError):
    cause = Cause.START_IN_OBSTACLE


class NoRoute(PlanningError):
    """The start and the goal are both free, but nothing wide enough joins them."""

    cause = Cause.NO_ROUTE


class OffLane(PlanningError):
    """The robot is not in the lane that it was granted."""

    cause = Cause.OFF_LANE


class OutOfSight(PlanningError):
    """A low thing blocks the lane, too near for the floor scanner to tell whether it is still there."""

    cause = Cause.OUT_OF_SIGHT


class BadPath(PlanningError):
    cause = Cause.BAD_PATH
