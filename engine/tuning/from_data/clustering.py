"""Clusters of weights by EM, and a CART that finds a half-phone's cluster from its features."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from sklearn.mixture import GaussianMixture
from sklearn.tree import DecisionTreeClassifier

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.features import FEATURES, SHAPE
from engine.synthesis.unit_selection.weights import Rule

PAUSES = Rule(0, {"manner": ("pauses",)})  # silence has no cepstrum to learn from
_CLUSTERS, _LEAVES = 5, 10
_PROFILES_IN_CLUSTER = 6  # at least, on average
_QUESTIONS = [(name, value) for name, values in FEATURES.items() for value in values]
Values = dict[str, tuple[str, ...]]


def rules_for(profiles: Ints, counts: Ints, shares: Floats) -> tuple[Rule, ...]:
    """Return rules that cluster the profiles by their `shares`, weighted by their `counts`."""
    clusters = min(len(profiles) // _PROFILES_IN_CLUSTER, _CLUSTERS)
    if clusters < 2:
        return PAUSES, Rule(1, {})
    mixture = GaussianMixture(clusters, covariance_type="spherical", n_init=4, random_state=0)
    values = np.unravel_index(profiles, SHAPE)
    answers = np.hstack([np.eye(size)[each] for size, each in zip(SHAPE, values, strict=True)])
    cart = DecisionTreeClassifier(
        max_leaf_nodes=_LEAVES, min_weight_fraction_leaf=0.03, random_state=0
    ).fit(answers, mixture.fit_predict(shares), counts)
    leaves = list(_leaves(cart.tree_, 0, {}))
    used = sorted({cluster for cluster, _ in leaves})
    return PAUSES, *(Rule(used.index(cluster) + 1, where) for cluster, where in leaves)


def _leaves(tree: Any, node: int, where: Values) -> Iterator[tuple[int, Values]]:
    if tree.children_left[node] < 0:
        yield int(tree.value[node].argmax()), {n: where[n] for n in FEATURES if n in where}
        return
    name, value = _QUESTIONS[tree.feature[node]]
    others = tuple(each for each in where.get(name, FEATURES[name]) if each != value)
    yield from _leaves(tree, tree.children_left[node], where | {name: others})
    yield from _leaves(tree, tree.children_right[node], where | {name: (value,)})
