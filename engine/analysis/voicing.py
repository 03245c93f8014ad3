"""Where the voice sounds, and at roughly what F0.

Peaks of the normalised cross-correlation are the candidates, and the cheapest path through them
and an unvoiced state decides, as in Talkin's RAPT (1995).
"""

from typing import NamedTuple

import numpy as np

from engine.signal.resample import resample
from engine.speech.arrays import Floats, Ints, Samples, runs_of
from engine.speech.audio import Audio, mono
from engine.speech.curve import Curve, decibels

RATE = 16_000  # of the samples that pitch is found in
STEP = 0.005  # seconds between frames
_LOW_RATE = 8_000
_HOP = round(STEP * _LOW_RATE)
_CANDIDATES = 6
_RUMBLE, _TOP = 60, 900  # hertz; the band in which periodicity is judged
_WINDOW = 0.005  # seconds that are compared, beyond the speaker's longest period
_LEVEL_WINDOW = 0.02

# The costs are in units of correlation, for one frame.
_THRESHOLD = 0.5  # the correlation at which voiced and unvoiced cost the same, in quiet sound
_QUIET = -30  # decibels below the peak
_PER_DECIBEL = 0.02  # quieter sound needs more correlation, and louder sound less
_MOST_RELIEF = 0.25
_PER_DECIBEL_OF_HISS = 0.01  # of the whole sound over its low band
_ABOVE_BACKGROUND = 4  # decibels
_PER_OCTAVE_DOWN = 0.025
_PER_OCTAVE_JUMP = 1.5
_SWITCH = 0.45


class PitchRange(NamedTuple):
    floor: float
    ceiling: float


def analysed(audio: Audio) -> Samples:
    """The samples that pitch is found in: mono, at `RATE`."""
    return resample(mono(audio.samples), audio.rate, RATE)


def voiced_stretches(samples: Samples, speaker: PitchRange, peak: float) -> list[Curve]:
    """F0 in hertz through each voiced stretch of mono `samples` at `RATE`."""
    low = band(resample(samples, RATE, _LOW_RATE), _LOW_RATE, _RUMBLE, _TOP)
    count = len(low) // _HOP
    if count < 3:
        return []
    lags = np.arange(int(_LOW_RATE / speaker.ceiling) - 1, int(_LOW_RATE / speaker.floor) + 3)
    window = _window(_WINDOW + 1 / speaker.floor)
    hertz, strength = _candidates(_correlations(low, lags, window), lags)
    costs = 1 - strength + _PER_OCTAVE_DOWN * np.log2(hertz[:, :1] / hertz)
    unvoiced = 1 - _thresholds(_levels(low, _HOP, count), _levels(samples, 2 * _HOP, count), peak)
    path = _cheapest_path(np.column_stack([costs, unvoiced]), _transitions(hertz))
    times = (np.arange(count) + 0.5) * STEP
    return [
        Curve(times[start:stop], hertz[np.arange(start, stop), path[start:stop]])
        for start, stop in runs_of(path < _CANDIDATES)
    ]


