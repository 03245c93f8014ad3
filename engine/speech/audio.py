"""Sound, whether it is in memory, on disk or rendered on demand."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from engine.speech.arrays import Samples


class SoundFormat(NamedTuple):
    """A sound's frames a second, and its number of channels."""

    rate: int
    channels: int


class Sound(Protocol):
    """A sound whose samples are read by position, so that it need not all be in memory."""

    @property
    def rate(self) -> int: ...

    @property
    def channels(self) -> int: ...

    @property
    def frames(self) -> int: ...

    def read(self, start: int, stop: int) -> Samples:
        """Return a new array of the frames `start` up to `stop`, silent beyond either end."""
        ...


@dataclass(frozen=True, eq=False)
class Audio:
    """Sound in memory: float32 `samples` as (frames, channels), at `rate` frames a second."""

    samples: Samples
    rate: int

    @classmethod
    def of(cls, sound: Sound) -> "Audio":
        return cls(sound.read(0, sound.frames), sound.rate)

    @property
    def channels(self) -> int:
        return int(self.samples.shape[1])

    @property
    def frames(self) -> int:
        return len(self.samples)

    @property
    def duration(self) -> float:
        return self.frames / self.rate

    def read(self, start: int, stop: int) -> Samples:
        return padded(self.samples[max(start, 0) : max(stop, 0)], start, stop)


@dataclass(frozen=True, eq=False)
class Excerpt:
    """The part of a sound from frame `start` up to frame `stop`."""

    whole: Sound
    start: int
    stop: int

    @property
    def rate(self) -> int:
        return self.whole.rate

    @property
    def channels(self) -> int:
        return self.whole.channels

    @property
    def frames(self) -> int:
        return self.stop - self.start

    def read(self, start: int, stop: int) -> Samples:
        first, last = np.clip([start, stop], 0, self.frames).tolist()
        return padded(self.whole.read(self.start + first, self.start + last), start, stop)


def padded(inside: Samples, start: int, stop: int) -> Samples:
    """Pad `inside`, the existing frames of a read from `start` up to `stop`, with silence."""
    samples = np.zeros((stop - start, inside.shape[1]), np.float32)
    before = max(-start, 0)
    samples[before : before + len(inside)] = inside
    return samples


def blocks(sound: Sound, size: int = 1 << 18) -> Iterator[Samples]:
    for start in range(0, sound.frames, size):
        yield sound.read(start, min(start + size, sound.frames))


def mono(samples: Samples) -> Samples:
    """Return one channel to analyse: the mean, or the loudest if the channels cancel out."""
    if samples.shape[1] == 1:
        return samples[:, 0]
    weights = np.full(samples.shape[1], 1 / samples.shape[1], np.float32)
    some = samples[:: len(samples) // 4096 + 1].astype(float)
    energies = (some**2).sum(0)
    if ((some @ weights) ** 2).sum() < 0.1 * energies.max():
        return np.ascontiguousarray(samples[:, energies.argmax()])
    return samples @ weights
