"""The units that a factor may have, and conversions from the editor's own.

The editor's own units are seconds, semitones for F0, and otherwise those of `TRACKS`.
"""

import math

import numpy as np

from engine.analysis.trace import FORMANTS, Track
from engine.document.stimulus_design import Factor, FactorKind, Unit
from engine.speech.curve import hertz, semitones

MEASURED_TRACKS = (Track.PITCH, Track.ENERGY, *FORMANTS)
"""The tracks whose values a sound has by itself. The others are changes that were made to it."""

TIME_TOLERANCE = 0.005  # seconds
TOLERANCES = {
    Track.PITCH: 0.2,
    Track.ENERGY: 0.5,
    **dict.fromkeys(FORMANTS, 30.0),
    Track.FORMANT_SCALE: 0.5,
    Track.TILT: 0.5,
}
"""How far a measured value may be from the one that was asked for, without a warning."""

_TRACK_UNITS: dict[Track, tuple[Unit, ...]] = {
    Track.PITCH: ("st", "Hz", "ERB"),
    Track.ENERGY: ("dB",),
    **dict.fromkeys(FORMANTS, ("Hz", "st", "ERB")),
    Track.FORMANT_SCALE: ("st",),
    Track.TILT: ("dB/oct",),
}


def units_for(kind: FactorKind, track: Track) -> tuple[Unit, ...]:
    """List the units that a factor of this kind may have, the usual one first."""
    if kind in ("height", "level"):
        return _TRACK_UNITS.get(track, ("share",))
    return ("ms",) if kind == "time" else ("ms", "%") if kind == "duration" else ("share",)


def is_frequency(factor: Factor) -> bool:
    return "Hz" in units_for(factor.kind, factor.track)


def is_relative(factor: Factor) -> bool:
    """Return whether a factor's values are changes, as those in some units always are."""
    if factor.unit == "share":
        return False
    is_change = factor.kind == "level" and factor.track not in MEASURED_TRACKS
    return factor.relative or factor.unit == "%" or is_change


def to_asked(factor: Factor, value: float, base: float) -> float:
    """Write a `value` as the factor's are: in its unit, and as a change from `base` if relative."""
    if factor.unit == "%":
        return 100 * (value / base - 1)
    origin = in_unit(factor, base, factor.unit) if is_relative(factor) else 0
    return in_unit(factor, value, factor.unit) - origin


def from_asked(factor: Factor, asked: float, base: float) -> float:
    """Undo `to_asked`. The result is NaN for a frequency that is not above zero."""
    if factor.unit == "%":
        return base * (1 + asked / 100)
    value = asked + (in_unit(factor, base, factor.unit) if is_relative(factor) else 0)
    if not is_frequency(factor):
        return value / 1000 if factor.unit == "ms" else value
    with np.errstate(over="ignore"):
        if factor.unit != "Hz":
            erb = (np.power(10, value / 21.4) - 1) / 0.00437
            value = float(hertz(value) if factor.unit == "st" else erb)
    if value <= 0:
        return math.nan
    return float(semitones(value)) if factor.track is Track.PITCH else value


def in_unit(factor: Factor, value: float, unit: Unit) -> float:
    """Convert a value to `unit`. Semitones are above 100 Hz; ERBs are Glasberg and Moore's."""
    if not is_frequency(factor):
        return 1000 * value if unit == "ms" else value
    frequency = float(hertz(value)) if factor.track is Track.PITCH else value
    if unit == "ERB":
        return 21.4 * math.log10(1 + 0.00437 * frequency)
    return float(semitones(frequency)) if unit == "st" else frequency
