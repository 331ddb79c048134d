"""The ways in which a start, a goal or the way between them can be of no use."""

from guideless.errors import GuidelessError


class PlanningError(GuidelessError):
    """No route can be given. The class names the reason."""


class GoalOffMap(PlanningError):
    pass


class GoalInObstacle(PlanningError):
    pass


class StartOffMap(PlanningError):
    pass


class StartInObstacle(PlanningError):
    pass


class NoRoute(PlanningError):
    """The start and the goal are both free, but nothing wide enough joins them."""


class OffLane(PlanningError):
    """The robot is not in the lane that it was granted."""


class OutOfSight(PlanningError):
    """A low thing blocks the lane, too near for the floor scanner to tell whether it is still there."""
