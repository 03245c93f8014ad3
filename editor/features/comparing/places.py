"""The places of a comparison that the user walks through."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from engine.corpus.comparison.agreement import Cell
from engine.corpus.comparison.labels import Comparison
from engine.corpus.comparison.tier_comparison import Difference, DifferenceKind, TierComparison
from engine.speech.tiers import Span


class Filter(NamedTuple):
    """What to walk through: shifts over `tolerance` seconds, or one `tier`, or one `cell` of it."""

    tolerance: float = 0.02
    tier: str | None = None
    cell: Cell | None = None

    def finds_any(self, comparison: Comparison) -> bool:
        tiers = (each for each in comparison.tiers if self.tier in (None, each.name))
        if self.cell:
            return any(self.cell in each.agreement.confusion for each in tiers)
        return any(each.differences(self.tolerance) for each in tiers)


class Place(NamedTuple):
    """A difference, or a case of a confusion cell on which both versions agree.

    `identity` names the difference in a way that lasts through edits elsewhere.
    """

    span: Span
    row: int
    tier: TierComparison
    difference: Difference | None
    identity: object = None

    @property
    def position(self) -> tuple[Span, int]:
        """What places are walked in the order of."""
        return self.span, self.row

    @property
    def extent(self) -> Span:
        """The span, which for a shifted boundary or point runs between its two times."""
        shift = self.difference.shift if self.difference else 0
        return Span(self.span.start + min(shift, 0), self.span.end + max(shift, 0))


class Places(NamedTuple):
    """A comparison's `differences` in each tier, by its index, and the `route` through them."""

    comparison: Comparison
    filter: Filter
    differences: dict[int, list[Place]]
    route: list[Place]

    @classmethod
    def of(cls, comparison: Comparison, wanted: Filter) -> "Places":
        differences, route = {}, list[Place]()
        for tier in comparison.tiers:
            row = comparison.a.tiers.index(tier.tier)
            found = tier.differences(wanted.tolerance)
            differences[row] = [Place(d.span, row, tier, d, _identity(tier, d)) for d in found]
            if wanted.tier in (None, tier.name):
                cell = wanted.cell
                route += _cases(tier, row, cell, differences[row]) if cell else differences[row]
        # A boundary that words and phones share is one decision, which the lower tier shows.
        distinct = {place.identity or place.position: place for place in route}
        route = sorted(distinct.values(), key=lambda place: place.position)
        return cls(comparison, wanted, differences, route)

    def left(self, kept: Container[object]) -> list[Place]:
        return [place for place in self.route if place.identity not in kept]

    def forced_by(self, taken: Place, before: "Places") -> set[object]:
        """Return the identities of the shifts that taking a difference caused in other tiers.

        They arise where my tiers share a boundary and theirs do not. Taking one would only bring
        the first difference back.
        """
        if taken.tier.has_points:
            return set()
        known = {place.identity for places in before.differences.values() for place in places}
        own = self.comparison.of_tier(self.comparison.a.tiers[taken.row]) or taken.tier
        return {
            place.identity
            for row, places in self.differences.items()
            for place in places
            if row != taken.row and place.identity not in known
            if place.difference and (shift := place.difference.shift)
            if own.a.starts_at(place.span.start) and not own.b.starts_at(place.span.start + shift)
        }

    def at(self, span: Span, row: int | None, kept: Container[object]) -> Place | None:
        """Return the difference that is selected in a tier, or that holds the selection."""
        places = self.differences.get(row, []) if row is not None else []
        around = (p for p in places if p.span.start <= span.start and span.end <= p.span.end)
        return min(around, key=lambda p: (p.span.length, p.identity in kept), default=None)


def _identity(tier: TierComparison, difference: Difference) -> object:
    if difference.kind is DifferenceKind.TIME and not tier.has_points:
        return difference.span.start, round(difference.shift, 6)
    theirs = tier.b.span_of(difference.b) if difference.b else difference.span
    return tier.other.name, difference.kind, theirs


def _cases(tier: TierComparison, row: int, cell: Cell, differences: list[Place]) -> Iterator[Place]:
    """Yield the differences that hold a cell's cases, or the cases themselves if both agree."""
    in_a, in_b = tier.items_in(cell)
    if cell[0] == cell[1]:
        return (Place(tier.a.span_of(range(i, i + 1)), row, tier, None) for i in in_a)
    return (
        place
        for place in differences
        if (found := place.difference) and found.kind is not DifferenceKind.TIME
        if not (in_a.isdisjoint(found.a) and in_b.isdisjoint(found.b))
    )
