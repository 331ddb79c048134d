"""The Localizer's longest step while it searches, tracks and is lost, against decoding one set of images."""

from __future__ import annotations

import logging
import statistics
import time

import cv2

from benchmarks.common import EXAMPLES, milliseconds, print_table, shared
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose
from guideless.rtm.clock import Clock
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.site.model import SiteModel
from guideless.wiring.messages.geometry import timed_pose
from guideless.wiring.messages.images import jpeg_message
from tests.support.bench import Bench, SiteServer
from tests.support.photo_session import PhotoSession

_SECONDS, _PERIOD, _PERIODS_TO_AN_IMAGE = 8, 0.02, 12


def figures(model: SiteModel, pose: Pose, hint: Pose) -> list[str]:
    cameras = read_robot(EXAMPLES / "robots/a/robot.yaml").cameras
    frames = PhotoSession(model.site, cameras, as_built=True).frames(0, pose)
    jpegs = [cv2.imencode(".jpg", frame.image)[1] for frame in frames]
    decoding = statistics.median(
        milliseconds(lambda: [cv2.imdecode(each, cv2.IMREAD_COLOR) for each in jpegs]) for _ in range(20)
    )
    bench, steps = Bench("Localizer", {"siteMap": SiteServer(model)}, Clock()), []
    bench.give("poseHint", timed_pose(bench.now, hint))
    for period in range(round(_SECONDS / _PERIOD)):
        bench.give("odometry", timed_pose(bench.now, Pose()))
        for frame in frames if period % _PERIODS_TO_AN_IMAGE == 1 else ():
            bench.give(f"{frame.camera}Image", jpeg_message(bench.now, frame.image))
        steps.append(milliseconds(bench.component.execute))
        time.sleep(max(_PERIOD - steps[-1] / 1000, 0))
    bench.component.deactivate()
    return [
        str(bench.last("localization").status).lower(),
        f"{max(steps):.0f} ms, {max(steps) / decoding:.1f} x",
    ]


def main() -> None:
    Broker()
    logging.disable(logging.WARNING)
    hall, centre = (SiteModel(read_site(shared(f"sites/{name}/site.yaml"))) for name in ("hall", "centre"))
    rows = []
    for model in (hall, centre):
        places = list(model.site.places.values())
        pose = places[len(places) // 2]
        for name, off in (("good", (0.1, 0.1, 0.03)), ("wrong", (1.0, 0.3, 1.2))):
            rows.append([model.site.name, name, *figures(model, pose, pose.shifted(off))])
    print_table(["site", "hint", "in the end", "longest step, to decoding"], rows)


if __name__ == "__main__":
    main()
