"""Tells which legacy code page a text is in.

Most byte strings are valid in several. A wrong one usually gives rare characters, or letters in an
order in which nobody writes them. Where that leaves more than one, chardet's statistics decide; but
they need more than a name or two, so a short text is taken as Japanese and its rivals are reported.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

_MOST_WORDS = 2000
# 0xB0 is ° or a long vowel's dash.
_WORD = re.compile(rb"[A-Za-z]{0,2}[\x80-\xff][\x40-\x7e\x80-\xff]*(?:(?<=\xb0)\d)?")
# An oddity is a rare ideograph. These count as several: a letter of another alphabet, and a misspelling.
_FOREIGN, _MISSPELT = 2, 3
_RARE_KANJI, _RARE_SHARE = 2, 0.05  # Japanese names may well hold so many, and this share more.
_LEAST_CONFIDENCE, _LEAD = 0.04, 1.5  # chardet's, and its ratio to another's, for a choice
_SURE_CONFIDENCE, _SURE_LEAD = 0.1, 2.5  # the same, to rule a code page out
_CERTAIN = 0.3  # the confidence with which Japanese is ruled out without a word
_TELLING_BYTES = 24  # with fewer that are not ASCII, chardet is often sure and wrong
_CHARDET_NAMES = {"euc_jp": "euc_jis_2004", "gbk": "gb18030", "cp950": "big5hkscs"}

_IDEOGRAPH_OR_HANGUL = "[\u4e00-\u9fff\uac00-\ud7a3]"
# What a Western word's accented letter, with the byte after it, turns into.
_INSIDE_A_LATIN_WORD = re.compile(
    f"(?<=[A-Za-z]){_IDEOGRAPH_OR_HANGUL}(?=[a-z])|(?<=[a-z]){_IDEOGRAPH_OR_HANGUL}(?![^\0-\x7f])"
    f"|(?<![^\0-\x7f]){_IDEOGRAPH_OR_HANGUL}(?=[a-z])|(?<=[A-Z])[ｦ-ﾟ](?=[A-Z])|(?<![｡-ﾟ])[｡-ﾟ](?=[a-z])"
)
_AFTER_A_LONE_KANA = re.compile("(?<![｡-ﾟ])[｡-ﾟ]([\u4e00-\u9fff])")
_MISSPELT_KANA = re.compile(
    "(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ])[ｬｭｮ]|(?<![ｲｳｸｼｽﾁﾂﾃﾄﾌﾞ])[ｧ-ｫ]|(?<![ｦ-ﾟ])[ｯﾝ]"
    "|[｡､ｦ]|｢(?!.*｣)|^[^｢]*｣|^ｰ(?![｡-ﾟ0-9])"
)
_MISSPELT_CYRILLIC = re.compile(
    r"[а-яё][А-ЯЁ]|[А-ЯЁ]{2}[а-яё]|[A-Za-z][А-я]|[А-я][A-Za-z]|\b[ЪЫЬъыь]"
    r"|(?i:[аеиоуыэюя][ъыь]|[бвгджзйклмнпрстфхцчшщ]{5}|[бвгджзйклмнпрстфхцчшщ]й)"
)
_MISSPELT_LATIN = re.compile(r"[^\0-\x7f]{3}|[a-zß-ÿ][À-ÖØ-Þ]|[à-öø-ÿ][A-Z]|^[^\0-\x7f]{2}$")
_USUAL_SIGNS = "\u00a0°±²³µ×€£§©®«»–—„“”№"


@dataclass(frozen=True)
class CodePage:
    name: str
    codec: str
    oddities: Callable[[str, str], int]  # of a word, given the codec
    aliases: tuple[str, ...] = ()  # as Python names the codecs that it includes

    @property
    def is_japanese(self) -> bool:
        return self.codec in ("cp932", "euc_jp")


def _two_byte_oddities(usual: str, word: str, codec: str) -> int:
    """`usual` is a pattern for the bytes, in hex, of signs and of the standard's everyday characters."""
    rare = [each for each in word if not each.isascii() and not re.fullmatch(usual, each.encode(codec).hex())]
    # Everyday kanji do stand beside Latin letters now and then.
    among_latin = sum(_MISSPELT if each in rare else 1 for each in _INSIDE_A_LATIN_WORD.findall(word))
    after_lone_kana = sum(each in rare for each in _AFTER_A_LONE_KANA.findall(word))
    return len(rare) + among_latin + _MISSPELT * (after_lone_kana + len(_MISSPELT_KANA.findall(word)))


def _one_byte_oddities(letters: str, misspelt: re.Pattern[str], word: str, _codec: str) -> int:
    rare = sum(not each.isascii() and each.lower() not in letters + _USUAL_SIGNS for each in word)
    signs_in_words = re.findall("(?<=[^\0-\x7f])[±²³µ×€£§©®°](?![CF])|[±²³µ×€£§©®°](?=[^\0-\x7f])", word)
    return _FOREIGN * rare + _MISSPELT * (len(misspelt.findall(word)) + len(signs_in_words))


