"""How a sentence's domain bears on the choice of its units (Alías, 2006)."""

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.domains import Domain, domains_of
from engine.synthesis.unit_selection.voice.spectra import Singles

DOMAIN_USES = ("splicing", "blending", "tiering", "no-domains")
_FOREIGN = 0.4  # in blending, about a small mismatch of context
_SHUT_OUT = 100.0  # in tiering
_POOL = 24


def own_units(targets: Targets, domain: Domain) -> Ints:
    """A few for each target. For a phone that the domain lacks they are of some other kind."""
    return domain.clusters.around(targets.contexts, _POOL)


def domain_costs(targets: Targets, domain: Domain, use: str, rows: Ints) -> Singles:
    """Tiering takes general units only for a diphone that the domain lacks, and no others."""
    foreign = ~domain.has.take(rows, mode="clip")
    if use != "tiering":
        return np.asarray(foreign * np.float32(_FOREIGN))
    general = domains_of(targets.voice).general.has.take(rows, mode="clip")
    needed = general & ~domain.has_diphones(targets.contexts)[:, None]
    return np.asarray((foreign & ~needed) * np.float32(_SHUT_OUT))
