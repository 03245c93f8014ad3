"""What it costs to use a unit for a target, and to join two units (Hunt and Black, 1996)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.subcosts import (
    JOIN_SUBCOSTS,
    TARGET_SUBCOSTS,
    Candidates,
    Edge,
)
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.totals import NORMALISATIONS, TOTALS, Total
from engine.synthesis.unit_selection.voice.models.spreads import Measure
from engine.synthesis.unit_selection.voice.spectra import Singles
from engine.synthesis.unit_selection.weights import NAMES, WEIGHTS, Weights

Terms = Iterator[tuple[str, Singles]]


@dataclass(frozen=True)
class Pricing:
    """The settings of the cost function: its weights, normalisation and way of totalling."""

    weights: Weights = WEIGHTS
    normalisation: str = "std"
    total: str = "average"


@dataclass(frozen=True, eq=False)
class Costs:
    """A sentence's target and join costs. `total.to_cost` turns its sums into final costs."""

    targets: Targets
    pricing: Pricing

    @property
    def total(self) -> Total:
        return TOTALS[self.pricing.total]

    def target_terms(self, rows: Ints) -> Terms:
        """Yield each weighted target subcost. `rows` has a row of candidates for each target."""
        match = Candidates(self.targets, rows)
        for name, (raw, measure) in TARGET_SUBCOSTS.items():
            yield name, self._weighted(name, measure, raw(match), np.s_[:, None])

    def join_terms(self, ends: Edge, starts: Edge, positions: Any) -> Terms:
        """Yield each weighted join subcost from each of `ends` to each of `starts`, which are
        candidates for the targets at `positions` (one index, or many for a stack of tables)."""
        place = (positions, None, None)
        for name, (raw, measure) in JOIN_SUBCOSTS.items():
            yield name, self._weighted(name, measure, raw(ends, starts), place)
        # The middle of a phone is steadier than its edge.
        between = self._weights["join between phones"] * (self.targets.contexts["half"] == 0)
        yield "join", (self._weights["join"] + between)[place]

    def is_seamless(self, ends: Edge, starts: Edge, positions: Any) -> Any:
        """Return which joins are free: those of neighbours in the corpus, and those in a pause."""
        in_pause = (self.targets.kinds == 1)[positions, None, None]
        return (ends.rows[..., :, None] == starts.rows[..., None, :]) | in_pause

    def target_sums(self, rows: Ints) -> Singles:
        """Sum each candidate's target terms. A unit of the wrong half-phone costs infinity."""
        voice, rows = self.targets.voice, rows.clip(0, len(self.targets.voice.units) - 1)
        sums = self._summed(self.target_terms(rows), rows.shape)
        sums[voice.kinds.take(rows) != self.targets.kinds[:, None]] = np.inf
        return sums

    def join_sums(self, ends: Edge, starts: Edge, positions: Any) -> Singles:
        seamless = self.is_seamless(ends, starts, positions)
        sums = self._summed(self.join_terms(ends, starts, positions), seamless.shape)
        np.copyto(sums, 0, where=seamless)
        return sums

    def _summed(self, terms: Terms, shape: tuple[int, ...]) -> Singles:
        sums = np.zeros(shape, np.float32)
        for _, term in terms:
            sums += self.total.term(term)
        return sums

    def _weighted(self, name: str, measure: Measure | None, raw: Any, place: Any) -> Singles:
        weight = self._weights[name][place]
        if measure is not None:
            spread, curve = NORMALISATIONS[self.pricing.normalisation]
            usual = self.targets.voice.models.spreads[spread, measure].take(self.targets.kinds)[
                place
            ]
            if curve:
                return np.asarray(weight * curve(raw / usual))
            weight = weight / usual
        return np.asarray(weight * raw)

    @cached_property
    def _weights(self) -> dict[str, Singles]:
        """The weight of each subcost, by name, for each target."""
        weights = self.pricing.weights
        table = weights.table.T.astype(np.float32).take(weights.clusters(self.targets.profiles), 1)
        return dict(zip(NAMES, table, strict=True))
