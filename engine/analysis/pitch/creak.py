"""Creak: glottal pulses too irregular for an F0 tracker, found one by one."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.pitch.voicing import RATE
from engine.speech.arrays import Floats, Ints, Samples, runs_of
from engine.speech.curve import Curve, amplitude
from engine.speech.marks import LONGEST_PERIOD

_BLOCK = RATE // 1000  # power is measured each millisecond
_APART = 5  # blocks; a pulse is the loudest point within this distance on both sides
_QUIET = -32  # decibels below the peak
_RISE = 3  # the power of a pulse over that just before it
_MIN_KURTOSIS = 5  # the least kurtosis of the prediction residual of pulses; that of noise is 3
_ORDER = 16
_NEARBY = 0.15  # seconds
_MIN_CORRELATION = 0.65  # the correlation of two neighbouring pulses
_BEFORE, _AFTER = 2 * _BLOCK, 4 * _BLOCK  # the frames of a pulse that are compared
_SLACK = 3 * _BLOCK // 2
_HISS = 0.5  # the highest ratio of the power of the differenced samples to that of the samples


def find_creak(samples: Samples, peak: Curve, voiced: Floats, ranges: PitchRanges) -> list[Floats]:
    """Find each run of sudden pulses that are alike, in seconds. Low modal voice is among them.

    `peak` is the peak amplitude of whoever is speaking. Away from the `voiced` marks, a run must
    be excited by spikes too, as the swells of a whisper are also sudden and alike.
    """
    margin = 2 * _APART * _BLOCK
    padded = np.pad(samples - samples.mean(), margin)
    pulses = _pulses(padded, Curve(peak.times + margin / RATE, peak.values))
    if len(pulses) < 2:
        return []
    linked = (np.diff(pulses) <= LONGEST_PERIOD * RATE) & (
        _pulse_correlations(padded, pulses) > _MIN_CORRELATION
    )
    times = (pulses - margin) / RATE
    (floor, ceiling), hertz = ranges.at(times[1:]).T, 1 / np.diff(times)
    linked &= ~((hertz < floor) | (hertz > ceiling))
    near = np.searchsorted(voiced, times - _NEARBY) < np.searchsorted(voiced, times + _NEARBY)
    runs = (slice(first, last + 1) for first, last in runs_of(linked))
    return [times[run] for run in runs if near[run].any() or _is_spiky(padded, pulses[run])]


def _is_spiky(samples: Samples, pulses: Ints) -> bool:
    """Tell glottal pulses from noise by what is left after linear prediction."""
    part = samples[pulses[0] - _APART * _BLOCK : pulses[-1] + _APART * _BLOCK].astype(float)
    rows = sliding_window_view(part, _ORDER + 1)
    weights = np.linalg.lstsq(rows[:, :-1], rows[:, -1])[0]
    power = (rows[:, -1] - rows[:, :-1] @ weights) ** 2
    return bool(np.mean(power**2) > _MIN_KURTOSIS * np.mean(power) ** 2)


def _pulses(samples: Samples, peak: Curve) -> Ints:
    blocks = samples[: len(samples) // _BLOCK * _BLOCK].reshape(-1, _BLOCK)
    power = np.convolve(np.vecdot(blocks, blocks) / _BLOCK, [0.25, 0.5, 0.25], "same")
    around = sliding_window_view(power, 2 * _APART + 1)
    found = np.flatnonzero(around.argmax(1) == _APART) + _APART
    before = around[found - _APART, :_APART]
    quiet = (amplitude(_QUIET) * peak.at(found * _BLOCK / RATE)) ** 2
    frames = found[:, None] * _BLOCK + np.arange(-_BLOCK, 2 * _BLOCK)
    energy = (samples[frames] - samples[frames - 1]) ** 2 + 1e-20
    centres = np.rint(np.vecdot(energy, frames) / energy.sum(1)).astype(int)
    loud = power[found] > np.maximum(quiet, _RISE * before.min(1))
    return np.asarray(centres[loud & (energy.mean(1) < _HISS * power[found])])


def _pulse_correlations(samples: Samples, pulses: Ints) -> Floats:
    """Return the best correlation of each pulse with the next."""
    shapes = sliding_window_view(samples, _BEFORE + _AFTER)
    own = shapes[pulses[:-1, None] - _BEFORE]
    following = shapes[pulses[1:, None] - _BEFORE + np.arange(-_SLACK, _SLACK + 1, 2)]
    powers = np.vecdot(own, own) * np.vecdot(following, following)
    return np.asarray((np.vecdot(own, following) / np.sqrt(powers + 1e-30)).max(1))
