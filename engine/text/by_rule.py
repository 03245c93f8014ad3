"""Pronunciations from a language's rules."""

from collections.abc import Sequence

from engine.speech.phones import Phones
from engine.speech.utterance import Word
from engine.text.espeak import espeak_ipa
from engine.text.language import Language

_MOST_VARIANTS = 4


def by_rule(word: str, language: Language) -> tuple[Phones, ...]:
    """The word by itself, the usual way first; nothing if it cannot be read."""
    phones = language.phones.salvage(espeak_ipa(word.lower(), language.base))
    found = [phones] if phones else []
    for usual, other in language.phones.variants.items():
        found += [
            tuple(p._replace(symbol=other) if p.symbol == usual else p for p in each)
            for each in found
        ]
    return tuple(dict.fromkeys(found))[:_MOST_VARIANTS]


def across_words(words: Sequence[Word], language: Language) -> list[Word]:
    """The words of a sentence as they sound beside each other. Retyped words stay as they are."""
    return list(words)
