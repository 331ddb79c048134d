"""Other people's real files."""

import json

import pytest

from guideless.files.kinds import understand
from tests.support.commands import guideless, one_line_error

FACTS = {
    "calib/kalibr_camchain_radtan.yaml": {"kind": "calibration", "fx": 677.4954, "cy": 368.7975},
    "calib/opencv_webcamera_rtc.yml": {"fx": 690.87198143883597, "width": 640},
    "calib/ros_equidistant_rovio.yaml": {"fisheye": True, "width": 752},
    "calib/ros_plumb_bob_raspicam.yaml": {"fx": 999.461170663331, "fisheye": False},
    "calib/ros_rational_14coef.yaml": {"fy": 1527.10726},
    "rosmaps/nav2/depot.yaml": {"kind": "map", "width": 604, "height": 307, "unknown": 0},
    "rosmaps/ascii_p2/columbia.yaml": {"kind": "map"},
    "rosmaps/negate_yaw/testmap2.yaml": {"kind": "map"},
    "rtsprofile/other_choreonoid.xml": {"kind": "profile", "components": 2, "data_connectors": 1},
    "rtsprofile/rse_2015_navigation.xml": {"components": 8, "data_connectors": 8, "service_connectors": 4},
}
PROPERTIES = {
    "backslash_WebCamera20.conf": ("conf.default.camera_param_filename", r"..\..\camera.yml"),
    "eucjp_equals_storedRead.conf": ("rtc.manager.arch", "i386"),
    "sjis_configsample.conf": ("conf.mode0.str_param0", "日本語テスト"),
    "crlf_continued_rtcd.conf": ("logger.enable", "NO"),
}


@pytest.mark.parametrize("name", FACTS)
def test_facts(shared, name):
    facts = understand(shared / "public" / name)
    assert {key: facts[key] for key in FACTS[name]} == FACTS[name]


@pytest.mark.parametrize("name", PROPERTIES)
def test_properties(shared, name):
    key, value = PROPERTIES[name]
    assert understand(shared / "public/rtcconf" / name)["properties"][key] == value


def test_check_speaks_to_people_and_to_programs():
    assert "id side_wall-000, type side_wall" in guideless("check", "examples/sites/depot/layout.csv").stdout
    assert json.loads(guideless("check", "conf/rtc.conf", "--json").stdout)["kind"] == "conf"
    assert "no such file" in one_line_error(guideless("check", "gone.yaml"))
