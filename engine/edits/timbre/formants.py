"""Moving formants. The tools of `engine.edits.prosody.shaping` work on their tracks as well."""

import numpy as np

from engine.analysis.trace import FORMANTS, Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.shaping import NoPitchError, shift, transformed
from engine.speech.tiers import Span

SCALE_LIMITS = (0.5, 2.0)


def scale_formants(edited: EditedSentence, span: Span, factor: float) -> EditedSentence:
    """Multiply the frequency of every formant by `factor`, as a shorter vocal tract would."""
    for track in FORMANTS:
        if edited.sentence.edits.contour(track):  # what was drawn or added is in hertz
            edited = transformed(edited, span, track, lambda terms: terms * [1, 1, factor])
    return shift(edited, span, Track.FORMANT_SCALE, 12 * float(np.log2(factor)))


def formant_at_middle(edited: EditedSentence, span: Span, track: Track) -> float:
    """Return a formant in hertz at the middle of `span`, where vowels are usually measured."""
    trace = edited.trace(track, span)
    if not len(trace.times):
        raise NoPitchError
    return float(np.interp(span.middle, trace.times, trace.values))


def set_formant(edited: EditedSentence, span: Span, track: Track, hertz: float) -> EditedSentence:
    """Shift a formant over `span`, keeping its movement, so that it is `hertz` at the middle."""
    return shift(edited, span, track, hertz - formant_at_middle(edited, span, track))
