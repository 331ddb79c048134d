import math
from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief
from guideless.localisation.edges.alignment import Stance, stance_jacobian
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.search import probe, search
from guideless.localisation.view import View
from guideless.rendering.raster import Mesh
from guideless.rendering.render import ModelRenderer
from guideless.rendering.visibility import EdgePoints, Visibility
from guideless.sim.cameras import Conditions
from guideless.sim.photo_session import PhotoSession
from tests.support.sites import site_of_boxes

POSE = Pose(6.3, 0.2, 0.1)


def views_from(session, pose):
    return [View.of(session.cameras[frame.camera], frame.image) for frame in session.frames(0, pose)]


def test_the_jacobian_is_that_of_finite_differences(depot, photos):
    views, stance, visibility = views_from(photos, POSE), Stance(POSE), Visibility(depot)
    points = [
        visibility.edge_points(view.lens, stance.matrix() @ view.body_from_camera, 40) for view in views
    ]
    probes = probe(views, stance.matrix(), points)
    for axis, column in zip(np.eye(5), stance_jacobian(stance, probes).T, strict=True):
        moved = probe(views, stance.shifted(1e-6 * axis).matrix(), points)
        np.testing.assert_allclose(
            ((moved.pixels - probes.pixels) * probes.normals).sum(axis=1) / 1e-6, column, atol=0.1
        )


@pytest.mark.parametrize("degrees", [0, 20, 44, 70, 90, 135])
def test_an_edge_is_found_to_a_twentieth_of_a_pixel(degrees):
    camera = Camera("c", Lens(200, 200, 200, 200, 100, 100), (0, 0, 0), (0, 0, 0))
    normal = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
    across = (np.dstack(np.meshgrid(range(200), range(200))) - 100) @ normal - 2.3
    view = View.of(camera, (120 + 60 * np.tanh(across / 1.2)).round().astype(np.uint8))
    tangent = np.array([[0, normal[1], -normal[0]]])
    points = EdgePoints(np.array([[1.0, 0, 0]]), tangent, np.ones(1), np.zeros(1, int), np.zeros(1, int))
    probes = probe([view], np.eye(4), [points])
    found = search([view], probes, 7.0)
    assert np.count_nonzero(found.confidence) == 1
    assert found.offsets[0, 0] * (probes.normals[0] @ normal) == pytest.approx(2.3, abs=0.05)


def test_hidden_edges_are_left_out(robot):
    model, camera = (
        site_of_boxes((-9, -9, 9, 9), [(3, -1, 3.2, 1), (5, -0.2, 5.2, 0.2)]),
        robot.cameras["front"],
    )
    points = Visibility(model).edge_points(camera.lens, camera.body_from_camera, 10)
    assert set(points.objects) == {0}
    np.testing.assert_allclose(points.positions[:, 0], 3)


def test_drawn_depth_and_mask_agree_with_the_rays(depot, robot):
    camera, renderer = robot.cameras["rear"], ModelRenderer()
    renderer.load(Mesh.of_site(depot).lit())
    site_from_camera = POSE.matrix() @ camera.body_from_camera
    _, view = renderer.render([(camera.lens, np.eye(4)), (camera.lens, site_from_camera)])
    v, u = np.nonzero(cv2.erode(view.landmark.astype(np.uint8), np.ones((5, 5))))
    rays = camera.lens.rays(np.column_stack([u, v])[::50])
    lengths = np.linalg.norm(rays, axis=1)
    ranges = depot.scene.ranges(
        site_from_camera[:3, 3], rays / lengths[:, None] @ site_from_camera[:3, :3].T, 50
    )
    assert np.median(np.abs(view.depth[v, u][::50] - ranges / lengths)) < 0.01
    blue, _, red = view.colour[view.landmark].astype(int).T
    assert (np.abs(blue - red) > 50).all(), "racks are blue or orange"


def wider(cameras, **changes):
    return {name: replace(camera, lens=replace(camera.lens, **changes)) for name, camera in cameras.items()}


RIGS = {
    "four cameras": lambda cameras: cameras,
    "one camera": lambda cameras: {"rear": cameras["rear"]},
    "wide lenses": lambda cameras: wider(cameras, fx=270, fy=270, distortion=(-0.2, 0.04, 0, 0, 0)),
    "fisheyes": lambda cameras: wider(cameras, fx=290, fy=290, distortion=(-0.02, 0.004, 0, 0), fisheye=True),
    "fine images": lambda cameras: {
        n: replace(c, lens=c.lens.resized(1440, 1080)) for n, c in cameras.items()
    },
}


@pytest.mark.parametrize("rig", RIGS.values(), ids=RIGS)
def test_a_rough_hint_leads_to_the_pose(depot, robot, rig):
    views = views_from(PhotoSession(depot.site, rig(robot.cameras)), POSE)
    fix = EdgeMethod(depot, 0.002).find(views, POSE.shifted((0.3, -0.2, 0.1)), trusted=True)
    assert fix.belief.pose.distance_to(POSE) < (0.005 if len(views) > 1 else 0.012)
    assert fix.belief.sigmas_to(POSE) < 4.5


def test_grey_racks_in_dim_haze(depot, robot):
    grey = {
        n: replace(t, parts=tuple(replace(p, colour=(140, 142, 145)) for p in t.parts)) if t.landmark else t
        for n, t in depot.site.types.items()
    }
    session = PhotoSession(
        replace(depot.site, types=grey), robot.cameras, conditions=Conditions(0.4, 0.1, 2.5)
    )
    fix = EdgeMethod(depot, 0.002).find(
        views_from(session, POSE), POSE.shifted((-0.1, 0.1, -0.05)), trusted=True
    )
    assert fix.belief.pose.distance_to(POSE) < 0.008


@pytest.mark.parametrize(
    "off", [(2.7, 0, 0), (-5.4, 0.1, 0), (0, 4.8, 0), (1.2, 0, 0), (0, 0, math.pi), (0, 0, 1.5)]
)
def test_a_wrong_hint_gives_the_true_pose_or_none(depot, photos, off):
    fix = EdgeMethod(depot, 0.002).find(views_from(photos, POSE), POSE.shifted(off), trusted=True)
    assert fix.belief is None or fix.belief.pose.distance_to(POSE) < 0.008
    assert fix.belief is not None or off[0] not in (2.7, -5.4), "a whole number of bays is put right"


def test_a_confident_prior_a_posts_width_off_is_not_followed(depot, photos):
    method, views = EdgeMethod(depot, 0.002), views_from(photos, POSE)
    method.find(views, POSE, trusted=True)
    fix = method.track(views, Belief.about(POSE.shifted((0.09, 0, 0)), 0.005, 0.002), audit=False)
    assert fix.belief is None
    assert fix.contradicts


def test_looser_racks_widen_the_covariance(depot, photos):
    views = views_from(photos, POSE)
    tight, loose = (
        EdgeMethod(depot, placement).find(views, POSE, True).belief for placement in (0.002, 0.01)
    )
    assert loose.position_sigma > 2 * tight.position_sigma
