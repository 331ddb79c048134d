"""The shipped profiles through `guideless run`, and the copy of them that `guideless init` makes."""

import pytest

from guideless.rtm.idl import Guideless
from tests.support.commands import eventually, guideless, one_line_error
from tests.support.network import STARTING, interrupt


def started(network, profile, **values):
    options = {f"Guideless.all.conf.default.{name}": value for name, value in values.items()}
    process = network.start("built-in", f"rtsystems/{profile}.xml", options=options)
    assert eventually(lambda: "Ctrl-C stops them" in network.log or process.poll(), STARTING) is True
    return process


@pytest.mark.realtime
def test_the_fleet_reaches_a_goal(network):
    process = started(network, "fleet")
    report = network.listen(network["ScenarioPlayer0"]["report"], Guideless.ScenarioReport)
    eventually(lambda: report.latest and (report.latest.stopErrors or report.latest.failure), STARTING)
    assert not report.latest.failure and report.latest.stopErrors[0] < 0.01
    assert interrupt(process) == 0


@pytest.mark.realtime
def test_a_recording_is_replayed_into_the_localizer(network, shared):
    started(network, "replay", Source=shared / "recordings/depot-drive")
    heard = network.listen(network["Localizer0"]["localization"], Guideless.Localization)
    assert eventually(lambda: heard.latest and heard.latest.status == Guideless.TRACKING)


def test_init_makes_a_folder_that_works_and_overwrites_nothing(tmp_path):
    folder = tmp_path / "現場"
    assert guideless("init", folder).returncode == 0
    assert "robots: 1" in guideless("check", "examples/scenarios/depot-tour.yaml", cwd=folder).stdout
    (folder / "conf/Drive.conf").write_text("mine")
    assert "Drive.conf: exists" in one_line_error(guideless("init", folder))
    assert (folder / "conf/Drive.conf").read_text() == "mine"
