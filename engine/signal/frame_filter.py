"""Short-time spectra, and a filter whose response changes from one frame to the next."""

import numpy as np
from numpy import fft
from numpy.lib.stride_tricks import sliding_window_view

from engine.signal.minimum_phase import minimum_phase
from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Ints, Samples

STEP = 0.005  # seconds from one frame to the next
_RESPONSE = 0.046  # seconds; the longest that a filter may ring
_WINDOW = 0.04  # seconds; a Gaussian this long acts like a Hamming window of half the length


def hop_size(rate: int) -> int:
    return round(STEP * rate)


def frequencies(rate: int) -> Samples:
    """Return the hertz of each column of a spectrum or a response."""
    return np.asarray(fft.rfftfreq(_fft_size(rate), 1 / rate), np.float32)


def power_spectra(samples: Samples, rate: int, centres: Ints) -> Samples:
    """Return a row of power around each of the `centres`, which are indices of mono `samples`."""
    size = _fft_size(rate)
    places = (np.arange(size, dtype=np.float32) - size // 2) / (_WINDOW * rate)
    window = np.exp(-48 * places**2)
    pieces = sliding_window_view(np.pad(samples, size // 2, "edge"), size)[centres]
    offsets = pieces @ window / window.sum()  # a recorder's constant offset is not sound
    spectra = fft.rfft((pieces - offsets[:, None]) * window)
    return np.asarray(spectra.real**2 + spectra.imag**2 + np.float32(1e-14))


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
        added = fft.irfft(fft.rfft(pieces) * changes, size)[:, -2 * hop :] * window
        for half in (0, 1):
            places = centres[:, None] + size + (half - 1) * hop + np.arange(hop)
            channel[places] += added[:, half * hop : (half + 1) * hop]
    return result[size:-hop]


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
