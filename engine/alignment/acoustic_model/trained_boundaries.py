"""Learning where people put each kind of boundary, from the ones that they have corrected.

Each instant near the aligner's boundary is a candidate, with cues such as its distance from there
and how the spectrum changes. A log-linear model gives each candidate a probability, and the
boundary goes to their median. The cues' weights are summed over the boundary's traits, such as the
manners on its two sides, so that a rare kind borrows from those that are like it.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.alignment.acoustic_model.phone_features import mel_power, spectral_shapes
from engine.formats.trained_models import BoundaryTrait
from engine.speech.arrays import Floats, Ints
from engine.speech.audio import Sound
from engine.speech.cancelling import check_cancelled
from engine.text.phone_set import PhoneSet

_STEP, _WINDOW = 0.002, 0.01  # seconds
_OFFSETS = np.arange(-25, 26)  # steps from the aligner's boundary to each candidate
_SIDES = (2, 5, 10, 20)  # steps that are compared before and after a candidate
_CEPSTRA, _RANGE = 3, 50  # the level, slope and curve of the spectrum; dB down to its floor
_SHORTEST = 5  # steps that a phone keeps
_BLOCK_STEPS, _BLOCK_BOUNDARIES = 5000, 1000

_UNTRAINED = -0.25 * np.abs(_OFFSETS)  # the log odds of each candidate before any learning
_BLUR = 0.004  # seconds; a person's boundary also speaks for the candidates beside it
_RIDGES = (5.0, 20.0, 20.0, 20.0, 60.0, 60.0)  # how firmly each of the `_traits` is held at 0
_ROUNDS = 100


class Correction(NamedTuple):
    """A boundary between two phones that a person has `seconds` later than the aligner does.

    Each candidate has a row of `cues`, and its log `odds` before any learning.
    """

    before: str
    after: str
    seconds: float
    cues: Floats
    odds: Floats


def corrections_of(
    sound: Sound, edges: Floats, symbols: Sequence[str], places: Ints, times: Floats
) -> list[Correction]:
    """Describe the inner `edges` at these `places`, which a person has at these `times`.

    One that is too far off is left out: it is a mistake of the aligner, and not its habit.
    """
    cues, odds = _candidates(_running_sums(sound), edges, places)
    offsets = (times - edges[places]).tolist()
    return [
        Correction(symbols[place - 1], symbols[place], seconds, *rows)
        for place, seconds, *rows in zip(places.tolist(), offsets, cues, odds, strict=True)
        if abs(seconds) <= _OFFSETS[-1] * _STEP
    ]


def learn_boundaries(found: Sequence[Correction], phones: PhoneSet) -> tuple[BoundaryTrait, ...]:
    """Return each trait's weights, by maximising the likelihood with a ridge penalty."""
    from scipy.optimize import minimize
    from scipy.sparse import csr_array

    if not found:
        return ()
    names, columns = np.unique(
        [_traits(each.before, each.after, phones) for each in found], return_inverse=True
    )
    scales = np.empty((len(names), 1))
    scales[columns.reshape(len(found), -1), 0] = np.array(_RIDGES) ** -0.5
    rows = np.arange(len(found)).repeat(len(_RIDGES))
    design = csr_array((scales[columns.ravel(), 0], (rows, columns.ravel())))
    cues, odds = np.array([each.cues for each in found]), np.array([each.odds for each in found])
    distances = _OFFSETS * _STEP - np.array([each.seconds for each in found])[:, None]
    wanted = _softmax(np.where(np.isfinite(odds), -0.5 * (distances / _BLUR) ** 2, -np.inf))

    def loss_and_gradient(flat: Floats) -> tuple[float, Floats]:
        check_cancelled()
        weights = flat.reshape(len(names), -1)
        chances = _chances(cues, odds, design @ weights)
        loss = 0.5 * flat @ flat - (wanted * np.log(chances + 1e-300)).sum()
        gradient = design.T @ np.einsum("bc,bcq->bq", chances - wanted, cues) + weights
        return float(loss), gradient.ravel()

    start = np.zeros(len(names) * cues.shape[-1])
    best = minimize(
        loss_and_gradient, start, jac=True, method="L-BFGS-B", options={"maxiter": _ROUNDS}
    )
    weights = (best.x.reshape(len(names), -1) * scales).round(4).tolist()
    return tuple(map(BoundaryTrait, names.tolist(), map(tuple, weights)))


