"""All that is measured on one sound. Pitch is found phrase by phrase, when it is first needed."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.analysis.envelope import Envelope
from engine.analysis.pitch_marks import PitchRange, find_marks, pitch_range
from engine.analysis.trace import Trace, Track, energy_trace, pitch_trace
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, Sound
from engine.speech.errors import Progress, ignore
from engine.speech.tiers import Span

_CONTEXT = 0.1  # seconds that are analysed beyond each end of a phrase
_PHRASES_FOR_RANGE = 6
MarkFinder = Callable[[Audio, PitchRange, float], Floats]


class Voicing(NamedTuple):
    marks: Floats
    pitch: Trace


class Correction(NamedTuple):
    """The marks of `span`, which are given and not to be found."""

    span: Span
    marks: Floats


class Acoustics:
    """Safe to share between threads: a phrase gives the same result whoever analyses it."""

    def __init__(
        self,
        sound: Sound,
        marks: Floats | None = None,
        progress: Progress = ignore,
        envelope: Envelope | None = None,
    ) -> None:
        self.sound = sound
        self.envelope = envelope or Envelope.of(sound, progress)
        self.duration = sound.frames / sound.rate
        self.phrases = self.envelope.phrases / sound.rate
        self.corrections: tuple[Correction, ...] = (
            () if marks is None else (Correction(Span(0, self.duration), marks),)
        )
        self._found: dict[int, Floats] = {}  # shared with every corrected copy
        self._voicing: dict[int, Voicing] = {}

    def with_marks(self, span: Span, marks: Floats) -> "Acoustics":
        """A copy that has these marks in `span`."""
        other, touched = copy(self), self.phrases_in(Span(span.start - 1e-6, span.end + 1e-6))
        lasting = (
            c for c in self.corrections if c.span.start < span.start or c.span.end > span.end
        )
        other.corrections = (*lasting, Correction(span, marks))
        other._voicing = {i: v for i, v in self._voicing.copy().items() if i not in touched}
        return other

    def recall(self, marks: Floats) -> None:
        """Takes all the marks as an earlier analysis found them, so that none is made."""
        self._found |= dict.fromkeys(range(len(self.phrases) - 1), marks)

    def phrases_in(self, span: Span) -> range:
        first, last = np.searchsorted(self.phrases[1:-1], [span.start + 1e-7, span.end - 1e-7])
        return range(first, max(first, last) + 1)

    def is_analysed(self, phrase: int) -> bool:
        return phrase in self._found or self._is_given(phrase)

    def voicing(self, phrase: int, finder: MarkFinder = find_marks) -> Voicing:
        """`finder` lets a caller have `find_marks` run in another process."""
        if phrase not in self._voicing:
            if not self.is_analysed(phrase):
                audio, offset = self._excerpt(phrase)
                self._found[phrase] = finder(audio, self.speaker, self.peak) + offset
            marks = self._found.get(phrase, np.empty(0))
            start, end = self.phrases[phrase : phrase + 2]
            for span, given in self.corrections:
                if span.start <= end and span.end >= start:
                    near = given[slice(*np.searchsorted(given, [start, end]))]
                    marks = np.r_[marks[marks < span.start], near, marks[marks > span.end]]
            marks = np.unique(marks[(marks >= start) & (marks < end)])
            self._voicing[phrase] = Voicing(marks, pitch_trace(marks))
        return self._voicing[phrase]

    def marks(self, span: Span, *, wait: bool = True) -> Floats:
        """Of every phrase that `span` touches; without `wait`, only of those analysed so far."""
        return np.concatenate([np.empty(0), *(v.marks for v in self._voicings(span, wait))])

    def trace(self, track: Track, span: Span, *, wait: bool = True) -> Trace:
        """Covers `span`, and may go beyond it."""
        if track is Track.ENERGY:
            return energy_trace(self.envelope, span)
        return Trace.chained([voicing.pitch for voicing in self._voicings(span, wait)])

    @cached_property
    def speaker(self) -> PitchRange:
        count = len(self.phrases) - 1
        spread = np.unique(np.linspace(0, count - 1, _PHRASES_FOR_RANGE).round().astype(int))
        return pitch_range(self._excerpt(phrase)[0] for phrase in spread)

    @cached_property
    def peak(self) -> float:
        """Of the speech, and not of one knock on the microphone."""
        heights = (self.envelope.high - self.envelope.low) / 2
        return float(np.percentile(heights, 99.8))

    def _is_given(self, phrase: int) -> bool:
        start, end = self.phrases[phrase : phrase + 2]
        return any(span.start <= start and end <= span.end for span, _ in self.corrections)

    def _voicings(self, span: Span, wait: bool) -> list[Voicing]:
        return [self.voicing(i) for i in self.phrases_in(span) if wait or self.is_analysed(i)]

    def _excerpt(self, phrase: int) -> tuple[Audio, float]:
        rate = self.sound.rate
        start, stop = self.envelope.phrases[phrase : phrase + 2].tolist()
        start = max(start - round(_CONTEXT * rate), 0)
        stop = min(stop + round(_CONTEXT * rate), self.sound.frames)
        return Audio(self.sound.read(start, stop), rate), start / rate
