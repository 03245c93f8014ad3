"""Pairing the intervals, boundaries or points of two tiers, in order and by time and label."""

from collections.abc import Sequence

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.speech.cancelling import check_cancelled

REACH = 0.25
"""Items with a gap of more than this many seconds between them are never paired."""

_NEIGHBOURS = 4  # candidates on each side of those that an item overlaps
_ANY_PAIR = 0.1  # the score that makes a substitution better than a deletion and an insertion


def match_items(a: Floats, b: Floats, labels_a: Sequence[str], labels_b: Sequence[str]) -> Ints:
    """Return the index pairs, as rows, of the order-keeping matching with the highest score.

    `a` and `b` have a row of (start, end) for each item; a point ends where it starts. A pair
    scores up to 1 for its overlap in time and up to 1 for equal labels. Only neighbours in time
    are candidates, so the cost is linear in the number of items.
    """
    rows, columns = _candidates(a, b)
    latest_start = np.maximum(a[rows, 0], b[columns, 0])
    overlap = np.minimum(a[rows, 1], b[columns, 1]) - latest_start
    union = np.maximum(a[rows, 1], b[columns, 1]) - np.minimum(a[rows, 0], b[columns, 0])
    nearness = 1 + overlap.clip(-REACH, 0) / (2 * REACH)
    is_point = (a[rows, 0] == a[rows, 1]) & (b[columns, 0] == b[columns, 1])
    fit = np.where(is_point, 2 * nearness - 1, overlap.clip(0) / union.clip(1e-12))
    is_equal = np.array(labels_a, object)[rows] == np.array(labels_b, object)[columns]
    chosen = _best_chain(rows, columns, fit + nearness * (_ANY_PAIR + is_equal))
    return np.column_stack([rows[chosen], columns[chosen]])


def match_times(a: Floats, b: Floats) -> Ints:
    """Return the index pairs of two sorted lists of times, matched by nearness alone."""
    return match_items(np.c_[a, a], np.c_[b, b], [""] * len(a), [""] * len(b))


def _candidates(a: Floats, b: Floats) -> tuple[Ints, Ints]:
    """Return the indices in `a` and in `b` of the pairs that are near enough, row by row."""
    first = np.maximum(
        b[:, 1].searchsorted(a[:, 0] - REACH), b[:, 1].searchsorted(a[:, 0]) - _NEIGHBOURS
    )
    stop = np.minimum(
        b[:, 0].searchsorted(a[:, 1] + REACH, "right"),
        b[:, 0].searchsorted(a[:, 1], "right") + _NEIGHBOURS,
    )
    counts = stop - first
    rows = np.repeat(np.arange(len(a)), counts)
    return rows, np.arange(len(rows)) + np.repeat(stop - counts.cumsum(), counts)


def _best_chain(rows: Ints, columns: Ints, scores: Floats) -> list[int]:
    """Return the candidates of highest total score whose rows and columns both increase.

    This is Needleman and Wunsch's (1970) recurrence in a band, with no cost for a gap.
    """
    # The total and the last candidate of the best chain among the columns before each index.
    best: list[tuple[float, int]] = [(0.0, -1)]
    previous, row_now, diagonal = [], -1, best[0]
    candidates = zip(rows.tolist(), columns.tolist(), scores.tolist(), strict=True)
    for number, (row, column, score) in enumerate(candidates):
        while len(best) < column + 2:
            best.append(best[-1] if row != row_now else diagonal)
        if row != row_now:
            check_cancelled()
            row_now, diagonal = row, best[column]
        previous.append(diagonal[1])
        above = best[column + 1]
        best[column + 1] = max(above, best[column], (diagonal[0] + score, number))
        diagonal = above
    chain, number = [], best[-1][1]
    while number >= 0:
        chain.append(number)
        number = previous[number]
    return chain[::-1]
