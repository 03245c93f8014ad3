"""Dividing a word's phones into syllables by sonority."""

from collections.abc import Sequence
from itertools import pairwise

from engine.speech.phones import Manner, manner_of


def syllable_starts(labels: Sequence[str]) -> list[int]:
    """Return the index of the phone that begins each syllable of one word."""
    manners = [manner_of(label) for label in labels]
    vowels = [i for i, manner in enumerate(manners) if manner is Manner.VOWEL]
    return [0] + [
        after - _onset_length(labels[before + 1 : after]) for before, after in pairwise(vowels)
    ]


def _onset_length(cluster: Sequence[str]) -> int:
    """Count the consonants between two vowels that belong to the second vowel's syllable."""
    if not cluster or cluster[-1] in ("ŋ", "NG"):
        return 0
    if cluster[-1] in ("j", "w") and len(cluster) > 1 and cluster[-2] in ("ɾ", "r"):
        return 1 + _onset_length(cluster[:-1])  # as in Spanish “aprieta”
    rising = (
        len(cluster) > 1
        and manner_of(cluster[-1]) is Manner.APPROXIMANT
        and manner_of(cluster[-2]) in (Manner.STOP, Manner.FRICATIVE)
    )
    return 2 if rising else 1
