"""The boundaries that two readings of a text have in common, though their phones differ."""

from itertools import pairwise

import numpy as np

from engine.document.correspondence import Group, matched, matched_segments
from engine.speech.arrays import Ints
from engine.speech.phones import Manner, manner_of

_SONORITY = {
    Manner.PAUSE: -9,
    Manner.STOP: 0,
    Manner.FRICATIVE: 1,
    Manner.UNKNOWN: 2,
    Manner.NASAL: 3,
    Manner.APPROXIMANT: 4,
    Manner.VOWEL: 5,
}


def shared_boundaries(ours: list[Group], theirs: list[Group]) -> Ints:
    """Return rising rows of (our, their) indices of the segment edges that correspond.

    A phone that only one reading has is joined to a neighbour in its word. So only a pause, or a
    word that the other reading lacks, corresponds to no time at all.
    """
    starts = [np.cumsum([0, *(len(phones) for _, phones in each)]) for each in (ours, theirs)]
    rows = [np.empty((0, 2), int)]
    for i, j in matched([text for text, _ in ours], [text for text, _ in theirs]):
        rows.append(_within_word(ours[i], theirs[j]) + np.array([starts[0][i], starts[1][j]]))
    return np.concatenate(rows)


def _within_word(ours: Group, theirs: Group) -> Ints:
    pairs, ends = matched_segments([ours], [theirs]), [[0, 0], [len(ours[1]), len(theirs[1])]]
    corners: Ints = np.unique(np.r_[ends, pairs, pairs + 1], axis=0)
    kept = np.ones(len(corners), bool)
    for index, (start, stop) in enumerate(pairwise(corners)):
        if (stop > start).all():
            continue
        side = int(stop[1] > start[1])
        manners = [manner_of(phone) for phone in (ours, theirs)[side][1]]
        if any(manner is not Manner.PAUSE for manner in manners[start[side] : stop[side]]):
            kept[index + _joins_following(manners, start[side], stop[side])] = False
    return corners[kept]


def _joins_following(manners: list[Manner], start: int, stop: int) -> bool:
    """Return whether these phones of a word are nearer in sonority to the next than to the last."""
    if start == 0 or stop == len(manners):
        return bool(start == 0)
    before, first, last, after = (_SONORITY[manners[i]] for i in (start - 1, start, stop - 1, stop))
    return abs(after - last) < abs(first - before)
