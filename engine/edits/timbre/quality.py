"""Setting voice quality over a span, and removing the words while keeping the prosody."""

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.shaping import transformed
from engine.signal.spectral_gains import low_pass_amount
from engine.speech.curve import hertz
from engine.speech.tiers import Span

USUAL_CUTOFF = 400.0  # Hz
_ABOVE_F0 = 1.2


def set_amount(edited: EditedSentence, span: Span, track: Track, amount: float) -> EditedSentence:
    """Give a track that is not measured, such as tilt or breathiness, one value over `span`."""
    level = np.array([1, 1, amount])
    return transformed(edited, span, track, lambda terms: np.tile(level, (len(terms), 1)))


def low_pass(edited: EditedSentence, span: Span, cutoff: float | None = None) -> EditedSentence:
    """Remove what is above `cutoff` hertz, which by default is `cutoff_for` the span."""
    amount = low_pass_amount(cutoff or cutoff_for(edited, span))
    return set_amount(edited, span, Track.LOW_PASS, amount)


def cutoff_for(edited: EditedSentence, span: Span) -> float:
    """Return the usual cutoff in hertz, or a higher one if the voice's F0 would not pass that."""
    pitch = edited.trace(Track.PITCH, span).shape
    highest = float(hertz(np.percentile(pitch, 95))) if len(pitch) else 0
    return max(USUAL_CUTOFF, round(_ABOVE_F0 * highest, -1))


def hum(edited: EditedSentence, span: Span) -> EditedSentence:
    """Replace the speech with a hum that has its pitch, timing and loudness."""
    return set_amount(edited, span, Track.HUM, 1)
