"""Pitch marks from a file that come twice in each cycle of the voice, or once in two cycles."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.analysis.pitch.mark_errors import gross_mark_errors
from engine.corpus.checks.problems import Finding, Kind, Severity
from engine.corpus.checks.thresholds import Thresholds
from engine.speech.arrays import Floats, runs_of
from engine.speech.audio import Sound, mono
from engine.speech.errors import Message
from engine.speech.marks import voiced_periods
from engine.speech.tiers import Span

_CYCLES = 4  # over which the marks are counted
_DOUBLED, _HALVED = (1.6, np.inf), (0.38, 0.62)  # marks for each cycle
_CLEAR_CORRELATION = 0.75  # of a cycle with the next; above it, the period is beyond doubt
_MARGIN = 0.15  # by which the sound must repeat better at that period than at half of it
_JOIN_GAP = 0.15  # seconds; closer runs are joined, as voiceless consonants interrupt them
_FEWEST_FOR_STRAYS, _MOST_STRAYS = 30, 0.6  # cycles, and a share of them
_LONGEST_CREAK = 0.2  # seconds of marks in doubt that score 1
_EXPLAINED = 0.05  # share of the speech; if more is an octave off, only that is reported


class Octave(NamedTuple):
    """A span of doubled or halved marks. The waveform confirms the error for `clear` seconds."""

    span: Span
    kind: Kind
    clear: float


def octaves(sound: Sound, given: Floats, found: Floats) -> list[Octave]:
    """Return the spans where the `given` marks are an octave from the automatic ones, `found`."""
    if len(given) < 2:
        return []
    wrong = []
    for first, stop in runs_of(voiced_periods(found)):
        run = found[first : stop + 1]
        if len(run) <= _CYCLES:
            continue
        counts = np.interp(run, given, np.arange(len(given)))
        shares = (counts[_CYCLES:] - counts[:-_CYCLES]) / _CYCLES
        for kind, (low, high) in ((Kind.DOUBLED, _DOUBLED), (Kind.HALVED, _HALVED)):
            for start, end in runs_of((low <= shares) & (shares <= high)):
                marks = run[start : end + _CYCLES]
                span = Span(float(marks[0]), float(marks[-1]))
                if kind is Kind.DOUBLED or _skips_cycles(given, marks):
                    wrong.append(Octave(span, kind, _confirmed_seconds(sound, marks)))
    return _joined(wrong)


def check_octaves(found: list[Octave], limits: Thresholds) -> Iterator[Finding]:
    """Report octave errors. Unconfirmed ones only warn, as markers disagree in creak and onsets."""
    for span, kind, clear in found:
        if 1000 * span.length > limits.wrong_marks:
            fault = (
                Message("two marks in each cycle")
                if kind is Kind.DOUBLED
                else Message("one mark in two cycles")
            )
            cure = Message("halve the marks" if kind is Kind.DOUBLED else "double the marks")
            sure = 1000 * clear > limits.wrong_marks
            message = Message(
                "The voice has {fault} for {length:.2f} s; {cure}."
                if sure
                else "The voice may have {fault} for {length:.2f} s; {cure}.",
                fault=fault,
                length=span.length,
                cure=cure,
            )
            if sure:
                yield Finding(span, kind, message, clear / _LONGEST_CREAK, Severity.ERROR)
            else:
                yield Finding(span, kind, message, span.length / _LONGEST_CREAK)


def check_stray_marks(
    given: Floats, found: Floats, octave_errors: list[Octave]
) -> Iterator[Finding]:
    """Report marks that miss most of the voice's cycles, as another recording's marks would."""
    wrong = gross_mark_errors(given, found)
    if len(wrong) >= _FEWEST_FOR_STRAYS and wrong.mean() > _MOST_STRAYS:
        span = Span(float(found[0]), float(found[-1]))
        if sum(each.clear for each in octave_errors) < _EXPLAINED * span.length:
            message = Message(
                "The marks miss {share:.0%} of the voice’s cycles; mark it again.",
                share=wrong.mean(),
            )
            yield Finding(span, Kind.UNMARKED, message, wrong.mean(), Severity.ERROR)


def _skips_cycles(given: Floats, marks: Floats) -> bool:
    """Return whether the `given` marks skip cycles, as opposed to stopping part of the way."""
    inside = given[slice(*given.searchsorted(marks[[0, -1]]))]
    return len(inside) > 2 and bool(np.median(np.diff(inside)) > 1.5 * np.median(np.diff(marks)))


def _confirmed_seconds(sound: Sound, marks: Floats) -> float:
    frames = np.rint(marks * sound.rate).astype(int)
    samples = mono(sound.read(frames[0], 2 * frames[-1] - frames[-2] + np.diff(frames).max()))
    samples = samples - samples.mean()

    def likeness(start: int, length: int, lag: int) -> float:
        one, other = samples[start : start + length], samples[start + lag : start + lag + length]
        return float(one @ other / (np.linalg.norm(one) * np.linalg.norm(other) + 1e-12))

    clear = 0
    for start, period in zip(frames[:-1] - frames[0], np.diff(frames), strict=True):
        whole, half = likeness(start, period, period), likeness(start, period, period // 2)
        if whole > max(_CLEAR_CORRELATION, half + _MARGIN):
            clear += int(period)
    return clear / sound.rate


def _joined(runs: list[Octave]) -> list[Octave]:
    joined: list[Octave] = []
    for run in sorted(runs, key=lambda each: (each.kind, each.span)):
        last = joined[-1] if joined else None
        if last and last.kind is run.kind and run.span.start < last.span.end + _JOIN_GAP:
            span = Span(last.span.start, run.span.end)
            joined[-1] = Octave(span, run.kind, last.clear + run.clear)
        else:
            joined.append(run)
    return joined
