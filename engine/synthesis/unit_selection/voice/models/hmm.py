"""Context-clustered HMMs, and how far apart they are (Gonzalvo and others, 2016).

State boundaries are fixed at each half-phone's middle, so a phone has four states, and training
is one pass of sums. A model is its *signature*: a Gaussian for each of its streams.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.voice.contexts import Contexts, kinds_of
from engine.synthesis.unit_selection.voice.models.trees import Forest, Questions, grow, rows_by_kind

STREAMS = ("first state", "second state", "pitch", "duration")
_SMALLEST_LEAF = 20
_MOST_LEAVES = (100, 100, 12, 12)  # of a tree, whose divergences grow with the square of this
_VARIANCE_FLOOR = 0.25  # of the phone's own
_STEP = 0.125  # of the stored divergences


class Hmms(NamedTuple):
    """A voice's HMMs. `signatures` numbers each unit's Gaussians within their trees.

    A leaf's row of `divergences`, from it to each leaf of its tree, begins at `row_starts`.
    """

    forest: Forest
    spectra: NDArray[np.float16]
    row_starts: NDArray[np.int32]
    divergences: NDArray[np.uint8]
    signatures: NDArray[np.uint8]

    @classmethod
    def train(
        cls, contexts: Contexts, streams: list[Floats], questions: Questions, kinds: int
    ) -> "Hmms":
        def smallest(stream: int, units: int) -> int:
            return max(_SMALLEST_LEAF, units // _MOST_LEAVES[stream] + 1)

        forest = grow(contexts, streams, questions, kinds, smallest)
        leaves = forest.leaves_of(contexts)
        signatures = np.zeros(leaves.shape, np.uint8)
        spectra, tables = np.zeros((leaves.max() + 1, streams[0].shape[1])), []
        for rows in filter(len, rows_by_kind(contexts, kinds)):
            for stream, values in enumerate(streams):
                first = leaves[rows, stream].min()
                signatures[rows, stream] = own = leaves[rows, stream] - first
                means, variances = _gaussians(values[rows], own)
                spectra[first : first + len(means)] = means
                tables.append(_divergences(means, variances))
        lengths = [len(row) for table in tables for row in table]
        steps = np.concatenate([table.ravel() for table in tables]) / _STEP
        return cls(
            forest,
            spectra.astype(np.float16),
            np.cumsum([0, *lengths], dtype=np.int32),
            np.minimum(steps.round(), 255).astype(np.uint8),
            signatures,
        )

    def over(self, contexts: Contexts) -> "Hmms":
        """Return the same Gaussians with the signatures of these units."""
        own = self.forest.leaves_of(contexts) - self.forest.first_leaves()[kinds_of(contexts)]
        return self._replace(signatures=own.astype(np.uint8))

    def from_leaf(self, leaf: int) -> NDArray[np.uint8]:
        """Return the divergence from a leaf to each leaf of the same tree."""
        return self.divergences[self.row_starts[leaf] : self.row_starts[leaf + 1]]


def _gaussians(values: Floats, leaves: Ints) -> tuple[Floats, Floats]:
    members = (leaves == np.arange(leaves.max() + 1)[:, None]).astype(float)
    members /= members.sum(1, keepdims=True)
    means = members @ values
    floor = _VARIANCE_FLOOR * values.var(0) + 1e-4
    return means, np.maximum(members @ values**2 - means**2, floor)


def _divergences(means: Floats, variances: Floats) -> Floats:
    """Return the symmetric Kullback-Leibler divergence between each pair of diagonal Gaussians."""
    one_way = (variances[:, None] + (means[:, None] - means) ** 2) / variances - 1
    return np.asarray((one_way.sum(2) + one_way.sum(2).T) / 2)
