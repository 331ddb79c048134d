from dataclasses import replace

import cv2
import numpy as np
import pytest

from guideless.geometry.pose import Pose, Twist
from guideless.localisation.overlay import visible_segments
from guideless.rendering.raster import Mesh
from guideless.rendering.render import ModelRenderer
from guideless.rendering.visibility import Visibility
from tests.support.photo_session import PhotoSession
from tests.support.sites import UTM, moved_site, site_of_boxes, with_ceiling

POSE = Pose(6.3, 0.2, 0.1)


def points_seen(model, camera, pose=POSE):
    return Visibility(model).edge_points(camera.lens, pose.matrix() @ camera.body_from_camera, 10)


def test_hidden_edges_are_left_out(robot):
    model = site_of_boxes((-9, -9, 9, 9), [(3, -1, 3.2, 1), (5, -0.2, 5.2, 0.2)])
    points = points_seen(model, robot.cameras["front"], Pose())
    assert set(points.objects) == {0}
    np.testing.assert_allclose(points.positions[:, 0], 3)


def test_sight_ends_where_members_are_thinner_than_a_pixel_and_not_at_a_distance(depot, robot):
    counts = [
        len(
            points_seen(
                depot.only(np.flatnonzero(depot.landmark)), robot.cameras["front"], Pose(-far, 4.8)
            ).objects
        )
        for far in (35, 150)
    ]
    assert counts[0] > 50
    assert counts[1] == 0


def test_a_ceiling_hides_nothing_that_is_under_it(depot, robot):
    covered = with_ceiling(depot, landmark=True)
    before, after = (points_seen(model, robot.cameras["front"]) for model in (depot, covered))
    assert np.count_nonzero(depot.landmark[before.objects]) > 200
    is_a_rack = np.append(depot.landmark, False)
    np.testing.assert_array_equal(
        after.positions[is_a_rack[after.objects]], before.positions[is_a_rack[before.objects]]
    )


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


def test_opengl_draws_the_same_in_survey_coordinates(depot, robot):
    camera, masks = robot.cameras["rear"], []
    for shift in (Pose(), UTM):
        renderer = ModelRenderer()
        renderer.load(Mesh.of_site(moved_site(depot, shift)).lit())
        (view,) = renderer.render([(camera.lens, (shift @ POSE).matrix() @ camera.body_from_camera)])
        masks.append(view.landmark.copy())
    assert masks[0].mean() > 0.05
    assert np.mean(masks[0] != masks[1]) < 0.0005


@pytest.mark.parametrize("readout", [0.03, -0.03])
def test_an_overlay_follows_the_rolling_shutter(course, robot, readout):
    camera, twist, pose = replace(robot.cameras["left"], readout=readout), Twist(1.0, 0, 1.0), Pose(5, 0)
    image = PhotoSession(course.site, {"left": camera}).frame("left", 0, pose, twist).image
    gradient = cv2.GaussianBlur(abs(cv2.Sobel(image, cv2.CV_32F, 1, 0)).sum(axis=2), (3, 3), 0)

    def contrast(twist):
        u, v = visible_segments(Visibility(course), camera, pose, twist).mean(axis=1).round().astype(int).T
        return gradient[v.clip(0, 479), u.clip(0, 639)].mean()

    assert contrast(twist) > 1.2 * contrast(None)
