"""The linguistic features of a half-phone by which its cluster of weights is found."""

from functools import cache

import numpy as np

from engine.speech.arrays import Ints
from engine.speech.phones import Manner, manner_of
from engine.synthesis.unit_selection.voice.contexts import Contexts
from engine.text.phone_set import PhoneSet

MANNERS = (
    Manner.VOWEL,
    Manner.APPROXIMANT,
    Manner.NASAL,
    Manner.FRICATIVE,
    Manner.STOP,
    Manner.PAUSE,
)
FEATURES = {
    "manner": tuple(f"{manner.value}s" for manner in MANNERS),
    "voicing": ("voiceless", "voiced"),
    "stress": ("unstressed", "stressed", "half stressed"),
    "syllable": ("onset", "nucleus", "coda"),
    "phrase": ("not final", "final"),
    "neighbour": tuple(f"beside {manner.value}s" for manner in MANNERS),
}
SHAPE = tuple(map(len, FEATURES.values()))


def profiles(contexts: Contexts, phones: PhoneSet) -> Ints:
    """Return one index for each half-phone that encodes its values of all the `FEATURES`."""
    values = (
        manners(phones).take(contexts["phone"]),
        _voicing(phones).take(contexts["phone"]),
        contexts["stress"],
        contexts["in_syllable"],
        contexts["to_end"] == 0,
        manners(phones).take(contexts["near"]),
    )
    return np.asarray(np.ravel_multi_index(values, SHAPE, mode="clip"))


@cache
def manners(phones: PhoneSet) -> Ints:
    """Return each phone's index in `MANNERS`."""
    other = MANNERS.index(Manner.FRICATIVE)
    found = map(manner_of, phones.symbols)
    return np.array([MANNERS.index(manner) if manner in MANNERS else other for manner in found])


@cache
def _voicing(phones: PhoneSet) -> Ints:
    return np.array([symbol in phones.voiced for symbol in phones.symbols], int)
