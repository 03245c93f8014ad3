"""The tracks that can be edited, and their measured values, as a broad shape and its detail."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.analysis.envelope import QUIET, Envelope
from engine.signal.windows import smoothed
from engine.speech.arrays import Bools, Floats, runs_of
from engine.speech.curve import semitones
from engine.speech.marks import voiced_periods
from engine.speech.tiers import Span

_MELODY_WINDOW = 0.14  # seconds; the window that separates melody from microprosody


class Track(StrEnum):
    """A quantity that varies in time and can be edited. See also `engine.document.tracks`.

    Pitch, energy and the formants are measured. The others are 0 until they are edited.
    """

    PITCH = "pitch"  # in semitones above 100 Hz
    ENERGY = "energy"  # in decibels
    F1 = "f1"  # in hertz
    F2 = "f2"
    F3 = "f3"
    FORMANT_SCALE = "formant_scale"  # in semitones, by which all formants rise
    TILT = "tilt"  # in decibels per octave; more is brighter
    BREATHINESS = "breathiness"  # from 0 to 1, which is a whisper
    CREAK = "creak"  # from 0 to 1, as are the next two
    LOW_PASS = "low_pass"
    HUM = "hum"
    MORPH = "morph"  # the share of another recording's spectrum, which only `morph` sets


PROSODY = (Track.PITCH, Track.ENERGY)
FORMANTS = (Track.F1, Track.F2, Track.F3)
TIMBRE = tuple(track for track in Track if track not in (*PROSODY, Track.MORPH))


class Trace(NamedTuple):
    """A track's measured `values` at `times`, and their smoothed `shape`.

    `joined` tells for each value whether the next one follows without a break.
    """

    times: Floats
    values: Floats
    shape: Floats
    joined: Bools

    @classmethod
    def chained(cls, parts: Sequence["Trace"]) -> "Trace":
        nothing = cls(np.empty(0), np.empty(0), np.empty(0), np.empty(0, bool))
        return cls(*map(np.concatenate, zip(nothing, *parts, strict=True)))

    def where(self, chosen: Bools) -> "Trace":
        joined = self.joined & np.r_[chosen[1:], False][: len(chosen)]
        return Trace(self.times[chosen], self.values[chosen], self.shape[chosen], joined[chosen])

    def within(self, span: Span) -> "Trace":
        return self.where((self.times >= span.start) & (self.times <= span.end))


def pitch_trace(marks: Floats) -> Trace:
    """Return the F0 at the middle of each cycle. Its shape leaves out the microprosody."""
    runs = runs_of(voiced_periods(marks))
    return Trace.chained([_voiced_run_trace(marks[first : last + 1]) for first, last in runs])


def _voiced_run_trace(marks: Floats) -> Trace:
    times, values = (marks[1:] + marks[:-1]) / 2, semitones(1 / np.diff(marks))
    steady = np.median(sliding_window_view(np.pad(values, 2, "reflect"), 5), 1)
    width = round(_MELODY_WINDOW / 2 / np.median(np.diff(marks))) * 2 + 1
    return Trace(times, values, smoothed(steady, width), np.arange(len(times)) < len(times) - 1)


def energy_trace(envelope: Envelope, span: Span) -> Trace:
    """Return the level around `span`. Its shape omits silences, so drawing cannot fill a pause."""
    first, stop = (round(time / envelope.step) for time in span)
    steps = slice(max(first - 6, 0), stop + 6)
    values = envelope.energy[steps]
    shape = smoothed(np.maximum(values, envelope.level - QUIET), 7)
    return Trace(envelope.times[steps], values, shape, np.ones(len(values), bool))


def zero_trace(envelope: Envelope, span: Span) -> Trace:
    """Return the trace around `span` of a track that is not measured."""
    first, stop = (round(time / envelope.step) for time in span)
    times = envelope.times[max(first - 6, 0) : stop + 6]
    return Trace(times, np.zeros(len(times)), np.zeros(len(times)), np.ones(len(times), bool))
