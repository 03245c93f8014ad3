"""The spectra of units, as mel cepstra in whole numbers (Gonzalvo and others, 2016).

A unit has four rows, each with the level first: at its start, the change across its start, and in
each of its two states. The start of the next unit is this one's end.
"""

import numpy as np
from numpy.typing import NDArray

from engine.analysis.cepstra import COEFFICIENTS, cepstra_at
from engine.speech.arrays import Floats
from engine.speech.audio import Audio

Cepstra = NDArray[np.int8]
Singles = NDArray[np.float32]
SHAPE = (4, COEFFICIENTS)
_START, _SLOPE, _STATES = 0, 1, slice(2, None)
_STEPS = np.array([0.5, *[0.25] * (COEFFICIENTS - 1)], np.float32)  # dB
_REACH = 0.005  # seconds on each side of the start


def measure_cepstra(audio: Audio, spans: Floats) -> Cepstra:
    """Measure the cepstra of units, given a row of start and end in seconds for each."""
    start, length = spans[:, 0], spans[:, 1] - spans[:, 0]
    times = start, start - _REACH, start + _REACH, start + length / 4, start + 3 * length / 4
    at_start, before, after, *inside = np.split(
        cepstra_at(audio, np.concatenate(times)), len(times)
    )
    return quantised(np.stack([at_start, after - before, *inside], 1))


def quantised(decibels: Floats) -> Cepstra:
    return np.asarray(np.rint(decibels / _STEPS).clip(-128, 127), np.int8)


def states(cepstra: Cepstra) -> Singles:
    return cepstra[..., _STATES, :] * _STEPS


def distance_from_states(cepstra: Cepstra, means: NDArray[np.float16]) -> Singles:
    """Return the distance in dB of each unit's two states from the `means` of its row."""
    rows, units = cepstra.shape[:2]
    # In steps and not decibels, and flat: numpy is slow over short last axes.
    apart = cepstra.reshape(rows, units, 2, 2 * COEFFICIENTS)[:, :, 1].astype(np.float32)
    apart -= (means / _STEPS).reshape(rows, 1, -1)
    apart *= apart
    return np.asarray(np.sqrt(apart @ np.tile(_STEPS**2, 2)))


def edge_levels(cepstra: Cepstra) -> Singles:
    return np.asarray(cepstra[..., _START, 0] * _STEPS[0])


def edge_spectra(cepstra: Cepstra) -> Singles:
    """Return 12 coefficients and their slopes at each start. Dot products are exact in 32 bits."""
    shapes = cepstra[..., _START : _SLOPE + 1, 1:] * _STEPS[1]
    return np.asarray(shapes.reshape(*shapes.shape[:-2], 2 * (COEFFICIENTS - 1)))
