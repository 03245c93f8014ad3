"""The places where automatic labels or marks are most likely wrong."""

import numpy as np

from engine.corpus import rules
from engine.corpus.problems import Finding
from engine.corpus.thresholds import USUAL, Thresholds
from engine.document.locks import Locks
from engine.document.model import Recorded
from engine.speech.errors import Progress, ignore
from engine.speech.tiers import Span


def next_doubt(
    source: Recorded,
    place: Span,
    direction: int,
    progress: Progress = ignore,
    limits: Thresholds = USUAL,
) -> Finding | None:
    """The first after `place`, or the last before it. It analyses no more phrases than it must."""
    acoustics = source.speech.acoustics
    here, count = (
        acoustics.phrases_in(Span(place.middle, place.middle))[0],
        len(acoustics.phrases) - 1,
    )
    for phrase in range(here, count if direction > 0 else -1, direction):
        progress(phrase / count)
        found = doubts_in(source, Span(*acoustics.phrases[phrase : phrase + 2].tolist()), limits)
        ahead = [d for d in found if direction * (d.span.middle - place.middle) > 1e-6]
        if ahead:
            return min(ahead, key=lambda doubt: direction * doubt.span.middle)
    return None


def doubts_in(source: Recorded, span: Span, limits: Thresholds = USUAL) -> list[Finding]:
    """Those whose middle is in `span`. What a person has corrected is not in doubt."""
    segments, acoustics = source.speech.segments, source.speech.acoustics
    indices = segments.indices_in(span)
    marks = acoustics.marks(Span(segments[indices[0]].start, segments[indices[-1]].end))
    of_segments = rules.of_segments(segments, indices, marks, limits)
    found = (
        *(doubt for doubt in of_segments if not _is_corrected(doubt.span, source.locks)),
        *rules.of_marks(marks, source.speech.span.end, limits, acoustics.ranges),
    )
    return [
        doubt
        for doubt in found
        if span.start <= doubt.span.middle < span.end
        and not (doubt.kind.is_about_marks and _has_corrected_marks(doubt.span, source.locks))
    ]


def _is_corrected(segment: Span, locks: Locks) -> bool:
    return bool(locks.holds(segment).any()) or locks.holds_inside(segment)


def _has_corrected_marks(span: Span, locks: Locks) -> bool:
    return bool(locks.holds_marks(np.linspace(*span, 61)).any())
