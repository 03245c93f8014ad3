"""The candidates for F0 in each frame: peaks of the normalised cross-correlation."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.analysis.pitch.pitch_ranges import WIDEST
from engine.speech.arrays import Bools, Floats, Ints, Samples
from engine.speech.curve import decibels

LOW_RATE = 8_000  # the sample rate at which periodicity is measured
STEP = 0.005  # seconds between frames
HOP = round(STEP * LOW_RATE)
PER_OCTAVE_DOWN = 0.06  # the penalty on a lower F0, as multiples of a period correlate too

_LAGS = np.arange(int(LOW_RATE / WIDEST.ceiling) - 1, int(LOW_RATE / WIDEST.floor) + 3)
_WINDOWS = 0.011 + 1.25 * _LAGS / LOW_RATE  # seconds that are compared, at each lag
_LEVEL_WINDOW = 0.02
_LONGEST_WINDOW = 0.03
_WEAKEST = 0.1  # the correlation under which a peak is no candidate
_RINGING = 0.006  # seconds in which the ringing of a formant fades
_SLACK = 0.05  # the correlation that a real voice may lose in that time


class Peaks(NamedTuple):
    """The correlation peaks of all frames, ordered by frame and then from high F0 to low.

    `height` is the correlation. `strength` is the same, less any penalties.
    """

    frame: Ints
    hertz: Floats
    height: Floats
    strength: Floats

    def where(self, chosen: Bools) -> "Peaks":
        return Peaks(
            self.frame[chosen], self.hertz[chosen], self.height[chosen], self.strength[chosen]
        )


def find_peaks(low: Samples) -> Peaks:
    """Find the peaks of low-passed samples at `LOW_RATE`, and penalise those of formants.

    In creak and whisper the first formant rings, and looks like a high voice for a few cycles.
    Its correlation falls as the lag grows, while a voice is as periodic several cycles later.
    """
    correlations = _correlations(low)
    before, at, after = correlations[:, :-2], correlations[:, 1:-1], correlations[:, 2:]
    frame, lag = np.nonzero((at > before) & (at >= after) & (at > _WEAKEST))
    before, at, after = before[frame, lag], at[frame, lag], after[frame, lag]
    shift = (after - before) / (2 * ((at - before) + (at - after)))
    heights, periods = at + (after - before) * shift / 4, _LAGS[lag + 1] + shift

    multiple = np.rint(np.ceil(_RINGING * LOW_RATE / periods) * periods).astype(int) - _LAGS[0]
    later = correlations[frame, np.minimum(multiple + np.c_[-1:2], len(_LAGS) - 1)].max(0)
    # The offset restarts the running maximum in each frame.
    earlier = np.maximum.accumulate(heights + 2 * frame) - 2 * frame
    falls = np.maximum(heights - later - _SLACK, 0) + np.maximum(earlier - heights - _SLACK, 0)
    return Peaks(frame, LOW_RATE / periods, heights, heights - falls)


def strongest(peaks: Peaks, frames: int, count: int) -> tuple[Floats, Floats]:
    """Return the F0 and the strength of the best `count` peaks of each frame.

    Both have the shape (frames, count), best first. A missing peak has a strength far below 0.
    """
    frame = peaks.frame
    # One key that sorts by frame first is several times faster than two keys.
    order = np.argsort(16 * frame - peaks.strength - PER_OCTAVE_DOWN * np.log2(peaks.hertz))
    rank = np.arange(len(frame)) - np.searchsorted(frame, frame)
    kept = rank < count
    hertz, strength = np.full((frames, count), 100.0), np.full((frames, count), -10.0)
    hertz[frame[kept], rank[kept]] = peaks.hertz[order[kept]]
    strength[frame[kept], rank[kept]] = peaks.strength[order[kept]]
    return hertz, strength


def levels(samples: Samples, hop: int, frames: int) -> Floats:
    """Return the level of each frame in decibels."""
    blocks = np.pad(samples, (0, hop))[: frames * hop].reshape(frames, hop)
    window = _windows(np.array([_LEVEL_WINDOW]))
    return decibels(_summed(np.vecdot(blocks, blocks)[None] / hop, window / window.sum())[0])


def _correlations(low: Samples) -> Floats:
    """Return, as (frames, lags), the correlation of the sound half a lag before and after."""
    frames, margin = len(low) // HOP, int(_LAGS[-1]) // 2 + 1
    # A column for each frame, so that every operation runs along all the frames at once.
    columns = sliding_window_view(np.pad(low, margin), HOP + 2 * margin)[::HOP][:frames].T.copy()
    early = margin - _LAGS // 2
    late = early + _LAGS
    products = [
        np.einsum("ij,ij->j", columns[a : a + HOP], columns[b : b + HOP])
        for a, b in zip(early.tolist(), late.tolist(), strict=True)
    ]
    powers = np.einsum("ijk->ij", sliding_window_view(columns**2, HOP, 0))
    windows = _windows(_WINDOWS)
    roots = [np.sqrt(_summed(powers[side], windows) + 1e-14) for side in (early, late)]
    return np.ascontiguousarray((_summed(np.array(products), windows) / (roots[0] * roots[1])).T)


def _windows(seconds: Floats) -> Samples:
    """Return a row of Hann weights, one for each frame, for each of these lengths."""
    reach = round(_LONGEST_WINDOW / STEP / 2) - 1
    offsets = STEP * np.arange(-reach, reach + 1) / np.minimum(seconds, _LONGEST_WINDOW)[:, None]
    return np.asarray(np.cos(np.pi * offsets.clip(-0.5, 0.5)) ** 2, np.float32)


def _summed(rows: Floats, windows: Samples) -> Floats:
    """Convolve each row with its own window."""
    padded = np.pad(rows, ((0, 0), (windows.shape[1] // 2,) * 2))
    shifted = sliding_window_view(padded, rows.shape[1], 1)
    return np.asarray(np.einsum("ijk,ij->ik", shifted, windows))