def placed(
    sound: Sound,
    edges: Floats,
    symbols: Sequence[str],
    phones: PhoneSet,
    learned: Sequence[BoundaryTrait],
) -> Floats:
    """Return the edges of these phones, with the inner ones where a person would put them."""
    numbers = {trait.name: number for number, trait in enumerate(learned)}
    table = np.pad([trait.weights for trait in learned], ((0, 1), (0, 0)))  # 0 for a new trait
    traits = [[numbers.get(t, -1) for t in _traits(*pair, phones)] for pair in pairwise(symbols)]
    sums, wanted = _running_sums(sound), edges.copy()
    for first in range(1, len(symbols), _BLOCK_BOUNDARIES):
        places = np.arange(first, min(first + _BLOCK_BOUNDARIES, len(symbols)))
        weights = table[traits[first - 1 : places[-1]]].sum(1)
        chances = _chances(*_candidates(sums, edges, places), weights)
        wanted[places] += _STEP * _OFFSETS[(chances.cumsum(1) < 0.5).sum(1)]
    for index in range(2, len(symbols)):  # two boundaries may have moved towards each other
        if wanted[index] - wanted[index - 1] < (_SHORTEST - 0.5) * _STEP:
            middle, room = wanted[index - 1 : index + 1].mean(), _SHORTEST * _STEP / 2
            wanted[index - 1] = min(wanted[index - 1], max(middle - room, edges[index - 1]))
            wanted[index] = max(wanted[index], min(middle + room, edges[index]))
    wanted[1:-1] = wanted[1:-1].round(3)
    return wanted


def _traits(before: str, after: str, phones: PhoneSet) -> list[str]:
    """Return the names of a boundary's traits. A bar stands for the boundary."""
    left, right = (phones.manner(symbol).value for symbol in (before, after))
    manners = f"<{left}> |", f"| <{right}>", f"<{left}> | <{right}>"
    return ["|", *manners, f"{before or '_'} |", f"| {after or '_'}"]


def _running_sums(sound: Sound) -> Floats:
    """Return the sum of the first few cepstra up to each step."""
    count, parts = int(sound.frames / sound.rate / _STEP) + 1, [np.zeros((1, _CEPSTRA))]
    for first in range(0, count, _BLOCK_STEPS):
        check_cancelled()
        power = mel_power(sound, first * _STEP, min(_BLOCK_STEPS, count - first), _STEP, _WINDOW)
        # Blocks differ in their loud level, so each continues from the one before.
        shapes = spectral_shapes(power, _RANGE)[:, :_CEPSTRA]
        parts.append(shapes + (parts[-1][-1] - shapes[0]) * bool(first))
    return np.asarray(np.cumsum(np.vstack(parts), 0))


def _candidates(sums: Floats, edges: Floats, places: Ints) -> tuple[Floats, Floats]:
    """Return the cues and the untrained odds of the candidates for the edges at `places`."""

    def mean(first: Ints, stop: Ints) -> Floats:
        first = first.clip(0, len(sums) - 2)
        stop = stop.clip(first + 1, len(sums) - 1)
        return np.asarray((sums[stop] - sums[first]) / (stop - first)[..., None])

    earlier, here, later = (
        np.rint(edges[places + i, None] / _STEP).astype(int) for i in (-1, 0, 1)
    )
    steps = here + _OFFSETS
    offsets = np.broadcast_to(_OFFSETS / 10, steps.shape)
    left, right = (steps - earlier).clip(0), (later - steps).clip(0)  # the two phones' lengths
    timing = (
        *(offsets, np.abs(offsets), offsets**2),
        *(2 * np.exp(-left / 10), 2 * np.exp(-right / 10)),
        ((left - right) / 2).clip(-50, 50) ** 2 / 1000,
    )
    changes = (mean(steps, steps + side) - mean(steps - side, steps) for side in _SIDES)
    cues = np.dstack([*timing, *(np.arcsinh(each / 2) for each in changes)])
    has_room = (np.minimum(left, right) >= _SHORTEST) | (_OFFSETS == 0)
    return cues.astype(np.float32), np.where(has_room, _UNTRAINED, -np.inf)


def _chances(cues: Floats, odds: Floats, weights: Floats) -> Floats:
    return _softmax(odds + np.einsum("bcq,bq->bc", cues, weights))


def _softmax(odds: Floats) -> Floats:
    chances = np.exp(odds - odds.max(1, keepdims=True))
    return np.asarray(chances / chances.sum(1, keepdims=True))
