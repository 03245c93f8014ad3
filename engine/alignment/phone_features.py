"""What the aligner hears: mel spectra, and the cepstra that PocketSphinx's model was trained on."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.signal.resample import resample
from engine.speech.arrays import Floats
from engine.speech.audio import Excerpt, Sound, mono

FRAME = 0.01  # seconds; frame i is centred at (i + ½) frames
_RATE = 16_000
_WINDOW = 0.025625
_BANDS, _CEPSTRA, _LIFTER = 25, 13, 22
_BLOCK = 1000  # frames
_CONTEXT = 300  # frames on each side of an excerpt, which tell of the voice and the room
_RANGE = 50  # dB from loud speech down to a floor: the model has never heard digital silence
_QUIET = 30  # dB below loud speech
_CLICK = 20  # so few of the loudest frames need not be speech
_SHARE_OF_QUIET = 0.2


def mel_power(sound: Sound, start: float, count: int, step: float, window: float) -> Floats:
    """`count` spectra, `step` seconds apart, of which the first is centred at `start`."""
    hop, size = round(step * _RATE), round(window * _RATE)
    lead = 0.02  # for the resampler to settle
    first = round((start - window / 2 - lead) * sound.rate)
    length = round((count * step + window + 2 * lead) * sound.rate)
    samples = resample(mono(sound.read(first, first + length)), sound.rate, _RATE)
    emphasised = (samples[1:] - 0.97 * samples[:-1])[round(lead * _RATE) - 1 :]
    frames = sliding_window_view(emphasised, size)[::hop][:count]
    frames = (frames - frames.mean(1, keepdims=True)) * np.hamming(size).astype(np.float32)
    return np.asarray(np.abs(np.fft.rfft(frames, 512)) ** 2 @ _mel_bands())


def phone_features(sound: Sound) -> Floats:
    """A row for each frame: 13 cepstra less their mean, their slopes and their curvatures."""
    count = max(round(sound.frames / sound.rate / FRAME), 1)
    start, before, after = 0.0, 0, 0
    if isinstance(sound, Excerpt):
        start = sound.start / sound.rate
        rest = (sound.whole.frames - sound.stop) / sound.rate
        before, after = (min(max(int(room / FRAME), 0), _CONTEXT) for room in (start, rest))
        sound = sound.whole
    stop = count + after
    power = np.vstack(
        [
            mel_power(sound, start + (i + 0.5) * FRAME, min(_BLOCK, stop - i), FRAME, _WINDOW)
            for i in range(-before, stop, _BLOCK)
        ]
    )
    c = np.pad(_cepstra(power), ((3, 3), (0, 0)), "edge")[before : before + count + 6]
    return np.hstack([c[3:-3], c[5:-1] - c[1:-5], c[6:] - c[2:-4] - c[4:-2] + c[:-6]])


def spectral_shapes(power: Floats, decibels: float) -> Floats:
    """Cepstra of mel spectra, with a floor so many `decibels` below the loud ones."""
    return np.asarray(np.log(_relative(power) + 10 ** (-decibels / 10)) @ _cosines())


def _relative(power: Floats) -> Floats:
    """As a share of the power of loud speech, which may be a small part of a long recording."""
    levels = np.sort(power.mean(1))
    peak = levels[-min(len(levels) // 100 + 1, _CLICK)]
    loud = np.percentile(levels[levels >= peak * 10 ** (-_QUIET / 10)], 98)
    return np.asarray(power / (loud + 1e-20))


def _cepstra(power: Floats) -> Floats:
    lifter = 1 + _LIFTER / 2 * np.sin(np.pi * np.arange(_CEPSTRA) / _LIFTER)
    cepstra = spectral_shapes(power, _RANGE) * lifter
    # The mean is that of a sentence with the usual share of silence, however much there is.
    quiet = _relative(power).mean(1) < 10 ** (-_QUIET / 10)
    weights = np.where(quiet, min(1, _SHARE_OF_QUIET * (~quiet).sum() / max(quiet.sum(), 1)), 1)
    return np.asarray(cepstra - np.average(cepstra, 0, weights + 1e-9))


@cache
def _mel_bands() -> Floats:
    """Triangles of equal area, with their corners on the transform's bins."""
    corners = np.rint((np.geomspace(700 + 130, 700 + 6800, _BANDS + 2) - 700) * 512 / _RATE)
    bands = [np.interp(np.arange(257), corners[i : i + 3], [0, 1, 0]) for i in range(_BANDS)]
    return np.asarray(np.transpose(bands) / np.sum(bands, 1))


@cache
def _cosines() -> Floats:
    basis = np.cos(np.pi / _BANDS * np.outer(np.arange(_BANDS) + 0.5, np.arange(_CEPSTRA)))
    return np.asarray(basis / np.linalg.norm(basis, axis=0))
