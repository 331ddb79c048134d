"""The localisation methods, by name."""

from collections.abc import Mapping

from guideless.errors import InputError
from guideless.geometry.camera import Camera
from guideless.localisation.belief import Method
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.reference_line.method import Comparer, ReferenceLineMethod
from guideless.localisation.site_views import SiteViews
from guideless.localisation.warm_up import warm_up
from guideless.site.model import SiteModel

METHODS = ("edges", "reference-line", "reference-line-per-axis")


def check_usable(model: SiteModel, cameras: Mapping[str, Camera]) -> None:
    if not cameras:
        raise InputError("the robot file has no cameras; add them under `cameras`")
    if not model.landmark.any():
        raise InputError(f"site {model.site.name}: has no landmarks; give the racks' type `landmark: true`")


def make_method(
    name: str,
    model: SiteModel,
    cameras: Mapping[str, Camera],
    rack_tolerance: float,
    comparer: Comparer | None = None,
) -> Method:
    """A method that is ready to run at full speed. Without a `comparer`, drawing happens in this process."""
    check_usable(model, cameras)
    warm_up(*cameras.values())
    if name == "edges":
        return EdgeMethod(model, rack_tolerance)
    return ReferenceLineMethod(
        model, comparer or SiteViews(model, cameras), per_axis=name.endswith("per-axis")
    )
