"""Training examples: real half-phones as targets, with other units' subcosts and distances."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from engine.speech.arrays import Bools, Floats, Ints
from engine.synthesis.unit_selection.costs import Costs
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.subcosts import JOIN_SUBCOSTS, TARGET_SUBCOSTS, Edge
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.spectra import Singles
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weights import WEIGHTS
from engine.tuning.from_data.real_takes import shapes

PARTS = (tuple(TARGET_SUBCOSTS), tuple(JOIN_SUBCOSTS))
_NEIGHBOURS, _POOL = 20, 32
_LEAST_SPREAD = 0.05  # or a subcost that is nearly always 0 would get a huge weight
_AT_ONCE = 256  # targets whose distance to every unit of their kind is in memory


@dataclass(frozen=True, eq=False)
class Examples:
    """Candidates' subcosts and cepstral distances: a row per target and a column per candidate.

    The last axis of `subcosts` runs through the `PARTS`.
    """

    profiles: Ints
    subcosts: Singles
    distances: Singles

    @classmethod
    def of(cls, targets: Targets, real: Ints, candidates: Ints) -> "Examples":
        """Measure the candidates, each joined to the units before and after the `real` one."""
        voice = targets.voice
        ones = replace(WEIGHTS, table=np.ones(WEIGHTS.table.shape))
        costs = Costs(targets, method_of(voice).weighted(ones).pricing)
        terms: dict[str, Any] = dict(costs.target_terms(candidates))
        for step in (0, 1):
            edges = Edge.at(voice, real[:, None] + step), Edge.at(voice, candidates + step)
            for name, term in costs.join_terms(*edges, np.s_[:]):
                terms[name] = terms.get(name, 0) + term[:, 0] / 2
        subcosts = np.stack([terms[name] for part in PARTS for name in part], -1, dtype=np.float32)
        apart = np.linalg.norm(shapes(voice, candidates) - shapes(voice, real)[:, None], axis=-1)
        alike = (voice.kinds[candidates] == targets.kinds[:, None]) & (candidates != real[:, None])
        usable = (targets.contexts["phone"] > 0) & alike.all(1) & ~voice.left_out[real]
        return cls(targets.profiles, subcosts, apart).where(usable)

    def where(self, chosen: Bools) -> "Examples":
        return Examples(self.profiles[chosen], self.subcosts[chosen], self.distances[chosen])

    def parts(self) -> list["Examples"]:
        """Split target from join subcosts, as joins to the real sound would dominate one fit."""
        parts = np.split(self.subcosts, [len(TARGET_SUBCOSTS)], -1)
        return [replace(self, subcosts=part) for part in parts]

    @cached_property
    def spreads(self) -> Floats:
        """How much each subcost varies among the candidates for one target."""
        return np.asarray(np.sqrt(self.subcosts.var(1).mean(0, dtype=float)) + _LEAST_SPREAD)

    @cached_property
    def standard(self) -> Singles:
        """The subcosts, centred on each target's mean and divided by their `spreads`."""
        centred = self.subcosts - self.subcosts.mean(1, keepdims=True)
        return np.asarray(centred / self.spreads.astype(np.float32))


def candidates_for(voice: UnitVoice, rows: Ints) -> Ints:
    """Return the nearest and the preselected units; the nearest alone lack bad examples."""
    return np.hstack([_nearest(voice, rows), _preselected(voice, rows)])


def _nearest(voice: UnitVoice, rows: Ints) -> Ints:
    """Return the closest-sounding units of each one's kind, or itself if there are too few."""
    found = np.repeat(rows[:, None], _NEIGHBOURS, 1)
    for kind in np.unique(voice.kinds[rows]):
        if len(pool := voice.rows_of(kind)) <= _NEIGHBOURS:
            continue
        others, places = shapes(voice, pool), np.flatnonzero(voice.kinds[rows] == kind)
        for some in np.split(places, range(_AT_ONCE, len(places), _AT_ONCE)):
            squares = (others**2).sum(1) - 2 * shapes(voice, rows[some]) @ others.T
            squares[rows[some, None] == pool] = np.inf
            found[some] = pool[np.argpartition(squares, _NEIGHBOURS - 1, 1)[:, :_NEIGHBOURS]]
    return found


def _preselected(voice: UnitVoice, rows: Ints) -> Ints:
    """Return the other units that selection would consider in each unit's place."""
    pool = voice.models.clusters.around(voice.contexts[rows], _POOL + 1)
    return np.where(pool[:, :-1] == rows[:, None], pool[:, -1:], pool[:, :-1])
