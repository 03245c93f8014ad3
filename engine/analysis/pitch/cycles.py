"""Placing a mark in each cycle from a rough F0, by matching each cycle with the next."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.analysis.pitch.voicing import RATE, band
from engine.signal.windows import smoothed
from engine.speech.arrays import Floats, Samples
from engine.speech.cancelling import check_cancelled
from engine.speech.curve import Curve, decibels
from engine.speech.marks import LONGEST_PERIOD

_MARGIN = round(8 * LONGEST_PERIOD * RATE)  # frames of silence around the sound
_BOTTOM, _TOP = 40, 3000  # hertz; the band in which cycles are compared
_LEEWAY = 0.25  # the fraction by which a period may differ from the rough one
_CREAK_LEEWAY = 0.55  # the same, where no nearer period matches
_DEVIATION_COST = 2.0  # the correlation that a match loses, per square of that fraction
_UNLIKE = 0.5  # a match under this correlation is chance, and the rough period holds
_ALIKE = 0.75  # the correlation that overrules the rough F0, in creak and beyond its ends
_FADE = 0.4  # beyond the ends, marking stops if the amplitude falls to this in one cycle
_ECHO = 0.2  # a cycle with this fraction of its neighbour's amplitude is only ringing
_RINGING = 1100  # decibels a second, which is the decay of a formant 40 Hz wide
_PHASE_WINDOW = 0.3  # seconds over which the marks are aligned with the cycles' energy
_INERTIA = 0.05  # keeps the phase where the energy is spread evenly over the cycle


class _Match(NamedTuple):
    period: float
    likeness: float
    gain: float


class Cycles:
    """Places pitch marks in mono sound at `RATE`. Private methods count in padded frames."""

    def __init__(self, samples: Samples) -> None:
        self._wave = np.pad(band(samples, RATE, _BOTTOM, _TOP), _MARGIN).astype(float)
        self._power = np.r_[0, np.cumsum(self._wave**2)]
        self._energy = np.pad(np.diff(samples, prepend=samples[:1]) ** 2, _MARGIN)

    def marks(self, f0: Curve, reach: float) -> Floats:
        """Return marks in seconds along `f0`, and up to `reach` beyond it while cycles stay alike.

        With no `reach`, `f0` is taken as given: neither its ends nor creak overrule it.
        """
        times = f0.times * RATE + _MARGIN
        first, last = round(times[0]), round(times[-1])
        periods = RATE / np.interp(np.arange(first, last + 1), times, f0.values)
        anchor = self._anchor(first, periods)
        earlier, later = (
            list(self._follow(anchor, direction, first, periods, reach * RATE))
            for direction in (-1, 1)
        )
        marks = np.array([*earlier[::-1], anchor, *later])
        return (self._align_with_energy(marks) - _MARGIN) / RATE

    def is_ringing(self, marks: Floats) -> bool:
        """Tell whether most of these cycles fade as fast as a formant after a pulse of creak."""
        edges = np.rint(marks * RATE).astype(int) + _MARGIN
        lengths = np.maximum(np.diff(edges), 1)
        falls = -np.diff(decibels(np.diff(self._power[edges]) / lengths)) * RATE / lengths[1:]
        return bool(np.median(falls) > _RINGING)

    def _anchor(self, first: int, periods: Floats) -> int:
        """Return the frame of the pulse in the loudest cycle."""
        half = int(periods[len(periods) // 2] / 2)
        power = self._power[first - half : first + len(periods) + half]
        loudest = int((power[2 * half :] - power[: -2 * half]).argmax())
        at, half = first + loudest, int(periods[loudest] / 2)
        around = self._energy[at - half : at + half + 1]
        return at - half + int(np.convolve(around, np.hanning(half | 1), "same").argmax())

    def _follow(
        self, mark: float, direction: int, first: int, periods: Floats, reach: float
    ) -> Iterator[float]:
        def rough(at: float) -> float:
            return float(periods[min(max(round(at) - first, 0), len(periods) - 1)])

        end = first + len(periods) - 1 if direction > 0 else first
        while True:
            middle = mark + direction * rough(mark) / 2
            beyond = direction * (middle - end)
            if beyond > reach:
                return
            match = self._match(round(mark), direction, rough(middle), _LEEWAY)
            if reach and not match.likeness:
                irregular = self._match(round(mark), direction, rough(middle), _CREAK_LEEWAY)
                match = irregular if irregular.likeness > _ALIKE else match
            if beyond > 0 and (match.likeness < _ALIKE or match.gain < _FADE):
                return
            if reach and beyond > -match.period and match.gain < _ECHO:
                return
            mark += direction * match.period
            check_cancelled()  # one run of cycles may be minutes long
            yield mark

    def _match(self, at: int, direction: int, rough: float, part: float) -> _Match:
        """Find the distance at which the cycle around `at` repeats, to a fraction of a frame."""
        half, leeway = int(rough / 2), int(part * rough) + 1
        size = 2 * half + 1
        start = at + direction * round(rough) - leeway - half
        stop = start + 2 * leeway + 1
        own = self._power[at + half + 1] - self._power[at - half] + 1e-12
        powers = self._power[start + size : stop + size] - self._power[start:stop] + 1e-12
        cycle = self._wave[at - half : at + half + 1]
        likeness = np.correlate(self._wave[start : stop + size - 1], cycle) / np.sqrt(own * powers)
        best = _climb_to_peak(likeness, int((likeness - _deviation_costs(leeway, part)).argmax()))
        gain = float(powers[best] / own) ** 0.5
        if not (0 < best < 2 * leeway and likeness[best] > _UNLIKE and _ECHO < gain < 1 / _ECHO):
            return _Match(rough, 0, gain)
        before, top, after = likeness[best - 1 : best + 2].tolist()
        lag = best - leeway + (after - before) / (2 * (2 * top - before - after) + 1e-12)
        return _Match(round(rough) + direction * lag, top, gain)

    def _align_with_energy(self, marks: Floats) -> Floats:
        """Move the marks to where their cycles have their energy.

        Matching drifts as the waveform changes. With one phase for all, cycles from different
        recordings meet in step, and PSOLA's windows are centred on the pulse. The shift changes
        slowly, so that the periods stay those of the waveform.
        """
        if len(marks) < 2:
            return marks
        edges = np.rint(marks).astype(int)
        cycle = np.interp(np.arange(edges[0], edges[-1]), marks, np.arange(len(marks)))
        phase = (2 * np.pi * (cycle - np.floor(cycle))).astype(np.float32)
        energy = self._energy[edges[0] : edges[-1]]
        total, real, imaginary = (
            np.add.reduceat(energy * weight, edges[:-1] - edges[0])
            for weight in (1, np.cos(phase), np.sin(phase))
        )
        pulls = (real + _INERTIA * total + 1j * imaginary) / (total + 1e-20)
        period = (marks[-1] - marks[0]) / (len(marks) - 1)
        half = int(_PHASE_WINDOW * RATE / period / 2) + 2
        pulls = np.convolve(pulls, np.hanning(2 * half + 1))[half : half + len(marks)]
        turns = np.unwrap(np.angle(pulls)) / (2 * np.pi)
        # Count whole turns from the middle, or an odd start would move the run by a cycle.
        turns -= round(turns[len(turns) // 2])
        return marks + smoothed(turns * np.gradient(marks), half | 1)


@lru_cache(512)
def _deviation_costs(leeway: int, part: float) -> Floats:
    return _DEVIATION_COST * np.linspace(-part, part, 2 * leeway + 1) ** 2


def _climb_to_peak(values: Floats, at: int) -> int:
    for step in (-1, 1):
        while 0 <= at + step < len(values) and values[at + step] > values[at]:
            at += step
    return at
