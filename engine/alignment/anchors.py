"""A quick first pass that finds roughly where in a long text each few seconds of sound belong.

Every window of speech is compared with all of the text, as a string of phones out of context.
The best chain of matches that runs forward in both gives the anchors. Sound or text may be missing
between any two, in any amount.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.alignment.acoustic_model.phone_features import Features
from engine.alignment.acoustic_model.phone_models import SILENCE, STATES, phone_models
from engine.speech.arrays import Floats, Ints, runs_of
from engine.speech.errors import Progress, part_of, with_progress
from engine.speech.phones import Phones

_STRIDE = 3  # frames; only one of so many is heard
_WINDOW = 90  # steps of speech that are matched at once
_BIN = 8  # phones of the text that count as one place
_MOST_ADVANCE = 8  # bins that the text can go on by in one window
_REACH = 40_000  # phones on each side of an even pace, about an hour, so that time stays linear
_DECOYS = 1600  # phones in random order, which show how well chance matches a window

_SILENT, _SHORTEST_PAUSE = -1.5, 4  # a log likelihood ratio, and steps
_WORST = -10.0  # log likelihood ratio of one step
_DELETION = 6.0  # log likelihood, for a phone that is passed over
_SCALE = 8  # scores are integers of 16 bits, which are several times as quick as floats

_CHANCE = 2.7  # standard deviations above the decoys, from which a match counts
_NEW_RUN = 3.0  # more that a match needs if it does not go on from the window before


class Anchors(NamedTuple):
    """Rough matches between sound and text.

    At each of `frames`, the word being said is within a few of the one in `words`.
    """

    frames: Ints
    words: Ints


def find_anchors(
    features: Features,
    words: Sequence[Sequence[Phones]],
    model_phones: Mapping[str, str],
    progress: Progress,
) -> Anchors:
    """Match windows of speech with places in the text.

    `words` holds the pronunciations of each word, of which the first is used.
    """
    text, owners = _phone_string(words, model_phones)
    scores, frames = _speech_scores(features, part_of(progress, 0, 0.7))
    decoys = np.random.default_rng(0).choice(text, _DECOYS)
    chain, starts = _Chain(-(-len(text) // _BIN)), range(0, len(scores) - _WINDOW + 1, _WINDOW)
    for start in with_progress(starts, part_of(progress, 0.7, 1)):
        first = max(len(text) * start // len(scores) - _REACH, 0) // _BIN
        near = text[first * _BIN :][: 2 * _REACH]
        chain.extend(first, _significance(scores[start : start + _WINDOW], near, decoys) - _CHANCE)
    windows, bins = chain.best()
    places = np.minimum(bins * _BIN + _BIN // 2, len(text) - 1)
    return Anchors(frames[(windows + 1) * _WINDOW - 1], owners[places])


def _phone_string(
    words: Sequence[Sequence[Phones]], model_phones: Mapping[str, str]
) -> tuple[Ints, Ints]:
    """Return the model's number for each phone of the text, and the index of its word."""
    names = phone_models().names
    rows = [
        (names[part.partition("|")[0]], word)
        for word, variants in enumerate(words)
        for phone in variants[0]
        for part in model_phones[phone.symbol].split()
    ]
    phones, owners = np.array(rows).T.copy()
    return phones, owners


def _speech_scores(features: Features, progress: Progress) -> tuple[NDArray[np.int16], Ints]:
    """Return each phone's score at each step that is not in a pause, and those steps' frames."""
    models, heard = phone_models(), features[::_STRIDE]
    senones = np.arange(STATES * len(models.names))
    scores = np.vstack(
        [
            models.scores(heard[i : i + 1000], senones)
            .reshape(-1, len(models.names), STATES)
            .max(2)
            for i in with_progress(range(0, len(heard), 1000), progress)
        ]
    )
    kept = np.ones(len(scores), bool)
    for first, stop in runs_of(scores[:, models.names[SILENCE]] > _SILENT):
        kept[first:stop] = stop - first < _SHORTEST_PAUSE
    steps = np.rint(_SCALE * np.maximum(scores[kept], _WORST)).astype(np.int16)
    return steps, _STRIDE * np.flatnonzero(kept)


def _significance(window: NDArray[np.int16], text: Ints, decoys: Ints) -> Floats:
    """Return for each bin of the text how far the best match that ends there is above chance."""
    phones = np.concatenate([decoys, text])
    totals, deletion = np.zeros(len(phones), np.int16), np.int16(_SCALE * _DELETION)
    for row in window:
        moved = np.maximum(totals[1:-1], totals[:-2] - deletion)
        np.maximum(totals[2:], moved, out=totals[2:])
        totals += row.take(phones, mode="clip")
    best = np.maximum.reduceat(totals, np.arange(0, len(totals), _BIN)).astype(float)
    chance, real = best[_MOST_ADVANCE : _DECOYS // _BIN], best[_DECOYS // _BIN :]
    return np.asarray((real - chance.mean()) / max(chance.std(), _SCALE))


class _Chain:
    """The best sequence of matches that goes forward in the text, given one window at a time."""

    def __init__(self, bins: int) -> None:
        self._matches: list[Ints] = []  # for each window, rows of window, bin and previous match
        self._count = 0
        # For each bin, the total and the last match of the best chain that ends there or earlier,
        self._totals, self._lasts = np.zeros(bins), np.full(bins, -1)
        # and of the one that ends exactly there in the latest window.
        self._latest_totals, self._latest = np.full(bins, -np.inf), np.full(bins, -1)

    def extend(self, first_bin: int, gains: Floats) -> None:
        """Add a window, given what it gains by ending in each bin from `first_bin` on."""
        bins = first_bin + np.flatnonzero(gains > 0)
        earlier = np.maximum(bins - 2, 0)
        totals = np.where(bins > 1, self._totals[earlier], 0) - _NEW_RUN
        previous = np.where(bins > 1, self._lasts[earlier], -1)
        for advance in range(2, _MOST_ADVANCE + 1):
            source = np.maximum(bins - advance, 0)
            better = (bins >= advance) & (self._latest_totals[source] > totals)
            totals = np.where(better, self._latest_totals[source], totals)
            previous = np.where(better, self._latest[source], previous)
        self._latest_totals[:] = -np.inf
        self._latest_totals[bins] = totals + gains[bins - first_bin]
        self._latest[bins] = self._count + np.arange(len(bins))
        self._matches.append(
            np.column_stack([np.full_like(bins, len(self._matches)), bins, previous])
        )
        self._count += len(bins)
        lasts = np.where(self._latest_totals > self._totals, self._latest, self._lasts)
        best = np.maximum(self._latest_totals, self._totals)
        self._totals = np.maximum.accumulate(best)
        self._lasts = lasts[np.maximum.accumulate(np.arange(len(best)) * (best == self._totals))]

    def best(self) -> tuple[Ints, Ints]:
        """Return the window and the bin of each match in the best chain."""
        matches = np.vstack([np.empty((0, 3), int), *self._matches])
        found, last = [], self._lasts[-1]
        while last >= 0:
            found.append(last)
            last = matches[last, 2]
        return matches[found[::-1], 0], matches[found[::-1], 1]
