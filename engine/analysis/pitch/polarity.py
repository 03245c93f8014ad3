"""Detecting a recording's polarity: whether its glottal pulses point up or down."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.analysis.pitch.voicing import analysed
from engine.speech.audio import Audio

_ORDER = 18
_FRAME = 400


def polarity(audio: Audio) -> int:
    """Return 1 if the glottal pulses point up and −1 if down. A phrase or two is enough.

    The sign is that of the skew of the linear prediction residual. The waveform's own skew depends
    on the vowel.
    """
    samples = analysed(audio).astype(float)
    frames = samples[: len(samples) // _FRAME * _FRAME].reshape(-1, _FRAME)
    frames = frames - frames.mean(1, keepdims=True)
    tapered = frames * np.hanning(_FRAME)
    lags = np.arange(_ORDER + 1)
    products = np.column_stack([np.vecdot(tapered[:, k:], tapered[:, : _FRAME - k]) for k in lags])
    products[:, 0] = products[:, 0] * 1.0001 + 1e-12  # keeps silence and pure tones solvable
    matrices = products[:, np.abs(lags[1:, None] - lags[1:])]
    weights = np.linalg.solve(matrices, products[:, 1:, None])
    past = sliding_window_view(frames[:, :-1], _ORDER, 1)[..., ::-1]
    residual = frames[:, _ORDER:] - (past @ weights)[..., 0]
    return -1 if np.sum(residual**3) < 0 else 1
