"""Correcting pitch marks, one by one or over a span."""

import numpy as np
from numpy.typing import ArrayLike

from engine.analysis.pitch.pitch_marks import marks_along
from engine.analysis.pitch.pmfa import filter_marks, where_voiced
from engine.analysis.pitch.polarity import polarity
from engine.analysis.trace import Track
from engine.document.model import RecordedSource
from engine.speech.arrays import Floats, runs_of
from engine.speech.audio import Audio, mono
from engine.speech.curve import Curve, hertz
from engine.speech.errors import EntonaError
from engine.speech.marks import LONGEST_PERIOD, voiced_periods
from engine.speech.tiers import Span

SHORTEST_PERIOD = 0.0005
_CONTEXT = 0.1  # seconds of extra sound analysed on each side of a span
_TOLERANCE = 1e-6


def marks_in(source: RecordedSource, span: Span) -> Floats:
    marks = source.speech.acoustics.marks(_widened(span, _TOLERANCE))
    return marks[(marks >= span.start - _TOLERANCE) & (marks <= span.end + _TOLERANCE)]


def add(source: RecordedSource, time: float) -> RecordedSource:
    if len(marks_in(source, _widened(Span(time, time), SHORTEST_PERIOD))):
        raise EntonaError("There is a pitch mark at {time:.4f} s already.", time=time)
    return _with_locked_marks(source, Span(time, time), np.array([time]))


def move(source: RecordedSource, old: float, new: float) -> tuple[RecordedSource, float]:
    """Move a pitch mark, stopping short of its neighbours. Return the source and its new time."""
    near = np.r_[
        0,
        marks_in(source, _widened(Span(*sorted((old, new))), SHORTEST_PERIOD)),
        source.speech.span.end,
    ]
    low, high = (
        near[near < old - _TOLERANCE].max(initial=0),
        near[near > old + _TOLERANCE].min(initial=near[-1]),
    )
    new = float(np.clip(new, min(low + SHORTEST_PERIOD, old), max(high - SHORTEST_PERIOD, old)))
    return _with_locked_marks(source, Span(*sorted((old, new))), np.array([new])), new


def set_unvoiced(source: RecordedSource, span: Span) -> RecordedSource:
    if not len(marks_in(source, span)):
        raise EntonaError("Click a pitch mark to delete it, or select over several.")
    return _with_locked_marks(source, span, np.empty(0))


def set_voiced(source: RecordedSource, span: Span) -> RecordedSource:
    """Fill the unvoiced gaps in `span` with pitch marks, at the pitch of the voice around them."""
    around = source.speech.acoustics.trace(Track.PITCH, _widened(span, 0.5))
    times = np.linspace(*span, int(span.length / 0.01) + 2)
    usual = np.sqrt(np.prod(source.speech.acoustics.range_near(span)))
    pitch = hertz(np.interp(times, around.times, around.shape)) if len(around.times) else usual
    new, old = (
        _marks_along_f0(source, Curve(times, np.broadcast_to(pitch, times.shape))),
        marks_in(source, span),
    )
    if len(old) and len(new) > 1:
        stretches = old[runs_of(voiced_periods(old))] + np.array([-0.6, 0.6]) * np.median(
            np.diff(new)
        )
        free = ~((new[:, None] > stretches[:, 0]) & (new[:, None] < stretches[:, 1])).any(1)
        new = np.union1d(new[free], np.concatenate([np.empty(0), *_runs(old)]))
    return _with_locked_marks(source, span, new)


def follow_curve(source: RecordedSource, f0: Curve) -> RecordedSource:
    """Place new pitch marks on the signal, following an F0 curve in hertz that the user drew."""
    return _with_locked_marks(source, Span(f0.times[0], f0.times[-1]), _marks_along_f0(source, f0))


def halve(source: RecordedSource, span: Span) -> RecordedSource:
    """Halve F0 in `span` by dropping every other mark, keeping those on the stronger pulses."""
    kept = []
    for run in _voiced_runs(source, span):
        if 2 * np.median(np.diff(run)) > LONGEST_PERIOD:
            raise EntonaError(
                "Half this F0 would be under {lowest:g} Hz.", lowest=1 / LONGEST_PERIOD
            )
        heights = np.abs(_samples_around(source, run, float(np.median(np.diff(run))) / 4)).max(1)
        kept.append(run[int(heights[1::2].mean() > heights[::2].mean()) :: 2])
    return _with_locked_marks(source, span, np.concatenate(kept))


def double(source: RecordedSource, span: Span) -> RecordedSource:
    runs = _voiced_runs(source, span)
    return _with_locked_marks(
        source,
        span,
        np.concatenate([_at_phases(run, np.arange(2 * len(run) - 1) / 2) for run in runs]),
    )


def shift_phase(source: RecordedSource, span: Span, cycles: float) -> RecordedSource:
    """Move each pitch mark in `span` later by this fraction of its cycle."""
    moved = np.concatenate(
        [_at_phases(run, np.arange(len(run)) + cycles) for run in _voiced_runs(source, span)]
    )
    return _with_locked_marks(source, span, moved[(moved >= span.start) & (moved <= span.end)])


