"""Several takes, or parts of them, one after another at one sample rate."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.document.model import Recorded, Sentence, Source
from engine.document.take import Take
from engine.signal.resample import resample_blocks
from engine.speech.arrays import Samples
from engine.speech.audio import Excerpt, blocks
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span


class Part(NamedTuple):
    """A span of a sentence, or all of it."""

    sentence: Sentence
    span: Span | None = None

    def opened(self) -> tuple[Take, Span]:
        """The span is rounded to frames."""
        take = Take(self.sentence)
        start, end = np.rint(np.clip(self.span or take.span, *take.span) * take.rate).tolist()
        return take, Span(start / take.rate, end / take.rate)

    @property
    def title(self) -> str:
        return self.sentence.title

    @property
    def format(self) -> tuple[int, int]:
        """Sample rate and channels, found without synthesis."""
        source = self.sentence.source
        if isinstance(source, Recorded):
            return source.speech.sound.rate, source.speech.sound.channels
        return source.voice.rate, 1


class Line(NamedTuple):
    """Text that is spoken each time it is opened, so that a book is never held in memory."""

    text: str
    rate: int
    speak: Callable[[str], Source]

    def opened(self) -> tuple[Take, Span]:
        return Part(Sentence(self.speak(self.text))).opened()

    @property
    def title(self) -> str:
        return self.text

    @property
    def format(self) -> tuple[int, int]:
        return self.rate, 1


@dataclass(frozen=True)
class Mix:
    """It has the highest rate and the most channels of its parts, unless a rate is given."""

    parts: tuple[Part | Line, ...]
    chosen_rate: int | None = None

    def __post_init__(self) -> None:
        if not self.parts:
            raise EntonaError("There are no sentences; type some, or open a recording.")

    @classmethod
    def of(cls, sentences: Iterable[Sentence]) -> "Mix":
        return cls(tuple(map(Part, sentences)))

    @cached_property
    def rate(self) -> int:
        return self.chosen_rate or max(part.format[0] for part in self.parts)

    @cached_property
    def channels(self) -> int:
        return max(part.format[1] for part in self.parts)

    def frames_of(self, seconds: float) -> int:
        return round(seconds * self.rate)

    def blocks(self, size: int = 1 << 17) -> Iterator[tuple[int, float, Samples]]:
        """Each with the index of its part, and the share of that part which it completes."""
        for index, part in enumerate(self.parts):
            take, span = part.opened()
            sound = Excerpt(take.sound, *(round(time * take.rate) for time in span))
            left = total = self.frames_of(sound.frames / sound.rate)
            for block in resample_blocks(
                blocks(sound, size), sound.channels, sound.rate, self.rate
            ):
                if len(block := block[:left]):
                    left -= len(block)
                    yield index, 1 - left / total, self._widened(block)
            if left:
                yield index, 1, np.zeros((left, self.channels), np.float32)

    def _widened(self, block: Samples) -> Samples:
        if block.shape[1] == self.channels:
            return block
        return block[:, np.arange(self.channels) % block.shape[1]]
