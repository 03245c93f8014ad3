"""The rules of Alías's CorpusTester, which need only a recording's phones and pitch marks.

Natural speech breaks them all now and then, so each finding is a warning, whose score says how far
it goes beyond what speech does. The check of a corpus and the search for doubts both use them.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from engine.analysis.pitch.pitch_ranges import AUTOMATIC, PitchRanges
from engine.corpus.checks.problems import Finding, Kind
from engine.corpus.checks.thresholds import Thresholds
from engine.speech.alphabets import TIMIT, alphabet_of, detect_alphabet
from engine.speech.arrays import Floats, runs_of
from engine.speech.errors import Message, shorten
from engine.speech.marks import voiced_periods
from engine.speech.phones import SONORANTS, Manner
from engine.speech.tiers import IntervalTier, Span

_MARK_CONTEXT = 0.03  # seconds that are shown on each side of a jump

# What scores 1.
_MISFIT = 0.6  # the log odds against a phone, times its seconds
_LONGEST_MISFIT = 0.12  # seconds that count; a drawn-out phone is not more wrong for its length
_SHORTEST, _SHORTEST_STOP = 9.0, 15.0  # ms; a stop needs a closure and a release
_SHORTEST_BRIEF = 3.0  # ms, for the release of a stop without its closure and the `_BRIEF` phones
_BRIEF = "ɾðβɣhɦ"
_UNMARKED = 100.0  # ms; a shorter vowel is often devoiced
_SLIP, _JITTER = 70.0, 5.0  # percent: the jump of a missed or extra mark, and of cycles around it
_STEADY_CYCLES = 5  # on each side
_OUT_OF_RANGE = 0.03  # seconds; a click or a burst gives a cycle or two


def check_segments(
    segments: IntervalTier,
    indices: range,
    marks: Floats,
    limits: Thresholds,
    names: Sequence[str] = (),
    *,
    by_aligner: bool = False,
) -> Iterator[Finding]:
    """Yield at most one finding for each segment in `indices`. `marks` must cover them all.

    Messages call the segments by their `names`, if those are given. `by_aligner` says that
    Entona placed them.
    """
    alphabet = alphabet_of(segments)
    written = detect_alphabet(frozenset(names)) if names else alphabet
    # TIMIT labels a stop's closure apart, and the aligner may give it to the phone before.
    has_releases = by_aligner or written.name == TIMIT.name
    for index in indices:
        if segments.pauses[index]:
            continue
        span, label = segments[index].span, segments.labels[index]
        name = f"“{shorten((names or segments.labels)[index], 20)}”"
        confidence = 1 if segments.confidence is None else float(segments.confidence[index])
        manner = alphabet.manner(label)
        least = _least_length(manner, alphabet.to_ipa(label), has_releases)
        found = [
            *_poor_fit(span, name, confidence, limits),
            *_short(span, name, least, limits),
        ]
        # Stops and fricatives often lose their voice, and a short phone has no room for marks.
        if manner in SONORANTS and 1000 * span.length >= limits.shortest_segment:
            found += _unmarked(span, name, marks, limits)
        if found:
            yield max(found, key=lambda each: (limits.reports(each), each.size))


def _least_length(manner: Manner, ipa: str, has_releases: bool) -> float:
    """Return the fewest milliseconds that such a phone lasts in natural speech."""
    if manner is Manner.STOP:
        return _SHORTEST_BRIEF if has_releases else _SHORTEST_STOP
    return _SHORTEST_BRIEF if manner is Manner.UNKNOWN or ipa[0] in _BRIEF else _SHORTEST


def _poor_fit(span: Span, name: str, confidence: float, limits: Thresholds) -> Iterator[Finding]:
    if 100 * confidence < limits.least_confidence:
        message = Message(
            "{name} fits its sound badly ({confidence:.0%}).", name=name, confidence=confidence
        )
        misfit = -np.log(max(confidence, 1e-6)) * min(span.length, _LONGEST_MISFIT)
        yield Finding(span, Kind.POOR_FIT, message, misfit / _MISFIT)


def _short(span: Span, name: str, least_natural: float, limits: Thresholds) -> Iterator[Finding]:
    if (length := round(1000 * span.length, 3)) < limits.shortest_segment:
        message = Message("{name} lasts only {length:.0f} ms.", name=name, length=length)
        yield Finding(span, Kind.SHORT, message, least_natural / max(length, 1))


def _unmarked(span: Span, name: str, marks: Floats, limits: Thresholds) -> Iterator[Finding]:
    first, stop = marks.searchsorted(span)
    if stop - first < limits.fewest_marks:
        count = {0: Message("no pitch marks"), 1: Message("only one pitch mark")}.get(
            stop - first, Message("only {count} pitch marks", count=stop - first)
        )
        message = Message("{name} is voiced, but has {count}.", name=name, count=count)
        yield Finding(span, Kind.UNMARKED, message, 1000 * span.length / _UNMARKED)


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
            message = Message("The period jumps by {percent:.0f}%.", percent=percent)
            # Creak and the edges of voicing are uneven all round; a marker's slip stands alone.
            steadiness = _JITTER / _jitter_around(percents, group[0], group[-1] + 1)
            yield Finding(around, Kind.JUMP, message, min(percent / _SLIP, steadiness))


def _jitter_around(percents: Floats, first: int, stop: int) -> float:
    """Return the greatest change of period before and after a jump; 100% if voicing ends there."""
    before = percents[max(first - _STEADY_CYCLES, 0) : first]
    around = np.r_[before, percents[stop : stop + _STEADY_CYCLES]]
    is_voiced = len(around) == 2 * _STEADY_CYCLES and np.isfinite(around).all()
    return float(around.max(initial=0.1)) if is_voiced else 100.0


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
        yield Finding(span, Kind.F0_RANGE, message, span.length / _OUT_OF_RANGE)
