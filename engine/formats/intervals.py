"""Making a sound tier from the intervals that a file lists."""

from itertools import pairwise
from pathlib import Path

from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.tiers import Interval, IntervalTier, Span

ROUNDING = 0.00101
"""Seconds. Tools that write milliseconds leave gaps and overlaps of up to this."""


def checked_tier(
    name: str,
    intervals: list[Interval],
    span: Span,
    path: Path,
    notify: Notify,
    *,
    sparse: bool = False,
) -> IntervalTier:
    """Mends rounding, fills real gaps with blanks, and refuses real overlaps.

    A `sparse` format lists no blanks, so its gaps need no notice.
    """
    place = f"{path}, tier “{shorten(name)}”"
    kept: list[Interval] = []
    mended, gaps = 0, []
    for interval in _with_length(intervals, place, notify):
        gap = interval.start - kept[-1].end if kept else 0
        if gap < -ROUNDING:
            raise EntonaError(
                f"{place}: two intervals overlap at {interval.start:g} s; move one boundary."
            )
        if gap > ROUNDING:
            gaps.append(kept[-1].end)
        elif gap:
            mended += abs(gap) > 1e-9
            kept[-1], interval = _meet(kept[-1], interval)
        kept.append(interval)
    if mended:
        notify(f"{place}: mended rounding at {mended} of its boundaries.")
    if gaps and not sparse:
        more = f" and {len(gaps) - 1} more" if gaps[1:] else ""
        notify(f"{place}: filled the gap at {gaps[0]:g} s{more} with blanks.")
    if kept:
        span = Span(min(span.start, kept[0].start), max(span.end, kept[-1].end))
    return IntervalTier.of(name, kept, span)


def unmended(name: str, intervals: list[Interval], path: Path, notify: Notify) -> list[Interval]:
    """The intervals with their own times, and a notice of the worst gap and the worst overlap."""
    place = f"{path}, tier “{shorten(name)}”"
    kept = _with_length(intervals, place, notify)
    steps = [(after.start - before.end, after.start) for before, after in pairwise(kept)]
    for fault, sign in (("gap", 1), ("overlap", -1)):
        if found := [(step * sign, time) for step, time in steps if step * sign > 1e-9]:
            size, time = max(found)
            more = f" and {len(found) - 1} more" if found[1:] else ""
            notify(f"{place}: kept the {fault} of {size * 1000:.3g} ms at {time:g} s{more}.")
    return kept


def _with_length(intervals: list[Interval], place: str, notify: Notify) -> list[Interval]:
    for interval in intervals:
        if interval.end <= interval.start:
            _report_empty(interval, place, notify)
    return sorted((i for i in intervals if i.end > i.start), key=lambda interval: interval[:2])


def _meet(before: Interval, after: Interval) -> tuple[Interval, Interval]:
    """A blank gives way to a label."""
    if after.label and after.start > before.start:
        return before._replace(end=after.start), after
    return before, after._replace(start=before.end)


def _report_empty(interval: Interval, place: str, notify: Notify) -> None:
    if interval.end < interval.start - ROUNDING:
        raise EntonaError(f"{place}: the interval at {interval.start:g} s ends before it starts.")
    if interval.label:
        label = shorten(interval.label)
        notify(f"{place}: left out “{label}” at {interval.start:g} s, which has no length.")
