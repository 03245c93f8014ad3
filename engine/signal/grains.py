"""Planning PSOLA: which instant of the source sounds at which instant of the result.

Everything here is in frames. Voiced sound gets one grain for each cycle of the wanted pitch.
Unvoiced sound is copied where its speed is unchanged, and scattered at random where it is not,
since grains repeated at a steady distance would buzz.
"""

from typing import NamedTuple

import numpy as np

from engine.speech.arrays import Bools, Floats, runs_of
from engine.speech.timemap import TimeMap

NOISE_HOP = 0.006  # seconds between grains of noise
NOISE_SCATTER = 0.012  # the furthest, in seconds, that a grain of noise strays from its place


class Grains(NamedTuple):
    """The grains of a PSOLA plan: the frame of each in the `result` and in the `source`.

    `before` and `after` are the source's periods beside each grain; they are infinite in noise.
    """

    result: Floats
    source: Floats
    before: Floats
    after: Floats

    @classmethod
    def of_noise(cls, result: Floats, source: Floats) -> "Grains":
        endless = np.full(len(result), np.inf)
        return cls(result, np.rint(source - result) + result, endless, endless)

    @property
    def marks(self) -> Floats:
        """The pitch marks of the result."""
        return self.result[np.isfinite(np.minimum(self.before, self.after))]

    def unbroken(self) -> Bools:
        """Tell for each pair of neighbouring grains whether the source can be copied between them.

        Being unmoved is not enough: an octave lower, no cycle moves but every second one is
        dropped.
        """
        unmoved = np.abs(np.diff(self.source - self.result)) < 1e-3
        return np.asarray(unmoved & (np.diff(self.result) < self.after[:-1] + 1))


def plan_grains(marks: Floats, voiced: Bools, ratios: Floats, warp: TimeMap, rate: int) -> Grains:
    """Plan the grains of a sound, given its pitch `marks` and a time `warp`.

    `voiced` and `ratios` (of new pitch to old) have a value for each period between marks.
    """
    random = np.random.default_rng(0)
    plan = [Grains.of_noise(warp.result[:1], warp.source[:1])]
    end = Grains.of_noise(warp.result[-1:], warp.source[-1:])
    cycles = (
        _cycles(marks[first : last + 1], ratios[first:last], warp)
        for first, last in runs_of(voiced)
    )
    for grains in (*cycles, end):
        if grains is not end:
            free = (grains.result > plan[-1].result[-1] + 1) & (grains.result < end.result - 1)
            grains = Grains(*(column[free] for column in grains))
        if len(grains.result):
            plan += [_noise_between(plan[-1], grains, warp, rate, random), grains]
    return Grains(*map(np.concatenate, zip(*plan, strict=True)))


def _cycles(marks: Floats, ratios: Floats, warp: TimeMap) -> Grains:
    """Plan the grains of one voiced stretch."""
    times, unchanged_from = _new_marks(marks, ratios, warp)
    chosen = np.rint(np.interp(warp.to_source(times), marks, np.arange(len(marks)))).astype(int)
    # After the last change the source's own cycles follow on, moved by whole frames.
    shift = np.rint(times[-1] - marks[unchanged_from])
    times = np.r_[times[:-1], marks[unchanged_from:] + shift]
    chosen = np.r_[chosen[:-1], np.arange(unchanged_from, len(marks))]
    periods = np.pad(np.diff(marks), 1, "edge")
    before, after = periods[chosen], periods[chosen + 1]
    before[0] = after[-1] = np.inf
    return Grains(times, marks[chosen], before, after)


def _new_marks(marks: Floats, ratios: Floats, warp: TimeMap) -> tuple[Floats, int]:
    """Return the new pitch marks up to the last change, and the index of the old mark there."""
    periods = np.diff(marks)
    source = np.union1d(marks, warp.source[(warp.source > marks[0]) & (warp.source < marks[-1])])
    result = warp.to_result(source)
    period = np.searchsorted(marks, source[:-1], "right") - 1
    phase = np.r_[0, np.cumsum(np.diff(result) * ratios[period] / periods[period])]
    changed = period[(np.abs(np.diff(result - source)) > 1e-6) | (ratios[period] != 1)]
    last = int(changed[-1]) + 1 if len(changed) else 0
    whole = np.arange(np.floor(np.interp(marks[last], source, phase) + 0.5) + 1)
    one_more = result[-1] + periods[-1] / ratios[-1]
    return np.interp(whole, np.r_[phase, phase[-1] + 1], np.r_[result, one_more]), last


def _noise_between(
    before: Grains, after: Grains, warp: TimeMap, rate: int, random: np.random.Generator
) -> Grains:
    start, end = before.result[-1], after.result[0]
    count = max(round((end - start) / (NOISE_HOP * rate)), 1)
    hop = (end - start) / count
    steady = start + hop * np.arange(1, count)
    slope = (warp.to_result(warp.to_source(steady) + 0.5) - steady) * 2
    unsteady = np.abs(slope - 1) > 1e-3
    result = steady + unsteady * random.uniform(-0.3, 0.3, len(steady)) * hop
    source = warp.to_source(result)

    # Noise strays neither into the voice nor into a burst, which the warp holds at full speed.
    held = np.flatnonzero(np.abs(np.diff(warp.result) - np.diff(warp.source)) < 1e-6)
    limits = np.sort(
        np.r_[before.source[-1], warp.source[held], warp.source[held + 1], after.source[0]]
    )
    index = np.clip(np.searchsorted(limits, source), 1, len(limits) - 1)
    reach = NOISE_SCATTER * rate * np.clip(np.abs(slope - 1), 0, 1)
    low = np.maximum(source - reach, np.minimum(limits[index - 1] + hop, source))
    high = np.minimum(source + reach, np.maximum(limits[index] - hop, source))
    return Grains.of_noise(result, np.where(unsteady, random.uniform(low, high), source))
