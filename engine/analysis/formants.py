"""Formants, by Praat's Burg method."""

import numpy as np

from engine.signal.resample import resample
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, mono

_CEILING = 5250  # hertz, between those that suit men and women
_SHOWN = 4
_QUIET = 0.05  # of the peak; in quieter sound the tracks are noise
_WINDOW = 0.025


def formant_tracks(audio: Audio, step: float, count: int) -> tuple[Floats, Floats]:
    """Return times in seconds, and a row of hertz for each of the first `count` formants.

    A formant that is not found is 0.
    """
    import parselmouth
    from parselmouth.praat import call

    ceiling = min(_CEILING, audio.rate // 2)
    samples = resample(mono(audio.samples), audio.rate, 2 * ceiling)
    if len(samples) < 6 * _WINDOW * ceiling or not samples.any():
        return np.empty(0), np.empty((count, 0))
    sought = max(round(5 * ceiling / _CEILING), count)  # a telephone band holds fewer
    found = parselmouth.Sound(samples, 2 * ceiling).to_formant_burg(step, sought, ceiling, _WINDOW)
    return found.xs(), np.array([call(found, "To Matrix", i + 1).values[0] for i in range(count)])


def formant_points(audio: Audio) -> Floats:
    """Return rows of (seconds, hertz) for drawing the formants, leaving out quiet sound."""
    times, tracks = formant_tracks(audio, max(audio.duration / 400, 0.004), _SHOWN)
    if not len(times):
        return np.empty((0, 2))
    heights = np.maximum.reduceat(np.abs(mono(audio.samples)), (times * audio.rate).astype(int))
    points = np.column_stack([np.tile(times, _SHOWN), tracks.ravel()])
    shown = np.tile(heights > _QUIET * heights.max(), _SHOWN) & (points[:, 1] > 0)
    return np.asarray(points[shown])
