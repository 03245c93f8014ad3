"""Pitch marks, from Praat's autocorrelation F0 (Boersma, 1993) and its waveform matching."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from engine.signal.resample import resample
from engine.speech.arrays import Floats, Samples, runs_of
from engine.speech.audio import Audio, mono
from engine.speech.marks import LONGEST_PERIOD, voiced_periods

_RATE = 16_000
_SILENCE = 0.02  # of the recording's peak


class PitchRange(NamedTuple):
    floor: float
    ceiling: float


_WIDEST = PitchRange(1 / LONGEST_PERIOD, 1000)


def pitch_range(excerpts: Iterable[Audio]) -> PitchRange:
    """A speaker's range, from the quartiles of a first pass. It keeps octave errors out."""
    found = [np.empty(0)]
    for excerpt in excerpts:
        pitch = _praat_sound(excerpt).to_pitch_ac(
            0.02, _WIDEST.floor, pitch_ceiling=_WIDEST.ceiling
        )
        found.append(pitch.selected_array["frequency"])
    hertz = np.concatenate(found)
    if np.count_nonzero(hertz) < 5:
        return PitchRange(60, 600)
    low, high = np.percentile(hertz[hertz > 0], [25, 75])
    return PitchRange(max(0.6 * low, _WIDEST.floor), 2.2 * high)


def find_marks(audio: Audio, speaker: PitchRange, peak: float) -> Floats:
    """Seconds. `peak` is that of the whole recording, against which silence is judged."""
    from parselmouth.praat import call

    sound = _praat_sound(audio)
    samples = sound.values[0]
    own_peak = np.abs(samples - samples.mean()).max()
    if own_peak <= _SILENCE * peak or own_peak < 1e-6:
        return np.empty(0)
    pitch = sound.to_pitch_ac(
        0.01,
        speaker.floor,
        pitch_ceiling=speaker.ceiling,
        silence_threshold=_SILENCE * peak / own_peak,
    )
    pulses = call([sound, pitch], "To PointProcess (cc)")
    if call(pulses, "Get number of points") < 3:
        return np.empty(0)
    # Praat puts a sample's time in its middle; here it is at its start.
    marks = call(pulses, "To Matrix").values[0] - 0.5 / _RATE
    marks = _on_the_energy(marks, samples)
    return marks[(marks > 0) & (marks < audio.duration)]


def _praat_sound(audio: Audio) -> Any:
    import parselmouth

    samples = resample(mono(audio.samples), audio.rate, _RATE)
    shortest = round(4 * LONGEST_PERIOD * _RATE)  # Praat refuses less than three periods
    return parselmouth.Sound(np.pad(samples, (0, max(shortest - len(samples), 0))), _RATE)


def _on_the_energy(marks: Floats, samples: Samples) -> Floats:
    """Each voiced stretch, moved to where its cycles have their energy.

    Praat starts each stretch from whichever peak is highest. With one phase for all, cycles from
    different recordings meet in step, and PSOLA's windows are centred on the pulse.
    """
    energy = np.diff(samples, prepend=samples[0]) ** 2
    moved = [np.empty(0)]
    for first, last in runs_of(voiced_periods(marks)):
        run = marks[first : last + 1]
        frames = np.arange(*np.clip(np.rint(run[[0, -1]] * _RATE).astype(int), 0, len(energy)))
        phase = np.interp(frames / _RATE, run, np.arange(len(run)))
        turn = np.angle(energy[frames] @ np.exp(2j * np.pi * phase)) / (2 * np.pi)
        moved.append(run + turn * np.median(np.diff(run)))
    marks = np.sort(np.concatenate(moved))
    return marks[np.diff(marks, prepend=-1) > 0.0004]
