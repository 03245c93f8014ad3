"""New pitch and timing by the harmonic plus noise model (Stylianou, 2001)."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.signal.harmonics import (
    TINY,
    Cycles,
    Spectra,
    analyse,
    at_level_of,
    faded,
    harmonic_part,
    noise_part,
    phasors,
    powers,
    voiced_shares,
)
from engine.signal.minimum_phase import harmonic_phases
from engine.signal.psola import grains_of, overlap_add
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.audio import Audio
from engine.speech.timemap import TimeMap


def hnm(source: Audio, marks: Floats, ratios: Floats, warp: TimeMap) -> Samples:
    """Give speech new timing and pitch. `Resynthesis` describes the arguments.

    Cycles lie where PSOLA would put them, and each one that moves is synthesized. Unvoiced sound
    is made of the source's own grains, which keep a burst sharper than filtered noise does.
    """
    grains = grains_of(source, marks, ratios, warp)
    samples = overlap_add(source, grains)
    copied = np.pad(grains.unbroken(), 1, constant_values=True)
    moved = np.isfinite(grains.before + grains.after) & ~copied[:-1] & ~copied[1:]
    if not moved.any():
        return samples
    new = Cycles.at(grains.result, moved, source.rate).where(moved)
    old = Cycles.covering(source.frames, marks, source.rate)
    nearest = np.rint(np.interp(grains.source[moved], old.marks, np.arange(len(old)))).astype(int)
    used = np.unique(np.clip(nearest[:, None] + (-1, 0, 1), 0, len(old) - 1))
    old, chosen = old.where(used), np.searchsorted(used, nearest)
    spectra = analyse(source, old)
    shares = voiced_shares(spectra, old)[chosen]

    places = np.outer(old.periods[chosen] / new.periods, new.numbers).astype(np.float32)
    spectra = _at_new_pitch(spectra[chosen], old.periods[chosen], places)
    shares = _interpolated(shares[..., None], places)
    samples = faded(samples, new, np.zeros(len(new)))
    samples += harmonic_part(spectra * np.sqrt(shares), new, len(samples))
    samples += noise_part(spectra * np.sqrt(1 - shares), new, len(samples), np.ones(len(new)))
    return samples


def _at_new_pitch(spectra: Spectra, periods: Ints, places: Samples) -> Spectra:
    """Sample each cycle's envelopes of amplitude and phase at these fractional harmonic numbers.

    The phase turns quickly at a formant, as the amplitudes predict. Only the rest of it, which is
    smooth, is interpolated. Each cycle keeps its power and its mean.
    """
    last = (periods // 2)[:, None]
    # The envelope is level below the first harmonic and above the last.
    inside = np.clip(places, 1, last).astype(np.float32)
    held = np.clip(np.arange(spectra.shape[1]), 1, last)
    power = powers(spectra)
    turn = harmonic_phases(np.log(np.take_along_axis(power, held, 1) + TINY) / 2)[..., None]
    rest = _interpolated(spectra * phasors(-turn), inside)
    levels = _interpolated(np.log(np.abs(spectra) + TINY), inside)
    new = np.exp(levels) * phasors(np.angle(rest) + _interpolated(turn, inside))
    new[places > last + 0.5] = 0
    return at_level_of(spectra, new)


def _interpolated(values: NDArray[Any], places: Samples) -> NDArray[Any]:
    """Interpolate (cycles, harmonics, channels) at each cycle's fractional harmonic numbers."""
    below = np.minimum(places.astype(int), values.shape[1] - 2)
    part = np.minimum(places - below, 1).astype(np.float32)[..., None]
    rows = np.arange(len(values))[:, None]
    return np.asarray(values[rows, below] * (1 - part) + values[rows, below + 1] * part)
