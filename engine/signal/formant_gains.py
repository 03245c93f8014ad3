"""The frequency responses that scale all formants, and that move single ones.

Each is a natural logarithm of amplitude, with a row for each frame and a column for each of the
frequencies `hertz`, as `power` has. Other arrays have a row or a value for each frame.
"""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.signal.linear_prediction import Band, Resonances, centres_near, poles, predictors
from engine.signal.windows import smoothed
from engine.speech.arrays import Floats, Samples

_HIGHEST_SCALED = 12000.0  # Hz
_KNEE = 0.6  # the share of the band that is scaled in full
_GLOTTAL = (125.0, 250.0)  # Hz; what lies under these comes from the larynx, so is not scaled
_SHARPENING = 0.15  # CheapTrick's value
_MOST_GAIN = 4.6  # 40 dB
_FAR = 100.0  # Hz; a resonance that is moved this far keeps nothing of its old place
_CORRECTIONS = 3
_CORRECTION_FRAMES = 3


class Move(NamedTuple):
    """Resonances of a `band` that go from `old` to `new` hertz, and are then scaled by `factors`.

    Each may be put up to `leeway` hertz further either way, if that makes it measure as asked.
    """

    band: Band
    old: Resonances
    new: Floats
    factors: Floats
    leeway: Floats

    def rows(self, chosen: np.ndarray) -> "Move":
        old = Resonances(self.old.centres[chosen], self.old.widths[chosen])
        return Move(self.band, old, self.new[chosen], self.factors[chosen], self.leeway[chosen])


def scaled_envelope(power: Samples, hertz: Samples, f0: Floats, factors: Floats) -> Samples:
    """Return the response that multiplies the frequencies of the spectral envelope by `factors`.

    The top of the band stays in place, and the scale eases off towards it.
    """
    count = int(np.searchsorted(hertz, _HIGHEST_SCALED, "right"))
    bins, top = np.arange(count, dtype=np.float32), count - 1
    widths, scale = (each[:, None].astype(np.float32) for each in (f0 / hertz[1], factors))
    envelope = _envelope(power[:, :count], widths)
    knee = _KNEE * top * np.minimum(scale, 1)
    eased = knee / scale + (bins - knee) * (top - knee / scale) / (top - knee)
    gains = _sampled(envelope, np.where(bins < knee, bins / scale, eased)) - envelope
    gains *= np.interp(hertz[:count], _GLOTTAL, [0, 1]).astype(np.float32)
    return np.pad(gains.clip(-_MOST_GAIN, _MOST_GAIN), ((0, 0), (0, len(hertz) - count)))


def moved_poles(power: Samples, hertz: Samples, move: Move, scaling: Samples) -> Samples:
    """Return the response that makes a move, after `scaling` from `scaled_envelope` is applied.

    It cancels each old resonance and adds the new one. Harmonics pull a measured formant towards
    themselves, so the result is measured, and the poles are moved on by what it misses.
    """
    band, old, new, factors, leeway = move
    count = int(np.searchsorted(hertz, band.ceiling + hertz[1]))
    bins, scale = np.arange(len(hertz), dtype=np.float32), factors[:, None].astype(np.float32)
    inside = hertz[:count]
    # Read at scaled frequencies, the scaled sound has its formants where the original has them.
    unscaled = _sampled(power * np.exp(2 * scaling), bins[:count] * scale)
    # A small move keeps the frame's own departure from the smooth track, so it grows from nothing.
    far = np.minimum(np.abs(new - old.centres) / _FAR, 1)
    departure = centres_near(predictors(power, hertz, band), old, band) - old.centres
    wanted = new + (1 - far) * departure
    cancelling, corrections = _inverse_power(inside, old, band), np.zeros_like(new)

    def response() -> Samples:
        centres = (new + corrections).clip(50, band.ceiling - 50)
        return cancelling / _inverse_power(inside, old._replace(centres=centres), band)

    for _ in range(_CORRECTIONS):
        result = predictors(unscaled * response(), inside, band)
        found = centres_near(result, old._replace(centres=new), band)
        missed = (wanted - found).clip(-leeway, leeway)
        corrections += np.column_stack([smoothed(each, _CORRECTION_FRAMES) for each in missed.T])
        corrections = corrections.clip(-leeway, leeway)
    gains = np.log(response()) / np.float32(2)
    beyond = np.interp(hertz[count:], [band.ceiling, 1.5 * band.ceiling], [1, 0])
    whole = np.hstack([gains, gains[:, -1:] * beyond], dtype=np.float32)
    return whole if (scale == 1).all() else _sampled(whole, bins / scale)


