"""The rounded top of an F0 peak or valley: a helping point on each side of its target.

A pitch tracker averages over some 40 ms. It reads a sharp peak as lower than it is, and as nearer
to its gentler slope. A short top that is gentle and symmetric is measured where it was put.

The helping points are known by having exactly the same value, close on each side of the target.
"""

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import OFFSET, SHAPE, Contour
from engine.speech.arrays import Bools

_HALF_WIDTH = 0.02  # seconds as heard
_WIDEST = 0.1  # seconds of the source, which may be heard faster
_MOST_INSIDE = 4  # points between the helping ones: the target, and changes of tempo
_MOST_FALL = 0.4  # semitones from the target to a helping point
_LEAST_FALL = 0.02  # a flatter top has no peak to measure


def with_rounded_top(lines: Contour, time: float) -> Contour:
    """Round the drawn point at `time` if it is a peak or a valley, and there is room."""
    sides, top = np.array([time - _HALF_WIDTH, time + _HALF_WIDTH]), lines.at([time])[0]
    falls = top[OFFSET] - lines.at(sides)[:, OFFSET]
    is_crowded = (np.abs(lines.places - time) < 1.5 * _HALF_WIDTH).sum() > 1
    if is_crowded or falls.prod() <= 0 or np.abs(falls).min() < _LEAST_FALL:
        return lines
    # A little less than the gentler slope, or that side's point would be pruned as needless.
    fall = np.sign(falls[0]) * min(0.95 * np.abs(falls).min(), _MOST_FALL)
    rounded = lines.with_points(sides)
    rounded.terms[np.searchsorted(rounded.places, sides)] = top - np.array([0, 0, fall])
    return rounded


def helping_points(contour: Contour, track: Track, place: float | None = None) -> Bools:
    """Return which points only round the top of another, or of the one at `place`."""
    found = np.zeros(len(contour), bool)
    for left, top, right in _tops(contour) if track is Track.PITCH else ():
        if place is None or abs(contour.places[top] - place) < 1e-5:
            found[left:top] = found[top + 1 : right + 1] = True
    return found


def _tops(contour: Contour) -> list[tuple[int, int, int]]:
    """List the indices of each rounded top's left side, its target and its right side."""
    places, terms, tops = contour.places, contour.terms, []
    for apart in range(2, _MOST_INSIDE + 2):
        is_pair = (
            (places[apart:] - places[:-apart] < _WIDEST)
            & (np.abs(terms[apart:] - terms[:-apart]).max(1, initial=0) < 1e-9)
            & (np.abs(terms[apart:, SHAPE]) < 1e-9)
        )
        for left in np.flatnonzero(is_pair).tolist():
            falls = np.abs(terms[left + 1 : left + apart, OFFSET] - terms[left, OFFSET])
            is_pointed = (falls > falls.max() - 1e-9).sum() == 1
            if is_pointed and falls.min() > 1e-6 and falls.max() < 1.01 * _MOST_FALL:
                tops.append((left, left + 1 + int(falls.argmax()), left + apart))
    return tops
