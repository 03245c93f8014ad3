"""A recording's tiers in the form that a search reads, whatever they came from."""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum
from functools import lru_cache
from itertools import pairwise

import numpy as np

from engine.corpus.given_labels import phone_tier_of
from engine.corpus.search.words import bare, written_words
from engine.speech.alphabets import IPA, Alphabet, alphabet_of, bare_label
from engine.speech.arrays import Floats
from engine.speech.phones import Manner, Phone
from engine.speech.tiers import PAUSE_LABELS, IntervalTier, Labels, Span, Tier

_RELEASES = {"bcl": "b", "dcl": "d jh", "gcl": "g", "pcl": "p", "tcl": "t ch", "kcl": "k"}


class Kind(Enum):
    """What a tier holds, which decides how a term is compared with its labels."""

    WORDS = "words"
    PHONES = "phones"
    OTHER = ""


@dataclass(frozen=True, eq=False, slots=True)
class SearchTier:
    """A tier of intervals or points. The words of a transcript have no times.

    `passed` is 1 for a label that does not part its neighbours, and that only its name finds: a
    blank, a pause between words, or the closure before a stop's release. `position` is the tier's
    index in the recording's label files, or None if it is not stored there.
    """

    name: str
    kind: Kind
    labels: tuple[str, ...]
    passed: bytes
    starts: Floats | None = None
    ends: Floats | None = None
    speaker: str = ""
    position: int | None = None
    alphabet: Alphabet = IPA
    word_edges: bytes = b""  # for phones, 1 at each of their edges that is also a word's
    stressed: tuple[str, ...] = ()  # the labels with their stress, if the tier does not mark it

    def span(self, first: int, last: int) -> Span | None:
        if self.starts is None or self.ends is None:
            return None
        return Span(float(self.starts[first]), float(self.ends[last]))


Tiers = tuple[SearchTier, ...]


def tiers_in(labels: Labels, *, stored: bool = False) -> Tiers:
    """Return all the tiers of some labels. `stored` ones are those of the recording's files."""
    phones = list(labels.phone_tiers.values() or filter(None, [phone_tier_of(labels)]))
    found = []
    for position, tier in enumerate(labels.tiers):
        kind = (
            Kind.WORDS if labels.is_words(tier) else Kind.PHONES if tier in phones else Kind.OTHER
        )
        found.append(_converted(tier, kind, position if stored else None))
    return tuple(found)


def combined(own: Tiers, aligned: Tiers = (), text: str = "", alphabet: Alphabet = IPA) -> Tiers:
    """Return a recording's `own` tiers, with the aligner's or the transcript's for any it lacks.

    The aligner's phones are in IPA, and are returned in `alphabet`.
    """
    has = {Kind.OTHER, *(tier.kind for tier in own)}
    tiers = [*own, *(_written_in(alphabet, tier) for tier in aligned if tier.kind not in has)]
    if text and not any(tier.kind is Kind.WORDS for tier in tiers):
        words = tuple(map(sys.intern, written_words(text)))
        tiers.append(SearchTier(Kind.WORDS.value, Kind.WORDS, words, bytes(len(words))))
    return tuple(_in_context(t, tiers, aligned) if t.kind is Kind.PHONES else t for t in tiers)


def _converted(tier: Tier, kind: Kind, position: int | None) -> SearchTier:
    labels = tuple(map(sys.intern, tier.labels))  # a corpus repeats them a million times
    speaker, passed = tier.name.rpartition(" - ")[0], bytes(_passed(labels, kind))
    if not isinstance(tier, IntervalTier):
        passed = bytes(len(labels))
        return SearchTier(
            tier.name, kind, labels, passed, tier.times, tier.times, speaker, position
        )
    times = tier.edges[:-1], tier.edges[1:]
    alphabet = alphabet_of(tier) if kind is Kind.PHONES else IPA
    speaker = speaker or tier.participant
    return SearchTier(tier.name, kind, labels, passed, *times, speaker, position, alphabet)


def _written_in(alphabet: Alphabet, tier: SearchTier) -> SearchTier:
    if tier.kind is not Kind.PHONES or alphabet == IPA:
        return tier
    return replace(tier, labels=tuple(map(alphabet.from_ipa, tier.labels)), alphabet=alphabet)


def _passed(labels: tuple[str, ...], kind: Kind) -> Iterator[bool]:
    if kind is Kind.PHONES:
        pairs = pairwise([*map(str.lower, labels), ""])
        return (a in _RELEASES and b in _RELEASES[a].split() for a, b in pairs)
    if kind is Kind.WORDS:
        return (label.strip().lower() in PAUSE_LABELS or not bare(label) for label in labels)
    return (not label.strip() for label in labels)


def _in_context(phones: SearchTier, tiers: list[SearchTier], aligned: Tiers) -> SearchTier:
    """Add to a tier of phones what other tiers know: the edges of its words, and its stress."""
    timed = [tier for tier in tiers if tier.kind is Kind.WORDS and tier.starts is not None]
    edges = np.zeros(len(phones.labels) + 1, bool)
    edges[[0, -1]] = True
    for words in [tier for tier in timed if tier.speaker == phones.speaker][:1] or timed[:1]:
        edges[1:-1] = np.diff(_indices_under(phones, words))
    stressed: tuple[str, ...] = ()
    model = next((tier for tier in aligned if tier.kind is Kind.PHONES), None)
    if model and not phones.alphabet.marks_stress and phones is not model:
        others = (model.labels[index] for index in _indices_under(phones, model))
        pairs = zip(phones.labels, others, strict=True)
        stressed = tuple(_with_stress(own, other, phones.alphabet) for own, other in pairs)
    return replace(phones, word_edges=edges.tobytes(), stressed=stressed)


def _indices_under(tier: SearchTier, other: SearchTier) -> list[int]:
    """Return for each label of `tier` the index of the interval of `other` at its middle."""
    if tier.starts is None or tier.ends is None or other.starts is None:
        return []
    return list(other.starts[1:].searchsorted((tier.starts + tier.ends) / 2).tolist())


@lru_cache(4096)
def _with_stress(label: str, aligned: str, alphabet: Alphabet) -> str:
    if alphabet.manner(label) is not Manner.VOWEL or bare_label(label) != label:
        return label
    stress = Phone.from_label(aligned).stress
    return f"{label}{stress}" if alphabet.is_arpabet else Phone(label, stress).label
