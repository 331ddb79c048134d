"""The method `edges`, on one set of images at a time."""

import math
import subprocess
import sys
from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.files.mesh import box_triangles
from guideless.files.scenario import Thing
from guideless.geometry.camera import CameraSigmas
from guideless.geometry.lens_model import LensModel
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, finished
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.tracker import Status, Tracker
from guideless.localisation.view import View
from guideless.sim.cameras import Conditions
from guideless.site.model import SiteModel
from tests.support.paths import ROOT
from tests.support.photo_session import PhotoSession
from tests.support.sites import UTM, moved_site, site_of_boxes, with_ceiling, with_overhead
from tests.support.views import find, views_from

POSE = Pose(6.3, 0.2, 0.1)
HINT = POSE.shifted((-0.1, 0.1, -0.05))


def wider(cameras, **changes):
    return {name: replace(camera, lens=replace(camera.lens, **changes)) for name, camera in cameras.items()}


RIGS = {
    "four cameras": lambda cameras: cameras,
    "one camera": lambda cameras: {"rear": cameras["rear"]},
    "wide lenses": lambda cameras: wider(cameras, fx=270, fy=270, distortion=(-0.2, 0.04, 0, 0, 0)),
    "fisheyes": lambda cameras: wider(
        cameras, fx=290, fy=290, distortion=(-0.02, 0.004, 0, 0), model=LensModel.FISHEYE
    ),
    "fine images": lambda cameras: {
        n: replace(c, lens=c.lens.resized(1440, 1080)) for n, c in cameras.items()
    },
}


@pytest.mark.parametrize("rig", RIGS.values(), ids=RIGS)
def test_a_rough_hint_leads_to_the_pose(depot, robot, rig):
    views = views_from(PhotoSession(depot.site, rig(robot.cameras)), POSE)
    fix = find(depot, views, POSE.shifted((0.3, -0.2, 0.1)))
    assert fix.belief.pose.distance_to(POSE) < (0.005 if len(views) > 1 else 0.012)
    assert fix.belief.sigmas_to(POSE) < 4.5


def repainted(site, colour):
    types = {
        n: replace(t, parts=tuple(replace(p, colour=colour(p.colour)) for p in t.parts)) if t.landmark else t
        for n, t in site.types.items()
    }
    return replace(site, types=types)


def test_grey_racks_in_dim_haze(depot, robot):
    grey = repainted(depot.site, lambda _: (140, 142, 145))
    session = PhotoSession(grey, robot.cameras, conditions=Conditions(0.4, 0.1, 2.5))
    assert find(depot, views_from(session, POSE), HINT).belief.pose.distance_to(POSE) < 0.008


def test_grey_cameras(depot, photos):
    views = views_from(photos, POSE, lambda image: cv2.cvtColor(image, cv2.COLOR_BGR2GRAY))
    assert find(depot, views, HINT).belief.pose.distance_to(POSE) < 0.005


@pytest.mark.parametrize(
    "colour",
    [lambda rgb: rgb[::-1], lambda _: (128, 128, 128), lambda _: (28, 74, 150)],
    ids=["swapped", "not given", "all as the posts"],
)
def test_the_site_files_colours_are_only_a_hint_and_the_real_ones_are_learned(depot, photos, colour):
    views, prior, odds = views_from(photos, POSE), Belief.about(POSE, 0.01, 0.003), []
    for model in (depot, SiteModel(repainted(depot.site, colour))):
        method = EdgeMethod(model, RACK_TOLERANCE)
        assert finished(method.find(views, HINT, True)).belief.pose.distance_to(POSE) < 0.005
        assert all(finished(method.track(views, prior, audit=True)).belief for _ in range(5))
        odds.append(method._quick_fit(views, prior).log_odds)
    assert odds[1] > 0.8 * odds[0]


@pytest.mark.parametrize(
    "off", [(2.7, 0, 0), (-5.4, 0.1, 0), (0, 4.8, 0), (1.2, 0, 0), (0, 0, math.pi), (0, 0, 1.5)]
)
def test_a_wrong_hint_gives_the_true_pose_or_none(depot, photos, off):
    fix = find(depot, views_from(photos, POSE), POSE.shifted(off))
    assert fix.belief is None or fix.belief.pose.distance_to(POSE) < 0.008
    assert fix.belief is not None or off[0] not in (2.7, -5.4), "a whole number of bays is put right"


@pytest.mark.parametrize("seed", range(4))
def test_a_picture_full_of_lines_is_no_rack(depot, robot, seed):
    random, image = np.random.default_rng(seed), np.full((480, 640, 3), 120, np.uint8)
    for _ in range(300):
        corner, size = random.integers(-50, 640, 2), random.permutation([random.integers(4, 40), 200])
        cv2.rectangle(
            image,
            corner,
            corner + size,
            random.choice([(150, 74, 28), (27, 100, 232), (90, 120, 160)]).tolist(),
            -1,
        )
    session = PhotoSession(depot.site, {"left": robot.cameras["left"]})
    assert find(depot, views_from(session, POSE, lambda _: cv2.blur(image, (2, 2))), HINT).belief is None


