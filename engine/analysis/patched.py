"""A sound with some parts replaced, which shares the original's samples and measurements."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics, Correction, MarkFinder, Voicing
from engine.analysis.envelope import Envelope
from engine.analysis.pitch.pitch_marks import find_marks
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.trace import pitch_trace
from engine.speech.arrays import Ints, Samples
from engine.speech.audio import Audio, Excerpt, Sound
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.tiers import Span

_CLEARANCE = 0.1  # seconds between a patch and the end of its phrase


@dataclass(frozen=True, eq=False)
class Patch:
    """New `samples` that replace a sound's frames from `start` up to `stop`."""

    start: int
    stop: int
    samples: Samples

    @property
    def growth(self) -> int:
        return len(self.samples) - (self.stop - self.start)


class KeptRange(NamedTuple):
    """A range of the original's frames that no patch replaces, now moved by `shift` frames."""

    start: int
    stop: int
    shift: int


@dataclass(frozen=True, eq=False)
class PatchedSound:
    """A `Sound` made of an `original` and ordered, non-overlapping `patches` that replace parts."""

    original: Sound
    patches: tuple[Patch, ...]

    @property
    def rate(self) -> int:
        return self.original.rate

    @property
    def channels(self) -> int:
        return self.original.channels

    @property
    def frames(self) -> int:
        return self.original.frames + self.kept[-1].shift

    @cached_property
    def kept(self) -> list[KeptRange]:
        """The ranges of the original that lie before each patch, and after the last."""
        starts = [0, *(patch.stop for patch in self.patches)]
        stops = [*(patch.start for patch in self.patches), self.original.frames]
        shifts = np.cumsum([0, *(patch.growth for patch in self.patches)]).tolist()
        return list(map(KeptRange, starts, stops, shifts))

    def read(self, start: int, stop: int) -> Samples:
        samples = np.zeros((stop - start, self.channels), np.float32)
        for origin, piece in self._pieces:
            low, high = max(origin, start), min(origin + piece.frames, stop)
            if low < high:
                samples[low - start : high - start] = piece.read(low - origin, high - origin)
        return samples

    @cached_property
    def _pieces(self) -> list[tuple[int, Sound]]:
        """The kept ranges and the patches as sounds, each with the frame at which it begins."""
        return [
            *((k.start + k.shift, Excerpt(self.original, k.start, k.stop)) for k in self.kept),
            *(
                (patch.start + before.shift, Audio(patch.samples, self.rate))
                for patch, before in zip(self.patches, self.kept, strict=False)
            ),
        ]


