"""The profiles, .conf files and reference page that are made from the declarations."""

import itertools

import pytest
from lxml import etree

from guideless.files.conf import read_conf, under
from guideless.files.profile import read_profile
from guideless.rtm import Parameter
from guideless.rtm.hosts.loader import load_component
from tests.support.paths import ROOT
from tools.generate import generated

COMPONENTS = sorted((ROOT / "components").glob("[A-Z]*.py"))
SYSTEMS = sorted((ROOT / "rtsystems").glob("*.xml"))


def test_they_are_up_to_date():
    stale = [str(path) for path, text in generated().items() if path.read_text() != text]
    assert not stale, "run `make generated`"


@pytest.mark.parametrize("file", COMPONENTS, ids=lambda file: file.stem)
def test_each_component_has_its_conf_with_every_parameter(file):
    declaration, rtc_conf = load_component(file), read_conf(ROOT / "conf/rtc.conf")
    values = under(read_conf(ROOT / rtc_conf[f"Guideless.{file.stem}.config_file"]), "conf.default")
    assert declaration.parse(values).keys() == values.keys() == declaration.declared(Parameter).keys()
    assert file.name in rtc_conf["manager.modules.preload"]


@pytest.mark.parametrize(
    ("schema", "files"),
    [
        ("RtsProfile_ext.xsd", SYSTEMS),
        ("RtcProfile_ext.xsd", sorted(ROOT.glob("components/profiles/*/RTC.xml"))),
    ],
)
def test_profiles_validate(shared, schema, files):
    validator = etree.XMLSchema(etree.parse(shared / "public/xsd" / schema))
    assert files
    for file in files:
        assert validator.validate(etree.parse(file)), f"{file}: {validator.error_log.last_error}"


@pytest.mark.parametrize("file", SYSTEMS, ids=lambda file: file.stem)
def test_no_two_components_cover_each_other_in_the_diagram(file):
    for a, b in itertools.combinations(read_profile(file).members, 2):
        assert abs(a.position[0] - b.position[0]) >= 300 or abs(a.position[1] - b.position[1]) >= 150, (a, b)


def test_the_shipped_configuration_listens_on_loopback_only():
    assert read_conf(ROOT / "conf/rtc.conf")["corba.endpoints"] == "127.0.0.1:"
