"""With the real OpenRTM-aist: its tools, its example components, and the whole simulation."""

import importlib.util
import subprocess
import sys
from pathlib import Path

import pytest

from guideless.files.profile import read_profile
from guideless.rtm.idl import RTC, Guideless
from guideless.rtm.stamps import stamp
from tests.support.commands import eventually
from tests.support.network import BOTH_HOSTS, STARTING, connect, needs_openrtm
from tests.support.paths import ROOT

pytestmark = needs_openrtm

COMPONENTS = sorted((ROOT / "components").glob("[A-Z]*.py"))


def test_every_component_loads_in_rtcd_from_the_shipped_conf(network):
    network.start("rtcd", options={"manager.components.precreate": ",".join(f.stem for f in COMPONENTS)})
    assert {network[f"{file.stem}0"].state for file in COMPONENTS} == {"INACTIVE"}


@pytest.mark.parametrize("file", COMPONENTS, ids=lambda file: file.stem)
def test_rtcprof_lists_it_and_it_starts_alone(network, file):
    command = [sys.executable, "-m", "OpenRTM_aist.utils.rtcprof.rtcprof_python", file]
    assert f"type_name:{file.stem}" in subprocess.check_output(
        command, text=True, cwd=network.folder
    ).replace(" ", "")
    network.start([sys.executable, file], options={"manager.modules.preload": ""})
    assert network[f"{file.stem}0"].state == "INACTIVE"


@pytest.mark.parametrize("host", BOTH_HOSTS)
def test_data_passes_both_ways_with_openrtms_examples(network, host):
    examples = Path(importlib.util.find_spec("OpenRTM_aist").origin).parent / "examples"
    network.create(host, "Probe")
    network.create("rtcd", "ConsoleOut", options={"manager.modules.load_path": examples / "SimpleIO"})
    network.create("rtcd", "SeqOut", options={"manager.modules.load_path": examples / "SeqIO"})
    probe, printer, source = network["Probe0"], network["ConsoleOut0"], network["SequenceOutComponent0"]
    echo = network.listen(probe["echo"], RTC.TimedLong)
    assert connect(source["Long"], probe["number"]) and connect(probe["echo"], printer["in"])
    for each in (probe, printer, source):
        each.become("ACTIVE")
    assert eventually(echo.take)
    source.become("INACTIVE")
    network.feed(probe["number"], RTC.TimedLong).write(RTC.TimedLong(stamp(1), 424242))
    assert eventually(lambda: "424242" in network.log)


@pytest.mark.realtime
@pytest.mark.parametrize("hosts", [("rtcd",), ("rtcd", "built-in")], ids=["rtcd", "half and half"])
def test_the_simulation_reaches_its_goal_when_rtshell_assembles_it(network, hosts):
    profile = network.profile("simulation")
    members = read_profile(profile).members
    for first, host in enumerate(hosts):
        network.create(host, *(member.type_name for member in members[first :: len(hosts)]))
    components = {member.instance: network[member.instance] for member in members}
    network.shell("rtresurrect", profile)
    report = network.listen(components["ScenarioPlayer0"]["report"], Guideless.ScenarioReport)
    network.shell("rtstart", profile)
    eventually(lambda: report.latest and report.latest.finished, STARTING)
    assert not report.latest.failure
    assert len(report.latest.stopErrors) == 1 and max(report.latest.stopErrors) < 0.01
