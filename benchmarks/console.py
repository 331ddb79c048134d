"""The page's frames while it is panned and zoomed, on a very large site against the depot; and a kept-alive request."""

from __future__ import annotations

import statistics
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.common import EXAMPLES, milliseconds, print_table
from guideless.files.site import Site
from guideless.files.site_reader import read_site
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.site.model import SiteModel
from tests.console.browser import chromium, opened
from tests.console.office import FleetStandIn, console
from tests.support.site_files import with_rows

# A drag in a circle, with a pointer event in every frame. Gives the time of each frame.
_PAN = """async () => {
    const plan = document.getElementById("plan"), times = [];
    plan.setPointerCapture = () => {};
    const send = (kind, i) => plan.dispatchEvent(new PointerEvent(kind, {
        pointerId: 1, clientX: 600 + 450 * Math.cos(i / 30), clientY: 450 + 350 * Math.sin(i / 30) }));
    send("pointerdown", 0);
    for (let i = 1; i <= 189; i++) {
        send("pointermove", i);
        times.push(await new Promise(requestAnimationFrame));
    }
    send("pointerup", 189);
    return times;
}"""


def figures(site: Site, folder: Path) -> list[float]:
    with console(FleetStandIn(SiteModel(site), folder)) as (bench, api), chromium() as browser:
        loading = milliseconds(lambda: api.get("/api/site"))
        request = statistics.median(milliseconds(lambda: api.get("/api/status")) for _ in range(30))
        frames = []
        with opened(browser, bench.component.link, viewport={"width": 1600, "height": 950}) as page:
            page.wait_for_selector(".place")
            for clicks in (0, 3, 3):
                for _ in range(clicks):
                    page.click("#zoom-in")
                page.wait_for_timeout(1000)
                frames += np.diff(page.evaluate(_PAN)).tolist()
    return [*np.percentile(frames, [50, 95, 100]), loading, request]


def main() -> None:
    Broker()
    places = {"name": "{aisle:02}{side}-{bay:03}", "stand_off": 0.6}
    rows = {
        "start": [10, 2],
        "bays": ["100 x 2.7"],
        "count": 100,
        "aisle": 2.4,
        "back_to_back": 0.1,
        "places": places,
    }
    with tempfile.TemporaryDirectory() as name:
        large = with_rows(Path(name), rows, floor={"x": [0, 290], "y": [0, 240]})
        depot = read_site(EXAMPLES / "sites/depot/site.yaml")
        small, big = figures(depot, Path(name) / "a"), figures(large, Path(name) / "b")
    names = ("median frame", "95 % of frames", "longest frame", "GET /site", "GET /status, kept alive")
    print_table(
        ["ms", "depot", f"{len(large.objects):,} objects, {len(large.places):,} places", "ratio"],
        (
            [name, f"{a:.1f}", f"{b:.1f}", f"{b / a:.1f}"]
            for name, a, b in zip(names, small, big, strict=True)
        ),
    )


if __name__ == "__main__":
    main()