def snap_to_peaks(source: RecordedSource, span: Span) -> tuple[RecordedSource, Floats]:
    """Move each mark to the highest peak of the pulses' polarity within a third of a cycle.

    Return the corrected source and the marks' new times.
    """
    marks = marks_in(source, span)
    if not len(marks):
        raise EntonaError("Click a pitch mark, or select over several.")
    periods = np.diff(marks_in(source, _widened(span, 2 * LONGEST_PERIOD)))
    reach = min(float(np.median(periods)) if len(periods) else LONGEST_PERIOD, LONGEST_PERIOD) / 3
    rows, rate = _samples_around(source, marks, reach), source.speech.sound.rate
    rows *= polarity(_sound(source, _widened(Span(marks[0], marks[0]), 2.0))[0])
    peaks = np.unique((np.rint(marks * rate) + rows.argmax(1) - rows.shape[1] // 2) / rate)
    return _with_locked_marks(
        source, Span(min(span.start, peaks[0]), max(span.end, peaks[-1])), peaks
    ), peaks


def filter_with_pmfa(source: RecordedSource, span: Span) -> RecordedSource:
    """Repair the marks of `span` with PMFA, phrase by phrase. Those corrected by hand stay."""
    acoustics, found = source.speech.acoustics, []
    for phrase in acoustics.phrases_in(span):
        part = Span(
            max(span.start, acoustics.phrases[phrase]), min(span.end, acoustics.phrases[phrase + 1])
        )
        audio, offset = _sound(source, _widened(part, _CONTEXT))
        initial = marks_in(source, _widened(part, _CONTEXT)) - offset
        filtered = filter_marks(audio, initial, acoustics.range_near(part))
        marks = where_voiced(filtered, initial) + offset
        found.append(marks[(marks >= part.start) & (marks < part.end)])
    new, old = np.concatenate(found), marks_in(source, span)
    locked = old[source.locks.holds_marks(old)]
    crowding = np.abs(new[:, None] - locked).min(1, initial=1) < 0.5 * np.median(
        np.r_[np.diff(new), 0.005]
    )
    marks = np.union1d(new[~source.locks.holds_marks(new) & ~crowding], locked)
    return source.corrected(acoustics=acoustics.with_marks(_widened(span, _TOLERANCE), marks))


def zero_crossing_near(source: RecordedSource, time: float) -> float:
    audio, offset = _sound(source, _widened(Span(time, time), LONGEST_PERIOD))
    samples = mono(audio.samples).astype(float)
    at = np.flatnonzero((samples[:-1] < 0) != (samples[1:] < 0))
    return _nearest(
        offset + (at + samples[at] / (samples[at] - samples[at + 1])) / audio.rate, time
    )


def mark_near(source: RecordedSource, time: float) -> float:
    return _nearest(marks_in(source, _widened(Span(time, time), LONGEST_PERIOD)), time)


def _nearest(times: Floats, time: float) -> float:
    return float(times[np.abs(times - time).argmin()]) if len(times) else time


def _with_locked_marks(source: RecordedSource, span: Span, marks: Floats) -> RecordedSource:
    span = _widened(span, _TOLERANCE)
    acoustics = source.speech.acoustics.with_marks(span, marks)
    return source.corrected(acoustics=acoustics, locks=source.locks.with_marks(span))


def _marks_along_f0(source: RecordedSource, f0: Curve) -> Floats:
    audio, offset = _sound(source, _widened(Span(f0.times[0], f0.times[-1]), _CONTEXT))
    within = np.clip(f0.values, 1.02 / LONGEST_PERIOD, 1 / SHORTEST_PERIOD / 2)
    marks = marks_along(audio, Curve(f0.times - offset, within)) + offset
    return np.asarray(marks[(marks >= f0.times[0]) & (marks <= f0.times[-1])])


def _runs(marks: Floats) -> list[Floats]:
    return [marks[first : last + 1] for first, last in runs_of(voiced_periods(marks))]


def _voiced_runs(source: RecordedSource, span: Span) -> list[Floats]:
    if runs := _runs(marks_in(source, span)):
        return runs
    raise EntonaError("Select a stretch that has at least three pitch marks.")


def _at_phases(run: Floats, phases: ArrayLike) -> Floats:
    longer = np.r_[2 * run[0] - run[1], run, 2 * run[-1] - run[-2]]
    return np.asarray(np.interp(np.asarray(phases, float), np.arange(-1, len(run) + 1), longer))


def _samples_around(source: RecordedSource, times: Floats, reach: float) -> Floats:
    """Return a row of the samples within `reach` seconds of each time."""
    sound = source.speech.sound
    half, frames = round(reach * sound.rate), np.rint(times * sound.rate).astype(int).tolist()
    return np.array([mono(sound.read(frame - half, frame + half + 1)) for frame in frames], float)


def _sound(source: RecordedSource, span: Span) -> tuple[Audio, float]:
    sound = source.speech.sound
    start, stop = (round(time * sound.rate) for time in span)
    return Audio(sound.read(start, stop), sound.rate), start / sound.rate


def _widened(span: Span, seconds: float) -> Span:
    return Span(span.start - seconds, span.end + seconds)
