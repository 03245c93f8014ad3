"""The methods that change the pitch and timing of speech, and what rendering needs of them."""

from typing import Literal, Protocol

from engine.signal.hnm import hnm
from engine.signal.psola import psola
from engine.speech.arrays import Floats, Samples
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError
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


ResynthesisName = Literal["psola", "hnm"]
RESYNTHESES: dict[ResynthesisName, Resynthesis] = {"psola": psola, "hnm": hnm}


def resynthesis_named(text: str) -> ResynthesisName:
    """Return the name of a method as a user typed it, or raise `EntonaError`."""
    for name in RESYNTHESES:
        if name == text.strip().lower():
            return name
    raise EntonaError("There is no resynthesis called “{name}”; choose psola or hnm.", name=text)
