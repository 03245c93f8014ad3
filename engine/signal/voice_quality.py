"""Breathiness, hum and creak. Each takes pitch `marks` in frames, and an amount from 0 to 1."""

from collections.abc import Callable

import numpy as np

from engine.signal.harmonics import (
    TINY,
    Cycles,
    across_harmonics,
    analyse,
    at_level_of,
    faded,
    noise_part,
    phasors,
    powers,
    with_harmonics,
)
from engine.signal.minimum_phase import harmonic_phases
from engine.signal.psola import psola_with_marks
from engine.signal.resynthesis import MARGIN
from engine.speech.arrays import Floats, Samples
from engine.speech.audio import Audio
from engine.speech.curve import amplitude
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.timemap import TimeMap

Amounts = Callable[[Floats], Floats]
"""Gives the amount of a change at some frames."""

_BREATH_CORNER = 1500.0  # hertz, above which harmonics soon give way to noise
_FIRST_HARMONIC_GAIN = 10.0  # decibels at full breathiness
_WHISPER_CORNER = 300.0  # hertz; breath lacks the strong low frequencies of glottal pulses
_BREATH_SMOOTHING = 110.0  # hertz; an open glottis widens the formants
_MOST_MAKE_UP = 4.0  # times the amplitude, so that a murmur does not become a loud hiss
_HUM_CORNER = 300.0  # hertz, above which a hum falls by 18 dB an octave
_HUM_BREATH = 0.25  # the amplitude that unvoiced sound keeps
_CREAK_PERIOD = 0.016  # seconds
_CREAK_FIRST_HARMONIC = -9.0  # decibels at full creak, in which the glottis is mostly closed
_CREAK_JITTER, _CREAK_SHIMMER = 0.2, 0.3  # the most that a period and a pulse vary, as shares


def breathy(source: Audio, marks: Floats, amounts: Amounts) -> Samples:
    """Turn harmonics into noise, the highest first, and strengthen the first. 1 is a whisper."""
    cycles, amount = _changed_cycles(source, marks, amounts)
    if not len(cycles):
        return source.samples
    old, hertz = analyse(source, cycles), cycles.frequencies
    # Sound without marks may still be faintly periodic, so a whisper replaces that too.
    column = np.where(cycles.voiced, amount, amount**8).astype(np.float32)[:, None]
    noisy = column ** (2 + 3 / (1 + (hertz / _BREATH_CORNER) ** 2))
    noisy[:, 1] *= column[:, 0] ** 4  # the first harmonic is the last to go
    gains = np.sqrt(1 - noisy)
    gains[:, 1] *= amplitude(_FIRST_HARMONIC_GAIN * amount * cycles.voiced)
    power = powers(old) * (hertz > 0)
    # Without the smoothing, noise would keep a peak at each strong harmonic, and so a pitch.
    width = max(_BREATH_SMOOTHING / float(np.percentile(hertz[:, 1], 25)), 0.6)  # in harmonics
    bell = np.exp(-((np.arange(-5, 6) / width) ** 2) / 2)
    breath = across_harmonics(power / (1 + (_WHISPER_CORNER / (hertz + 1)) ** 4), bell)
    make_up = np.sqrt(power.sum(1) / (breath.sum(1) + TINY))
    make_up = np.minimum(make_up, np.where(cycles.voiced, _MOST_MAKE_UP, 1)).astype(np.float32)
    breath *= make_up[:, None] ** 2
    wanted = ((1 - column**5) * power + column**5 * breath).sum(1)
    level = np.sqrt((wanted + TINY) / ((power * gains**2 + breath * noisy).sum(1) + TINY))[:, None]
    voice = old * (gains * level)[..., None]
    noise = old * (level * np.sqrt(breath * noisy / (powers(old) + TINY)))[..., None]
    samples = with_harmonics(source, cycles, old, voice, np.sqrt(1.0 - column[:, 0] ** 2))
    return samples + noise_part(noise, cycles, source.frames, (1 - amount**4) * cycles.voiced)


