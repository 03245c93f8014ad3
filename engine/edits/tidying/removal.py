"""Removing words together with as much of the pauses beside them as would be too long."""

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.edits.clips.join_places import join_span
from engine.speech.arrays import Floats
from engine.speech.tiers import Span

_MARGIN = 0.06  # seconds of a pause that stay with the word beside it
_ROUNDING = 0.01


def removal_span(edited: EditedSentence, speech: Floats, words: Span) -> Span:
    """Return what to cut so that `words` go, and one pause as long as the longer of two is left.

    `speech` is that of `sounds_of`. Before a sentence's first word, that is its opening pause.
    """
    earlier = int(np.searchsorted(speech[:, 0], words.start - _ROUNDING))
    later = int(np.searchsorted(speech[:, 1], words.end + _ROUNDING))
    is_first, is_last = earlier == 0, later == len(speech)
    if is_first and is_last:
        return edited.span
    before = max(words.start - (0 if is_first else speech[earlier - 1, 1]), 0)
    after = max((edited.span.end if is_last else speech[later, 0]) - words.end, 0)
    share = min(before, after) / max(before + after, _ROUNDING)
    shares = (0, 1) if is_first else (share, share)
    lead, trail = (
        float(np.clip(pause * part, margin := min(_MARGIN, pause / 2), pause - margin))
        for pause, part in zip((before, after), shares, strict=True)
    )
    return join_span(edited, Span(words.start - lead, words.end + trail))
