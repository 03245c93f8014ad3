"""Selection levels, from a free time range to the whole sentence."""

from enum import Enum
from itertools import pairwise

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.speech.alphabets import alphabet_of
from engine.speech.syllables import syllable_starts
from engine.speech.tiers import IntervalTier, Span

_PHRASE_PAUSE = 0.1  # seconds; a shorter pause does not end a phrase


class Level(Enum):
    """The unit that a selection snaps to."""

    TIME = "Time"
    PHONE = "Phone"
    SYLLABLE = "Syllable"
    WORD = "Word"
    PHRASE = "Phrase"
    SENTENCE = "Sentence"


def words_of(edited: EditedSentence) -> IntervalTier:
    """Return the retimed words tier, or the segments if there are no words."""
    return edited.tier(edited.speech.labels.words or edited.speech.segments)[0]


def item_at(edited: EditedSentence, level: Level, time: float) -> Span:
    """Return the span of the item of this level at `time`. A pause is an item by itself."""
    if level is Level.TIME:
        return Span(time, time)
    if level is Level.SENTENCE:
        return edited.span
    segment = edited.segments.index_at(time)
    if level is Level.PHONE or edited.segments.pauses[segment]:
        return edited.segments[segment].span
    if level is Level.PHRASE:
        return _phrase_around(edited.segments, segment)
    words = words_of(edited)
    word = words[words.index_at(time)].span
    if level is Level.WORD:
        return word
    return next((part for part in syllables_of(edited, word) if time < part.end), word)


def syllables_of(edited: EditedSentence, word: Span) -> list[Span]:
    phones = edited.segments.indices_in(word)
    alphabet = alphabet_of(edited.speech.segments)
    starts = syllable_starts([alphabet.to_ipa(edited.segments.labels[index]) for index in phones])
    inner = [float(edited.segments.edges[phones[i]]) for i in starts[1:]]
    return [Span(*edges) for edges in pairwise([word.start, *inner, word.end])]


def _phrase_around(segments: IntervalTier, index: int) -> Span:
    breaks = segments.pauses & (np.diff(segments.edges) >= _PHRASE_PAUSE)
    breaks[[0, -1]] = segments.pauses[[0, -1]]
    places = np.r_[-1, np.flatnonzero(breaks), len(segments)]
    following = int(np.searchsorted(places, index))
    return Span(*segments.edges[[places[following - 1] + 1, places[following]]].tolist())
