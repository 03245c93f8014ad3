"""Learning weights that make selected units sound like real ones (Formiga and others, 2010)."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from engine.speech.arrays import Floats
from engine.speech.errors import (
    EntonaError,
    Message,
    Progress,
    ignore,
    shorten,
    step_progress,
    with_progress,
)
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weights import HEAVIEST, NAMES, WEIGHTS, Weights
from engine.tuning.from_data.clustering import PAUSES, rules_for
from engine.tuning.from_data.examples import PARTS, Examples, candidates_for
from engine.tuning.from_data.genetic import evolve
from engine.tuning.from_data.real_takes import distance_to_real, real_targets
from engine.tuning.from_data.regression import regress

_FEWEST_RECORDINGS = 20
_LEARNED_FROM, _HELD_OUT = 30_000, 8_000  # half-phones, about
_FEWEST_EXAMPLES = 40  # of one profile, for it to be given weights of its own
# Cepstra cannot tell a wrong stress or a clipped word, and favour dull units. So what is learned is
# added to the usual weights, at this share of their size.
_TRUST = 0.15


Fit = Callable[[Examples], Floats]
"""A learner, which returns each subcost's share of the cost."""
LEARNERS: dict[str, Fit] = {"regression": regress, "genetic": evolve}


class TunedWeights(NamedTuple):
    """Learned weights, and the held-out mean cepstral distance in dB `before` and `after`."""

    weights: Weights
    before: float
    after: float
    sentences: int

    @property
    def summary(self) -> str:
        return Message(
            "The cepstral distance to the real takes of {sentences} sentences that were "
            "left out goes from {before:.3f} dB to {after:.3f} dB.",
            sentences=self.sentences,
            before=self.before,
            after=self.after,
        )


def tune(voice: UnitVoice, learner: str, progress: Progress = ignore) -> TunedWeights:
    if learner not in LEARNERS:
        known = " or ".join(LEARNERS)
        raise EntonaError(
            "There is no tuning method “{learner}”; choose {known}.",
            learner=shorten(learner),
            known=known,
        )
    learned_from, held_out = _split_recordings(voice)
    # No unit of a sentence that is left out is an example, or a candidate in one.
    visible = _without(voice, held_out)
    rows = np.concatenate([voice.rows_in(number) for number in learned_from])
    examples = Examples.of(real_targets(voice, rows), rows, candidates_for(visible, rows))
    weights = _clustered(
        examples, partial(_shares, LEARNERS[learner]), step_progress(progress, 0, 2)
    )
    method = method_of(voice)
    distances = [
        [distance_to_real(voice, number, each) for each in (method, method.weighted(weights))]
        for number in with_progress(held_out, step_progress(progress, 1, 2))
    ]
    before, after = np.hstack(distances).mean(1).tolist()
    return TunedWeights(weights, before, after, len(held_out))


def _split_recordings(voice: UnitVoice) -> tuple[list[int], list[int]]:
    """Return the indices of the recordings to train on, and of those to hold out."""
    count = len(voice.recordings)
    if count < _FEWEST_RECORDINGS:
        raise EntonaError(
            "The voice “{name}” has {count} recordings, and tuning from data needs "
            "{fewest_recordings}; record more, or tune it by ear.",
            name=voice.name,
            count=count,
            fewest_recordings=_FEWEST_RECORDINGS,
        )
    order, size = np.random.default_rng(0).permutation(count).tolist(), len(voice.units) // count
    held = min(count // 5, _HELD_OUT // size + 1)
    return order[held:][: _LEARNED_FROM // size + 1], order[:held]


def _without(voice: UnitVoice, recordings: list[int]) -> UnitVoice:
    clusters = voice.models.clusters
    usable = np.flatnonzero(~voice.left_out & ~np.isin(voice.units["recording"], recordings))
    fewer = clusters.of(clusters.forest, voice.contexts, usable)
    return replace(voice, models=voice.models._replace(clusters=fewer))


def _shares(fit: Fit, examples: Examples) -> Floats:
    """Fit the target and the join subcosts' shares. Each group sums to 1, or to 0 if none fits."""
    found = map(fit, examples.parts())
    return np.concatenate([shares / max(shares.sum(), 1e-9) for shares in found])


def _clustered(examples: Examples, fit: Fit, report: Progress) -> Weights:
    profiles, counts = np.unique(examples.profiles, return_counts=True)
    common = profiles[counts >= _FEWEST_EXAMPLES]
    shares = [
        fit(examples.where(examples.profiles == p)) for p in with_progress(common.tolist(), report)
    ]
    rules = rules_for(common, counts[counts >= _FEWEST_EXAMPLES], np.array(shares))
    table = np.tile(WEIGHTS.table[-1], (max(rule.cluster for rule in rules) + 1, 1))
    clusters = Weights(table, rules).clusters(examples.profiles)
    for cluster in range(PAUSES.cluster + 1, len(table)):
        members = examples.where(clusters == cluster)
        table[cluster] = _blended(fit(members), members)
    return Weights(table.clip(0, HEAVIEST), rules)


def _blended(shares: Floats, examples: Examples) -> Floats:
    """Add `shares` to the defaults, keeping the target-join balance, which no data shows."""
    weights = WEIGHTS.table[WEIGHTS.clusters(examples.profiles)].mean(0)
    for part in PARTS:
        columns = [NAMES.index(name) for name in part]
        usual = weights[columns] * examples.spreads[columns]
        weights[columns] += _TRUST * shares[columns] * usual.sum() / examples.spreads[columns]
    return np.asarray(weights)
