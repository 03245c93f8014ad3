"""A document's sentences as one stretch of time, from which clips are taken."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from engine.document.audio_source import require_heard_sound
from engine.document.model import RecordedSource, Sentence
from engine.edits.clips.recording_times import recording_span
from engine.edits.clips.sentences import sentences_of
from engine.edits.labels.doubts import places_to_check
from engine.export.mix import Mix, Part, Placed
from engine.export.mix_timing import MixTiming
from engine.speech.cancelling import check_cancelled
from engine.speech.mismatches import mismatches_in
from engine.speech.tiers import Labels, Span

_SLIVER = 1e-5  # seconds; under a frame at any rate


class Word(NamedTuple):
    """A word as it is written, with its speaker and the index of its sentence."""

    start: float
    end: float
    text: str
    speaker: str = ""
    sentence: int = 0

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


class HeardScript:
    """Sentences one after another, with their edits. Times are seconds of what is heard."""

    def __init__(self, sentences: Sequence[Sentence]) -> None:
        require_heard_sound(sentences)
        self._mix = Mix.of(part for each in sentences for part in _in_sentences(each))
        self._timing = MixTiming(self._mix)
        self._placed: list[Placed] = []
        for placed in self._mix.placed():
            check_cancelled()
            self._timing.note(placed)
            self._placed.append(placed)
        self._starts = [placed.start / self._mix.rate for placed in self._placed]

    @cached_property
    def labels(self) -> Labels:
        return self._timing.labels()

    @cached_property
    def words(self) -> list[Word]:
        """The words of all speakers, in the order in which they begin."""
        return sorted(
            Word(*word, speaker, index)
            for index, sentence in enumerate(self._timing.sentences)
            for word, speaker in zip(sentence.written, sentence.speakers, strict=True)
        )

    @cached_property
    def doubts(self) -> list[Span]:
        """Where the transcript and the sound differ, and the words that fit their sound badly."""
        found = [each.span for each in mismatches_in(self.labels)]
        poor = {each: [d.span for d in places_to_check(each)] for each in self._mix.recordings}
        for word in self.words if any(poor.values()) else ():
            recording, time = self.origin_at(word.middle)
            spans = poor.get(recording, []) if recording else []
            before = bisect_right(spans, time, key=lambda span: span.start)
            if before and time < spans[before - 1].end:
                found.append(Span(word.start, word.end))
        return sorted(found)

    @cached_property
    def joins(self) -> list[float]:
        """The times at which another recording or voice takes over."""
        sources = [placed.edited.sentence.source for placed in self._placed]
        origins = [(source.recordings[:1], source.voice) for source in sources]
        return [at for i, at in enumerate(self._starts) if i and origins[i] != origins[i - 1]]

    def sentence_at(self, time: float) -> Sentence:
        return self._placed[self._index_at(time)].edited.sentence

    def origin_at(self, time: float) -> tuple[RecordedSource | None, float]:
        """Return the recording that is heard at a time, and the time in it; None if it is typed."""
        index = self._index_at(time)
        edited, own = self._placed[index].edited, time - self._starts[index]
        if not edited.sentence.source.recordings:
            return None, time
        recording, span = recording_span(edited, Span(own, own))
        return recording, span.start

    def mix_of(self, span: Span, rate: int | None) -> Mix:
        """Return the sound of a span, at `rate` or else at its own."""
        return Mix(tuple(self._parts_in(span)), rate)

    def _parts_in(self, span: Span) -> Iterator[Part]:
        first = self._index_at(span.start + _SLIVER)
        for index in range(first, max(bisect_left(self._starts, span.end - _SLIVER), first + 1)):
            start = self._starts[index]
            own = Span(span.start - start, span.end - start)
            yield Part(self._placed[index].edited.sentence, own)

    def _index_at(self, time: float) -> int:
        return max(bisect_right(self._starts, time) - 1, 0)


def _in_sentences(sentence: Sentence) -> list[Sentence]:
    """Divide a whole recording. Other sentences stay as the user has joined or split them."""
    return sentences_of(sentence) if isinstance(sentence.source, RecordedSource) else [sentence]
