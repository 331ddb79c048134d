"""The page on InventGUI alone: what needs no moving robot."""

from dataclasses import replace

import pytest

from guideless.fleet.orders import OrderState, Phase
from guideless.fleet.robots import Report
from guideless.geometry.pose import Pose, Twist
from guideless.mobility.actions import ActionStatus
from guideless.rtm import Guideless
from guideless.rtm.stamps import stamp
from guideless.wiring.messages.geometry import pose_message
from guideless.wiring.messages.site import places_message
from tests.console.browser import chromium, drag, expect, opened, pixel
from tests.console.office import FleetStandIn, console
from tests.support.commands import eventually
from tests.support.sites import UTM, moved_site

pytestmark = pytest.mark.realtime

MARKUP = '<img src=x onerror="document.title=1"> $& {1} \u2028 "Row 7" of the cold store, by the far door'


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def fleet(depot, tmp_path):
    return FleetStandIn(depot, tmp_path)


@pytest.fixture
def page(browser, fleet):
    with console(fleet) as (bench, _), opened(browser, bench.component.link) as page:
        yield page


def test_names_from_files_stay_text_and_are_shown_in_full(browser, depot, tmp_path):
    site = replace(depot.site, name=MARKUP, places={MARKUP: Pose(6, 4.8)})
    with (
        console(FleetStandIn(type(depot)(site), tmp_path)) as (bench, _),
        opened(browser, bench.component.link) as page,
    ):
        page.click(".place circle:not(.reach)")
        expect(page.locator("#offer-text")).to_contain_text(MARKUP)
        page.click("#offer-send")
        for selector in ("#site-name", ".place", "#orders .what"):
            expect(page.locator(selector)).to_contain_text(MARKUP)
        assert page.locator("#orders .what").evaluate("each => each.scrollWidth <= each.clientWidth")
        assert (page.title(), page.locator("img[onerror]").count()) == ("guideless", 0)


def test_the_plan_pans_zooms_about_the_pointer_and_fits_again(page):
    x, y = before = pixel(page, 6, 4.8)
    metre = pixel(page, 7, 4.8)[0] - x
    drag(page, before, (x + 50, y - 30))
    page.mouse.wheel(0, -300)
    eventually(lambda: pixel(page, 7, 4.8)[0] - pixel(page, 6, 4.8)[0] > 1.5 * metre)
    assert pixel(page, 6, 4.8) == pytest.approx((x + 50, y - 30), abs=2)
    expect(page.locator("#offer")).to_be_hidden()
    page.click("#zoom-fit")
    assert pixel(page, 6, 4.8) == pytest.approx(before)


def test_a_japanese_tablet_gets_japanese_also_in_errors_and_can_switch(browser, fleet):
    tablet = {"locale": "ja-JP", "has_touch": True, "viewport": {"width": 768, "height": 1024}}
    with console(fleet) as (bench, _), opened(browser, bench.component.link, **tablet) as page:
        expect(page.locator(".robot")).to_contain_text("待機中")
        page.touchscreen.tap(*pixel(page, 5, 2))
        page.tap("#offer-send")
        expect(page.locator(".toast")).to_contain_text("空いている床を選んでください")
        assert page.evaluate("document.documentElement.scrollWidth") == 768
        page.tap("#language")
        page.reload()
        expect(page.locator(".robot")).to_contain_text("Idle")


def test_a_second_tap_on_stop_all_starts_nothing(page, fleet):
    page.click("#stop")
    expect(page.locator("#banner")).to_contain_text("All robots are stopped")
    with page.expect_response("**/api/stop"):
        page.click("#stop")
    assert fleet.stopped


def test_the_token_leaves_the_address_bar_and_without_it_the_page_says_what_to_do(browser, page):
    expect(page.locator("#link")).to_have_text("Live")
    assert "token" not in page.url
    with opened(browser, page.url) as stranger:
        expect(stranger.locator("#banner")).to_contain_text("Open the link that was printed")
        expect(stranger.locator(".robot, .place")).to_have_count(0)


def test_it_comes_back_by_itself_after_a_restart_of_the_console(browser, fleet):
    with console(fleet, Token="kept") as (bench, api), opened(browser, bench.component.link) as page:
        expect(page.locator("#link")).to_have_text("Live")
        bench.component.deactivate()
        expect(page.locator("#banner")).to_contain_text("The link is down")
        with console(fleet, Token="kept", Port=api.base_url.port) as (_, again):
            again.post("/api/orders", json={"to": "A3"})
            expect(page.locator("#orders")).to_contain_text("A3")
            expect(page.locator("#banner")).to_be_hidden()


