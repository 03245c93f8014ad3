"""A model of the listener's preferences, and the search for the genes that it rates best."""

from collections.abc import Callable, Sequence

import numpy as np
from sklearn.svm import SVR

from engine.speech.arrays import Floats
from engine.tuning.by_ear.genes import FACTORS
from engine.tuning.by_ear.graph import Answer, ranking

Surrogate = Callable[[Floats], Floats]
_SLACK, _TOLERANCE = 0.15, 0.1  # the SVR's C and ε
_CURVATURE = 1.3
_POPULATION, _MOST_GENERATIONS = 50, 300
_LEARNING = 0.05
_FIRST_SPREAD, _LAST_SPREAD = 0.1, 0.01


def surrogate(answers: Sequence[Answer]) -> Surrogate:
    """Fit a fitness function: a fixed dome plus a slope that an ε-SVR learns from the pairs.

    Alías (2006) fits a plane to the ranks. A plane is highest at an edge, and a rank says as much
    about how often a candidate was entered as about how good it is.
    """
    order = ranking(answers)
    fitness = dict(zip(order.candidates, order.fitness.tolist(), strict=True))
    leads = np.sign([fitness[answer.first] - fitness[answer.second] for answer in answers])
    first, second = (np.array([answer[side] for answer in answers]) for side in (0, 1))
    steps, rises = first - second, leads - _dome(first) + _dome(second)
    model = SVR(kernel="linear", C=_SLACK, epsilon=_TOLERANCE)
    slope = model.fit(np.r_[steps, -steps], np.r_[rises, -rises]).coef_[0]
    return lambda genes: np.asarray(genes @ slope + _dome(genes))


def _dome(genes: Floats) -> Floats:
    return np.asarray(-_CURVATURE * ((genes - 0.5) ** 2).sum(1))


def cpbil(fitness: Surrogate, chance: np.random.Generator) -> Floats:
    """Maximise `fitness` by continuous population-based incremental learning."""
    centre, spread = np.full(len(FACTORS), 0.5), np.full(len(FACTORS), _FIRST_SPREAD)
    for _ in range(_MOST_GENERATIONS):
        drawn = chance.normal(centre, spread, (_POPULATION, len(centre))).clip(0, 1)
        ranked = drawn[np.argsort(-fitness(drawn))]
        centre += _LEARNING * (ranked[0] + ranked[1] - ranked[-1] - centre)
        spread += _LEARNING * (ranked[: _POPULATION // 5].std(0) - spread)
        if spread.max() < _LAST_SPREAD:
            break
    return centre.clip(0, 1)
