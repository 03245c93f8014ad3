"""A sentence as it is to be spoken: words and their phones."""

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np

from engine.speech.arrays import Floats
from engine.speech.phones import PAUSE, Phone, Phones
from engine.speech.tiers import Interval, IntervalTier, Labels, Span


class Ending(IntEnum):
    """The kind of break that follows a word. Anything but NONE ends a phrase, with a pause."""

    NONE = 0
    UNFINISHED = 1
    STATEMENT = 2
    QUESTION = 3
    EXCLAMATION = 4


@dataclass(frozen=True)
class Word:
    """A spoken word, with the `span` of characters in the written text that it comes from."""

    text: str
    span: tuple[int, int]
    ending: Ending = Ending.NONE
    phones: Phones = ()
    retyped: bool = False


class Segment(NamedTuple):
    """A phone of the word at index `word`, or a pause, whose word is −1."""

    phone: Phone
    word: int


@dataclass(frozen=True)
class Utterance:
    """A sentence's written text and the words that are spoken for it."""

    text: str
    words: tuple[Word, ...]

    @cached_property
    def segments(self) -> tuple[Segment, ...]:
        """Every phone in order, with a pause at the start and after each phrase."""
        segments = [Segment(PAUSE, -1)]
        for index, word in enumerate(self.words):
            segments += [Segment(phone, index) for phone in word.phones]
            if word.ending or index == len(self.words) - 1:
                segments.append(Segment(PAUSE, -1))
        return tuple(segments)

    def labels(self, edges: Floats) -> Labels:
        """Return tiers of words and phones, given the edges of the segments in seconds."""
        times = np.asarray(edges).tolist()
        span = Span(times[0], times[-1])
        phones = map(Interval, times, times[1:], (phone.label for phone, _ in self.segments))
        words = []
        for word, group in groupby(range(len(self.segments)), lambda i: self.segments[i].word):
            indices = list(group)
            text = self.words[word].text if word >= 0 else ""
            words.append(Interval(times[indices[0]], times[indices[-1] + 1], text))
        tiers = IntervalTier.of("words", words, span), IntervalTier.of("phones", phones, span)
        return Labels(span, tiers)
