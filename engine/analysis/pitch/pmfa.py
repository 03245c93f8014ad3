"""PMFA, the pitch marks filtering algorithm of Alías (2006), which corrects any marker's marks."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.analysis.pitch.pitch_ranges import PitchRange
from engine.analysis.pitch.polarity import polarity
from engine.analysis.pitch.voicing import RATE, analysed
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.audio import Audio
from engine.speech.marks import voiced_periods

# The configuration "s34" of Alías (2006) with 5 ms frames. All are in samples at 16 kHz.
_FRAME = 80
_PERIOD_SLOPE = 3
_OFFSET_SLOPE = 4
_STEP_COST = 1e-4  # the cost of a step, so that the smoothest of equally good paths wins


def filter_marks(audio: Audio, initial: Floats, speaker: PitchRange) -> Floats:
    """Return marks in seconds on the waveform's peaks, with no gaps or extras, for a phrase.

    PMFA makes no voicing decision: its marks go on through unvoiced sound. See `where_voiced`.
    """
    samples = analysed(audio)
    shortest, longest = int(RATE / speaker.ceiling), round(RATE / speaker.floor)
    votes = _votes(initial * RATE, len(samples) // _FRAME + 1, shortest, longest)
    if not votes.any():
        return np.empty(0)
    periods = shortest + _best_path(votes, _PERIOD_SLOPE)
    marks = [0]
    while (following := marks[-1] + periods[marks[-1] // _FRAME]) < len(samples):
        marks.append(following)
    return _move_to_peaks(np.array(marks), polarity(audio) * samples, longest) / RATE


def where_voiced(marks: Floats, initial: Floats) -> Floats:
    """Keep the `marks` that lie within half a period of a voiced cycle of `initial`."""
    voiced = voiced_periods(initial) if len(initial) > 1 else np.empty(0, bool)
    if len(marks) < 2:
        return np.empty(0)
    half = np.gradient(marks) / 2
    begun = np.searchsorted(initial[:-1][voiced], marks + half)
    ended = np.searchsorted(initial[1:][voiced], marks - half)
    return np.asarray(marks[begun > ended])


def _votes(marks: Floats, count: int, shortest: int, longest: int) -> Floats:
    """Return a (frames, periods) array that is 1 where a period of that length ends in a frame."""
    periods, frames = np.rint(np.diff(marks)).astype(int), (marks[1:] // _FRAME).astype(int)
    kept = (periods >= shortest) & (periods <= longest) & (frames >= 0) & (frames < count)
    votes = np.zeros((count, longest - shortest + 1))
    votes[frames[kept], periods[kept] - shortest] = 1
    return votes


def _move_to_peaks(marks: Ints, samples: Samples, longest: int) -> Floats:
    """Move each mark to a peak, by nearly the same offset as the mark before it."""
    around = sliding_window_view(np.pad(samples, longest), 2 * longest + 1)[marks]
    heights = around * np.hanning(2 * longest + 1) / (np.abs(samples).max() + 1e-12)
    placed = np.unique(marks + _best_path(heights, _OFFSET_SLOPE) - longest)
    return placed[(placed >= 0) & (placed < len(samples))].astype(float)


def _best_path(gains: Floats, slope: int) -> Ints:
    """Choose a column in each row, within `slope` of the one before, to maximise the sum."""
    step_costs = _STEP_COST * np.abs(np.arange(-slope, slope + 1))
    total = np.pad(gains[0], slope, constant_values=-np.inf)
    origins = sliding_window_view(total, 2 * slope + 1)
    steps = np.zeros(gains.shape, np.int8)
    columns = np.arange(gains.shape[1])
    for row in range(1, len(gains)):
        options = origins - step_costs
        steps[row] = options.argmax(1)
        total[slope:-slope] = options[columns, steps[row]] + gains[row]
    path = [int(total.argmax()) - slope]
    for row in range(len(gains) - 1, 0, -1):
        path.append(path[-1] + int(steps[row, path[-1]]) - slope)
    return np.array(path[::-1])
