"""How much each subcost counts, for each cluster of units."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from engine.speech.arrays import Ints
from engine.speech.phones import Manner, manner_of
from engine.text.phone_set import PhoneSet
from engine.voice.spectra import Singles

CLUSTERS = (
    Manner.VOWEL,
    Manner.APPROXIMANT,
    Manner.NASAL,
    Manner.FRICATIVE,
    Manner.STOP,
    Manner.PAUSE,
)
Weights = Mapping[str, float | tuple[float, ...]]
"""By the name of a subcost: one weight for all units, or one for each of the `CLUSTERS`."""

# Chosen by a recogniser's word errors, in trials that varied them all at random. The touching phone
# mattered most by far: a unit carries the transition to its neighbour.
WEIGHTS: Weights = {
    "pitch": (0.4, 0.3, 0.3, 0.1, 0.1, 0),
    "energy": (0.1, 0.1, 0.1, 0.1, 0.1, 0),
    "left duration": (0.7, 0.7, 0.7, 0.7, 0.7, 0),
    "right duration": (0.7, 0.7, 0.7, 0.7, 0.7, 0),
    "place in phrase": 0.8,
    "place in word": 0.5,
    "place in syllable": 0.6,
    "touching phone": 8.0,
    "other phone": 1.8,
    "part of speech": 0.1,
    "stress": 0.7,
    "intonation type": 8.0,
    "spectrum": (1.5, 1.5, 1.5, 1.5, 1.5, 0),
    "word": 0.5,
    "oddness": 0.45,
    "pitch jump": 0.6,
    "energy jump": 0.6,
    "spectral jump": 1.3,
    "voicing jump": 0.6,
    "join": 0.1,
    "join between phones": 0.5,
}


def weight_of(name: str, weights: Weights, clusters: Ints) -> Singles:
    """For each unit, given its cluster."""
    weight = np.asarray(weights.get(name, 0), np.float32)
    return weight[clusters] if weight.ndim else np.full(len(clusters), weight)


@cache
def phone_clusters(phones: PhoneSet) -> Ints:
    manners = map(manner_of, phones.symbols)
    other = CLUSTERS.index(Manner.FRICATIVE)
    return np.array([CLUSTERS.index(m) if m in CLUSTERS else other for m in manners])
