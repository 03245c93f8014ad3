"""Mastering before export: reaching a loudness target, or else only avoiding clipping."""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO

import numpy as np

from engine.signal.loudness import Profile
from engine.speech.arrays import Floats, Samples
from engine.speech.audio import blocks as blocks_of
from engine.speech.audio import padded
from engine.speech.curve import decibels
from engine.speech.errors import Message, Notify

_IN_MEMORY = 64_000_000  # bytes
_BLOCK = 1 << 17


class Master:
    """A rendered `Sound`, held so that it can be measured whole before any of it is written."""

    def __init__(self, store: IO[bytes], rate: int, channels: int) -> None:
        self._store, self.rate, self.channels = store, rate, channels
        self.frames = 0
        self._peak = 0.0
        self._gains: Floats = np.ones(1)
        self._hop = 1

    @classmethod
    @contextmanager
    def of(cls, blocks: Iterable[Samples], rate: int, channels: int) -> Iterator["Master"]:
        with tempfile.SpooledTemporaryFile(_IN_MEMORY) as store:
            master = cls(store, rate, channels)
            for block in blocks:
                store.write(np.ascontiguousarray(block, np.float32).data)
                master.frames += len(block)
                master._peak = max(master._peak, block.max(initial=0), -block.min(initial=0))
            yield master

    def avoid_clipping(self, name: str, notify: Notify) -> None:
        if self._peak > 1:
            self._gains = np.array([0.99 / self._peak])
            lowered = -float(decibels(self._gains[0] ** 2))
            notify(
                Message(
                    "{name} would have clipped, so all of it was turned down by {lowered:.1f} dB.",
                    name=name,
                    lowered=lowered,
                )
            )

    def set_loudness(self, target: float, ceiling: float, name: str, notify: Notify) -> None:
        profile = Profile.of(self.blocks(), self.channels, self.rate)
        if profile.loudness() == -np.inf:
            notify(Message("{name} is silent, so its loudness was left alone.", name=name))
            return
        self._gains, self._hop = profile.gains_for(target, ceiling), profile.hop
        if (reached := profile.loudness(self._gains)) < target - 0.2:
            notify(
                Message(
                    "{name} reaches only {reached:.1f} LUFS under a ceiling of {ceiling:g} dBTP.",
                    name=name,
                    reached=reached,
                    ceiling=ceiling,
                )
            )

    @property
    def is_processed(self) -> bool:
        """Whether its level has been changed."""
        return bool((self._gains != 1).any())

    def blocks(self) -> Iterator[Samples]:
        return blocks_of(self, _BLOCK)

    def read(self, start: int, stop: int) -> Samples:
        first, last = np.clip([start, stop], 0, self.frames).tolist()
        self._store.seek(4 * self.channels * first)
        data = self._store.read(4 * self.channels * (last - first))
        block = np.frombuffer(data, np.float32).reshape(-1, self.channels)
        block = block * self._gains_of(first, len(block)) if len(block) else block
        return block if len(block) == stop - start else padded(block, start - first, stop - first)

    def _gains_of(self, start: int, count: int) -> Samples:
        if len(self._gains) == 1:
            return self._gains.astype(np.float32)
        steps = np.arange(start, start + count) / self._hop - 0.5
        first = max(int(steps[0]), 0)
        near = self._gains[first : int(steps[-1]) + 2]
        return np.interp(steps - first, np.arange(len(near)), near).astype(np.float32)[:, None]
