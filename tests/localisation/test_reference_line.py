import math

import numpy as np
import pytest

from guideless.geometry.pose import Pose
from guideless.localisation.belief import finished
from guideless.localisation.methods import make_method
from guideless.localisation.reference_line.row_ends import position_from_bearings
from guideless.localisation.site_views import SiteViews
from guideless.localisation.view import View
from tests.support.photo_session import PhotoSession

POSE = Pose(5, 0.3, 0.02)


@pytest.fixture(scope="module")
def views(course, robot):
    return [
        View.of(robot.cameras[each.camera], each.image)
        for each in PhotoSession(course.site, robot.cameras).frames(0, POSE)
    ]


def test_two_bearings_and_a_heading_give_the_position(views):
    lines = np.array([(9.75, 1.0), (9.75, -1.0)])
    towards = POSE.inverse().apply(lines) - views[0].body_from_camera[:2, 3]
    found = position_from_bearings(
        [(views[0], lines, np.arctan2(towards[:, 1], towards[:, 0]))], POSE.yaw, Pose()
    )
    np.testing.assert_allclose(found.offset_to(POSE), 0, atol=1e-9)


def test_agreement_peaks_at_the_true_pose(course, robot, views):
    poses = [POSE.shifted((dx, 0, 0)) for dx in np.linspace(-0.08, 0.08, 9)]
    (shares,) = SiteViews(course, robot.cameras).agreement([("left", views[2].image, poses)])
    assert np.argmax(shares[:, 0]) == 4
    assert 0.5 < shares[4, 0] <= 1


@pytest.mark.parametrize("name", ["reference-line", "reference-line-per-axis"])
def test_a_still_settles_within_the_reports_accuracy(course, robot, views, name):
    method = make_method(name, course, robot.cameras, 0.002)
    fix = finished(method.find(views, POSE.shifted((0.08, -0.06, 0.04)), True))
    assert fix.belief.pose.distance_to(POSE) < 0.015
    assert abs(fix.belief.pose.turn_to(POSE)) < math.radians(0.3)
