import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from guideless.geometry.pose import Pose, Twist, transform

poses = st.builds(Pose, st.floats(-50, 50), st.floats(-50, 50), st.floats(-10, 10))


@given(poses, poses)
def test_composition_is_the_product_of_the_matrices(a, b):
    np.testing.assert_allclose((a @ b).matrix(), a.matrix() @ b.matrix(), atol=1e-9)
    np.testing.assert_allclose((a @ a.inverse()).matrix(), np.eye(4), atol=1e-9)


@given(poses, poses)
def test_the_twist_to_a_pose_reaches_it(a, b):
    np.testing.assert_allclose((a @ a.twist_to(b, 2.0).over(2.0)).offset_to(b), 0, atol=1e-6)


def test_a_quarter_circle():
    end = Twist(1, 0, 1).over(math.pi / 2)
    assert (end.x, end.y, end.yaw) == pytest.approx((1, 1, math.pi / 2))


def test_turning_goes_the_shorter_way():
    assert abs(Pose(yaw=3).towards(Pose(yaw=-3), 0.5).yaw) == pytest.approx(math.pi)


def test_roll_pitch_and_yaw_are_urdfs():
    expected = Rotation.from_euler("xyz", (0.3, -0.7, 2.1)).as_matrix()
    np.testing.assert_allclose(transform((0, 0, 0), (0.3, -0.7, 2.1))[:3, :3], expected, atol=1e-12)
