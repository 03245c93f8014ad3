"""Where each instant of a source falls in the result."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from engine.speech.arrays import Floats

Side = Literal["left", "right"]


@dataclass(frozen=True, eq=False)
class TimeMap:
    """Pairs of corresponding times, joined by straight lines. Neither array ever falls.

    Where only `source` advances, sound is cut. Where only `result` does, a pause is inserted.
    There, one time has many partners: `side` chooses the first or the last.
    """

    source: Floats
    result: Floats

    def to_result(self, times: ArrayLike, side: Side = "right") -> Floats:
        return _follow(times, self.source, self.result, side)

    def to_source(self, times: ArrayLike, side: Side = "right") -> Floats:
        return _follow(times, self.result, self.source, side)

    def then(self, later: "TimeMap") -> "TimeMap":
        """This map, followed by `later`."""
        middle = np.union1d(self.result, later.source)
        sides: tuple[Side, Side] = ("left", "right")
        source = np.column_stack([self.to_source(middle, side) for side in sides]).ravel()
        result = np.column_stack([later.to_result(middle, side) for side in sides]).ravel()
        new = np.r_[True, (np.diff(source) > 0) | (np.diff(result) > 0)]
        return TimeMap(source[new], result[new])


def _follow(times: ArrayLike, known: Floats, partners: Floats, side: Side) -> Floats:
    times = np.asarray(times, float)
    found = np.asarray(np.interp(times, known, partners))  # the last, of equal points
    if side == "right":
        return found
    first = np.minimum(np.searchsorted(known, times), len(known) - 1)
    return np.where(known[first] == times, partners[first], found)
