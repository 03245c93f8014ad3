"""A sound's level every few milliseconds, and what follows from it: pauses, phrases, room tone."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.formats.audio import cached_analysis
from engine.signal.windows import smoothed
from engine.speech.arrays import Floats, Ints, Samples, runs_of
from engine.speech.audio import Sound, blocks, mono
from engine.speech.curve import decibels
from engine.speech.errors import Progress, ignore
from engine.speech.tiers import Interval, IntervalTier, Span

STEP = 0.005  # seconds
QUIET = 25.0  # dB under the level of the speech
_SHORTEST_PAUSE = 0.15
_PHRASE = (2.0, 5.0)  # the shortest and longest phrase, in seconds
_ROOM_TONE = 0.2  # seconds
_ROOM_TONE_REACH = 20.0


@dataclass(frozen=True, eq=False)
class Envelope:
    """A sound's lowest sample, highest sample and power, in steps of `hop` frames."""

    low: Samples
    high: Samples
    power: Samples
    hop: int
    rate: int
    frames: int

    @classmethod
    def of(cls, sound: Sound, progress: Progress = ignore) -> "Envelope":
        return cached_analysis(sound, "envelope1", lambda: cls._measure(sound, progress))

    @classmethod
    def _measure(cls, sound: Sound, progress: Progress) -> "Envelope":
        hop = round(STEP * sound.rate)
        parts, size = [], hop * 500
        for block in blocks(sound, size):
            samples = mono(block)
            if rest := -len(samples) % hop:
                samples = np.pad(samples, (0, rest), "edge")
            steps, starts = samples.reshape(-1, hop), np.arange(0, len(samples), hop)
            sums = np.einsum("ij->i", steps), np.einsum("ij,ij->i", steps, steps)
            parts.append(
                (np.minimum.reduceat(samples, starts), np.maximum.reduceat(samples, starts), *sums)
            )
            progress(min(len(parts) * size / sound.frames, 1))
        low, high, sums_, squares = map(np.concatenate, zip(*parts, strict=True))
        offset = float(sums_.mean(dtype=float)) / hop  # a recorder's constant offset is not sound
        power = np.maximum((squares - 2 * offset * sums_) / hop + offset**2, 0)
        return cls(low, high, power, hop, sound.rate, sound.frames)

    @property
    def step(self) -> float:
        return self.hop / self.rate

    @cached_property
    def times(self) -> Floats:
        return (np.arange(len(self.power)) + 0.5) * self.step

    @cached_property
    def energy(self) -> Floats:
        """The level at `times` in decibels, smoothed enough to hide single cycles of the voice."""
        return decibels(smoothed(self.power.astype(float), 7))

    @cached_property
    def level(self) -> float:
        """The level of the loud parts in decibels, however much of the sound is silence."""
        loud = self.energy[self.energy > np.percentile(self.energy, 99.5) - QUIET]
        return float(np.percentile(loud, 75))

    @cached_property
    def phrases(self) -> Ints:
        """The frames that divide the sound, at its quietest places, into parts of a few seconds."""
        least, most = (round(seconds / self.step) for seconds in _PHRASE)
        quietness = smoothed(self.power.astype(float), 21)
        cuts = [0]
        while len(self.power) - cuts[-1] > most + least / 2:
            ahead = quietness[cuts[-1] + least : cuts[-1] + most]
            cuts.append(cuts[-1] + least + int(ahead.argmin()))
        return np.append(np.array(cuts) * self.hop, self.frames)

    def assuming(self, *, phrases: Ints, level: float) -> "Envelope":
        """Return a copy that has these `phrases` and this `level` instead of finding its own."""
        copy = replace(self)
        vars(copy).update(phrases=phrases, level=level)
        return copy

    def loud_shares(self, edges: Floats) -> Floats:
        """Return the fraction of each part between `edges` (seconds) that is as loud as speech."""
        so_far = self._loud_so_far[np.minimum((edges / self.step).astype(int), len(self.power))]
        return np.asarray(np.diff(so_far) * self.step / np.maximum(np.diff(edges), self.step))

    @cached_property
    def _loud_so_far(self) -> Ints:
        return np.cumsum(np.append(0, self.energy > max(self.level - 15, -90)))

    def speech_tier(self) -> IntervalTier:
        """Return a tier of speech and pauses, for a recording that has no labels."""
        noise = np.percentile(self.energy, 2)
        threshold = np.clip(noise + 10, self.level - 32, self.level - 15)
        pauses = runs_of(self.energy < max(threshold, -90)) * self.hop / self.rate
        pauses = pauses[np.diff(pauses)[:, 0] >= _SHORTEST_PAUSE]
        whole = Span(0, self.frames / self.rate)
        spoken = np.r_[0, pauses.ravel(), whole.end].reshape(-1, 2).tolist()
        return IntervalTier.of("speech", (Interval(a, b, "speech") for a, b in spoken), whole)

    def room_tone_near(self, frame: int) -> tuple[int, int]:
        """Return the start and stop frame of steady quiet near `frame`, or (0, 0) if none is."""
        reach, middle = round(_ROOM_TONE_REACH / self.step), frame // self.hop
        first = max(middle - reach, 0)
        near = self.energy[first : middle + reach]
        for seconds in (_ROOM_TONE, _ROOM_TONE / 4):
            width = min(round(seconds / self.step), len(near))
            loudest = sliding_window_view(near, width).max(1)
            quiet = np.flatnonzero(loudest < self.level - QUIET + 5)
            if len(quiet):
                # Not the very quietest, which may be a fade or padding.
                start = first + int(
                    quiet[np.argsort(loudest[quiet], kind="stable")[len(quiet) // 4]]
                )
                return start * self.hop, min((start + width) * self.hop, self.frames)
        return 0, 0
