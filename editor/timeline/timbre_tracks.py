"""How the window names each timbre track, and in which unit it shows and takes its values."""

from typing import NamedTuple

from editor.ui.translation import tr
from engine.analysis.trace import FORMANTS, Track
from engine.document.tracks import TRACKS
from engine.signal.spectral_gains import low_pass_cutoff


class TimbreTrack(NamedTuple):
    """A track's name and unit. A value in that unit is `factor` times the engine's."""

    name: str
    unit: str
    factor: float = 1
    decimals: int = 0


TIMBRE_TRACKS = {
    Track.F1: TimbreTrack("F1", "Hz"),
    Track.F2: TimbreTrack("F2", "Hz"),
    Track.F3: TimbreTrack("F3", "Hz"),
    Track.FORMANT_SCALE: TimbreTrack(tr("Formant Scale"), "st", decimals=2),
    Track.TILT: TimbreTrack(tr("Tilt"), tr("dB/octave"), decimals=1),
    Track.BREATHINESS: TimbreTrack(tr("Breathiness"), "%", 100),
    Track.CREAK: TimbreTrack(tr("Creak"), "%", 100),
    Track.LOW_PASS: TimbreTrack(tr("Low-Pass"), "%", 100),
    Track.HUM: TimbreTrack(tr("Hum"), "%", 100),
    Track.MORPH: TimbreTrack(tr("Morphed Spectrum"), "%", 100),
}
UNMEASURED = tuple(track for track in TIMBRE_TRACKS if track not in FORMANTS)


def shown_limits(track: Track) -> tuple[float, float]:
    """Return a track's least and greatest value, in the unit that the window shows."""
    (low, high), factor = TRACKS[track].limits, TIMBRE_TRACKS[track].factor
    return low * factor, high * factor


def described(track: Track, value: float) -> str:
    """Return a value of the engine's as text, with the track's name and unit."""
    name, unit, factor, decimals = TIMBRE_TRACKS[track]
    number = f"{round(value * factor, decimals) + 0:.{decimals}f}".replace("-", "−")
    text = f"{name} {number} {unit}"
    if track is Track.FORMANT_SCALE:
        return f"{text} (×{2 ** (value / 12):.2f})"
    if track is Track.LOW_PASS and value > 0:
        return f"{text} ({low_pass_cutoff(value):.0f} Hz)"
    return text
