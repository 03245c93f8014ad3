"""The measurements of parts of several sounds in a row, taken from those of the whole sounds."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics, MarkFinder, Voicing
from engine.analysis.envelope import QUIET, STEP, Envelope
from engine.analysis.formant_tracking import Formants
from engine.analysis.pitch.pitch_marks import find_marks
from engine.analysis.pitch.pitch_ranges import PitchRange
from engine.analysis.trace import pitch_trace
from engine.signal.joined_sound import ConvertedSound, JoinedSound, SoundPart
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.audio import Audio, SoundFormat
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.tiers import Span

_SHORTEST_PHRASE = 0.1  # seconds
_SAME_CYCLE = 0.6  # of a period; marks on the two sides of a join that are nearer are one


class AcousticsPart(NamedTuple):
    """The frames of a measured sound from `start` up to `stop`. See `SoundPart`."""

    acoustics: Acoustics
    start: int
    stop: int
    continues: bool = False


class JoinedAcoustics(Acoustics):
    """The measurements of a `JoinedSound`. Nothing is read or analysed for a second time."""

    def __init__(self, parts: Sequence[AcousticsPart], sound_format: SoundFormat) -> None:
        sound = JoinedSound([SoundPart(p.acoustics.sound, *p[1:]) for p in parts], sound_format)
        self._parts, self._edges = parts, sound.edges / sound.rate
        self._main = max(parts, key=lambda part: part.stop - part.start).acoustics
        super().__init__(sound, envelope=_joined_envelope(parts, sound, self._main.envelope.level))

    def is_analysed(self, phrase: int) -> bool:
        return phrase in self._voicing or all(
            acoustics.is_analysed(index) for acoustics, index, *_ in self._phrases_in(phrase)
        )

    def has_formants(self, phrase: int) -> bool:
        return phrase in self._formants or all(
            acoustics.has_formants(index) for acoustics, index, *_ in self._phrases_in(phrase)
        )

    def formants(self, phrase: int) -> Formants:
        if phrase not in self._formants:
            self._formants[phrase] = Formants.chained(
                [
                    acoustics.formants(index).excerpt(span, shift)
                    for acoustics, index, span, shift in self._phrases_in(phrase)
                ]
            )
        return self._formants[phrase]

    def voicing(self, phrase: int, finder: MarkFinder = find_marks) -> Voicing:
        if phrase not in self._voicing:
            start, end = self.phrases[phrase : phrase + 2]
            marks = np.empty(0)
            for acoustics, span, shift in self._parts_in(Span(start, end)):
                own = np.hstack(
                    [acoustics.voicing(i, finder).marks for i in acoustics.phrases_in(span)]
                )
                frame = 1 / acoustics.sound.rate  # a join on a mark is rounded to a frame
                own = own[(own >= span.start - frame) & (own <= span.end + frame)]
                marks = _chained(marks, own + shift)
            marks = marks[(marks >= start) & (marks < end)]
            self._voicing[phrase] = Voicing(marks, pitch_trace(marks))
        return self._voicing[phrase]

    def range_near(self, span: Span) -> PitchRange:
        acoustics, shift = self._part_at(span.middle)
        return acoustics.range_near(Span(span.start - shift, span.end - shift))

    def room_tone_near(self, frame: int) -> Samples:
        """Return room tone from the whole recording, as a sentence of it may have no pause."""
        acoustics, shift = self._part_at(frame / self.sound.rate)
        own = round((frame / self.sound.rate - shift) * acoustics.sound.rate)
        tone = Audio(acoustics.room_tone_near(own), acoustics.sound.rate)
        return Audio.of(ConvertedSound(tone, self.sound.rate, self.sound.channels)).samples

    @cached_property
    def peak(self) -> float:
        return self._main.peak

    def _part_at(self, time: float) -> tuple[Acoustics, float]:
        """Return the sound that is heard at `time`, and the seconds by which it has moved."""
        index = int(np.searchsorted(self._edges[1:-1], time))
        part = self._parts[index]
        return part.acoustics, self._edges[index] - part.start / part.acoustics.sound.rate

    def _phrases_in(self, phrase: int) -> Iterator[tuple[Acoustics, int, Span, float]]:
        """Yield the parts of one phrase as `_parts_in` does, once for each of their own phrases."""
        for acoustics, span, shift in self._parts_in(Span(*self.phrases[phrase : phrase + 2])):
            for index in acoustics.phrases_in(span):
                yield acoustics, index, span, shift

    def _parts_in(self, span: Span) -> Iterator[tuple[Acoustics, Span, float]]:
        """Yield each sound that is heard in `span`, its own span, and how far that has moved."""
        first, last = np.searchsorted(self._edges[1:-1], [span.start + 1e-7, span.end - 1e-7])
        for index in range(first, last + 1):
            start, end = self._edges[index : index + 2].clip(*span)
            acoustics, shift = self._part_at((start + end) / 2)
            yield acoustics, Span(start - shift, end - shift), shift


def _chained(marks: Floats, later: Floats) -> Floats:
    """Append marks, without the first if it is in the same cycle as the last before it."""
    if len(marks) and len(later):
        period = min(np.diff(marks[-2:]).min(initial=LONGEST_PERIOD), LONGEST_PERIOD)
        period = np.diff(later[:2]).min(initial=period)
        later = later[later > marks[-1] + _SAME_CYCLE * period]
    return np.append(marks, later)


def _joined_envelope(parts: Sequence[AcousticsPart], sound: JoinedSound, level: float) -> Envelope:
    """Copy the nearest step of each part's envelope, and keep the ends of its phrases."""
    hop = round(STEP * sound.rate)
    bounds = np.append((sound.edges[:-1] + hop // 2) // hop, -(-sound.frames // hop)).tolist()
    columns, phrases = np.zeros((3, bounds[-1]), np.float32), []
    for index, (acoustics, start, stop, _) in enumerate(parts):
        own, edge, (first, last) = acoustics.envelope, sound.edges[index], bounds[index : index + 2]
        scale = own.rate / sound.rate
        steps = _steps_of(
            own, (first * hop + hop // 2 - edge) * scale + start, hop * scale, last - first
        )
        for column, values in zip(columns, (own.low, own.high, own.power), strict=True):
            column[first:last] = values[steps]
        inner = own.phrases[slice(*np.searchsorted(own.phrases, [start + 1, stop]))]
        phrases.append(np.rint((inner - start) / scale + edge))
    joins = np.array(bounds[1:-1], int).clip(1, bounds[-1] - 1)
    quiet = np.maximum(columns[2, joins - 1], columns[2, joins]) < 10 ** ((level - QUIET) / 10)
    edges = _phrase_edges(np.hstack([*phrases, sound.edges[1:-1][quiet]]).astype(int), sound)
    low, high, power = columns
    return Envelope(low, high, power, hop, sound.rate, sound.frames).assuming(
        phrases=edges, level=level
    )


def _steps_of(envelope: Envelope, frame: float, hop: float, count: int) -> slice | Ints:
    """Return the envelope's step at each of `count` frames that are `hop` apart."""
    first, most = int(frame // envelope.hop), len(envelope.power)
    if hop == envelope.hop and 0 <= first <= most - count:  # a slice copies several times as fast
        return slice(first, first + count)
    return ((frame + hop * np.arange(count)) // envelope.hop).astype(int).clip(0, most - 1)


def _phrase_edges(candidates: Ints, sound: JoinedSound) -> Ints:
    least = _SHORTEST_PHRASE * sound.rate
    inner = np.sort(candidates[candidates < sound.frames - least])
    return np.hstack([0, inner[np.diff(inner, prepend=0) > least], sound.frames])
