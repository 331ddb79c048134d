"""`guideless init --server`."""

import shutil
import subprocess

import pytest
from lxml import etree

from guideless.files.conf import items_of, read_conf
from guideless.files.profile import read_profile
from guideless.files.scenario import read_scenario
from tests.support.commands import guideless, one_line_error


def contents(folder):
    return {
        each.relative_to(folder).as_posix(): each.read_bytes() for each in folder.rglob("*") if each.is_file()
    }


@pytest.fixture(scope="module")
def three(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plant") / "冷凍 倉庫"
    assert (
        guideless("init", folder, "--server", "--vehicles", 3, "--office-address", "10.1.2.10").returncode
        == 0
    )
    return folder


@pytest.fixture
def plant(three, tmp_path):
    return shutil.copytree(three, tmp_path / "plant")


def test_every_component_has_a_name_of_its_own_and_one_host(three):
    for name in ("vehicle.xml", "simulated.xml"):
        profiles = {three / "office": "office.xml"} | {three / f"vehicle-{n}": name for n in (1, 2, 3)}
        made, awaited = [], set()
        for folder, file in profiles.items():
            elsewhere = set(items_of(read_conf(folder / "rtc.conf").get("guideless.elsewhere", "")))
            members = {member.instance for member in read_profile(folder / file).members}
            made, awaited = [*made, *members - elsewhere], awaited | members & elsewhere
        assert len(made) == len(set(made)) >= 2 + 3 * 9 and {"FleetManager0", "InventGUI0"} <= awaited <= set(
            made
        )


def test_a_fourth_is_added_as_the_third_has_become_and_the_office_learns_of_it(plant):
    for file in ("vehicle-3/conf/Drive.conf", "vehicle-3/robot/robot.yaml", "office/conf/FleetManager.conf"):
        (plant / file).write_text((plant / file).read_text() + "# ours\n")
    before = contents(plant)
    result = guideless("init", plant, "--server", "--vehicles", 4)
    after = contents(plant)
    assert result.returncode == 0 and "restart the office" in result.stdout
    changed = {name for name in before if before[name] != after[name]}
    assert changed == {"office/conf/FleetManager.conf", "office/conf/InventGUI.conf"}
    assert {read_conf(plant / name)["conf.default.Robots"] for name in changed} == {"1,2,3,4"}
    assert all(
        b"# ours" in after[name]
        for name in (
            "vehicle-4/conf/Drive.conf",
            "vehicle-4/robot/robot.yaml",
            "office/conf/FleetManager.conf",
        )
    )
    conf = read_conf(plant / "vehicle-4/rtc.conf")
    assert (conf["corba.nameservers"], conf["corba.endpoints"]) == ("10.1.2.10", "10.1.2.14:")
    assert "FleetManager0.robot4" in {
        str(each.source) for each in read_profile(plant / "vehicle-4/vehicle.xml").connectors
    }
    starts = [mission.start for mission in read_scenario(plant / "vehicle-4/scenario.yaml").missions]
    assert (
        len(set(starts)) == 4
        and starts[2] == read_scenario(plant / "vehicle-3/scenario.yaml").missions[2].start
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--vehicles", 2), "none is removed"),
        (("--vehicles", 0), "from 1 to"),
        (("--vehicles", 4, "--office-address", "10.9.9.9"), "the office is at 10.1.2.10"),
        (("--vehicles", 4, "--vehicle-address", "a b"), "not an IPv4 address"),
        (("--vehicles", 4, "--vehicle-address", "10.1.2.12"), "vehicle-2"),
    ],
)
def test_a_slip_changes_nothing(plant, options, words):
    before = contents(plant)
    assert (
        words in one_line_error(guideless("init", plant, "--server", *options)) and contents(plant) == before
    )


def test_the_profiles_validate(shared, three):
    validator = etree.XMLSchema(etree.parse(shared / "public/xsd/RtsProfile_ext.xsd"))
    assert [validator.validate(etree.fromstring(file.read_bytes())) for file in three.glob("*/*.xml")] == [
        True
    ] * 7


def test_systemd_accepts_the_units(three):
    if not shutil.which("systemd-analyze"):
        pytest.skip("systemd is not installed")
    result = subprocess.run(
        ["systemd-analyze", "verify", *three.glob("*/*.service")], capture_output=True, text=True
    )
    assert (result.returncode, len(list(three.glob("*/*.service")))) == (0, 4), result.stderr


def test_folders_that_have_gone_are_made_again_and_no_fault_of_the_simulation_stops_that(plant):
    for name in ("office", "vehicle-1"):
        shutil.rmtree(plant / name)
    (plant / "vehicle-3/scenario.yaml").write_text("")
    (plant / "vehicle-3/site/site.yaml").rename(plant / "vehicle-3/site/mine.yaml")
    conf = plant / "vehicle-3/conf/MapBuilder.conf"
    conf.write_text(conf.read_text().replace("site/site.yaml", "site/mine.yaml"))
    assert guideless("init", plant, "--server", "--vehicles", 4).returncode == 0
    confs = [read_conf(plant / name / "rtc.conf") for name in ("office", "vehicle-1", "vehicle-4")]
    assert [each["corba.endpoints"] for each in confs] == ["10.1.2.10:", "10.1.2.11:", "10.1.2.14:"]
    assert {each["corba.nameservers"] for each in confs} == {"10.1.2.10"}
    assert read_scenario(plant / "vehicle-4/scenario.yaml").site_file.name == "mine.yaml"
