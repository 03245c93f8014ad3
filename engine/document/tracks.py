"""What each track's values mean: their unit, their limits, and how finely they are edited."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import FORMANTS, Trace, Track
from engine.document.contour import OFFSET, Contour
from engine.speech.arrays import Floats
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
_FORMANT_GAP = 150.0  # Hz; formants that are any nearer merge into one peak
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


def formant_factors(contours: Mapping[Track, Contour], times: Floats) -> Floats:
    """Return the factor by which all formants are scaled at each of the `times`."""
    amounts = contours.get(Track.FORMANT_SCALE, Contour()).at(times)[:, OFFSET]
    return np.asarray(2 ** (amounts.clip(*TRACKS[Track.FORMANT_SCALE].limits) / 12))


def scaled_formant(contours: Mapping[Track, Contour], original: Trace) -> Trace:
    factors = formant_factors(contours, original.times)
    return original._replace(values=original.values * factors, shape=original.shape * factors)


def heard_formants(contours: Mapping[Track, Contour], originals: Sequence[Trace]) -> list[Trace]:
    """Scale the traces of F1, F2 and F3, apply each one's contour, and keep them from crossing.

    A formant that is moved pushes one that is not, and two that are both moved give way in part.
    """
    scaled = [scaled_formant(contours, each) for each in originals]
    edited = [
        heard(t, contours.get(t, Contour()), s) for t, s in zip(FORMANTS, scaled, strict=True)
    ]
    before, after = (np.array([each.values for each in traces]) for traces in (scaled, edited))
    gaps, moves = np.minimum(np.diff(before, axis=0), _FORMANT_GAP), np.abs(after - before) + 1e-9
    for lower in (0, 1):
        overlap = np.maximum(after[lower] + gaps[lower] - after[lower + 1], 0)
        after[lower] -= overlap * moves[lower + 1] / (moves[lower] + moves[lower + 1])
        after[lower + 1] = np.maximum(after[lower + 1], after[lower] + gaps[lower])
        moves[lower + 1] = np.maximum(moves[lower + 1], np.abs(after - before)[lower + 1])
    after[0] = np.minimum(after[0], after[1] - gaps[0])
    return [
        each._replace(values=values, shape=each.shape + values - each.values)
        for each, values in zip(edited, after, strict=True)
    ]
