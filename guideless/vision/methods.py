"""The localisation methods, by name."""

from collections.abc import Mapping

from guideless.errors import InputError
from guideless.geometry.camera import Camera
from guideless.site.model import SiteModel
from guideless.vision.belief import Method
from guideless.vision.edge_method import EdgeMethod
from guideless.vision.warm_up import warm_up

METHODS = ("edges",)
RACK_TOLERANCE = 0.002  # metres, one sigma


def check_usable(model: SiteModel) -> None:
    if not model.landmark.any():
        raise InputError(f"site {model.site.name}: has no landmarks; give the racks' type `landmark: true`")


def make_method(name: str, model: SiteModel, cameras: Mapping[str, Camera], rack_tolerance: float) -> Method:
    """A method that is ready to run at full speed."""
    check_usable(model)
    if not cameras:
        raise InputError("the robot file has no cameras; add them under `cameras`")
    warm_up(cameras.values())
    return EdgeMethod(model, rack_tolerance)
