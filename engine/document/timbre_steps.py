"""The steps of rendering that change timbre."""

from collections.abc import Callable
from typing import NamedTuple

from engine.analysis.trace import Track
from engine.document.filter_steps import SPECTRUM, with_low_pass, with_new_spectrum
from engine.document.harmonic_steps import VOICE_QUALITY, with_morphed_spectrum, with_voice_quality
from engine.document.passage import Passage
from engine.speech.arrays import Samples
from engine.speech.audio import Audio


class Step(NamedTuple):
    """A function that renders some `tracks`, and is called where any of them is edited.

    It returns as many frames as it is given, and leaves those that no edit reaches as they are.
    """

    tracks: tuple[Track, ...]
    render: Callable[[Passage], Samples]


BEFORE_PROSODY: tuple[Step, ...] = (
    Step(SPECTRUM, with_new_spectrum),
    Step((Track.MORPH,), with_morphed_spectrum),
)
"""The steps that change the source, before its pitch and timing are changed."""

AFTER_PROSODY: tuple[Step, ...] = (
    Step(VOICE_QUALITY, with_voice_quality),
    Step((Track.LOW_PASS,), with_low_pass),
)
"""The steps that change the sound once it has its new pitch and timing, before its gain."""


def after_steps(passage: Passage, steps: tuple[Step, ...]) -> Audio:
    """Return the passage's sound after those of the steps that it has edits for."""
    for step in steps:
        if any(track in passage.contours for track in step.tracks):
            passage = passage._replace(audio=Audio(step.render(passage), passage.audio.rate))
    return passage.audio
