"""Dividing a sentence's edits among parts of it, and putting parts' edits together again.

The edits here are placed in seconds, not by anchors, so that they do not depend on labels.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Edits
from engine.document.timing import Timing
from engine.signal.joined_sound import CROSSFADE
from engine.speech.arrays import Floats
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap


class Corner(NamedTuple):
    """A place in a sentence, in frames. It takes both to tell places in an added pause apart."""

    source: int
    result: int


def corners_at(edited: EditedSentence, times: Floats) -> list[Corner]:
    """Return the places of source seconds. A pause that is added at one lies before it."""
    frames = np.rint(times * edited.rate)
    heard = np.where(frames > 0, np.rint(edited.frame_map.to_result(frames)), 0)
    return list(map(Corner, frames.astype(int).tolist(), heard.astype(int).tolist()))


def edits_between(edited: EditedSentence, start: Corner, end: Corner) -> Edits:
    """Return the edits of a part of a sentence, in its source seconds."""
    edits, rate = edited.sentence.edits, edited.rate
    span = Span(start.source / rate, end.source / rate)
    reach = clear_of_joins(span, edited.speech.span)
    contours = {track: edited.contour(track).within(reach) for track in edits.contours}
    if not edits.timing:
        return Edits(contours)
    source, result = edited.frame_map.source, edited.frame_map.result
    inner = (source + result > sum(start)) & (source + result < sum(end))
    part = TimeMap(
        np.r_[start.source, source[inner], end.source],
        np.r_[start.result, result[inner], end.result],
    )
    return Edits(contours, Timing.in_seconds(part, rate))


def chained_edits(parts: Sequence[tuple[Edits, Span]]) -> Edits:
    """Join edits that each apply to their own span. The spans follow one another from 0."""
    whole, contours = Span(0, parts[-1][1].end), {}
    for track in (track for track in Track if any(e.contour(track) for e, _ in parts)):
        own = [
            edits.contour(track).sampled(clear_of_joins(span, whole))
            for edits, span in parts
            if span.length > 0
        ]
        places, terms = np.hstack([c.places for c in own]), np.vstack([c.terms for c in own])
        contours[track] = Contour(places, terms).pruned(Span(-1, np.inf))
    timings = [edits.timing for edits, _ in parts]
    stretches = np.vstack([each.stretches for each in timings])
    return Edits(contours, Timing(stretches, np.vstack([each.pauses for each in timings])))


def clear_of_joins(span: Span, whole: Span) -> Span:
    """Narrow a span where it meets another, so that curves cross a join in a ramp, not a step."""
    inset = min(CROSSFADE, span.length / 3)
    return Span(span.start + inset * (span.start > 0), span.end - inset * (span.end < whole.end))
