"""Spectral envelopes as line spectral frequencies, and giving speech another envelope.

Two close frequencies make a peak, so in a weighted mean of two envelopes the peaks move from one
place to the other, where in a mean of two spectra they would fade in and out. The frequencies are
in radians, with pi at the top of a fixed band, so they compare across sample rates.
"""

import numpy as np
from numpy import fft

from engine.signal.harmonics import (
    TINY,
    Cycles,
    analyse,
    at_level_of,
    phasors,
    with_harmonics,
)
from engine.signal.minimum_phase import harmonic_phases
from engine.speech.arrays import Floats, Samples
from engine.speech.audio import Audio, mono

ORDER = 18
WINDOW = 0.03  # seconds
_BAND = 7000.0  # hertz
_BINS = 256
_EMPHASIS = 300.0  # hertz, above which the spectrum is lifted so that weak formants count
_SMOOTHING = 40.0  # hertz, which keeps a peak from settling on one harmonic of a high voice
_MOST_CHANGE = 4.0  # as the natural logarithm of a gain: 35 dB


def line_spectra(audio: Audio, frames: Floats) -> Floats:
    """Return a row of `ORDER` rising frequencies for the sound around each of these frames."""
    correlations, lags = _correlations(audio, frames), np.arange(ORDER)
    toeplitz = correlations[:, np.abs(lags[:, None] - lags)]
    predictors = np.linalg.solve(toeplitz, correlations[:, 1:, None])[..., 0]
    padded = np.pad(-predictors, ((0, 0), (1, 1)), constant_values=((0, 0), (1, 0)))
    signs = (-1.0) ** np.arange(ORDER + 2)
    # Running sums divide out the roots that the two polynomials always have, at -1 and at 1.
    even = np.cumsum((padded + padded[:, ::-1]) * signs, 1) * signs
    odd = np.cumsum(padded - padded[:, ::-1], 1)
    return np.sort(np.hstack([_root_angles(even), _root_angles(odd)]), 1)


def log_envelopes(lines: Floats, hertz: Samples) -> Samples:
    """Return the natural logarithm of each envelope's amplitude at its row of frequencies."""
    cosines = np.cos(np.minimum(hertz / _BAND, 1) * np.float32(np.pi))
    products = [np.ones_like(cosines), np.ones_like(cosines)]
    for index, line in enumerate(np.cos(lines).astype(np.float32).T):
        products[index % 2] *= 2 * (cosines - line[:, None])
    power = (1 + cosines) * products[0] ** 2 + (1 - cosines) * products[1] ** 2
    return np.asarray(-np.log(power / 2 + TINY) / 2)


def with_envelopes(
    source: Audio, cycles: Cycles, own: Floats, wanted: Floats, factors: Floats | float = 1.0
) -> Samples:
    """Change each cycle's harmonics from its `own` envelope to the `wanted` one, at its level.

    The frequencies of both envelopes are first multiplied by `factors`, a row for each cycle.
    """
    hertz, old = (cycles.frequencies / factors).astype(np.float32), analyse(source, cycles)
    change = log_envelopes(wanted, hertz) - log_envelopes(own, hertz)
    change = change.clip(-_MOST_CHANGE, _MOST_CHANGE)
    gains = np.exp(change) * phasors(harmonic_phases(change))
    new = at_level_of(old, old * gains[..., None])
    # What lies between the harmonics is not filtered, so it must not fill the new valleys.
    return with_harmonics(source, cycles, old, new, np.exp(-np.abs(change).max(1)).astype(float))


def _correlations(audio: Audio, frames: Floats) -> Floats:
    """Return the autocorrelation of the band around each frame, as if it were the whole sound."""
    half = round(WINDOW * audio.rate / 2)
    size = round(audio.rate * _BINS / _BAND)
    starts = np.rint(frames).astype(int).clip(0, audio.frames)
    pieces = np.pad(mono(audio.samples), half)[starts[:, None] + np.arange(2 * half)]
    pieces = (pieces - pieces.mean(1, keepdims=True)) * np.hanning(2 * half).astype(np.float32)
    power = np.abs(fft.rfft(pieces, size)[:, : min(_BINS + 1, int(0.46 * size))]).astype(float) ** 2
    power *= 1 + (np.arange(power.shape[1]) * _BAND / _BINS / _EMPHASIS) ** 2
    # A sound with a narrower band is taken to go on at the level at which it ends.
    power = np.pad(power, ((0, 0), (0, _BINS + 1 - power.shape[1])), "mean", stat_length=32)
    power += 1e-5 * power.mean(1, keepdims=True) + TINY
    lags = np.arange(ORDER + 1) / (2 * _BAND)
    taper = np.exp(-((2 * np.pi * _SMOOTHING * lags) ** 2) / 2)
    return np.asarray(fft.irfft(power)[:, : ORDER + 1] * taper)


def _root_angles(symmetric: Floats) -> Floats:
    """Return the angles of the roots of symmetric polynomials of degree `ORDER`.

    On the unit circle each is a Chebyshev series, whose roots are the eigenvalues of its colleague
    matrix.
    """
    degree = ORDER // 2
    matrix = (np.eye(degree, k=1) + np.eye(degree, k=-1)) / 2
    matrix[0, 1] = 1
    matrices = np.tile(matrix, (len(symmetric), 1, 1))
    matrices[:, -1] -= symmetric[:, degree:0:-1] * np.r_[0.25, np.full(degree - 1, 0.5)]
    return np.asarray(np.arccos(np.linalg.eigvals(matrices).real.clip(-1, 1)))
