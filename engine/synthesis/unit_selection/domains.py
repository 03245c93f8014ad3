"""How a sentence's domain affects the choice of its units (Alías, 2006)."""

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.domains import Domain, domains_of
from engine.synthesis.unit_selection.voice.spectra import Singles

DOMAIN_USES = ("splicing", "blending", "tiering", "no-domains")
_BLENDING_PENALTY = 0.4  # for another domain's unit; about a small mismatch of context
_TIERING_PENALTY = 100.0
_POOL = 24


def own_units(targets: Targets, domain: Domain) -> Ints:
    """Preselect the domain's units for each target. A phone that it lacks gets another kind."""
    return domain.clusters.around(targets.contexts, _POOL)


def domain_costs(targets: Targets, domain: Domain, use: str, rows: Ints) -> Singles:
    """Return the penalty for other domains' units. Tiering spares general ones that are needed."""
    foreign = ~domain.has.take(rows, mode="clip")
    if use != "tiering":
        return np.asarray(foreign * np.float32(_BLENDING_PENALTY))
    general = domains_of(targets.voice).general.has.take(rows, mode="clip")
    needed = general & ~domain.has_diphones(targets.contexts)[:, None]
    return np.asarray((foreign & ~needed) * np.float32(_TIERING_PENALTY))
