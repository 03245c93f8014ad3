"""Boundaries from a label file that lie far from where the aligner hears them.

Every labeller, human or not, has habits of its own. These are learned from the corpus, and a
boundary is judged by how far it departs from them, and by how much worse the sound then fits.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.analysis.label_fit import frame_fits
from engine.analysis.phone_features import FRAME, phone_features
from engine.corpus.examine import Examined
from engine.corpus.problems import Finding, Kind, Severity
from engine.corpus.thresholds import Thresholds
from engine.speech.arrays import Floats, Ints
from engine.speech.audio import Sound
from engine.speech.phones import Manner, manner_of
from engine.speech.tiers import Span
from engine.text.language import Language

_MANNERS = {manner: number for number, manner in enumerate(Manner)}
_KINDS = len(Manner) ** 2
_CLOSE = 0.01  # seconds
_USUAL_BIAS = 0.015  # seconds by which a labeller may be early or late throughout
_PRIOR = 5  # boundaries' worth of the whole corpus's habit, with which each kind starts
_LEAST_SPREAD = 0.004  # seconds
_FAR = 3.0  # deviations
_FEWEST_FOR_TIER = 4
_STRETCH = 40  # boundaries, about a sentence, whose losses are summed
_LEAST_LOSS, _LOOSE_LOSS = 4.0, 150.0  # log likelihood: for the aligner's own labels, and another's
_WORST_FIT = -12.0  # so that a click cannot outweigh the sound around it
_SHOWN = 0.05  # seconds on each side of a boundary


class Shifts(NamedTuple):
    """An item for each boundary that both the labels and the aligner have.

    `kinds` number the manners on its two sides. `offsets` are seconds after the aligner's time,
    and `losses` the log likelihood that the sound in between loses by that.
    """

    times: Floats
    kinds: Ints
    offsets: Floats
    losses: Floats


class Labeller(NamedTuple):
    """The usual offset and its spread for each kind of boundary.

    `looseness` runs from 0, for labels that the aligner made, to 1 if none is close to its own.
    """

    biases: Floats
    spreads: Floats
    looseness: float

    @classmethod
    def of(cls, files: Sequence[Shifts]) -> "Labeller":
        usual = [f for f in files if len(f.times) and abs(np.median(f.offsets)) < _USUAL_BIAS]
        if not usual:
            return cls(np.zeros(_KINDS), np.full(_KINDS, _LEAST_SPREAD), 1)
        kinds = np.concatenate([each.kinds for each in usual])
        offsets = np.concatenate([each.offsets for each in usual])
        biases = _by_kind(offsets, kinds, 50)
        spreads = _by_kind(np.abs(offsets - biases[kinds]), kinds, 80) / 1.28
        apart = [np.minimum(np.abs(each.offsets) / _CLOSE, 1).mean() for each in usual]
        return cls(biases, np.maximum(spreads, _LEAST_SPREAD), float(np.median(apart)))


def shifts(sound: Sound, given: Examined, heard: Examined, language: Language) -> Shifts:
    """`given` has the phones of the label files, and `heard` those that the aligner chose."""
    pairs = np.array(list(_same_boundaries(given, heard)), int).reshape(-1, 2)
    times, wanted = given.edges[pairs[:, 0]], heard.edges[pairs[:, 1]]
    manners = np.array([_MANNERS[manner_of(each.phone.symbol)] for each in given.phones])
    kinds = manners[pairs[:, 0] - 1] * len(Manner) + manners[pairs[:, 0]]
    if np.abs(times - wanted).max(initial=0) < FRAME / 2:
        return Shifts(times, kinds, times - wanted, np.zeros(len(times)))
    features = phone_features(sound)
    ours, best = (
        frame_fits(features, each.utterance.segments, each.edges, language.phones.arpabet)
        for each in (given, heard)
    )
    lost = np.r_[0, np.cumsum(np.maximum(best, _WORST_FIT) - np.maximum(ours, _WORST_FIT))]
    between = np.interp(np.sort([times, wanted], 0), FRAME * np.arange(len(lost)), lost)
    return Shifts(times, kinds, times - wanted, between[1] - between[0])


def of_shifts(found: Shifts, labeller: Labeller, limits: Thresholds) -> Iterator[Finding]:
    if not len(found.times):
        return
    offsets = found.offsets - labeller.biases[found.kinds]
    whole = 1000 * float(np.median(offsets))
    if len(offsets) >= _FEWEST_FOR_TIER and abs(whole) > limits.tier_shift:
        span = Span(float(found.times[0]), float(found.times[-1]))
        message = f"The boundaries are {_off(whole)} throughout; align the file again."
        yield Finding(span, Kind.BOUNDARIES, message, 1000 + abs(whole), Severity.ERROR)
        return
    far = np.abs(offsets) > np.maximum(
        _FAR * labeller.spreads[found.kinds], limits.boundary_shift / 1000
    )
    losses = np.where(far, np.maximum(found.losses, 0), 0)
    worst = sliding_window_view(losses, min(_STRETCH, len(losses))).sum(1).max()
    sure = worst > _LEAST_LOSS + _LOOSE_LOSS * labeller.looseness
    for index in np.flatnonzero(losses > 0):
        time = float(found.times[index])
        yield Finding(
            Span(max(time - _SHOWN, 0), time + _SHOWN),
            Kind.BOUNDARIES,
            f"A boundary is {_off(1000 * found.offsets[index])} for its sound; move it.",
            float(losses[index]),
            Severity.ERROR if sure else Severity.WARNING,
        )


def _off(milliseconds: float) -> str:
    return f"{abs(milliseconds):.0f} ms {'late' if milliseconds > 0 else 'early'}"


def _same_boundaries(given: Examined, heard: Examined) -> Iterator[tuple[int, int]]:
    """The index in each of a phone that both have, after one that both have."""
    theirs = _by_word(heard)
    same = [
        pair
        for place, own in _by_word(given).items()
        for pair in _same_phones(own, theirs.get(place, {}))
    ]
    return (now for before, now in pairwise(same) if now == (before[0] + 1, before[1] + 1))


def _by_word(found: Examined) -> dict[tuple[int, bool], dict[int, Manner]]:
    """The manners of each word's phones by index, and likewise of the pause after it."""
    groups, word = defaultdict[tuple[int, bool], dict[int, Manner]](dict), -1
    for index, each in enumerate(found.phones):
        word = max(word, each.word)
        if each.end > each.start:
            groups[word, each.word < 0][index] = manner_of(each.phone.symbol)
    return groups


def _same_phones(ours: dict[int, Manner], theirs: dict[int, Manner]) -> Iterator[tuple[int, int]]:
    matcher = SequenceMatcher(None, list(ours.values()), list(theirs.values()), autojunk=False)
    for first, other, size in matcher.get_matching_blocks():
        yield from zip([*ours][first : first + size], [*theirs][other : other + size], strict=True)


def _by_kind(values: Floats, kinds: Ints, percentile: float) -> Floats:
    """A percentile of each kind's values. That of a rare kind is near the percentile of all."""
    found = np.full(_KINDS, np.percentile(values, percentile))
    for kind in np.unique(kinds):
        own = values[kinds == kind]
        found[kind] += (
            (np.percentile(own, percentile) - found[kind]) * len(own) / (len(own) + _PRIOR)
        )
    return found
