"""The axes on which the tracks are drawn."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from editor.ui.translation import tr
from engine.speech.arrays import Floats
from engine.speech.curve import hertz, semitones


class Scale(NamedTuple):
    """A vertical axis: `shown` converts a track's values to heights, and `value` converts back."""

    title: str
    shown: Callable[[ArrayLike], Floats]
    value: Callable[[ArrayLike], Floats]


def _same(values: ArrayLike) -> Floats:
    return np.asarray(values, float)


def linear_scale(
    title: str, factor: float, limits: tuple[float, float] = (-np.inf, np.inf)
) -> Scale:
    """Return an axis that shows values times `factor`, and keeps drags within `limits`."""
    return Scale(
        title,
        lambda values: _same(values) * factor,
        lambda heights: np.clip(_same(heights) / factor, *limits),
    )


def _from_hertz(values: ArrayLike) -> Floats:
    return semitones(np.maximum(_same(values), 1))


# The ERB-rate scale of Glasberg and Moore (1990).
def _to_erb(values: ArrayLike) -> Floats:
    return 21.4 * np.log10(1 + 0.00437 * hertz(values))


def _from_erb(values: ArrayLike) -> Floats:
    return _from_hertz((10 ** (_same(values) / 21.4) - 1) / 0.00437)


DECIBELS = Scale(tr("Energy (dB)"), _same, _same)
PITCH_SCALES = {
    "Hertz": Scale("F0 (Hz)", hertz, _from_hertz),
    "Semitones": Scale(tr("F0 (st re 100 Hz)"), _same, _same),
    "ERB": Scale("F0 (ERB)", _to_erb, _from_erb),
}
