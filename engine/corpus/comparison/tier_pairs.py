"""Finding which tier of one version corresponds to which of the other."""

from collections.abc import Callable
from itertools import product
from typing import NamedTuple

import numpy as np

from engine.formats.labels.rows import UNNAMED
from engine.speech.alphabets import OWN, alphabet_of
from engine.speech.arrays import Floats
from engine.speech.mismatches import DOUBTS_TIER
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier, split_tier_name

WORDS, PHONES = "words", "phones"
_NEAR = 0.05  # seconds within which two boundaries suggest that their tiers correspond
_LEAST_LIKENESS = 0.5  # for the tiers of speakers with different names


class _Candidate(NamedTuple):
    tier: Tier
    role: str
    speaker: str


def compared_tiers(labels: Labels) -> list[Tier]:
    """Return the tiers that a person made or may correct, which the aligner's doubts are not."""
    return [tier for tier in labels.tiers if tier.name != DOUBTS_TIER]


def role_of(*tiers: Tier) -> str:
    """Return `WORDS`, `PHONES` or "" for tiers that correspond, going by their names.

    Tiers from formats without names hold phones if their labels are in a known alphabet.
    """
    intervals = tuple(tier for tier in tiers if isinstance(tier, IntervalTier))
    named = Labels(Span(0, 0), intervals)
    if named.word_tiers or named.phone_tiers:
        return WORDS if named.word_tiers else PHONES
    are_phones = intervals and all(t.name == UNNAMED and alphabet_of(t) != OWN for t in intervals)
    return PHONES if are_phones else ""


def pair_tiers(a: Labels, b: Labels) -> list[tuple[Tier, Tier]]:
    """Pair tiers by name, then by role and speaker, and then by where their boundaries lie.

    The pairs are in the order of `a`.
    """
    left, right = ([_candidate(t) for t in compared_tiers(each)] for each in (a, b))
    are_alone = len(left) == len(right) == 1
    partners: dict[Tier, Tier] = {}

    def pair_by(score: Callable[[_Candidate, _Candidate], float]) -> None:
        scored = [
            (score(one, other), one, other)
            for one, other in product(left, right)
            if type(one.tier) is type(other.tier)
        ]
        for value, one, other in sorted(scored, key=lambda each: -each[0]):
            if value > 0 and one in left and other in right:
                partners[one.tier] = other.tier
                left.remove(one)
                right.remove(other)

    pair_by(lambda x, y: x.tier.name == y.tier.name)
    pair_by(lambda x, y: x.tier.name.strip().casefold() == y.tier.name.strip().casefold())
    pair_by(lambda x, y: bool(x.role) and (x.role, x.speaker) == (y.role, y.speaker))
    pair_by(_score_by_content)
    pair_by(lambda x, y: are_alone and not (x.role and y.role))
    return [(tier, partners[tier]) for tier in a.tiers if tier in partners]


def _candidate(tier: Tier) -> _Candidate:
    participant = tier.participant if isinstance(tier, IntervalTier) else ""
    speaker = split_tier_name(tier.name)[0] or tier.name.partition("@")[2] or participant
    return _Candidate(
        tier, "" if tier.name == UNNAMED else role_of(tier), speaker.strip().casefold()
    )


def _score_by_content(one: _Candidate, other: _Candidate) -> float:
    """Score tiers of one role, or one from a format without tier names. 0 keeps them apart."""
    if UNNAMED not in (one.tier.name, other.tier.name) and not (one.role == other.role != ""):
        return 0
    a, b = _times(one.tier), _times(other.tier)
    likeness = (_count_near(a, b) + _count_near(b, a)) / max(len(a) + len(b), 1)
    if one.speaker and other.speaker and likeness < _LEAST_LIKENESS:
        return 0
    return likeness + min(len(a) + 1, len(b) + 1) / max(len(a) + 1, len(b) + 1)


def _times(tier: Tier) -> Floats:
    return tier.times if isinstance(tier, PointTier) else tier.edges[1:-1]


def _count_near(times: Floats, others: Floats) -> int:
    first, stop = others.searchsorted([times - _NEAR, times + _NEAR])
    return int(np.count_nonzero(stop > first))
