"""Sentences, or parts of them, concatenated at one sample rate."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from engine.analysis.trace import Track
from engine.document.clips import clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.signal.joined_sound import CROSSFADE, with_channels
from engine.signal.resample import resample_blocks
from engine.signal.resynthesis import ResynthesisName
from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Samples
from engine.speech.audio import Excerpt, blocks
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Span


class Part(NamedTuple):
    """A span of a sentence, or all of it."""

    sentence: Sentence
    span: Span | None = None

    def opened(self) -> tuple[EditedSentence, Span]:
        """Return the edited sentence, and the part's span rounded to whole frames."""
        edited = EditedSentence(self.sentence)
        start, end = np.rint(np.clip(self.span or edited.span, *edited.span) * edited.rate).tolist()
        return edited, Span(start / edited.rate, end / edited.rate)

    @property
    def title(self) -> str:
        return self.sentence.title

    @property
    def id(self) -> str:
        return self.sentence.id

    @property
    def format(self) -> tuple[int, int]:
        return self.sentence.source.format


class Line(NamedTuple):
    """A sentence that is made each time it is opened, so that a book is never held in memory."""

    title: str
    make: Callable[[], Sentence]
    format: tuple[int, int]
    id: str = ""

    def opened(self) -> tuple[EditedSentence, Span]:
        return Part(self.make()).opened()

    def resynthesized_by(self, name: ResynthesisName) -> "Line":
        return self._replace(make=lambda: replace(self.make(), resynthesis=name))


class Placed(NamedTuple):
    """The `span` of an edited sentence, placed in a mix from frame `start` until `stop`."""

    edited: EditedSentence
    span: Span
    start: int
    stop: int


@dataclass(frozen=True)
class Mix:
    """A sequence of parts to play or export one after another.

    It has the most channels of its parts and, without a `chosen_rate`, their highest rate. If it is
    `timed`, a sentence that has a slot waits for it. `markup` is the SSML it came from, if any.
    """

    parts: tuple[Part | Line, ...]
    chosen_rate: int | None = None
    timed: bool = False
    markup: Element | None = None

    def __post_init__(self) -> None:
        if not self.parts:
            raise EntonaError("There are no sentences; type some, or open a recording.")

    @classmethod
    def of(cls, sentences: Iterable[Sentence], *, timed: bool = False) -> "Mix":
        """Return a mix of the sentences that are heard."""
        return cls.of_parts(map(Part, sentences), timed=timed)

    @classmethod
    def of_parts(cls, parts: Iterable[Part], *, timed: bool = False) -> "Mix":
        """Return a mix of the parts whose sentences are heard."""
        given = tuple(parts)
        heard = tuple(part for part in given if not part.sentence.source.is_cut)
        if given and not heard:
            raise EntonaError("All of that is cut, so there is no sound; restore some of it.")
        return cls(heard, timed=timed)

    def by_line(self) -> list["Mix"]:
        """Split into a mix for each run of parts that share an id, and each part without one."""
        runs = groupby(enumerate(self.parts), lambda each: each[1].id or each[0])
        return [Mix(tuple(part for _, part in run), self.chosen_rate) for _, run in runs]

    @cached_property
    def rate(self) -> int:
        return self.chosen_rate or max(part.format[0] for part in self.parts)

    @cached_property
    def channels(self) -> int:
        return max(part.format[1] for part in self.parts)

    @cached_property
    def recordings(self) -> tuple[RecordedSource, ...]:
        """The recordings that are heard in it, but for those of lines that are not yet made."""
        sources = (part.sentence.source for part in self.parts if isinstance(part, Part))
        clips = (clip for source in sources for clip in clips_of(source))
        return tuple(dict.fromkeys(clip.recording for clip in clips if not clip.is_cut))

    def placed(self) -> Iterator[Placed]:
        stop = 0
        for part in self.parts:
            edited, span = part.opened()
            slot = edited.sentence.slot if self.timed else None
            start = max(stop, round(slot.start * self.rate) if slot else 0)
            stop = start + round(span.length * self.rate)
            yield Placed(edited, span, start, stop)

    def blocks(
        self, size: int = 1 << 17, seen: Callable[[Placed], None] = ignore
    ) -> Iterator[tuple[int, float, Samples]]:
        """Yield (part index, fraction of that part done, samples) for each block of sound."""
        reached, before, tail = 0, None, np.zeros((0, self.channels), np.float32)
        width = round(2 * CROSSFADE * self.rate)
        for index, placed in enumerate(self.placed()):
            seen(placed)
            edited, span, start, stop = placed
            for at in range(reached, start, size):
                yield index, 0, np.zeros((min(size, start - at), self.channels), np.float32)
            is_join = before is not None and start == reached and _is_join(before, placed)
            sound = Excerpt(edited.sound, *(round(time * edited.rate) for time in span))
            left, reached, before = stop - start, stop, placed
            for block in resample_blocks(
                blocks(sound, size), sound.channels, sound.rate, self.rate
            ):
                if len(block := with_channels(block[:left], self.channels)):
                    block = _faded_in(block, tail) if is_join else block
                    left, is_join = left - len(block), False
                    tail = np.concatenate([tail, block[-width:]])[-width:]
                    yield index, 1 - left / (stop - start), block
            if left:
                yield index, 1, np.zeros((left, self.channels), np.float32)


def _is_join(first: Placed, second: Placed) -> bool:
    """Return whether two sentences meet where a recording is broken off or taken up."""
    one, other = first.edited.sentence, second.edited.sentence
    last, following = (
        [clip for clip in clips_of(each.source) if not clip.is_cut] for each in (one, other)
    )
    if last and following and following[0].continues(last[-1]):
        ends = (first.edited, first.span.end), (second.edited, second.span.start)
        is_paused = first.edited.is_added_pause(first.span.end - 1e-4)
        gains = [e.contour(Track.ENERGY).at(e.time_map.to_source([time])) for e, time in ends]
        return (
            is_paused or second.edited.is_added_pause(1e-4) or not np.allclose(gains[0], gains[1])
        )
    ends_early = bool(last) and last[-1].recording_span.end < last[-1].recording.speech.span.end
    return ends_early or (bool(following) and following[0].recording_span.start > 0)


def _faded_in(block: Samples, tail: Samples) -> Samples:
    """Cross-fade into a block from the `tail` of the sound before, mirrored so that it goes on."""
    width = min(len(block), len(tail))
    start = tail[::-1][:width] * fade_out(width) + block[:width] * fade_in(width)
    return np.concatenate([start, block[width:]])
