"""The picture that `guideless check --plot` draws."""

from __future__ import annotations

import shapely

from guideless.cli.site_review import SiteReview
from guideless.files.site import Area, Site
from guideless.geometry.arrays import Image
from guideless.localisation.coverage import Spot
from guideless.localisation.outlook import GRADE_LIMITS, Grade
from guideless.site.model import SiteModel
from guideless.site.plan_picture import PlanPicture

_LONGEST_SIDE, _NARROWEST, _LEGEND = 2000, 1300, 70  # pixels
_SHADES = {
    Grade.GOOD: (200, 232, 204),
    Grade.FAIR: (244, 238, 170),
    Grade.POOR: (248, 192, 120),
    Grade.LOST: (232, 120, 110),
}
_ALIKE, _OUT_OF_REACH, _BAD_PLACE = (130, 95, 190), (226, 226, 226), (200, 20, 20)
_LANDMARK, _MARKER = (0, 90, 200), (110, 20, 150)


def review_picture(site: Site, review: SiteReview | None) -> Image:
    model, (x0, x1), (y0, y1) = SiteModel(site), site.floor.x, site.floor.y
    scale = _LONGEST_SIDE / max(x1 - x0, 1.3 * (y1 - y0))
    width, height = max(round(scale * (x1 - x0)), _NARROWEST), round(scale * (y1 - y0)) + 100
    if review is None:
        return PlanPicture.of_site(model, width, height).image
    picture = PlanPicture((x0, y0), (x1, y1), width, height)
    _shade(picture, site, review)
    picture.objects(model, review.height)
    bad = [*review.unreachable, *review.places_of(Grade.LOST)]
    picture.places(site.places, first=bad)
    for poses, colour, shape in (
        (review.landmarks, _LANDMARK, "triangle"),
        (review.markers, _MARKER, "square"),
    ):
        for pose in poses:
            picture.mark(pose, shape, colour)
    for pose in {site.places[name] for name in bad}:
        picture.mark(pose, "cross", _BAD_PLACE)
    picture.add_rows_below(_LEGEND)
    good, fair, poor = (f"{1000 * each:.0f} mm" for each in GRADE_LIMITS)
    words = (f"good: sigma under {good}", f"fair: under {fair}", f"poor: under {poor}", "lost")
    shades = dict(zip(words, _SHADES.values(), strict=True)) | {
        "the robot's centre cannot get there": _OUT_OF_REACH
    }
    picture.legend(shades, ["patch"] * len(shades), row=1)
    marks = {
        "bays look alike": _ALIKE,
        "a marker would help": _MARKER,
        "a landmark would help": _LANDMARK,
        "a place that cannot be reached, or is lost": _BAD_PLACE,
    }
    picture.legend(marks, ["hatching", "square", "triangle", "cross"])
    return picture.image


def _shade(picture: PlanPicture, site: Site, review: SiteReview) -> None:
    picture.area(Area(site.floor.x, site.floor.y).corners, _OUT_OF_REACH)
    for grade, colour in _SHADES.items():
        picture.fill(_floor_of([spot for spot in review.spots if spot.grade is grade], review), colour)
    picture.fill(
        _floor_of([spot for spot in review.spots if not spot.tells_its_place], review), _ALIKE, hatched=True
    )


def _floor_of(spots: list[Spot], review: SiteReview) -> shapely.Geometry:
    return shapely.union_all([spot.square for spot in spots], grid_size=1e-4).intersection(review.floor)
