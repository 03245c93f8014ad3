"""The rules of Alías's CorpusTester, which need only a recording's phones and pitch marks.

Natural speech breaks them all now and then, so each finding is a warning. The check of a corpus
and the window's search for doubts both use them.
"""

from collections.abc import Iterator

import numpy as np

from engine.analysis.pitch.pitch_ranges import AUTOMATIC, PitchRanges
from engine.corpus.checks.problems import Finding, Kind
from engine.corpus.checks.thresholds import Thresholds
from engine.speech.arrays import Floats, runs_of
from engine.speech.errors import Message, shorten
from engine.speech.marks import voiced_periods
from engine.speech.phones import SONORANTS, manner_of
from engine.speech.tiers import IntervalTier, Span

_MARK_CONTEXT = 0.03  # seconds that are shown on each side of a jump


def check_segments(
    segments: IntervalTier, indices: range, marks: Floats, limits: Thresholds
) -> Iterator[Finding]:
    """Yield at most one finding for each segment in `indices`. `marks` must cover them all."""
    for index in indices:
        if segments.pauses[index]:
            continue
        segment = segments[index]
        span, name = segment.span, f"“{shorten(segment.label, 20)}”"
        confidence = 1 if segments.confidence is None else float(segments.confidence[index])
        length = round(1000 * span.length, 3)
        if 100 * confidence < limits.least_confidence:
            message = Message(
                "{name} fits its sound badly ({confidence:.0%}).", name=name, confidence=confidence
            )
            yield Finding(span, Kind.POOR_FIT, message, (1 - confidence) * length)
        elif length < limits.shortest_segment:
            yield Finding(
                span,
                Kind.SHORT,
                Message("{name} lasts only {length:.0f} ms.", name=name, length=length),
                -length,
            )
        elif manner_of(segment.label) in SONORANTS:  # stops and fricatives often lose their voice
            first, stop = marks.searchsorted(span)
            if stop - first < limits.fewest_marks:
                count = {0: Message("no pitch marks"), 1: Message("only one pitch mark")}.get(
                    stop - first, Message("only {count} pitch marks", count=stop - first)
                )
                yield Finding(
                    span,
                    Kind.UNMARKED,
                    Message("{name} is voiced, but has {count}.", name=name, count=count),
                    length,
                )


def check_marks(
    marks: Floats, duration: float, limits: Thresholds, ranges: PitchRanges = AUTOMATIC
) -> Iterator[Finding]:
    """Find jumps of the period and unlikely F0. A user's `ranges` replace the limits of F0."""
    periods = np.where(voiced_periods(marks), np.diff(marks), np.nan)
    yield from _jumps(marks, periods, duration, limits.period_jump)
    yield from _out_of_range(marks, 1 / periods, limits, ranges)


def _jumps(marks: Floats, periods: Floats, duration: float, most: float) -> Iterator[Finding]:
    percents = 100 * np.expm1(np.abs(np.diff(np.log(periods))))
    over = np.flatnonzero(percents > most)
    times = marks[over + 1]
    for group in np.split(over, np.flatnonzero(np.diff(times) > 2 * _MARK_CONTEXT) + 1):
        if len(group):
            time, percent = float(marks[group[0] + 1]), float(percents[group].max())
            around = Span(max(time - _MARK_CONTEXT, 0), min(time + _MARK_CONTEXT, duration))
            yield Finding(
                around,
                Kind.JUMP,
                Message("The period jumps by {percent:.0f}%.", percent=percent),
                percent,
            )


def _out_of_range(
    marks: Floats, hertz: Floats, limits: Thresholds, ranges: PitchRanges
) -> Iterator[Finding]:
    given = ranges.at((marks[1:] + marks[:-1]) / 2)
    lowest, highest = np.where(np.isnan(given), [limits.lowest_f0, limits.highest_f0], given).T
    for first, stop in runs_of((hertz < lowest) | (hertz > highest)):
        span = Span(float(marks[first]), float(marks[stop]))
        message = Message(
            "F0 is {f0:.0f} Hz, outside {lowest:g} to {highest:g} Hz.",
            f0=np.median(hertz[first:stop]),
            lowest=lowest[first],
            highest=highest[first],
        )
        yield Finding(span, Kind.F0_RANGE, message, span.length)
