"""The operator's main flows, in Chromium, on one `guideless demo --console`. Each leaves the robot idle."""

import math
import signal
import time

import pytest

from guideless.rtm.hosts.builtin.naming import free_port
from tests.console.browser import chromium, drag, expect, opened, pixel
from tests.console.launch import launched, wait_for
from tests.support.paths import COURSE, ROBOT

pytestmark = pytest.mark.realtime

SCENARIO = f"""
format: 1
site: {COURSE}
robot: {ROBOT}
robots:
  - start: {{x: 1.0, y: 0.0, yaw_deg: 0}}
    goals: [{{x: 1.2, y: 0.0, yaw_deg: 0}}]
"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def demo(browser, tmp_path_factory):
    folder, port = tmp_path_factory.mktemp("console"), free_port()
    (folder / "scenario.yaml").write_text(SCENARIO)
    options = "--scenario", folder / "scenario.yaml", "--out", folder, "--console", port
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TMPDIR", str(folder))  # where the demo keeps what it exports
        with launched(folder, "demo", *options) as demo:
            patch.undo()
            assert demo.api.base_url.port == port
            demo.wait_for_orders(1)
            yield demo


@pytest.fixture
def page(browser, demo):
    with opened(browser, demo.link) as page:
        shows(page, "Idle")
        yield page


def shows(page, words):
    expect(page.locator(".robot")).to_contain_text(words)


def where(demo):
    pose = demo.robot["pose"]
    return pose["x"], pose["y"]


def moves(demo, metres=0.1):
    start = where(demo)
    wait_for(lambda: math.dist(where(demo), start) > metres)


def stands(demo):
    start = where(demo)
    time.sleep(0.5)
    return math.dist(where(demo), start) < 0.01


def hold(page, button):
    page.get_by_label(button).hover()
    page.mouse.down()


def test_each_camera_is_shown_with_whether_it_contributes(page):
    expect(page.locator("#cameras figure")).to_have_count(4)
    expect(page.locator("#cameras")).to_contain_text("front · in use")
    wait_for(
        lambda: page.evaluate("[...document.querySelectorAll('#cameras img')].every(i => i.naturalWidth)")
    )
    shows(page, "%")


def test_a_click_on_a_point_sends_the_robot_there(page, demo):
    goal = (where(demo)[0] + 0.8, 0.1)
    page.mouse.click(*pixel(page, *goal))
    page.click("#offer-send")
    shows(page, "Driving")
    expect(page.locator("#orders li").first).to_contain_text("Done")
    assert math.dist(where(demo), goal) < 0.04


def test_an_order_to_a_place_is_paused_jogged_resumed_stopped_with_all_and_cancelled(page, demo):
    page.click("[data-place=far_end] circle:not(.reach)")
    page.click("#offer-send")
    order = page.locator("#orders li", has_text="far_end")
    moves(demo)
    assert page.get_attribute("#plan .route", "points")
    order.get_by_text("Pause", exact=True).click()
    shows(page, "Paused")
    assert stands(demo)
    hold(page, "Forward")
    moves(demo, 0.05)
    page.mouse.up()
    shows(page, "Paused")
    order.get_by_text("Resume").click()
    moves(demo)
    page.click("#stop")
    shows(page, "Idle")
    assert stands(demo)
    page.click("#go-on")
    moves(demo)
    order.get_by_text("Cancel", exact=True).click()
    expect(order).to_contain_text("Cancelled")
    shows(page, "Idle")
    assert stands(demo)


def test_a_fault_is_released_once_its_cause_has_gone(page, demo):
    demo.configure("Simulator0", "Bumper", "YES")
    shows(page, "Clear the cause")
    page.click(".release")
    expect(page.locator(".toast")).to_contain_text("The bumper is still pressed")
    demo.configure("Simulator0", "Bumper", "NO")
    page.click(".release")
    shows(page, "Idle")


def test_a_dragged_hint_is_checked_by_the_cameras(page, demo):
    x, y = where(demo)
    for end, outcome in (((x + 1, y + 1), "The hint was refused"), ((x + 2, y), "Tracking")):
        page.click("[data-tool=hint]")
        drag(page, pixel(page, x + 0.08, y), pixel(page, *end))
        shows(page, outcome)
    assert math.dist(where(demo), (x, y)) < 0.02


@pytest.mark.parametrize("ending", ["let go", "page closed", "link cut"])
def test_a_jog_moves_while_held_and_then_stops(page, demo, ending):
    start = where(demo)
    hold(page, "Back")
    moves(demo)
    shows(page, "By hand")
    expect(page.locator(".toast")).to_have_count(0, timeout=1)
    {"let go": page.mouse.up, "page closed": page.close, "link cut": lambda: page.context.set_offline(True)}[
        ending
    ]()
    ended = where(demo)
    wait_for(lambda: demo.robot["state"] == "idle")
    assert where(demo)[0] < start[0]
    assert math.dist(where(demo), ended) < 0.25


def test_a_box_is_seen_exported_and_forgotten_once_taken_away(page, demo):
    spot = (where(demo)[0] + 2, 0)

    def seen():
        cells = demo.api.get("/api/obstacles").json()["cells"]
        return any(math.dist((x, y), spot) < 0.5 and probability > 0.7 for x, y, probability in cells)

    assert not seen()
    page.click("[data-tool=box]")
    page.mouse.click(*pixel(page, *spot))
    wait_for(seen)
    expect(page.locator("#plan .obstacles").last).not_to_have_attribute("d", "")
    page.click("#export")
    wait_for(lambda: list(demo.folder.rglob("probabilities-*.npz")))
    page.click("#plan .box")
    expect(page.locator("#plan .box")).to_have_count(0)
    wait_for(lambda: not seen())


def test_stale_data_looks_stale_and_the_page_reconnects(page, demo):
    demo.process.send_signal(signal.SIGSTOP)
    try:
        expect(page.locator("#link")).to_have_text("No data")
        expect(page.locator("#plan")).to_have_css("filter", "grayscale(1)")
        expect(page.locator("#banner")).to_contain_text("The link is down")
        expect(page.locator("#banner")).to_contain_text("s old")
    finally:
        demo.process.send_signal(signal.SIGCONT)
    expect(page.locator("#link")).to_have_text("Live")
    expect(page.locator("#plan")).to_have_css("filter", "none")
    shows(page, "Tracking")
