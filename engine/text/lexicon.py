"""A word's pronunciations: from the user's dictionary, or else from its language."""

from collections.abc import Sequence

from engine.speech.phones import Phones
from engine.speech.utterance import Word
from engine.text.by_rule import by_rule
from engine.text.english.in_context import ContextualPronunciation, forms_in
from engine.text.english.words import english_variants, is_listed
from engine.text.language import Language
from engine.text.user_dictionary import Dictionary, user_dictionary

__all__ = ["forms_in_sentence", "is_listed", "pronunciations"]


def pronunciations(
    word: str, language: Language, own: Dictionary | None = None
) -> tuple[Phones, ...]:
    """Return a word's pronunciations, the usual one first. `A.` is the name of the letter.

    `own`, if given, is used instead of the user's dictionary.
    """
    own = own or user_dictionary(language)
    return own.variants(word) or (
        english_variants(word, own, language) if _is_english(language) else by_rule(word, language)
    )


def forms_in_sentence(
    words: Sequence[Word], usual: Sequence[Phones], language: Language
) -> Sequence[ContextualPronunciation | None]:
    """Return for each word the pronunciation that its sentence calls for, if any."""
    return forms_in(words, usual, language) if _is_english(language) else [None] * len(words)


def _is_english(language: Language) -> bool:
    return language.base == "en"
