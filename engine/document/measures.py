"""Measuring the duration, mean F0 and mean energy of a span or a phone."""

from typing import NamedTuple

import numpy as np

from engine.analysis.trace import PROSODY, Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.speech.curve import decibels, hertz
from engine.speech.tiers import Span


class Measures(NamedTuple):
    """A span's duration, mean `pitch` in hertz and mean `energy` in decibels; NaN if absent."""

    seconds: float
    pitch: float
    energy: float


class PhoneMeasures(NamedTuple):
    """One phone's span, label and word, with its measures after editing."""

    span: Span
    label: str
    word: str
    measures: Measures


def mean_of(track: Track, trace: Trace) -> float:
    """Return the mean of the values; for energy, the mean power in decibels."""
    if not len(trace.values):
        return float("nan")
    if track is not Track.ENERGY:
        return float(trace.values.mean())
    return float(decibels(np.mean(10 ** (trace.values / 10))))


def measure(edited: EditedSentence, span: Span, *, wait: bool = True) -> tuple[Measures, Measures]:
    """Return the measures of `span` before and after the edits."""
    pitch, energy = (
        [mean_of(track, trace) for trace in edited.traces(track, span, wait=wait)]
        for track in PROSODY
    )
    seconds = edited.source_span(span).length, span.length
    original, result = map(Measures, seconds, hertz(pitch).tolist(), energy)
    return original, result


def row_at(edited: EditedSentence, index: int, *, wait: bool = True) -> PhoneMeasures:
    segment, words = edited.segments[index], edited.speech.labels.words
    word = ""
    if words and not edited.segments.pauses[index]:
        word = words[words.index_at(edited.source_span(segment.span).middle)].label
    return PhoneMeasures(
        segment.span, segment.label, word, measure(edited, segment.span, wait=wait)[1]
    )
