"""The steps of rendering that filter the sound: formants, tilt and low-pass.

The original is filtered by the ratio of the wanted to the measured spectral envelope, so all that
is not asked to change stays as it was. Only the frames that an edit reaches are computed.
"""

import numpy as np

from engine.analysis.trace import FORMANTS, Trace, Track
from engine.document.passage import Passage
from engine.document.tracks import formant_factors, heard_formants
from engine.signal.formant_gains import Move, moved_poles, scaled_envelope
from engine.signal.frame_filter import (
    filtered,
    frequencies,
    hop_size,
    power_spectra,
    steady_spectra,
)
from engine.signal.linear_prediction import Resonances
from engine.signal.spectral_gains import at_same_level, low_passed, tilted
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.audio import mono
from engine.speech.curve import hertz
from engine.speech.tiers import Span

SPECTRUM = (*FORMANTS, Track.FORMANT_SCALE, Track.TILT)
_MOVE_LEEWAY, _SCALE_LEEWAY = 0.5, 0.3  # the share of a change by which it may be corrected
_UNHEARD = 0.01  # Hz
_EASING = (0.005, 0.02)  # seconds beyond a vowel in which a formant's move dies away
_UNVOICED_F0 = 400.0  # Hz; noise has no harmonics, but needs smoothing all the more


def with_new_spectrum(passage: Passage) -> Samples:
    """Scale the formants, move single ones and tilt the spectrum, keeping each frame's level."""
    audio, centres = passage.audio, _centres(passage)
    times, bins = passage.source_times(centres.astype(float)), frequencies(audio.rate)
    factors = formant_factors(passage.contours, times)
    slopes = passage.amounts(Track.TILT, centres.astype(float))
    move = _move(passage, times, factors)
    moved = move.leeway.max(1) > _UNHEARD if move else np.zeros(len(times), bool)
    samples, scaled = mono(audio.samples), factors != 1
    active = moved | scaled | (slopes != 0)
    power, gains = np.zeros((2, active.sum(), len(bins)), np.float32)
    # A single formant is corrected under the window with which it was tracked.
    power[~scaled[active]] = power_spectra(samples, audio.rate, centres[active & ~scaled])
    if (rows := scaled[active]).any():
        f0 = _f0(passage, times[scaled])
        power[rows] = steady_spectra(samples, audio.rate, centres[scaled], f0)
        gains[rows] = scaled_envelope(power[rows], bins, f0, factors[scaled])
    if move and (rows := moved[active]).any():
        gains[rows] += moved_poles(power[rows], bins, move.rows(moved), gains[rows])
    gains = at_same_level(gains + tilted(bins, slopes[active]), power)
    return filtered(audio.samples, audio.rate, centres[active], gains)


def with_low_pass(passage: Passage) -> Samples:
    audio, centres = passage.audio, _centres(passage)
    amounts = passage.amounts(Track.LOW_PASS, centres.astype(float))
    gains = low_passed(frequencies(audio.rate), amounts[amounts > 0])
    return filtered(audio.samples, audio.rate, centres[amounts > 0], gains)


def _centres(passage: Passage) -> Ints:
    """Return the middle of each frame, at the same places in the source whatever block it is in."""
    hop = hop_size(passage.audio.rate)
    return np.arange((hop // 2 - int(passage.warp.source[0])) % hop, passage.audio.frames, hop)


def _phrase(passage: Passage) -> int:
    """Return the passage's own phrase. Its margins must not wait for the analysis of others."""
    middle = float(passage.warp.source[[0, -1]].mean()) / passage.audio.rate
    return passage.acoustics.phrases_in(Span(middle, middle))[0]


def _move(passage: Passage, times: Floats, factors: Floats) -> Move | None:
    """Return how the formants are to move at `times`, unless there are none to move."""
    if passage.contours.keys().isdisjoint((*FORMANTS, Track.FORMANT_SCALE)):
        return None
    formants = passage.acoustics.formants(_phrase(passage))
    if not len(own := formants.traces[0].times):
        return None
    joined = np.ones(len(times), bool)
    traces = [
        Trace(times, np.interp(times, own, each.values), np.interp(times, own, each.shape), joined)
        for each in formants.traces
    ]
    old = np.column_stack([each.values for each in traces])
    heard = np.column_stack([each.values for each in heard_formants(passage.contours, traces)])
    widths = np.column_stack([np.interp(times, own, each) for each in formants.widths.T])
    shares, scale = _nearness(times, own, _EASING)[:, None], factors[:, None]
    changes = heard / scale - old
    leeway = (
        _MOVE_LEEWAY * np.abs(changes).max(1, keepdims=True) + _SCALE_LEEWAY * abs(scale - 1) * old
    )
    new = old + shares * changes
    return Move(formants.band, Resonances(old, widths), new, factors, shares * leeway)


def _f0(passage: Passage, times: Floats) -> Floats:
    """Return the source's F0 in hertz, which runs up to `_UNVOICED_F0` away from the voice."""
    pitch = passage.acoustics.voicing(_phrase(passage)).pitch
    if not len(pitch.times):
        return np.full(len(times), _UNVOICED_F0)
    f0 = hertz(np.interp(times, pitch.times, pitch.shape))
    unvoiced = 1 - _nearness(times, pitch.times, (0.015, 0.035))
    return np.asarray(f0 + unvoiced * np.maximum(_UNVOICED_F0 - f0, 0))


def _nearness(times: Floats, others: Floats, reach: tuple[float, float]) -> Floats:
    """Return a share that falls from 1 to 0 as the nearest of `others` recedes through `reach`."""
    nearest = others[np.searchsorted((others[1:] + others[:-1]) / 2, times)]
    return np.asarray(np.interp(np.abs(times - nearest), reach, [1, 0]))
