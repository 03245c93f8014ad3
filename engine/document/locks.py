"""Locks on the user's corrections to a recording, which automatic passes must keep."""

from dataclasses import dataclass, field, replace

import numpy as np
from msgspec import Struct
from numpy.typing import ArrayLike

from engine.formats.schemas import Number
from engine.speech.arrays import Bools, Floats
from engine.speech.tiers import Span

SAME = 1e-6
"""Two boundaries within this many seconds count as the same one."""


class StoredLocks(Struct):
    """`Locks` as a project or a locks file holds them."""

    boundaries: list[Number]
    labels: list[Number]
    marks: list[tuple[Number, Number]]


@dataclass(frozen=True, eq=False)
class Locks:
    """The places in a recording that the user has corrected, in seconds.

    `boundaries` has the times of corrected boundaries, `labels` a time inside each phone whose
    label was typed, and `marks` a row of (start, end) for each span of corrected pitch marks.
    """

    boundaries: Floats = field(default_factory=lambda: np.empty(0))
    labels: Floats = field(default_factory=lambda: np.empty(0))
    marks: Floats = field(default_factory=lambda: np.empty((0, 2)))

    def __bool__(self) -> bool:
        return bool(len(self.boundaries) or len(self.labels) or len(self.marks))

    def holds(self, times: ArrayLike) -> Bools:
        """Return whether a locked boundary lies at each of these times."""
        times = np.asarray(times, float)
        first, stop = np.searchsorted(self.boundaries, [times - SAME, times + SAME])
        return np.asarray(stop > first)

    def holds_inside(self, span: Span) -> bool:
        """Return whether a boundary or a label strictly inside `span` is locked."""
        times = np.r_[self.boundaries, self.labels]
        return bool(((times > span.start + SAME) & (times < span.end - SAME)).any())

    def holds_marks(self, times: Floats) -> Bools:
        starts, ends = self.marks[np.argsort(self.marks[:, 0])].T
        reach = np.r_[-np.inf, np.maximum.accumulate(ends)]
        return np.asarray(times <= reach[np.searchsorted(starts, times, "right")])

    def with_boundaries(self, *times: float, instead_of: float = -1) -> "Locks":
        kept = self.boundaries[np.abs(self.boundaries - instead_of) > SAME]
        return replace(self, boundaries=np.union1d(kept, times))

    def with_label(self, time: float) -> "Locks":
        return replace(self, labels=np.union1d(self.labels, [time]))

    def with_marks(self, span: Span) -> "Locks":
        return replace(self, marks=np.r_[self.marks, [span]])

    def without_inside(self, span: Span) -> "Locks":
        def outside(times: Floats) -> Floats:
            return times[(times <= span.start + SAME) | (times >= span.end - SAME)]

        return replace(self, boundaries=outside(self.boundaries), labels=outside(self.labels))

    def released(self, span: Span) -> "Locks":
        apart = (self.marks[:, 1] < span.start) | (self.marks[:, 0] > span.end)
        wider = Span(span.start - 3 * SAME, span.end + 3 * SAME)
        return replace(self.without_inside(wider), marks=self.marks[apart])

    def stored(self) -> StoredLocks:
        return StoredLocks(self.boundaries.tolist(), self.labels.tolist(), self.marks.tolist())

    @classmethod
    def from_stored(cls, stored: StoredLocks) -> "Locks":
        marks = np.reshape(stored.marks, (-1, 2))
        return cls(np.sort(stored.boundaries), np.sort(stored.labels), marks)
