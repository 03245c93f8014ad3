"""What each track's values mean: their unit, their limits, and how finely they are edited."""

from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Trace, Track
from engine.document.contour import Contour
from engine.speech.curve import semitones


class TrackSpec(NamedTuple):
    """The properties of one track. All but `ramp` are in `unit`, which is empty for a share.

    `limits` bound the edited value (for energy, its change), though never a measured one. `ramp` is
    the seconds on each side of a span's edge over which an edit fades in. `finest` is a difference
    too small to hear, within which a drawn curve may be simplified.
    """

    unit: str
    limits: tuple[float, float]
    ramp: float
    finest: float


PITCH_LIMITS = (30.0, 1000.0)  # Hz
GAIN_LIMITS = (-90.0, 48.0)  # dB
_SHARE = TrackSpec("", (0.0, 1.0), 0.012, 0.01)

TRACKS = {
    Track.PITCH: TrackSpec("st", tuple(semitones(PITCH_LIMITS).tolist()), 0.012, 0.1),
    Track.ENERGY: TrackSpec("dB", GAIN_LIMITS, 0.005, 0.3),
    Track.F1: TrackSpec("Hz", (150.0, 1400.0), 0.012, 3.0),
    Track.F2: TrackSpec("Hz", (450.0, 3500.0), 0.012, 5.0),
    Track.F3: TrackSpec("Hz", (1200.0, 4500.0), 0.012, 8.0),
    Track.FORMANT_SCALE: TrackSpec("st", (-12.0, 12.0), 0.012, 0.05),
    Track.TILT: TrackSpec("dB/octave", (-12.0, 12.0), 0.012, 0.1),
    Track.BREATHINESS: _SHARE,
    Track.CREAK: _SHARE,
    Track.LOW_PASS: _SHARE,
    Track.HUM: _SHARE,
    Track.MORPH: _SHARE,
}


def heard(track: Track, contour: Contour, original: Trace) -> Trace:
    """Apply a contour to a trace, and clip the result to the limits of what can be rendered."""
    edited, values = contour.applied(original), original.values
    low, high = TRACKS[track].limits
    if track is Track.ENERGY:
        limits = values + low, values + high
    else:
        limits = np.minimum(low, values), np.maximum(high, values)
    return edited._replace(values=np.clip(edited.values, *limits))
