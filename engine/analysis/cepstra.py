"""Mel cepstra: the shape of the spectrum in a few numbers."""

from functools import lru_cache

import numpy as np

from engine.signal.resample import resample
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, mono

COEFFICIENTS = 13
_RATE = 16_000
_WINDOW = 400
_BANDS = 26


def cepstra_at(audio: Audio, times: Floats) -> Floats:
    """Return a row of coefficients for each time, with the level first.

    The Euclidean distance between two rows is their RMS difference over the bands, in decibels.
    """
    samples = np.pad(resample(mono(audio.samples), audio.rate, _RATE), _WINDOW)
    starts = np.clip(np.rint(times * _RATE).astype(int) + _WINDOW // 2, 0, len(samples) - _WINDOW)
    frames = samples[starts[:, None] + np.arange(_WINDOW)] * np.hanning(_WINDOW)
    power = np.abs(np.fft.rfft(frames, 512)) ** 2
    return np.asarray(10 * np.log10(power @ _mel_bands() + 1e-6) @ _cosines())


@lru_cache
def _mel_bands() -> Floats:
    corners = np.geomspace(700 + 60, 700 + 7600, _BANDS + 2) - 700
    hertz = np.fft.rfftfreq(512, 1 / _RATE)
    return np.column_stack([np.interp(hertz, corners[i : i + 3], [0, 1, 0]) for i in range(_BANDS)])


@lru_cache
def _cosines() -> Floats:
    basis = np.cos(np.pi / _BANDS * np.outer(np.arange(_BANDS) + 0.5, np.arange(COEFFICIENTS)))
    return np.asarray(basis / np.linalg.norm(basis, axis=0) / np.sqrt(_BANDS))
