"""What a listener tunes: a few factors, each of which scales some of the weights."""

import numpy as np

from engine.speech.arrays import Floats
from engine.synthesis.unit_selection.weights import Weights

FACTORS = {
    "Pitch": ("pitch",),
    "Duration": ("left duration", "right duration"),
    "Place": (
        "place in phrase", "place in word", "place in syllable", "part of speech", "stress", "word",
    ),
    "Neighbours": ("touching phone", "other phone"),
    "Spectrum": ("spectrum", "energy", "oddness"),
    "Smooth pitch": ("pitch jump", "voicing jump"),
    "Smooth spectrum": ("spectral jump", "energy jump"),
    "Few joins": ("join", "join between phones"),
}  # fmt: skip
WIDEST = 5.0  # a gene of 1 multiplies by this, and a gene of 0 divides
Genes = tuple[float, ...]
UNCHANGED: Genes = (0.5,) * len(FACTORS)


def genes_of(values: Floats) -> Genes:
    return tuple(values.clip(0, 1).round(3).tolist())


def gains_of(genes: Genes) -> Floats:
    return np.asarray(WIDEST ** (2 * np.array(genes) - 1))


def weights_for(genes: Genes, base: Weights, cluster: int | None) -> Weights:
    pairs = zip(FACTORS.values(), gains_of(genes).tolist(), strict=True)
    return base.scaled({name: gain for names, gain in pairs for name in names}, cluster)
