"""Parts of several sounds, played one after another as one sound."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd
from typing import NamedTuple

import numpy as np

from engine.signal.resample import resample
from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Ints, Samples
from engine.speech.audio import Sound, SoundFormat, padded

CROSSFADE = 0.005
"""Seconds of cross-fade on each side of a join."""

_FILTER_LENGTH = 0.05  # seconds that the resampler reads on each side of what is wanted


class SoundPart(NamedTuple):
    """The frames of a sound from `start` up to `stop`.

    A part that `continues` the one before it already fits it, and gets no cross-fade.
    """

    sound: Sound
    start: int
    stop: int
    continues: bool = False


def common_format(formats: Sequence[tuple[int, int]]) -> SoundFormat:
    """Return the highest rate and the most channels, which lose nothing of any of the sounds."""
    return SoundFormat(*map(max, zip(*formats, strict=True)))


def edges_of(lengths: Sequence[tuple[int, int]], rate: int) -> Ints:
    """Return the frames at which parts begin and the last ends, given each (frames, own rate)."""
    return np.cumsum([0, *(round(frames * rate / own) for frames, own in lengths)])


class JoinedSound:
    """A `Sound` that reads its parts from where they are, and cross-fades at each join."""

    def __init__(self, parts: Sequence[SoundPart], sound_format: SoundFormat) -> None:
        self.rate, self.channels = sound_format
        self.edges = edges_of([(p.stop - p.start, p.sound.rate) for p in parts], self.rate)
        self.frames = int(self.edges[-1])
        self._parts = parts
        self._width = round(CROSSFADE * self.rate)
        self._fades = [0, *(self._width * (not part.continues) for part in parts[1:]), 0]

    def read(self, start: int, stop: int) -> Samples:
        samples = np.zeros((stop - start, self.channels), np.float32)
        first = np.searchsorted(self.edges[1:], start - self._width, "right")
        for index in range(first, np.searchsorted(self.edges[:-1], stop + self._width)):
            part, (opening, closing) = self._parts[index], self._fades[index : index + 2]
            begin, end = self.edges[index : index + 2].tolist()
            low, high = max(begin - opening, start, 0), min(end + closing, stop, self.frames)
            if low < high:
                shift = round(part.start * self.rate / part.sound.rate) - begin
                sound = ConvertedSound(part.sound, self.rate, self.channels)
                block = sound.read(low + shift, high + shift)
                _fade(block, begin - opening - low, fade_in(2 * opening))
                _fade(block, end - closing - low, fade_out(2 * closing))
                samples[low - start : high - start] += block
        return samples


def _fade(block: Samples, at: int, fade: Samples) -> None:
    """Multiply the block by whatever part of a fade that starts at frame `at` lies inside it."""
    low, high = max(at, 0), min(at + len(fade), len(block))
    if low < high:
        block[low:high] *= fade[low - at : high - at]


@dataclass(frozen=True, eq=False)
class ConvertedSound:
    """A sound at another rate, or with its channels repeated to make more."""

    original: Sound
    rate: int
    channels: int

    @property
    def frames(self) -> int:
        return round(self.original.frames * self.rate / self.original.rate)

    def read(self, start: int, stop: int) -> Samples:
        same_rate = self.rate == self.original.rate
        samples = self.original.read(start, stop) if same_rate else self._resampled(start, stop)
        return with_channels(samples, self.channels)

    def _resampled(self, start: int, stop: int) -> Samples:
        own, margin = self.original.rate, round(_FILTER_LENGTH * self.rate)
        # Reading starts where a frame of each rate coincides, so that all reads agree.
        period = self.rate // gcd(self.rate, own)
        first = (start - margin) // period * period
        read = self.original.read(first * own // self.rate, (stop + margin) * own // self.rate)
        samples = resample(read, own, self.rate)[start - first : stop - first]
        return padded(samples, 0, stop - start)


def with_channels(samples: Samples, channels: int) -> Samples:
    """Return the samples with their channels repeated until there are `channels` of them."""
    if samples.shape[1] == channels:
        return samples
    return samples[:, np.arange(channels) % samples.shape[1]]
