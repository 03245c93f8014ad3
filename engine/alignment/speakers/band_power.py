"""A sound's power in mel bands, frame by frame, read a block at a time."""

from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from engine.signal.resample import resample
from engine.speech.audio import Sound, mono
from engine.speech.errors import Progress, with_progress

Powers = NDArray[np.float32]

_RATE = 16_000
_WINDOW = 512  # samples
_LOWEST, _HIGHEST = 60, 7600  # hertz
_MEL_CORNER = 1000  # hertz; bands are evenly spaced well below it, and widen above it
_BLOCK = 10  # seconds
_MARGIN = 0.04  # seconds on each side of a block, for the window and the resampler


def band_power_blocks(
    sound: Sound, bands: int, step: float, progress: Progress, *, mixed: bool = False
) -> Iterator[Powers]:
    """Yield pre-emphasised power as (frames, channels, bands), in one channel if `mixed`.

    Frame i is centred at (i + ½) × `step` seconds.
    """
    from scipy.fft import rfft

    filters = _mel_filters(bands, min(_HIGHEST, 0.475 * sound.rate))
    window = np.hanning(_WINDOW).astype(np.float32)
    hop, block = round(step * _RATE), round(_BLOCK / step)
    total = max(int(np.ceil(sound.frames / sound.rate / step)), 1)
    offset = round(_MARGIN * _RATE) + hop // 2 - _WINDOW // 2
    for first in with_progress(range(0, total, block), progress):
        count = min(block, total - first)
        start, end = first * step - _MARGIN, (first + count) * step + _MARGIN
        samples = sound.read(round(start * sound.rate), round(end * sound.rate))
        samples = resample(mono(samples)[:, None] if mixed else samples, sound.rate, _RATE)
        emphasised = np.ascontiguousarray((samples[1:] - 0.97 * samples[:-1]).T)
        frames = sliding_window_view(emphasised, _WINDOW, 1)[:, offset::hop][:, :count]
        yield (np.abs(rfft(frames * window)) ** 2 @ filters).transpose(1, 0, 2)


def _mel_filters(bands: int, highest: float) -> Powers:
    """Return triangular filters of equal area, as (bins, bands)."""
    corners = np.geomspace(_MEL_CORNER + _LOWEST, _MEL_CORNER + highest, bands + 2) - _MEL_CORNER
    hertz = np.fft.rfftfreq(_WINDOW, 1 / _RATE)
    filters = np.array([np.interp(hertz, corners[i : i + 3], [0, 1, 0]) for i in range(bands)]).T
    return np.asarray(filters / np.maximum(filters.sum(0), 1e-9), np.float32)
