"""The linguistic description of half-phones, the same for a corpus and for a new sentence."""

import zlib
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from engine.speech.phones import Manner, manner_of
from engine.speech.syllables import syllable_starts
from engine.speech.utterance import Ending, Utterance, Word
from engine.text.language import Language

CONTEXT = np.dtype(
    [
        ("phone", "u1"),  # an index into the phone set; 0 is a pause
        ("half", "u1"),
        ("near", "u1"),  # the phone that this half touches
        ("far", "u1"),  # the phone on the other side
        ("beyond", "u1"),  # the phone past `near`
        ("stress", "u1"),  # of the syllable; that of a function word counts as secondary
        ("in_syllable", "u1"),  # onset, nucleus, coda
        ("in_word", "u1"),  # 1 if it begins the word, plus 2 if it ends it
        ("from_start", "u1"),  # syllables since the phrase began, up to FURTHEST
        ("to_end", "u1"),  # syllables left in the phrase, up to FURTHEST
        ("ending", "u1"),  # of the phrase
        ("word", "<u2"),  # a hash of the word
    ]
)
FURTHEST = 3
Contexts = NDArray[np.void]


def describe(utterance: Utterance, language: Language) -> Contexts:
    """Two rows for each segment."""
    symbols = language.phones.symbols
    rows: list[tuple[int, ...]] = [(0,) * 7]
    for phrase in _phrases(utterance):
        rows += [*_phrase_rows(phrase, language), (0, 0, 0, 0, 0, phrase[-1].ending, 0)]
    contexts = np.zeros((len(rows), 2), CONTEXT)
    for name, column in zip(CONTEXT.names[5:], zip(*rows, strict=True), strict=True):  # type: ignore[index]
        contexts[name] = np.array(column)[:, None]
    phones = np.pad([symbols.index(phone.symbol) for phone, _ in utterance.segments], 2)
    contexts["phone"] = phones[2:-2, None]
    contexts["half"] = (0, 1)
    contexts["near"] = np.column_stack([phones[1:-3], phones[3:-1]])
    contexts["far"] = contexts["near"][:, ::-1]
    contexts["beyond"] = np.column_stack([phones[:-4], phones[4:]])
    return contexts.ravel()


def _phrases(utterance: Utterance) -> Iterator[tuple[Word, ...]]:
    words = utterance.words
    ends = [i for i, word in enumerate(words, 1) if word.ending != Ending.NONE or i == len(words)]
    return (words[start:stop] for start, stop in pairwise([0, *ends]))


def _phrase_rows(words: tuple[Word, ...], language: Language) -> Iterator[tuple[int, ...]]:
    syllables = [
        (word, range(*bounds))
        for word in words
        for bounds in pairwise(
            [*syllable_starts([p.symbol for p in word.phones]), len(word.phones)]
        )
    ]
    for number, (word, members) in enumerate(syllables):
        vowels = (i for i in members if manner_of(word.phones[i].symbol) is Manner.VOWEL)
        nucleus = next(vowels, members[0])
        weak = word.text.lower() in language.function_words
        for index in members:
            yield (
                2 if weak and word.phones[nucleus].stress else word.phones[nucleus].stress,
                1 + (index > nucleus) - (index < nucleus),
                (index == 0) + 2 * (index == len(word.phones) - 1),
                min(number, FURTHEST),
                min(len(syllables) - 1 - number, FURTHEST),
                words[-1].ending,
                zlib.crc32(word.text.lower().encode()) & 0xFFFF,
            )