class PatchedAcoustics(Acoustics):
    """The measurements of a patched sound. Unpatched phrases share the original's analysis."""

    def __init__(self, original: Acoustics, patches: tuple[Patch, ...]) -> None:
        sound, old = PatchedSound(original.sound, patches), original.envelope.phrases
        lasting = _clear_of(patches, old, round(_CLEARANCE * sound.rate))
        passed = np.searchsorted([patch.stop for patch in patches], old[lasting], "right")
        shifts = np.array([kept.shift for kept in sound.kept])[passed]
        envelope = _patched_envelope(original.envelope, sound).divided_at(old[lasting] + shifts)
        super().__init__(sound, envelope=envelope)
        self.corrections = tuple(_moved_corrections(original, sound))
        self.ranges = _moved_ranges(original.ranges, sound)
        self._original, self._kept = original, sound.kept
        self._patched_voicing: dict[int, Voicing] = {}
        self._untouched = {
            phrase: (int(lasting[phrase]), shifts[phrase] / sound.rate)
            for phrase in np.flatnonzero(np.diff(passed) == 0).tolist()
            if lasting[phrase + 1] == lasting[phrase] + 1
        }

    def is_analysed(self, phrase: int) -> bool:
        if phrase in self._untouched:
            return self._original.is_analysed(self._untouched[phrase][0])
        return super().is_analysed(phrase)

    def voicing(self, phrase: int, finder: MarkFinder = find_marks) -> Voicing:
        if phrase in self._untouched:
            own, shift = self._untouched[phrase]
            marks, pitch = self._original.voicing(own, finder)
            return Voicing(marks + shift, pitch._replace(times=pitch.times + shift))
        if phrase not in self._patched_voicing:
            marks = super().voicing(phrase, finder).marks
            for span, old in self._kept_marks(phrase):
                marks = np.r_[marks[marks < span.start], old, marks[marks > span.end]]
            self._patched_voicing[phrase] = Voicing(marks, pitch_trace(marks))
        return self._patched_voicing[phrase]

    def _kept_marks(self, phrase: int) -> Iterator[Correction]:
        """Yield the original's marks, so that edits sound as before, except next to a patch.

        A voiced stretch that runs into a patch is left out, and so is analysed again.
        """
        first, last = self.phrases[phrase : phrase + 2]
        for kept in self._kept:
            start, end, shift = (frames / self.sound.rate for frames in kept)
            start, end = start + shift, end + shift
            span = Span(max(start, first), min(end, last))
            if span.length > 0:
                old = self._original.marks(Span(span.start - shift, span.end - shift)) + shift
                edges = np.r_[span.start, old[(old >= span.start) & (old < span.end)], span.end]
                breaks = np.flatnonzero(np.diff(edges) > LONGEST_PERIOD)
                middles = (edges[breaks] + edges[breaks + 1]) / 2
                low = (
                    middles.min(initial=np.inf)
                    if kept is not self._kept[0] and start >= first
                    else first
                )
                high = (
                    middles.max(initial=-np.inf)
                    if kept is not self._kept[-1] and end <= last
                    else last
                )
                if low < high:
                    yield Correction(Span(low, high), old[(old >= low) & (old < high)])

    @cached_property
    def peak(self) -> float:
        return self._original.peak


def _clear_of(patches: tuple[Patch, ...], edges: Ints, clearance: int) -> Ints:
    """Return the indices of the first and last edge, and of those that no patch comes near."""
    clear = np.ones(len(edges), bool)
    for patch in patches:
        clear &= (edges < patch.start - clearance) | (edges > patch.stop + clearance)
    clear[[0, -1]] = True
    return np.flatnonzero(clear)


def _patched_envelope(old: Envelope, sound: PatchedSound) -> Envelope:
    """Build the patched envelope: measure the patches, and shift the rest by whole steps."""
    hop, count = old.hop, -(-sound.frames // old.hop)
    columns = np.zeros((3, count), np.float32)
    for start, stop, shift in sound.kept:
        steps = np.arange((start + shift) // hop, -(-(stop + shift) // hop))
        for column, values in zip(columns, (old.low, old.high, old.power), strict=True):
            column[steps] = values.take(steps - round(shift / hop), mode="clip")
    for before, after in pairwise(sound.kept):
        first, stop = (before.stop + before.shift) // hop, -(-(after.start + after.shift) // hop)
        new = Envelope.of(Excerpt(sound, first * hop, stop * hop))
        columns[:, first:stop] = new.low, new.high, new.power
    return replace(old, low=columns[0], high=columns[1], power=columns[2], frames=sound.frames)


def _moved_ranges(original: PitchRanges, sound: PatchedSound) -> PitchRanges:
    """Move the ranges with the sound that is kept. A patch may be another voice, and has none."""
    kept = np.array(sound.kept) / sound.rate
    parts = [original.within(Span(start, end)).shifted(shift) for start, end, shift in kept]
    return PitchRanges(np.vstack([part.rows for part in parts]))


def _moved_corrections(original: Acoustics, sound: PatchedSound) -> Iterator[Correction]:
    for span, marks in original.corrections:
        for kept in sound.kept:
            start, end, shift = (frames / sound.rate for frames in kept)
            start, end = max(start, span.start), min(end, span.end)
            if start < end:
                inside = marks[slice(*np.searchsorted(marks, [start, end]))]
                yield Correction(Span(start + shift, end + shift), inside + shift)
