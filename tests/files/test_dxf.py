import json
import math

import numpy as np
import pytest
import shapely
import yaml

from guideless.errors import InputError
from guideless.files.site_reader import read_site
from guideless.files.site_writer import write_surveyed_site
from guideless.site.model import SiteModel
from tests.support.commands import guideless
from tests.support.paths import EXAMPLES
from tests.support.site_files import corners_of, new_plan, solids, spots, written

BOX = {"parts": [{"box": [2, 1, 1], "at": [0, 0, 0.5]}]}
CORNERED = {"parts": [{"box": [2, 1, 1], "at": [1, 0.5, 0.5]}]}  # with its origin at a corner
BOX_MM, CORNERED_MM = (-1000, -500, 1000, 500), (0, 0, 2000, 1000)


def read(folder, plan, kind=BOX, **keys):
    plan.saveas(folder / "plan.dxf")
    return read_site(written(folder, **{"layout": "plan.dxf", "types": {"rack": kind}, **keys}))


def outlines(site):
    """In millimetres."""
    corners = (corners_of(site, each)[:, :2] for each in site.objects)
    return sorted((*each.min(axis=0).tolist(), *each.max(axis=0).tolist()) for each in corners)


def test_the_centre_from_a_plan_is_the_centre(tmp_path):
    """Rows are nested blocks of arrays, and every other row is a mirror image."""
    drawn = read_site(EXAMPLES / "sites/centre/site.yaml")
    kinds = {name: kind for name, kind in drawn.types.items() if not name.startswith("wall")}
    plan = new_plan(
        **{name.upper(): 1000 * np.array(kind.bounds)[:, :2].ravel() for name, kind in kinds.items()}
    )
    row = plan.blocks.new("ROW")
    pair = plan.blocks.new("AISLE", base_point=(0, -1450))
    space = plan.modelspace()
    row.add_blockref("FRAME", (0, 0)).grid((1, 21), (0, 2700))
    row.add_blockref("BEAMS", (1350, 0)).grid((1, 10), (0, 2700))
    row.add_blockref("TUNNEL", (28350, 0))
    row.add_blockref("BEAMS", (31050, 0)).grid((1, 9), (0, 2700))
    pair.add_blockref("ROW", (0, -1450))
    pair.add_blockref("ROW", (0, 1450), {"yscale": -1})
    space.add_blockref("AISLE", (25000, 1000)).grid((12, 1), (4100, 0))
    for each in drawn.objects:
        if each.type.startswith(("column", "mezz")):
            space.add_blockref(each.type.upper(), (1000 * each.pose.x, 1000 * each.pose.y))
    corners = [(0, 0), (90000, 0), (90000, 50000), (0, 50000)]
    for a, b in ((0, 1), (2, 1), (3, 2), (3, 0), (0, 3)):
        space.add_line(corners[a], corners[b], {"layer": "A-WALL"})
    space.add_text("Hall 1")
    plan.saveas(tmp_path / "plan.dxf")

    write_surveyed_site(EXAMPLES / "sites/centre/site.yaml", drawn, tmp_path)  # for its types and its places
    values = yaml.safe_load((tmp_path / "site.yaml").read_text())
    lines = (tmp_path / "places.csv").read_text().splitlines()
    (tmp_path / "places.csv").write_text("\n".join(line.rpartition(",")[0] for line in lines))
    values |= {
        "layout": "plan.dxf",
        "surveyed": False,
        "types": {name: values["types"][name] for name in kinds},
    }
    site = read_site(written(tmp_path, **values, walls=[{"layer": "a-wall", "side": "outside", "height": 8}]))
    assert (solids(site), spots(site)) == (solids(drawn), spots(drawn))
    assert len(site.types) == len(drawn.types)
    assert site.skipped == ("1 x TEXT on layer 0",)


@pytest.mark.parametrize(("code", "metres"), [(1, 0.0254), (2, 0.3048), (4, 0.001), (5, 0.01), (6, 1)])
def test_the_files_unit_counts(tmp_path, caplog, code, metres):
    plan = new_plan(code, rack=np.array(BOX_MM) / 1000 / metres)
    plan.modelspace().add_blockref("rack", (10 / metres, 5 / metres, 2 / metres), {"rotation": 90})
    site = read(tmp_path, plan)
    assert (outlines(site), site.objects[0].z) == ([(9500, 4000, 10500, 6000)], 2)
    assert [each.partition(": ")[2] for each in caplog.messages] == [
        "blocks are inserted above or below the floor: rack at 2 m"
    ]


