"""The whole calibration: rough aim, then rounds of following the recording and adjusting."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import islice

from guideless.errors import GuidelessError
from guideless.files.recording import RecordedFrame
from guideless.geometry.camera import Camera
from guideless.localisation.edges.fit import EdgeFitter
from guideless.localisation.survey.bundle import Adjustment, adjust
from guideless.localisation.survey.rough import roughly_aimed
from guideless.localisation.survey.shots import follow
from guideless.site.model import SiteModel

MOST_SHOTS = 80
_FIRST_ROWS = 20

# For each pass: the least support of the frames used, and the scatter of each round, in pixels.
_PASSES = ((-1.0, (4.0, 3.0, 2.0)), (0.1, (2.0, 1.0)), (0.25, (0.7, 0.5)))
STEPS = 1 + sum(1 + len(scatters) for _, scatters in _PASSES)


def calibrate_mounts(
    model: SiteModel,
    given: Mapping[str, Camera],
    rows: Sequence[RecordedFrame],
    placement: float,
    step_done: Callable[[], object] = lambda: None,
) -> Adjustment:
    fitter = EdgeFitter(model, placement)
    rows = rows[next((i for i, row in enumerate(rows) if row.hint), len(rows)) :]
    cameras = roughly_aimed(fitter, given, rows)
    step_done()
    for number, (least_support, scatters) in enumerate(_PASSES):
        used = rows if number else rows[:_FIRST_ROWS]
        matched = (shot for shot in follow(fitter, cameras, used) if shot.support >= least_support)
        shots = list(islice(matched, 0, None, max(1, math.ceil(len(used) / MOST_SHOTS))))
        step_done()
        if len(shots) < max(1, min(len(used), MOST_SHOTS) / 5):
            raise GuidelessError(
                "too few frames match the site's model; check the site, that hints are within 0.2 m and 4 degrees, "
                "and that the given mounts are within 2 degrees"
            )
        for scatter in scatters:
            result = adjust(model, fitter, given, cameras, shots, scatter)
            cameras, shots = result.cameras, result.shots
            step_done()
    return result