def test_a_confident_prior_a_posts_width_off_is_not_followed(depot, photos):
    method, views = EdgeMethod(depot, RACK_TOLERANCE), views_from(photos, POSE)
    finished(method.find(views, POSE, trusted=True))
    fix = finished(method.track(views, Belief.about(POSE.shifted((0.09, 0, 0)), 0.005, 0.002), audit=False))
    assert fix.belief is None
    assert fix.contradicts


def nearest(model, kind, pose):
    return min(
        (each for each in model.site.objects if each.type == kind), key=lambda o: o.pose.distance_to(pose)
    )


def without_a_bay(depot, pose):
    gone = nearest(depot, "beams", pose)
    return [each for each in depot.site.objects if each is not gone]


def with_a_bay_rehung(depot, pose):
    bay = nearest(depot, "beams", pose)
    return [replace(each, z=0.075) if each is bay else each for each in depot.site.objects]


def with_a_row_out(shift):
    def objects(depot, pose):
        row = nearest(depot, "frame", pose).pose.y
        return [
            replace(each, pose=each.pose.shifted(shift)) if each.pose.y == row and depot.landmark[i] else each
            for i, each in enumerate(depot.site.objects)
        ]

    return objects


@pytest.mark.parametrize("mistake", [without_a_bay, with_a_bay_rehung])
def test_the_rest_outvotes_a_bay_that_is_not_as_drawn(depot, robot, mistake):
    session = PhotoSession(replace(depot.site, objects=tuple(mistake(depot, POSE))), robot.cameras)
    fix = find(depot, views_from(session, POSE), HINT)
    assert fix.belief.pose.distance_to(POSE) < 0.008
    assert fix.belief.sigmas_to(POSE) < 4


@pytest.mark.parametrize("shift", [(0.15, 0, 0), (0, -0.15, 0)], ids=["along", "across"])
def test_a_start_beside_a_misplaced_row_is_decided_within_two_metres_and_never_wrong(depot, robot, shift):
    start, tracker = Pose(4, 5.0, 0.1), Tracker(EdgeMethod(depot, RACK_TOLERANCE), robot.cameras)
    session = PhotoSession(
        replace(depot.site, objects=tuple(with_a_row_out(shift)(depot, start))), robot.cameras
    )
    tracker.add_odometry(1, Pose(), 1)
    tracker.hint(1, start.shifted((-0.1, 0.1, -0.05)))
    for step in range(8):
        time, moved = 1.1 + step / 2, Pose(0.3 * step)
        tracker.add_odometry(time, moved, time)
        tracker.update(session.frames(time, start @ moved), time)
        estimate = tracker.estimate(time)
        assert estimate.status is Status.TRACKING or step < 6
        assert estimate.status is Status.LOST or estimate.belief.pose.distance_to(start @ moved) < 0.012


def test_two_rows_that_disagree_and_nothing_else_are_no_fix(depot, robot):
    aisle = depot.only(np.flatnonzero(depot.landmark & (abs(depot.poses[:, 1]) < 2)))
    built = replace(aisle.site, objects=tuple(with_a_row_out((0.15, 0, 0))(aisle, POSE)))
    fix = find(aisle, views_from(PhotoSession(built, robot.cameras), POSE), POSE.shifted((-0.075, 0, 0)))
    assert (fix.belief, fix.problem.cause) == (None, "TwoPoses")
    best = sorted(fix.undecided, key=lambda peak: -peak.log_odds)[:2]
    assert sorted(peak.pose.x for peak in best) == pytest.approx([POSE.x - 0.15, POSE.x], abs=0.02)


def test_a_person_in_front_of_a_camera_costs_nothing(depot, robot):
    session = PhotoSession(depot.site, robot.cameras)
    session.world.things = [Thing(box=(0.5, 0.3, 1.8), at=(POSE.x, POSE.y + 0.6))]
    assert find(depot, views_from(session, POSE), HINT).belief.pose.distance_to(POSE) < 0.006


@pytest.mark.parametrize(
    "covered",
    [
        with_ceiling,
        lambda depot: with_ceiling(depot, landmark=True),
        lambda depot: with_overhead(depot, (6, -1.2, 6.6, 1.2), 2.2, landmark=True),
    ],
    ids=["ceiling", "ceiling as a landmark", "lintel"],
)
def test_a_start_under_something_overhead(depot, robot, covered):
    model = covered(depot)
    views = views_from(PhotoSession(model.site, robot.cameras), POSE)
    assert find(model, views, HINT).belief.pose.distance_to(POSE) < 0.005


def test_a_start_in_survey_coordinates(depot, robot):
    model = moved_site(depot, UTM)
    views = views_from(PhotoSession(model.site, robot.cameras), UTM @ POSE)
    assert find(model, views, UTM @ HINT).belief.pose.distance_to(UTM @ POSE) < 0.005


