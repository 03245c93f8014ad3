"""The ways in which a unit may differ from its target, or from the unit before it.

The first eleven target subcosts and the first three join subcosts are the fourteen of Formiga and
others (2010). Each is computed for a whole sentence at once: a row of candidates for each target.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.contexts import NEARNESS, Contexts
from engine.synthesis.unit_selection.voice.models.prosody import DURATION, ENERGY, PITCH
from engine.synthesis.unit_selection.voice.models.spreads import Measure
from engine.synthesis.unit_selection.voice.spectra import (
    Singles,
    distance_from_states,
    edge_levels,
    edge_spectra,
)
from engine.synthesis.unit_selection.voice.voice import UnitVoice

_NO_PITCH = 4  # semitones
_STRESS = np.array([[0, 1, 0.6], [1, 0, 0.4], [0.6, 0.4, 0]], np.float32)
_FROM_EDGE = np.abs(NEARNESS[:, None] - NEARNESS)
# Table D.4 of Alías (2006), from the type wanted to that found, in the order of `Ending`. It has
# no unfinished phrases, which here count as halfway to a statement.
_INTONATION = np.array(
    [
        [0, 0, 0, 0, 0],
        [0, 0, 0.025, 0.1, 0.05],
        [0, 0.025, 0, 0.1, 0.05],
        [0, 0.05, 0.05, 0, 0.1],
        [0, 0.05, 0.05, 0.1, 0],
    ],
    np.float32,
)


@dataclass(frozen=True, eq=False)
class Candidates:
    """The candidate units at `rows`, paired with their targets for computing subcosts."""

    targets: Targets
    rows: Ints

    @cached_property
    def found(self) -> Contexts:
        return self.targets.voice.contexts.take(self.rows)

    @cached_property
    def units(self) -> Any:
        return self.targets.voice.units.take(self.rows)

    def wanted(self, field: str) -> Any:
        return self.targets.contexts[field][:, None]

    def differs(self, field: str) -> Any:
        return self.found[field] != self.wanted(field)

    def looked_up(self, table: Any, field: str) -> Singles:
        """Look up each candidate's cost in `table`, indexed by the wanted and the found value."""
        places = self.wanted(field).astype(int) * len(table) + self.found[field]
        return np.asarray(table.take(places, mode="clip"), np.float32)

    def phones_apart(self, field: str) -> Singles:
        return self.looked_up(self.targets.voice.language.phones.distances, field)

    def prosody_apart(self, column: int, half: int | None = None) -> Singles:
        """Return the distance from the wanted prosody; with `half`, in that half of the diphone."""
        rows, wanted = self.rows, self.targets.prosody[:, column]
        if half is not None:
            steps = self.targets.contexts["half"].astype(int) + half - 1
            rows, wanted = (
                rows + steps[:, None],
                wanted.take(np.arange(len(steps)) + steps, mode="clip"),
            )
        found = self.targets.voice.models.prosody.take(3 * rows + column, mode="clip")
        apart = np.abs(found - wanted.astype(np.float32)[:, None])
        return np.asarray(apart * self.targets.importance[:, column, None].astype(np.float32))


def _pitch(match: Candidates) -> Singles:
    """Return the pitch distance, penalising sonorants with no pitch, as in creak or whisper."""
    lacking = np.isnan(match.units["pitch"]) & match.targets.sonorant[:, None]
    importance = match.targets.importance[:, PITCH, None].astype(np.float32)
    return np.asarray(match.prosody_apart(PITCH) + lacking * (_NO_PITCH * importance))


def _place_in_phrase(match: Candidates) -> Singles:
    return match.looked_up(_FROM_EDGE, "to_end") + 0.2 * match.looked_up(_FROM_EDGE, "from_start")


def _intonation(match: Candidates) -> Singles:
    """Return the mismatch of intonation type, which counts most at the end of a phrase."""
    return np.asarray(match.looked_up(_INTONATION, "ending") * NEARNESS[match.wanted("to_end")])


