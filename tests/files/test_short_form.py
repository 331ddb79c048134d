import math

import numpy as np
import pytest
import shapely

from guideless.errors import InputError
from guideless.files.description.codes import Pattern
from guideless.files.site_reader import read_site
from guideless.files.site_writer import write_surveyed_site
from guideless.site.model import SiteModel
from tests.support.commands import guideless, one_line_error
from tests.support.paths import EXAMPLES
from tests.support.site_files import RACKING, corners_of, solids, spots, with_rows, written

CENTRE = EXAMPLES / "sites/centre/site.yaml"
NAMED = {"name": "{aisle}{side}-{bay:02}-{level}", "stand_off": 1}


def at(site, name):
    (pose,) = (each.pose for each in site.objects if each.id == name)
    return pytest.approx((pose.x, pose.y), abs=1e-9)


def heights(site, name):
    (each,) = (each for each in site.objects if each.id == name)
    return sorted(set(corners_of(site, each)[:, 2]))[::2]


def test_the_centre_fits_in_60_lines_and_needs_no_other_file():
    assert len(CENTRE.read_text().splitlines()) <= 60
    assert list(CENTRE.parent.iterdir()) == [CENTRE]


def test_the_short_centre_is_the_long_one(shared):
    short, long = read_site(CENTRE), read_site(shared / "sites/centre/site.yaml")
    assert (len(short.objects), len(short.places)) == (998, 701)
    assert solids(short) == solids(long)
    assert spots(short) == spots(long)


def test_bays_of_mixed_lengths_run_in_the_rows_direction(tmp_path):
    site = with_rows(tmp_path, {"start": [1, 2], "direction_deg": 90, "bays": ["2 × 2.7", 1.8]})
    assert [at(site, name) for name in ("R01-F01", "R01-B03", "R01-F04")] == [(1, 2), (1, 8.3), (1, 9.2)]
    assert {name: np.ptp(kind.triangles[..., 0]).round(6) for name, kind in site.types.items()} == {
        "frame": 0.1,
        "beams": 2.6,
        "beams-2": 1.7,
    }


def test_a_suppliers_clear_bays_and_beam_tops_are_taken_as_such(tmp_path):
    site = with_rows(tmp_path, {}, racking=RACKING | {"bays_measured": "clear", "levels_measured": "top"})
    assert at(site, "R01-F04") == (8.4, 0)
    assert heights(site, "R01-B01") == [1200, 2500, 3800]


@pytest.mark.parametrize(
    ("keys", "ys", "places"),
    [
        ({}, [0], {"1R": 1.55}),
        ({"faces": "right"}, [0], {"1L": -1.55}),
        ({"back_to_back": 0.2}, [0, 1.3], {"1L": -1.55, "2R": 2.85}),
        ({"aisle": 3}, [0, 4.1], {"1R": 1.55, "1L": 2.55}),
        ({"aisle": 3, "count": 3}, [0, 4.1, 8.2], {"1R": 1.55, "2R": 5.65, "2L": 6.65}),
        (
            {"aisle": 3, "back_to_back": 0.2, "count": 4, "faces": "right"},
            [0, 1.3, 5.4, 6.7],
            {"1L": -1.55, "2R": 2.85, "2L": 3.85, "3R": 8.25},
        ),
    ],
)
def test_further_rows_lie_to_the_left_and_face_their_aisles(tmp_path, keys, ys, places):
    site = with_rows(tmp_path, keys | {"places": NAMED})
    assert sorted({each.pose.y for each in site.objects}) == ys
    assert {name[:2]: pose.y for name, pose in site.places.items()} == places


def test_numbers_run_on_from_one_entry_to_the_next_and_equal_bays_share_a_type(tmp_path):
    site = with_rows(tmp_path, {"aisle": 3, "places": NAMED}, {"start": [0, -10], "places": NAMED})
    assert site.ties["2R-03-1"] == "R03-B03"
    assert list(site.types) == ["frame", "beams"]


def test_exceptions_change_only_their_bays(tmp_path):
    exceptions = [
        {"bay": 2, "tunnel": 2.6},
        {"row": 2, "bay": [1, 3], "levels": [2, 3]},
        {"row": 1, "bay": 3, "tunnel": 5},
    ]
    site = with_rows(
        tmp_path, {"aisle": 3, "exceptions": exceptions, "places": NAMED | {"floor_level": True}}
    )
    assert heights(site, "R01-B01") == [1250, 2550, 3850]
    assert heights(site, "R02-B02") == [2550, 3850]
    assert heights(site, "R02-B03") == [1950, 2950]
    overhead = [each.id for each in site.objects if site.types[each.type].overhead]
    assert overhead == ["R01-B02", "R02-B02"]
    assert "R01-B03" not in {each.id for each in site.objects}
    assert [name for name in site.places if name.startswith("1L")] == [
        *("1L-01-1", "1L-01-2", "1L-01-3"),
        *("1L-02-3", "1L-02-4"),
        *("1L-03-1", "1L-03-2", "1L-03-3"),
    ]


