"""How well a sound fits phones whose boundaries are given, frame by frame."""

from collections.abc import Mapping, Sequence

import numpy as np

from engine.analysis.phone_features import FRAME
from engine.analysis.phone_models import SILENCE, phone_models
from engine.speech.arrays import Floats

_BLOCK = 200  # frames that are scored at once
_WORST = -12.0  # so that a click cannot outweigh the sound around it


def frame_fits(
    features: Floats, symbols: Sequence[str], edges: Floats, model_phones: Mapping[str, str]
) -> Floats:
    """For each frame, the log ratio of its phone's likelihood to that of the best of any phone."""
    states = _states(symbols, model_phones)
    owners = np.searchsorted(edges[1:-1], (np.arange(len(features)) + 0.5) * FRAME)
    fits = []
    for start in range(0, len(features), _BLOCK):
        wanted = states[owners[start : start + _BLOCK]]
        senones, columns = np.unique(wanted, return_inverse=True)
        scores = phone_models().scores(features[start : start + _BLOCK], senones)
        fits.append(np.take_along_axis(scores, columns.reshape(wanted.shape), 1).max(1))
    return np.maximum(np.concatenate(fits), _WORST)


def _states(symbols: Sequence[str], model_phones: Mapping[str, str]) -> "np.ndarray":
    """A row of senones for each phone in its context, repeated to make the rows of one length."""
    names = [model_phones.get(symbol, SILENCE).replace("|", " ").split() for symbol in symbols]
    around = [[SILENCE], *names, [SILENCE]]
    rows = [
        [s for name in own for s in phone_models().senones(left[-1], name, right[0], False, False)]
        for left, own, right in zip(around, names, around[2:], strict=False)
    ]
    width = max(map(len, rows))
    return np.array([np.resize(row, width) for row in rows])
