"""From a sentence to its words and phones."""

import itertools
from dataclasses import replace

from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.phones import Manner, Phone, manner_of
from engine.speech.utterance import Utterance, Word
from engine.text.by_rule import across_words
from engine.text.habits import Habits
from engine.text.language import Language
from engine.text.lexicon import pronunciations
from engine.text.normalise import left_out, spoken_words

_THE_BEFORE_A_VOWEL = (Phone("ð"), Phone("i"))


class NothingToSayError(EntonaError):
    def __init__(self, text: str) -> None:
        super().__init__(
            f"There is nothing to say in “{shorten(text)}”; type some words."
            if text.strip()
            else "The text is empty; type some words."
        )


def transcribe(text: str, language: Language, habits: Habits, notify: Notify) -> Utterance:
    """`habits` are a speaker's own pronunciations, which hold inside a phrase."""
    words = []
    for word in spoken_words(text, language, notify):
        if variants := pronunciations(word.text, language):
            habit = None if word.ending else habits.usual.get(word.text.lower())
            words.append(replace(word, phones=habit or variants[0]))
        else:
            notify(left_out(word.text))
    if not words:
        raise NothingToSayError(text)
    linked = [_before(word, following) for word, following in itertools.pairwise(words)]
    return Utterance(text, tuple(across_words([*linked, words[-1]], language)))


def _before(word: Word, following: Word) -> Word:
    if word.text.lower() == "the" and manner_of(following.phones[0].symbol) is Manner.VOWEL:
        return replace(word, phones=_THE_BEFORE_A_VOWEL)
    return word
