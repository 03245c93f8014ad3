"""English words in isolation: from the CMU dictionary, derived from it, or by eSpeak NG."""

import unicodedata
from functools import lru_cache

from engine.speech.phones import Phones
from engine.text.english.cmu import arpabet_of
from engine.text.english.in_context import forms_of
from engine.text.english.morphology import derived, suffixed
from engine.text.espeak import espeak_ipa
from engine.text.language import Language
from engine.text.user_dictionary import Dictionary

_MOST_LISTED = 4


def is_listed(word: str) -> bool:
    return bool(arpabet_of(_plain(word)))


def english_variants(word: str, own: Dictionary, language: Language) -> tuple[Phones, ...]:
    """Return a word's pronunciations. Possessives and unlisted forms follow the user's entries."""
    if own.entries and (word.endswith("'s") or not is_listed(word)):
        phones = suffixed(word, lambda stem: next(iter(own.variants(stem)), ()), language)
        if phones:
            return (phones,)
    return _variants(word, language)


def guessed(word: str, language: Language) -> Phones:
    # A syllabic consonant, as in "button", is a schwa and the consonant in this phone set.
    return language.phones.known_phones_in(espeak_ipa(word.lower(), "en-us").replace("n̩", "ə n"))


def listed(word: str, language: Language) -> list[Phones]:
    return [language.phones.from_arpabet(names) for names in arpabet_of(word)[:_MOST_LISTED]]


@lru_cache(20_000)
def _variants(word: str, language: Language) -> tuple[Phones, ...]:
    def known(part: str) -> Phones:
        return next(iter(listed(part, language)), ())

    key = _plain(word)
    found = [*listed(key, language), *forms_of(word, language)]
    found = found or [derived(key, known, language) or guessed(word, language)]
    return tuple(dict.fromkeys(filter(None, found)))


def _plain(word: str) -> str:
    letters = unicodedata.normalize("NFKD", word.lower())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