@pytest.mark.parametrize(
    ("heading", "degrees"), [("along", 90), ("against", -90), ("toward", 0), ("away", 180)]
)
def test_a_place_has_its_stand_off_and_heading(tmp_path, heading, degrees):
    site = with_rows(tmp_path, {"direction_deg": 90, "places": NAMED | {"heading": heading}})
    x, y, yaw = spots(site)["1R-02-1"]
    assert (x, y, yaw % 360) == (-1.55, 4.05, degrees % 360)


def test_slots_letters_and_odd_and_even_bays(tmp_path):
    places = {"name": "{aisle:A}{bay:03}{level:A}{slot}", "stand_off": 1, "slots": 2, "odd_bays": "left"}
    site = spots(with_rows(tmp_path, {"aisle": 3, "first": {"aisle": 27, "slot": 0}, "places": places}))
    assert (site["AA003B0"], site["AA004C1"]) == ((3.4, 2.55, 0), (4.7, 1.55, 0))
    assert len(site) == 2 * 3 * 3 * 2


def test_a_place_that_is_listed_overrules_the_patterns(tmp_path):
    site = with_rows(tmp_path, {"places": NAMED}, places={"1R-01-1": {"x": 5, "y": 5}})
    assert spots(site)["1R-01-1"] == (5, 5, 0)
    assert "1R-01-1" not in site.ties


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"bays": ["3 x 3", 3]}, "may have a decimal comma"),
        ({"bays": ["0 x 2.7"]}, "should be a valid number"),
        ({"bays": [2700]}, "give metres, as in 2.7"),
        ({"bays": ["2.7 x 20"]}, "rows.0.bays.0: should be a valid number"),
        ({"bays": ["999999999 x 2.7"]}, "at most 2,000 bays"),
        ({"bays": ["30 x 2.7"]}, "R01-F09 would stand at .* off the floor"),
        ({"count": 2}, "give its clear width as `aisle`"),
        ({"racking": "palet"}, "did you mean 'pallet'"),
        ({"exceptions": [{"bay": 4, "tunnel": 2}]}, "the bays here are 1 to 3"),
        ({"exceptions": [{"bay": 1}]}, "give other `levels`"),
        ({"exceptions": [{"levels": [1, 1.05]}]}, "two levels' beams overlap"),
        ({"exceptions": [{"levels": [4.5]}]}, "not on the posts"),
        ({"places": NAMED | {"name": "{isle}-{bay}"}}, "did you mean 'aisle'"),
        ({"places": NAMED | {"name": "{bay.real}"}}, "unknown field"),
        ({"places": NAMED | {"name": "{bay:999999999}"}}, "for two digits"),
        ({"places": NAMED | {"name": "{bay"}}, "braces do not pair"),
        ({"aisle": 3, "places": NAMED | {"name": "{aisle}-{bay}"}}, "'1-1' would name both .* add {side}"),
    ],
)
def test_a_fault_in_a_row_names_its_line_and_the_mend(tmp_path, row, words):
    with pytest.raises(InputError, match=f"site.yaml, line [0-9]+: .*{words}"):
        with_rows(tmp_path, row)


@pytest.mark.parametrize("side", ["middle", "left", "right", "outside", "inside"])
@pytest.mark.parametrize("backward", [False, True])
def test_walls_fill_their_corners_and_do_not_overlap(tmp_path, side, backward):
    points = [[0, 0], [5, 0], [12, 0], [12, 4], [7, 4], [7, 10], [0, 10]][:: -1 if backward else 1]
    wall = {"points": points, "closed": True, "side": side, "thickness": 0.4, "height": 3}
    shapes = SiteModel(read_site(written(tmp_path, walls=[wall]))).footprints.geometries
    inward = {
        "middle": 0.2,
        "inside": 0.4,
        "outside": 0,
        "left": 0.4 * (not backward),
        "right": 0.4 * backward,
    }[side]
    inner, outer = (shapely.Polygon(points).buffer(d, join_style="mitre") for d in (-inward, 0.4 - inward))
    assert shapely.union_all(shapes).symmetric_difference(outer - inner).area < 1e-6
    assert shapely.area(shapes).sum() == pytest.approx((outer - inner).area)