def hummed(source: Audio, marks: Floats, amounts: Amounts) -> Samples:
    """Give every cycle the same dull spectrum at its own level. Unvoiced sound becomes a breath."""
    cycles, amount = _changed_cycles(source, marks, amounts)
    if not len(cycles):
        return source.samples
    old, hertz = analyse(source, cycles), cycles.frequencies
    column, voiced = amount.astype(np.float32)[:, None, None], cycles.voiced[:, None, None]
    falling = 1 / np.sqrt(1 + (hertz / _HUM_CORNER) ** 6)
    shape = np.where(cycles.voiced[:, None], falling, np.sqrt(falling)) * (hertz > 0)
    levels = np.linalg.norm(old[:, 1:], axis=1, keepdims=True)
    hum = (shape / np.linalg.norm(shape, axis=1, keepdims=True))[..., None] * levels
    pulse = phasors(harmonic_phases(np.log(falling)))[..., None]
    phases = np.angle((1 - column) * phasors(np.angle(old)) + column * pulse)
    mixed = np.sqrt(np.abs(old * (1 - column)) ** 2 + hum**2 * (1 - (1 - column) ** 2))
    voice = np.where(voiced, mixed * phasors(phases), old * (1 - column))
    noise = (hum * column * _HUM_BREATH * ~voiced).astype(np.complex64)
    samples = with_harmonics(source, cycles, old, voice, 1 - amount)
    return samples + noise_part(noise, cycles, source.frames, np.zeros(len(cycles)))


def creaky(source: Audio, marks: Floats, amounts: Amounts) -> tuple[Samples, Floats]:
    """Space the pulses widely and unevenly, and return the samples and their new marks.

    PSOLA suits this better than harmonics do: each pulse dies away before the next, as in creak.
    """
    periods, amount = np.diff(marks) / source.rate, amounts((marks[1:] + marks[:-1]) / 2)
    if not amount.any():
        return source.samples, marks
    random, margin = np.random.default_rng(0), round(MARGIN * source.rate)
    # One random value lasts for a slow pulse, as several within it would average out.
    slow = periods * np.maximum(_CREAK_PERIOD / periods, 1) ** amount
    pulses = np.cumsum(periods / slow).astype(int)
    uneven = slow * (1 + _CREAK_JITTER * amount * random.uniform(-1, 1, pulses[-1] + 1)[pulses])
    ratios = np.where(amount > 0, periods / np.minimum(uneven, 0.98 * LONGEST_PERIOD), 1)
    padded = Audio(np.pad(source.samples, ((margin, margin), (0, 0))), source.rate)
    ends = np.array([0.0, source.frames])
    samples, new = psola_with_marks(padded, marks + margin, ratios, TimeMap(ends + margin, ends))
    cycles, amount = _changed_cycles(source, new, amounts)
    if not len(cycles):
        return source.samples, marks
    pulsed, amount = Audio(samples, source.rate), amount * cycles.voiced
    old = analyse(pulsed, cycles)
    gains = 1 + _CREAK_SHIMMER * amount * random.uniform(-1, 1, len(cycles))
    pressed = old.copy()
    pressed[:, 1] *= amplitude(_CREAK_FIRST_HARMONIC * np.sqrt(amount))[:, None]
    pressed = at_level_of(old, pressed) * gains.astype(np.float32)[:, None, None]
    samples = with_harmonics(pulsed, cycles, old, pressed, gains)
    # PSOLA shifts the cycles that follow a change, so the source's own are faded back in.
    own = faded(np.ones((source.frames, 1), np.float32), cycles, np.zeros(len(cycles)))
    samples = own * source.samples + (1 - own) * samples
    return samples, np.sort(np.r_[new[amounts(new) > 0], marks[amounts(marks) == 0]])


def _changed_cycles(source: Audio, marks: Floats, amounts: Amounts) -> tuple[Cycles, Floats]:
    """Return the cycles that have an amount, and their amounts."""
    cycles = Cycles.covering(source.frames, marks, source.rate)
    amount = amounts(cycles.marks)
    return cycles.where(amount > 0), amount[amount > 0]
