import pytest

from guideless.errors import InputError
from guideless.mobility.properties import LONGEST, Properties


def test_they_outlast_a_restart(tmp_path):
    first = Properties(tmp_path / "p.npz")
    for name, value in [("荷物", "1"), ("gain", "0.5"), ("荷物", "箱 2")]:
        first.set(name, value)
    first.delete("gain")
    assert Properties(tmp_path / "p.npz").values == {"荷物": "箱 2"}


@pytest.mark.parametrize(("name", "value"), [("", "x"), ("big", "x" * LONGEST)], ids=["nameless", "long"])
def test_one_without_a_name_or_too_long_is_refused(tmp_path, name, value):
    with pytest.raises(InputError):
        Properties(tmp_path / "p.npz").set(name, value)
    assert not list(tmp_path.iterdir())


def test_a_damaged_file_is_reported_and_kept(tmp_path):
    (tmp_path / "p.npz").write_text("half")
    with pytest.raises(InputError, match="damaged"):
        Properties(tmp_path / "p.npz")
    assert (tmp_path / "p.npz").read_text() == "half"
