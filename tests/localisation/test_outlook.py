import json
import math
from dataclasses import replace

import cv2
import pytest

from guideless.files.markers import Marker
from guideless.files.site import Floor
from guideless.files.site_reader import read_site
from guideless.geometry.pose import Pose
from guideless.localisation.belief import Belief, finished
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.outlook import Forecaster, Grade
from guideless.site.model import SiteModel
from tests.support.commands import guideless, one_line_error
from tests.support.paths import EXAMPLES, ROBOT
from tests.support.photo_session import PhotoSession
from tests.support.site_files import RACKING, written
from tests.support.views import views_from


def test_the_forecast_is_what_the_tracker_gets_in_an_open_yard(depot, robot):
    racks = tuple(each for each in depot.site.objects if "wall" not in each.type)
    model = SiteModel(replace(depot.site, floor=Floor((-70, 70), (-60, 60)), objects=racks))
    forecaster = Forecaster(model, robot.cameras)
    session = PhotoSession(model.site, robot.cameras)
    grades = []
    for pose in (Pose(-3, 4.8), Pose(-10, 4.8), Pose(-18, 4.8), Pose(7, -35)):
        sigma, method = forecaster.sigma_at(pose), EdgeMethod(model, RACK_TOLERANCE)
        fix = finished(method.track(views_from(session, pose), Belief.about(pose, 0.12, 0.01), False))
        grades.append(Grade.of(sigma))
        if grades[-1] is Grade.LOST:
            assert fix.belief is None or fix.belief.position_sigma > 0.1
        else:
            assert 0.5 < fix.belief.position_sigma / sigma < 2
    assert grades == list(Grade)


def test_with_nothing_in_view_a_robot_is_lost(depot, robot):
    assert Grade.of(Forecaster(depot.only([]), robot.cameras).sigma_at(Pose())) is Grade.LOST


def test_bays_look_alike_deep_in_an_aisle_unless_a_marker_is_in_view(robot):
    site, deep = read_site(EXAMPLES / "sites/centre/site.yaml"), Pose(39.85, 27.05)
    forecaster = Forecaster(SiteModel(site), robot.cameras)
    assert [forecaster.tells_its_place(pose) for pose in (deep, Pose(53.35, 27.05), Pose(22, 20))] == [
        False,
        False,
        True,
    ]
    for y, is_read in ((26.15, True), (22.05, False)):
        marked = replace(site, markers=(Marker(1, Pose(41.2, y, math.pi / 2), 1.0, 0.15),))
        assert Forecaster(SiteModel(marked), robot.cameras).tells_its_place(deep) == is_read


def reviewed(folder, status=0, **keys):
    result = guideless(
        "check", written(folder, **keys), "--robot", ROBOT, "--plot", folder / "plan.png", "--json"
    )
    assert result.returncode == status, result.stderr
    return json.loads(result.stdout)


def test_check_names_the_places_that_cannot_be_reached_or_are_lost_and_its_landmarks_help(tmp_path):
    room = (
        {"points": [[0, -3], [4, -3], [4, -1], [2.3, -1]], "height": 3},
        {"points": [[1.9, -1], [0, -1], [0, -3]], "height": 3},
    )
    places = {"aisle": (4, 1), "yard": (88, 0), "room": (2, -2), "tight": (4, 2.3)}
    site = {
        "floor": {"x": [-2, 90], "y": [-4, 4]},
        "walls": list(room),
        "racking": {"r": RACKING},
        "rows": [{"start": [0, 3], "bays": ["3 x 2.7"]}],
        "places": {name: {"x": x, "y": y} for name, (x, y) in places.items()},
    }
    facts = reviewed(tmp_path, 1, **site)
    causes = {name: each["cause"] for name, each in facts["unreachable_places"].items()}
    assert (causes, facts["lost_places"]) == ({"room": "NoRoute", "tight": "GoalInObstacle"}, ["yard"])
    assert facts["floor_percent"]["lost"] > 20
    assert (cv2.imread(str(tmp_path / "plan.png")) == (110, 120, 232)).all(axis=2).sum() > 10_000

    column = {"landmark": True, "parts": [{"box": [0.4, 0.4, 4], "at": [0, 0, 2]}]}
    columns = [{"type": "column", "at": [[at["x"], at["y"]] for at in facts["landmarks_would_help"]]}]
    mended = reviewed(tmp_path, 1, **site, types={"column": column}, objects=columns)
    assert mended["floor_percent"]["lost"] < facts["floor_percent"]["lost"] / 4


def test_once_the_markers_hang_where_check_says_it_asks_for_no_more(tmp_path):
    site = {
        "floor": {"x": [-1, 55], "y": [0, 2.9]},
        "racking": {"r": RACKING},
        "rows": [{"start": [0, 0], "bays": ["20 x 2.7"], "aisle": 1.8}],
    }
    facts = reviewed(tmp_path, **site)
    markers = [{"id": n, **each} for n, each in enumerate(facts["markers_would_help"])]
    assert markers and {(each["y"], each["yaw_deg"]) for each in markers} <= {(0.55, 90), (2.35, -90)}
    mended = reviewed(tmp_path, **site, markers=markers)
    assert not mended["markers_would_help"]
    assert mended["floor_percent"]["bays_look_alike"] < facts["floor_percent"]["bays_look_alike"]


@pytest.mark.parametrize(
    ("file", "picture", "words"),
    [(ROBOT, "a.png", "are for a site"), (EXAMPLES / "sites/depot/site.yaml", "a.svg", "must end in")],
)
def test_check_refuses_what_it_cannot_draw(tmp_path, file, picture, words):
    assert words in one_line_error(guideless("check", file, "--plot", tmp_path / picture))
