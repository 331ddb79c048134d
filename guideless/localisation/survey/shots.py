"""Follows a recording with mounts that are not yet right."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from guideless.files.recording import RecordedFrame
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief
from guideless.localisation.edges.alignment import Stance
from guideless.localisation.edges.fit import PEAK, EdgeFitter
from guideless.localisation.edges.wide_search import Window
from guideless.localisation.view import View

_WINDOW = Window(0.3, math.radians(5))
_BLIND_WINDOW = Window(0.6, math.radians(12))  # without odometry or a hint


@dataclass(frozen=True, eq=False)
class Shot:
    row: RecordedFrame
    views: list[View]
    stance: Stance
    support: float


def expected_pose(row: RecordedFrame, last: tuple[RecordedFrame, Pose] | None) -> Pose | None:
    if row.hint is not None or last is None:
        return row.hint
    moved = odometry_between(last[0], row)
    return last[1] if moved is None else last[1] @ moved


def odometry_between(first: RecordedFrame, second: RecordedFrame) -> Pose | None:
    return (
        None
        if first.odometry is None or second.odometry is None
        else first.odometry.inverse() @ second.odometry
    )


def views_of(row: RecordedFrame, cameras: Mapping[str, Camera]) -> list[View]:
    views = []
    for name, image in row.images(cameras).items():
        then = row.capture_of(name).odometry
        views.append(
            View.of(cameras[name], image, row.odometry.inverse() @ then if row.odometry and then else None)
        )
    return [view for view in views if not view.blank]


def follow(
    fitter: EdgeFitter, cameras: Mapping[str, Camera], rows: Sequence[RecordedFrame]
) -> Iterator[Shot]:
    """The best fit to each row, however poor."""
    last: tuple[RecordedFrame, Pose] | None = None
    for row in rows:
        if (expected := expected_pose(row, last)) is None:
            continue
        last = (row, expected)
        views = views_of(row, cameras)
        peaks = (
            fitter.peaks(views, expected, _WINDOW if row.hint or row.odometry else _BLIND_WINDOW, 2)
            if views
            else []
        )
        fits = (fitter.fit(views, Belief(peak, PEAK), Belief.about(peak, 0.3, 0.1)) for peak in peaks)
        if fit := max(filter(None, fits), key=lambda fit: fit.merit, default=None):
            if fit.merit > 0:
                last = (row, fit.pose)
            yield Shot(row, views, fit.stance, fit.support)
