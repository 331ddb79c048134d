"""The pictures of guideless localize --overlay."""

import math
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np

from guideless.files.images import write_image
from guideless.files.recordings.endings import is_video
from guideless.files.recordings.frames import Recording
from guideless.files.recordings.video_writer import VideoWriter
from guideless.geometry.arrays import Image
from guideless.geometry.camera import Camera
from guideless.localisation.frame_gate import OLDEST, Frame
from guideless.localisation.overlay import overlay, tiled, visible_segments
from guideless.localisation.replay import Replayed
from guideless.localisation.tracker import Status, Tracker
from guideless.rendering.visibility import Visibility
from guideless.site.model import SiteModel

_TILE_WIDTH = 640  # pixels
_NO_SEGMENTS = np.empty((0, 2, 2))


class OverlayWriter:
    """Writes a folder of pictures, or a video. Each camera has its tile, which shows its newest image."""

    def __init__(self, path: Path, model: SiteModel, recording: Recording) -> None:
        self._path, self._rows, self._visibility = path, recording.rows, Visibility(model)
        self._video = VideoWriter(path, [row.time for row in self._rows]) if is_video(path) else None
        self._cameras = {name: _at_tile_size(camera) for name, camera in recording.cameras.items()}
        self._tiles: dict[str, tuple[float, Image]] = {}

    def add(self, number: int, row: Replayed, tracker: Tracker) -> None:
        if not row.frames:
            return
        for frame in row.frames:
            has_hint = self._rows[number].hint is not None
            self._tiles[frame.camera] = frame.time, self._drawn(frame, row, tracker, has_hint)
        tiles = [self._tile(name, row.estimate.time) for name in self._cameras]
        picture = tiled(tiles, math.ceil(math.sqrt(len(tiles))), _TILE_WIDTH)
        if self._video:
            self._video.add(row.estimate.time, picture)
        else:
            write_image(self._path / f"{number:04d}.jpg", picture)

    def close(self) -> None:
        if self._video:
            self._video.close()

    def _tile(self, name: str, now: float) -> Image:
        if name in self._tiles and now - self._tiles[name][0] <= OLDEST:
            return self._tiles[name][1]
        lens = self._cameras[name].lens
        return overlay(
            np.zeros((lens.height, lens.width, 3), np.uint8), _NO_SEGMENTS, caption=f"{name}: no image"
        )

    def _drawn(self, frame: Frame, row: Replayed, tracker: Tracker, has_hint: bool) -> Image:
        """A lost row has no pose to draw the model from. A hint is drawn, as that shows why it has failed."""
        camera, status = self._cameras[frame.camera], row.estimate.status
        image = cv2.resize(frame.image, (camera.lens.width, camera.lens.height), interpolation=cv2.INTER_AREA)
        caption = f"{camera.name}: {status.value}"
        if status is Status.LOST:
            if not has_hint:
                return overlay(image, _NO_SEGMENTS, caption=caption)
            caption += ", drawn at the hint"
        elif camera.name not in row.fix.cameras:
            caption += ", by points" if camera.name in row.estimate.cameras else ", not used"
        captured = tracker.capture_time(frame)
        pose, twist = tracker.estimate(captured).belief.pose, tracker.twist_at(captured)
        segments = visible_segments(self._visibility, camera, pose, twist, walls=True)
        return overlay(image, segments, row.fix.marks().get(camera.name), caption)


def _at_tile_size(camera: Camera) -> Camera:
    """Lines and words that were drawn on a large image would vanish as it shrinks."""
    height = round(camera.lens.height * _TILE_WIDTH / camera.lens.width)
    return replace(camera, lens=camera.lens.resized(_TILE_WIDTH, height))
