"""The rounded top of an F0 peak or valley: a helping point on each side of its target.

A pitch tracker averages over some 40 ms. It reads a sharp peak as lower than it is, and as nearer
to its gentler slope. A short top that is gentle and symmetric is measured where it was put.
"""

import numpy as np

from engine.document.contour import OFFSET, SHAPE, Contour
from engine.speech.arrays import Bools, Ints

_HALF_WIDTH = 0.02  # seconds
_SLACK = 0.004  # seconds by which other units or labels may move the helping points
_MOST_FALL = 0.4  # semitones from the target to a helping point
_LEAST_FALL = 0.02  # a flatter top has no peak to measure


def with_rounded_top(contour: Contour, place: float, room: float) -> Contour:
    """Round the drawn point at `place` if it is a peak or a valley.

    `room` is the seconds to its nearer neighbour, which must lie beyond the top.
    """
    sides = np.round([place - _HALF_WIDTH, place + _HALF_WIDTH], 7)
    top = contour.at([place])[0]
    falls = top[OFFSET] - contour.at(sides)[:, OFFSET]
    if room < 1.5 * _HALF_WIDTH or falls.prod() <= 0 or np.abs(falls).min() < _LEAST_FALL:
        return contour
    # A little less than the gentler slope, or that side's point would be pruned as needless.
    fall = np.sign(falls[0]) * min(0.95 * np.abs(falls).min(), _MOST_FALL)
    rounded = contour.with_points(sides)
    rounded.terms[np.searchsorted(rounded.places, sides)] = top - np.array([0, 0, fall])
    return rounded


def helping_points(contour: Contour) -> Bools:
    """Return which points only round the top of another."""
    found = np.zeros(len(contour), bool)
    for left, top, right in _tops(contour).tolist():
        found[left:top] = found[top + 1 : right + 1] = True
    return found


def with_sharp_top(contour: Contour, place: float) -> Contour:
    """Remove the helping points of the point at `place`, if it has any."""
    for left, top, right in _tops(contour).tolist():
        if abs(contour.places[top] - place) < 1e-5:
            gone = [index for index in range(left, right + 1) if index != top]
            return Contour(np.delete(contour.places, gone), np.delete(contour.terms, gone, 0))
    return contour


def _tops(contour: Contour) -> Ints:
    """Return a row for each rounded top: the indices of its left side, its target and its right."""
    places, terms = contour.places, contour.terms
    left = np.searchsorted(places, places - _HALF_WIDTH - _SLACK)
    right = np.searchsorted(places, places + _HALF_WIDTH + _SLACK) - 1
    is_top = (
        (np.minimum(places - places[left], places[right] - places) > _HALF_WIDTH - _SLACK)
        & (np.abs(terms[left] - terms[right]).max(1, initial=0) < 1e-9)
        & (np.abs(terms[left, OFFSET] - terms[:, OFFSET]) > 1e-6)
        & (np.abs(terms[:, SHAPE]) < 1e-9)
    )
    return np.column_stack([left[is_top], np.flatnonzero(is_top), right[is_top]])
