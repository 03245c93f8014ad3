"""Fitting resonances to the part of a power spectrum that lies under a ceiling (Makhoul 1975).

With the same ceiling, they agree closely with those of Praat's Burg method.
"""

from typing import NamedTuple

import numpy as np

from engine.speech.arrays import Floats, Samples

_EMPHASIS = 50.0  # Hz, above which the spectrum is tilted up by 6 dB per octave
_NEWTON_STEPS = 4


class Band(NamedTuple):
    """The frequencies from 0 to `ceiling` hertz, and the number of `formants` to seek there."""

    ceiling: float
    formants: int


class Resonances(NamedTuple):
    """Centre frequencies and bandwidths in hertz, with a row for each frame."""

    centres: Floats
    widths: Floats


def predictors(power: Samples, hertz: Samples, band: Band) -> Floats:
    """Return the polynomial of a linear predictor for each row of `power`, which is at `hertz`."""
    order, step = 2 * band.formants, float(hertz[1])
    inside = hertz[hertz < band.ceiling + step / 2].astype(float)
    angles, decay = np.pi * inside / band.ceiling, np.exp(-np.pi * _EMPHASIS / band.ceiling)
    shares = np.minimum(inside + step / 2, band.ceiling) - np.maximum(inside - step / 2, 0)
    weights = shares * (1 + decay**2 - 2 * decay * np.cos(angles))
    lags = power[:, : len(inside)] @ (weights[:, None] * np.cos(np.outer(angles, range(order + 1))))
    polynomials, error = np.zeros_like(lags), lags[:, 0] * (1 + 1e-9)
    polynomials[:, 0] = 1
    for i in range(1, order + 1):  # Levinson's recursion
        reflection = -np.einsum("ij,ij->i", polynomials[:, :i], lags[:, i:0:-1]) / error
        polynomials[:, : i + 1] += reflection[:, None] * polynomials[:, i::-1]
        error = error * (1 - reflection**2)
    return np.asarray(polynomials)


def resonances(polynomials: Floats, band: Band) -> Resonances:
    """Return each predictor's resonances from low to high, then NaN for any that it lacks."""
    order = 2 * band.formants
    companions = np.tile(np.eye(order, k=-1), (len(polynomials), 1, 1))
    companions[:, 0] = -polynomials[:, 1:]
    roots = np.linalg.eigvals(companions)
    centres = np.angle(roots) * band.ceiling / np.pi
    centres[(centres < _EMPHASIS) | (centres > band.ceiling - _EMPHASIS)] = np.nan
    widths = -np.log(np.maximum(np.abs(roots), 1e-9)) * 2 * band.ceiling / np.pi
    rising = np.argsort(centres)[:, : band.formants]
    return Resonances(*(np.take_along_axis(each, rising, 1) for each in (centres, widths)))


def centres_near(polynomials: Floats, guesses: Resonances, band: Band) -> Floats:
    """Return the hertz of the resonance near each guess, far sooner than `resonances` could."""
    roots = poles(guesses, band)
    for _ in range(_NEWTON_STEPS):
        value, slope = np.ones_like(roots), np.zeros_like(roots)
        for term in polynomials.T[1:]:
            value, slope = value * roots + term[:, None], slope * roots + value
        step = value / (slope + 1e-12)
        roots = roots - step / np.maximum(10 * np.abs(step), 1)  # a long step would lose the root
    return np.asarray(np.angle(roots) * band.ceiling / np.pi)


def poles(found: Resonances, band: Band) -> np.ndarray:
    """Return the complex pole of each resonance, at a sample rate of twice the ceiling."""
    return np.asarray(np.exp(np.pi / band.ceiling * (1j * found.centres - found.widths / 2)))
