"""Comparing one tier with its partner: what is paired with what, and where they differ."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.corpus.comparison.agreement import ROUNDING, Agreement, Cell
from engine.corpus.comparison.items import ComparedItems
from engine.corpus.comparison.matching import REACH, match_items, match_times
from engine.formats.labels.rows import UNNAMED
from engine.speech.arrays import Floats, Ints
from engine.speech.tiers import IntervalTier, Span, Tier


class DifferenceKind(StrEnum):
    """The way in which two tiers differ at one place."""

    TIME = "time"  # a boundary or a point lies elsewhere
    LABEL = "label"  # an interval or a point has another label
    COUNT = "count"  # intervals are divided otherwise, or only one tier has a point


class Difference(NamedTuple):
    """A place where two tiers differ.

    `a` and `b` are each side's indices of the intervals or points; of a boundary, they hold the
    interval that begins there. `span` is the place, and `shift` the seconds by which B is later.
    """

    kind: DifferenceKind
    span: Span
    a: range
    b: range
    shift: float = 0.0


@dataclass(frozen=True, eq=False)
class TierComparison:
    """Two tiers of the same kind, with their items paired.

    `tier` and `other` are A's and B's as they were given, and `a` and `b` are as they are compared.
    `role` is `WORDS`, `PHONES` or "".
    """

    tier: Tier
    other: Tier
    role: str
    a: ComparedItems
    b: ComparedItems

    @property
    def name(self) -> str:
        """The tier's name in A, or in B if A's format keeps no names."""
        return self.other.name if self.tier.name == UNNAMED else self.tier.name

    @property
    def has_points(self) -> bool:
        return not isinstance(self.tier, IntervalTier)

    @cached_property
    def item_pairs(self) -> Ints:
        """The indices in `a` and `b` of the paired intervals or points, as rows."""
        return match_items(self.a.spans, self.b.spans, self.a.keys, self.b.keys)

    @cached_property
    def boundary_pairs(self) -> Ints:
        """The paired points, or the inner boundaries as the indices of the intervals after them.

        A boundary between two paired intervals has its partner between their partners. Where one
        tier has more intervals, the boundaries are paired by nearness.
        """
        if self.has_points:
            return self.item_pairs
        size = len(self.a), len(self.b)
        firsts, lasts = np.vstack([(0, 0), self.item_pairs + 1]), np.vstack([self.item_pairs, size])
        is_plain = (firsts == lasts).all(axis=1)
        found = [firsts[is_plain]]
        for first, last in zip(firsts[~is_plain], lasts[~is_plain], strict=True):
            i, j = first.clip(1)
            near = match_times(self.a.spans[i : last[0] + 1, 0], self.b.spans[j : last[1] + 1, 0])
            found.append(near + np.array([i, j]))
        pairs = np.vstack(found)
        pairs = pairs[((pairs > 0) & (pairs < size)).all(axis=1)]
        return np.asarray(pairs[pairs[:, 0].argsort()])

    @cached_property
    def boundary_times(self) -> Floats:
        """The times in A and in B of the `boundary_pairs`, as rows."""
        in_a, in_b = self.boundary_pairs.T
        return np.column_stack([self.a.spans[in_a, 0], self.b.spans[in_b, 0]])

    @cached_property
    def agreement(self) -> Agreement:
        outer = 0 if self.has_points else 1
        return Agreement(
            np.abs(np.diff(self.boundary_times).ravel()),
            (len(self.a) - outer, len(self.b) - outer),
            Counter(cell for cell, _, _ in self._cases()),
        )

    def items_in(self, cell: Cell) -> tuple[set[int], set[int]]:
        """Return the indices in `a` and in `b` of what a cell of the confusion table counts."""
        cases = [(i, j) for each, i, j in self._cases() if each == cell]
        return {i for i, _ in cases if i is not None}, {j for _, j in cases if j is not None}

    def differences(self, tolerance: float = 0.0) -> list[Difference]:
        """List the differences in order of time, but for shifts of at most `tolerance` seconds."""
        times, shifts = self.boundary_times[:, 0], np.diff(self.boundary_times).ravel()
        far = np.abs(shifts) > tolerance + ROUNDING
        moved = zip(
            *(each[far].tolist() for each in (self.boundary_pairs, times, shifts)), strict=True
        )
        found = [
            Difference(DifferenceKind.TIME, Span(t, t), range(i, i + 1), range(j, j + 1), shift)
            for (i, j), t, shift in moved
        ]
        return sorted(found + self._label_differences, key=lambda each: each.span)

    def texts_of(self, difference: Difference, pause: str) -> tuple[str, str]:
        """Return what A and B have at a difference. A boundary has the labels on both sides."""
        before = int(difference.kind is DifferenceKind.TIME and not self.has_points)
        a, b = (
            " | ".join(side.labels[i] or pause for i in range(items.start - before, items.stop))
            for side, items in ((self.a, difference.a), (self.b, difference.b))
        )
        return a, b

    @cached_property
    def _label_differences(self) -> list[Difference]:
        found = []
        for a, b in self._point_groups() if self.has_points else self._stretches():
            if len(a) != 1 or len(b) != 1:
                found.append(Difference(DifferenceKind.COUNT, self._labelled_span(a, b), a, b))
            elif self.a.keys[a.start] != self.b.keys[b.start]:
                found.append(Difference(DifferenceKind.LABEL, self.a.span_of(a), a, b))
        return found

    def _stretches(self) -> Iterator[tuple[range, range]]:
        """Yield each side's intervals between one pair of boundaries and the next."""
        fences = [(0, 0), *self.boundary_pairs.tolist(), (len(self.a), len(self.b))]
        return ((range(i, k), range(j, m)) for (i, j), (k, m) in pairwise(fences))

    def _point_groups(self) -> Iterator[tuple[range, range]]:
        yield from ((range(i, i + 1), range(j, j + 1)) for i, j in self.item_pairs.tolist())
        yield from ((range(i, i + 1), range(0)) for i in self._unpaired(0))
        yield from ((range(0), range(j, j + 1)) for j in self._unpaired(1))

    def _labelled_span(self, a: range, b: range) -> Span:
        """Return the span of these items, leaving out long pauses at its ends."""
        spans = [
            side.spans[index]
            for side, items in ((self.a, a), (self.b, b))
            for index in items
            if side.keys[index] or side.spans[index, 1] - side.spans[index, 0] < REACH
        ]
        return Span(float(np.min(spans)), float(np.max(spans))) if spans else self.a.span_of(a)

    def _unpaired(self, column: int) -> list[int]:
        every = np.arange(len((self.a, self.b)[column]))
        return list(np.delete(every, self.item_pairs[:, column]).tolist())

    def _cases(self) -> Iterator[tuple[Cell, int | None, int | None]]:
        a, b = self.a, self.b
        yield from (((a.keys[i], b.keys[j]), i, j) for i, j in self.item_pairs.tolist())
        yield from (((a.keys[i], None), i, None) for i in self._unpaired(0))
        yield from (((None, b.keys[j]), None, j) for j in self._unpaired(1))
