"""The limits on the audio that is read."""

from pathlib import Path

import numpy as np

from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError

RATES = range(4000, 384_001)
MAX_HOURS = 12
MAX_CHANNELS = 16
_LOUDEST = 2.0**24  # some programs keep integers' scale in floats; far more overflows a power


def check_limits(path: Path, rate: int, channels: int, frames: int = 0) -> None:
    if rate not in RATES or not 1 <= channels <= MAX_CHANNELS:
        raise EntonaError(
            "{path} has {channels} channels at {rate} Hz; Entona reads up to {max_channels} "
            "channels at {lowest} to {highest} Hz.",
            path=path,
            channels=channels,
            rate=rate,
            max_channels=MAX_CHANNELS,
            lowest=RATES[0],
            highest=RATES[-1],
        )
    if frames > MAX_HOURS * 3600 * rate:
        raise EntonaError(
            "{path} is over the limit of {max_hours} hours; divide it into files.",
            path=path,
            max_hours=MAX_HOURS,
        )


def finite_samples(samples: Samples, path: Path) -> Samples:
    """Set NaN and infinite samples to 0 in place, and refuse samples far beyond full scale."""
    if not _peak(samples) <= _LOUDEST:
        samples[~np.isfinite(samples)] = 0
        if _peak(samples) > _LOUDEST:
            raise EntonaError("{path} is damaged: it has samples far beyond full scale.", path=path)
    return samples


def _peak(samples: Samples) -> float:
    """The largest magnitude, or NaN if any sample is NaN."""
    return float(np.maximum(samples.max(initial=0), -samples.min(initial=0)))
