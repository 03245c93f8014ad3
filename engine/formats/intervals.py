"""Making a sound tier from the intervals that a file lists."""

from pathlib import Path

from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.tiers import Interval, IntervalTier, Span

ROUNDING = 0.00101
"""Seconds. Tools that write milliseconds leave gaps and overlaps of up to this."""


def checked_tier(
    name: str, intervals: list[Interval], span: Span, path: Path, notify: Notify
) -> IntervalTier:
    """Mends rounding, fills real gaps with blanks, and refuses real overlaps."""
    place = f"{path}, tier “{shorten(name)}”"
    kept: list[Interval] = []
    mended, gaps = 0, []
    for interval in sorted(intervals, key=lambda interval: interval[:2]):
        if interval.end <= interval.start:
            _report_empty(interval, place, notify)
            continue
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
    if gaps:
        more = f" and {len(gaps) - 1} more" if gaps[1:] else ""
        notify(f"{place}: filled the gap at {gaps[0]:g} s{more} with blanks.")
    if kept:
        span = Span(min(span.start, kept[0].start), max(span.end, kept[-1].end))
    return IntervalTier.of(name, kept, span)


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
