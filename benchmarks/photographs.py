"""Real photographs: each against its own model, and every other one against that model too."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from benchmarks.common import print_table, shared
from benchmarks.localisation import HEADER, figures_of
from guideless.files.images import read_image
from guideless.files.recordings.folder import read_recording
from guideless.files.robot import read_robot
from guideless.files.site_reader import read_site
from guideless.localisation.belief import finished
from guideless.localisation.edges.contest import Contest
from guideless.localisation.edges.fitter import EdgeFitter
from guideless.localisation.edges.priors import Prior
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.view import View
from guideless.site.model import SiteModel

AISLES = ("aisle-1", "aisle-2", "aisle-3")


def odds(folder: Path, recording: Path, with_paint: bool, mirrored: bool) -> Iterator[float]:
    """Of the best pose near each row's hint."""
    model, (camera,) = (
        SiteModel(read_site(folder / "site.yaml")),
        read_robot(folder / "robot.yaml").cameras.values(),
    )
    fitter = EdgeFitter(model, RACK_TOLERANCE)
    fitter.paints = fitter.paints if with_paint else fitter.paints.unknown()
    for row in read_recording(recording, [camera.name]):
        assert row.hint is not None
        image = read_image(row.files[camera.name])
        views = [View.of(camera, image[:, ::-1] if mirrored else image)]
        contest = Contest(fitter, views, Prior.after_hint(row.hint), probes=2000)
        finished(contest.search(peaks=10))
        if outcome := finished(contest.outcome()):
            yield outcome.log_odds


def separation(folder: Path, with_paint: bool) -> list[str]:
    own = list(odds(folder, folder, with_paint, False))
    others = [
        each
        for mirrored in (False, True)
        for each in odds(folder, folder / "elsewhere", with_paint, mirrored)
    ]
    return [f"{min(own):.0f} to {max(own):.0f}", f"{max(others):.0f} at most, of {len(others)}"]


def main() -> None:
    photos = shared("photos")
    cases = [
        (each, "site.yaml") for each in (*AISLES, *(f"{aisle}/elsewhere" for aisle in AISLES), "corridor")
    ]
    rows = []
    for name, site in (*cases, ("corridor", "site-posters.yaml")):
        folder = photos / name.partition("/")[0]
        rows.append([name, site, *figures_of(photos / name, folder / site, folder / "robot.yaml", "edges")])
    print_table(["photograph", "model", *HEADER], rows)
    print_table(
        ["log odds", "own photograph", "others", "own, without paint", "others, without paint"],
        ([each, *separation(photos / each, True), *separation(photos / each, False)] for each in AISLES),
    )


if __name__ == "__main__":
    main()
