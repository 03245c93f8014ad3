"""CART clusters of units (Alías, 2006, appendix A): the units of one phone that are alike."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.voice.contexts import Contexts, kinds_of
from engine.synthesis.unit_selection.voice.models.trees import Forest, Questions, grow

_SMALLEST = 12


class Clusters(NamedTuple):
    """Clustered units. `order` lists them leaf by leaf; `middles` has each leaf's centre in it."""

    forest: Forest
    order: NDArray[np.int32]
    middles: NDArray[np.int32]
    kind_starts: NDArray[np.int32]

    @classmethod
    def train(
        cls, contexts: Contexts, features: Floats, questions: Questions, kinds: int
    ) -> "Clusters":
        forest = grow(contexts, [features], questions, kinds, lambda *_: _SMALLEST)
        return cls.of(forest, contexts, np.arange(len(contexts)))

    @classmethod
    def of(cls, forest: Forest, contexts: Contexts, rows: Ints) -> "Clusters":
        """Sort the units at `rows` into the leaves of a trained forest."""
        contexts = contexts.take(rows)
        leaves = forest.leaves_of(contexts)[:, 0]
        sizes = np.bincount(leaves, minlength=forest.leaves.max() + 1)
        counts = np.bincount(kinds_of(contexts), minlength=len(forest.roots))
        return cls(
            forest,
            rows[np.argsort(leaves, kind="stable")].astype(np.int32),
            (np.cumsum(sizes) - sizes // 2).astype(np.int32),
            np.cumsum([0, *counts], dtype=np.int32),
        )

    def around(self, contexts: Contexts, count: int) -> Ints:
        """Return `count` units for each context: its cluster's, then those of nearby branches.

        A phone that has fewer repeats its last. The time taken does not depend on the voice's size.
        """
        kinds = kinds_of(contexts)[:, None]
        first, stop = self.kind_starts[kinds], self.kind_starts[kinds + 1]
        middle = self.middles[self.forest.leaves_of(contexts)]
        start = np.maximum(np.minimum(middle - count // 2, stop - count), first)
        return self.order.take(np.minimum(start + np.arange(count), stop - 1)).astype(int)
