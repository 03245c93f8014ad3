"""Telling whether words of two recordings are said by the same person."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Track
from engine.document.model import RecordedSource
from engine.speech.missing_sound import MissingSound

_UNNAMED = re.compile(r"(Speaker \d+)?")
_SAME_PITCH = 3.0  # semitones between two recordings' usual pitch
_SAMPLED_WORDS = 40
_SAMPLED_RUNS = 4  # the words lie in runs, as pitch is analysed a phrase at a time


class Speaker(NamedTuple):
    """Someone who speaks in a recording, by the `name` of their tiers, which may be empty."""

    recording: RecordedSource
    name: str

    def is_same_as(self, other: "Speaker") -> bool:
        """Go by their names. Between recordings that do not name both, go by their pitch."""
        is_unnamed = any(_UNNAMED.fullmatch(each.name) for each in (self, other))
        if self.recording is other.recording or not is_unnamed:
            return self.name.casefold() == other.name.casefold()
        return abs(_usual_pitch(self) - _usual_pitch(other)) < _SAME_PITCH


def speakers_of(recordings: Iterable[RecordedSource]) -> list[Speaker]:
    """List everyone who has words. Of several versions of one file, only the first counts."""
    files: dict[object, RecordedSource] = {}
    for each in recordings:
        if not isinstance(each.speech.sound, MissingSound):
            files.setdefault((each.path, each.selection), each)
    return [Speaker(r, name) for r in files.values() for name in r.speech.labels.word_tiers]


@lru_cache(32)
def _usual_pitch(speaker: Speaker) -> float:
    """Return the median pitch of a sample of the speaker's words, in semitones, or else NaN."""
    speech = speaker.recording.speech
    words = speech.labels.word_tiers[speaker.name]
    runs = np.array_split(np.flatnonzero(~words.pauses), _SAMPLED_RUNS)
    spans = [words[i].span for run in runs for i in run[: _SAMPLED_WORDS // _SAMPLED_RUNS].tolist()]
    values = np.hstack([speech.acoustics.trace(Track.PITCH, s).within(s).values for s in spans])
    return float(np.median(values)) if len(values) else np.nan
