"""Short-time spectra, and a filter whose response changes from one frame to the next."""

import numpy as np
from numpy import fft
from numpy.lib.stride_tricks import sliding_window_view

from engine.signal.minimum_phase import minimum_phase
from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Floats, Ints, Samples

STEP = 0.005  # seconds from one frame to the next
_RESPONSE = 0.046  # seconds; the longest that a filter may ring
_WINDOW = 0.04  # seconds; a Gaussian this long acts like a Hamming window of half the length
_PERIODS = 4
_SHORTEST = 0.02  # seconds


def hop_size(rate: int) -> int:
    return round(STEP * rate)


def frequencies(rate: int) -> Samples:
    """Return the hertz of each column of a spectrum or a response."""
    return np.asarray(fft.rfftfreq(_fft_size(rate), 1 / rate), np.float32)


def power_spectra(samples: Samples, rate: int, centres: Ints) -> Samples:
    """Return a row of power around each of the `centres`, which are indices of mono `samples`."""
    window = np.exp(-48 * (_frame_times(rate) / _WINDOW) ** 2)
    return _power_under(window[None], samples, centres)


def steady_spectra(samples: Samples, rate: int, centres: Ints, f0: Floats) -> Samples:
    """Return power spectra that do not depend on where in a period their `centres` fall.

    Each is taken under a Hann window of a few periods of its `f0`. Under a shorter one, a low
    voice's spectrum changes with every pulse, and a filter that follows it makes the voice rough.
    """
    lengths = np.clip(_PERIODS / f0, _SHORTEST, _RESPONSE).astype(np.float32)
    angles = np.pi * (_frame_times(rate) / lengths[:, None]).clip(-0.5, 0.5)
    return _power_under(np.cos(angles) ** 2, samples, centres)


def filtered(samples: Samples, rate: int, centres: Ints, log_gains: Samples) -> Samples:
    """Filter the sound around each of the `centres` by its row of `log_gains`.

    The centres are whole hops apart, and each filter fades into the next. Samples that are a hop or
    more from every centre stay exactly as they are.
    """
    size, hop = _fft_size(rate), hop_size(rate)
    if not len(centres):
        return samples
    changes = _responses(log_gains) - 1
    window = np.r_[fade_in(hop), fade_out(hop)][:, 0]
    result = np.pad(samples, ((size, hop), (0, 0)))
    offsets = np.median(samples[::hop], 0)
    for channel, offset in zip(result.T, offsets, strict=True):
        # Each piece ends where its frame does, as the filter needs only what came before.
        pieces = sliding_window_view(channel, size)[centres + hop] - offset
        spectra = fft.rfft(pieces, norm="ortho") * changes
        added = fft.irfft(spectra, norm="ortho")[:, -2 * hop :] * window
        for half in (0, 1):
            places = centres[:, None] + size + (half - 1) * hop + np.arange(hop)
            channel[places] += added[:, half * hop : (half + 1) * hop]
    return result[size:-hop]


def _frame_times(rate: int) -> Samples:
    """Return the seconds from a frame's centre to each of its samples."""
    size = _fft_size(rate)
    return (np.arange(size, dtype=np.float32) - size // 2) / np.float32(rate)


def _power_under(windows: Samples, samples: Samples, centres: Ints) -> Samples:
    """Return the power spectrum around each centre, under one window for all or one for each."""
    size = windows.shape[1]
    pieces = sliding_window_view(np.pad(samples, size // 2, "edge"), size)[centres]
    # A recorder's constant offset is not sound.
    pieces -= (np.vecdot(pieces, windows) / windows.sum(1))[:, None]
    pieces *= windows
    spectra = fft.rfft(pieces, norm="ortho")  # unscaled, numpy takes twice as long over float32
    return np.asarray(size * np.abs(spectra) ** 2 + np.float32(1e-14))


def _fft_size(rate: int) -> int:
    """Return the least size that holds a filter's response and is quick to transform."""
    least = _RESPONSE * rate
    return int(min(odd * 2 ** np.ceil(np.log2(least / odd)) for odd in (1, 3, 5)))


def _responses(log_gains: Samples) -> np.ndarray:
    """Return the complex responses that have these gains and the least delay, as resonances do."""
    phases = minimum_phase(log_gains)
    gains, responses = np.exp(log_gains), np.empty(log_gains.shape, np.complex64)
    responses.real, responses.imag = gains * np.cos(phases), gains * np.sin(phases)
    return responses
