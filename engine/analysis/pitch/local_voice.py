"""The F0 range and the loudness of the voice that is speaking in each frame.

Both come from the *clear stretches* nearby: those so periodic and steady that their F0 can be
read with no range at all. They guide the tracker through the doubtful frames around them.
"""

from typing import NamedTuple

import numpy as np

from engine.analysis.pitch.periodicity import STEP, Peaks, strongest
from engine.analysis.pitch.pitch_ranges import WIDEST, PitchRange
from engine.speech.arrays import Bools, Floats, Ints, runs_of
from engine.speech.curve import amplitude

_CLEAR = 0.72  # the least correlation in a clear stretch
_LOWEST_FORMANT = 280  # hertz
_SURE = 0.87  # a correlation that a formant excited by noise cannot sustain
_SHORTEST = 6  # steps between frames
_GLIDE = 0.1  # octaves in one step, at the most
_RANGE_REACH = 0.5  # seconds beyond the nearest clear stretch, within which others count too
_BELOW, _ABOVE = 0.8, 1.3  # the range, as multiples of those stretches' lowest and highest F0
_UNKNOWN = PitchRange(WIDEST.floor, 400)
_LEVEL_REACH = 1.0  # seconds, as `_RANGE_REACH`
_LEVEL_HOLD = 0.1  # seconds for which a loud voice masks a quiet one
_HEADROOM = 18  # decibels from the level of a vowel to the highest sample of its speaker
_SOFTEST = -30  # decibels; the peak of the quietest voice, against that of the recording


class LocalVoice(NamedTuple):
    """Each frame's likely F0 range, peak amplitude, and seconds to the nearest clear stretch."""

    floor: Floats
    ceiling: Floats
    peak: Floats
    distance: Floats


def local_voice(peaks: Peaks, level: Floats, audible: Bools, peak: float) -> LocalVoice:
    """Estimate the voice from the `audible` frames. `level` is in decibels, for each frame."""
    frames = len(level)
    hertz, strength = (best[:, 0] for best in strongest(peaks, frames, 1))
    clear = (strength > _CLEAR) & audible
    runs = _steady_runs(hertz, clear)
    # A whisper's narrow formant can look clear by chance, so high F0 needs more correlation.
    high = hertz > _LOWEST_FORMANT
    if not len(_steady_runs(hertz, clear & high & (strength > _SURE))):
        runs = _steady_runs(hertz, clear & ~high)
    if not len(runs):
        return LocalVoice(*(np.full(frames, value, float) for value in (*_UNKNOWN, peak, np.inf)))
    parts = [slice(first, last + 1) for first, last in runs]
    lowest, highest, loudest = np.array(
        [(hertz[part].min(), hertz[part].max(), level[part].max()) for part in parts]
    ).T[..., None]

    # From here on, there is a row for each clear stretch and a column for each frame.
    until, since = runs[:, :1] - np.arange(frames), np.arange(frames) - runs[:, 1:]
    distances = STEP * np.maximum(np.maximum(until, since), 0)
    nearest = distances.min(0)
    around = distances <= nearest + _RANGE_REACH
    floor = _BELOW * np.where(around, lowest, np.inf).min(0)
    ceiling = _ABOVE * np.where(around, highest, 0).max(0)

    # Take the quieter side, so that a soft speaker keeps their level up to a loud one's turn.
    near = distances <= nearest + _LEVEL_REACH
    before, after, beside = (
        np.where(chosen, loudest, -np.inf).max(0)
        for chosen in (near & (until <= 0), near & (since <= 0), distances <= nearest + _LEVEL_HOLD)
    )
    own_peak = amplitude(np.maximum(np.minimum(before, after), beside) + _HEADROOM)
    return LocalVoice(floor, ceiling, own_peak.clip(peak * amplitude(_SOFTEST), peak), nearest)


def _steady_runs(hertz: Floats, chosen: Bools) -> Ints:
    """Return the first and last frame of each long enough run of chosen frames with no jump."""
    runs = runs_of(chosen[1:] & chosen[:-1] & (np.abs(np.diff(np.log2(hertz))) < _GLIDE))
    return np.asarray(runs[np.diff(runs)[:, 0] >= _SHORTEST])
