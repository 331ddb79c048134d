import numpy as np
import pytest

from guideless.errors import InputError
from guideless.files.store import read_store, write_store


def test_what_was_stored_comes_back(tmp_path):
    assert read_store(tmp_path / "a.npz") is None
    write_store(tmp_path / "a.npz", values=[1, 2])
    assert read_store(tmp_path / "a.npz")["values"].tolist() == [1, 2]


def test_a_newer_or_damaged_store_is_refused_and_left_alone(tmp_path):
    np.savez(tmp_path / "a.npz", format=2)
    with pytest.raises(InputError, match="reads format 1, not 2"):
        read_store(tmp_path / "a.npz")
    (tmp_path / "a.npz").write_bytes(b"PK")
    with pytest.raises(InputError, match="is damaged"):
        read_store(tmp_path / "a.npz")
    assert (tmp_path / "a.npz").read_bytes() == b"PK"
