"""Fades, ramps, and smoothing by a window."""

from functools import lru_cache

import numpy as np

from engine.speech.arrays import Floats, Ints, Samples


def fade_in(length: int, *, equal_power: bool = False) -> Samples:
    """Return a column that rises from 0 to 1. With `fade_out` it sums to one, or their squares do.

    Similar sounds add by amplitude and unrelated ones by power, so a cross-fade between two pieces
    of noise needs `equal_power` to stay level.
    """
    return fade_out(length, equal_power=equal_power)[::-1]


@lru_cache(4096)
def fade_out(length: int, *, equal_power: bool = False, hold: float = 1.0) -> Samples:
    """Return a column that falls from 1 to 0. A `hold` above 1 keeps it high for longer."""
    fall = np.cos(np.pi / 2 * ((np.arange(length) + 0.5) / max(length, 1)) ** hold)
    window = (fall if equal_power else fall**2).astype(np.float32)[:, None]
    window.flags.writeable = False
    return window


def ramps(edges: Ints, values: Floats) -> Samples:
    """Interpolate `values`, given at `edges`, to every frame from the first edge up to the last."""
    lengths = np.diff(edges)
    slopes = np.diff(values) / np.maximum(lengths, 1)
    steps = (np.arange(edges[0], edges[-1]) - np.repeat(edges[:-1], lengths)).astype(np.float32)
    steps *= np.repeat(slopes.astype(np.float32), lengths)
    return steps + np.repeat(values[:-1].astype(np.float32), lengths)


def smoothed(values: Floats, width: int) -> Floats:
    """Return the moving mean under a Hann window of odd `width`, repeating the end values."""
    if not len(values):
        return values
    window = np.hanning(width + 2)[1:-1]
    return np.convolve(np.pad(values, width // 2, "edge"), window / window.sum(), "valid")
