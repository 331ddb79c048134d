"""A recorded drive, and the poses at which the tracker finds its rows."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from guideless.files.recordings.frames import Capture, RecordedFrame
from guideless.geometry.camera import Camera
from guideless.geometry.pose import Pose, Twist
from guideless.geometry.pose_history import PoseHistory
from guideless.localisation.belief import Method
from guideless.localisation.edges.stance import Stance
from guideless.localisation.replay import replay
from guideless.localisation.tracker import Status, Tracker
from guideless.localisation.view import View


@dataclass(frozen=True, eq=False)
class Shot:
    drive: Drive
    row: RecordedFrame
    stance: Stance  # at the row's time
    twist: Twist  # as the tracker had it, for a drive without odometry

    def views(self, cameras: Mapping[str, Camera]) -> list[View]:
        views, odometry = [], self.drive.odometry
        for name, image in self.row.images(cameras).items():
            captured = self.row.capture_of(name).time - cameras[name].delay
            now, then = odometry.at(self.row.time), odometry.at(captured)
            moved = now.inverse() @ then if now and then else self.twist.over(captured - self.row.time)
            views.append(View.of(cameras[name], image, moved, odometry.twist(captured, 0.03) or self.twist))
        return [view for view in views if not view.blank]


class Drive:
    def __init__(self, rows: Sequence[RecordedFrame], readings: Sequence[Capture]) -> None:
        self.rows, self._readings = rows, readings
        self.odometry = PoseHistory(math.inf)
        for reading in readings:
            self.odometry.add(reading.time, reading.odometry or Pose(math.nan))

    def follow(
        self, method: Method, cameras: Mapping[str, Camera], enough: float, row_done: Callable[[], object]
    ) -> list[Shot]:
        """The rows that track, until there are `enough`."""
        tracker, shots = Tracker(method, cameras), []
        for row, replayed in zip(self.rows, replay(tracker, self.rows, self._readings), strict=True):
            row_done()
            if replayed.estimate.status is Status.TRACKING and replayed.fix.belief is not None:
                shots.append(
                    Shot(self, row, Stance(replayed.estimate.belief.pose), tracker.twist_at(row.time))
                )
            if len(shots) >= enough:
                break
        return shots
