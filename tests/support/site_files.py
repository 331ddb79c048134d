"""Site files in the short form, DXF plans, and what makes two sites the same."""

import math
from collections import Counter

import ezdxf
import numpy as np
import yaml

from guideless.files.site_reader import read_site
from guideless.geometry.pose import transform

RACKING = {
    "depth": 1.1,
    "height": 4,
    "post": {"width": 0.1, "depth": 0.07},
    "beam": {"height": 0.1, "depth": 0.05},
    "levels": [1.3, 2.6, 3.9],
}


def written(folder, **keys):
    values = {"format": 1, "floor": {"x": [-20, 20], "y": [-20, 20]}, **keys}
    (folder / "site.yaml").write_text(yaml.safe_dump(values, allow_unicode=True, sort_keys=False))
    return folder / "site.yaml"


def with_rows(folder, *rows, racking=RACKING, **keys):
    rows = [{"start": [0, 0], "bays": ["3 x 2.7"], **each} for each in rows]
    return read_site(written(folder, racking={"pallet": racking}, rows=rows, **keys))


def corners_of(site, each):
    """Of an object, in the site's frame and in whole millimetres."""
    matrix = transform((each.pose.x, each.pose.y, each.z), (0, 0, each.pose.yaw))
    points = site.types[each.type].triangles.reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]
    return np.unique(np.rint(1000 * points).astype(int), axis=0)


def solids(site):
    """Whatever their ids and their types' names."""
    return Counter(
        (
            kind.landmark,
            kind.overhead,
            *{part.colour for part in kind.parts},
            corners_of(site, each).tobytes(),
        )
        for each in site.objects
        for kind in [site.types[each.type]]
    )


def spots(site):
    return {
        name: (round(p.x, 4), round(p.y, 4), round(math.degrees(p.yaw), 3)) for name, p in site.places.items()
    }


def new_plan(units=4, version="R2018", **outlines):
    """Each block is a rectangle (x0, y0, x1, y1) in the drawing's units. Unit 4 is the millimetre."""
    document = ezdxf.new(version, units=units)
    for name, (x0, y0, x1, y1) in outlines.items():
        document.blocks.new(name).add_polyline2d([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], close=True)
    return document
