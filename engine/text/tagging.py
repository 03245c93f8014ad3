"""Parts of speech."""

from collections.abc import Sequence
from enum import IntEnum

from engine.speech.utterance import Word
from engine.text.language import Language


class WordClass(IntEnum):
    """Voices store these numbers."""

    UNKNOWN = 0
    FUNCTION = 1
    NOUN = 2
    VERB = 3
    MODIFIER = 4


def word_classes(words: Sequence[Word], language: Language) -> list[WordClass]:
    weak = language.function_words
    return [WordClass.FUNCTION if w.text.lower() in weak else WordClass.UNKNOWN for w in words]
