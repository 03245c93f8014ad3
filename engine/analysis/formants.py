"""Formants to look at, by Praat's Burg method."""

import numpy as np

from engine.signal.resample import resample
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, mono

_SHOWN = 4
_QUIET = 0.05  # of the peak; in quieter sound the tracks are noise
_WINDOW = 0.025


def formant_points(audio: Audio, ceiling: float = 5250) -> Floats:
    """Rows of seconds and hertz."""
    import parselmouth
    from parselmouth.praat import call

    rate = round(2 * ceiling)
    samples = resample(mono(audio.samples), audio.rate, rate)
    if len(samples) < 3 * _WINDOW * rate or not samples.any():
        return np.empty((0, 2))
    step = max(audio.duration / 400, 0.004)
    formants = parselmouth.Sound(samples, rate).to_formant_burg(step, 5, ceiling, _WINDOW)
    times = formants.xs()
    heights = np.maximum.reduceat(np.abs(samples), (times * rate).astype(int))
    tracks = [call(formants, "To Matrix", number + 1).values[0] for number in range(_SHOWN)]
    points = np.column_stack([np.tile(times, _SHOWN), np.concatenate(tracks)])
    shown = np.tile(heights > _QUIET * heights.max(), _SHOWN) & (points[:, 1] > 0)
    return np.asarray(points[shown])
