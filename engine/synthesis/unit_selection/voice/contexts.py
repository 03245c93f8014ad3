"""The linguistic description of half-phones, the same for a corpus and for a new sentence."""

import zlib
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from engine.speech.arrays import Ints
from engine.speech.phones import Manner, Phones, manner_of
from engine.speech.syllables import syllable_starts
from engine.speech.utterance import Utterance, Word
from engine.text.english.tagging import WordClass, word_classes
from engine.text.groups import Words, intonation_groups, stress_groups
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
        ("word_class", "u1"),  # its part of speech
        ("opens_group", "u1"),  # 1 for the first phone of a stress group
    ]
)
FURTHEST = 3
NEARNESS = np.array([1, 0.4, 0.15, 0], np.float32)
"""How near a phone is to the edge of its phrase, indexed by the syllables in between."""

Contexts = NDArray[np.void]


def kinds_of(contexts: Contexts) -> Ints:
    """Return each half-phone's kind: a number that identifies its phone and its half."""
    return np.asarray(contexts["phone"].astype(int) * 2 + contexts["half"])


def word_hash(word: Word) -> int:
    return zlib.crc32(word.text.lower().encode()) & 0xFFFF


def describe(utterance: Utterance, language: Language) -> Contexts:
    """Return the contexts of an utterance's half-phones, two rows for each segment."""
    symbols = language.phones.symbols
    classes = iter(word_classes(utterance.words, language))
    rows: list[tuple[int, ...]] = [(0,) * 9]
    for phrase in intonation_groups(utterance.words):
        rows += [
            *_phrase_rows(phrase, classes, language),
            (0, 0, 0, 0, 0, phrase[-1].ending, 0, 0, 0),
        ]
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


def _phrase_rows(
    words: Words, classes: Iterator[WordClass], language: Language
) -> Iterator[tuple[int, ...]]:
    shapes = [_syllables(word.phones) for word in words]
    count, ending, before = sum(shape[-1][0] + 1 for shape in shapes), words[-1].ending, 0
    opening = [i == 0 for group in stress_groups(words, language) for i in range(len(group))]
    for word, shape, opens, word_class in zip(words, shapes, opening, classes, strict=False):
        weak, hashed = word.text.lower() in language.function_words, word_hash(word)
        for index, (syllable, stress, in_syllable) in enumerate(shape):
            yield (
                2 if weak and stress else stress,
                in_syllable,
                (index == 0) + 2 * (index == len(shape) - 1),
                min(before + syllable, FURTHEST),
                min(count - 1 - before - syllable, FURTHEST),
                ending,
                hashed,
                word_class,
                opens and index == 0,
            )
        before += shape[-1][0] + 1


@lru_cache(4096)
def _syllables(phones: Phones) -> tuple[tuple[int, int, int], ...]:
    """Return for each phone its syllable's number and stress, and its place in that syllable."""
    starts, rows = syllable_starts([phone.symbol for phone in phones]), []
    for number, bounds in enumerate(pairwise([*starts, len(phones)])):
        members = range(*bounds)
        vowels = (i for i in members if manner_of(phones[i].symbol) is Manner.VOWEL)
        nucleus = next(vowels, members[0])
        stress = phones[nucleus].stress
        rows += [(number, stress, 1 + (i > nucleus) - (i < nucleus)) for i in members]
    return tuple(rows)
