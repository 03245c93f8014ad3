"""Changing the apparent speaker: the size of the vocal tract, and the height and range of F0."""

from collections.abc import Iterable

import numpy as np

from engine.analysis.trace import Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.shaping import NoPitchError, transformed
from engine.edits.timbre.formants import scale_formants
from engine.speech.curve import hertz, semitones
from engine.speech.tiers import Span

RANGE_LIMITS = (0.0, 4.0)


def change_speaker(
    edited: EditedSentence,
    span: Span,
    *,
    formants: float = 1.0,
    median: float | None = None,
    pitch_range: float = 1.0,
) -> EditedSentence:
    """Scale the formants, move the median F0 to `median` hertz, and scale the F0 range about it."""
    if median is not None or pitch_range != 1:
        old = pitch_median([(edited, span)])
        edited = move_register(edited, span, old, median or old, pitch_range)
    return edited if formants == 1 else scale_formants(edited, span, formants)


def pitch_median(parts: Iterable[tuple[EditedSentence, Span]]) -> float:
    """Return the F0 in hertz that these spans are above for half of their voiced time."""
    traces = [edited.traces(Track.PITCH, span) for edited, span in parts]
    original, result = (Trace.chained([each[side] for each in traces]) for side in (0, 1))
    if not len(result.values):
        raise NoPitchError
    periods = 1 / hertz(original.values)  # a trace has one value for each cycle of the source
    return float(hertz(np.quantile(result.values, 0.5, weights=periods, method="inverted_cdf")))


def move_register(
    edited: EditedSentence, span: Span, old: float, new: float, pitch_range: float
) -> EditedSentence:
    """Move an F0 of `old` hertz to `new`, and scale the melody's distance from it in semitones."""
    scale = np.array([pitch_range, 1, pitch_range])
    offset = np.array([0, 0, semitones(new) - pitch_range * semitones(old)])
    return transformed(edited, span, Track.PITCH, lambda terms: terms * scale + offset)
