import csv
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideless.errors import InputError
from guideless.files.kinds import understand
from guideless.files.numerals import Numerals
from guideless.files.table import read_table

CLEAN = "id,type,x,y,z,yaw_deg\n棚1,rack,1.35,-2.5,0,90\nB2,rack,12.125,4,0.5,0\n"
OBJECTS = [
    {"id": "棚1", "type": "rack", "x": 1.35, "y": -2.5, "z": 0, "yaw_deg": 90},
    {"id": "B2", "type": "rack", "x": 12.125, "y": 4, "z": 0.5, "yaw_deg": 0},
]
MILLIMETRES = "id,type,x [mm],y（mm）,Z_mm,yaw [deg]\n棚1,rack,1350,-2500,0,90\nB2,rack,12125,4000,500,0\n"
SAVED = {
    **{name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le")},
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "tabs": CLEAN.replace(",", "\t"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "decimal commas and tabs": CLEAN.replace(",", "\t").replace(".", ","),
    "semicolons and points": CLEAN.replace(",", ";"),
    "a title and empty rows": '"Depot" layout,,\n\n' + CLEAN.replace("\n", "\n,,,,,\n\n"),
    "a title with an open quote": '"Depot layout\n' + CLEAN,
    "spaces and case": CLEAN.replace(",", " , ").replace("yaw_deg", "Yaw Deg").replace("id", "ＩＤ"),
    "full width": CLEAN.translate(str.maketrans("0123456789.-", "０１２３４５６７８９．－")),
    "millimetres": MILLIMETRES,
    "thousands": MILLIMETRES.replace("1350", '"1,350"').replace("12125", '"12,125"'),
    "order and extra columns": (
        'note,yaw_deg,y,x,z,type,id,note\n"a,\nb",90,-2.5,1.35,,rack,棚1\n,0,4,12.125,.5,rack,B2,c'
    ),
}
REFUSED = {
    "also on line 2": CLEAN.replace("B2", "棚１"),
    "millimetres": MILLIMETRES.replace(" [mm]", "").replace("（mm）", "").replace("_mm", ""),
    "z has no unit": MILLIMETRES.replace("_mm", "").replace("500,0", "20,0"),
    "thousands or decimals": "id\ttype\tx\ty\tyaw_deg\nA\track\t1,250\t0\t0",
    "line 3: x is empty": CLEAN.replace("12.125", ""),
    "line 2: y is 'nan'": CLEAN.replace("-2.5", "nan"),
    "line 2: 7 cells": CLEAN.replace("1.35", "1,35"),
    "no column called yaw_deg": CLEAN.replace("yaw_deg", "angle"),
    "two columns are called 'x'": CLEAN.replace(",z,", ",X,"),
    "is in 'inch'": CLEAN.replace(",x,", ",x [inch],"),
    "line 2: type is empty": CLEAN.replace("棚1,rack", '"棚1,rack'),
    "line 2: .*put them in the header": CLEAN.replace("deg\n", "deg\n-,-,mm,mm,mm,deg\n"),
    "is empty; export": "\n",
    "not text": b"\xff\xd8\xff\x00\x01\x02\x80",
    "save it as .xlsx": b"\xd0\xcf\x11\xe0 and so on",
}


def saved(folder, content):
    path = folder / "layout.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize("way", SAVED)
def test_a_layout_reads_the_same_however_it_was_saved(tmp_path, way):
    assert understand(saved(tmp_path, SAVED[way]))["objects"] == OBJECTS


@pytest.mark.parametrize("words", REFUSED)
def test_a_doubtful_layout_is_refused_with_the_cause(tmp_path, words):
    with pytest.raises(InputError, match=words):
        understand(saved(tmp_path, REFUSED[words]))


def test_half_width_kana_in_shift_jis_are_not_taken_for_euc_jp(tmp_path):
    content = CLEAN.replace("棚1", "ﾀﾅ").encode("cp932")
    assert understand(saved(tmp_path, content))["objects"][0]["id"] == "タナ"


def test_a_workbook_is_read_from_the_sheet_that_has_the_header(tmp_path):
    rows = [["配置表"], [], list(OBJECTS[0]), [*OBJECTS[0].values(), "a note"], list(OBJECTS[1].values())]
    assert understand(workbook(tmp_path / "a.xlsx", notes=[["hello"]], racks=rows))["objects"] == OBJECTS
    with pytest.raises(InputError, match="old, new could each be meant"):
        understand(workbook(tmp_path / "b.xlsx", old=rows, new=rows))


def test_a_workbook_that_unpacks_past_the_limit_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(65 << 20))
    with pytest.raises(InputError, match="limit of 64 MiB"):
        understand(tmp_path / "a.xlsx")


def test_objects_in_one_place_are_pointed_out(tmp_path, caplog):
    understand(saved(tmp_path, CLEAN + "C3,rack,1.35,-2.5,0,90\n"))
    assert "棚1 and C3" in caplog.text


_WORDS = st.text('aB1棚 ,;"\t\n', max_size=6).map(str.strip)


@given(st.lists(st.tuples(st.just("r"), _WORDS, _WORDS), max_size=5), st.sampled_from(",;\t"))
def test_what_a_csv_writer_wrote_is_read_back(tmp_path_factory, rows, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([("a", "b", "c"), *rows])
    table = read_table(saved(tmp_path_factory.mktemp("table"), text.getvalue()), "abc")
    assert [tuple(map(row.text, "abc")) for row in table.rows] == rows


@given(
    st.lists(st.integers(-(10**9), 10**9), min_size=1, max_size=4),
    st.sampled_from([("", ".", ","), (",", ".", ","), (",", ".", "\t"), ("", ",", ";"), ("", ",", "\t")]),
    st.integers(0, 4),
)
def test_a_number_is_read_right_or_not_at_all(digits, style, places):
    group, mark, delimiter = style
    values = [each / 10**places for each in digits]
    cells = [f"{value:,.{places}f}".translate({ord(","): group, ord("."): mark}) for value in values]
    numerals = Numerals.of([cells], delimiter)
    for cell, value in zip(cells, values, strict=True):
        try:
            assert numerals.value(cell) == pytest.approx(value)
        except ValueError as refusal:
            assert delimiter == "\t" and "thousands or decimals" in str(refusal)
