"""The pictures of guideless localize --overlay."""

import math
from pathlib import Path

import numpy as np

from guideless.files.images import write_image
from guideless.files.recordings.endings import is_video
from guideless.files.recordings.frames import Recording
from guideless.files.recordings.video_writer import VideoWriter
from guideless.geometry.arrays import Image
from guideless.localisation.overlay import overlay, tiled, visible_segments
from guideless.localisation.replay import Replayed
from guideless.localisation.tracker import Status, Tracker
from guideless.rendering.visibility import Visibility
from guideless.site.model import SiteModel

_NO_SEGMENTS = np.empty((0, 2, 2))


class OverlayWriter:
    """Writes a folder of pictures, or a video. Each camera keeps its tile, and its last image until the next."""

    def __init__(self, path: Path, model: SiteModel, recording: Recording) -> None:
        self._path, self._rows, self._visibility = path, recording.rows, Visibility(model)
        self._video = VideoWriter(path, [row.time for row in self._rows]) if is_video(path) else None
        self._tiles: dict[str, Image] = {
            name: np.zeros((camera.lens.height, camera.lens.width, 3), np.uint8)
            for name, camera in recording.cameras.items()
        }

    def add(self, number: int, row: Replayed, tracker: Tracker) -> None:
        if not row.frames:
            return
        self._tiles |= self._drawn(row, tracker, has_hint=self._rows[number].hint is not None)
        picture = tiled(list(self._tiles.values()), math.ceil(math.sqrt(len(self._tiles))))
        if self._video:
            self._video.add(row.estimate.time, picture)
        else:
            write_image(self._path / f"{number:04d}.jpg", picture)

    def close(self) -> None:
        if self._video:
            self._video.close()

    def _drawn(self, row: Replayed, tracker: Tracker, has_hint: bool) -> dict[str, Image]:
        """A lost row has no pose to draw the model from. A hint is drawn, as that shows why it has failed."""
        tiles, marks, status = {}, row.fix.marks(), row.estimate.status
        for frame in row.frames:
            name, captured = frame.camera, tracker.capture_time(frame)
            caption = f"{name}: {status.value}"
            if status is Status.LOST and not has_hint:
                tiles[name] = overlay(frame.image, _NO_SEGMENTS, caption=caption)
                continue
            pose, twist = tracker.estimate(captured).belief.pose, tracker.twist_at(captured)
            segments = visible_segments(self._visibility, tracker.cameras[name], pose, twist, walls=True)
            remark = (
                ", drawn at the hint"
                if status is Status.LOST
                else ", not used" * (name not in row.fix.cameras)
            )
            tiles[name] = overlay(frame.image, segments, marks.get(name), caption + remark)
        return tiles
