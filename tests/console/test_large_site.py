"""The page with the distribution centre on it."""

from itertools import combinations

import pytest

from guideless.causes import Cause, Reason
from guideless.files.site_reader import read_site
from guideless.fleet.history import Event, Kind
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel
from tests.console.browser import chromium, drag, expect, opened, pixel
from tests.console.office import FleetStandIn, console
from tests.support.commands import eventually
from tests.support.paths import EXAMPLES

pytestmark = pytest.mark.realtime

DESKTOP, TABLET = {"width": 1600, "height": 950}, {"width": 820, "height": 1180}


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def fleet(tmp_path):
    fleet = FleetStandIn(SiteModel(read_site(EXAMPLES / "sites/centre/site.yaml")).in_the_way_of(1), tmp_path)
    fleet.pose = Pose(26.35, 27.05)
    return fleet


@pytest.fixture
def page(browser, fleet, request):
    size = getattr(request, "param", DESKTOP)
    with console(fleet) as (bench, _), opened(browser, bench.component.link, viewport=size) as page:
        page.wait_for_selector(".place")
        yield page


def labels(page):
    script = "all => all.map(each => [each.textContent, each.getBoundingClientRect().toJSON()])"
    return dict(page.locator(".place text").evaluate_all(script))


def overlap(a, b):
    return (
        a["left"] < b["right"]
        and b["left"] < a["right"]
        and a["top"] < b["bottom"]
        and b["top"] < a["bottom"]
    )


@pytest.mark.parametrize("page", [DESKTOP, TABLET], indirect=True)
def test_labels_never_touch_and_the_robot_is_on_top(page):
    whole = labels(page)
    assert {"dock20", "pack", "charger"} < whole.keys() and len(whole) < 80
    assert not any(overlap(*pair) for pair in combinations(whole.values(), 2))
    on_top = "([x, y]) => document.elementFromPoint(x, y).closest('[data-robot]')?.dataset.robot"
    eventually(lambda: page.evaluate(on_top, pixel(page, 26.35, 27.05)) == "1")
    for _ in range(6):
        page.click("#zoom-in")
    eventually(lambda: {"06-08-1 +2", "06-09-1 +2"} < labels(page).keys())
    assert not any(overlap(*pair) for pair in combinations(labels(page).values(), 2))


@pytest.mark.parametrize("typed", ["08-12-2", "8-12-2", "08122", "０８ １２ ２"])
def test_a_place_is_found_by_its_code(page, fleet, typed):
    page.fill("#find", typed)
    page.press("#find", "Enter")
    expect(page.locator("#offer-text")).to_have_text("Send robot 1 to 08-12-2?")
    plan = page.locator("#plan").bounding_box()
    assert pixel(page, 56.05, 31.15)[0] == pytest.approx(plan["width"] / 2, abs=1)
    page.click("#offer-send")
    assert [each.place for each in eventually(lambda: list(fleet.book.open.values()))] == ["08-12-2"]


def test_a_tap_picks_the_nearest_spot_and_offers_all_its_places(page):
    page.mouse.click(*pixel(page, 56.05 + 1.1, 31.15 - 0.4))
    expect(page.locator("#alternatives button")).to_have_text(["08-12-1", "08-12-2", "08-12-3"])
    page.click("#alternatives >> text=08-12-3")
    expect(page.locator("#offer-text")).to_contain_text("08-12-3")
    page.fill("#find", "no such")
    expect(page.locator("#found")).to_contain_text("No place has such a code")


def test_a_robot_is_followed_until_the_plan_is_dragged(page, fleet):
    page.wait_for_selector("[data-robot]")
    page.click("#follow")
    middle = pixel(page, 26.35, 27.05)
    fleet.pose = Pose(70, 10.65)
    eventually(lambda: pixel(page, 70, 10.65) == pytest.approx(middle, abs=1))
    expect(page.locator("[data-place='03-17-1'], [data-place='03-18-1']").first).to_be_visible()
    drag(page, (300, 300), (400, 300))
    expect(page.locator("#follow")).to_have_attribute("aria-pressed", "false")


def test_the_history_is_filtered_and_paged(page, fleet):
    fleet.history.add(
        Event(Kind.POSE, "lost", 1, reason=Reason(Cause.DARK_IMAGES, "dark"), pose=Pose(70, 10.65))
    )
    for order in range(1, 41):
        fleet.history.add(Event(Kind.ORDER, "done", 1, order, "pack"))
    expect(page.locator("#history li")).to_have_count(30)
    page.click("#older")
    expect(page.locator("#history li")).to_have_count(41)
    page.select_option("#history-filter", "troubles")
    expect(page.locator("#history li")).to_have_count(1)
    expect(page.locator("#history li")).to_contain_text("clean the lenses. [DarkImages]")
    page.click("#history .where")
    expect(page.locator(".ghost")).to_be_visible()


def test_a_code_without_its_zeros_is_not_taken_for_one_with_other_separators(page):
    script = """async typed => {
        const { Spots } = await import("/page/spots.js"), at = { x: 0, y: 0 };
        const spots = new Spots({ "B-01-12": at, "B-11-2": at, "01L-04-3": at });
        return typed.map((text) => spots.find(text)[0]);
    }"""
    assert page.evaluate(script, ["B-1-12", "b 11 2", "1l43"]) == ["B-01-12", "B-11-2", "01L-04-3"]