@pytest.mark.parametrize(("code", "words"), [(0, "names no unit"), (6, "far off the floor.*layout_unit")])
def test_a_missing_or_wrong_unit_is_refused_until_it_is_given(tmp_path, code, words):
    plan = new_plan(code, rack=BOX_MM)
    plan.modelspace().add_blockref("rack", (10000, 5000))
    with pytest.raises(InputError, match=words):
        read(tmp_path, plan)
    assert outlines(read(tmp_path, plan, layout_unit="mm")) == [(9000, 4500, 11000, 5500)]


@pytest.mark.parametrize(
    ("attributes", "outline"),
    [
        ({}, (5000, 3000, 7000, 4000)),
        ({"xscale": -1}, (3000, 3000, 5000, 4000)),
        ({"yscale": -1, "rotation": 90}, (5000, 3000, 6000, 5000)),
        ({"xscale": -1, "yscale": -1}, (3000, 2000, 5000, 3000)),
        ({"extrusion": (0, 0, -1)}, (-7000, 3000, -5000, 4000)),
        ({"xscale": 1.5}, (5000, 3000, 8000, 4000)),
        ({"xscale": 2, "yscale": 2}, (5000, 3000, 9000, 5000)),
    ],
)
def test_a_mirrored_or_stretched_block_covers_what_cad_shows(tmp_path, caplog, attributes, outline):
    plan = new_plan(rack=CORNERED_MM)
    plan.modelspace().add_blockref("rack", (5000, 3000), attributes)
    site = read(tmp_path, plan, CORNERED)
    assert outlines(site) == [outline]
    a, b, c = np.moveaxis(site.types[site.objects[0].type].triangles, 1, 0)
    assert (np.cross(a, b) * c).sum() > 0, "its faces point outward"
    assert not caplog.text
    write_surveyed_site(tmp_path / "site.yaml", site, tmp_path / "out")
    assert solids(read_site(tmp_path / "out/site.yaml")) == solids(site)


def test_a_block_in_millimetres_may_be_inserted_into_a_plan_in_metres(tmp_path):
    plan = new_plan(6, rack=BOX_MM)
    plan.modelspace().add_blockref("rack", (5, 3)).set_scale(0.001)
    site = read(tmp_path, plan)
    assert (outlines(site), list(site.types)) == ([(4000, 2500, 6000, 3500)], ["rack"])


def test_a_turned_array_runs_along_its_own_axes(tmp_path):
    plan = new_plan(rack=BOX_MM)
    plan.modelspace().add_blockref("rack", (0, 0), {"rotation": 90}).grid((2, 2), (2000, 3000))
    poses = {
        (each.pose.x, each.pose.y, round(math.degrees(each.pose.yaw)))
        for each in read(tmp_path, plan).objects
    }
    assert poses == {(0, 0, 90), (0, 3, 90), (-2, 0, 90), (-2, 3, 90)}


def test_a_block_that_is_drawn_about_another_point_than_its_type_gets_a_warning(tmp_path, caplog):
    plan = new_plan(rack=CORNERED_MM)
    plan.modelspace().add_blockref("rack", (0, 0))
    read(tmp_path, plan)
    assert "block rack is drawn over x 0.00 to 2.00" in caplog.text


def test_what_is_skipped_is_listed(tmp_path, caplog):
    plan = new_plan(RK_27=BOX_MM, desk=BOX_MM)
    space = plan.modelspace()
    plan.layers.add("OLD").freeze()
    plan.add_xref_def("other.dxf", "ANNEX")
    space.add_blockref("RK_27", (0, 0)).add_attrib("ID", "A-7")
    for name, at, layer in [("RK_27", 5e3, "OLD"), ("RK_27", 3e5, "0"), ("desk", 0, "0"), ("ANNEX", 0, "0")]:
        space.add_blockref(name, (at, 0), {"layer": layer})
    space.add_circle((0, 0), 100, {"layer": "DRAINS"})
    site = read(tmp_path, plan, BOX | {"blocks": ["rk_*"]})
    assert [each.id for each in site.objects] == ["A-7"]
    assert site.skipped == (
        "1 x block RK_27 far off the floor",
        "1 x block desk",
        "1 x external or missing block ANNEX",
        "1 x CIRCLE on layer DRAINS",
        "1 x hidden INSERT on layer OLD",
    )
    assert "skipped 1 x block RK_27" in caplog.text


