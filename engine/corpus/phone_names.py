"""Reading a tier of phones in another set: ARPAbet, TIMIT, SAMPA, or another tool's IPA."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.speech.alphabets import SPANISH_SAMPA, alphabet_of, bare_label, stated_alphabet
from engine.speech.arpabet import UNSTRESSED
from engine.speech.errors import EntonaError, shorten
from engine.speech.phones import PAUSE, Manner, Phone, Phones, manner_of
from engine.speech.tiers import Interval, IntervalTier
from engine.speech.xsampa import to_ipa
from engine.text.phone_set import PhoneSet


def _table(text: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in text.split())


_CLOSURES = _table("bcl=b dcl=d gcl=g pcl=p tcl=t kcl=k")
_AFFRICATES = _table("tcl=ch dcl=jh")
_NO_PHONE = ("q", "epi")  # TIMIT's glottal stop, and the gap between a fricative and a nasal
_NEAREST = _table(  # for what a language's own table lacks
    "aj=aɪ aw=aʊ ej=eɪ ow=oʊ əw=oʊ ɔj=ɔɪ oɪ=ɔɪ ɑɪ=aɪ ɑʊ=aʊ eə=ɛə ʉ=u c=k ɟ=ɡ ç=h ɦ=h ɲ=n ɱ=m ʎ=l "
    "ɾ̃=n ɻ=ɹ ʋ=v ɟʝ=ʝ ɜɹ=ɝ jj=ʝ rr=r z=s ʃ=tʃ ɨ=ɪ ʍ=w"
)


class ParsedPhoneLabel(NamedTuple):
    """A phone that was read from a label file, with its times in seconds.

    If the label is ambiguous, as ARPAbet's AH is, `other` is the second symbol that it may mean.
    """

    start: float
    end: float
    phone: Phone
    other: str = ""


def read_phones(tier: IntervalTier, phones: PhoneSet) -> list[ParsedPhoneLabel]:
    """Convert a tier to the language's own phones. A label of two phones is split in half."""
    alphabet = alphabet_of(tier)
    intervals = [each._replace(label=bare_label(each.label)) for each in tier]
    if alphabet.is_arpabet:
        intervals = list(_with_whole_stops(intervals))
    elif "ɾ" in phones.symbols and _may_be_spanish_sampa(tier):
        alphabet = SPANISH_SAMPA
    heard = []
    for start, end, label in intervals:
        ipa = alphabet.to_ipa(label)
        if not (found := _phones_of(ipa, phones) if label else (PAUSE,)):
            raise EntonaError(
                "“{label}” at {start:.2f} s is not a phone of this language",
                label=shorten(label),
                start=start,
            )
        other = _alternative_symbol(label, ipa, found[0], phones) if len(found) == 1 else ""
        edges = np.linspace(start, end, len(found) + 1).tolist() if found[1:] else [start, end]
        heard += [
            ParsedPhoneLabel(*each, other) for each in zip(edges, edges[1:], found, strict=False)
        ]
    return heard


def _may_be_spanish_sampa(tier: IntervalTier) -> bool:
    """Tell whether `r` would be the tap. A short tier may have no label that shows its alphabet."""
    is_plain = "4" not in tier.label_set and all(map(str.isascii, tier.label_set))
    return is_plain and not stated_alphabet(tier.name)


def _with_whole_stops(intervals: Sequence[Interval]) -> Iterator[Interval]:
    """Merge each of TIMIT's stop closures with its release, which may be missing."""
    start = None
    for each, following in zip(intervals, [*intervals[1:], None], strict=True):
        name, after = each.label.lower(), following.label.lower() if following else ""
        start = each.start if start is None else start
        is_released = name in _CLOSURES and after in (_CLOSURES[name], _AFFRICATES.get(name))
        if not (following and (is_released or name in _NO_PHONE)):
            yield Interval(
                start, each.end, _CLOSURES.get(name, each.label) * (name not in _NO_PHONE)
            )
            start = None


@lru_cache(4096)
def _phones_of(label: str, phones: PhoneSet) -> Phones:
    """Return the language's one or two phones nearest to a label, or none if it has no match."""
    if (own := Phone.from_label(label)).symbol in phones.symbols[1:]:
        return (own if manner_of(own.symbol) is Manner.VOWEL else Phone(own.symbol),)
    ipa = to_ipa(re.sub("^'", "ˈ", own.label))
    stress = next((Phone.from_label(sign).stress for sign in ipa if sign in "ˈˌ"), 0)
    letters = "".join(sign for sign in ipa if unicodedata.category(sign) not in ("Mn", "Lm"))
    if "\u0329" in ipa:  # a syllabic consonant
        found = phones.exactly("ə" + letters)
    else:
        plain = unicodedata.normalize("NFD", letters)[:1] if len(letters) == 1 else ""
        whole = ipa.strip("ˈˌ")
        spellings = whole, _NEAREST.get(whole, ""), letters, _NEAREST.get(letters, ""), plain
        found = min(filter(None, map(phones.exactly, spellings)), key=len, default=())
    if len(found) > 2:
        return ()
    vowel = next((p for p in found if manner_of(p.symbol) is Manner.VOWEL), None)
    return tuple(Phone(p.symbol, stress if p is vowel else 0) for p in found)


def _alternative_symbol(label: str, ipa: str, phone: Phone, phones: PhoneSet) -> str:
    if phone.symbol == "t" and to_ipa(ipa) == "ɾ":  # an English flap
        return "d"
    other = UNSTRESSED.get(phone.symbol, "") if label.lower() in ("ah", "er") else ""
    return other if other in phones.symbols else ""
