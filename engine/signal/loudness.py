"""Loudness and true peak as in ITU-R BS.1770, and the gain that meets a target for both."""

from collections.abc import Iterable, Iterator
from itertools import tee
from typing import NamedTuple

import numpy as np

from engine.signal.resample import resample_blocks
from engine.speech.arrays import Floats, Samples
from engine.speech.curve import amplitude

_STEP = 0.001  # seconds
_GATE_BLOCK, _GATE_HOP = 0.4, 0.1
_OVERSAMPLING = 4
_ATTACK, _HOLD = 5, 20  # steps; the hold outlasts a cycle, so that the limiter does not distort it
_MAX_LIMITING = 12.0  # dB of extra gain that the limiter may take back
_MARGIN = 0.1  # dB under the ceiling, for peaks between the oversampled points


class Profile(NamedTuple):
    """A sound's K-weighted power and true peak, measured in steps of `hop` frames."""

    power: Floats
    peaks: Floats
    hop: int
    rate: int

    @classmethod
    def of(cls, blocks: Iterable[Samples], channels: int, rate: int) -> "Profile":
        hop = round(_STEP * rate)
        first, second = tee(blocks)
        fine = resample_blocks(second, channels, rate, rate * _OVERSAMPLING)
        weighted = _in_steps((b * b for b in _k_weighted(first, channels, rate)), hop)
        heights = _in_steps(map(np.abs, fine), hop * _OVERSAMPLING)
        power, peaks = [], []
        for steps in heights:  # side by side, so that `tee` holds a block or two and no more
            peaks.append(steps.max(1))
            power.append(next(weighted, steps[:0]).sum(1) / hop)
        power += [steps.sum(1) / hop for steps in weighted]
        whole = np.concatenate(power)
        return cls(whole, np.resize(np.concatenate(peaks), len(whole)), hop, rate)

    def loudness(self, gains: Floats | float = 1.0) -> float:
        """Return the loudness in LUFS after applying `gains`, or minus infinity for silence."""
        size = min(round(_GATE_BLOCK * self.rate / self.hop), len(self.power))
        sums = np.r_[0, np.cumsum(self.power * np.square(gains), dtype=float)]
        starts = np.arange(0, len(self.power) - size + 1, round(_GATE_HOP * self.rate / self.hop))
        blocks = (sums[starts + size] - sums[starts]) / size
        blocks = blocks[blocks > 10 ** ((-70 + 0.691) / 10)]
        if not len(blocks):
            return -np.inf
        return float(-0.691 + 10 * np.log10(blocks[blocks > blocks.mean() / 10].mean()))

    def gains_for(self, target: float, ceiling: float) -> Floats:
        """Return a gain for each step to reach `target` LUFS with no peak above `ceiling` dB."""
        plain = level = target - self.loudness()
        for _ in range(12):  # limiting takes some loudness away, which more gain gives back
            gains = self._limited(float(amplitude(level)), float(amplitude(ceiling - _MARGIN)))
            missing = target - self.loudness(gains)
            if abs(missing) < 0.01:
                break
            level = min(level + missing, plain + _MAX_LIMITING)
        return gains

    def _limited(self, gain: float, ceiling: float) -> Floats:
        from scipy.ndimage import minimum_filter1d, uniform_filter1d

        allowed = np.minimum(gain, ceiling / np.maximum(self.peaks.astype(float), 1e-12))
        held = minimum_filter1d(allowed, 2 * _ATTACK + _HOLD + 1, mode="nearest")
        return np.asarray(uniform_filter1d(held, 2 * _ATTACK + 1, mode="nearest"))


def _k_weighted(blocks: Iterable[Samples], channels: int, rate: int) -> Iterator[Floats]:
    from pyloudnorm import IIRfilter
    from scipy.signal import sosfilt

    stages = (
        IIRfilter(4, 0.5**0.5, 1500, rate, "high_shelf"),
        IIRfilter(0, 0.5, 38, rate, "high_pass"),
    )
    sections = np.array([np.r_[stage.b, stage.a] for stage in stages])
    state = np.zeros((2, 2, channels))
    for block in filter(len, blocks):
        filtered, state = sosfilt(sections, block, axis=0, zi=state)
        yield filtered


def _in_steps(blocks: Iterable["np.ndarray"], hop: int) -> Iterator["np.ndarray"]:
    """Regroup blocks into rows of `hop` frames with all their channels, padding the last row."""
    rest = np.empty(0, np.float32)
    for block in blocks:
        size = hop * block.shape[1]
        rest = np.concatenate([rest, block.ravel()])
        whole = len(rest) // size * size
        yield rest[:whole].reshape(-1, size)
        rest = rest[whole:]
    if len(rest):
        yield np.pad(rest, (0, size - len(rest)))[None]
