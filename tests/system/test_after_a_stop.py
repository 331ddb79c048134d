"""What an operator can learn after a stop, on `guideless demo --console`."""

import csv
import zipfile

import pytest

from benchmarks.common import write_yaml
from tests.console.browser import chromium, expect, opened
from tests.console.launch import launched, wait_for
from tests.support.commands import guideless
from tests.support.paths import COURSE, DEPOT, ROBOT

pytestmark = pytest.mark.realtime


def demo(folder, *options, **keys):
    mission = {"start": {"x": 1, "y": 0}, "goals": [{"x": 5, "y": 0}]}
    scenario = write_yaml(folder / "scenario.yaml", site=COURSE, robot=ROBOT, robots=[mission], **keys)
    return launched(
        folder, "demo", "--scenario", scenario, "--lockstep", "--out", folder, "--console", 0, *options
    )


def test_the_page_links_a_loss_to_a_recording_that_replays_it(tmp_path):
    dark = {"dark": ["front", "rear", "left", "right"], "from": 3}
    with demo(tmp_path, faults=[dark]) as system, chromium() as browser, opened(browser, system.link) as page:
        with page.expect_download(timeout=120_000) as download:
            page.locator("#history .recording:visible").first.click(timeout=120_000)
        expect(page.locator("#history")).to_contain_text("DarkImages")
        with zipfile.ZipFile(download.value.path()) as archive:
            archive.extractall(tmp_path / "unpacked")
        (listed,) = system.api.get("/api/robots/1/recordings").json()
        assert system.api.get(listed["url"] + "x").status_code == 404
    files = "--site", COURSE, "--robot", ROBOT, "--out", tmp_path / "poses.csv"
    result = guideless("localize", tmp_path / "unpacked" / listed["name"], *files)
    statuses = [row["status"] for row in csv.DictReader((tmp_path / "poses.csv").read_text().splitlines())]
    assert statuses.count("tracking") >= 6 and statuses[-1] == "lost", (statuses, result.stderr)


def test_a_robot_with_another_site_than_the_simulators_says_so(tmp_path):
    with demo(tmp_path, "-o", f"Guideless.MapBuilder.conf.default.SiteFile:{DEPOT}") as system:
        wait_for(lambda: system.robot["cause"] == "OtherSite")
        assert "site course" in system.robot["problem"] and "robot depot" in system.robot["problem"]
