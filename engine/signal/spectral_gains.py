"""The frequency responses of a tilt and of a low-pass filter.

Each is a natural logarithm of amplitude, with a row for each frame and a column for each of the
frequencies `hertz`. Other arrays have a value for each frame.
"""

import numpy as np

from engine.speech.arrays import Floats, Samples

CUTOFF_LIMITS = (250.0, 8000.0)  # Hz, for a low-pass amount of 1 and of nearly 0
_LOW_PASS_ORDER = 12
_STOP_BAND = 9.2  # 80 dB
_TILTED = (100.0, 8000.0)  # Hz; the response is level on both sides


def tilted(hertz: Samples, slopes: Floats) -> Samples:
    """Return the response that rises by `slopes` decibels per octave."""
    octaves = np.log2(np.hypot(np.minimum(hertz, _TILTED[1]), _TILTED[0]) / 1000)
    return np.outer(slopes * np.log(10) / 20, octaves).astype(np.float32)


def low_passed(hertz: Samples, amounts: Floats) -> Samples:
    """Return the response of a Butterworth filter whose cutoff falls as `amounts` rise to 1."""
    lowest, highest = CUTOFF_LIMITS
    cutoffs = (highest * (lowest / highest) ** amounts[:, None]).astype(np.float32)
    loss = 0.5 * np.log1p(np.minimum(hertz / cutoffs, 4) ** (2 * _LOW_PASS_ORDER))
    depths = _STOP_BAND * np.minimum(amounts[:, None] / 0.02, 1)  # so that it starts from nothing
    return np.asarray(-np.minimum(loss, depths), np.float32)


def low_pass_amount(cutoff: float) -> float:
    """Return the amount, from 0 to 1, at which the low-pass filter has this cutoff in hertz."""
    lowest, highest = CUTOFF_LIMITS
    return float(np.log(cutoff / highest) / np.log(lowest / highest))


def low_pass_cutoff(amount: float) -> float:
    """Return the cutoff in hertz of the low-pass filter at an amount from 0 to 1."""
    lowest, highest = CUTOFF_LIMITS
    return float(highest * (lowest / highest) ** amount)


def at_same_level(log_gains: Samples, power: Samples) -> Samples:
    """Add to each response the gain that keeps its frame's power."""
    after = np.einsum("ij,ij->i", power, np.exp(2 * log_gains))
    return np.asarray(log_gains + 0.5 * np.log(power.sum(1) / after)[:, None])
