"""The figures of agreement between two tiers. docs/guides/comparing.md defines each."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.speech.arrays import Floats

TOLERANCES_MS = (10, 20, 50)
ROUNDING = 1e-6
"""Times that differ by no more than this many seconds are equal."""

Cell = tuple[str | None, str | None]
"""A label of A and the label that B has for it. A pause is "", and None is no item at all."""


@dataclass(frozen=True, eq=False)
class Agreement:
    """The counts from which the figures follow, for one pair of tiers or for many pooled.

    `distances` has the seconds between each pair of boundaries or points, and `boundaries` how
    many A and B each have, paired or not.
    """

    distances: Floats
    boundaries: tuple[int, int]
    confusion: Counter[Cell]

    @classmethod
    def pooled(cls, parts: Iterable["Agreement"]) -> "Agreement":
        distances, in_a, in_b, confusion = [np.empty(0)], 0, 0, Counter[Cell]()
        for part in parts:
            distances.append(part.distances)
            in_a, in_b = in_a + part.boundaries[0], in_b + part.boundaries[1]
            confusion.update(part.confusion)
        return cls(np.concatenate(distances), (in_a, in_b), confusion)

    def boundaries_within(self, milliseconds: float) -> float:
        """Return the share of both tiers' boundaries that have a partner at most this far away."""
        close = int(np.count_nonzero(self.distances <= milliseconds / 1000 + ROUNDING))
        return 2 * close / sum(self.boundaries) if any(self.boundaries) else 1.0

    @property
    def mean_distance_ms(self) -> float | None:
        return 1000 * float(self.distances.mean()) if len(self.distances) else None

    @cached_property
    def labels_equal(self) -> float:
        """The share of the cases in which both have the same label."""
        equal = sum(count for (a, b), count in self.confusion.items() if a == b)
        return equal / self.confusion.total() if self.confusion else 1.0

    @property
    def kappa(self) -> float | None:
        """Cohen's (1960) kappa, or None if only one label is ever used, when it is undefined."""
        in_a, in_b, total = Counter[str | None](), Counter[str | None](), self.confusion.total()
        for (a, b), count in self.confusion.items():
            in_a[a] += count
            in_b[b] += count
        if len(in_a | in_b) < 2:
            return None
        chance = sum(count * in_b[label] for label, count in in_a.items()) / total**2
        return (self.labels_equal - chance) / (1 - chance)

    @property
    def unpaired(self) -> tuple[int, int]:
        """How many intervals or points only A has, and how many only B has."""
        cells = self.confusion.items()
        return sum(n for (_, b), n in cells if b is None), sum(
            n for (a, _), n in cells if a is None
        )

    @property
    def overall(self) -> float:
        """The mean of the shares of boundaries within 20 ms and of equal labels, to rank files."""
        return (self.boundaries_within(20) + self.labels_equal) / 2

    def confusions(self) -> list[tuple[Cell, int]]:
        """List the cells in which A and B differ, the most frequent first."""
        return [(cell, n) for cell, n in self.confusion.most_common() if cell[0] != cell[1]]
