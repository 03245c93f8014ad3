"""The harmonic plus noise model of speech (Stylianou, 2001): its analysis and its synthesis.

Sound is described at each pitch mark, and every few milliseconds where it is unvoiced, by the
amplitudes and phases of the harmonics of one period. Times and periods are in frames.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy import fft
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Bools, Floats, Ints, Samples
from engine.speech.audio import Audio
from engine.speech.marks import voiced_periods

Spectra = NDArray[np.complex64]
"""Complex amplitudes, as (cycles, harmonics, channels). Harmonic 0 is the mean."""

_UNVOICED_PERIOD = 0.004  # seconds between the analyses of unvoiced sound
_LEAST_COHERENCE = 0.6  # between neighbouring cycles, in a band that counts as voiced
_ALWAYS_VOICED = 4000.0  # hertz; noise in place of lower harmonics sounds hoarse
_TRANSITION = 1000.0  # hertz over which harmonics give way to noise
_MODULATION = 0.5  # how much louder than its mean the noise is at a glottal pulse
TINY = 1e-20
"""A power far below that of any recorded sound, which keeps a ratio or a logarithm finite."""


@dataclass(frozen=True, eq=False)
class Cycles:
    """Windows on a sound, each rising for `before` frames to its mark and falling for `after`."""

    marks: Floats
    before: Ints
    after: Ints
    voiced: Bools
    rate: int

    @classmethod
    def at(cls, marks: Floats, voiced: Bools, rate: int) -> "Cycles":
        """Return windows that reach from each mark to its neighbours, and so add up to one."""
        gaps = np.pad(np.diff(np.rint(marks).astype(int)), 1, "edge")
        return cls(marks, gaps[:-1], gaps[1:], voiced, rate)

    @classmethod
    def covering(cls, frames: int, marks: Floats, rate: int) -> "Cycles":
        """Return a cycle at each pitch mark, and unvoiced ones over the rest of so many frames."""
        marks = marks[(marks >= 2) & (marks <= frames - 2)]
        marks = marks[np.diff(marks, prepend=-np.inf) >= 2]
        is_cycle = np.r_[False, voiced_periods(marks / rate), False][: len(marks) + 1]
        edges = np.r_[0, marks, frames]
        gaps = np.diff(edges)
        counts = np.where(is_cycle, 1, np.maximum(np.rint(gaps / (_UNVOICED_PERIOD * rate)), 1))
        numbers = np.r_[0, np.cumsum(counts)].astype(int)
        voiced = np.zeros(numbers[-1] + 1, bool)
        voiced[numbers[1:-1]] = is_cycle[:-1] | is_cycle[1:]
        return cls.at(np.interp(np.arange(len(voiced)), numbers, edges), voiced, rate)

    def __len__(self) -> int:
        return len(self.marks)

    def where(self, chosen: Bools | Ints) -> "Cycles":
        before, after = self.before[chosen], self.after[chosen]
        return Cycles(self.marks[chosen], before, after, self.voiced[chosen], self.rate)

    @property
    def periods(self) -> Ints:
        return np.asarray(np.maximum((self.before + self.after + 1) // 2, 2))

    @property
    def numbers(self) -> Samples:
        """The harmonic numbers, from 0 to the highest that any cycle has."""
        return np.arange(self.periods.max() // 2 + 1, dtype=np.float32)

    @property
    def frequencies(self) -> Samples:
        """The hertz of each cycle's harmonics. Those past half the rate have no amplitude."""
        return np.outer((self.rate / self.periods).astype(np.float32), self.numbers)

    def delays(self) -> Spectra:
        """Return the factors that move harmonics from the nearest whole frame to each mark."""
        turns = (np.rint(self.marks) - self.marks) / self.periods
        return phasors(np.outer(2 * np.pi * turns, self.numbers))[..., None]

    def spans(self) -> list[tuple[int, int, int, int]]:
        """Return each cycle's nearest whole frame, `before`, `after` and period."""
        columns = np.rint(self.marks).astype(int), self.before, self.after, self.periods
        return list(zip(*(column.tolist() for column in columns), strict=True))


