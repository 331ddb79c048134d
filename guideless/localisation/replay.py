"""Runs a tracker over a recording."""

import time
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from guideless.files.recordings.frames import Capture, RecordedFrame
from guideless.localisation.belief import Fix
from guideless.localisation.frame_gate import Frame
from guideless.localisation.tracker import Estimate, Tracker


@dataclass(frozen=True, eq=False)
class Replayed:
    frames: list[Frame]
    fix: Fix
    estimate: Estimate
    seconds: float  # of all work on the row after its images were decoded


def replay(
    tracker: Tracker, rows: Iterable[RecordedFrame], odometry: Iterable[Capture]
) -> Iterator[Replayed]:
    readings = deque(odometry)
    for row in rows:
        images = row.images(tracker.cameras)
        started = time.perf_counter()
        while readings and readings[0].time <= row.moments[-1].time:
            reading = readings.popleft()
            assert reading.odometry is not None
            tracker.add_odometry(reading.time, reading.odometry, reading.time)
        if row.hint is not None:
            tracker.hint(row.time, row.hint)
        frames = [Frame(camera, row.capture_of(camera).time, image) for camera, image in images.items()]
        fix = tracker.update(frames, row.time)
        estimate = tracker.estimate(row.time)
        yield Replayed(frames, fix, estimate, time.perf_counter() - started)