def in_a_large_hall(depot, walls):
    site, room = depot.site, site_of_boxes((-30, -8, 20, 14), walls).site
    types = site.types | {name: replace(kind, landmark=False) for name, kind in room.types.items()}
    racks = tuple(each for each in site.objects if site.types[each.type].landmark)
    return SiteModel(replace(site, floor=room.floor, types=types, objects=racks + room.objects))


def test_racks_22_m_off_give_a_pose_and_near_walls_a_far_better_one(depot, robot):
    pose, sigmas = Pose(-22, -4, 0.3), []
    for walls in ([], [(-25.2, -7, -25, 0), (-25, -7.2, -15, -7)]):
        model = in_a_large_hall(depot, walls)
        method, views = EdgeMethod(model, 0.005), views_from(PhotoSession(model.site, robot.cameras), pose)
        views = [view for view in views if not view.blank]
        fix = finished(
            method.track(views, Belief.about(pose.shifted((0.03, -0.03, 0.002)), 0.1, 0.01), False)
        )
        assert fix.belief.sigmas_to(pose) < 3
        sigmas.append(fix.belief.position_sigma)
    assert fix.belief.pose.distance_to(pose) < 0.015
    assert 0.008 < sigmas[1] < sigmas[0] / 3, "a wall is trusted less than a rack at its distance"


def test_a_plain_wall_with_its_foot_is_not_taken_for_a_covered_lens(robot):
    wall = site_of_boxes((-50, -50, 50, 50), [(0.9, -50, 1.1, 50)])
    tall = replace(wall.site.types["t0"].parts[0], triangles=box_triangles((0.2, 100, 9), (0, 0, 4.5)))
    site = replace(wall.site, types={"t0": replace(wall.site.types["t0"], parts=(tall,))})
    session = PhotoSession(site, {"front": robot.cameras["front"]})
    assert not any(views_from(session, Pose(-x))[0].blank for x in np.arange(1.2, 2.5, 0.1))
    assert views_from(session, Pose(-2), lambda image: cv2.GaussianBlur(image, (0, 0), 40))[0].blank


def test_looser_racks_widen_the_covariance(depot, photos):
    views = views_from(photos, POSE)
    tight, loose = (find(depot, views, POSE, tolerance).belief for tolerance in (0.002, 0.01))
    assert loose.position_sigma > 2 * tight.position_sigma


def test_what_calibration_left_open_widens_the_covariance(depot, robot):
    unsure = CameraSigmas(rig=(0.02, 0.02, 0.01))
    cameras = {name: replace(camera, sigmas=unsure) for name, camera in robot.cameras.items()}
    belief = find(depot, views_from(PhotoSession(depot.site, cameras), POSE), HINT).belief
    assert (belief.position_sigma, belief.yaw_sigma) == pytest.approx((0.02, 0.01), rel=0.1)


def test_taped_mounts_give_no_pose_but_the_advice_to_calibrate(depot, robot):
    session = PhotoSession(depot.site, robot.cameras)
    turns = np.radians([(0.5, -1, 0.8), (-0.7, 0.6, -0.9), (0.9, 0.8, 0.4), (-0.4, -0.9, -0.6)])
    frames = session.frames(0, POSE)
    taped = [
        robot.cameras[f.camera].moved(np.append([0, 0, 0], turn))
        for f, turn in zip(frames, turns, strict=True)
    ]
    fix = find(depot, [View.of(camera, f.image) for camera, f in zip(taped, frames, strict=True)], HINT)
    assert fix.belief is None
    assert fix.problem.cause == "Uncalibrated"


_COUNTS_WHAT_IS_COMPILED = """
import sys
from numba.extending import is_jitted
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose
from guideless.localisation.methods import make_method
from guideless.localisation.tracker import Tracker
from tests.support.photo_session import PhotoSession
from guideless.site.model import SiteModel
from tests.support.paths import DEPOT, ROBOT

def compiled():
    modules = [module for name, module in sys.modules.items() if name.startswith("guideless")]
    return {(f.__name__, len(f.signatures)) for m in modules for f in vars(m).values() if is_jitted(f)}

site, cameras = read_site(DEPOT), read_robot(ROBOT).cameras
photos = PhotoSession(site, cameras)
frames = [photos.frames(time, Pose(5)) for time in (1, 2, 2.5, 3)]
tracker = Tracker(make_method("edges", SiteModel(site), cameras, 0.005), cameras)
before = compiled()
tracker.hint(1, Pose(5.1))
assert all(tracker.update(each, each[0].time).marks() for each in frames)
print(sorted(compiled() - before))
"""


def test_no_loop_is_left_to_be_compiled_while_the_robot_moves():
    command = [sys.executable, "-c", _COUNTS_WHAT_IS_COMPILED]
    assert subprocess.check_output(command, cwd=ROOT, text=True).strip() == "[]"