def test_a_site_in_survey_coordinates_is_drawn_and_tapped_to_the_centimetre(browser, depot, tmp_path):
    fleet = FleetStandIn(moved_site(depot, UTM), tmp_path)
    fleet.pose = UTM @ fleet.pose
    with console(fleet) as (bench, _), opened(browser, bench.component.link) as page:
        page.wait_for_selector(".place")
        boxes = [
            page.locator(f"[data-place={name}] circle.reach").bounding_box() for name in ("dock", "A3", "B5")
        ]
        (x0, y0), (x1, _), (_, y2) = (
            (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2) for box in boxes
        )
        metre = (x1 - x0) / 8.75
        assert y0 - y2 == pytest.approx(4.8 * metre, abs=0.5)
        page.mouse.click(x0 + 5 * metre, y2)
        page.click("#offer-send")
        (order,) = eventually(lambda: list(fleet.book.open.values()))
        assert order.pose.distance_to(UTM @ Pose(3, 4.8)) < 0.04


def test_advice_follows_the_code_and_not_the_words(page, fleet):
    fleet.problem = "any words at all [DarkImages]"
    expect(page.locator(".robot .problem")).to_contain_text("clean the lenses")
    page.click("#language")
    expect(page.locator(".robot .problem")).to_contain_text("レンズ")
    fleet.problem = "lost: motor 3 is hot"
    expect(page.locator(".robot .problem")).to_have_text("ロボットからの報告: lost: motor 3 is hot")


def test_candidates_and_places_become_hints_and_a_refused_one_can_be_insisted_on(browser, fleet):
    with console(fleet) as (bench, _), opened(browser, bench.component.link) as page:
        places = [pose_message(Pose(4, 0)), pose_message(Pose(4, 4.8))]
        gone = places_message({"frame-006": Pose(5.4, -1.75)})
        bench.give("robot1Findings", Guideless.Findings(stamp(bench.now), False, places, [], gone))
        expect(page.locator(".robot .doubt")).to_contain_text("Only the hint says")
        expect(page.locator(".robot .disagreeing")).to_contain_text("frame-006")
        expect(page.locator(".candidate")).to_have_count(2)
        expect(page.locator(".disagrees")).to_have_count(1)
        page.mouse.click(*pixel(page, 4, 4.8))
        page.click("#offer-send")
        eventually(lambda: fleet.hints == [(Pose(4, 4.8), False)])
        page.click("[data-tool=hint]")
        page.click("[data-place=dock] circle:not(.reach)")
        expect(page.locator("#offer-text")).to_have_text("Is robot 1 at dock?")
        page.click("#offer-send")
        eventually(lambda: fleet.hints[1:] == [("dock", False)])
        bench.give("robot1Findings", Guideless.Findings(stamp(bench.now), True, [], places[:1], []))
        expect(page.locator(".robot .doubt")).to_contain_text("refused")
        page.click(".robot .insist")
        eventually(lambda: fleet.hints[2:] == [(Pose(4, 0), True)])
        assert not fleet.book.open


def test_a_load_is_ordered_shown_and_settled(page, fleet):
    fleet.robot.report = Report(action=ActionStatus())
    page.click("[data-tool=carry]")
    for place in ("A3", "dock"):
        page.click(f"[data-place={place}] circle:not(.reach)")
    page.click("#offer-send")
    expect(page.locator("#orders .what")).to_contain_text("pick A3 → drop dock")
    fleet.book.change(fleet.book.get(1), state=OrderState.PAUSED, phase=Phase.UNSETTLED)
    fleet.robot.is_loaded, fleet.robot.report = True, Report(action=ActionStatus(is_loaded=True))
    page.click("#orders .done")
    expect(page.locator("#orders .what strong")).to_have_text("drop dock")
    expect(page.locator(".robot")).to_contain_text("Loaded")
    expect(page.locator(".vehicle.loaded rect").first).to_have_attribute("width", "1.2")


def test_a_robot_is_taken_out_after_a_question_and_put_back(page, fleet):
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_text("Take out of the fleet").click()
    expect(page.locator(".robot .service")).to_have_text("Put back")
    assert fleet.book.out_of_service == {1}
    page.click(".robot .service")
    eventually(lambda: not fleet.book.out_of_service)


def test_a_finger_that_slides_off_an_arrow_lets_go_of_it(browser, fleet):
    with console(fleet) as (bench, _), opened(browser, bench.component.link, has_touch=True) as page:
        arrow, touch = page.locator('[data-jog="1,0,0"]'), page.context.new_cdp_session(page)
        expect(arrow).to_be_enabled()
        arrow.scroll_into_view_if_needed()
        box = arrow.bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        for kind, at, speed in (("touchStart", x, 0.25), ("touchMove", x - 400, 0.0)):
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": at, "y": y}]})
            # The bench's clock stands still, so no request expires: only the page can end the jog.
            eventually(lambda v=speed: bench.component._backend.jogs.velocities().get(1) == Twist(v))
