from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideless.errors import InputError
from guideless.files.decoding import decode
from guideless.files.kinds import understand
from guideless.files.text import read_text

JAPANESE = "充電 倉庫 出荷場 柱 扉 筐体 第1倉庫 A棟 ラック 幅m rack入口 充電器/出口/倉庫/出荷場"
NAMES = {
    "cp932": f"{JAPANESE} 棚 籠 1ｰ2 ① 髙 ﾀﾅ ﾗｯｸ ﾊﾟﾚｯﾄ ｿｳｺ ｼﾞｭｳﾃﾞﾝ",
    "gbk": "货架 充电站 仓库 入口 立柱 墙 横梁 托盘 通道 西区 发货区 站 一号 月台",
    "cp949": "선반 충전 창고 입구 출구 기둥 벽 팔레트 통로 A동",
    "cp1251": "Стеллаж склад Док А1 стена Колонна зарядка ПАЛЛЕТ Приёмка",
    "cp1252": "Säule Tür étagère Straße 90° Büro almacén Estação Größe",
}
LABELS = {"gbk": "GBK", "cp949": "CP949", "cp1251": "CP1251", "cp1252": "CP1252"}


def saved(folder, text, encoding, name="a.txt"):
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


@pytest.mark.parametrize("encoding", NAMES)
@pytest.mark.parametrize("is_table", [False, True])
def test_a_few_names_tell_the_code_page(tmp_path, encoding, is_table):
    assert read_text(saved(tmp_path, NAMES[encoding], encoding), is_table=is_table) == NAMES[encoding]


@pytest.mark.parametrize("encoding", LABELS)
def test_one_name_is_read_right_or_the_warning_shows_it(tmp_path, caplog, encoding):
    for i, name in enumerate(NAMES[encoding].split()):
        caplog.clear()
        text = read_text(saved(tmp_path, f"id\n{name}\n", encoding, f"{i}.csv"), is_table=True)
        assert text == f"id\n{name}\n" or f"{LABELS[encoding]} ({name})" in caplog.text


@pytest.mark.parametrize(
    ("encoding", "names", "is_table"),
    [
        ("cp932", NAMES["cp932"], True),
        ("cp932", JAPANESE, False),
        ("euc_jp", JAPANESE, False),
        *((encoding, " ".join(NAMES.values()), True) for encoding in ("utf-8", "utf-16", "utf-16-be")),
    ],
    ids=lambda value: str(value)[:9],
)
def test_one_name_is_enough_for_japanese_and_unicode(tmp_path, encoding, names, is_table):
    for name in names.split():
        assert read_text(saved(tmp_path, f"name: {name}\n", encoding), is_table=is_table) == f"name: {name}\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("充電", "cp932"), ("北", "cp932"), ("Säule", "cp1252"), ("Стеллаж", "cp1251"), ("# 倉庫", "euc_jp")],
)
def test_there_is_no_warning_where_no_name_is_in_doubt(tmp_path, caplog, text, encoding):
    assert read_text(saved(tmp_path, text, encoding)) == text
    assert not caplog.text


def test_a_doubt_is_named_once_with_the_readings_and_the_mend(tmp_path, caplog):
    understand(saved(tmp_path, "id,type,x,y,yaw_deg\n1,货架,0,0,0\n", "gbk", "a.csv"))
    (warning,) = caplog.messages
    assert "a.csv, line 2: read as EUC-JP" in warning and "GBK (货架)" in warning
    assert warning.endswith("save the file as UTF-8")


def test_the_encoding_that_xml_declares_settles_it(tmp_path, caplog):
    text = '<?xml version="1.0" encoding="GB2312"?><a>货架</a>'
    assert read_text(saved(tmp_path, text, "gbk")) == text
    assert not caplog.text


def test_a_stray_byte_in_utf8_is_refused_with_its_line(tmp_path):
    (tmp_path / "a.txt").write_bytes("Büro Größe Allée\n".encode() + "Tür".encode("cp1252"))
    with pytest.raises(InputError, match=r"line 2: .*not UTF-8"):
        read_text(tmp_path / "a.txt")


@given(st.lists(st.integers(0x20, 0xFF), min_size=1, max_size=30).map(bytes), st.booleans())
def test_any_bytes_are_read_or_refused_with_the_mend(content, is_table):
    try:
        assert decode(Path("a.txt"), content, is_table)
    except InputError as error:
        assert "UTF-8" in str(error)


def test_a_wrong_code_page_does_not_swallow_the_bracket_after_a_name(tmp_path):
    assert read_text(saved(tmp_path, "goals: [充電]", "gbk")) == "goals: [充電]"
