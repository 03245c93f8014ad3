"""The lattice that selection searches: each target's candidates, and the costs between them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.costs import Costs
from engine.synthesis.unit_selection.domains import DOMAIN_USES, domain_costs, own_units
from engine.synthesis.unit_selection.phrases import phrase_units
from engine.synthesis.unit_selection.preselect import PRESELECTIONS
from engine.synthesis.unit_selection.subcosts import Edge
from engine.synthesis.unit_selection.voice.spectra import Singles

_PHRASE_FAVOUR = 0.85  # the share of its target cost that a unit in a phrase of several words pays
_POOL_WIDENING = 4  # times the pool when the user asks for prosody, which preselection ignores
_BANNED = 1000.0  # not infinite: if every unit of a phone is banned, one still has to say it
_LEFT_OUT = _BANNED / 2  # pruned and retired units can enter as neighbours of other candidates


@dataclass(frozen=True)
class ShortlistSettings:
    """How many candidates a target gets: `pool` are preselected, and `kept` are searched.

    The corpus neighbours of the `followed` cheapest units of the adjacent targets are searched too.
    Otherwise a run of the corpus would break wherever two shortlists happen not to meet.
    """

    preselection: str = "clusters"
    pool: int = 96
    kept: int = 16
    followed: int = 6
    phrases: bool = True
    domains: str = DOMAIN_USES[0]


@dataclass(frozen=True)
class Constraints:
    """The units that selection must use (`fixed`, by position) or avoid, as rows of the voice."""

    fixed: Mapping[int, int] = field(default_factory=dict)
    banned: Ints = field(default_factory=lambda: np.empty(0, int))


@dataclass(frozen=True, eq=False)
class UnitLattice:
    """A `Lattice` of units. `rows` has a row of candidates for each target."""

    costs: Costs
    rows: Ints
    sums: Singles

    @classmethod
    def of(cls, costs: Costs, shortlist: ShortlistSettings, limits: Constraints) -> "UnitLattice":
        domain = None if shortlist.domains == "no-domains" else costs.targets.domain

        def priced(rows: Ints) -> tuple[Ints, Singles]:
            sums = costs.target_sums(rows)
            sums[costs.targets.voice.left_out.take(rows, mode="clip")] += _LEFT_OUT
            if domain:
                sums += domain_costs(costs.targets, domain, shortlist.domains, rows)
            if len(limits.banned):
                sums[np.isin(rows, limits.banned)] += _BANNED
            return rows, sums

        def fixed(rows: Ints, sums: Singles) -> tuple[Ints, Singles]:
            positions = list(limits.fixed)
            rows[positions] = np.array(list(limits.fixed.values()), int)[:, None]
            sums[positions] = np.inf
            sums[positions, 0] = 0
            return rows, sums

        size = shortlist.pool * (_POOL_WIDENING if costs.targets.is_asked else 1)
        pool = PRESELECTIONS[shortlist.preselection](costs.targets, size)
        if domain:  # sorted, so that a unit that is there twice is beside itself
            pool = np.sort(np.hstack([pool, own_units(costs.targets, domain)]), 1)
        rows, sums = fixed(*_cheapest(*priced(pool), shortlist.kept))
        best = rows[:, : shortlist.followed]
        added = [np.roll(best, 1, 0) + 1, np.roll(best, -1, 0) - 1]
        favour = [np.ones(best.shape)] * 2
        if shortlist.phrases:
            in_phrases, words = phrase_units(costs.targets)
            added.append(in_phrases)
            favour.append(np.where(words > 1, _PHRASE_FAVOUR, 1))
        more, more_sums = priced(np.hstack(added))
        more_sums *= np.hstack(favour)
        return cls(costs, *fixed(np.hstack([rows, more]), np.hstack([sums, more_sums])))

    @cached_property
    def floors(self) -> Singles:
        return self.costs.total.to_cost(self.sums)

    def steps(self, column: int, sources: Ints) -> Singles:
        ends, starts = self._edges
        joins = self.costs.join_sums(
            ends.part((column - 1, sources)), starts.part(column - 1), column
        )
        return self.costs.total.to_cost(joins + self.sums[column])

    def all_steps(self) -> Singles:
        joins = self.costs.join_sums(*self._edges, np.s_[1:])
        joins += self.sums[1:, None]
        return self.costs.total.to_cost(joins)

    @cached_property
    def _edges(self) -> tuple[Edge, Edge]:
        voice = self.costs.targets.voice
        return Edge.at(voice, self.rows[:-1] + 1), Edge.at(voice, self.rows[1:])


def _cheapest(rows: Ints, sums: Singles, count: int) -> tuple[Ints, Singles]:
    sums[:, 1:][rows[:, 1:] == rows[:, :-1]] = np.inf
    # Costs are positive, so their bits sort as they do. The column breaks ties.
    keys = np.sort(sums.view(np.int32).astype(np.int64) << 32 | np.arange(sums.shape[1]), 1)
    places = (keys[:, :count] & 0xFFFFFFFF) + sums.shape[1] * np.arange(len(sums))[:, None]
    return rows.take(places), sums.take(places)
