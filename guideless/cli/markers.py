"""guideless markers"""

from __future__ import annotations

import argparse
import io
import logging
import math
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from guideless.errors import InputError
from guideless.files.markers import Marker
from guideless.files.site_reader import read_site
from guideless.files.text import write_atomically
from guideless.localisation.markers import CELLS, upright_twins, white_cells

_PIXELS_TO_A_METRE = 5000
_A4 = (0.21, 0.297)  # metres; each further size is the root of two larger

_log = logging.getLogger(__name__)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("site", type=Path, metavar="SITE", help="a site file that lists `markers`")
    parser.add_argument("--out", type=Path, required=True, metavar="markers.pdf")


def run(options: argparse.Namespace) -> int:
    if not (markers := read_site(options.site).markers):
        raise InputError(
            f"{options.site}: has no markers; list them as `markers: [{{id: 0, x: 1, y: 2, yaw_deg: 90}}]`"
        )
    if options.out.suffix.lower() != ".pdf":
        raise InputError(f"--out: {options.out} must end in .pdf")
    listed = {each.id for each in markers}
    for number in sorted(listed):
        for twin in (each for each in upright_twins(number) if each in listed and each >= number):
            _log.warning(
                "%s: a reflection of marker %d can look like %s; give it another id if anything near it shines",
                options.site,
                number,
                "the marker itself" if twin == number else f"marker {twin}",
            )
    first, *others = map(page_of, markers)
    document = io.BytesIO()
    first.save(document, "PDF", save_all=True, append_images=others, resolution=_PIXELS_TO_A_METRE * 0.0254)
    write_atomically(options.out, document.getvalue())
    print(f"wrote {options.out}, a marker to a page; print it at 100 %, on matt paper")
    return 0


def page_of(marker: Marker) -> Image.Image:
    """The smallest A size that leaves a white cell round the marker, without which it is not found."""
    steps = max(0, math.ceil(2 * math.log2(marker.size * (CELLS + 2) / CELLS / _A4[0])))
    width, height = (round(side * 2 ** (steps / 2) * _PIXELS_TO_A_METRE) for side in _A4)
    side = round(marker.size * _PIXELS_TO_A_METRE)
    page = Image.new("1", (width, height), 1)
    pattern = Image.fromarray(white_cells(marker.id).astype(np.uint8) * 255)
    page.paste(pattern.resize((side, side), Image.Resampling.NEAREST), ((width - side) // 2,) * 2)
    words = (
        f"Marker {marker.id}, this way up\nx {marker.pose.x:g} m, y {marker.pose.y:g} m, {marker.z:g} m high\n"
        f"facing {math.degrees(marker.pose.yaw):.0f} degrees\nThe black square is {1000 * marker.size:.0f} mm wide."
    )
    font = ImageFont.load_default(width // 28)
    ImageDraw.Draw(page).multiline_text((width / 2, width * 1.05), words, 0, font, "ma", align="center")
    return page
