"""The units in which a target's value is shown and typed."""

from typing import NamedTuple

import numpy as np

from editor.timeline.scales import DECIBELS, PITCH_SCALES, Scale, linear_scale
from editor.timeline.timbre_tracks import TIMBRE_TRACKS
from editor.ui.translation import tr
from engine.analysis.trace import FORMANTS, Track
from engine.document.tracks import TRACKS
from engine.speech.curve import hertz, semitones

TRACK_NAMES = {Track.PITCH: "F0", Track.ENERGY: tr("Energy")} | {
    track: shown.name for track, shown in TIMBRE_TRACKS.items()
}
_LEVELS = (-100.0, 20.0)  # decibels


class ValueUnit(NamedTuple):
    """A unit, and the `scale` that converts a track's own values to it and back."""

    name: str
    scale: Scale
    decimals: int
    step: float

    def limits(self, track: Track) -> tuple[float, float]:
        own = _LEVELS if track is Track.ENERGY else TRACKS[track].limits
        low, high = self.scale.shown(own).round(self.decimals).tolist()
        return low, high


_PITCH_UNITS = (
    ValueUnit("Hz", PITCH_SCALES["Hertz"], 1, 2),
    ValueUnit("st", PITCH_SCALES["Semitones"], 2, 0.5),
    ValueUnit("ERB", PITCH_SCALES["ERB"], 2, 0.1),
)


def units_of(track: Track) -> tuple[ValueUnit, ...]:
    """Return the units that a track's values may be given in, the usual one first."""
    if track is Track.PITCH:
        return _PITCH_UNITS
    if track is Track.ENERGY:
        return (ValueUnit("dB", DECIBELS, 1, 1),)
    _, name, factor, decimals = TIMBRE_TRACKS[track]
    own = ValueUnit(name, linear_scale("", factor), decimals, 10 if decimals == 0 else 0.5)
    return (own, *map(_for_formants, _PITCH_UNITS[1:])) if track in FORMANTS else (own,)


def _for_formants(unit: ValueUnit) -> ValueUnit:
    """Adapt a unit of F0, which is held in semitones, to a track that is held in hertz."""
    _, shown, value = unit.scale
    scale = Scale("", lambda own: shown(semitones(np.maximum(own, 1))), lambda x: hertz(value(x)))
    return unit._replace(scale=scale)
