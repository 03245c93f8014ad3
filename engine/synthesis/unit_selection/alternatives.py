"""Other units that a user may put in the place of some selected ones, and what they would cost."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.costs import Costs
from engine.synthesis.unit_selection.lattice import Constraints
from engine.synthesis.unit_selection.method import Method, method_of
from engine.synthesis.unit_selection.select import select_rows
from engine.synthesis.unit_selection.subcosts import TARGET_SUBCOSTS, Edge
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.bans import banned_rows
from engine.synthesis.unit_selection.voice.voice import Unit

_MOST_RUNS = 400  # runs whose cost is computed in full
_TAKES = (3, 6)  # the fewest and the most that are listed; each is a search
_SAMPLED = 8  # units sampled on each side of a join, to estimate the cost of a random one


class Alternative(NamedTuple):
    """Candidate units for a place. `terms` sums each weighted subcost over them and their joins."""

    units: tuple[Unit, ...]
    terms: dict[str, float]

    @property
    def cost(self) -> float:
        return sum(self.terms.values())

    @property
    def target_terms(self) -> dict[str, float]:
        return {name: term for name, term in self.terms.items() if name in TARGET_SUBCOSTS}

    @property
    def join_terms(self) -> dict[str, float]:
        return {name: term for name, term in self.terms.items() if name not in TARGET_SUBCOSTS}


@dataclass(frozen=True, eq=False)
class Choice:
    """A sentence's selected `units`, from which the alternatives for any place are found."""

    targets: Targets
    units: tuple[Unit, ...]
    bans: Iterable[Unit] = ()
    method: Method | None = None

    def join_costs(self) -> Floats:
        """Return the cost of the join before each unit, or 0 where there is none."""
        sums = self._costs.join_sums(*self._edges(self._rows[:, None]), np.s_[1:])
        return np.append(0, self._costs.total.to_cost(sums))

    def chance_join_cost(self) -> float:
        """Return the mean cost of joining arbitrary units, a scale for any voice and weights."""
        pools = map(self.targets.voice.rows_of, self.targets.kinds)
        rows = np.array([pool[np.arange(_SAMPLED) * len(pool) // _SAMPLED] for pool in pools])
        sums = self._costs.join_sums(*self._edges(rows), np.s_[1:])
        return float(self._costs.total.to_cost(sums).sum() / max(np.count_nonzero(sums), 1))

    def current(self, place: range) -> Alternative:
        return self._priced(place, self._rows[None, place])[0]

    def with_units(self, place: range, units: Iterable[Unit]) -> Alternative:
        return self._priced(place, np.array([[self.targets.voice.row_of(u) for u in units]]))[0]

    def runs(self, place: range, count: int) -> list[Alternative]:
        """Return the cheapest unbroken runs of the corpus that say the half-phones at `place`."""
        voice, kinds = self.targets.voice, self.targets.kinds
        firsts = np.sort(voice.rows_of(kinds[place[0]]))
        for step, position in enumerate(place):
            firsts = firsts[voice.kinds.take(firsts + step, mode="clip") == kinds[position]]
        rows = firsts[firsts + len(place) <= len(voice.units), None] + np.arange(len(place))
        rows = rows[~(np.isin(rows, self._banned) | voice.left_out[rows]).any(1)]
        rows = rows[np.equal(*voice.units["recording"][rows[:, [0, -1]].T])]
        fit = self._costs_at(place).target_sums(rows.T).sum(0)
        found = self._priced(place, rows[np.argsort(fit, kind="stable")[:_MOST_RUNS]])
        return sorted(found, key=lambda each: each.cost)[:count]

    def takes(self, place: range, heard: Iterable[Unit] = ()) -> Iterator[Alternative]:
        """Yield the next best units for `place`, avoiding the present, `heard` and earlier ones.

        Pins stay. A half-phone that runs out of units reuses one; the takes end when all do.
        """
        fixed = {
            i: row
            for i, row in enumerate(self._rows.tolist())
            if i not in place or self.units[i].pinned
        }
        present = self._rows[place]
        used = np.append(present, banned_rows(self.targets.voice, [*self.bans, *heard]))
        while True:
            rows = select_rows(self.targets, Constraints(fixed, used), self.method)[place]
            rows = np.where(np.isin(rows, self._banned), present, rows)
            if np.isin(rows, used).all():
                return
            yield self._priced(place, rows[None])[0]
            used = np.append(used, rows)

    def candidates(self, place: range, count: int) -> list[Alternative]:
        """Return the present units, then the cheapest others, whether unbroken or joined."""
        others = self.runs(place, count)
        if len(place) > 1:
            others += islice(self.takes(place), np.clip(count - len(others), *_TAKES))
        present = self.current(place)
        distinct = {each.units: each for each in others if each.units != present.units}
        return [present, *sorted(distinct.values(), key=lambda each: each.cost)]

    def _priced(self, place: range, choices: Ints) -> list[Alternative]:
        """Price each row of `choices` between the sentence's units on both sides of `place`."""
        if not len(choices):
            return []
        around = range(max(place.start - 1, 0), min(place.stop + 1, len(self.units)))
        inner = slice(place.start - around.start, place.stop - around.start)
        rows = np.tile(self._rows[around, None], len(choices))
        rows[inner] = choices.T
        costs = self._costs_at(around)
        terms = {name: term[inner].sum(0) for name, term in costs.target_terms(rows)}
        ends, starts = self._edges(rows.T[..., None])
        joined = ~costs.is_seamless(ends, starts, np.s_[1:])
        for name, term in costs.join_terms(ends, starts, np.s_[1:]):
            terms[name] = (term * joined).sum((1, 2, 3))
        voice, columns = self.targets.voice, np.column_stack(list(terms.values())).tolist()
        return [
            Alternative(voice.units_at(choice), dict(zip(terms, column, strict=True)))
            for choice, column in zip(choices, columns, strict=True)
        ]

    def _costs_at(self, place: range) -> Costs:
        return Costs(self.targets.part(place), self._costs.pricing)

    def _edges(self, rows: Ints) -> tuple[Edge, Edge]:
        voice = self.targets.voice
        return Edge.at(voice, rows[..., :-1, :] + 1), Edge.at(voice, rows[..., 1:, :])

    @cached_property
    def _rows(self) -> Ints:
        return np.array([self.targets.voice.row_of(unit) for unit in self.units])

    @cached_property
    def _banned(self) -> Ints:
        return banned_rows(self.targets.voice, self.bans)

    @cached_property
    def _costs(self) -> Costs:
        return Costs(self.targets, (self.method or method_of(self.targets.voice)).pricing)
