"""A tier's intervals or points in the form in which they are compared."""

from dataclasses import dataclass, replace

import numpy as np

from engine.corpus.comparison.agreement import ROUNDING
from engine.corpus.comparison.label_keys import Keys, phone_keys, plain_keys, word_keys
from engine.corpus.comparison.matching import match_times
from engine.corpus.comparison.tier_pairs import PHONES, WORDS
from engine.speech.arrays import Floats, Ints
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier


@dataclass(frozen=True, eq=False)
class ComparedItems:
    """A tier's intervals or points: the start and end of each, its label, and its key."""

    spans: Floats
    labels: tuple[str, ...]
    keys: Keys

    @classmethod
    def of(cls, tier: Tier, keys: Keys) -> "ComparedItems":
        if isinstance(tier, PointTier):
            return cls(np.c_[tier.times, tier.times], tier.labels, keys)
        return cls(np.c_[tier.edges[:-1], tier.edges[1:]], tier.labels, keys)

    def __len__(self) -> int:
        return len(self.keys)

    def span_of(self, items: range) -> Span:
        return Span(float(self.spans[items[0], 0]), float(self.spans[items[-1], 1]))

    def starts_at(self, time: float) -> bool:
        """Return whether an item starts at this time."""
        return bool((np.abs(self.spans[:, 0] - time) <= ROUNDING).any())

    def inside_pauses(self) -> Ints:
        """Return the indices of the pauses that follow another pause."""
        is_pause = np.array(self.keys, object) == ""
        return np.flatnonzero(is_pause[1:] & is_pause[:-1]) + 1

    def with_whole_pauses(self, other: "ComparedItems") -> "ComparedItems":
        """Join neighbouring pauses, such as `sil` and `sp`, unless `other` divides them too."""
        inside = self.inside_pauses()
        if not (len(inside) and any(self.keys)):  # a tier with no labels is all about boundaries
            return self
        shared = match_times(self.spans[inside, 0], other.spans[other.inside_pauses(), 0])
        kept = np.delete(np.arange(len(self)), np.delete(inside, shared[:, 0]))
        starts = self.spans[kept, 0]
        return replace(
            self,
            spans=np.c_[starts, np.r_[starts[1:], self.spans[-1, 1]]],
            labels=tuple(self.labels[index] for index in kept),
            keys=tuple(self.keys[index] for index in kept),
        )


def items_of(one: Tier, other: Tier, role: str, span: Span) -> tuple[ComparedItems, ComparedItems]:
    """Return the items of two tiers of the same kind and `role`, fitted to `span`."""
    one, other = _fitted(one, span), _fitted(other, span)
    if not (isinstance(one, IntervalTier) and isinstance(other, IntervalTier)):
        return ComparedItems.of(one, plain_keys(one)), ComparedItems.of(other, plain_keys(other))
    keys_of = word_keys if role == WORDS else plain_keys
    keys = phone_keys(one, other) if role == PHONES else (keys_of(one), keys_of(other))
    a, b = ComparedItems.of(one, keys[0]), ComparedItems.of(other, keys[1])
    return a.with_whole_pauses(b), b.with_whole_pauses(a)


def _fitted(tier: Tier, span: Span) -> Tier:
    fits = isinstance(tier, IntervalTier) and (tier.edges[0], tier.edges[-1]) == span
    return tier if fits else Labels(span, (tier,)).within(span).tiers[0]
