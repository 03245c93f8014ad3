"""How well a sound fits phones whose boundaries are given, frame by frame."""

from collections.abc import Mapping, Sequence

import numpy as np

from engine.alignment.acoustic_model.phone_features import FRAME, Features
from engine.alignment.acoustic_model.phone_models import ANY_SPEECH_FIT, SILENCE, phone_models
from engine.speech.arrays import Floats, Ints
from engine.speech.utterance import Segment
from engine.text.dictionary_phones import ANY_SPEECH

_BLOCK = 200  # frames that are scored at once


def frame_fits(
    features: Features, segments: Sequence[Segment], edges: Floats, model_phones: Mapping[str, str]
) -> Floats:
    """Return each frame's log likelihood under its own phone, less that under the best phone."""
    states = _states(segments, model_phones)
    owners = np.searchsorted(edges[1:-1], (np.arange(len(features)) + 0.5) * FRAME)
    fits = []
    for start in range(0, len(features), _BLOCK):
        wanted = states[owners[start : start + _BLOCK]]
        senones, columns = np.unique(wanted, return_inverse=True)
        scores = phone_models().scores(features[start : start + _BLOCK], senones)
        fits.append(np.take_along_axis(scores, columns.reshape(wanted.shape), 1).max(1))
    is_unknown = np.array([model_phones.get(phone.symbol) == ANY_SPEECH for phone, _ in segments])
    return np.where(is_unknown[owners], ANY_SPEECH_FIT, np.concatenate(fits))


def _states(segments: Sequence[Segment], model_phones: Mapping[str, str]) -> Ints:
    """Return a row of senones for each phone in its context, repeated to one length."""
    choices = [model_phones.get(p.symbol, SILENCE).replace("|", " ").split() for p, _ in segments]
    names = [SILENCE, *(each[0] for each in choices), SILENCE]
    parted = np.diff([-1, *(word for _, word in segments), -1]) != 0
    rows = [
        [
            senone
            for name in own
            for senone in phone_models().senones(names[i], name, names[i + 2], *parted[i : i + 2])
        ]
        for i, own in enumerate(choices)
    ]
    width = max(map(len, rows))
    return np.array([np.resize(row, width) for row in rows])