def _spectrum(match: Candidates) -> Singles:
    """Return the spectral distance from the means of the target's HMM."""
    voice = match.targets.voice
    means = voice.models.hmms.spectra[match.targets.leaves[:, :2]]
    return distance_from_states(voice.cepstra.take(match.rows, 0), means)


class Edge(NamedTuple):
    """The sound at the start of the units at `rows`, and so at the end of those before them."""

    rows: Ints
    pitch: Singles
    level: Singles
    spectrum: Singles

    @classmethod
    def at(cls, voice: UnitVoice, rows: Ints) -> "Edge":
        cepstra = voice.cepstra.take(rows, 0, mode="clip")
        pitch = voice.units.take(rows, mode="clip")["pitch"].astype(np.float32)
        return cls(rows, pitch, edge_levels(cepstra), edge_spectra(cepstra))

    def part(self, index: Any) -> "Edge":
        return Edge(*(each[index] for each in self))


def _apart(ends: Singles, starts: Singles) -> Singles:
    difference = ends[..., :, None] - starts[..., None, :]
    return np.asarray(np.abs(difference, out=difference))


def _spectral_jump(ends: Edge, starts: Edge) -> Singles:
    squares = (-2 * ends.spectrum) @ starts.spectrum.swapaxes(-1, -2)
    squares += np.einsum("...c,...c", ends.spectrum, ends.spectrum)[..., :, None]
    squares += np.einsum("...c,...c", starts.spectrum, starts.spectrum)[..., None, :]
    return np.asarray(np.sqrt(squares, out=squares))


def _voicing_jump(ends: Edge, starts: Edge) -> Any:
    return np.isnan(ends.pitch)[..., :, None] != np.isnan(starts.pitch)[..., None, :]


class TargetSubcost(NamedTuple):
    """A target subcost. It is normalised by its `measure`'s spread, or else runs from 0 to 1."""

    raw: Callable[[Candidates], Any]
    measure: Measure | None = None


class JoinSubcost(NamedTuple):
    """A join subcost, which is normalised as a `TargetSubcost` is."""

    raw: Callable[[Edge, Edge], Any]
    measure: Measure | None = None


TARGET_SUBCOSTS = {
    "pitch": TargetSubcost(_pitch, Measure.PITCH),
    "energy": TargetSubcost(lambda m: m.prosody_apart(ENERGY), Measure.ENERGY),
    "left duration": TargetSubcost(lambda m: m.prosody_apart(DURATION, 0), Measure.DURATION),
    "right duration": TargetSubcost(lambda m: m.prosody_apart(DURATION, 1), Measure.DURATION),
    "place in phrase": TargetSubcost(_place_in_phrase),
    "place in word": TargetSubcost(lambda m: m.differs("in_word")),
    "place in syllable": TargetSubcost(lambda m: m.differs("in_syllable")),
    # The previous and the next phone, named for whether this half touches them.
    "touching phone": TargetSubcost(lambda m: m.phones_apart("near")),
    "other phone": TargetSubcost(lambda m: m.phones_apart("far")),
    "part of speech": TargetSubcost(lambda m: m.differs("word_class")),
    "stress": TargetSubcost(lambda m: m.looked_up(_STRESS, "stress")),
    "intonation type": TargetSubcost(_intonation),
    "spectrum": TargetSubcost(_spectrum, Measure.SPECTRUM),
    "word": TargetSubcost(lambda m: m.differs("word")),
    "oddness": TargetSubcost(lambda m: m.units["oddness"]),  # see outlier_scores.py
}
JOIN_SUBCOSTS = {
    "pitch jump": JoinSubcost(lambda a, b: np.fmax(_apart(a.pitch, b.pitch), 0), Measure.PITCH),
    "energy jump": JoinSubcost(lambda a, b: _apart(a.level, b.level), Measure.ENERGY),
    "spectral jump": JoinSubcost(_spectral_jump, Measure.EDGE_SPECTRUM),
    "voicing jump": JoinSubcost(_voicing_jump),
}