def band(samples: Samples, rate: int, low: float, high: float) -> Samples:
    """What lies between two frequencies, with gentle slopes and no delay."""
    size = (len(samples) + rate // 20) // 2048 * 2048 + 2048
    hertz = np.fft.rfftfreq(size, 1 / rate).astype(np.float32)
    gain = (1 - 1 / (1 + (hertz / low) ** 4)) / np.sqrt(1 + (hertz / high) ** 4)
    spectrum = np.fft.rfft(samples - samples.mean(), size)
    return np.asarray(np.fft.irfft(spectrum * gain, size)[: len(samples)], np.float32)


def _window(seconds: float) -> Floats:
    reach = seconds / STEP / 2
    return np.cos(np.pi / 2 * np.arange(-int(reach), int(reach) + 1) / reach) ** 2


def _correlations(low: Samples, lags: Ints, window: Floats) -> Floats:
    """(frames, lags): how alike the sound is half a lag before and half a lag after each frame."""
    count, margin = len(low) // _HOP, int(lags[-1])
    padded = np.pad(low, margin)
    early, late = margin - lags // 2, margin - lags // 2 + lags
    blocks = [padded[at : at + count * _HOP].reshape(count, _HOP) for at in range(late[-1] + 1)]
    products = [np.vecdot(blocks[a], blocks[b]) for a, b in zip(early, late, strict=True)]
    products_sum = _summed(np.array(products), window)
    powers = _summed(np.array([np.vecdot(block, block) for block in blocks]), window)
    roots = np.sqrt(powers + 1e-14)
    return np.asarray((products_sum / (roots[early] * roots[late])).T)


def _summed(rows: Floats, window: Floats) -> Floats:
    padded = np.pad(rows, ((0, 0), (len(window) // 2,) * 2))
    total = np.zeros_like(rows)
    for at, weight in enumerate(window.tolist()):
        total += weight * padded[:, at : at + rows.shape[1]]
    return total


def _candidates(correlations: Floats, lags: Ints) -> tuple[Floats, Floats]:
    """The F0 and height of each frame's highest peaks. A missing one has a height far below 0."""
    before, at, after = correlations[:, :-2], correlations[:, 1:-1], correlations[:, 2:]
    frame, lag = np.nonzero((at > before) & (at >= after) & (at > 0))
    before, at, after = before[frame, lag], at[frame, lag], after[frame, lag]
    shift = (after - before) / (2 * ((at - before) + (at - after)))
    heights, periods = at + (after - before) * shift / 4, lags[lag + 1] + shift
    # In a high voice many multiples of the period are as good as the period itself.
    order = np.lexsort((_PER_OCTAVE_DOWN * np.log2(periods) - heights, frame))
    rank = np.arange(len(frame)) - np.searchsorted(frame, frame)
    kept = rank < _CANDIDATES
    hertz = np.full((len(correlations), _CANDIDATES), 100.0)
    strength = np.full_like(hertz, -10)
    hertz[frame[kept], rank[kept]] = _LOW_RATE / periods[order[kept]]
    strength[frame[kept], rank[kept]] = heights[order[kept]]
    return hertz, strength


def _levels(samples: Samples, hop: int, count: int) -> Floats:
    blocks = np.pad(samples, (0, hop))[: count * hop].reshape(count, hop)
    window = _window(_LEVEL_WINDOW)
    return decibels(_summed(np.vecdot(blocks, blocks)[None] / hop, window / window.sum())[0])


def _thresholds(low: Floats, whole: Floats, peak: float) -> Floats:
    """Quiet or hissing sound has to be more periodic than a vowel to count as voiced."""
    level = low - decibels(peak**2)
    quiet = np.maximum(_PER_DECIBEL * (_QUIET - level), -_MOST_RELIEF)
    # Hum is as periodic as any vowel. It is told by being as quiet as the pauses.
    background = level < min(np.percentile(level, 5) + _ABOVE_BACKGROUND, _QUIET)
    return np.asarray(_THRESHOLD + quiet + _PER_DECIBEL_OF_HISS * (whole - low) + background)


def _transitions(hertz: Floats) -> Floats:
    """(frame, state, state before); the last state is unvoiced."""
    octaves = np.log2(hertz)
    costs = np.full((len(hertz) - 1, _CANDIDATES + 1, _CANDIDATES + 1), _SWITCH)
    costs[:, :-1, :-1] = _PER_OCTAVE_JUMP * np.abs(octaves[1:, :, None] - octaves[:-1, None])
    costs[:, -1, -1] = 0
    return costs


def _cheapest_path(costs: Floats, transitions: Floats) -> Ints:
    steps = transitions + costs[1:, :, None]
    total = costs[0]
    for step in steps:
        step += total
        total = np.minimum.reduce(step, 1)
    path = [int(total.argmin())]
    for origins in steps.argmin(2)[::-1].tolist():
        path.append(origins[path[-1]])
    return np.array(path[::-1])
