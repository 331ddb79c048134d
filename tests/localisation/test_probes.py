"""The measurements, and their derivatives against finite differences."""

import math
from dataclasses import replace

import numpy as np
import pytest

from guideless.geometry.camera import Camera, Lens
from guideless.geometry.pose import Pose, Twist
from guideless.localisation.edges.fitter import EdgeFitter, Effort
from guideless.localisation.edges.paint import Paints
from guideless.localisation.edges.probes import probe
from guideless.localisation.edges.search import search
from guideless.localisation.edges.stance import Stance
from guideless.localisation.edges.tolerances import RACK_TOLERANCE, Tolerances
from guideless.localisation.survey import cameras as values
from guideless.localisation.survey.drive import Drive, Shot
from guideless.localisation.survey.sightings import fit_of, measure
from guideless.localisation.view import View
from guideless.rendering.visibility import EdgePoints
from tests.support.drives import record
from tests.support.photo_session import PhotoSession
from tests.support.views import views_from

POSE = Pose(6.3, 0.2, 0.1)


def offsets(before, after):
    return ((after.pixels - before.pixels) * before.normals).sum(axis=1)


def test_the_jacobian_is_that_of_finite_differences(depot, photos):
    views, stance, fitter = views_from(photos, POSE), Stance(POSE), EdgeFitter(depot, RACK_TOLERANCE)
    seen = (fitter.points(views, stance, Effort(40, (0, 0), 10)), depot.edges, fitter.tolerances)
    probes = probe(views, stance, *seen)
    for axis, column in zip(np.eye(6), probes.jacobian.T, strict=True):
        moved = probe(views, stance.moved(1e-6 * axis), *seen)
        np.testing.assert_allclose(offsets(probes, moved) / 1e-6, column, rtol=0.01, atol=1)


def test_the_derivatives_by_a_cameras_mount_lens_and_timing_are_those_of_finite_differences(
    depot, robot, tmp_path
):
    cameras = {"left": replace(robot.cameras["left"], delay=0.03, readout=0.02)}
    recorded = record(tmp_path, PhotoSession(depot.site, cameras), legs=[(2.5, Twist(0.7, 0.1, 0.1))])
    drive, fitter = Drive(*recorded.read(cameras)), EdgeFitter(depot, RACK_TOLERANCE)
    rough = Shot(drive, drive.rows[-1], Stance(recorded.truth[-1]), Twist())
    (shot, seen), fit = measure(fitter, cameras, rough), fit_of(fitter, cameras, rough)
    matched = (fit.probes.points.positions[:, None] == seen.positions).all(axis=2).any(axis=1)

    def probes_with(step):
        views = shot.views({"left": values.changed(cameras["left"], step)})
        return probe(views, shot.stance, [fit.probes.points], depot.edges, fitter.tolerances)

    for axis, column, name in zip(np.eye(16), seen.by_camera.T, values.VALUES, strict=True):
        rates = offsets(probes_with(0 * axis), probes_with(1e-5 * axis))[matched] / 1e-5
        # Left out are the shutter's effect on the other derivatives, and the odometry's noise within a read-out.
        share = 0.1 if name == "delay" else 0.05
        assert abs(rates - column).max() < share * abs(column).max(), name


@pytest.mark.parametrize("degrees", [0, 20, 44, 70, 90, 135])
def test_an_edge_is_found_to_a_twentieth_of_a_pixel(depot, degrees):
    camera = Camera("c", Lens(200, 200, 200, 200, 100, 100), (0, 0, 0), (0, 0, 0))
    normal = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])
    across = (np.dstack(np.meshgrid(range(200), range(200))) - 100) @ normal - 2.3
    view = View.of(camera, (120 + 60 * np.tanh(across / 1.2)).round().astype(np.uint8))
    reals, wholes = np.array([[0.5], [0], [50], [10]]), np.zeros((3, 1), int)
    points = EdgePoints(np.array([[1.0, 0, 0]]), np.array([[0, normal[1], -normal[0]]]), *reals, *wholes)
    probes = probe([view], Stance(Pose()), [points], depot.edges, Tolerances.of(depot, RACK_TOLERANCE))
    found = search([view], [Paints([(120, 120, 120)] * 9).palette(view)], probes, np.array([7.0]))
    assert np.count_nonzero(found.confidence) == 1
    assert found.offsets[0, 0] * (probes.normals[0] @ normal) == pytest.approx(2.3, abs=0.05)


def test_under_a_rolling_shutter_each_row_is_seen_from_where_the_body_is_then(depot, robot):
    camera, twist = replace(robot.cameras["left"], readout=0.03), Twist(1.0, 0.2, -0.8)
    image, fitter = np.zeros((480, 640, 3), np.uint8), EdgeFitter(depot, RACK_TOLERANCE)
    moving, still = [View.of(camera, image, twist=twist)], [View.of(camera, image)]
    seen = (fitter.points(still, Stance(POSE), Effort(40, (0, 0), 10)), depot.edges, fitter.tolerances)
    rolled = probe(moving, Stance(POSE), *seen)
    assert abs(offsets(probe(still, Stance(POSE), *seen), rolled)).max() > 5
    for i, row in enumerate(rolled.pixels[:, 1]):
        then = probe(still, Stance(POSE @ twist.over(0.03 * (row / 480 - 0.5))), *seen)
        assert abs(offsets(rolled, then)[i]) < 0.3
