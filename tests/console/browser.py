"""Headless Chromium, and the operator's hands on the plan."""

import contextlib
import shutil

import pytest

playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = playwright.expect
expect.set_options(timeout=60_000)

_QUIET = (
    "--disable-background-networking --disable-component-update --disable-sync --disable-quic --no-first-run"
)


@contextlib.contextmanager
def chromium():
    path = (
        shutil.which("chromium")
        or shutil.which("chromium-browser")
        or pytest.skip("Chromium is not installed")
    )
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path, args=_QUIET.split())


@contextlib.contextmanager
def opened(browser, link, **options):
    """Fails if a script throws, or if anything is asked of another server."""
    with browser.new_context(
        **{"viewport": {"width": 1200, "height": 900}, "locale": "en"} | options
    ) as context:
        page, errors, asked = context.new_page(), [], []
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: asked.append(request.url.removeprefix("blob:")))
        page.goto(link)
        yield page
    assert not errors
    assert all(url.startswith(link.partition("?")[0]) for url in asked)


def pixel(page, x, y):
    """Where a point of the site is on the screen."""
    page.wait_for_selector(".place")
    script = """([x, y]) => {
        const point = new DOMPoint(x, y).matrixTransform(document.querySelector("#plan > g").getScreenCTM());
        return [point.x, point.y];
    }"""
    return page.evaluate(script, [x, y])


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)
    page.mouse.up()
