"""F0 as the pitch marks give it: one value for each cycle."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.speech.arrays import Bools, Floats, runs_of
from engine.speech.curve import semitones
from engine.speech.marks import voiced_periods

_MELODY_WIDTH = 0.025  # seconds; the deviation of the window that parts melody from microprosody


class Pitch(NamedTuple):
    """Values are semitones above 100 Hz, at the middle of each cycle.

    `melody` is `values` without the microprosody. `joined` tells whether the next cycle follows
    with no break.
    """

    times: Floats
    values: Floats
    melody: Floats
    joined: Bools

    @classmethod
    def of(cls, marks: Floats) -> "Pitch":
        runs = [marks[first : last + 1] for first, last in runs_of(voiced_periods(marks))]
        return cls.chained([_of_run(run) for run in runs])

    @classmethod
    def chained(cls, parts: Sequence["Pitch"]) -> "Pitch":
        nothing = cls(np.empty(0), np.empty(0), np.empty(0), np.empty(0, bool))
        return cls(*map(np.concatenate, zip(nothing, *parts, strict=True)))

    def where(self, chosen: Bools) -> "Pitch":
        joined = self.joined & np.r_[chosen[1:], False][: len(chosen)]
        return Pitch(self.times[chosen], self.values[chosen], self.melody[chosen], joined[chosen])

    def between(self, start: float, end: float) -> "Pitch":
        return self.where((self.times >= start) & (self.times <= end))


def _of_run(marks: Floats) -> Pitch:
    times, values = (marks[1:] + marks[:-1]) / 2, semitones(1 / np.diff(marks))
    steady = np.median(np.lib.stride_tricks.sliding_window_view(np.pad(values, 2, "reflect"), 5), 1)
    weights = np.exp(-0.5 * ((times[:, None] - times) / _MELODY_WIDTH) ** 2)
    joined = np.arange(len(times)) < len(times) - 1
    return Pitch(times, values, weights @ steady / weights.sum(1), joined)