def test_a_slanting_wall_has_no_gap_at_its_bend(tmp_path):
    points = [[0, 0], [5, 0], [9, 3]]
    shapes = SiteModel(
        read_site(written(tmp_path, walls=[{"points": points, "height": 3}]))
    ).footprints.geometries
    wanted = shapely.LineString(points).buffer(0.1, cap_style="flat", join_style="mitre")
    assert shapely.union_all(shapes).symmetric_difference(wanted).area < 1e-4


def from_table(folder, text, row=None, **table):
    (folder / "wms.csv").write_text(text, "utf-8")
    row = {"aisle": 3, "places": {"stand_off": 1}} | (row or {})
    return with_rows(folder, row, place_table={"file": "wms.csv", **table})


def test_a_table_gives_places_by_their_coordinates(tmp_path):
    site = from_table(tmp_path, "Location;X [mm];Y [mm];yaw [deg]\nDock 1;1500,5;-3000;90\n010;0;0;\n")
    assert spots(site) == {"Dock 1": (1.5005, -3, 90), "010": (0, 0, 0)}


def test_a_table_gives_places_by_aisle_and_bay_in_its_own_words(tmp_path, caplog):
    text = "品番,ロケ,通路,左右,連,段\n7,A-1,Ａ,左,02,9\n8,A-1,A,左,2,9\n9,返品,,,,\n9,Z,26,右,1,1\n"
    site = from_table(tmp_path, text, columns={"name": "ロケ", "aisle": "通路", "side": "左右", "bay": "連"})
    assert (spots(site), site.ties) == ({"A-1": (4.05, 2.55, 0)}, {"A-1": "R02-B02"})
    assert "name no bay of this site: 返品, Z" in caplog.text


def test_zeros_for_coordinates_and_a_code_that_fits_no_pattern_leave_it_to_the_columns(tmp_path):
    site = from_table(
        tmp_path, "code,aisle,side,bay,x,y,yaw_deg\nSPECIAL,1,L,1,0,0,90\n", pattern="{aisle}-{bay}"
    )
    assert spots(site) == {"SPECIAL": (1.35, 2.55, 90)}


def test_a_heading_under_another_header_gets_a_warning(tmp_path, caplog):
    from_table(tmp_path, "code,x,y,heading\nA,1,2,90\n")
    assert "the column heading is not used" in caplog.text


def test_a_table_of_bare_codes_is_read_by_a_pattern(tmp_path):
    site = from_table(
        tmp_path, "code\nZ9-01r0305\nZ1-01L0110\n", pattern="{any}-{aisle:02}{side}{bay:02}{level:02}"
    )
    assert spots(site) == {"Z9-01r0305": (6.75, 1.55, 0), "Z1-01L0110": (1.35, 2.55, 0)}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("code,aisle,bay\nA,1,1\n", "line 2: 'A' may be at .* give its row or side too"),
        ("code,x,y\nA,1,1\nA,2,2\n", "line 3: 'A' is at"),
        ("code,aisle,bay,side\nA,1,1,0\n", "line 2: its side is neither"),
        ("code,x,y\nA,1,\n", "line 2: give both x and y"),
        ("code,x,y,tied_to\nA,1,1,R9\n", "unknown object 'R9'"),
        ("code\n01-01-1\n", "no row could be placed"),
        ("sku,x,y\nA,1,1\n", "name the codes' column"),
    ],
)
def test_a_fault_in_a_table_of_places_is_named(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        from_table(tmp_path, text)


@pytest.mark.parametrize(
    "text", ["{aisle:02}-{bay:02}-{level}", "{aisle:A}{bay:03}{level:A}", "{row}.{side}{bay}"]
)
def test_a_pattern_reads_what_it_writes(text):
    pattern, values = Pattern(text), {"aisle": 28, "row": 3, "side": 2, "bay": 117, "level": 4}
    assert pattern.parts_of(pattern.code(values)) == {name: values[name] for name in pattern.fields}


def test_a_survey_writes_the_short_form_out(tmp_path):
    site = read_site(CENTRE)
    write_surveyed_site(CENTRE, site, tmp_path)
    again = read_site(tmp_path / "site.yaml")
    assert (solids(again), spots(again), again.ties) == (solids(site), spots(site), site.ties)
    assert math.isclose(again.places["pack"].yaw, math.pi / 2)


def test_check_blames_the_stand_off_for_places_in_a_rack(tmp_path):
    with_rows(tmp_path, {"aisle": 1.5, "places": NAMED | {"stand_off": 2}})
    line = one_line_error(guideless("check", tmp_path / "site.yaml"))
    assert "rows: place 1R-01-1" in line and line.endswith("check `stand_off`")
