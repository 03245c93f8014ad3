"""What rendering needs of a method that changes the pitch and timing of speech."""

from typing import Protocol

from engine.speech.arrays import Floats, Samples
from engine.speech.audio import Audio
from engine.speech.timemap import TimeMap

MARGIN = 0.06
"""Seconds of source that lie on each side of the part to be changed."""


class Resynthesis(Protocol):
    """A function that resynthesizes the part of `source` that `warp` covers, such as `psola`.

    `marks` and `warp` are in frames, and the warp runs from result frame 0 with no cut or
    insertion. `ratios` multiplies the pitch of each period between marks. Where nothing changes the
    samples must be the source's, and so must the first and last, so that parts fit together.
    """

    def __call__(self, source: Audio, marks: Floats, ratios: Floats, warp: TimeMap) -> Samples: ...
