"""Following F1, F2 and F3 through a phrase, smoothly enough to drag them and to filter by them."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.analysis.trace import FORMANTS, Trace
from engine.signal.frame_filter import frequencies, power_spectra
from engine.signal.linear_prediction import Band, Resonances, predictors, resonances
from engine.signal.resample import resample
from engine.signal.windows import smoothed
from engine.speech.arrays import Bools, Floats, Samples, runs_of
from engine.speech.audio import Audio, mono
from engine.speech.curve import hertz
from engine.speech.tiers import Span

_RATE = 16000
# The ceiling for five formants, by the median F0: Praat's advice for men and women, then children.
_CEILINGS = ((150, 175, 270, 350), (5000, 5500, 5500, 6500))
_USUAL_F0 = 160.0
_EMPTY = 1e-4  # of the typical power from 300 to 3000 Hz; a band that has less was filtered out
_QUIET = 1e-3  # of the power of the phrase's loud frames
_SHORTEST_RUN = 5  # frames
_HIGHEST_F1 = 2.4  # times a neutral vowel's; in friction the lowest resonance is higher
_SPREAD = np.array([0.7, 0.5, 0.25])  # how far formants stray from neutral, in natural logarithms
_JUMP_COST, _WIDTH_COST, _SKIP_COST = 8.0, 0.25, 2.0
_FAINT = (350.0, 1050.0)  # Hz; as its width grows through these, a resonance may be passed over
_WIDTHS = (40.0, 600.0)  # Hz


class Formants(NamedTuple):
    """The `traces` of F1, F2 and F3, which leave out silence and hiss, and their `widths`."""

    traces: tuple[Trace, ...]
    widths: Floats
    band: Band

    @classmethod
    def chained(cls, parts: Sequence["Formants"]) -> "Formants":
        """Join parts that follow each other. The band is that of the longest."""
        traces = tuple(map(Trace.chained, zip(*(part.traces for part in parts), strict=True)))
        longest = max(parts, key=lambda part: len(part.widths))
        return cls(traces, np.concatenate([part.widths for part in parts]), longest.band)

    def excerpt(self, span: Span, shift: float) -> "Formants":
        """Return the frames in `span`, moved `shift` seconds later."""
        times = self.traces[0].times
        inside = (times >= span.start) & (times < span.end)
        traces = tuple(each._replace(times=times + shift).where(inside) for each in self.traces)
        return Formants(traces, self.widths[inside], self.band)


def track_formants(audio: Audio, start: float, times: Floats, pitch: Trace) -> Formants:
    """Measure the formants of `audio`, which begins at `start`, at evenly spaced `times`."""
    samples = resample(mono(audio.samples), audio.rate, _RATE)
    centres = np.rint((times - start) * _RATE).astype(int).clip(0, len(samples))
    power, bins = power_spectra(samples, _RATE, centres), frequencies(_RATE)
    resonant = _resonant(power, bins, _voiced(times, pitch))
    band = _band(power[resonant], bins, pitch, audio.rate)
    found = resonances(predictors(power[resonant], bins, band), band)
    kept = resonant.copy()
    kept[resonant] = found.centres[:, 0] < _HIGHEST_F1 * _neutral(band)[0]
    kept = _without_short_runs(kept)
    candidates = Resonances(found.centres[kept[resonant]], found.widths[kept[resonant]])
    joined = np.r_[kept[1:], False][: len(kept)][kept]
    values, shapes, widths = np.zeros((3, len(joined), len(FORMANTS)))
    ends = np.flatnonzero(~joined) + 1
    for run in map(slice, np.r_[0, ends], ends):
        chosen = _best_path(Resonances(candidates.centres[run], candidates.widths[run]), band)
        values[run] = _steadied(chosen.centres, 5)
        shapes[run] = np.column_stack([smoothed(column, 7) for column in values[run].T])
        widths[run] = _steadied(chosen.widths.clip(*_WIDTHS), 9)
    traces = (Trace(times[kept], *pair, joined) for pair in zip(values.T, shapes.T, strict=True))
    return Formants(tuple(traces), widths, band)


def _voiced(times: Floats, pitch: Trace) -> Bools:
    return np.asarray(np.r_[False, pitch.joined][np.searchsorted(pitch.times, times)])


def _resonant(power: Samples, bins: Samples, voiced: Bools) -> Bools:
    """Tell which frames have formants: those that are voiced, or loud and dull like a whisper."""
    low = power[:, (bins > 150) & (bins < 3000)].sum(1)
    loud = low > max(_QUIET * np.percentile(low, 95), 1e-6) if len(low) else voiced
    dull = low > power[:, bins >= 3000].sum(1)
    return np.asarray(voiced | (loud & dull))


def _without_short_runs(frames: Bools) -> Bools:
    kept = np.zeros(len(frames), bool)
    for first, stop in runs_of(frames):
        kept[first:stop] = stop - first >= _SHORTEST_RUN
    return kept


def _band(power: Samples, bins: Samples, pitch: Trace, rate: int) -> Band:
    """Choose the ceiling for the speaker, or a lower one with fewer formants for a narrow band."""
    f0 = float(hertz(np.median(pitch.values))) if len(pitch.values) else _USUAL_F0
    wanted, total = float(np.interp(f0, *_CEILINGS)), power.sum(0)
    present = bins[total >= _EMPTY * np.median(total[(bins > 300) & (bins < 3000)])]
    ceiling = min(wanted, max(float(present[-1]), 3400), rate / 2)
    return Band(ceiling, max(round(5 * ceiling / wanted), 4))


def _neutral(band: Band) -> Floats:
    """Return the first three formants of a uniform tube that has the band's number of them."""
    return (np.arange(len(FORMANTS)) + 0.5) * band.ceiling / band.formants


def _best_path(candidates: Resonances, band: Band) -> Resonances:
    """Choose three resonances in each frame: narrow, likely, and near those of the frame before."""
    choices = np.array(list(combinations(range(band.formants), len(FORMANTS))))
    neutral = _neutral(band)
    missing = np.isnan(candidates.centres[:, choices])
    centres = np.where(missing, neutral, candidates.centres[:, choices])
    widths = np.where(missing, 1e5, candidates.widths[:, choices])
    logs = np.log(centres)
    costs = 0.5 * ((logs - np.log(neutral)) / _SPREAD) ** 2 + _WIDTH_COST * widths / 200
    jumps = _JUMP_COST * np.abs(logs[1:, :, None] - logs[:-1, None]).sum(3)
    ranks = np.arange(band.formants)
    skipped = (ranks < choices[:, -1:]) & (ranks != choices[:, :, None]).all(1)
    clear = np.interp(candidates.widths, _FAINT, [1, 0]) * np.isfinite(candidates.centres)
    totals = costs.sum(2) + _SKIP_COST * clear @ skipped.T
    for frame, jump in enumerate(jumps):
        jump += totals[frame]
        totals[frame + 1] += jump.min(1)
    path = [int(totals[-1].argmin())]
    for before in jumps.argmin(2)[::-1].tolist():
        path.append(before[path[-1]])
    best = np.arange(len(path)), path[::-1]
    return Resonances(np.sort(centres[best]), widths[best])


def _steadied(columns: Floats, width: int) -> Floats:
    """Remove spikes with a median of `width` frames, and then the steps that it leaves."""
    padded = np.pad(columns, ((width // 2, width // 2), (0, 0)), "edge")
    medians = np.median(sliding_window_view(padded, width, 0), 2)
    return np.column_stack([smoothed(column, width - 2) for column in medians.T])
