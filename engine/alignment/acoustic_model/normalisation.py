"""Evening out noise, creak, level and voice, so that any recording resembles the model's speech.

Each is measured near the frame in hand, as speakers and conditions change within a recording.
`power` holds a mel spectrum for each frame, and `levels` its mean.
"""

from collections.abc import Callable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from engine.speech.arrays import Bools, Floats, runs_of

Rows = NDArray[np.float32]

QUIET = 30  # dB below loud speech, where speech ends
_CLICK = 20  # so few of the loudest frames need not be speech
_QUIETEST_SPEAKER = 25  # dB below the loudest
_PAUSE, _PHRASE, _LONGEST_PHRASE = 25, 80, 600  # frames

_NOISE_BLOCK, _NOISE_REACH = 200, 3  # frames, and blocks on each side
_NOISE_PERCENTILE = 7
_SUBTRACTED, _LEAST_GAIN = 1.25, 0.07  # times the noise, and of the power

_DIP = 5  # dB between two pulses of creak
_CREAK_FRAMES, _CREAK_DIPS = 21, 4

_STEADY = 11.0  # distance between the mean cepstra before and after a frame; speech has about 45
_HELD_FRAMES = 41
_HELD_WEIGHT = 0.1  # in the mean cepstrum

_MEAN_REACH = 200  # frames of speech on each side that give the mean cepstrum
_SHARE_OF_QUIET = 0.2


def loudness(levels: Floats) -> float:
    """Return the power of loud speech, which may be a small part of a long recording."""
    levels = np.sort(levels)
    peak = levels[-min(len(levels) // 100 + 1, _CLICK)]
    return float(np.percentile(levels[levels >= peak * 10 ** (-QUIET / 10)], 98))


def local_loudness(levels: Floats, above_noise: Bools) -> Floats:
    """Return for each frame the power of loud speech in its phrase, or in those around it."""
    starts = range(0, len(levels), _LONGEST_PHRASE)
    usual = np.percentile([loudness(levels[i : i + _LONGEST_PHRASE]) for i in starts], 90)
    least = usual * 10 ** (-_QUIETEST_SPEAKER / 10)
    frames = np.flatnonzero(above_noise & (levels > least * 10 ** (-QUIET / 20)))
    phrases = [
        part
        for run in np.split(frames, np.flatnonzero(np.diff(frames) > _PAUSE) + 1)
        if len(run) >= _PHRASE
        for part in np.array_split(run, len(run) // _LONGEST_PHRASE + 1)
    ]
    if len(phrases) < 2:
        return np.full(len(levels), loudness(levels))
    logs = np.log([max(loudness(levels[part[0] : part[-1]]), least) for part in phrases])
    edges = np.ravel([part[[0, -1]] for part in phrases])
    return np.exp(np.interp(np.arange(len(levels)), edges, logs.repeat(2)))


def subtract_noise(power: Rows, levels: Floats) -> Floats:
    """Subtract the noise in place, as the model's training did, and return the noise's levels."""
    starts, floors = range(0, len(power), _NOISE_BLOCK), []
    for start in starts:
        own = slice(max(min(start, len(power) - _NOISE_BLOCK), 0), start + _NOISE_BLOCK)
        quietest = levels[own] <= np.percentile(levels[own], _NOISE_PERCENTILE)
        floors.append(power[own][quietest].mean(0))
    # The quietest floor nearby, and then the loudest of those, so that a change of noise stays put.
    spectra = _among_neighbours(max, _among_neighbours(min, floors))
    for start, noise in zip(starts, spectra, strict=True):
        block = power[start : start + _NOISE_BLOCK]
        smooth = sliding_window_view(np.pad(block, 1, "edge"), (3, 3)).mean((2, 3))
        block *= np.maximum(1 - _SUBTRACTED * noise / (smooth + 1e-20), _LEAST_GAIN)
    return np.repeat([float(noise.mean()) for noise in spectra], _NOISE_BLOCK)[: len(power)]


def _among_neighbours(choose: Callable[..., Rows], spectra: list[Rows]) -> list[Rows]:
    """Replace each spectrum by the one near it that `choose` picks by level."""
    near = (spectra[max(i - _NOISE_REACH, 0) : i + _NOISE_REACH + 1] for i in range(len(spectra)))
    return [choose(each, key=np.sum) for each in near]


def smooth_creak(power: Rows, levels: Floats) -> None:
    """Fill in, in place, the silence between pulses that are further apart than a frame."""
    around = sliding_window_view(np.pad(levels, 2, "edge"), 5)
    is_dip = np.minimum(around[:, :2].max(1), around[:, 3:].max(1)) > levels * 10 ** (_DIP / 10)
    dips = np.rint(running_mean(is_dip, _CREAK_FRAMES) * _CREAK_FRAMES)
    for first, stop in runs_of(dips >= _CREAK_DIPS):
        if stop - first >= _CREAK_FRAMES:  # brief creak helps to place a boundary
            power[first:stop] = running_mean(power[first:stop], 5)


def held_frames(cepstra: Rows, is_loud: Bools) -> Bools:
    """Mark loud sound that hardly changes for half a second or more, as in a drawn-out vowel."""
    means = np.pad(running_mean(cepstra, 11), ((5, 5), (0, 0)), "edge")
    change = running_mean(np.linalg.norm(means[10:] - means[:-10], axis=1), _HELD_FRAMES)
    return np.asarray(is_loud & (running_mean(change < _STEADY, _HELD_FRAMES + 20) > 0))


def local_mean(cepstra: Rows, is_speech: Bools, is_held: Bools) -> Rows:
    """Return for each frame the mean of nearby speech, with the usual silence mixed in."""
    weights = np.where(is_held, _HELD_WEIGHT, 1)
    if is_speech.all() or not is_speech.any():
        return _nearest_mean(cepstra, weights)
    speech, quiet = weights * is_speech, np.where(is_speech, 0.0, 1.0)
    share = np.float32(min(_SHARE_OF_QUIET, quiet.sum() / speech.sum()))
    mixed = _nearest_mean(cepstra, speech) + share * _nearest_mean(cepstra, quiet)
    return np.asarray(mixed / (1 + share), np.float32)


def _nearest_mean(cepstra: Rows, weights: Floats) -> Rows:
    """Return for each frame the weighted mean of the frames within `_MEAN_REACH` of it."""
    counts = np.cumsum(np.r_[0, weights])
    size = min(2 * _MEAN_REACH, counts[-1])
    starts = np.clip(counts[1:] - _MEAN_REACH, 0, counts[-1] - size)
    means = np.empty_like(cepstra)
    for column, values in enumerate(cepstra.T):
        sums = np.cumsum(np.r_[0, weights * values])
        before, after = (np.interp(edge, counts, sums) for edge in (starts, starts + size))
        means[:, column] = (after - before) / size
    return means


def running_mean(values: NDArray[np.generic], size: int) -> Rows:
    """Return the mean of `size` rows around each row, repeating the first and last at the ends."""
    padded = np.pad(values, [(size // 2, size // 2)] + [(0, 0)] * (values.ndim - 1), "edge")
    total = np.zeros(values.shape, np.float32)
    for shift in range(size):
        total += padded[shift : shift + len(values)]
    return total / np.float32(size)
