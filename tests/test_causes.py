import re

import pytest

from guideless.causes import NO_REASON, Cause, Reason
from tests.support.paths import ROOT
from tools.causes import advice

CAUSES = [cause for cause in Cause if cause]


@pytest.mark.parametrize("words", ["", "at A[3]", "NoRoute: inside [Stalled]", "two\nlines", "充電"])
def test_a_reason_comes_back_from_its_text(words):
    for cause in set(CAUSES) - {Cause.OTHER, Cause.NO_ROUTE}:
        assert Reason.parse(str(Reason(cause, words))) == Reason(cause, words)


def test_the_reason_of_an_aborted_move_has_its_code_in_front_and_only_there():
    reason = Reason(Cause.NO_ROUTE, "the lane is blocked").named()
    assert str(reason) == "NoRoute: the lane is blocked"
    assert Reason.parse(str(reason)) == reason


@pytest.mark.parametrize("text", ["Error: motor 3", "hit a post [P12]", "no code at all"])
def test_another_makers_text_passes_unchanged(text):
    assert Reason.parse(text) == Reason(Cause.OTHER, text)
    assert str(Reason.parse(text)) == text


def test_no_text_is_no_reason():
    assert Reason.parse("") == NO_REASON and not NO_REASON and str(NO_REASON.after("lost")) == ""


def test_each_cause_has_advice_in_both_languages():
    assert list(advice()) == CAUSES
    for english, japanese in advice().values():
        assert english.isascii() and re.search("[ぁ-ん]", japanese)
        assert ("{0}" in english) == ("{0}" in japanese)


def test_each_cause_is_given_somewhere():
    source = "".join(
        file.read_text() for folder in ("guideless", "components") for file in (ROOT / folder).rglob("*.py")
    )
    assert [cause for cause in CAUSES if not re.search(rf"Cause\.{cause.name}\b", source)] == []
