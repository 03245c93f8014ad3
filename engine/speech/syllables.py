"""Dividing a word's phones into syllables by sonority."""

from collections.abc import Sequence
from itertools import pairwise

from engine.speech.phones import Manner, manner_of

_SYLLABIC, _UNRELEASED = "\u0329", "\u031a"


def syllable_starts(labels: Sequence[str]) -> list[int]:
    """Return the index of the phone that begins each syllable of one word, in IPA."""
    vowels = [i for i, x in enumerate(labels) if manner_of(x) is Manner.VOWEL or _SYLLABIC in x]
    return [0] + [
        after - _onset_length(labels[before + 1 : after]) for before, after in pairwise(vowels)
    ]


def _onset_length(cluster: Sequence[str]) -> int:
    """Count the consonants between two vowels that belong to the second vowel's syllable."""
    if not cluster or cluster[-1] == "ŋ":
        return 0
    if cluster[-1] in ("j", "w") and len(cluster) > 1 and cluster[-2] in ("ɾ", "r"):
        return 1 + _onset_length(cluster[:-1])  # as in Spanish “aprieta”
    rising = (
        len(cluster) > 1
        and manner_of(cluster[-1]) is Manner.APPROXIMANT
        and manner_of(cluster[-2]) in (Manner.STOP, Manner.FRICATIVE)
    )
    length = 2 if rising else 1
    # TIMIT labels the closure of a stop apart from its release.
    return length + (cluster[-length][:1] + _UNRELEASED in cluster[-length - 1 : -length])
