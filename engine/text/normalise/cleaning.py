"""Normalising variant characters, so that the reading tables need only know one form of each."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

_SAME = str.maketrans(
    dict.fromkeys("’ʼ", "'")
    | dict.fromkeys("‐‑", "-")
    | dict.fromkeys("\t\n\r\xa0\u2002\u2003\u2007\u2009\u200a\u202f\u3000", " ")
    | {"‒": "–", "―": "—", "μ": "µ", "\u2126": "Ω", "˚": "°"}
)
_INVISIBLE = "\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufe00-\ufe0f\ufeff"
_ODD = re.compile(
    f"(?P<invisible>[{_INVISIBLE}]+)"
    "|(?P<fraction>[¼-¾⅐-⅞])"
    "|(?P<apostrophe>(?<=\\w)[´`‘](?=\\w))"
    "|(?P<dot>(?<=[lL])[•∙‧](?=[lL]))"
    "|(?P<accented>.[\u0300-\u036f]{1,8})"
    "|[Ŀŀ℃℉Ⅰ-Ⅿ㎀-㏟ﬀ-ﬆ！-～]"
)


class CleanedText(NamedTuple):
    """Normalised `text`, whose character i was `starts[i]` up to `stops[i]` in the original."""

    text: str
    starts: Sequence[int]
    stops: Sequence[int]

    def span(self, start: int, stop: int) -> tuple[int, int]:
        return self.starts[start], self.stops[stop - 1]


def cleaned(original: str) -> CleanedText:
    text = original.translate(_SAME)
    if text.isascii() or not _ODD.search(text):
        return CleanedText(text, range(len(text)), range(1, len(text) + 1))
    pieces: list[str] = []
    starts: list[int] = []
    stops: list[int] = []
    at = 0
    for odd in _ODD.finditer(text):
        plain = _plain(odd)
        pieces += [text[at : odd.start()], plain]
        starts += [*range(at, odd.start()), *[odd.start()] * len(plain)]
        stops += [*range(at + 1, odd.start() + 1), *[odd.end()] * len(plain)]
        at = odd.end()
    starts += range(at, len(text))
    stops += range(at + 1, len(text) + 1)
    return CleanedText("".join(pieces) + text[at:], starts, stops)


def _plain(odd: re.Match[str]) -> str:
    match odd.lastgroup:
        case "invisible":
            return ""
        case "apostrophe":
            return "'"
        case "dot":
            return "·"
        case "accented":
            return unicodedata.normalize("NFC", odd[0])
        case "fraction" if odd.string[odd.start() - 1 : odd.start()].isdecimal():
            return " " + unicodedata.normalize("NFKC", odd[0])
    return unicodedata.normalize("NFKC", odd[0])
