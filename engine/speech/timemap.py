"""Where each instant of a source falls in the result."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from engine.speech.arrays import Floats

Side = Literal["left", "right"]


@dataclass(frozen=True, eq=False)
class TimeMap:
    """A piecewise linear, non-decreasing map between times in a source and in a result.

    Where only `source` advances, sound is cut. Where only `result` does, a pause is inserted.
    There, one time maps to many, and `side` chooses the first or the last.
    """

    source: Floats
    result: Floats

    def to_result(self, times: ArrayLike, side: Side = "right") -> Floats:
        return _interpolate(times, self.source, self.result, side)

    def to_source(self, times: ArrayLike, side: Side = "right") -> Floats:
        return _interpolate(times, self.result, self.source, side)

    def then(self, later: "TimeMap") -> "TimeMap":
        """Compose two maps: this one, followed by `later`."""
        middle = np.union1d(self.result, later.source)
        sides: tuple[Side, Side] = ("left", "right")
        source = np.column_stack([self.to_source(middle, side) for side in sides]).ravel()
        result = np.column_stack([later.to_result(middle, side) for side in sides]).ravel()
        new = np.r_[True, (np.diff(source) > 0) | (np.diff(result) > 0)]
        return TimeMap(source[new], result[new])


def _interpolate(times: ArrayLike, known: Floats, partners: Floats, side: Side) -> Floats:
    times = np.asarray(times, float)
    found = np.asarray(np.interp(times, known, partners))  # where points coincide, gives the last
    if side == "right":
        return found
    first = np.minimum(np.searchsorted(known, times), len(known) - 1)
    return np.where(known[first] == times, partners[first], found)
