"""A value that changes in time, and the units that pitch and level are given in."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from engine.speech.arrays import Floats

REFERENCE_HERTZ = 100.0


@dataclass(frozen=True, eq=False)
class Curve:
    """A piecewise linear function of time in seconds, constant beyond its first and last point."""

    times: Floats
    values: Floats

    def __len__(self) -> int:
        return len(self.times)

    def at(self, times: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.asarray(times, float), self.times, self.values))

    def simplified(self, tolerance: float) -> "Curve":
        """Return a curve through fewer of the points, which passes within `tolerance` of all."""
        kept = np.zeros(len(self), bool)
        kept[:1] = kept[-1:] = True
        while len(self) > 2:
            corners = np.flatnonzero(kept)
            error = np.abs(Curve(self.times[kept], self.values[kept]).at(self.times) - self.values)
            error[kept] = 0
            worst = np.maximum.reduceat(error, corners)[np.cumsum(kept) - 1]
            added = (error == worst) & (error > tolerance)
            if not added.any():
                break
            kept |= added & ~np.roll(added, 1)
        return Curve(self.times[kept], self.values[kept])


def semitones(hertz: ArrayLike) -> Floats:
    """Convert hertz to semitones above 100 Hz."""
    return np.asarray(12 * np.log2(np.asarray(hertz, float) / REFERENCE_HERTZ))


def hertz(semitones: ArrayLike) -> Floats:
    return np.asarray(REFERENCE_HERTZ * 2 ** (np.asarray(semitones, float) / 12))


def decibels(power: ArrayLike) -> Floats:
    """Convert power to decibels relative to full scale, with a floor of −100 dB."""
    return np.asarray(10 * np.log10(np.maximum(np.asarray(power, float), 1e-10)))


def amplitude(decibels: ArrayLike) -> Floats:
    return np.asarray(10 ** (np.asarray(decibels, float) / 20))
