"""Comparing two versions of one recording's labels."""

from dataclasses import dataclass

from engine.corpus.comparison.agreement import Agreement
from engine.corpus.comparison.items import items_of
from engine.corpus.comparison.tier_comparison import TierComparison
from engine.corpus.comparison.tier_pairs import compared_tiers, pair_tiers, role_of
from engine.speech.tiers import Labels, Span, Tier


@dataclass(frozen=True, eq=False)
class Comparison:
    """Two versions of a recording's labels, and a comparison of each pair of their tiers."""

    a: Labels
    b: Labels
    span: Span
    tiers: tuple[TierComparison, ...]

    def of_tier(self, tier: Tier | None) -> TierComparison | None:
        """Return the comparison of one of A's tiers, if it has a partner."""
        return next((each for each in self.tiers if each.tier is tier), None)

    @property
    def unpaired(self) -> tuple[list[str], list[str]]:
        """The names of the tiers that only A has, and of those that only B has."""
        in_a, in_b = {each.tier for each in self.tiers}, {each.other for each in self.tiers}
        return (
            [tier.name for tier in compared_tiers(self.a) if tier not in in_a],
            [tier.name for tier in compared_tiers(self.b) if tier not in in_b],
        )

    @property
    def agreement(self) -> Agreement:
        """The agreement of all the tiers together."""
        return Agreement.pooled(each.agreement for each in self.tiers)


def compare_labels(
    a: Labels, b: Labels, span: Span | None = None, earlier: Comparison | None = None
) -> Comparison:
    """Compare two sets of labels over `span`, or over all that either covers.

    What an `earlier` comparison found for the same tiers is reused, as after an edit of one tier.
    """
    span = span or Span(min(a.span.start, b.span.start), max(a.span.end, b.span.end))
    known = (
        {(t.tier, t.other): t for t in earlier.tiers} if earlier and earlier.span == span else {}
    )
    tiers = (known.get(pair) or _compare_tiers(*pair, span) for pair in pair_tiers(a, b))
    return Comparison(a, b, span, tuple(tiers))


def _compare_tiers(tier: Tier, other: Tier, span: Span) -> TierComparison:
    role = role_of(tier, other)
    return TierComparison(tier, other, role, *items_of(tier, other, role, span))
