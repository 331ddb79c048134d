"""A bag as a recording."""

import logging
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.files.recordings.bag.contents import Contents
from guideless.files.recordings.bag.messages import CAMERA_INFO, lens_in
from guideless.files.recordings.bag.storage import Topic
from guideless.files.recordings.bag.topics import TopicChooser, is_rectified
from guideless.files.recordings.frames import Capture, Recording
from guideless.files.recordings.streams import fitted, in_sets, is_scaled
from guideless.geometry.camera import Camera, Lens

_SECOND = 10**9  # nanoseconds
_SAME_LENS = 0.005  # of the image's width; two calibrations of one lens agree better than this

_log = logging.getLogger(__name__)
_Timed = Sequence[tuple[int, Any]]


class Bag:
    def __init__(self, path: Path, cameras: Collection[str], asked: Mapping[str, str]) -> None:
        """`asked` has the topics that the user has named."""
        self.path = path

        def wanted(topics: dict[str, Topic]) -> list[Topic]:
            self._chooser = TopicChooser(path, topics, asked)
            self._images, self._odometry = self._chooser.images(cameras), self._chooser.odometry()
            infos = [each for each in topics.values() if each.type == CAMERA_INFO]
            return [*self._images.values(), *filter(None, [self._odometry]), *infos]

        self._contents = Contents(path, wanted)
        for camera in cameras:
            if camera not in self._images and camera not in asked:
                _log.warning(
                    "%s: no image topic has %s in its name; name one with --topic %s=TOPIC",
                    path,
                    camera,
                    camera,
                )

    def lenses(self) -> dict[str, Lens]:
        return self._lenses

    def read(self, cameras: Mapping[str, Camera]) -> Recording:
        topics = self._images | ({"odometry": self._odometry} if self._odometry else {})
        timed = {role: self._contents.tracks[topic.name].timed() for role, topic in topics.items()}
        self._check_clocks(topics, timed)
        epoch = min(each[0][0] for each in timed.values()) // _SECOND
        in_seconds = {
            role: [((time - epoch * _SECOND) / _SECOND, value) for time, value in each]
            for role, each in timed.items()
        }
        streams, seen = {}, {}
        for name, topic in self._images.items():
            image, source = self._contents.image_reader(topic), self._contents.tracks[topic.name].source
            stream = [(time, partial(image, number)) for time, number in in_seconds[name]]
            seen[name], streams[name] = fitted(
                cameras[name], stream, self._contents.image_size(topic), source
            )
            if name in self._lenses:
                _compare(cameras[name], self._lenses[name], source)
        odometry = [Capture(time, pose) for time, pose in in_seconds.get("odometry", [])]
        return Recording(in_sets(streams), odometry, seen, epoch)

    @cached_property
    def _lenses(self) -> dict[str, Lens]:
        tracks, lenses = self._contents.tracks, {}
        frames = {name: track.first.header.frame_id for name, track in tracks.items() if track.first}
        for camera, image in self._images.items():
            if (info := self._chooser.info(camera, image, frames)) and (track := tracks[info.name]).first:
                try:
                    lenses[camera] = lens_in(track.first, is_rectified(image), track.source)
                except InputError as error:  # The robot file may well have a calibration.
                    _log.warning("%s", error)
        return lenses

    def _check_clocks(self, topics: Mapping[str, Topic], timed: Mapping[str, _Timed]) -> None:
        """A sensor that stamps by its own uptime would never meet the others."""
        spans = {role: (each[0][0] / _SECOND, each[-1][0] / _SECOND) for role, each in timed.items()}
        (first, (start, end)), *others = spans.items()
        for role, (own_start, own_end) in others:
            if own_start > end + 1 or own_end < start - 1:
                raise InputError(
                    f"{self.path}: {topics[role].name} is stamped {own_start:.1f} to {own_end:.1f} s, but "
                    f"{topics[first].name} {start:.1f} to {end:.1f} s; "
                    f"record them on one clock, or leave one out with --topic {role}="
                )


def _compare(camera: Camera, recorded: Lens, source: str) -> None:
    """Warn if the robot file's lens would put things elsewhere than the bag's."""
    given = camera.lens
    if given == recorded or not is_scaled(given, recorded.width, recorded.height):
        return
    shares = np.linspace(0.1, 0.9, 5)  # In the very corners, any two calibrations differ.
    pixels = np.array([(u * given.width, v * given.height) for u in shares for v in shares])
    shifts = recorded.resized(given.width, given.height).project(given.rays(pixels)) - pixels
    apart = np.nan_to_num(np.linalg.norm(shifts, axis=1)).max()
    if apart > _SAME_LENS * given.width:
        _log.warning(
            "%s: its CameraInfo is up to %.0f pixels from %s's calibration, which is used; "
            "to use the bag's, take `calibration` out of the robot file",
            *(source, apart, camera.name),
        )
