"""Setting the F0 range in which a recording's pitch marks are found."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from engine.analysis.acoustics import Correction
from engine.analysis.pitch.pitch_ranges import PitchRange, check_range
from engine.analysis.pitch.range_requests import RangeRequest, requested_spans, unknown_speakers
from engine.document.model import Document, RecordedSource
from engine.edits.clips.recordings import with_recordings
from engine.speech.errors import EntonaError
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.tiers import Span


def set_range(
    source: RecordedSource, spans: ArrayLike, limits: PitchRange | None
) -> RecordedSource:
    """Have the marks of `spans` found again within `limits`, or automatically if that is None.

    `spans` are ordered rows of start and end. Marks that came from a file are replaced too, but
    those that a person corrected stay.
    """
    if limits:
        check_range(limits)
    rows, old = np.asarray(spans, float).reshape(-1, 2), source.speech.acoustics
    new = old.without_corrections(rows).with_ranges(old.ranges.with_range(rows, limits))
    for start, end in source.locks.marks.tolist():
        if ((rows[:, 0] <= end) & (rows[:, 1] >= start)).any():
            new = new.with_marks(*_corrected_marks(source, Span(start, end)))
    return source.corrected(acoustics=new)


def apply_requests(document: Document, requests: Sequence[RangeRequest]) -> Document:
    """Set these ranges in every recording of the document."""
    if not requests:
        return document
    recordings = document.recordings
    if not recordings:
        raise EntonaError("An F0 range applies to recordings, and this is all typed speech.")
    if message := unknown_speakers(requests, [each.speech.labels for each in recordings]):
        raise EntonaError(message)
    changed = {each: each for each in recordings}
    for recording in recordings:
        for spans, limits in requested_spans(requests, recording.speech.labels):
            changed[recording] = set_range(changed[recording], spans, limits)
    return with_recordings(document, changed)


def _corrected_marks(source: RecordedSource, locked: Span) -> Correction:
    """Return the marks of a locked span, widened halfway to the marks on each side of it.

    Otherwise a new mark could land right beside one that was moved, or bring back a deleted one.
    """
    reach = Span(locked.start - LONGEST_PERIOD, locked.end + LONGEST_PERIOD)
    marks = source.speech.acoustics.marks(reach)
    before = marks[marks < locked.start].max(initial=reach.start)
    after = marks[marks > locked.end].min(initial=reach.end)
    span = Span(float(before + locked.start) / 2, float(locked.end + after) / 2)
    return Correction(span, marks[(marks >= locked.start) & (marks <= locked.end)])
