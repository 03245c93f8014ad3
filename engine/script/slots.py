"""Fitting a line into a subtitle's time."""

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody import pacing
from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.speech.tiers import Span

_SLOWEST, _EXTREME, _FASTEST = 0.85, 1.4, 4.0  # rates
_LEAD = 0.02  # seconds of pause that are kept on each side, where sound rises and dies away


def fit_to_slot(edited: EditedSentence, notify: Notify) -> EditedSentence:
    """Make a sentence last as long as its slot. A short one is slowed a little, then padded."""
    if (slot := edited.sentence.slot) is None:
        raise EntonaError("This sentence has no slot; those come from a file of subtitles.")
    segments = edited.segments
    spoken = segments.spoken() or list(segments)
    words = Span(spoken[0].start, spoken[-1].end)
    room = max(slot.length - 2 * _LEAD, pacing.SHORTEST)
    needed = words.length / room
    if needed > _EXTREME:
        fate = (
            Message("so it runs over")
            if needed > _FASTEST
            else Message("shorten it or lengthen its slot")
        )
        title = shorten(edited.sentence.title)
        notify(
            Message(
                "“{title}” needs {needed:.1f} times its rate to last {length:.2f} s; {fate}.",
                title=title,
                needed=needed,
                length=slot.length,
                fate=fate,
            )
        )
    length = words.length / np.clip(needed, _SLOWEST, _FASTEST)
    rest = min(max(slot.length - length - _LEAD, _LEAD), pacing.LONGEST_PAUSE)
    edited = pacing.resize(edited, np.array([words.end, edited.span.end]), np.array([rest]), [True])
    edited = pacing.fit(edited, words, length)
    return pacing.resize(edited, np.array([0, words.start]), np.array([_LEAD]), [True])