SHIFT_JIS = CodePage(
    "Shift_JIS", "cp932", partial(_two_byte_oddities, "..|(8[1-37-9a-f]|9[0-7])..|98[4-7]."), ("shift_jis",)
)
EUC_JP = CodePage("EUC-JP", "euc_jp", partial(_two_byte_oddities, "(8e|a[1-5]|[bc].).."))
# In the order in which they are taken when nothing tells them apart.
CODE_PAGES = (
    SHIFT_JIS,
    EUC_JP,
    CodePage(
        "CP1252",
        "cp1252",
        partial(_one_byte_oddities, "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœºª", _MISSPELT_LATIN),
        ("iso8859-1",),
    ),
    CodePage("GBK", "gbk", partial(_two_byte_oddities, "(a[1-3]|[bc].|d[0-7])[a-f]."), ("gb2312", "gb18030")),
    CodePage("CP949", "cp949", partial(_two_byte_oddities, "(a[1-3]|b.|c[0-8])[a-f]."), ("euc_kr",)),
    CodePage(
        "CP1251",
        "cp1251",
        partial(_one_byte_oddities, "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ", _MISSPELT_CYRILLIC),
    ),
    CodePage("Big5", "cp950", partial(_two_byte_oddities, "(a[14-9a-f]|b.|c[0-6]).."), ("big5",)),
    CodePage(
        "CP1250",
        "cp1250",
        partial(_one_byte_oddities, "áâăäąćčçďéěęíîłľńňóôöőřśšşťţúůüűýźżžß", _MISSPELT_LATIN),
    ),
)


@dataclass(frozen=True)
class Guess:
    page: CodePage
    rivals: list[CodePage]  # that the text may as well be in
    oddness: float  # oddities for each character that is not ASCII
    is_natural: bool  # in at least one code page


def guess(content: bytes, pages: list[CodePage], kana_are_usual: bool) -> Guess:
    """`pages` are those in which `content` is valid, in the order of CODE_PAGES."""
    # A name that is repeated on every row is still only one piece of evidence.
    words = [word[:200] for word in dict.fromkeys(_WORD.findall(content))][:_MOST_WORDS]
    texts = {page: [word.decode(page.codec, "ignore") for word in words] for page in pages}
    odd = {page: sum(page.oddities(word, page.codec) for word in texts[page]) for page in pages}
    sizes = {page: sum(not each.isascii() for each in "".join(texts[page])) for page in pages}
    if odd.get(SHIFT_JIS) == 0 and re.search("[\u3000-\u9fff]", "".join(texts[SHIFT_JIS])):
        return Guess(SHIFT_JIS, [], 0.0, True)  # Its everyday characters start with bytes that others shun.
    fewest = min(odd.values())
    likely = [
        page
        for page in pages
        if odd[page] <= fewest + page.is_japanese * (_RARE_KANJI + _RARE_SHARE * sizes[page])
    ]
    # EUC-JP is often valid Shift_JIS too, as half-width kana.
    is_either = likely[:2] == [SHIFT_JIS, EUC_JP] and _has_kana(texts[SHIFT_JIS])
    is_euc = is_either and (not kana_are_usual or odd[EUC_JP] + _MISSPELT <= odd[SHIFT_JIS])
    taken = EUC_JP if is_euc else likely[0]
    close = [page for page in pages if page in likely or odd[page] <= max(odd[taken], 1.5 * fewest)]
    if any(texts[page] != texts[taken] for page in close):
        taken, close = _by_statistics(b" ".join(words), taken, {page: odd[page] for page in close})
    rivals = [page for page in close if texts[page] != texts[taken]]
    return Guess(taken, rivals, odd[taken] / max(sizes[taken], 1), not fewest)


def _by_statistics(
    sample: bytes, taken: CodePage, odd: dict[CodePage, int]
) -> tuple[CodePage, list[CodePage]]:
    """The code page to take, and those of `odd` that are still possible."""
    confidence = _confidences(sample, list(odd))
    best = max(odd, key=confidence.__getitem__)
    is_telling = sum(byte > 0x7F for byte in sample) >= _TELLING_BYTES and confidence[best] > _SURE_CONFIDENCE
    possible = [page for page in odd if not is_telling or _SURE_LEAD * confidence[page] > confidence[best]]
    if not taken.is_japanese:
        leads = confidence[best] > max(_LEAST_CONFIDENCE, _LEAD * confidence[taken])
        return best if leads else taken, possible
    if taken in possible:
        return taken, possible
    # chardet knows no half-width kana, and takes names of kanji alone for Chinese.
    is_blind = taken == SHIFT_JIS or best.codec in ("gbk", "cp950")
    if not is_blind and confidence[best] > _CERTAIN:
        return best, possible
    return best if odd[best] < odd[taken] and confidence[best] > _CERTAIN / 2 else taken, [*possible, taken]


def _has_kana(words: list[str]) -> bool:
    return any(re.search("[｡-ﾟ]", word) for word in words)


def _confidences(sample: bytes, pages: list[CodePage]) -> dict[CodePage, float]:
    import chardet  # slow to load, and most text is UTF-8

    by_name = {_CHARDET_NAMES.get(page.codec, page.codec): page for page in pages}
    found = chardet.detect_all(
        sample,
        ignore_threshold=True,
        compat_names=False,
        include_encodings=by_name,
        no_match_encoding=next(iter(by_name)),
    )
    return dict.fromkeys(pages, 0.0) | {
        by_name[name]: each["confidence"] for each in found if (name := each["encoding"] or "") in by_name
    }
