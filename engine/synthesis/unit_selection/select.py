"""Choosing a unit for each half-phone."""

from collections.abc import Iterable, Mapping

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.costs import Costs
from engine.synthesis.unit_selection.lattice import Constraints, UnitLattice
from engine.synthesis.unit_selection.method import Method, method_of
from engine.synthesis.unit_selection.phrases import whole_recording
from engine.synthesis.unit_selection.search import SEARCHES
from engine.synthesis.unit_selection.splicing import spliced
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.bans import banned_rows
from engine.synthesis.unit_selection.voice.voice import Unit


def select_units(
    targets: Targets,
    kept: Mapping[int, Unit],
    bans: Iterable[Unit] = (),
    method: Method | None = None,
) -> tuple[Unit, ...]:
    """Select the cheapest units, with those `kept` at their positions and none that is banned."""
    voice = targets.voice
    fixed = {position: voice.row_of(unit) for position, unit in kept.items()}
    rows = select_rows(targets, Constraints(fixed, banned_rows(voice, bans)), method)
    return tuple(kept.get(position, unit) for position, unit in enumerate(voice.units_at(rows)))


def select_rows(targets: Targets, limits: Constraints, method: Method | None = None) -> Ints:
    method = method or method_of(targets.voice)
    as_found = method.shortlist.phrases and not targets.is_asked
    if as_found and not method.seed and (whole := whole_recording(targets)):
        rows = np.array(whole)
        agrees = all(rows[position] == row for position, row in limits.fixed.items())
        if agrees and not np.isin(rows, limits.banned).any():
            return rows
    if as_found and targets.domain and method.shortlist.domains == "splicing":
        phrases = spliced(targets, targets.domain, limits, method.seed)
        if phrases is not None:
            return phrases
    lattice = UnitLattice.of(Costs(targets, method.pricing), method.shortlist, limits)
    return np.asarray(lattice.rows[np.arange(len(targets)), SEARCHES[method.search](lattice).nodes])
