"""Runs a tracker over a recording."""

import math
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from guideless.files.recording import RecordedFrame
from guideless.geometry.arrays import Image
from guideless.localisation.belief import Fix
from guideless.localisation.frame_gate import Frame
from guideless.localisation.tracker import Estimate, Tracker


@dataclass(frozen=True, eq=False)
class Replayed:
    images: dict[str, Image]
    fix: Fix
    estimate: Estimate
    seconds: float  # of all work on the row after its images were decoded


def replay(tracker: Tracker, rows: Iterable[RecordedFrame]) -> Iterator[Replayed]:
    newest = -math.inf
    for row in rows:
        images = row.images(tracker.cameras)
        started = time.perf_counter()
        for moment in row.moments:
            if moment.odometry is not None and moment.time > newest:
                tracker.add_odometry(moment.time, moment.odometry, row.time)
                newest = moment.time
        if row.hint is not None:
            tracker.hint(row.time, row.hint)
        fix = tracker.update(
            [Frame(camera, row.capture_of(camera).time, image) for camera, image in images.items()], row.time
        )
        estimate = tracker.estimate(row.time)
        yield Replayed(images, fix, estimate, time.perf_counter() - started)
