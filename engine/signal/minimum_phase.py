"""The phases that give a filter the least delay, found from its gains by way of the cepstrum."""

import numpy as np
from numpy import fft

from engine.speech.arrays import Samples


def minimum_phase(log_gains: Samples) -> Samples:
    """Return the phases of the causal filters whose gains, from 0 Hz to Nyquist, are these rows."""
    half = log_gains.shape[1] - 1
    cepstra = fft.irfft(log_gains, norm="ortho")  # with this norm, both stay in single precision
    cepstra[:, half:] = 0
    return np.asarray(2 * fft.rfft(cepstra, norm="ortho").imag)


def harmonic_phases(log_amplitudes: Samples) -> Samples:
    """Return the minimum phases of rows of any length, whose last value holds beyond their end."""
    count = log_amplitudes.shape[1]
    padding = (1 << count.bit_length()) + 1 - count
    return minimum_phase(np.pad(log_amplitudes, ((0, 0), (0, padding)), "edge"))[:, :count]
