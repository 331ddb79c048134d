from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from guideless.files.recordings.bag.stamps import mended
from guideless.files.recordings.names import cameras_named_in
from guideless.files.recordings.streams import Reel, in_sets


def rows_of(**milliseconds):
    return in_sets({name: [(time / 1000, None) for time in times] for name, times in milliseconds.items()})


@pytest.mark.parametrize(
    ("streams", "sets"),
    [
        ({"a": [0, 100], "b": [0, 100]}, "ab ab"),
        ({"a": [0, 100, 200], "b": [30, 130, 230], "c": [60, 160, 260]}, "abc abc abc"),
        ({"a": [0, 200, 300], "b": [2, 102, 202, 302]}, "ab b ab ab"),
        ({"a": [0, 100, 200, 300], "b": [2, 202, 302]}, "ab a ab ab"),
        ({"a": [100, 200], "b": [0, 100, 200]}, "b ab ab"),
        ({"a": [0, 33, 67, 100], "b": [5, 105]}, "ab a a ab"),
        ({"a": [0], "b": [700]}, "a b"),
    ],
)
def test_cameras_are_grouped_into_sets(streams, sets):
    assert " ".join("".join(sorted(row.files)) for row in rows_of(**streams)) == sets


@given(st.dictionaries(st.sampled_from("abcd"), st.sets(st.integers(0, 30).map(lambda n: 50 * n))))
def test_every_image_is_in_one_row_at_its_own_time_and_the_rows_rise(streams):
    rows = rows_of(**streams)
    taken = [(name, round(1000 * row.capture_of(name).time)) for row in rows for name in row.files]
    assert sorted(taken) == sorted((name, time) for name, times in streams.items() for time in times)
    assert all(a.time < b.moments[0].time for a, b in pairwise(rows))
    assert all(row.time - row.moments[0].time < 0.5 and row.moments[-1].time == row.time for row in rows)


def test_a_reel_starts_again_only_for_what_it_no_longer_holds():
    starts = []
    reel = Reel(lambda: starts.append(1) or iter("abcdef"), "letters", kept=2)
    assert ([reel[i] for i in (0, 3, 2, 3, 5)], len(starts)) == (list("adcdf"), 1)
    assert (reel[1], len(starts)) == ("b", 2)


@pytest.mark.parametrize(
    ("stamps", "times"),
    [
        ([100, 101, 102, 103], [100, 101, 102, 103]),
        ([0, 0.5, 3, 9], [0, 0.5, 3, 9]),  # a simulation's
        ([100, 101.5, 101, 103], [100, 101.5, 101, 103]),  # merely out of order
        ([0, 0, 0, 0], [200, 201, 202, 203]),
        ([7, 7, 7, 7], [200, 201, 202, 203]),
        ([0, 101, 0, 103], [100, 101, 102, 103]),
        ([100, 101, 5, 6], [100, 101, 102, 103]),
        ([100, 9000, 102, 103], [100, 101, 102, 103]),
    ],
)
def test_stamps_are_mended_by_the_time_of_receipt(stamps, times):
    received = [second * 10**9 for second in range(200, 204)]
    assert mended([round(each * 1e9) for each in stamps], received) == [round(each * 1e9) for each in times]


@pytest.mark.parametrize(
    ("text", "cameras"),
    [
        ("/FrontCam/image", ["front"]),
        ("/front/left/image", ["front-left"]),
        ("/cam10/image", []),
        ("cam1_a", ["cam1"]),
    ],
)
def test_the_name_of_a_camera_is_found(text, cameras):
    assert cameras_named_in(text, ["front", "left", "front-left", "cam1"]) == cameras
