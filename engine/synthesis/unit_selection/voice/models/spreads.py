"""How much each measure varies among the units of one kind, by which subcosts are normalised."""

from enum import IntEnum

import numpy as np

from engine.speech.arrays import Floats, Ints

_PRIOR = 10  # the weight, in units, of the whole voice's spread in each kind's estimate


class Measure(IntEnum):
    """An acoustic measure whose spread normalises a subcost."""

    PITCH = 0
    ENERGY = 1
    DURATION = 2
    SPECTRUM = 3
    EDGE_SPECTRUM = 4


class Spread(IntEnum):
    """A way to quantify how much a measure varies."""

    OF_VALUES = 0  # their standard deviation
    OF_DIFFERENCES = 1  # that of the distances between two units
    LARGEST_DIFFERENCE = 2


def spreads(measures: dict[Measure, Floats], groups: list[Ints]) -> Floats:
    """Return the table of spreads, indexed by `Spread`, `Measure` and kind of half-phone."""
    random = np.random.default_rng(0)
    table = np.zeros((len(Spread), len(Measure), len(groups)))
    for measure, values in measures.items():
        for kind, rows in enumerate(groups):
            if len(rows):
                own = values[rows].reshape(len(rows), -1)
                apart = np.linalg.norm(own - random.permutation(own), axis=1)
                table[:, measure, kind] = np.sqrt(own.var(0).sum()), apart.std(), apart.max()
    counts = np.array([len(rows) for rows in groups])
    usual = np.average(table, 2, counts)[..., None] + 1e-3
    return np.asarray((table * counts + _PRIOR * usual) / (counts + _PRIOR))
