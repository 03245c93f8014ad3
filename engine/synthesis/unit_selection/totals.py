"""From raw subcosts to one cost: normalisations (Alías, 2006) and totals (Formiga, 2010)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.synthesis.unit_selection.voice.models.spreads import Spread
from engine.synthesis.unit_selection.voice.spectra import Singles


class Normalisation(NamedTuple):
    """A way to scale a distance: divide by a `spread` of its phone, then apply any `curve`."""

    spread: Spread
    curve: Callable[[Singles], Singles] | None = None


# The z-score's mean and the smallest difference are left out. They would move every candidate's
# cost alike, and the searches need costs that are never negative.
NORMALISATIONS = {
    "std": Normalisation(Spread.OF_VALUES),
    "z-score": Normalisation(Spread.OF_DIFFERENCES),
    "max-min": Normalisation(Spread.LARGEST_DIFFERENCE),
    "sigmoid": Normalisation(Spread.OF_VALUES, lambda x: -np.expm1(-x * x)),
}


class Total(NamedTuple):
    """A way to combine weighted subcosts: `to_cost` of the sum of `term` of each."""

    term: Callable[[Singles], Singles]
    to_cost: Callable[[Singles], Singles]


# An average is a sum but for a constant, which changes no choice.
TOTALS = {"average": Total(np.asarray, np.asarray), "rms": Total(np.square, np.sqrt)}
