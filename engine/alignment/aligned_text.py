"""A text aligned with its sound: the words that were said, their phones, and all the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from engine.alignment.align import AlignedPhone, align
from engine.alignment.decoding import ExpectedWord
from engine.alignment.unmatched import LineFinder, Note, explain_unmatched
from engine.alignment.written_text import expected_words, written_words
from engine.speech.audio import Sound
from engine.speech.errors import Progress, ignore
from engine.speech.mismatches import Mismatch
from engine.speech.phones import PAUSE
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from engine.speech.utterance import Ending, Utterance, Word
from engine.text.language import Language


class AlignedText(NamedTuple):
    """A text aligned with a sound.

    `utterance` has the whole text, but only the words that were said, as they were said.

    `phones` has an item for each of its segments. The pause at either end has no length if the
    speech reaches that end.
    """

    utterance: Utterance
    phones: list[AlignedPhone]
    notes: Sequence[Note] = ()
    mismatches: Sequence[Mismatch] = ()


def align_text(
    sound: Sound,
    written: Utterance,
    language: Language,
    *,
    expected: Sequence[ExpectedWord] | None = None,
    line_of: LineFinder = lambda _: 0,
    progress: Progress = ignore,
) -> AlignedText:
    """Align a text, and place its notes and mismatches.

    `expected` stands in for the text's `expected_words`, to give them time hints.
    """
    expected = expected or expected_words(written, language)
    phones, unmatched = align(sound, expected, language, progress)
    said, phones, _, _ = as_spoken(written, phones)
    edges = [0, *(time for span in word_spans(phones) for time in span), phones[-1].end]
    pauses = list(map(Span, edges[::2], edges[1::2]))
    return AlignedText(said, phones, *explain_unmatched(written, said, pauses, unmatched, line_of))


def as_spoken(written: Utterance, phones: list[AlignedPhone]) -> AlignedText:
    """Keep only the words that have phones, and renumber the phones' words to match."""
    if phones[0].word >= 0:
        phones = [AlignedPhone(0, 0, PAUSE, -1, 0), *phones]
    if phones[-1].word >= 0:
        phones = [*phones, AlignedPhone(phones[-1].end, phones[-1].end, PAUSE, -1, 0)]
    groups = [(index, list(group)) for index, group in groupby(phones, lambda phone: phone.word)]
    words, numbers = list[Word](), {-1: -1}
    for (index, group), (following, _) in pairwise(groups):
        if index >= 0:
            word, numbers[index] = written.words[index], len(words)
            ending = (word.ending or Ending.UNFINISHED) if following < 0 else Ending.NONE
            words.append(replace(word, phones=tuple(p.phone for p in group), ending=ending))
    renumbered = [phone._replace(word=numbers[phone.word]) for phone in phones]
    return AlignedText(Utterance(written.text, tuple(words)), renumbered)


def word_spans(phones: Sequence[AlignedPhone]) -> list[Span]:
    """Return the time span of each spoken word."""
    starts = {phone.word: phone.start for phone in reversed(phones)}
    ends = {phone.word: phone.end for phone in phones}
    return [Span(starts[word], end) for word, end in ends.items() if word >= 0]


def word_intervals(
    utterance: Utterance, phones: Sequence[AlignedPhone]
) -> Iterator[tuple[Interval, int]]:
    """Yield each written word with its offset in the text. Those said as one share its time."""
    spoken = word_spans(phones)
    for group, labels in written_words(utterance):
        edges = np.linspace(spoken[group[0]].start, spoken[group[-1]].end, len(labels) + 1).tolist()
        for interval in map(Interval, edges, edges[1:], labels):
            yield interval, utterance.words[group[0]].span[0]


def labels_of(utterance: Utterance, phones: Sequence[AlignedPhone]) -> Labels:
    """Return a tier of the words as written, and one of the phones with their confidence."""
    phones = [phone for phone in phones if phone.end > phone.start]
    span = Span(0, phones[-1].end)
    words = (interval for interval, _ in word_intervals(utterance, phones))
    segments = IntervalTier(
        "phones",
        np.array([0, *(phone.end for phone in phones)]),
        tuple(phone.phone.label for phone in phones),
        np.array([phone.confidence for phone in phones]),
    )
    return Labels(span, (IntervalTier.of("words", words, span), segments))
