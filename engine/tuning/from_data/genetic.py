"""The objective genetic algorithm (Alías, 2006).

Alías scores weights by what the nearest units cost. That is linear in the weights, and so is best
with all of them on one subcost. Here the score is how near the cheapest unit sounds.
"""

import numpy as np

from engine.speech.arrays import Floats
from engine.tuning.breeding import offspring
from engine.tuning.from_data.examples import Examples

_POPULATION, _GENERATIONS = 48, 40
_RANGE = 100.0  # from the least weight to the greatest
_TARGETS = 64  # drawn anew for each generation


def evolve(examples: Examples) -> Floats:
    chance = np.random.default_rng(0)
    population = chance.random((_POPULATION, examples.subcosts.shape[-1]))
    for _ in range(_GENERATIONS):
        drawn = chance.integers(len(examples.distances), size=_TARGETS)
        cheapest = (examples.standard[drawn] @ (_RANGE**population).T.astype(np.float32)).argmin(1)
        distances = np.take_along_axis(examples.distances[drawn], cheapest, 1).mean(0)
        rivals = chance.permutation(_POPULATION)
        winners = np.where(
            (distances <= distances[rivals])[:, None], population, population[rivals]
        )
        population = offspring(winners, chance)
    return np.asarray(_RANGE ** winners.mean(0))
