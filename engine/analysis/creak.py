"""Creak: glottal pulses too irregular for an F0 tracker, found one by one."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.analysis.voicing import RATE
from engine.speech.arrays import Floats, Ints, Samples, runs_of
from engine.speech.curve import amplitude
from engine.speech.marks import LONGEST_PERIOD

_BLOCK = RATE // 1000  # power is measured each millisecond
_APART = 5  # blocks; a pulse is the loudest for so long on both sides
_QUIET = -32  # decibels below the peak
_RISE = 3  # the power of a pulse over that just before it
_ALIKE = 0.65  # the correlation of two neighbouring pulses
_BEFORE, _AFTER = 2 * _BLOCK, 4 * _BLOCK  # the frames of a pulse that are compared
_SLACK = 3 * _BLOCK // 2
_HISS = 0.5  # the most power in the steps between samples, over that of the samples


def creaks(samples: Samples, peak: float) -> list[Floats]:
    """Seconds: each run of sudden pulses that are alike. Low modal voice is among them."""
    margin = 2 * _APART * _BLOCK
    padded = np.pad(samples - samples.mean(), margin)
    pulses = _pulses(padded, peak)
    if len(pulses) < 2:
        return []
    linked = (np.diff(pulses) <= LONGEST_PERIOD * RATE) & (_likeness(padded, pulses) > _ALIKE)
    return [(pulses[first : last + 1] - margin) / RATE for first, last in runs_of(linked)]


def _pulses(samples: Samples, peak: float) -> Ints:
    blocks = samples[: len(samples) // _BLOCK * _BLOCK].reshape(-1, _BLOCK)
    power = np.convolve(np.vecdot(blocks, blocks) / _BLOCK, [0.25, 0.5, 0.25], "same")
    around = sliding_window_view(power, 2 * _APART + 1)
    own = around[:, _APART]
    found = np.flatnonzero((around.argmax(1) == _APART) & (own > (amplitude(_QUIET) * peak) ** 2))
    found = found[own[found] > _RISE * around[found, :_APART].min(1)] + _APART
    frames = found[:, None] * _BLOCK + np.arange(-_BLOCK, 2 * _BLOCK)
    energy = (samples[frames] - samples[frames - 1]) ** 2 + 1e-20
    centres = np.rint(np.vecdot(energy, frames) / energy.sum(1)).astype(int)
    return np.asarray(centres[energy.mean(1) < _HISS * power[found]])


def _likeness(samples: Samples, pulses: Ints) -> Floats:
    """The best correlation of each pulse with the next."""
    shapes = sliding_window_view(samples, _BEFORE + _AFTER)
    own = shapes[pulses[:-1, None] - _BEFORE]
    following = shapes[pulses[1:, None] - _BEFORE + np.arange(-_SLACK, _SLACK + 1, 2)]
    powers = np.vecdot(own, own) * np.vecdot(following, following)
    return np.asarray((np.vecdot(own, following) / np.sqrt(powers + 1e-30)).max(1))
