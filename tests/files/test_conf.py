import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideless.files.conf import parse_conf, read_conf


@pytest.mark.parametrize(
    ("text", "properties"),
    [
        ("a.b: 1\n# c: 2\n! d: 3\n\n e = 4 ", {"a.b": "1", "e": "4"}),
        ("a: x, \\\n   y\nb:", {"a": "x,y", "b": ""}),
        ("a: localhost:2809\na2 word", {"a": "localhost:2809", "a2": "word"}),
        ("a: 1\na: 2", {"a": "2"}),
        (r"a: C:\new\table.yaml", {"a": r"C:\new\table.yaml"}),
        (r"a: ..\robots\a.yaml", {"a": r"..\robots\a.yaml"}),
        (r"a: C:\\new\\table", {"a": r"C:\new\table"}),
        ("a: last \\", {"a": "last"}),
    ],
)
def test_lines_are_read_as_openrtm_reads_them(text, properties):
    assert parse_conf(text) == properties


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "euc_jp", "utf-16"])
def test_japanese_survives_even_where_its_last_byte_is_a_backslash(tmp_path, encoding):
    (tmp_path / "a.conf").write_bytes("# 設定の表\r\nname: 機能\r\nnext: 1\r\n".encode(encoding))
    assert read_conf(tmp_path / "a.conf") == {"name": "機能", "next": "1"}


@given(
    st.dictionaries(st.text("ab._", min_size=1), st.text("ab 1,:=/#棚").map(str.strip)),
    st.sampled_from([":", ": ", " = ", "\t:\t", ": \\\n\t"]),
)
def test_what_was_written_is_read_back(properties, separator):
    if "\\" in separator:
        properties = {key: f"v{value}" for key, value in properties.items()}
    assert parse_conf("\n".join(key + separator + value for key, value in properties.items())) == properties
