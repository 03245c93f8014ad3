"""How unlike the others of its kind each half-phone is.

Nobody checks the labels of a new voice, and a mislabelled or slurred unit is what makes a word
unclear. Such units have an unusual length, spectrum or pitch, or fit the aligner badly.
"""

import numpy as np

from engine.speech.arrays import Floats
from engine.synthesis.unit_selection.voice.contexts import Contexts, kinds_of


def outlier_score(
    contexts: Contexts, seconds: Floats, pitch: Floats, cepstra: Floats, fit: Floats
) -> Floats:
    """Return each unit's mean squared deviation from its kind, which is about 1 for a usual one."""
    measures = np.column_stack([np.log(seconds + 0.005), np.nan_to_num(pitch, nan=0), fit, cepstra])
    deviations = np.zeros_like(measures)
    kinds = kinds_of(contexts)
    for kind in np.unique(kinds):
        rows = np.flatnonzero(kinds == kind)
        deviations[rows] = _residuals(measures[rows], contexts[rows])
    duration, _, misfit, spectrum = np.split(deviations, [1, 2, 3], axis=1)
    known = np.zeros(1) if np.isnan(pitch).all() else pitch  # a whisper has no pitch
    melody = np.nan_to_num((pitch - np.nanmedian(known)) / (np.nanstd(known) + 1e-6))
    parts = [
        duration[:, 0] ** 2,
        2 * np.minimum(misfit[:, 0], 0) ** 2,
        (spectrum**2).mean(1),
        melody**2,
    ]
    return np.asarray(np.minimum(parts, 9).mean(0))


def _residuals(measures: Floats, contexts: Contexts) -> Floats:
    """Return the residuals after regression on stress and position, in standard deviations."""
    causes = np.column_stack(
        [
            contexts["stress"] == 1,
            contexts["to_end"] == 0,
            contexts["from_start"] == 0,
            contexts["in_syllable"] == 0,
            contexts["in_word"] & 1,
            contexts["in_word"] >> 1,
            contexts["near"] == 0,
        ]
    ).astype(float)
    causes -= causes.mean(0)
    measures = measures - measures.mean(0)
    ridge = causes.T @ causes + 5 * np.eye(causes.shape[1])
    rest = measures - causes @ np.linalg.solve(ridge, causes.T @ measures)
    return np.asarray(rest / (rest.std(0) + 1e-6))
