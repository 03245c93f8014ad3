"""HMM states that are trained on a corpus, and scored together with the English model's.

Each state is a Gaussian. All share one full covariance, so that little speech will do, and so that
a state's log likelihood is linear in the features.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.alignment.acoustic_model.phone_features import FRAME, Features
from engine.alignment.acoustic_model.phone_graph import Slot
from engine.alignment.acoustic_model.phone_models import STATES, Scores
from engine.formats.trained_models import TrainedModels, TrainedPhone
from engine.speech.arrays import Floats, Ints
from engine.speech.phones import PAUSE

_PRIOR = 5  # frames of the broader class that each mean starts with
_SHARE = 0.5  # of the score, for a phone that has many frames
_FEW_FRAMES = 20  # with so many, a phone has half of that share


class Segmentation(NamedTuple):
    """The `edges` in seconds of a recording's phones, and how far to `trust` each, from 0 to 1."""

    edges: Floats
    symbols: Sequence[str]
    trust: Floats

    def places(self, times: Floats) -> tuple[Ints, Ints]:
        """Return the phone at each of these times, and the third of it."""
        count = len(self.symbols)
        place = np.interp(times, self.edges, np.arange(count + 1))
        return np.divmod((STATES * np.minimum(place, count - 1e-6)).astype(int), STATES)

    def numbers_in(self, symbols: Sequence[str]) -> Ints:
        """Return the index of each phone among `symbols`, or −1 if it is not there."""
        numbers = {symbol: number for number, symbol in enumerate(symbols)}
        return np.array([numbers.get(symbol, -1) for symbol in self.symbols])


@dataclass(frozen=True, eq=False)
class Statistics:
    """Each state's count of frames and sum of features, and the sum of all features' products."""

    counts: Floats
    sums: Floats
    products: Floats

    @classmethod
    def of(cls, features: Features, phones: Segmentation, symbols: Sequence[str]) -> "Statistics":
        """Count a recording's frames. `symbols` are those to train, with the pause first."""
        index, third = phones.places((np.arange(len(features)) + 0.5) * FRAME)
        numbers = phones.numbers_in(symbols)[index]
        states = np.where(numbers > 0, STATES * numbers + third, 0)
        weights = phones.trust[index] * (numbers >= 0)
        weighted = features * weights[:, None]
        sums = np.zeros((STATES * len(symbols), features.shape[1]))
        np.add.at(sums, states, weighted)
        counts = np.bincount(states, weights, len(sums)).astype(float)
        return cls(counts[:, None], sums, weighted.T @ features)

    def plus(self, other: "Statistics", weight: float = 1) -> "Statistics":
        return Statistics(
            self.counts + weight * other.counts,
            self.sums + weight * other.sums,
            self.products + weight * other.products,
        )

    def trained(self, symbols: Sequence[str]) -> tuple[TrainedPhone, ...]:
        """Return a model of each of the `symbols` that has any frames."""
        counts, sums = self.counts, self.sums
        phone_sums, phone_counts = (
            each.reshape(len(symbols), STATES, -1).sum(1).repeat(STATES, 0)
            for each in (sums, counts)
        )
        means = (sums + _PRIOR * phone_sums / (phone_counts + _PRIOR)) / (counts + _PRIOR)
        means[:STATES] = means[0]  # a pause has one state
        scatter = self.products - sums.T @ means - means.T @ sums + (counts * means).T @ means
        covariance = (scatter + _PRIOR * np.eye(len(scatter))) / (counts.sum() + _PRIOR)
        slopes = np.linalg.solve(covariance, means.T).T
        rows = np.c_[slopes, -0.5 * (means * slopes).sum(1)].round(5)
        by_phone = rows.reshape(len(symbols), STATES, -1).tolist()
        frames = phone_counts[::STATES, 0].round().astype(int).tolist()
        return tuple(
            TrainedPhone(symbol, count, (tuple(first), tuple(middle), tuple(last)))
            for symbol, count, (first, middle, last) in zip(symbols, frames, by_phone, strict=True)
            if count > 0
        )


def blend(scores: Scores, features: Features, slots: Sequence[Slot], models: TrainedModels) -> None:
    """Mix the trained states' scores into the English model's, given the slot of each column."""
    numbers, factors, shares = _arrays(models)
    trained = features @ factors[:-1] + factors[-1]
    trained -= trained.max(1, keepdims=True)
    phones = np.array([numbers.get(slot.phone.symbol, -1) for slot in slots])
    thirds = (np.cumsum([slot.phone != PAUSE for slot in slots]) - 1) % STATES
    scores += shares[phones] * (trained.take(STATES * phones + thirds, 1) - scores)


@lru_cache(4)
def _arrays(models: TrainedModels) -> tuple[dict[str, int], Scores, Scores]:
    """Return each phone's number, each state's factors, and each phone's share followed by 0."""
    frames = np.array([*(phone.frames for phone in models.phones), 0], np.float32)
    factors = np.vstack([phone.states for phone in models.phones], dtype=np.float32).T
    numbers = {phone.symbol: number for number, phone in enumerate(models.phones)}
    return numbers, factors, _SHARE * frames / (frames + _FEW_FRAMES)
