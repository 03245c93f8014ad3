"""The measurements of one sound. Pitch and formants are analysed by phrase, when first needed."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.analysis.envelope import Envelope
from engine.analysis.formant_tracking import Formants, track_formants
from engine.analysis.pitch.pitch_marks import find_marks
from engine.analysis.pitch.pitch_ranges import AUTOMATIC, WIDEST, PitchRange, PitchRanges
from engine.analysis.trace import FORMANTS, Trace, Track, energy_trace, pitch_trace, zero_trace
from engine.speech.arrays import Floats, Samples
from engine.speech.audio import Audio, Sound
from engine.speech.cancelling import check_cancelled
from engine.speech.curve import hertz
from engine.speech.errors import Progress, ignore
from engine.speech.tiers import Span

_CONTEXT = 0.1  # seconds that are analysed beyond each end of a phrase
_BELOW, _ABOVE = 0.6, 2.2  # a speaker's range, as multiples of their lower and upper F0 quartile
_DEFAULT_RANGE = PitchRange(60, 600)
MarkFinder = Callable[[Audio, PitchRanges, float], Floats]


class Voicing(NamedTuple):
    """The pitch marks of one phrase, in seconds, and the F0 trace that they give."""

    marks: Floats
    pitch: Trace


class Correction(NamedTuple):
    """Pitch marks that are supplied for `span`, and replace those that analysis would find."""

    span: Span
    marks: Floats


class Acoustics:
    """A sound with its envelope, pitch marks and F0, which are analysed on demand.

    It is safe to share between threads: a phrase gives the same result whoever analyses it.
    """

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
        self.ranges = AUTOMATIC
        self._found: dict[int, Floats] = {}  # shared with copies that have the same ranges
        self._voicing: dict[int, Voicing] = {}
        self._formants: dict[int, Formants] = {}

    def with_marks(self, span: Span, marks: Floats) -> "Acoustics":
        """Return a copy whose pitch marks in `span` are replaced by `marks`."""
        other, touched = copy(self), self.phrases_in(Span(span.start - 1e-6, span.end + 1e-6))
        lasting = (
            c for c in self.corrections if c.span.start < span.start or c.span.end > span.end
        )
        other.corrections = (*lasting, Correction(span, marks))
        other._voicing = {i: v for i, v in self._voicing.copy().items() if i not in touched}
        other._formants = {i: f for i, f in self._formants.copy().items() if i not in touched}
        return other

    def without_corrections(self, spans: Floats) -> "Acoustics":
        """Return a copy whose marks are found again in `spans`, ordered rows of start and end."""
        other, gaps = copy(self), np.r_[-np.inf, spans.ravel(), np.inf].reshape(-1, 2)
        other.corrections = tuple(
            Correction(Span(start, end), marks[slice(*np.searchsorted(marks, [start, end]))])
            for span, marks in self.corrections
            for start, end in gaps[(gaps[:, 1] > span.start) & (gaps[:, 0] < span.end)]
            .clip(*span)
            .tolist()
        )
        other._voicing, other._formants = {}, {}
        return other

    def with_ranges(self, ranges: PitchRanges) -> "Acoustics":
        """Return a copy that finds its marks within these F0 ranges. Corrections stay."""
        other = copy(self)
        other.ranges, other._voicing, other._formants = ranges, {}, {}
        other._found = {
            phrase: marks
            for phrase, marks in self._found.copy().items()
            if np.array_equal(self._ranges_of(phrase).rows, other._ranges_of(phrase).rows)
        }
        return other

    def recall(self, marks: Floats) -> None:
        """Take all the marks from an earlier analysis that had the same F0 ranges."""
        self._found |= dict.fromkeys(range(len(self.phrases) - 1), marks)

    def phrases_in(self, span: Span) -> range:
        first, last = np.searchsorted(self.phrases[1:-1], [span.start + 1e-7, span.end - 1e-7])
        return range(first, max(first, last) + 1)

    def is_analysed(self, phrase: int) -> bool:
        return phrase in self._found or self._is_given(phrase)

    def voicing(self, phrase: int, finder: MarkFinder = find_marks) -> Voicing:
        """Return a phrase's marks and F0. `finder` can run `find_marks` in another process."""
        if phrase not in self._voicing:
            if not self.is_analysed(phrase):
                check_cancelled()
                audio, offset = self._excerpt(phrase)
                ranges = self._ranges_of(phrase).shifted(-offset)
                self._found[phrase] = finder(audio, ranges, self.peak) + offset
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
        """Return the marks of the phrases in `span`. Without `wait`, skip unanalysed phrases."""
        return np.concatenate([np.empty(0), *(v.marks for v in self._voicings(span, wait))])

    def trace(self, track: Track, span: Span, *, wait: bool = True) -> Trace:
        """Return a trace that covers `span`, and may go beyond it.

        Without `wait`, skip the phrases in which the track has not been measured yet.
        """
        if track is Track.ENERGY:
            return energy_trace(self.envelope, span)
        if track is Track.PITCH:
            return Trace.chained([voicing.pitch for voicing in self._voicings(span, wait)])
        if track in FORMANTS:
            return self.formant_traces(span, wait=wait)[FORMANTS.index(track)]
        return zero_trace(self.envelope, span)

    def has_formants(self, phrase: int) -> bool:
        """Return whether a phrase's formants have been measured, so that tracing them is quick."""
        return phrase in self._formants

    def formants(self, phrase: int) -> Formants:
        """Return a phrase's formants. Its F0 is found first, as that says what voice to expect."""
        if phrase not in self._formants:
            pitch, times = self.voicing(phrase).pitch, self.envelope.times
            check_cancelled()
            own = times[slice(*np.searchsorted(times, self.phrases[phrase : phrase + 2]))]
            self._formants[phrase] = track_formants(*self._excerpt(phrase), own, pitch)
        return self._formants[phrase]

    def formant_traces(self, span: Span, *, wait: bool = True) -> list[Trace]:
        """Return the traces of F1, F2 and F3, which have the same times. See `trace`."""
        found = [self.formants(i) for i in self.phrases_in(span) if wait or self.has_formants(i)]
        return [Trace.chained([each.traces[i] for each in found]) for i in range(len(FORMANTS))]

    def range_near(self, span: Span) -> PitchRange:
        """Return the F0 range that is set at the middle of `span`, or else that of its phrases."""
        floor, ceiling = self.ranges.at(np.array([span.middle]))[0].tolist()
        if not np.isnan(floor):
            return PitchRange(floor, ceiling)
        values = self.trace(Track.PITCH, span).values
        if len(values) < 10:
            return _DEFAULT_RANGE
        quartiles = hertz(np.percentile(values, [25, 75])).clip(*WIDEST)
        return PitchRange(*(quartiles * [_BELOW, _ABOVE]).clip(*WIDEST).tolist())

    def room_tone_near(self, frame: int) -> Samples:
        """Return a moment of steady quiet from near `frame`, which is empty if there is none."""
        return self.sound.read(*self.envelope.room_tone_near(frame))

    @cached_property
    def peak(self) -> float:
        """The peak amplitude of the speech, ignoring outliers such as a knock on the microphone."""
        heights = (self.envelope.high - self.envelope.low) / 2
        return float(np.percentile(heights, 99.8))

    def _ranges_of(self, phrase: int) -> PitchRanges:
        start, end = self.phrases[phrase : phrase + 2]
        return self.ranges.within(Span(start - _CONTEXT, end + _CONTEXT))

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
