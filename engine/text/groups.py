"""Intonation groups, and the stress groups in them (Formiga and others, 2010)."""

from collections.abc import Sequence
from itertools import pairwise

from engine.speech.utterance import Ending, Word
from engine.text.language import Language

Words = tuple[Word, ...]


def intonation_groups(words: Sequence[Word]) -> list[Words]:
    """Divide words at pauses. A group's type is the `ending` of its last word."""
    return _divided(words, [i for i, word in enumerate(words, 1) if word.ending])


def group_type(group: Sequence[Word]) -> str:
    """Return an intonation group's type: statement, question, exclamation or unfinished."""
    return (group[-1].ending or Ending.UNFINISHED).name.lower()


def stress_groups(group: Sequence[Word], language: Language) -> list[Words]:
    """Group each stressed word with the unstressed ones before it. The last takes any left over."""
    return _divided(group, [i for i, w in enumerate(group, 1) if is_stressed(w, language)][:-1])


def is_stressed(word: Word, language: Language) -> bool:
    weak = word.text.lower() in language.function_words
    return not weak and any(phone.stress == 1 for phone in word.phones)


def _divided(words: Sequence[Word], ends: list[int]) -> list[Words]:
    bounds = sorted({0, *ends, len(words)})
    return [tuple(words[start:stop]) for start, stop in pairwise(bounds)]