def analyse(source: Audio, cycles: Cycles) -> Spectra:
    """Return the harmonics of each cycle, with their phases at its mark.

    Under a Hann window of two periods the harmonics are orthogonal, so the least-squares fit is
    the Fourier transform of the two periods added together.
    """
    pad = 2 * int(cycles.periods.max())
    samples = np.pad(source.samples, ((pad, pad), (0, 0)))
    spectra = np.zeros((len(cycles), len(cycles.numbers), source.channels), np.complex64)
    for index, (mark, _, _, period) in enumerate(cycles.spans()):
        mark += pad
        folded = samples[mark - period : mark] * fade_in(period)
        folded += samples[mark : mark + period] * fade_out(period)
        spectra[index, : period // 2 + 1] = fft.rfft(folded, axis=0, norm="forward")
    return spectra * cycles.delays().conj()


def voiced_shares(spectra: Spectra, cycles: Cycles) -> Samples:
    """Return the share of each harmonic's power that is periodic: 1 below the cycle's maximum
    voiced frequency, and 0 above it.

    That frequency best divides the bands that repeat from cycle to cycle from those that do not.
    """
    unit = spectra / np.sqrt(powers(spectra) + TINY)[..., None]
    products = (unit[1:] * unit[:-1].conj()).sum(2)
    between = np.pad(np.abs(across_harmonics(products, np.ones(7))), ((1, 1), (0, 0)))
    coherence = np.maximum(between[1:], between[:-1])
    highest = np.cumsum(coherence - _LEAST_COHERENCE, 1).argmax(1) * cycles.rate / cycles.periods
    steady = np.median(sliding_window_view(np.pad(highest, 2, "edge"), 5), 1)
    limits = np.maximum(steady, _ALWAYS_VOICED)
    shares = 1 - (cycles.frequencies - limits[:, None].astype(np.float32)) / _TRANSITION
    return np.asarray(shares.clip(0, 1) * cycles.voiced[:, None])


def harmonic_part(spectra: Spectra, cycles: Cycles, frames: int) -> Samples:
    """Return so many frames of the cycles' harmonics, overlapped and added."""
    pad = 2 * int(cycles.periods.max())
    samples = np.zeros((frames + 2 * pad + 1, spectra.shape[2]), np.float32)
    for spectrum, (mark, before, after, period) in zip(
        spectra * cycles.delays(), cycles.spans(), strict=True
    ):
        wave = fft.irfft(spectrum[: period // 2 + 1], period, axis=0, norm="forward")
        wave, mark = np.concatenate([wave, wave]), mark + pad
        samples[mark - before : mark] += wave[2 * period - before :] * fade_in(before)
        samples[mark : mark + after] += wave[:after] * fade_out(after)
    return samples[pad : pad + frames]


def noise_part(spectra: Spectra, cycles: Cycles, frames: int, pulsing: Floats) -> Samples:
    """Return so many frames of noise that has the power of `spectra` around each harmonic.

    `pulsing`, from 0 to 1 for each cycle, gathers the noise at the pitch marks, without which it
    is heard apart from the voice. All channels share the random phases, to keep the stereo image.
    """
    # Noise as long as the whole window has two components for each harmonic, and so no period.
    halves = np.repeat(spectra, 2, 1) * np.float32(0.5**0.5)
    turns = np.random.default_rng(round(cycles.marks[0])).random(halves.shape[:2], np.float32)
    halves *= phasors(2 * np.pi * turns)[..., None]
    halves[:, :2] = 0
    pad = 2 * int(cycles.periods.max())
    samples = np.zeros((frames + 2 * pad + 1, spectra.shape[2]), np.float32)
    for spectrum, (mark, before, after, period), depth in zip(
        halves, cycles.spans(), (_MODULATION * pulsing).tolist(), strict=True
    ):
        noise = fft.irfft(spectrum[: period + 1], 2 * period, axis=0, norm="forward")
        rise, fall = fade_in(before), fade_out(after)
        window = np.concatenate([rise, fall])
        # Unrelated noises add by power. Under a Hann window, 2 × window − 1 is the cycle's cosine.
        gains = np.sqrt(window / (1 + depth**2 / 2)) * (1 + depth * (2 * window - 1))
        samples[mark + pad - before : mark + pad + after] += noise[: before + after] * gains
    return samples[pad : pad + frames]


def faded(samples: Samples, cycles: Cycles, gains: Floats) -> Samples:
    """Return the samples with a gain under each cycle's window, and as they are elsewhere."""
    pad = 2 * int(cycles.periods.max())
    curve = np.ones((len(samples) + 2 * pad + 1, 1), np.float32)
    for (mark, before, after, _), loss in zip(cycles.spans(), (1 - gains).tolist(), strict=True):
        curve[mark + pad - before : mark + pad] -= loss * fade_in(before)
        curve[mark + pad : mark + pad + after] -= loss * fade_out(after)
    return samples * curve[pad : pad + len(samples)]


def with_harmonics(
    source: Audio, cycles: Cycles, old: Spectra, new: Spectra, kept: Floats
) -> Samples:
    """Return the sound with `new` harmonics in place of its `old` ones.

    `kept` is each cycle's gain for what the harmonics do not describe. With all of it kept, a
    small change to the harmonics is a small change to the sound.
    """
    change = new - old * kept.astype(np.float32)[:, None, None]
    return faded(source.samples, cycles, kept) + harmonic_part(change, cycles, source.frames)


def at_level_of(model: Spectra, spectra: Spectra) -> Spectra:
    """Return `spectra` with the power and the mean that each cycle has in `model`."""
    wanted, found = (powers(each[:, 1:]).sum(1) + TINY for each in (model, spectra))
    scaled = spectra * np.sqrt(wanted / found)[:, None, None]
    scaled[:, 0] = model[:, 0]
    return np.asarray(scaled)


def across_harmonics(values: NDArray[Any], window: Floats) -> NDArray[Any]:
    """Return the moving mean along each row, under a `window` of odd length."""
    padded = np.pad(values, ((0, 0), (len(window) // 2,) * 2), "symmetric")
    weights = (window / window.sum()).astype(np.float32)
    return np.asarray(sliding_window_view(padded, len(window), 1) @ weights)


def powers(spectra: Spectra) -> Samples:
    """Return the power of each harmonic, summed over the channels."""
    return np.asarray((spectra.real**2 + spectra.imag**2).sum(2))


def phasors(angles: Floats | Samples) -> Spectra:
    """Return exp(i × angles), in single precision, which is several times as fast."""
    single = angles.astype(np.float32)
    return np.asarray(np.cos(single) + 1j * np.sin(single), np.complex64)
