"""What `guideless init` copied in earlier releases runs unchanged."""

import io
import subprocess
import tarfile

import pytest

from guideless.files.profile import PortName, read_profile
from guideless.rtm import Guideless
from guideless.rtm.clock import LockStepClock
from guideless.rtm.hosts.builtin.naming import free_port
from guideless.rtm.hosts.builtin.settings import Settings
from guideless.rtm.hosts.builtin.system import running
from tests.support.paths import ROOT

RELEASES = ["ebb857b", "8aa6aa5", "b0f6df5", "c6956eb"]


@pytest.fixture(params=RELEASES)
def folder(request, tmp_path):
    archive = subprocess.run(
        ["git", "archive", request.param, "conf", "examples", "rtsystems"], cwd=ROOT, capture_output=True
    )
    if archive.returncode:
        pytest.skip("the project's history is absent")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        for member in (each for each in files if each.isfile()):
            (tmp_path / member.name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / member.name).write_bytes(files.extractfile(member).read())
    return tmp_path


def test_the_simulation_reaches_its_goal_without_a_word_about_the_files(folder):
    keys = {"corba.nameservers": f"localhost:{free_port()}", "logger.file_name": "log"}
    settings = Settings(folder / "conf/rtc.conf", keys, folder)
    profile = read_profile(folder / "rtsystems/simulation.xml")
    with running(settings, profile, LockStepClock(), private_names=True) as (host, assembly):
        report = assembly.listen(PortName("ScenarioPlayer0", "report"), Guideless.ScenarioReport)
        while not (report.latest and report.latest.finished):
            host.pass_time(1.0)
    assert not report.latest.failure and max(report.latest.stopErrors) < 0.01
    assert "ignored" not in (folder / "log").read_text()
