"""One interface for adding, moving and removing boundaries, points and pitch marks.

A `row` is the index of a tier, or None for the pitch marks.
"""

from engine.document.locks import SAME
from engine.document.model import RecordedSource
from engine.edits.labels import marks, tiers
from engine.speech.arrays import Floats
from engine.speech.tiers import PointTier, Span


def noun(source: RecordedSource, row: int | None) -> str:
    if row is None:
        return "Mark"
    return "Point" if isinstance(source.tiers[row], PointTier) else "Boundary"


def times_in(source: RecordedSource, row: int | None, span: Span, *, wait: bool = True) -> Floats:
    acoustics = source.speech.acoustics
    times = acoustics.marks(span, wait=wait) if row is None else tiers.times_of(source.tiers[row])
    return times[times.searchsorted(span.start) : times.searchsorted(span.end, "right")]


def time_at(source: RecordedSource, row: int | None, time: float) -> float | None:
    """Return the exact time of the row's boundary, point or mark at `time`, if it has one."""
    return next(iter(times_in(source, row, Span(time - SAME, time + SAME)).tolist()), None)


def add(source: RecordedSource, row: int | None, time: float) -> RecordedSource:
    return marks.add(source, time) if row is None else tiers.add(source, row, time)


def move(
    source: RecordedSource, row: int | None, old: float, new: float, *, alone: bool = False
) -> tuple[RecordedSource, float]:
    return (
        marks.move(source, old, new)
        if row is None
        else tiers.move(source, row, old, new, alone=alone)
    )


def remove(source: RecordedSource, row: int | None, span: Span) -> RecordedSource:
    return marks.set_unvoiced(source, span) if row is None else tiers.remove(source, row, span)
