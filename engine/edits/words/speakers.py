"""Telling whether words of two recordings are said by the same person."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.alignment.speakers.voice_features import phone_cepstra
from engine.analysis.trace import Track
from engine.document.model import RecordedSource
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.errors import ignore
from engine.speech.missing_sound import MissingSound
from engine.speech.tiers import IntervalTier, Span

_UNNAMED = re.compile(r"(Speaker \d+)?")
_SAME_PITCH = 3.0  # semitones between two recordings' usual pitch
_SAME_SPECTRUM = 0.13  # the mean squared difference of their cepstra, over the variance of each
_CHANCE = 2.0  # that difference times the number of phones, as a short sample shows it by chance
_LEAST_VARIANCE = 0.01
_EXCERPTS, _EXCERPT_LENGTH = 4, 6.0  # seconds


class Speaker(NamedTuple):
    """Someone who speaks in a recording, by the `name` of their tiers, which may be empty."""

    recording: RecordedSource
    name: str

    def is_same_as(self, other: "Speaker") -> bool:
        """Go by their names. Between recordings that do not name both, go by their voices."""
        is_unnamed = any(_UNNAMED.fullmatch(each.name) for each in (self, other))
        if self.recording is other.recording or not is_unnamed:
            return self.name.casefold() == other.name.casefold()
        (pitch, ours), (their_pitch, theirs) = _sample(self), _sample(other)
        if not (abs(pitch - their_pitch) < _SAME_PITCH and len(ours) and len(theirs)):
            return False
        variance = (ours.var(0) + theirs.var(0)) / 2 + _LEAST_VARIANCE
        apart = np.mean((ours.mean(0) - theirs.mean(0)) ** 2 / variance)
        return bool(apart < _SAME_SPECTRUM + _CHANCE * (1 / len(ours) + 1 / len(theirs)))


def speakers_of(recordings: Iterable[RecordedSource]) -> list[Speaker]:
    """List everyone who has words. Of several versions of one file, only the first counts."""
    files: dict[object, RecordedSource] = {}
    for each in recordings:
        if not isinstance(each.speech.sound, MissingSound):
            files.setdefault((each.path, each.selection), each)
    return [Speaker(r, name) for r in files.values() for name in r.speech.labels.word_tiers]


@lru_cache(32)
def _sample(speaker: Speaker) -> tuple[float, Floats]:
    """Measure some excerpts: their median pitch in semitones, and their louder phones' cepstra."""
    speech, rate = speaker.recording.speech, speaker.recording.speech.sound.rate
    words = speech.labels.word_tiers[speaker.name]
    phones = speech.labels.phone_tiers.get(speaker.name, words)
    starts, end = words.edges[:-1][~words.pauses], 0.0
    pitch, cepstra, levels = [], [], []
    for start in starts[np.arange(_EXCERPTS) * len(starts) // _EXCERPTS].tolist():
        if start < end:
            continue
        span = Span(start, end := min(start + _EXCERPT_LENGTH, speech.span.end))
        trace = speech.acoustics.trace(Track.PITCH, span).within(span)
        pitch.append(trace.values[~words.pauses[np.searchsorted(words.edges[1:-1], trace.times)]])
        audio = Audio(speech.sound.read(round(start * rate), round(end * rate)), rate)
        measured = phone_cepstra(
            audio, _excerpt(words, span).spoken(), _excerpt(phones, span), ignore
        )
        cepstra.append(measured.cepstra)
        levels.append(measured.levels)
    values, level = np.hstack(pitch), np.hstack(levels)
    if not (len(values) and len(level)):
        return np.nan, np.empty(0)
    return float(np.median(values)), np.vstack(cepstra)[level >= np.median(level)]


def _excerpt(tier: IntervalTier, span: Span) -> IntervalTier:
    inside = IntervalTier.of(tier.name, (tier[index] for index in tier.indices_in(span)), span)
    return IntervalTier(tier.name, inside.edges - span.start, inside.labels)
