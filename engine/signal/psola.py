"""TD-PSOLA (Moulines and Charpentier, 1990): new pitch and timing by overlap-add of cycles."""

from collections.abc import Iterator
from functools import lru_cache
from math import ceil

import numpy as np

from engine.signal.bursts import hold_bursts
from engine.signal.grains import Grains, plan_grains
from engine.signal.resample import resample
from engine.signal.windows import fade_in, fade_out, ramps, smoothed
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.audio import Audio
from engine.speech.marks import voiced_periods
from engine.speech.timemap import TimeMap

_FINEST_RATE = 88_200  # cycles are placed to a frame at this rate, whatever the sound's own
_MAX_CORRECTION = 10.0
_OVERLAP = 1.25
_LONGEST_HOLD = 1.5


def psola(source: Audio, marks: Floats, ratios: Floats, warp: TimeMap) -> Samples:
    """Give speech new timing and pitch. `Resynthesis` describes the arguments."""
    return psola_with_marks(source, marks, ratios, warp)[0]


def psola_with_marks(
    source: Audio, marks: Floats, ratios: Floats, warp: TimeMap
) -> tuple[Samples, Floats]:
    """Return the samples that `psola` gives, and their pitch marks in frames."""
    grains = grains_of(source, marks, ratios, warp)
    return overlap_add(source, grains), grains.marks


def grains_of(source: Audio, marks: Floats, ratios: Floats, warp: TimeMap) -> Grains:
    """Plan where each cycle and each grain of noise goes, holding bursts at their own speed."""
    voiced = voiced_periods(marks / source.rate)
    return plan_grains(marks, voiced, ratios, hold_bursts(warp, source), source.rate)


def overlap_add(source: Audio, grains: Grains) -> Samples:
    """Return the sound of the planned grains, at the source's level."""
    step = ceil(_FINEST_RATE / source.rate)
    fine = resample(source.samples, source.rate, source.rate * step)
    # The source at each fraction of a frame. Contiguous arrays multiply several times as fast.
    phases: list[Samples] = [
        source.samples,
        *(fine[phase::step].copy() for phase in range(1, step)),
    ]
    edges = np.rint(grains.result).astype(int).tolist()
    shifts = np.rint((grains.source - grains.result) * step).astype(int).tolist()
    samples = np.zeros((edges[-1], source.channels), np.float32)

    def read(start: int, stop: int, grain: int) -> Samples:
        whole, phase = divmod(shifts[grain], step)
        return np.asarray(phases[phase][start + whole : stop + whole])

    for grain, windows in enumerate(_windows(grains, source.channels)):
        start, stop = edges[grain : grain + 2]
        if windows is None:
            samples[start:stop] = read(start, stop, grain)
        else:
            end, begin = start + len(windows[0]), stop - len(windows[1])
            samples[start:end] += read(start, end, grain) * windows[0]
            samples[begin:stop] += read(begin, stop, grain + 1) * windows[1]
    _restore_level(samples, source, grains)
    return samples


def _windows(grains: Grains, channels: int) -> Iterator[tuple[Samples, Samples] | None]:
    """Yield the fade-out and fade-in between each two grains, or None to copy the source.

    A window is no longer than the source's period, or it would take in a second pulse. Within that,
    longer is better, as it keeps the formants narrow: so with a higher pitch windows reach a little
    past the next grain, and with a lower one a pulse rings on before it fades.
    """
    edges, copied = np.rint(grains.result), grains.unbroken()
    lengths = np.diff(edges)
    cycle = np.isfinite(grains.after[:-1] + grains.before[1:])
    among_cycles = np.pad(cycle & ~copied, 1)
    reach = np.where(cycle & among_cycles[2:] & among_cycles[:-2], _OVERLAP * lengths, lengths)
    falls = np.minimum(np.minimum(reach, edges[-1] - edges[:-1]), np.rint(grains.after[:-1]))
    rises = np.minimum(np.minimum(reach, edges[1:]), np.rint(grains.before[1:]))
    holds = np.clip(lengths / np.maximum(falls, 1), 1, _LONGEST_HOLD).round(1)
    in_noise = np.isinf(grains.before) & np.isinf(grains.after)
    unlike = in_noise[:-1] & in_noise[1:] & (np.abs(np.diff(grains.source - grains.result)) > 2)
    columns = copied, falls.astype(int), rises.astype(int), holds, unlike
    for copy, fall, rise, hold, noise in zip(*(c.tolist() for c in columns), strict=True):
        yield (
            None
            if copy
            else (_window(fall, channels, noise, hold), _window(rise, channels, noise, None))
        )


@lru_cache(4096)
def _window(length: int, channels: int, noise: bool, hold: float | None) -> Samples:
    """Return a fade-out, or a fade-in if `hold` is None, as (length, channels)."""
    fade = (
        fade_out(length, equal_power=noise, hold=hold)
        if hold
        else fade_in(length, equal_power=noise)
    )
    return np.repeat(fade, channels, 1)


def _restore_level(samples: Samples, source: Audio, grains: Grains) -> None:
    """Restore, in place, the power and the mean, which change when cycles are respaced."""
    moved = ~grains.unbroken() & np.isfinite(grains.after[:-1] + grains.before[1:])
    if not moved.any():
        return
    edges = np.rint(grains.result).astype(int)
    mean, power = _moments(samples, edges[:-1], edges[1:])
    starts = np.rint(grains.source[:-1]).astype(int)
    stops = starts + np.rint(np.where(moved, grains.after[:-1], 1)).astype(int)
    old_mean, old_power = _moments(source.samples, starts, stops)

    def at_every_frame(per_cycle: Floats) -> Samples:
        """Interpolate a value for each frame, tapering to zero wherever the source is copied."""
        between = (per_cycle[1:] + per_cycle[:-1]) / 2 * (moved[1:] & moved[:-1])
        return ramps(edges, np.pad(between, 1))

    for channel, drift in enumerate((mean - old_mean).T):
        samples[:, channel] -= at_every_frame(smoothed(drift * moved, 3))
    wanted, found = (smoothed(each * moved, 5) + 1e-12 for each in (old_power, power))
    gain = np.minimum(np.sqrt(wanted / found), _MAX_CORRECTION)
    samples *= np.repeat(1 + at_every_frame(gain - 1), source.channels).reshape(samples.shape)


def _moments(samples: Samples, starts: Ints, stops: Ints) -> tuple[Floats, Floats]:
    """Return each span's mean in each channel, and its variance summed over the channels."""
    bounds = np.minimum(np.column_stack([starts, stops]).ravel(), len(samples) - 1)
    lengths = np.maximum(stops - starts, 1)[:, None]
    mean = np.add.reduceat(samples, bounds)[::2] / lengths
    squares = np.add.reduceat(samples * samples, bounds)[::2] / lengths
    return mean, np.maximum(squares - mean**2, 0).sum(1)
