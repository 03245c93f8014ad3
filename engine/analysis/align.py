"""Forced alignment: where each phone of a transcript lies, and whether it was said at all."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from engine.analysis.boundaries import refined
from engine.analysis.phone_features import FRAME, phone_features
from engine.analysis.phone_graph import PhoneGraph
from engine.analysis.phone_models import phone_models
from engine.analysis.phone_search import best_path
from engine.speech.arrays import Floats
from engine.speech.audio import Sound
from engine.speech.errors import EntonaError
from engine.speech.phones import Phone, Phones

_SHORTEST_PAUSE = 7  # frames; less is the closure of a stop
_EVEN_FIT, _FIT_SCALE = -3.0, 1.0


class AlignedPhone(NamedTuple):
    """`word` is −1 for a pause.

    `fit` is the mean log ratio, by frame, of the phone's likelihood to that of its best rival.
    """

    start: float
    end: float
    phone: Phone
    word: int
    fit: float

    @property
    def confidence(self) -> float:
        """From 0 to 1."""
        return float(0.5 + 0.5 * np.tanh((self.fit - _EVEN_FIT) / (2 * _FIT_SCALE)))


def align(
    sound: Sound, words: Sequence[Sequence[Phones]], model_phones: Mapping[str, str]
) -> list[AlignedPhone]:
    """Chooses among each word's pronunciations, and covers the sound with phones and pauses."""
    graph, features = PhoneGraph(words, model_phones), phone_features(sound)
    senones = np.array(graph.senones)

    def scores(frames: slice, states: slice) -> Floats:
        return phone_models().scores(features[frames], senones[states])

    path, fits, complete = best_path(graph, len(features), scores)
    if not complete:
        raise EntonaError("The transcript does not match the sound; correct the text.")
    runs = [(slot, len(list(run))) for slot, run in groupby(graph.slots[i] for i in path)]
    slots, frames = [], [0]
    for index, (slot, end) in enumerate(
        zip((r[0] for r in runs), np.cumsum([r[1] for r in runs]), strict=False)
    ):
        if slot.word >= 0 or end - frames[-1] >= _SHORTEST_PAUSE or index in (0, len(runs) - 1):
            slots.append(slot)
            frames.append(end)
    edges = np.append(np.array(frames[:-1]) * FRAME, sound.frames / sound.rate)
    times = refined(sound, edges, [slot.phone for slot in slots]).tolist()
    return [
        AlignedPhone(*span, slot.phone, slot.word, float(fits[first:stop].mean()))
        for slot, span, (first, stop) in zip(slots, pairwise(times), pairwise(frames), strict=True)
    ]
