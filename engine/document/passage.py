"""What each step of rendering is given to work on."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.trace import Track
from engine.document.contour import OFFSET, Contour
from engine.document.tracks import TRACKS
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap


class Passage(NamedTuple):
    """One block of sound on its way through rendering, with `MARGIN` seconds on each side.

    `warp` maps frames of the whole source to frames of `audio`. `contours` has the edits that reach
    the passage, in source seconds, and no entry for a track that has none. `new_marks` finds the
    pitch marks of `audio`, once it has new pitch or timing.
    """

    audio: Audio
    acoustics: Acoustics
    warp: TimeMap
    contours: Mapping[Track, Contour]
    new_marks: Callable[[], Floats] | None = None

    def source_times(self, frames: Floats) -> Floats:
        """Return the source seconds that are heard at these frames of `audio`."""
        return self.warp.to_source(frames) / self.audio.rate

    def amounts(self, track: Track, frames: Floats) -> Floats:
        """Return the value of a track that is not measured, at these frames of `audio`."""
        terms = self.contours.get(track, Contour()).at(self.source_times(frames))
        return np.clip(terms[:, OFFSET], *TRACKS[track].limits)

    def marks(self) -> Floats:
        """Return the pitch marks of `audio`, in its frames."""
        if self.new_marks:
            return self.new_marks()
        first, last = self.warp.source[[0, -1]].tolist()
        rate = self.audio.rate
        marks = self.acoustics.marks(Span(first / rate, last / rate)) * rate
        return np.asarray(marks[(marks > first) & (marks < last)] - first)
