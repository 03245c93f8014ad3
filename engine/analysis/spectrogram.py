"""Spectrograms for display."""

import numpy as np

from engine.signal.resample import resample
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, mono
from engine.speech.curve import decibels

TOP = 5500  # Hz
WIDE_BAND = 0.008  # seconds of Hann window, which shows formants and single pulses
NARROW_BAND = 0.04  # seconds of Hann window, which shows harmonics


def spectrogram(audio: Audio, columns: int, window: float = WIDE_BAND) -> Floats:
    """Return decibels as (time, frequency from 0 to `TOP`), tilted up by 6 dB an octave."""
    rate = 2 * TOP
    samples = resample(mono(audio.samples), audio.rate, rate)
    width = round(window * rate)
    padded = np.pad(np.diff(samples, prepend=samples[:1]), width)
    starts = ((np.arange(columns) + 0.5) * len(samples) / columns).astype(int) + width // 2
    shape = np.hanning(width).astype(np.float32)
    frames = padded[starts[:, None] + np.arange(width)] * (shape / shape.sum())
    spectra = np.fft.rfft(frames, 256 if width <= 128 else 512)
    return decibels(spectra.real**2 + spectra.imag**2)
