"""What the aligner hears: mel spectra, and the cepstra that PocketSphinx's model was trained on."""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from engine.alignment.acoustic_model.normalisation import (
    QUIET,
    held_frames,
    local_loudness,
    local_mean,
    loudness,
    smooth_creak,
    subtract_noise,
)
from engine.signal.resample import resample
from engine.speech.arrays import Bools, Floats
from engine.speech.audio import Excerpt, Sound, mono
from engine.speech.errors import Progress, ignore, with_progress

FRAME = 0.01  # seconds; frame i is centred at (i + ½) frames
_RATE = 16_000
_WINDOW = 0.025625
_BANDS, _CEPSTRA, _LIFTER = 25, 13, 22
_BLOCK = 1000  # frames
_CONTEXT = 300  # frames on each side of an excerpt, which tell of the voice and the room
_RANGE = 50  # dB from loud speech down to a floor: the model has never heard digital silence
_LOUD = 22  # dB below loud speech, down to which a sound that no word accounts for is reported
_ABOVE_NOISE, _WELL_ABOVE_NOISE = 4, 7  # dB

Features = NDArray[np.float32]


def mel_power(sound: Sound, start: float, count: int, step: float, window: float) -> Floats:
    """Return `count` mel power spectra, `step` seconds apart, the first centred at `start`."""
    hop, size = round(step * _RATE), round(window * _RATE)
    lead = 0.02  # for the resampler to settle
    first = round((start - window / 2 - lead) * sound.rate)
    length = round((count * step + window + 2 * lead) * sound.rate)
    samples = resample(mono(sound.read(first, first + length)), sound.rate, _RATE)
    emphasised = (samples[1:] - 0.97 * samples[:-1])[round(lead * _RATE) - 1 :]
    frames = sliding_window_view(emphasised, size)[::hop][:count]
    frames = (frames - frames.mean(1, keepdims=True)) * np.hamming(size).astype(np.float32)
    return np.asarray(np.abs(np.fft.rfft(frames, 512)) ** 2 @ _mel_bands())


class Frames(NamedTuple):
    """A recording as the aligner hears it, with a row or an item for each frame.

    `is_held` marks the frames of a long steady sound. `is_loud` marks those that stand out from the
    noise and are near the level of speech.
    """

    features: Features
    is_held: Bools
    is_loud: Bools


def phone_features(sound: Sound) -> Features:
    """Return a row for each frame: 13 cepstra less their mean, their slopes and curvatures."""
    return analyse_frames(sound).features


def analyse_frames(sound: Sound, progress: Progress = ignore) -> Frames:
    """Compute the aligner's features every 10 ms.

    Level and mean are taken from nearby speech, so speakers may differ.
    """
    count = max(round(sound.frames / sound.rate / FRAME), 1)
    start, before, after = 0.0, 0, 0
    if isinstance(sound, Excerpt):
        start = sound.start / sound.rate
        rest = (sound.whole.frames - sound.stop) / sound.rate
        before, after = (min(max(int(room / FRAME), 0), _CONTEXT) for room in (start, rest))
        sound = sound.whole
    stop = count + after
    power = np.empty((before + stop, _BANDS), np.float32)
    for i in with_progress(range(-before, stop, _BLOCK), progress):
        size = min(_BLOCK, stop - i)
        power[before + i :][:size] = mel_power(
            sound, start + (i + 0.5) * FRAME, size, FRAME, _WINDOW
        )
    cepstra, is_held, is_loud = _normalised(power)
    c = np.pad(cepstra, ((3, 3), (0, 0)), "edge")[before : before + count + 6]
    features = np.hstack([c[3:-3], c[5:-1] - c[1:-5], c[6:] - c[2:-4] - c[4:-2] + c[:-6]])
    return Frames(features, is_held[before:][:count], is_loud[before:][:count])


def spectral_shapes(power: Floats, decibels: float) -> Floats:
    """Return the cepstra of mel spectra, with a floor so many `decibels` below the loud ones."""
    relative = power / (loudness(power.mean(1)) + 1e-20)
    return np.asarray(np.log(relative + 10 ** (-decibels / 10)) @ _cosines())


def _normalised(power: Features) -> Frames:
    """Return normalised cepstra, without their slopes. This overwrites `power`, to save memory."""
    levels = power.mean(1, dtype=float)
    smooth_creak(power, levels)
    noise = subtract_noise(power, levels)
    above_noise = levels > noise * 10 ** (_ABOVE_NOISE / 10)
    loud = local_loudness(levels, above_noise)
    is_speech = above_noise & (levels >= loud * 10 ** (-QUIET / 10))
    is_loud = levels > np.maximum(
        noise * 10 ** (_WELL_ABOVE_NOISE / 10), loud * 10 ** (-_LOUD / 10)
    )
    power /= (loud + 1e-20)[:, None]
    power += 10 ** (-_RANGE / 10)
    lifter = 1 + _LIFTER / 2 * np.sin(np.pi * np.arange(_CEPSTRA) / _LIFTER)
    cepstra = np.log(power, out=power) @ (_cosines() * lifter).astype(np.float32)
    is_held = held_frames(cepstra, is_loud)
    cepstra -= local_mean(cepstra, is_speech, is_held)
    return Frames(cepstra, is_held, is_loud)


@cache
def _mel_bands() -> Floats:
    """Return triangular filters of equal area, with their corners on the transform's bins."""
    corners = np.rint((np.geomspace(700 + 130, 700 + 6800, _BANDS + 2) - 700) * 512 / _RATE)
    bands = [np.interp(np.arange(257), corners[i : i + 3], [0, 1, 0]) for i in range(_BANDS)]
    return np.asarray(np.transpose(bands) / np.sum(bands, 1))


@cache
def _cosines() -> Floats:
    basis = np.cos(np.pi / _BANDS * np.outer(np.arange(_BANDS) + 0.5, np.arange(_CEPSTRA)))
    return np.asarray(basis / np.linalg.norm(basis, axis=0))
