"""Generating room tone of any length from a short sample of it."""

import numpy as np

from engine.signal.windows import fade_in
from engine.speech.arrays import Samples


def room_tone(sample: Samples, frames: int) -> Samples:
    """Overlap grains from random places in `sample`, so that no loop can be heard."""
    hop = len(sample) // 4
    if not hop or not sample.any():
        return np.zeros((frames, sample.shape[1]), np.float32)
    mean = sample.mean(0)
    rise = fade_in(hop, equal_power=True)
    starts = np.random.default_rng(0).integers(0, 2 * hop + 1, frames // hop + 2)
    grains = (sample - mean)[starts[:, None] + np.arange(2 * hop)]
    tone: Samples = grains[:-1, hop:] * rise[::-1] + grains[1:, :hop] * rise + mean
    return tone.reshape(-1, sample.shape[1])[:frames]
