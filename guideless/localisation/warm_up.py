"""Runs every hot loop once, so that none is compiled or loaded while the robot moves."""

import gc
import math
from functools import cache

import numpy as np

from guideless.files.object_types import ObjectType, Part
from guideless.files.site import Floor, Site, SiteObject
from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, finished
from guideless.localisation.edges.fitter import EdgeFitter, Effort, Start
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.edges.wide_search import Window
from guideless.localisation.outlook import Forecaster
from guideless.localisation.points.visual_odometry import VisualOdometry
from guideless.localisation.pose_filter import OdometryLog, PoseFilter
from guideless.localisation.view import View
from guideless.site.model import SiteModel

_AHEAD = Camera("", Lens(96, 96, 100, 100, 48, 48), (0, 0, 1), (0, 0, 0))


@cache
def warm_up(*cameras: Camera) -> None:
    run_every_loop(*cameras)
    # The compiler's objects live for ever, and a full collection that walked them would stall a period or two.
    gc.collect()
    gc.freeze()


def run_every_loop(*cameras: Camera) -> None:
    """The scene is tiny, as the first start also runs this in plain Python."""
    fitter = EdgeFitter(_two_posts(), RACK_TOLERANCE)
    views = [
        View.of(each, np.zeros((each.lens.height, each.lens.width, 3), np.uint8))
        for each in (_AHEAD, *cameras)
    ]
    effort, belief = Effort(20.0, (0, 0), 10.0), Belief.about(Pose(), 0.01, 0.01)
    for view in views:  # which also builds each lens's tables
        finished(fitter.score_window(view, Pose(), Window(0.1, math.radians(1)), effort))
    fit = fitter.fit(views[:1], Start.level(belief), belief, effort)
    assert fit is not None
    fitter.learn_paints(fit)
    fitter.learn(fit)
    fitter.evidence_at(fit, fit.pose, effort)
    _ = fit.pinning, fitter.belief_of(fit, belief)
    points = VisualOdometry(0.0, belief, views[:1], PoseFilter(OdometryLog(), 0.0, belief))
    finished(points.advance(0.1, views[:1]))


def warm_up_outlook() -> None:
    Forecaster(_two_posts(), {"": _AHEAD}).sigma_at(Pose())


def _two_posts() -> SiteModel:
    post = ObjectType("post", True, (Part.box((0.5, 0.5, 2), (0, 0, 1), (0, 0, 0)),))
    posts = tuple(SiteObject(str(y), "post", Pose(3, y)) for y in (-0.8, 0.8))
    return SiteModel(Site("", Floor((-5, 5), (-5, 5)), {"post": post}, posts))
