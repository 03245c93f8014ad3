"""Measuring selection against a voice's own recordings."""

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.lattice import Constraints
from engine.synthesis.unit_selection.method import Method
from engine.synthesis.unit_selection.select import select_rows
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.spectra import Singles, states
from engine.synthesis.unit_selection.voice.voice import UnitVoice


def real_targets(voice: UnitVoice, rows: Ints) -> Targets:
    """Return the targets of whole recordings, with prosody predicted as for a new sentence."""
    contexts = voice.contexts[rows]
    return Targets(voice, contexts, voice.models.cases.predict(contexts), np.ones((len(rows), 3)))


def shapes(voice: UnitVoice, rows: Ints) -> Singles:
    """Return coordinates in which units lie their RMS cepstral distance apart, level aside."""
    found = states(voice.cepstra[rows])[..., 1:] * np.float32(0.5**0.5)
    return np.asarray(found.reshape(*rows.shape, -1))


def distance_to_real(voice: UnitVoice, recording: int, method: Method) -> Floats:
    """Reselect a recording without its own units, and return each half-phone's distance in dB."""
    real = voice.rows_in(recording)
    chosen = select_rows(real_targets(voice, real), Constraints(banned=real), method)
    apart = np.linalg.norm(shapes(voice, chosen) - shapes(voice, real), axis=1)
    return np.asarray(apart[voice.contexts["phone"][real] > 0], float)
