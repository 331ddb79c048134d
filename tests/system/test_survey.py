"""`guideless survey`, and what its files are good for."""

import csv
import math
import shutil
from dataclasses import replace

import numpy as np
import pytest

from guideless.files.site_reader import read_site
from guideless.localisation.tracker import Status
from guideless.wiring.maps.robot_maps import RobotMaps
from tests.support.commands import guideless, one_line_error, score
from tests.support.drives import record
from tests.support.paths import EXAMPLES
from tests.support.photo_session import PhotoSession
from tests.support.surveys import changes_in, post_errors, replayed


def test_the_hall_is_surveyed_and_its_files_serve_on_another_day_and_without_hints(shared, tmp_path):
    hall, recordings, out = shared / "sites/hall", shared / "recordings", tmp_path / "first"
    files = [
        "--site",
        hall / "site.yaml",
        "--robot",
        shared / "robots/c/robot.yaml",
        "--control",
        hall / "control.csv",
    ]
    result = guideless("survey", recordings / "hall-survey", *files, "--out", out, timeout=900)
    assert result.returncode == 0, result.stderr
    out = out.rename(tmp_path / "moved")
    score("survey", shared / "truth/hall/as-built.csv", out)
    estimates, offsets = zip(*replayed(out, recordings / "hall-monday"), strict=True)
    errors = np.hypot(*np.transpose(offsets))
    sigmas = [np.sqrt(np.diag(e.belief.covariance))[:2] for e in estimates]
    assert all(each.status is Status.TRACKING for each in estimates)
    assert np.percentile(errors, 95) < 0.008 and errors.max() < 0.015
    assert (np.abs(offsets) < 3 * np.array(sigmas)).all(axis=1).mean() >= 0.95
    estimate, offset = replayed(out, recordings / "hall-monday", slice(8), hints=False)[-1]
    assert estimate.status is Status.TRACKING and math.hypot(*offset) < 0.015
    stills = [
        replayed(out, recordings / "hall-stills", slice(i, i + 1), hints=False)[0] for i in range(0, 16, 4)
    ]
    found = [math.hypot(*offset) for estimate, offset in stills if estimate.status is not Status.LOST]
    assert len(found) >= 2 and max(found) < 0.015


@pytest.mark.long
def test_a_site_of_meshes_is_surveyed_without_control_points(robot, tmp_path):
    drawing = shutil.copytree(EXAMPLES / "sites/depot", tmp_path / "depot") / "site.yaml"
    out = tmp_path / "out"
    tied = "  tied: {x: 5.4, y: 0, yaw_deg: 0, tied_to: frame-006}\n"
    tied += "markers: [{id: 2, x: -0.1, y: 1.75, yaw_deg: 180}]\n"
    drawing.write_text(drawing.read_text(encoding="utf-8") + tied, encoding="utf-8")
    site, before = read_site(drawing), drawing.read_bytes()
    photos = PhotoSession(site, robot.cameras, seed=1, as_built=True)
    built, drive = photos.world.as_built, record(tmp_path / "drive", photos)
    files = [drive.folder, "--site", drawing, "--robot", EXAMPLES / "robots/a/tape-measured.yaml"]
    assert "never overwritten" in one_line_error(guideless("survey", *files, "--out", drawing.parent))
    result = guideless("survey", *files, "--out", out, timeout=900)
    assert result.returncode == 0, result.stderr
    assert "control" in result.stdout and drawing.read_bytes() == before
    errors = post_errors(out, built)
    assert len(errors) >= 18 and np.median(errors) < 0.008 and errors.max() < 0.02
    assert changes_in(out) and changes_in(out).items() <= built.changes.items()

    surveyed = read_site(out / "site.yaml")
    drawn, found = ({each.id: each for each in each_site.objects} for each_site in (site, surveyed))
    assert all(
        each.pose.distance_to(drawn[name].pose) < 1e-4 for name, each in found.items() if not each.surveyed
    )
    shift = drawn["frame-006"].pose.offset_to(found["frame-006"].pose)
    assert site.places["tied"].offset_to(surveyed.places["tied"])[:2] == pytest.approx(shift[:2], abs=0.002)
    assert (surveyed.places["dock"], surveyed.markers) == (site.places["dock"], site.markers)
    with (out / "layout.csv").open(encoding="utf-8-sig") as file:
        assert {"id", "x", "y", "tolerance"} <= set(csv.DictReader(file).fieldnames)

    sent = RobotMaps.of_files(surveyed, [])
    assert [each.surveyed for each in sent.site.objects] == [each.surveyed for each in surveyed.objects]
    assert sent.site.markers == surveyed.markers
    assert sent.site_revision != RobotMaps.of_files(replace(surveyed, markers=()), []).site_revision
