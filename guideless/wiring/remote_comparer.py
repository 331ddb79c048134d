"""Lets ModelRender do the reference-line methods' drawing, on whichever machine has the GPU."""

from collections.abc import Sequence

import numpy as np

from guideless.geometry.arrays import Floats, Image
from guideless.geometry.pose import Pose
from guideless.rtm.idl import Guideless
from guideless.rtm.ports import Consumer, PeerError
from guideless.wiring.messages.geometry import pose_message
from guideless.wiring.messages.images import image_message


class RemoteComparer:
    def __init__(self, rendering: Consumer) -> None:
        self._rendering = rendering

    def agreement(self, trials: Sequence[tuple[str, Image, Sequence[Pose]]]) -> list[Floats]:
        batch = [
            Guideless.Trial(camera, image_message(0, image), list(map(pose_message, poses)))
            for camera, image, poses in trials
        ]
        try:
            answers = self._rendering().agreement(batch)
        except PeerError:
            return []
        return [np.array([(each.share, each.overlap) for each in answer]) for answer in answers]
