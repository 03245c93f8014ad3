"""The places where automatic labels or marks are most likely wrong."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Track
from engine.document.model import Recorded
from engine.speech.errors import Progress, ignore, shorten
from engine.speech.phones import Manner, manner_of
from engine.speech.tiers import Span

LOW_CONFIDENCE = 0.5
_SHORTEST_PHONE = 0.02  # seconds
_PERIOD_JUMP = 12 * np.log2(1.3)  # semitones: 30% from one cycle to the next
_MARK_CONTEXT = 0.03


class Doubt(NamedTuple):
    span: Span
    reason: str
    about_marks: bool = False


def next_doubt(
    source: Recorded, place: Span, direction: int, progress: Progress = ignore
) -> Doubt | None:
    """The first after `place`, or the last before it. It analyses no more phrases than it must."""
    acoustics = source.speech.acoustics
    here, count = (
        acoustics.phrases_in(Span(place.middle, place.middle))[0],
        len(acoustics.phrases) - 1,
    )
    for phrase in range(here, count if direction > 0 else -1, direction):
        progress(phrase / count)
        found = doubts_in(source, Span(*acoustics.phrases[phrase : phrase + 2].tolist()))
        ahead = [d for d in found if direction * (d.span.middle - place.middle) > 1e-6]
        if ahead:
            return min(ahead, key=lambda doubt: direction * doubt.span.middle)
    return None


def doubts_in(source: Recorded, span: Span) -> list[Doubt]:
    """Those whose middle is in `span`. What a person has corrected is not in doubt."""
    found = (*_of_segments(source, span), *_of_marks(source, span))
    return [doubt for doubt in found if span.start <= doubt.span.middle < span.end]


def _of_segments(source: Recorded, span: Span) -> Iterator[Doubt]:
    segments, locks = source.speech.segments, source.locks
    for index in segments.indices_in(span):
        segment = segments[index]
        if (
            segments.pauses[index]
            or locks.holds(segment.span).any()
            or locks.holds_inside(segment.span)
        ):
            continue
        name, middle = f"“{shorten(segment.label, 20)}”", np.array([segment.span.middle])
        if segments.confidence is not None and segments.confidence[index] < LOW_CONFIDENCE:
            yield Doubt(
                segment.span, f"{name} fits its sound badly ({segments.confidence[index]:.0%})."
            )
        elif segment.span.length < _SHORTEST_PHONE:
            yield Doubt(segment.span, f"{name} lasts only {1000 * segment.span.length:.0f} ms.")
        elif manner_of(segment.label) is Manner.VOWEL and not locks.holds_marks(middle)[0]:
            marks = source.speech.acoustics.marks(segment.span)
            if np.diff(np.searchsorted(marks, segment.span))[0] < 2:
                yield Doubt(
                    segment.span, f"The vowel {name} has no cycles marked.", about_marks=True
                )


def _of_marks(source: Recorded, span: Span) -> Iterator[Doubt]:
    pitch = source.speech.acoustics.trace(Track.PITCH, span)
    jumps = pitch.times[:-1][pitch.joined[:-1] & (np.abs(np.diff(pitch.values)) > _PERIOD_JUMP)]
    jumps = jumps[np.diff(jumps, prepend=-1) > 2 * _MARK_CONTEXT]
    for time in jumps.tolist():
        around = Span(
            max(time - _MARK_CONTEXT, 0), min(time + _MARK_CONTEXT, source.speech.span.end)
        )
        if not source.locks.holds_marks(np.linspace(*around, 61)).any():
            yield Doubt(around, "The period jumps by over 30% here.", about_marks=True)
