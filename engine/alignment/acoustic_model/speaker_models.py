"""HMM states of one speaker's phones, trained on that speaker's aligned recordings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from engine.alignment.acoustic_model.phone_features import FRAME, Features
from engine.alignment.acoustic_model.phone_graph import Slot
from engine.alignment.acoustic_model.phone_models import STATES
from engine.speech.arrays import Floats, Ints
from engine.speech.phones import PAUSE, Phone
from engine.speech.tiers import IntervalTier

_PRIOR = 5  # frames of the broader class that each mean starts with


@dataclass(frozen=True, eq=False)
class SpeakerModels:
    """Phone models of one speaker: a Gaussian for each state.

    They share one full covariance, so that little speech will do.
    """

    symbols: tuple[str, ...]
    slopes: Floats
    offsets: Floats

    def states(self, slots: Sequence[Slot]) -> Ints:
        """Return this model's state for each state of a graph, given the graph's slots."""
        thirds = (np.cumsum([slot.word >= 0 for slot in slots]) - 1) % STATES
        return _states(self.symbols, [slot.phone for slot in slots], thirds)

    def scores(self, features: Features, states: Ints) -> Floats:
        """Return log likelihoods by frame and state, less that of the frame's best state."""
        scores = features @ self.slopes + self.offsets
        return np.asarray(scores[:, states] - scores.max(1, keepdims=True))


def train_speaker(
    examples: Iterable[tuple[Features, IntervalTier]], symbols: tuple[str, ...]
) -> SpeakerModels:
    """Train models on the features and phones of recordings, reading one at a time."""
    size = STATES * len(symbols)
    counts, sums, products = np.zeros((size, 1)), np.zeros((size, 1)), np.zeros((1, 1))
    for features, tier in examples:
        states, weights = _frame_states(tier, len(features), symbols)
        weighted = features * weights[:, None]
        added = np.zeros((size, features.shape[1]))
        np.add.at(added, states, weighted)
        counts[:, 0] += np.bincount(states, weights, size)
        sums, products = sums + added, products + weighted.T @ features
    phone_sums, phone_counts = (
        each.reshape(len(symbols), STATES, -1).sum(1).repeat(STATES, 0) for each in (sums, counts)
    )
    means = (sums + _PRIOR * phone_sums / (phone_counts + _PRIOR)) / (counts + _PRIOR)
    scatter = products - sums.T @ means - means.T @ sums + (counts * means).T @ means
    covariance = (scatter + _PRIOR * np.eye(len(scatter))) / (counts.sum() + _PRIOR)
    slopes = np.linalg.solve(covariance, means.T)
    return SpeakerModels(symbols, slopes, -0.5 * (means.T * slopes).sum(0))


def _frame_states(tier: IntervalTier, frames: int, symbols: tuple[str, ...]) -> tuple[Ints, Floats]:
    """Return each frame's state, which is a third of its phone, and how far to trust it."""
    place = np.interp((np.arange(frames) + 0.5) * FRAME, tier.edges, np.arange(len(tier) + 1))
    index, third = np.divmod((STATES * np.minimum(place, len(tier) - 1e-6)).astype(int), STATES)
    phones = [Phone.from_label(tier.labels[i]) for i in index]
    trust = np.ones(len(tier)) if tier.confidence is None else tier.confidence
    return _states(symbols, phones, third), trust[index]


def _states(symbols: tuple[str, ...], phones: Sequence[Phone], thirds: Ints) -> Ints:
    numbers = {symbol: number for number, symbol in enumerate(symbols)}
    found = np.array([numbers.get(phone.symbol, numbers[PAUSE.symbol]) for phone in phones])
    return np.asarray(STATES * found + np.where(found == numbers[PAUSE.symbol], 0, thirds))