def _envelope(power: Samples, widths: Samples) -> Samples:
    """Return the log amplitude of spectra without their harmonics, which are `widths` bins apart.

    Smoothing also blunts the formants, and a blunt formant is only partly taken from its old place.
    So the peaks are restored, as in CheapTrick (Morise 2015).
    """
    smooth = np.maximum(_moving_mean(power, widths), power.min(1, keepdims=True))
    envelope = _moving_mean(0.5 * np.log(smooth), widths)
    under_f0 = np.arange(power.shape[1]) < widths  # there is nothing here to measure
    envelope = np.where(under_f0, _sampled(envelope, widths), envelope)
    bend = 2 * envelope - _shifted(envelope, -widths) - _shifted(envelope, widths)
    envelope += _SHARPENING * bend
    return np.where(under_f0, _sampled(envelope, widths), envelope)


def _inverse_power(hertz: Samples, found: Resonances, band: Band) -> Samples:
    """Return the power response of the filter that cancels these resonances, with 1 at 0 Hz."""
    cosines = np.cos(np.pi * np.minimum(hertz / band.ceiling, 1))
    response = np.ones((len(found.centres), len(hertz)), np.float32)
    for pole in poles(found, band).T[:, :, None].astype(np.complex64):
        square = np.abs(pole) ** 2
        real = (1 + square) * cosines - 2 * pole.real
        response *= real**2 + (1 - square) ** 2 * (1 - cosines**2)
    return np.asarray(response / response[:, :1])


def _moving_mean(rows: Samples, widths: Samples) -> Samples:
    """Return the mean along each row over its own width in columns, which need not be whole."""
    count = rows.shape[1]
    sums, middles = np.zeros((len(rows), count + 1)), np.arange(count, dtype=np.float32) + 0.5
    np.cumsum(rows, 1, float, sums[:, 1:])
    low, high = np.maximum(middles - widths / 2, 0), np.minimum(middles + widths / 2, count)
    totals = _shifted(sums, 0.5 + widths / 2) - _shifted(sums, 0.5 - widths / 2)
    return np.asarray(totals[:, :-1].astype(np.float32) / (high - low))


def _shifted(rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """Read each row its own number of `columns` further on, with its end values beyond its ends."""
    whole, reach = np.floor(columns), int(np.abs(columns).max()) + 2
    padded = np.pad(rows, ((0, 0), (reach, reach)), "edge")
    starts = whole[:, 0].astype(np.intp) + reach
    read = sliding_window_view(padded, rows.shape[1] + 1, 1)[np.arange(len(rows)), starts]
    return np.asarray(read[:, :-1] + np.diff(read) * (columns - whole))


def _sampled(rows: np.ndarray, places: Samples) -> Samples:
    """Interpolate each row at its own row of `places`, with its last value beyond its end."""
    last = rows.shape[1] - 1
    places = np.minimum(places, last)
    whole = np.minimum(np.floor(places), last - 1)
    starts = whole.astype(np.intp) + (last + 1) * np.arange(len(rows))[:, None]
    low, high = rows.ravel().take(starts), rows.ravel()[1:].take(starts)
    return np.asarray(low + (high - low) * (places - whole))
