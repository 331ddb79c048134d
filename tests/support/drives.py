"""Recordings of drives through simulated worlds, with their true poses."""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from guideless.files.recordings.folder import read_odometry, read_recording
from guideless.files.recordings.frames import Capture
from guideless.files.recordings.writer import RecordingWriter, Take
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.replay import replay
from guideless.localisation.tracker import Status, Tracker

STEP = 0.02
# From the depot's first aisle round its end into the second: seconds, and the velocity that is sought.
ROUND_THE_END = (
    *((0.5, Twist()), (1.5, Twist(turn=0.8)), (1.5, Twist(turn=-0.8)), (0.5, Twist())),
    *((5, Twist(1)), (1, Twist()), (4.5, Twist(1)), (2, Twist(0.6, 0, math.pi / 4))),
    *((3.27, Twist(1)), (2, Twist(0.6, 0, math.pi / 4)), (7, Twist(1)), (1.5, Twist())),
)
FIRST_AISLE = Pose(5, 0)


@dataclass
class Recorded:
    folder: Path
    truth: list[Pose]

    def read(self, cameras):
        rows = read_recording(self.folder, cameras)
        return rows, read_odometry(self.folder, rows)

    def errors(self, model, cameras):
        """For each row that tracks: how far off it is, and how many sigmas that is along the worse axis."""
        tracker, errors = Tracker(EdgeMethod(model, RACK_TOLERANCE), cameras), []
        for row, truth in zip(replay(tracker, *self.read(cameras)), self.truth, strict=True):
            if row.estimate.status is Status.TRACKING:
                belief = row.estimate.belief
                sigmas = abs(belief.pose.offset_to(truth)) / np.sqrt(np.diag(belief.covariance))
                errors.append((belief.pose.distance_to(truth), sigmas[:2].max()))
        return np.array(errors).reshape(-1, 2).T


def record(folder, photos, start=FIRST_AISLE, legs=ROUND_THE_END, period=0.5, seed=0):
    """All cameras stamp at once. The odometry is 2 % off and noisy, and the hint is 90 mm and 2 degrees off."""
    random, writer = np.random.default_rng(seed), RecordingWriter(folder, list(photos.cameras))
    wanted = [twist for seconds, twist in legs for _ in range(round(seconds / STEP))]
    velocity, poses, twists, odometry = np.zeros(3), [start], [Twist()], [Pose()]
    for twist in wanted:
        velocity += (np.array([twist.vx, twist.vy, twist.turn]) - velocity) * STEP / 0.25
        twists.append(Twist(*velocity))
        poses.append(poses[-1] @ twists[-1].over(STEP))
        noise = random.normal(0, (0.004, 0.004, 0.002)) * math.sqrt(np.linalg.norm(velocity) * STEP)
        odometry.append(odometry[-1] @ Twist(*(1.02 * velocity + noise / STEP)).over(STEP))
    truth = []
    for i, pose in enumerate(poses):
        writer.add_odometry(i * STEP, odometry[i])
        if i % round(period / STEP) == 10:
            images = {}
            for name, camera in photos.cameras.items():
                back = math.ceil(camera.delay / STEP)
                twist = twists[min(i - back + 1, len(twists) - 1)]
                then = poses[i - back] @ twist.over(back * STEP - camera.delay)
                images[name] = photos.frame(name, i * STEP - camera.delay, then, twist).image
            hint = None if truth else pose.shifted((0.07, -0.06, 0.035))
            writer.add(Take.of(images, dict.fromkeys(images, Capture(i * STEP, odometry[i])), hint))
            truth.append(pose)
    writer.flush()
    return Recorded(folder, truth)
