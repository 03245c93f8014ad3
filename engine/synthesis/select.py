"""Choosing a unit for each half-phone."""

from collections.abc import Mapping

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.speech.errors import Notify
from engine.speech.utterance import Utterance
from engine.synthesis.costs import WEIGHTS, Weights, join_costs, target_costs
from engine.synthesis.search import viterbi
from engine.voice.contexts import Contexts, describe
from engine.voice.voice import Unit, Voice

CANDIDATES = 80


def targets_for(utterance: Utterance, voice: Voice, notify: Notify) -> Contexts:
    """A phone that the voice never says is replaced by the most alike one that it does."""
    phones = voice.language.phones
    targets = describe(utterance, voice.language)
    for phone in np.unique(targets["phone"]).tolist():
        alike = np.argsort(phones.distances[phone], kind="stable").tolist()
        stand_in = next(other for other in alike if len(voice.rows_of(other, 0)))
        if stand_in != phone:
            missing, used = phones.symbols[phone], phones.symbols[stand_in]
            notify(f"The voice “{voice.name}” has no /{missing}/, so it says /{used}/.")
            targets["phone"][targets["phone"] == phone] = stand_in
    return targets


def select_units(
    targets: Contexts, voice: Voice, kept: Mapping[int, Unit], weights: Weights = WEIGHTS
) -> tuple[Unit, ...]:
    """The cheapest sequence that has the `kept` units at their positions."""
    columns = [
        (np.array([voice.row_of(kept[i])]), np.zeros(1))
        if i in kept
        else _candidates(voice, target, weights)
        for i, target in enumerate(targets)
    ]
    rows, costs = zip(*columns, strict=True)
    path = viterbi(costs, lambda i: join_costs(voice, rows[i - 1], rows[i], weights))
    return tuple(kept.get(i) or voice.unit_at(rows[i][choice]) for i, choice in enumerate(path))


def _candidates(voice: Voice, target: np.void, weights: Weights) -> tuple[Ints, Floats]:
    rows = voice.rows_of(int(target["phone"]), int(target["half"]))
    costs = target_costs(voice, target, rows, weights)
    if len(rows) <= CANDIDATES:
        return rows, costs
    best = np.sort(np.argpartition(costs, CANDIDATES)[:CANDIDATES])
    return rows[best], costs[best]
