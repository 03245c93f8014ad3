"""A memory for case-based reasoning: a new problem takes the solutions of the most alike cases."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.speech.arrays import Floats, Ints

_NEIGHBOURS = 48  # cases


class Attribute(NamedTuple):
    """An attribute of a case. A case that differs in it counts exp(`weight`) times less."""

    bits: int
    weight: float


class Cases(NamedTuple):
    """A case base, sorted by keys that pack the heaviest attributes first, so like cases adjoin.

    Cases with one key are merged: `solutions` is their mean, and `counts` their number.
    """

    keys: NDArray[np.uint32]
    counts: NDArray[np.uint16]
    solutions: NDArray[np.float16]

    @classmethod
    def of(cls, attributes: Sequence[Attribute], problems: Ints, solutions: Floats) -> "Cases":
        keys, case, counts = np.unique(
            _keys(attributes, problems), return_inverse=True, return_counts=True
        )
        means = np.column_stack([np.bincount(case, column) / counts for column in solutions.T])
        return cls(keys, np.minimum(counts, 60_000).astype(np.uint16), means.astype(np.float16))

    def solve(self, attributes: Sequence[Attribute], problems: Ints) -> Floats:
        """Return a solution for each row of attribute values: a weighted mean of similar cases."""
        keys, count = _keys(attributes, problems), min(_NEIGHBOURS, len(self.keys))
        first = np.searchsorted(self.keys, keys) - count // 2
        near = first.clip(0, len(self.keys) - count)[:, None] + np.arange(count)
        masks = (_largest(attributes) << _shifts(attributes)).astype(np.uint32)
        differs = (self.keys.take(near) ^ keys[:, None])[..., None] & masks > 0
        distances = differs @ np.array([each.weight for each in attributes], np.float32)
        votes = self.counts.take(near) * np.exp(distances.min(1, keepdims=True) - distances)
        total = votes[:, None] @ self.solutions.take(near, 0).astype(np.float32)
        return np.asarray(total[:, 0] / votes.sum(1, keepdims=True), float)

    def is_valid(self, width: int) -> bool:
        shaped = self.solutions.shape == (len(self.keys), width) == (len(self.counts), width)
        return bool(shaped and self.counts.min() > 0 and np.isfinite(self.solutions).all())


def _keys(attributes: Sequence[Attribute], problems: Ints) -> NDArray[np.uint32]:
    values = np.minimum(problems, _largest(attributes))
    return np.asarray((values << _shifts(attributes)).sum(1), np.uint32)


def _largest(attributes: Sequence[Attribute]) -> Ints:
    return np.array([(1 << each.bits) - 1 for each in attributes])


def _shifts(attributes: Sequence[Attribute]) -> Ints:
    used = np.cumsum([each.bits for each in attributes])
    return np.asarray(used[-1] - used)
