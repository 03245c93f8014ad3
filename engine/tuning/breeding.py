"""The operators of a genetic algorithm over genes from 0 to 1."""

import numpy as np

from engine.speech.arrays import Floats

_CROSSED, _MUTATED = 0.8, 0.1  # the chances of each child, and of each gene


def offspring(parents: Floats, chance: np.random.Generator) -> Floats:
    """Breed as many children as `parents`, by one-point crossover and uniform mutation."""
    count, genes = parents.shape
    cuts = np.where(chance.random(count) < _CROSSED, chance.integers(1, genes, count), genes)
    children = np.where(np.arange(genes) < cuts[:, None], parents, chance.permutation(parents))
    return np.where(chance.random(parents.shape) < _MUTATED, chance.random(parents.shape), children)
