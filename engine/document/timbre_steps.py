"""The steps of rendering that change timbre, and what each is given to work on."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.trace import Track
from engine.document.contour import OFFSET, Contour
from engine.document.tracks import TRACKS
from engine.speech.arrays import Floats, Samples
from engine.speech.audio import Audio
from engine.speech.timemap import TimeMap


class Passage(NamedTuple):
    """One block of sound on its way through rendering, with `MARGIN` seconds on each side.

    `warp` maps frames of the whole source to frames of `audio`. `contours` has the edits that reach
    the passage, in source seconds, and no entry for a track that has none.
    """

    audio: Audio
    acoustics: Acoustics
    warp: TimeMap
    contours: Mapping[Track, Contour]

    def source_times(self, frames: Floats) -> Floats:
        """Return the source seconds that are heard at these frames of `audio`."""
        return self.warp.to_source(frames) / self.audio.rate

    def amounts(self, track: Track, frames: Floats) -> Floats:
        """Return the value of a track that is not measured, at these frames of `audio`."""
        terms = self.contours.get(track, Contour()).at(self.source_times(frames))
        return np.clip(terms[:, OFFSET], *TRACKS[track].limits)


class Step(NamedTuple):
    """A function that renders some `tracks`, and is called where any of them is edited.

    It returns as many frames as it is given, and leaves those that no edit reaches as they are.
    """

    tracks: tuple[Track, ...]
    render: Callable[[Passage], Samples]


BEFORE_PROSODY: tuple[Step, ...] = ()
"""The steps that change the source, before its pitch and timing are changed."""

AFTER_PROSODY: tuple[Step, ...] = ()
"""The steps that change the sound once it has its new pitch and timing, before its gain."""


def after_steps(passage: Passage, steps: tuple[Step, ...]) -> Audio:
    """Return the passage's sound after those of the steps that it has edits for."""
    for step in steps:
        if any(track in passage.contours for track in step.tracks):
            passage = passage._replace(audio=Audio(step.render(passage), passage.audio.rate))
    return passage.audio
