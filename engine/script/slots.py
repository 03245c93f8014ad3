"""Fitting a line into a subtitle's time."""

import numpy as np

from engine.document.take import EditedSentence
from engine.edits.prosody import pacing
from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.tiers import Span

_SLOWEST, _EXTREME, _FASTEST = 0.85, 1.4, 4.0  # rates
_LEAD = 0.02  # seconds of pause that are kept on each side, where sound rises and dies away


def fit_to_slot(take: EditedSentence, notify: Notify) -> EditedSentence:
    """Make a sentence last as long as its slot. A short one is slowed a little, then padded."""
    if (slot := take.sentence.slot) is None:
        raise EntonaError("This sentence has no slot; those come from a file of subtitles.")
    segments = take.segments
    spoken = segments.spoken() or list(segments)
    words = Span(spoken[0].start, spoken[-1].end)
    room = max(slot.length - 2 * _LEAD, pacing.SHORTEST)
    needed = words.length / room
    if needed > _EXTREME:
        fate = "so it runs over" if needed > _FASTEST else "shorten it or lengthen its slot"
        title = shorten(take.sentence.title)
        notify(f"“{title}” needs {needed:.1f} times its rate to last {slot.length:.2f} s; {fate}.")
    length = words.length / np.clip(needed, _SLOWEST, _FASTEST)
    rest = min(max(slot.length - length - _LEAD, _LEAD), pacing.LONGEST_PAUSE)
    take = pacing.resize(take, np.array([words.end, take.span.end]), np.array([rest]), [True])
    take = pacing.fit(take, words, length)
    return pacing.resize(take, np.array([0, words.start]), np.array([_LEAD]), [True])