def test_a_changed_dynamic_block_keeps_its_name(tmp_path):
    plan = new_plan(rack=BOX_MM)
    changed = plan.blocks.new_anonymous_block()
    plan.appids.add("AcDbBlockRepBTag")
    changed.block_record.set_xdata(
        "AcDbBlockRepBTag", [(1070, 1), (1005, plan.blocks["rack"].block_record_handle)]
    )
    plan.modelspace().add_blockref(changed.name, (0, 0))
    assert outlines(read(tmp_path, plan)) == [BOX_MM]


def test_a_wide_polyline_keeps_its_width(tmp_path):
    plan = new_plan()
    plan.modelspace().add_lwpolyline([(0, 0), (4000, 0)], dxfattribs={"const_width": 800, "layer": "W"})
    plan.modelspace().add_line((0, 3000), (4000, 3000), {"layer": "W"})
    site = read(tmp_path, plan, walls=[{"layer": "W", "height": 3}])
    assert outlines(site) == [(0, -400, 4000, 400), (0, 2900, 4000, 3100)]


def test_walls_come_from_arcs_and_from_within_blocks(tmp_path):
    plan = new_plan()
    plan.blocks.new("office").add_lwpolyline([(0, 0, 0), (4000, 0, 1), (4000, 4000, 0)], "xyb")
    plan.modelspace().add_blockref("office", (1000, 1000), {"layer": "壁"})
    site = read(tmp_path, plan, walls=[{"layer": "壁", "height": 3}])
    arc = [(5 + 2 * math.sin(a), 3 - 2 * math.cos(a)) for a in np.linspace(0, math.pi, 50)]
    walls, line = shapely.union_all(SiteModel(site).footprints.geometries), shapely.LineString([(1, 1), *arc])
    assert walls.buffer(1e-3).contains(line)
    assert line.buffer(0.13).contains(walls)


@pytest.mark.parametrize(
    ("version", "form"), [("R12", "asc"), ("R2000", "asc"), ("R2018", "asc"), ("R2018", "bin")]
)
def test_japanese_names_are_read_in_every_kind_of_file(tmp_path, version, form):
    plan = new_plan(0, version, 棚=BOX_MM)
    plan.encoding = "cp932"
    plan.modelspace().add_blockref("棚", (0, 0))
    plan.saveas(tmp_path / "plan.dxf", fmt=form)
    site = read_site(written(tmp_path, layout="plan.dxf", layout_unit="mm", types={"棚": BOX}))
    assert outlines(site) == [BOX_MM]


def test_a_plan_that_cannot_be_used_says_why(tmp_path):
    plan = new_plan(shelf=BOX_MM)
    plan.modelspace().add_blockref("shelf", (0, 0))
    with pytest.raises(InputError, match=r"no block is named as a type.* 1 x block shelf"):
        read(tmp_path, plan)
    with pytest.raises(InputError, match="has no line on WALL"):
        read(tmp_path, plan, walls=[{"layer": "WALL", "height": 3}])
    whole = (tmp_path / "plan.dxf").read_bytes()
    for content, words in (
        (whole[: len(whole) // 2], "not a valid DXF"),
        (b"AC1032\0", "is a DWG"),
        (b"", "not a valid"),
    ):
        (tmp_path / "plan.dxf").write_bytes(content)
        with pytest.raises(InputError, match=words):
            read_site(tmp_path / "site.yaml")
    plan.blocks["shelf"].add_blockref("shelf", (0, 0))
    with pytest.raises(InputError, match="holds itself"):
        read(tmp_path, plan)


def test_check_says_what_a_plan_holds(tmp_path):
    plan = new_plan(rack=BOX_MM)
    plan.modelspace().add_blockref("rack", (0, 0), {"layer": "RACKS"}).grid((1, 3), (0, 2000))
    plan.saveas(tmp_path / "plan.dxf")
    facts = json.loads(guideless("check", tmp_path / "plan.dxf", "--json").stdout)
    assert facts == {"kind": "plan", "unit": "mm", "blocks": {"rack": 3}, "lines_by_layer": {"RACKS": 3}}
