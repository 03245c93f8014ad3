"""Choosing a unit for each half-phone."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.costs import Costs, Pricing
from engine.synthesis.lattice import Constraints, Shortlist, UnitLattice
from engine.synthesis.phrases import whole_recording
from engine.synthesis.search import SEARCHES
from engine.synthesis.targets import Targets
from engine.voice.bans import banned_rows
from engine.voice.voice import Unit


@dataclass(frozen=True)
class Method:
    """The interchangeable parts of selection. The defaults are those that measure best."""

    shortlist: Shortlist = field(default_factory=Shortlist)
    pricing: Pricing = field(default_factory=Pricing)
    search: str = "viterbi"


METHOD = Method()


def select_units(
    targets: Targets,
    kept: Mapping[int, Unit],
    bans: Iterable[Unit] = (),
    method: Method = METHOD,
) -> tuple[Unit, ...]:
    """The cheapest units that have those `kept` at their positions, and none that is banned."""
    voice = targets.voice
    fixed = {position: voice.row_of(unit) for position, unit in kept.items()}
    rows = select_rows(targets, Constraints(fixed, banned_rows(voice, bans)), method)
    return tuple(kept.get(position, unit) for position, unit in enumerate(voice.units_at(rows)))


def select_rows(targets: Targets, limits: Constraints, method: Method = METHOD) -> Ints:
    if method.shortlist.phrases and (whole := whole_recording(targets)) and targets.insistence == 1:
        rows = np.array(whole)
        agrees = all(rows[position] == row for position, row in limits.fixed.items())
        if agrees and not np.isin(rows, limits.banned).any():
            return rows
    lattice = UnitLattice.of(Costs(targets, method.pricing), method.shortlist, limits)
    return np.asarray(lattice.rows[np.arange(len(targets)), SEARCHES[method.search](lattice).nodes])
