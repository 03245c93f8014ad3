"""Keeping bursts crisp: a sudden onset plays once at its original speed under any stretch."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.speech.arrays import Floats, runs_of
from engine.speech.audio import Audio, mono
from engine.speech.timemap import TimeMap

_STEP = 0.0025  # seconds
_RISE = 16.0  # times the power of the steps before: 12 dB
_BEFORE, _AFTER = 0.008, 0.018  # seconds that are held around an onset
_SLACK = 0.03  # seconds on each side that absorb the stretch that the burst is spared


def find_bursts(audio: Audio) -> Floats:
    """Return the frames at which high-frequency power rises suddenly."""
    step, memory = round(_STEP * audio.rate), 8  # a memory longer than any cycle of the voice
    slope = np.diff(mono(audio.samples))
    steps = slope[: len(slope) // step * step].reshape(-1, step)
    power = np.einsum("ij,ij->i", steps, steps)
    if len(power) < memory + 2:
        return np.empty(0)
    earlier = sliding_window_view(power[:-2], memory).max(1)
    sudden = power[memory + 1 :] > _RISE * earlier + 1e-5 * power.max()
    return (runs_of(sudden)[:, 0] + memory + 1.0) * step


def hold_bursts(warp: TimeMap, audio: Audio) -> TimeMap:
    """Return `warp` (in frames) with a slope of one over each burst. Its corners stay in place."""
    slopes = np.diff(warp.result) / np.diff(warp.source)
    if (slopes == 1).all():
        return warp
    before, after, slack = np.rint(np.array([_BEFORE, _AFTER, _SLACK]) * audio.rate)
    corners = dict(zip(warp.source, warp.result, strict=True))
    free_from = warp.source[0]
    for onset in find_bursts(audio):
        part = int(np.searchsorted(warp.source[1:-1], onset, "right"))
        first = max(onset - before - slack, warp.source[part], free_from)
        last = min(onset + after + slack, warp.source[part + 1])
        start, end = max(onset - before, first + 1), min(onset + after, last - 1)
        room = (last - first) * slopes[part] - (end - start)
        rest = (last - first) - (end - start)
        if slopes[part] == 1 or not start <= onset < end or room < rest / 4 or rest < slack / 2:
            continue
        origin, close = warp.to_result([first, last])
        shift = origin + (start - first) * room / rest - start
        corners |= {first: origin, start: start + shift, end: end + shift, last: close}
        free_from = last
    source, result = np.array(sorted(corners.items())).T
    return TimeMap(source, result)
