import numpy as np
import trimesh

from guideless.geometry.pose import transform
from guideless.geometry.rays import Scene


def test_ranges_are_those_of_testing_every_triangle():
    random = np.random.default_rng(0)
    shapes = [np.array(trimesh.creation.icosphere(2).triangles), random.uniform(-1, 1, (40, 3, 3))]
    poses, shape_of = random.uniform(-4, 4, (8, 4)), np.arange(8) % 2
    directions = trimesh.unitize(random.normal(size=(300, 3)))
    placed = [transform(pose[:3], (0, 0, pose[3])) for pose in poses]
    world = np.concatenate(
        [shapes[k] @ m[:3, :3].T + m[:3, 3] for k, m in zip(shape_of, placed, strict=True)]
    )
    expected = []
    for direction in directions:
        sides = np.stack(
            [world[:, 1] - world[:, 0], world[:, 2] - world[:, 0], np.tile(-direction, (len(world), 1))], -1
        )
        u, v, t = np.linalg.solve(sides, -world[:, 0, :, None])[..., 0].T
        expected.append(t[(u >= 0) & (v >= 0) & (u + v <= 1) & (t > 0)].min(initial=np.inf))
    assert 20 < np.isfinite(expected).sum() < 280
    np.testing.assert_allclose(
        Scene.build(shapes, shape_of, poses).ranges(np.zeros(3), directions, 20), expected
    )
