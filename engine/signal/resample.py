"""Changing the sample rate."""

from collections.abc import Iterable, Iterator

import numpy as np
import soxr

from engine.speech.arrays import Samples


def resample(samples: Samples, rate: int, new_rate: int) -> Samples:
    if rate == new_rate:
        return samples
    return np.asarray(soxr.resample(np.ascontiguousarray(samples), rate, new_rate))


def resample_blocks(
    blocks: Iterable[Samples], channels: int, rate: int, new_rate: int
) -> Iterator[Samples]:
    """Resample block by block, for sound that is too long to hold in memory."""
    if rate == new_rate:
        yield from blocks
        return
    stream = soxr.ResampleStream(rate, new_rate, channels)
    for block in blocks:
        yield stream.resample_chunk(np.ascontiguousarray(block))
    yield stream.resample_chunk(np.zeros((0, channels), np.float32), last=True)
