"""Pitch marks: one in each cycle of the voice, where the cycle has its energy."""

import numpy as np

from engine.analysis.pitch.creak import find_creak
from engine.analysis.pitch.cycles import Cycles
from engine.analysis.pitch.pitch_ranges import WIDEST, PitchRange, PitchRanges
from engine.analysis.pitch.voicing import RATE, analysed, voiced_stretches
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError
from engine.speech.marks import LONGEST_PERIOD, voiced_periods

_DRAWN_RANGE = PitchRange(WIDEST.floor + 1, 2000)  # lower would be read as unvoiced
_SILENCE = 1e-6
_REACH = 0.01  # seconds by which marks may go on beyond a voiced stretch
_CONTEXT = 0.1  # seconds that are read on both sides of a drawn F0


def find_marks(audio: Audio, ranges: PitchRanges, peak: float) -> Floats:
    """Find the marks of one phrase, in seconds.

    `ranges` are the user's, in the time of `audio`. `peak` is the amplitude of the whole recording,
    against which silence is judged.
    """
    samples = analysed(audio)
    if len(samples) < LONGEST_PERIOD * RATE or np.ptp(samples) < _SILENCE:
        return np.empty(0)
    cycles = Cycles(samples)
    stretches, local_peak = voiced_stretches(samples, ranges, peak)
    runs = [cycles.marks(f0, _REACH) for f0 in stretches]
    marks = _joined([run for run in runs if len(run) > 2 and not cycles.is_ringing(run)])
    marks = _with_creak(marks, find_creak(samples, local_peak, marks, ranges))
    marks = marks[(marks > 0) & (marks < audio.duration)]
    if len(marks) < 3:
        return np.empty(0)
    voiced = np.pad(voiced_periods(marks), 1)
    return np.asarray(marks[voiced[:-1] | voiced[1:]])


def marks_along(audio: Audio, f0: Curve) -> Floats:
    """Return marks in seconds from the first point of `f0` (hertz) to its last, all as voiced.

    They keep to the sound's own cycles where those are within a quarter of the period asked for.
    """
    if not (np.isfinite(f0.values) & (f0.values > 0)).all():
        raise EntonaError("The F0 to mark along has a point at or under 0 Hz; draw it higher.")
    if not len(f0):
        return np.empty(0)
    start, end = max(f0.times[0], 0), min(f0.times[-1], audio.duration)
    if end <= start:
        return np.empty(0)
    first, stop = round((start - _CONTEXT) * audio.rate), round((end + _CONTEXT) * audio.rate)
    offset = first / audio.rate
    times = np.r_[start, f0.times[(f0.times > start) & (f0.times < end)], end]
    # A cycle more at each end, because the marks still move by a part of one.
    wider = np.r_[start - LONGEST_PERIOD, times, end + LONGEST_PERIOD]
    rough = Curve(wider - offset, np.clip(f0.at(wider), *_DRAWN_RANGE))
    marks = Cycles(analysed(Audio(audio.read(first, stop), audio.rate))).marks(rough, 0) + offset
    return np.asarray(marks[(marks >= start) & (marks <= end)])


def _joined(runs: list[Floats]) -> Floats:
    """Concatenate runs of marks. Where two overlap, keep the marks of the earlier one."""
    parts = runs[:1]
    for run in runs[1:]:
        rest = run[run > parts[-1][-1] + 0.6 * (run[1] - run[0])]
        if len(rest):
            parts.append(rest)
    return np.concatenate([np.empty(0), *parts])


def _with_creak(marks: Floats, runs: list[Floats]) -> Floats:
    """Add the creak pulses that lie outside voiced stretches, ignoring isolated pairs."""
    fenced = np.r_[-np.inf, marks, np.inf]
    added = [marks]
    for run in runs:
        after = np.searchsorted(fenced, run)
        since, until = run - fenced[after - 1], fenced[after] - run
        nearest = np.minimum(since, until)
        free = (since + until > LONGEST_PERIOD) & (nearest > 0.6 * np.diff(run).min())
        if len(run) > 2 or nearest.min() < LONGEST_PERIOD:
            added.append(run[free])
    return np.sort(np.concatenate(added))
