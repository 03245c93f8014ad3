"""F0 tracking: finding the voiced stretches of a sound, and their rough F0.

Peaks of the normalised cross-correlation are the candidates, and the cheapest path through them and
an unvoiced state decides, as in Talkin's RAPT (1995).
"""

import numpy as np

from engine.analysis.pitch.local_voice import LocalVoice, local_voice
from engine.analysis.pitch.periodicity import (
    HOP,
    LOW_RATE,
    PER_OCTAVE_DOWN,
    STEP,
    Peaks,
    find_peaks,
    levels,
    strongest,
)
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.signal.resample import resample
from engine.speech.arrays import Bools, Floats, Ints, Samples, runs_of
from engine.speech.audio import Audio, mono
from engine.speech.curve import Curve, decibels

RATE = 16_000  # the sample rate at which pitch is analysed
_CANDIDATES = 6
_RUMBLE, _TOP = 60, 900  # hertz; the band in which periodicity is judged

# The costs are in units of correlation, for one frame.
_THRESHOLD = 0.5  # the correlation at which voiced and unvoiced cost the same, in quiet sound
_QUIET = -30  # decibels below the peak
_PER_DECIBEL = 0.02  # quieter sound needs more correlation, and louder sound less
_MOST_RELIEF = 0.25
_PER_DECIBEL_OF_HISS = 0.01  # of the whole sound over its low band
_ABOVE_BACKGROUND = 4  # decibels
_PER_OCTAVE_JUMP = 1.5
_SWITCH = 0.45
_PER_OCTAVE_UNDER, _PER_OCTAVE_OVER = 0.3, 0.6  # outside the range of the voice nearby
_LONE_THRESHOLD = 0.6  # the lowest threshold with no clear voice nearby, as in whisper
_NEARBY = 0.5  # seconds
_BESIDE = 0.1  # seconds from a clear stretch, within which its range is trusted


def analysed(audio: Audio) -> Samples:
    """Return the samples for pitch analysis: mono, at `RATE`."""
    return resample(mono(audio.samples), audio.rate, RATE)


def voiced_stretches(
    samples: Samples, ranges: PitchRanges, peak: float
) -> tuple[list[Curve], Curve]:
    """Track F0 through at least 20 ms of mono `samples` at `RATE`.

    Return F0 in hertz through each voiced stretch, and the peak amplitude of whoever is speaking.
    """
    low = band(resample(samples, RATE, LOW_RATE), LOW_RATE, _RUMBLE, _TOP)
    frames = len(low) // HOP
    times = (np.arange(frames) + 0.5) * STEP
    level, whole = levels(low, HOP, frames), levels(samples, 2 * HOP, frames)
    # Hum is as periodic as any vowel, so it is recognised by being as quiet as the pauses.
    pauses = min(np.percentile(level, 5) + _ABOVE_BACKGROUND, float(decibels(peak**2)) + _QUIET)
    audible = level >= pauses
    peaks = find_peaks(low)
    voice = local_voice(peaks, whole, audible, peak)
    hertz, strength = strongest(_in_range(peaks, voice, ranges.at(times)), frames, _CANDIDATES)
    costs = 1 - strength + PER_OCTAVE_DOWN * np.log2(hertz[:, :1] / hertz)
    unvoiced = 1 - _thresholds(level, whole, audible, voice)
    path = _cheapest_path(np.column_stack([costs, unvoiced]), _transitions(hertz))
    stretches = [
        Curve(times[start:stop], hertz[np.arange(start, stop), path[start:stop]])
        for start, stop in runs_of(path < _CANDIDATES)
    ]
    return stretches, Curve(times, voice.peak)


def band(samples: Samples, rate: int, low: float, high: float) -> Samples:
    """Band-pass filter between `low` and `high` hertz, with gentle slopes and no delay."""
    size = (len(samples) + rate // 20) // 2048 * 2048 + 2048
    hertz = np.fft.rfftfreq(size, 1 / rate).astype(np.float32)
    gain = (1 - 1 / (1 + (hertz / low) ** 4)) / np.sqrt(1 + (hertz / high) ** 4)
    spectrum = np.fft.rfft(samples - samples.mean(), size)
    return np.asarray(np.fft.irfft(spectrum * gain, size)[: len(samples)], np.float32)


def _in_range(peaks: Peaks, voice: LocalVoice, limits: Floats) -> Peaks:
    """Drop the peaks outside a user's `limits`. Elsewhere, weaken those that are unlike `voice`."""
    frame, hertz = peaks.frame, peaks.hertz
    floor, ceiling = limits[frame].T
    automatic = np.isnan(floor)
    under = automatic * np.maximum(np.log2(voice.floor[frame] / hertz), 0)
    over = automatic * np.maximum(np.log2(hertz / voice.ceiling[frame]), 0)
    # A voice that starts or stops loses its periodicity as fast as a formant does.
    expected = (under + over == 0) & (voice.distance[frame] < _BESIDE)
    strength = np.where(expected, peaks.height, peaks.strength)
    strength -= _PER_OCTAVE_UNDER * under + _PER_OCTAVE_OVER * over
    return peaks._replace(strength=strength).where(~((hertz < floor) | (hertz > ceiling)))


def _thresholds(low: Floats, whole: Floats, audible: Bools, voice: LocalVoice) -> Floats:
    """Return the correlation that each frame needs to be voiced: more if it is quiet or hissy."""
    quiet = _PER_DECIBEL * (_QUIET - low + decibels(voice.peak**2))
    least = np.where(voice.distance < _NEARBY, _THRESHOLD - _MOST_RELIEF, _LONE_THRESHOLD)
    hiss = _PER_DECIBEL_OF_HISS * (whole - low)
    return np.asarray(np.maximum(_THRESHOLD + quiet, least) + hiss + ~audible)


def _transitions(hertz: Floats) -> Floats:
    """Return the transition costs as (frame, state, previous state). The last state is unvoiced."""
    octaves = np.log2(hertz)
    costs = np.full((len(hertz) - 1, _CANDIDATES + 1, _CANDIDATES + 1), _SWITCH)
    costs[:, :-1, :-1] = _PER_OCTAVE_JUMP * np.abs(octaves[1:, :, None] - octaves[:-1, None])
    costs[:, -1, -1] = 0
    return costs


def _cheapest_path(costs: Floats, transitions: Floats) -> Ints:
    steps = transitions + costs[1:, :, None]
    total = costs[0]
    for step in steps:
        step += total
        total = np.minimum.reduce(step, 1)
    path = [int(total.argmin())]
    for origins in steps.argmin(2)[::-1].tolist():
        path.append(origins[path[-1]])
    return np.array(path[::-1])
