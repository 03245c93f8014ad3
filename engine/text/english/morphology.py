"""Words that are made of known ones: inflections, possessives, affixes and compounds."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from engine.speech.phones import Phone, Phones
from engine.text.language import Language
from engine.text.word_data import rows_of

Known = Callable[[str], Phones]
"""Looks up a word's phones, giving () if it is unknown."""

_SHORTEST_PART, _SHORTEST_COMPOUND = 4, 9
_VOWELS = tuple("aeiouy")
_SIBILANTS = ("s", "z", "ʃ", "ʒ", "tʃ", "dʒ")
_VOICELESS = ("p", "t", "k", "f", "θ", "s", "ʃ", "tʃ")
_LIKE_S = ("s", "es", "'s")


class Affix(NamedTuple):
    """A prefix or suffix, which is only trusted on a stem of at least `shortest` letters."""

    letters: str
    phones: Phones
    shortest: int


def derived(word: str, known: Known, language: Language) -> Phones:
    """Return the phones of a lower-case word from its parts, or () if it cannot be divided."""

    def affixed(part: str) -> Phones:
        return suffixed(part, known, language) or _prefixed(part, known, language)

    return (
        affixed(word)
        or _compound(word, known)
        or suffixed(word, lambda stem: affixed(stem) or _compound(stem, known), language)
    )


def suffixed(word: str, known: Known, language: Language) -> Phones:
    for suffix in _affixes(language, "suffix"):
        for stem in stems(word, suffix.letters) if word.endswith(suffix.letters) else ():
            if len(stem) >= suffix.shortest and (phones := known(stem)):
                return _joined(phones, suffix)
    return ()


def with_s(stem: Phones) -> Phones:
    """Add the ending of the plural, the possessive or the third person."""
    if stem[-1].symbol in _SIBILANTS:
        return (*stem, Phone("ɪ"), Phone("z"))
    return (*stem, Phone("s" if stem[-1].symbol in _VOICELESS else "z"))


def stems(word: str, suffix: str) -> Iterator[str]:
    """Yield the possible spellings of a word's stem without `suffix`, likeliest first."""
    if not word.endswith(suffix) or not (stem := word.removesuffix(suffix)):
        return
    if stem.endswith("i") and suffix[0] not in "is'":
        yield stem[:-1] + "y"
    if suffix == "es":
        yield from [stem] * stem.endswith(("s", "x", "z", "ch", "sh", "o"))
    elif suffix == "s":
        yield from [stem] * (not stem.endswith("s"))
    elif suffix.startswith(_VOWELS):
        yield from _before_a_vowel(stem)
    else:
        yield stem


def _before_a_vowel(stem: str) -> list[str]:
    """List the stems before a vowel suffix: `hoped` is from `hope`, as `hop` would double its p."""
    if stem[-2:] == stem[-1] * 2 and not stem.endswith(_VOWELS):
        return [stem, stem[:-1]] if stem[-1] in "lsfz" else [stem[:-1], stem]
    one_consonant = stem[-2:-1] in _VOWELS and stem[-3:-2] not in _VOWELS and stem[-1] not in "wxy"
    if one_consonant or stem.endswith(("c", "v", "u", "s", "z", "dg", "th")):
        return [stem + "e", stem]
    return [stem, stem + "e"]


def _joined(stem: Phones, suffix: Affix) -> Phones:
    last = stem[-1].symbol
    if suffix.letters in _LIKE_S:
        return with_s(stem)
    if suffix.letters == "ed" and last not in ("t", "d"):
        return (*stem, Phone("t" if last in _VOICELESS else "d"))
    if suffix.letters == "ly" and last == "l":
        return (*stem, Phone("i"))
    if suffix.letters in ("ly", "ness", "less", "ful") and stem[-1] == Phone("i"):
        return (*stem[:-1], Phone("i" if suffix.letters == "ness" else "ə"), *suffix.phones)
    return stem + suffix.phones


def _prefixed(word: str, known: Known, language: Language) -> Phones:
    for letters, phones, shortest in _affixes(language, "prefix"):
        stem = word[len(letters) :]
        if word.startswith(letters) and len(stem) >= shortest and (rest := known(stem)):
            return phones + (_demoted(rest) if any(p.stress == 1 for p in phones) else rest)
    return ()


def _compound(word: str, known: Known) -> Phones:
    """Pronounce a compound, stressed on its first part. The most even division is tried first."""
    if len(word) < _SHORTEST_COMPOUND:  # eSpeak NG does these better
        return ()
    cuts = range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1)
    for cut in sorted(cuts, key=lambda cut: abs(2 * cut - len(word))):
        first, second = word[:cut], word[cut:]
        if _is_ordinary(first, known) and _is_ordinary(second, known) and second[0] not in _VOWELS:
            return known(first) + _demoted(known(second))
    return ()


def _is_ordinary(word: str, known: Known) -> bool:
    """Tell whether a word is also listed with an ending, which rules out most bits of names."""
    endings = ("s", "es", "ly", "ed", "ing")
    return bool(known(word)) and any(known(word + ending) for ending in endings)


def _demoted(phones: Phones) -> Phones:
    return tuple(phone._replace(stress=2) if phone.stress else phone for phone in phones)


@cache
def _affixes(language: Language, kind: str) -> list[Affix]:
    return [
        Affix(letters, language.phones.parse(phones) if phones else (), int(shortest))
        for its_kind, letters, phones, shortest in rows_of(language, "affixes.tsv")
        if its_kind == kind
    ]
